# shellcheck shell=bash disable=SC2034,SC2154
# The packages for each job on Debian, and how apt installs them.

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
    poppler-utils librsvg2-bin libxml2-utils ghostscript dbus-daemon weston busybox
    xvfb xauth xdotool at-spi2-core python3-pyatspi
    python3-numpy python3-sympy python3-pil gap-core pari-gp octave octave-communications
    texlive-latex-base texlive-pictures texlive-fonts-recommended texlive-publishers
)

bench_packages=(libbenchmark-dev python3-numpy python3-matplotlib gap-core gap-guava gap-guava-bin time)

# What docs/make-pictures needs, besides those of the tests.
picture_packages=(imagemagick openbox)

bundle_packages=(patchelf xkb-data libx11-data)

windows_packages=(
    g++ g++-mingw-w64-x86-64-posix libz-mingw-w64-dev cmake ninja-build meson make pkgconf autoconf automake libtool m4
    dpkg-dev python3 zip qt6-base-dev qt6-base-dev-tools fonts-dejavu-core fonts-dejavu-extra fonts-liberation2
)

has_apt() {
    has apt-get && has dpkg-query
}

# Without asking for a password. Debian and Ubuntu give sudo to these groups.
is_administrator() {
    ((EUID == 0)) && return
    has sudo && { sudo -n true 2>/dev/null || id -Gn | grep -qE '(^| )(sudo|admin|wheel)( |$)'; }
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

# Prints those of the packages that are not installed.
missing_packages() {
    local package installed
    installed=$'\n'$(installed_packages)$'\n'
    for package in "$@"; do
        [[ $installed == *$'\n'"$package"$'\n'* ]] || echo "$package"
    done
}

# Until they are first fetched, apt offers nothing at all.
has_package_lists() {
    LC_ALL=C apt-cache policy 2>/dev/null | grep 'release .*o=' >/dev/null
}

# Whether apt can give all that the build needs.
is_apt_usable() {
    has_apt || return 1
    if has_package_lists; then
        is_new_enough "$(offered_qt)" || return 1
    fi
    [[ -z $(missing_packages "${build_packages[@]}") ]] || is_administrator
}

install_packages() {
    local missing
    [[ -z ${QBQO_OWN_PACKAGES:-} ]] || return 0
    has_apt || refuse "This needs Debian's packages, and this system has no apt." || return 1
    read -r -a missing <<<"$(missing_packages "$@" | tr '\n' ' ')"
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)) && ! has sudo; then
        refuse "These packages are missing, and only root can install them: ${missing[*]}" "$advice_on_conda"
        return 1
    fi
    # One dead source among several fails the update, and the packages may still be had.
    patient_apt update -qq || echo "Some package lists could not be updated." >&2
    if [[ " $* " == *" qt6-base-dev "* ]]; then
        require_qt "$(offered_qt)" || return 1
    fi
    echo "Installing: ${missing[*]}" >&2
    if ! patient_apt install -y -qq --no-install-recommends "${missing[@]}"; then
        refuse "Could not install: ${missing[*]}" "$advice_on_conda"
    fi
}

prepare_apt() {
    case $1 in
    run) install_packages "${build_packages[@]}" ;;
    test) prepare_apt_for_tests ;;
    bench) install_packages "${build_packages[@]}" "${bench_packages[@]}" ;;
    bundle) install_packages "${build_packages[@]}" "${bundle_packages[@]}" ;;
    esac
}

# Someone without root can still run the tests whose tools are there.
prepare_apt_for_tests() {
    if is_administrator; then
        install_packages "${build_packages[@]}" "${test_packages[@]}"
    else
        install_packages "${build_packages[@]}"
    fi
    [[ -n $(missing_packages "${test_packages[@]}") ]] || has_every_test_tool=1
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
