# shellcheck shell=bash disable=SC2154
# The part of make-pictures that drives the real window, on a display of its own. Clicks are in pixels from the
# window's corner, so look at the pictures after a change of layout.

start_display() {
    Xvfb -displayfd 3 -screen 0 1208x748x24 3>display 2>/dev/null &
    until [[ -s display ]]; do sleep 0.1; done
    DISPLAY=:$(<display)
    export DISPLAY QT_QPA_PLATFORM=xcb
    openbox >/dev/null 2>&1 &
    sleep 1
}

# Usage: open_window [OPTION...]
# As on a first start, in place of the window before.
open_window() {
    [[ -s display ]] || start_display
    if [[ -n ${program:-} ]]; then
        kill "$program"
        wait "$program" || true
    fi
    rm -rf home
    mkdir home
    env -i DISPLAY="$DISPLAY" HOME="$work/home" XDG_RUNTIME_DIR="$work" LANG=C.UTF-8 "$qbqo" "$@" &
    program=$!
    timeout 20 xdotool search --sync --onlyvisible --pid "$program" --name qbqo >/dev/null
    xdotool mousemove 0 747
    sleep 1
    press F9 # It has no use, but any key sends the offer of a tour away.
}

# Usage: press KEY...
press() {
    local key
    for key in "$@"; do
        xdotool key "$key"
        sleep 0.4
    done
}

# Usage: click X Y
click() {
    xdotool getactivewindow mousemove --window %1 "$1" "$2" click 1
    sleep 0.4
}

# Usage: enter X Y TEXT
enter() {
    click "$1" "$2"
    press ctrl+a
    xdotool type "$3"
    press Return
}

# Usage: screenshot OUTPUT [CROP]
# Of the window or dialog in front. CROP is a geometry of ImageMagick's, such as 600x80+270+20.
screenshot() {
    sleep 2
    import -window "$(xdotool getactivewindow)" -crop "${2:-100%}" +repage screen.png
    shrink screen.png "$1"
}

# Usage: window_part CROP OUTPUT 'OPTION...' [KEY...]
# Opens the window with these options, and presses these keys.
window_part() {
    local options
    read -ra options <<<"$3"
    open_window "${options[@]}"
    press "${@:4}"
    screenshot "$2" "$1"
}

whole_window() { window_part 100% "$@"; }
sidebar() { window_part 254x540+0+22 "$@"; }
page() { window_part 948x654+252+22 "$@"; }
upper_bars() { window_part 948x92+252+22 "$@"; }

status_bar() {
    window_part 1200x26+0+674 "$1" "" Down Right
}

dark_window() {
    open_window --n 256 --view trail
    press alt+v t d
    screenshot "$1"
}

# The bar that offers to find the rounds of a matrix that came without any.
finder_bar() {
    "$qbqo" matrix --known aria --which binary -o aria.csv
    upper_bars "$1" "--from aria.csv" ctrl+2
}

import_dialog() {
    "$qbqo" matrix --example -o example.sage
    open_window example.sage
    screenshot "$1"
}

# Usage: lesson_step OUTPUT STEP [KEY...]
lesson_step() {
    open_window
    press ctrl+l
    xdotool type "$2"
    press Return "${@:3}"
    sleep 5
    screenshot "$1"
}

presenting_with_controls() {
    open_window --example --view step --after 2
    press F5
    xdotool mousemove 600 1
    screenshot "$1"
}

# Usage: step_forward STEPS
# On the Rounds page. It waits for the last step's motion to end.
step_forward() {
    local step
    for ((step = 0; step < $1; ++step)); do
        press Right
    done
    sleep 18
}

# The walk of getting-started.md, in one window. Each stop starts where the one before ended, so all are always taken.
walk() {
    local size_field=(130 57) polynomial_field=(90 159) rounds_field=(110 431)
    local matrices_tab=(310 38) rounds_tab=(382 38) weights_tab=(452 38)
    open_window
    picture walk/start.png screenshot
    enter "${size_field[@]}" 12
    enter "${polynomial_field[@]}" x^8+x^4+x^3+x+1
    picture walk/field.png screenshot
    click 494 262
    picture walk/partner.png screenshot
    click "${rounds_tab[@]}"
    xdotool mousemove 0 747
    step_forward 8
    picture walk/round.png screenshot
    enter "${size_field[@]}" 64
    click "${weights_tab[@]}"
    xdotool mousemove 0 747
    picture walk/weights.png screenshot
    click "${matrices_tab[@]}"
    press Escape
    click 390 70
    press Down Return
    enter "${rounds_field[@]}" 3
    click 1020 36
    enter "${rounds_field[@]}" 6
    xdotool mousemove 0 747
    picture walk/compare.png screenshot
    click 1140 66
    picture walk/export.png screenshot
}

if ((${#chosen[@]} == 0)) || [[ ${chosen[*]} == *walk/* ]]; then
    walk
fi

# The README and window.md.
picture matrices.png whole_window ""
picture diffusion.png dark_window
picture window/sidebar.png sidebar ""
picture window/status-bar.png status_bar
picture window/matrices.png page "--n 4096" l
picture window/rounds.png page "--example --view step --after 2 --column 1 --at 0.62 --algorithm"
picture window/weights.png page "--n 256 --view weights" Right
picture window/sweep.png page "--n 64 --view sweep --measure mean"
picture window/why.png page "--example --view entry --cell 0,1"
picture window/what-if.png page "--example --view errors --flip 2,3"
picture window/sizes.png page "--n 12 --view sizes"
picture window/field.png page "--view field --topic tables"
picture window/diffusion.png page "--n 256 --view trail"
picture window/kept-bar.png upper_bars "" k
picture window/varying.png page "--view step --vary rounds=1..4 --vary n=16,64,256"
picture window/import.png import_dialog
picture window/finder-bar.png finder_bar
picture window/export.png whole_window "" ctrl+e alt+m

# lesson.md.
picture window/lesson-bar.png lesson_step 9
picture window/presenting.png lesson_step 18 F5
picture window/top-edge.png presenting_with_controls
picture window/lesson-steps.png lesson_step 7 o
picture window/quick-edit.png lesson_step 17 n
picture window/lesson-editor.png whole_window "" alt+l c
picture window/ask-me.png whole_window "" ctrl+k
picture window/worksheets.png whole_window "" alt+f k
