# shellcheck shell=bash disable=SC2034
# The packages for each job, and how they get installed. Sourced by run.sh and the checks.

least_qt=6.4
apt_patience=1800 # Seconds to wait for another package manager.

# Their names on Debian 12 and 13.
build_packages=(
    g++ cmake ninja-build pkgconf
    qt6-base-dev qt6-charts-dev libqt6opengl6-dev libgl-dev qt6-qpa-plugins qt6-wayland
    qt6-gtk-platformtheme qt6-xdgdesktopportal-platformtheme
    libflint-dev libgmp-dev libm4ri-dev libhwy-dev
    libgif-dev libqpdf-dev libharfbuzz-dev libtiff-dev libdeflate-dev
    fonts-dejavu-core fonts-dejavu-extra fonts-liberation2
)

# The tests feed the program what other programs print, and read every export back with them.
test_packages=(
    poppler-utils librsvg2-bin libxml2-utils ghostscript dbus-daemon weston
    xvfb xauth xdotool at-spi2-core python3-pyatspi
    python3-numpy python3-sympy python3-pil gap-core pari-gp octave octave-communications
    texlive-latex-base texlive-pictures texlive-fonts-recommended texlive-publishers
)

bench_packages=(libbenchmark-dev python3-numpy python3-matplotlib gap-core gap-guava gap-guava-bin time)

bundle_packages=(patchelf xkb-data libx11-data)

windows_packages=(
    g++ g++-mingw-w64-x86-64-posix libz-mingw-w64-dev cmake ninja-build meson make pkgconf autoconf automake libtool m4
    dpkg-dev python3 zip qt6-base-dev qt6-base-dev-tools fonts-dejavu-core fonts-dejavu-extra fonts-liberation2
)

name_packages_without_apt() {
    echo "This system has no apt, so nothing was installed. The build needs:"
    if command -v dnf >/dev/null; then
        echo "  sudo dnf install gcc-c++ cmake ninja-build pkgconf qt6-qtbase-devel qt6-qtcharts-devel qt6-qtwayland" \
            "flint-devel gmp-devel m4ri-devel highway-devel giflib-devel qpdf-devel harfbuzz-devel libtiff-devel" \
            "libdeflate-devel dejavu-sans-fonts dejavu-serif-fonts liberation-serif-fonts liberation-sans-fonts"
    elif command -v pacman >/dev/null; then
        echo "  sudo pacman -S --needed gcc cmake ninja pkgconf qt6-base qt6-charts qt6-wayland flint gmp m4ri" \
            "highway giflib qpdf harfbuzz libtiff libdeflate ttf-dejavu ttf-liberation"
    elif command -v brew >/dev/null; then
        echo "  brew install cmake ninja pkgconf qt flint gmp m4ri highway giflib qpdf harfbuzz libtiff libdeflate"
        echo "  brew install --cask font-dejavu font-liberation"
    else
        echo "  the equivalents of these Debian packages: ${build_packages[*]}"
    fi
}

# Fails, with the reason, unless this version of Qt will do. An empty one means that there is no Qt 6.
require_qt() {
    local version=$1
    if [[ -n $version && $(printf '%s\n' "$least_qt" "$version" | sort -V | head -n 1) == "$least_qt" ]]; then
        return
    fi
    echo "qbqo needs Qt $least_qt or later, and this system offers ${version:+Qt }${version:-no Qt 6}." \
        "Nothing was installed. Use the portable bundle, or install the libraries yourself and set" \
        "QBQO_OWN_PACKAGES=1 and CMAKE_PREFIX_PATH." >&2
    return 1
}

offered_qt() {
    LC_ALL=C apt-cache policy qt6-base-dev 2>/dev/null | sed -nE 's/^ *Candidate: ([0-9]+:)?([0-9.]+).*/\2/p'
}

# One name a line. A virtual package counts once something that provides it is installed.
installed_packages() {
    dpkg-query -W -f '${db:Status-Status},${Package},${Provides}\n' | sed -n 's/^installed,//p' |
        sed -E 's/ *\([^)]*\)//g; s/ //g' | tr ',' '\n'
}

# apt's own timeout covers only one of its three locks, so the command is repeated while any is held.
patient_apt() {
    local as_root=() log deadline=$((SECONDS + apt_patience)) waiting=0 status
    ((EUID == 0)) || as_root=(sudo)
    log=$(mktemp)
    while true; do
        status=0
        "${as_root[@]}" env LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get "$@" >&2 2>"$log" || status=$?
        if ((status == 0 || SECONDS > deadline)) || ! grep -q 'Could not get lock' "$log"; then
            break
        fi
        ((waiting++)) || echo "Another package manager is running. Waiting for it to finish..." >&2
        sleep 2
    done
    cat "$log" >&2
    rm -f "$log"
    return "$status"
}

install_packages() {
    local package missing=() installed
    [[ -z ${QBQO_OWN_PACKAGES:-} ]] || return 0
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        if command -v qmake6 >/dev/null; then
            require_qt "$(qmake6 -query QT_VERSION)" || return 1
        fi
        [[ -f ${build:-}/CMakeCache.txt ]] || name_packages_without_apt >&2
        return 0
    fi
    installed=$'\n'$(installed_packages)$'\n'
    for package in "$@"; do
        [[ $installed == *$'\n'"$package"$'\n'* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    # One dead source among several fails the update, and the packages may still be had.
    patient_apt update -qq || echo "Some package lists could not be updated." >&2
    if [[ " $* " == *" qt6-base-dev "* ]]; then
        require_qt "$(offered_qt)" || return 1
    fi
    echo "Installing: ${missing[*]}" >&2
    if ! patient_apt install -y -qq --no-install-recommends "${missing[@]}"; then
        echo "Could not install: ${missing[*]}" >&2
        return 1
    fi
}

listed_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p
}

# The mirror that this machine takes Debian's main archive from.
debian_mirror() {
    [[ -n $(listed_mirror) ]] || patient_apt update -qq
    listed_mirror | grep . || { echo "This machine's apt settings name no Debian mirror." >&2; return 1; }
}
