# shellcheck shell=bash disable=SC2034,SC2154
# Homebrew and MSYS2, which install with no root, and the names of the packages on other systems.

brew_formulae=(cmake ninja pkgconf qtbase qtcharts flint gmp m4ri highway giflib qpdf harfbuzz libtiff libdeflate)
brew_test_formulae=(poppler librsvg ghostscript)
brew_casks=(font-dejavu font-liberation)

# Each comes after the prefix of MSYS2's environment, such as mingw-w64-ucrt-x86_64.
msys2_packages=(
    gcc cmake ninja pkgconf qt6-base qt6-charts flint gmp m4ri highway giflib qpdf harfbuzz libtiff libdeflate
)

fedora_packages=(
    gcc-c++ cmake ninja-build pkgconf-pkg-config qt6-qtbase-devel qt6-qtcharts-devel qt6-qtwayland
    flint-devel gmp-devel m4ri-devel highway-devel giflib-devel qpdf-devel harfbuzz-devel libtiff-devel libdeflate-devel
    dejavu-sans-fonts dejavu-serif-fonts liberation-serif-fonts liberation-sans-fonts
)

arch_packages=(
    gcc cmake ninja pkgconf qt6-base qt6-charts qt6-wayland flint gmp m4ri highway giflib qpdf harfbuzz libtiff libdeflate
    ttf-dejavu ttf-liberation
)

# Usage: brew_install KIND NAME..., where the kind is --formula or --cask.
brew_install() {
    local kind=$1 installed name missing=()
    shift
    installed=$'\n'$(brew list "$kind" -1)$'\n'
    for name in "$@"; do
        [[ $installed == *$'\n'"$name"$'\n'* ]] || missing+=("$name")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing: ${missing[*]}" >&2
    brew install "$kind" "${missing[@]}" >&2 || refuse "Could not install: ${missing[*]}"
}

prepare_brew() {
    local job=$1 build=$2
    has brew || refuse "Homebrew is not installed. See docs/installing.md." || return 1
    brew_install --formula "${brew_formulae[@]}"
    case $job in
    test) brew_install --formula "${brew_test_formulae[@]}" ;;
    bench) brew_install --formula google-benchmark ;;
    esac
    # Homebrew refuses a font that was installed by hand, and figures can do without, so this is tried only once.
    if [[ ! -f $build/CMakeCache.txt ]]; then
        brew_install --cask "${brew_casks[@]}" || echo "Figures will take the fonts that are installed." >&2
    fi
    cmake_options=("-DCMAKE_PREFIX_PATH=$(brew --prefix)")
}

prepare_msys2() {
    local packages=("${msys2_packages[@]/#/${MINGW_PACKAGE_PREFIX:?This is not a MinGW shell of MSYS2.}-}")
    pacman -Q "${packages[@]}" >/dev/null 2>&1 || pacman -S --needed --noconfirm "${packages[@]}" >&2
    cmake_options=(-DQBQO_STATIC_CORE=ON) # Windows would not find a DLL in another folder.
}

# The user installs the libraries. Before the first build, they are told which.
prepare_own() {
    local build=$2
    [[ -z ${QBQO_OWN_PACKAGES:-}${QBQO_PACKAGES:-} && ! -f $build/CMakeCache.txt ]] || return 0
    if has qmake6; then
        require_qt "$(qmake6 -query QT_VERSION)"
    fi
    {
        echo "Nothing was installed, as this system has no apt, conda or Homebrew. The build needs:"
        if has dnf; then
            echo "  sudo dnf install ${fedora_packages[*]}"
        elif has pacman; then
            echo "  sudo pacman -S --needed ${arch_packages[*]}"
        else
            echo "  the equivalents of these Debian packages: ${build_packages[*]}"
        fi
        echo "$advice_on_conda"
    } >&2
}
