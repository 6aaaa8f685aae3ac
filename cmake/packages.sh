# shellcheck shell=bash disable=SC2034
# The Debian 12 packages for each job. Sourced by run.sh and .ci/run.

build_packages=(
    g++ cmake ninja-build pkgconf
    qt6-base-dev qt6-charts-dev libqt6opengl6-dev libgl-dev qt6-qpa-plugins
    libflint-dev libgmp-dev libm4ri-dev libhwy-dev libcgif-dev libqpdf-dev libharfbuzz-dev
    fonts-dejavu-core fonts-liberation2
)

# The tests read every export back with the programs that people will use on it.
test_packages=(
    libgif-dev poppler-utils librsvg2-bin python3-numpy gap-core octave octave-communications
    texlive-latex-base texlive-pictures texlive-fonts-recommended
)

bench_packages=(libbenchmark-dev python3-numpy)

install_packages() {
    local package missing=() as_root=() installed
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        [[ -x ${build:-}/qbqo ]] || echo "This system has no apt. Install its equivalents of these Debian packages: $*" >&2
        return
    fi
    installed=$'\n'$(dpkg-query -W -f '${Package} ${db:Status-Status}\n' "$@" 2>/dev/null || true)
    for package in "$@"; do
        [[ $installed == *$'\n'"$package installed"* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing: ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    if ! { "${as_root[@]}" apt-get update -qq &&
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"; } >&2; then
        echo "Could not install: ${missing[*]}" >&2
        return 1
    fi
}
