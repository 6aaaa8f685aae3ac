#!/usr/bin/env bash
# Installs what is missing, builds into build/, and then:
#   ./run.sh [ARGUMENT...]   runs qbqo
#   ./run.sh test            runs the tests
#   ./run.sh bench           runs the benchmarks
#   ./run.sh bundle          writes an archive that runs with nothing installed
#   ./run.sh windows         writes such an archive for Windows
# QBQO_PACKAGES chooses where the libraries come from: apt, conda, brew, msys2 or own.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
build=$root/build
# shellcheck source=cmake/packages.sh
source "$root/cmake/packages.sh"

without_idle_lines() {
    local line
    while IFS= read -r line; do
        case $line in
        "ninja: no work"* | *"Re-checking globbed"* | *"Built target"*) ;;
        *) printf '%s\n' "$line" ;;
        esac
    done
}

# Builds the target. The options that it names stay on, so that switching between commands rebuilds nothing.
build_target() {
    local target=$1 option stale=0 options=()
    shift
    for option in "$@"; do
        options+=("-D$option=ON")
        grep -qs "^$option:BOOL=ON" "$build/CMakeCache.txt" || stale=1
    done
    if [[ ! -f $build/CMakeCache.txt ]]; then
        has ninja && options+=(-G Ninja)
        cmake -S "$root" -B "$build" -DQBQO_TESTS=OFF "${cmake_options[@]}" "${options[@]}" >&2 || {
            rm -f "$build/CMakeCache.txt"
            return 1
        }
    elif ((stale)); then
        cmake -S "$root" -B "$build" "${options[@]}" >&2
    fi
    cmake --build "$build" --target "$target" --parallel "$cores" | without_idle_lines >&2
}

# CTest counts a suite as passed when some of its tests were skipped, so those are taken from its log.
run_tests() {
    local log=$build/Testing/Temporary/LastTest.log status=0 skipped
    rm -f "$log"
    ctest --test-dir "$build" --output-on-failure --parallel "$cores" "$@" || status=$?
    [[ -f $log ]] || return "$status"
    skipped=$(sed -n 's/^SKIP *: \(.*\) Missing here: \(.*\)$/  \1 needs \2/p' "$log" | sort -u)
    [[ -n $skipped ]] || return "$status"
    printf '\nThese tests were skipped, in whole or in part, since something that they need is missing:\n%s\n' "$skipped"
    if ((has_every_test_tool)); then
        refuse "apt has installed all that the tests need, so none should have been skipped."
    fi
    return "$status"
}

has_display() {
    [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-}${QT_QPA_PLATFORM:-} || $(uname) != Linux ]]
}

run_program() {
    local program=$build/qbqo
    [[ ! -f $program.com ]] || program=$program.com
    if (($# > 0)) || has_display; then
        exec "$program" "$@"
    fi
    "$program" figure -o "$build/qbqo.png"
    echo "There is no display, so the default figure was written to $build/qbqo.png"
}

cores=$(getconf _NPROCESSORS_ONLN)
case ${1:-} in
test)
    prepare test "$build"
    build_target all QBQO_TESTS
    run_tests "${@:2}"
    ;;
bench)
    prepare bench "$build"
    build_target qbqo_bench QBQO_BENCHMARKS
    exec "$build/qbqo_bench" "${@:2}"
    ;;
bundle)
    prepare bundle "$build"
    if [[ $(uname) == Darwin ]]; then
        build_target qbqo_bundle
        exec "$root/cmake/make-app" "$build"
    fi
    has_apt || refuse "A bundle is made on Debian or on macOS. It then runs on other systems too."
    build_target qbqo
    exec "$root/cmake/make-bundle" "$build"
    ;;
windows)
    install_packages "${windows_packages[@]}"
    exec "$root/cmake/windows/make-zip" "$build" "${@:2}"
    ;;
*)
    prepare run "$build"
    build_target qbqo
    run_program "$@"
    ;;
esac
