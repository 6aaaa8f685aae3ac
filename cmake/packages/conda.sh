# shellcheck shell=bash disable=SC2034,SC2154
# The environment of environment.yml, made in the cache by anyone, with no root.

# micromamba and conda are often shell functions, which a script does not see. Their set-up names the programs.
conda_program() {
    local program
    for program in micromamba "${MAMBA_EXE:-}" mamba conda "${CONDA_EXE:-}"; do
        if [[ -n $program ]] && has "$program"; then
            echo "$program"
            return
        fi
    done
}

# The three programs take a list of packages in the same way, but not a file. A list also keeps out the user's channels.
conda_packages() {
    sed -n '/^dependencies:/,$s/^  - \([^ #]*\).*/\1/p' "$source_root/environment.yml"
}

make_conda_environment() {
    local environment=$1 program wanted
    program=$(conda_program)
    [[ -n $program ]] || refuse "None of micromamba, mamba and conda is installed. See docs/installing.md." || return 1
    read -r -a wanted <<<"$(conda_packages | tr '\n' ' ')"
    echo "Installing about 2 GB from conda-forge in $environment. QBQO_CACHE can name another place." >&2
    rm -rf "$environment" # What an interrupted run left.
    if ! "$program" create --yes --quiet --prefix "$environment" --override-channels --channel conda-forge \
        "${wanted[@]}" >&2; then
        refuse "$program could not make the environment. Its reason is above."
        return 1
    fi
    echo "$(date) $$" >"$environment/qbqo-made"
    conda_packages >"$environment/qbqo-packages"
}

# What `conda activate` does, which needs a shell that was set up for it.
activate_conda_environment() {
    local script options=$-
    export CONDA_PREFIX=$1 PATH=$1/bin:$PATH PKG_CONFIG_PATH=$1/lib/pkgconfig:$1/share/pkgconfig
    set +eu # The packages' scripts are not written for these.
    for script in "$1"/etc/conda/activate.d/*.sh; do
        # shellcheck source=/dev/null
        [[ ! -f $script ]] || source "$script" >/dev/null
    done
    [[ $options != *e* ]] || set -e
    [[ $options != *u* ]] || set -u
}

prepare_conda() {
    local job=$1 environment=$cache_root/conda compiler
    case $job in
    bundle) refuse "A bundle is made from the packages of Debian or Homebrew, and not from conda's." || return 1 ;;
    bench) refuse "The benchmarks need GAP with GUAVA, which only apt installs here." || return 1 ;;
    esac
    if [[ $environment == *[[:space:]]* ]]; then
        refuse "conda's compiler cannot work in \"$environment\". Set QBQO_CACHE to a folder with no space in its path."
        return 1
    fi
    if [[ $(cat "$environment/qbqo-packages" 2>/dev/null) != "$(conda_packages)" ]]; then
        make_conda_environment "$environment"
    fi
    environment_stamp="$environment $(cat "$environment/qbqo-made")"
    activate_conda_environment "$environment"
    cmake_options=("-DCMAKE_PREFIX_PATH=$environment")
    # On Linux the archiver has only its long name, which CMake takes from that of the compiler.
    for compiler in "$environment"/bin/*-conda-*-c++; do
        [[ ! -x $compiler ]] || cmake_options+=("-DCMAKE_CXX_COMPILER=$compiler")
    done
}
