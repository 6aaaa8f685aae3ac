# shellcheck shell=bash disable=SC2034
# Chooses where the libraries come from, and installs them. Sourced by run.sh and the checks.
# macOS has bash 3.2 and BSD's tools, so this file and those that it sources keep to what they know.

# Before bash 4.4, an empty array counts as unset.
((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)) || set +u

source_root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache_root=${QBQO_CACHE:-${XDG_CACHE_HOME:-${HOME:-/tmp}/.cache}/qbqo}
least_qt_minor=4
advice_on_conda="With micromamba, mamba or conda installed, QBQO_PACKAGES=conda ./run.sh fetches all that it needs,
and needs no root. See docs/installing.md."

has() {
    command -v "$1" >/dev/null
}

# Prints each argument on a line, and fails.
refuse() {
    printf '%s\n' "$@" >&2
    return 1
}

is_new_enough() {
    local major minor
    IFS=. read -r major minor _ <<<"$1"
    ((major > 6 || (major == 6 && minor >= least_qt_minor)))
}

# Fails, with the reason, unless this version of Qt will do. An empty one means that there is no Qt 6.
require_qt() {
    local version=$1
    is_new_enough "$version" && return
    refuse "qbqo needs Qt 6.$least_qt_minor or later, and this system offers ${version:+Qt }${version:-no Qt 6}." \
        "Nothing was installed." "$advice_on_conda"
}

# shellcheck source=cmake/packages/apt.sh
source "$source_root/cmake/packages/apt.sh"
# shellcheck source=cmake/packages/conda.sh
source "$source_root/cmake/packages/conda.sh"
# shellcheck source=cmake/packages/others.sh
source "$source_root/cmake/packages/others.sh"

# Usage: package_source BUILD. Prints apt, conda, brew, msys2 or own. A build keeps the source that it began with.
package_source() {
    local build=$1
    if [[ -n ${QBQO_PACKAGES:-} ]]; then
        echo "$QBQO_PACKAGES"
    elif [[ -n ${QBQO_OWN_PACKAGES:-} ]]; then
        echo own
    elif [[ -f $build/CMakeCache.txt && -f $build/package-source ]]; then
        sed 's/ .*//' "$build/package-source"
    elif is_apt_usable; then
        echo apt
    elif [[ -n ${MINGW_PACKAGE_PREFIX:-} ]]; then
        echo msys2
    elif [[ -n $(conda_program) ]]; then
        echo conda
    elif has brew; then
        echo brew
    elif has_apt; then
        echo apt # It may still work, and otherwise says why not.
    else
        echo own
    fi
}

# Usage: prepare JOB BUILD, for the job run, test, bench or bundle.
# Installs what the job needs, and sets `cmake_options` to what a new build must be told.
prepare() {
    local job=$1 build=$2 record=$2/package-source chosen before
    chosen=$(package_source "$build")
    cmake_options=()
    has_every_test_tool=0
    environment_stamp=
    case $chosen in
    apt | conda | brew | msys2 | own) "prepare_$chosen" "$job" "$build" ;;
    *) refuse "QBQO_PACKAGES is \"$chosen\". It can be apt, conda, brew, msys2 or own." ;;
    esac
    # CMake would keep the old compiler and libraries. A build with no record was made with the system's.
    before=$(cat "$record" 2>/dev/null || echo "$chosen ")
    [[ $before == "$chosen $environment_stamp" ]] || rm -rf "$build/CMakeCache.txt" "$build/CMakeFiles"
    mkdir -p "$build"
    echo "$chosen $environment_stamp" >"$record"
}
