# shellcheck shell=bash
# Bare Debian systems for the checks in this folder. Needs root.

# shellcheck source=cmake/packages.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../cmake/packages.sh"

# Usage: make_system RELEASE FOLDER. A folder that already holds a system is used as it is.
make_system() {
    local release=$1 system=$2 mirror
    [[ ! -e $system/etc/debian_version || -d $system/debootstrap ]] || return 0
    install_packages debootstrap
    mirror=$(debian_mirror)
    debootstrap --variant=minbase "$release" "$system" "$mirror" >/dev/null
    cp /etc/hosts "$system/etc/hosts"
    apt-config dump | grep -i '^Acquire::.*Proxy' >"$system/etc/apt/apt.conf.d/99proxy" || true
    echo force-unsafe-io >"$system/etc/dpkg/dpkg.cfg.d/disposable"
}

# Usage: inside FOLDER [CHROOT_OPTION...] -- SCRIPT
# The mounts live in a namespace of their own, so they end with the script, and removing the folder is safe.
inside() {
    local system=$1 options=("${@:2:$#-3}") script=${*: -1}
    # shellcheck disable=SC2016
    unshare --mount bash -c '
        mount --bind "$0" "$0" && mount --rbind /proc "$0/proc" && mount --rbind /dev "$0/dev" &&
        mkdir -p "$0/tmp/.X11-unix" && mount --bind /tmp/.X11-unix "$0/tmp/.X11-unix" && exec chroot "$@"' \
        "$system" "${options[@]}" "$system" env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/tmp LANG=C.UTF-8 \
        DISPLAY="${DISPLAY:-}" bash -euc "$script"
}

# Puts the checkout's last commit at /qbqo, as a new user's clone would be. An earlier build there is kept.
clone_into() {
    if [[ -d $1/qbqo ]]; then
        chown -R "$EUID" "$1/qbqo" # A check may have given it to another user.
        git -C "$1/qbqo" fetch --quiet
        git -C "$1/qbqo" reset --quiet --hard FETCH_HEAD
    else
        git clone --quiet --no-hardlinks "$source_root" "$1/qbqo"
    fi
}

# Usage: begin_checks NAME. Sets `system` to that system's folder, and starts an X server outside it, so that it stays bare.
begin_checks() {
    local announced display
    install_packages xvfb xdotool x11-apps poppler-utils
    work=${QBQO_SYSTEMS:-$(mktemp -d)}
    system=$work/$1
    exec {announced}< <(exec Xvfb -displayfd 1 -screen 0 1400x900x24 -nolisten tcp -noreset 2>/dev/null)
    server=$!
    trap 'kill "$server"; [[ -n ${QBQO_SYSTEMS:-} ]] || rm -rf --one-file-system "$work"' EXIT
    read -r -u "$announced" display
    export DISPLAY=:$display
}

# Usage: use_program NAME COMMAND FONT [CHROOT_OPTION...]. Writes a figure, which must embed the font, and opens the window.
use_program() {
    local name=$1 command=$2 font=$3 options=("${@:4}") window
    inside "$system" "${options[@]}" -- "cd /tmp && $command figure --example -o $name.pdf"
    [[ $(pdftotext "$system/tmp/$name.pdf" -) == *"given permutations"* ]]
    pdffonts "$system/tmp/$name.pdf" | grep -E "$font.* yes +(yes|no) +yes" >/dev/null
    inside "$system" "${options[@]}" -- "export HOME=\$(mktemp -d) && $command" &
    window=$(timeout 120 xdotool search --sync --onlyvisible --name Untitled)
    sleep 2
    xwd -root -silent -out "$system-$name.xwd"
    xdotool windowfocus --sync "$window" key ctrl+q
    wait $!
    echo "== $(basename "$system"), $name: the figure was written and the window opened"
}

install -d -m 1777 /tmp/.X11-unix
