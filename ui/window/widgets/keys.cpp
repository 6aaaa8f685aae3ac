// Every key that the program binds, with its line in Help ▸ Shortcuts.
#include "keys.h"

#include "ui/model/strings.h"
#include "ui/system/system.h"

#include <algorithm>
#include <stdexcept>

namespace qbqo {
namespace {

QList<QKeySequence> arrowKeys(Qt::KeyboardModifiers held = {}) {
    return {held | Qt::Key_Left, held | Qt::Key_Right, held | Qt::Key_Up, held | Qt::Key_Down};
}

/// The main one, and the keypad's.
QList<QKeySequence> enterKeys() {
    return {Qt::Key_Return, Qt::Key_Enter};
}

QList<QKeySequence> digitKeys(int first, int last, Qt::KeyboardModifiers held = {}) {
    QList<QKeySequence> keys;
    for (int digit = first; digit <= last; ++digit)
        keys << QKeySequence(held | static_cast<Qt::Key>(Qt::Key_0 + digit));
    return keys;
}

std::vector<KeyRow> matrixKeys() {
    const HelpLine zoom{tr("Wheel, +, −, 0"), tr("Zoom in, zoom out, fit")};
    const HelpLine select{tr("Click, arrows"), tr("Select a cell and its column; Esc clears that")};
    return {
        {Key::ZoomIn, {Qt::Key_Plus, Qt::Key_Equal}, zoom},
        {Key::ZoomOut, {Qt::Key_Minus}, zoom},
        {Key::Fit, {Qt::Key_0}, zoom},
        {Key::Pan, arrowKeys(Qt::ShiftModifier), {tr("Drag, Shift+arrows"), tr("Pan")}},
        {Key::Select, arrowKeys(), select},
        {Key::ClearSelection, {Qt::Key_Escape}, select},
        {Key::PinLoupe, {Qt::Key_L}, {tr("L, right-click"), tr("Pin the loupe, or let it follow the pointer")}},
        {Key::Activate, enterKeys(), {tr("Enter"), tr("On What if: flip the selected cell")}},
    };
}

std::vector<KeyRow> readingKeys() {
    const HelpLine tables{tr("Ctrl+Shift+Left, Right"), tr("The table before, and the next")};
    return {
        {Key::ReadCell, arrowKeys(Qt::ControlModifier), {tr("Ctrl+arrows"), tr("Walk the cells of a table")}},
        {Key::ReadTable, arrowKeys(Qt::ControlModifier | Qt::ShiftModifier), tables},
        {Key::ReadPicture, {Qt::CTRL | Qt::Key_R}, {tr("Ctrl+R"), tr("Read out what the picture shows")}},
    };
}

std::vector<KeyRow> roundsKeys() {
    const HelpLine step{tr("Left, Right"), tr("Back and forward")};
    const HelpLine ends{tr("Home, End"), tr("The start; the last round, and then the end")};
    const HelpLine play{tr("Space, Shift+Space"), tr("Play or pause, forward and in reverse")};
    const HelpLine column{tr("Up, Down"), tr("Select another column")};
    const HelpLine swap{tr("X, arrows, X"), tr("Swap two numbers of the first row; Esc gives up")};
    return {
        {Key::Back, {Qt::Key_Left, Qt::Key_PageUp}, step},
        {Key::Forward, {Qt::Key_Right, Qt::Key_PageDown}, step},
        {Key::First, {Qt::Key_Home}, ends},
        {Key::Last, {Qt::Key_End}, ends},
        {Key::Play, {Qt::Key_Space}, play},
        {Key::PlayInReverse, {Qt::SHIFT | Qt::Key_Space}, play},
        {Key::PreviousColumn, {Qt::Key_Up}, column},
        {Key::NextColumn, {Qt::Key_Down}, column},
        {Key::Swap, {Qt::Key_X}, swap},
        {Key::PutBack, {Qt::Key_Escape}, swap},
    };
}

std::vector<KeyRow> otherPagesKeys() {
    const HelpLine choose{tr("Arrows"), tr("Choose a bar, an entry of the product, a triplet, a pair ($k$, rot), an "
                                           "element, or a position above the trail")};
    return {
        {Key::Choose, arrowKeys(), choose},
        {Key::UseChosen, enterKeys(), {tr("Enter"), tr("Use that triplet, pair or element, or switch that position")}},
    };
}

// While these are live, they win over the same keys of a page. Clickers send B or a full stop to blank the screen.
std::vector<KeyRow> presentingKeys() {
    const HelpLine next{tr("Right, Space, Page Down"), tr("Next step")};
    const HelpLine number{tr("A number, then Enter"), tr("Go to that step")};
    const HelpLine ends{tr("Home, End"), tr("First and last step")};
    const HelpLine captions{tr("Ctrl and +, − or 0"), tr("Larger, smaller or usual captions")};
    return {
        {Key::NextStep, {Qt::Key_Right, Qt::Key_Space, Qt::Key_PageDown}, next},
        {Key::PreviousStep, {Qt::Key_Left, Qt::Key_PageUp}, {tr("Left, Page Up"), tr("Previous step")}},
        {Key::StepDigit, digitKeys(0, 9), number},
        {Key::EraseDigit, {Qt::Key_Backspace}, number},
        {Key::GoToStep, enterKeys(), number},
        {Key::FirstStep, {Qt::Key_Home}, ends},
        {Key::LastStep, {Qt::Key_End}, ends},
        {Key::ListSteps, {Qt::Key_O}, {"O", tr("List the steps")}},
        {Key::LargerCaptions, {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal}, captions},
        {Key::SmallerCaptions, {Qt::CTRL | Qt::Key_Minus}, captions},
        {Key::UsualCaptions, {Qt::CTRL | Qt::Key_0}, captions},
        {Key::QuickEdit, {Qt::Key_N}, {"N", tr("Change $n$, the seed, the rounds, $a$ and $b$ in place")}},
        {Key::Pause, {Qt::Key_P}, {"P", tr("Pause the motion of the rounds, or let it go on")}},
        {Key::Blank, {Qt::Key_B, Qt::Key_Period}, {tr("B, full stop"), tr("Blank the screen")}},
        {Key::Spotlight, {Qt::Key_S}, {"S", tr("Spotlight the cell under the pointer")}},
        {Key::Leave, {Qt::Key_Escape}, {tr("Esc"), tr("Leave")}},
    };
}

std::vector<KeyRow> askMeKeys() {
    const HelpLine mark{tr("Arrows, Space"), tr("Move, and mark a cell")};
    return {
        {Key::MoveCursor, arrowKeys(), mark},
        {Key::Mark, {Qt::Key_Space}, mark},
        {Key::TypeAnswer, {}, {tr("Digits"), tr("Type the answer")}}, // Whatever isTyping().
        {Key::CheckAnswer, enterKeys(), {tr("Enter"), tr("Check the answer, then go on")}},
        {Key::StopAsking, {Qt::Key_Escape}, {}},
    };
}

// Help gives the first key of each, with the title that its action has at that moment.
std::vector<KeyRow> menuKeys(bool onMac) {
    // On a Mac, where Ctrl stands for Command, the system minimizes with Ctrl+M and shows the desktop with F11.
    using Keys = QList<QKeySequence>;
    const Keys exportMatrix{onMac ? Qt::CTRL | Qt::SHIFT | Qt::Key_E : Qt::CTRL | Qt::Key_M};
    const Keys present = onMac ? Keys{Qt::CTRL | Qt::ALT | Qt::Key_P, Qt::Key_F5} : Keys{Qt::Key_F5, Qt::Key_F11};
    return {
        {Key::New, {QKeySequence::New}},
        {Key::NewWindow, {Qt::CTRL | Qt::SHIFT | Qt::Key_N}},
        {Key::Open, {QKeySequence::Open}},
        {Key::Save, {QKeySequence::Save}},
        {Key::SaveAs, {Qt::CTRL | Qt::SHIFT | Qt::Key_S}},
        {Key::Import, {Qt::CTRL | Qt::Key_I}},
        {Key::ExportFigure, {Qt::CTRL | Qt::Key_E}},
        {Key::ExportMatrix, exportMatrix},
        {Key::CloseWindow, {Qt::CTRL | Qt::Key_W}},
        {Key::Quit, {Qt::CTRL | Qt::Key_Q}},
        {Key::Undo, QKeySequence::keyBindings(QKeySequence::Undo)},
        {Key::Redo, {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}},
        {Key::CopyFigure, {Qt::CTRL | Qt::SHIFT | Qt::Key_C}},
        {Key::PasteMatrix, {QKeySequence::Paste}},
        {Key::ShowPage, digitKeys(1, 8, Qt::ControlModifier)}, // One for each page.
        {Key::Present, present},
        {Key::Keep, {Qt::Key_K, Qt::Key_F6}},
        {Key::SwapWithKept, {Qt::SHIFT | Qt::Key_F6}},
        {Key::NextMember, {Qt::Key_BracketRight}},
        {Key::PreviousMember, {Qt::Key_BracketLeft}},
        {Key::StopComparing, {Qt::SHIFT | Qt::Key_K}},
        {Key::PlayBuiltInLesson, {Qt::CTRL | Qt::Key_L}},
        {Key::AddStep, {Qt::CTRL | Qt::Key_D}},
        {Key::PlayOwnLesson, {Qt::CTRL | Qt::SHIFT | Qt::Key_L}},
        {Key::AskMe, {Qt::CTRL | Qt::Key_K}},
        {Key::Tour, {Qt::CTRL | Qt::Key_T}},
        {Key::Terms, {Qt::Key_F1}},
        {Key::Shortcuts, {Qt::CTRL | Qt::Key_Slash}},
    };
}

} // namespace

std::vector<KeyGroup> keyTableFor(bool onMac) {
    std::vector<KeyGroup> table{
        {KeyScope::Matrix, tr("On a matrix"), matrixKeys()},
        {KeyScope::Reading, tr("On any picture, for a screen reader"), readingKeys()},
        {KeyScope::Rounds, tr("On the Rounds page"), roundsKeys()},
        {KeyScope::OtherPages, tr("On other pages"), otherPagesKeys()},
        {KeyScope::Presenting, tr("While presenting, and in a lesson"), presentingKeys()},
        {KeyScope::AskMe, tr("In Ask Me"), askMeKeys()},
        {KeyScope::Menus, tr("Anywhere"), menuKeys(onMac)},
    };
    for (KeyGroup& group : table) {
        for (KeyRow& row : group.rows)
            row.help.term.replace("Ctrl", onMac ? "Command" : "Ctrl");
    }
    return table;
}

const std::vector<KeyGroup>& keyTable() {
    static const std::vector<KeyGroup> table = keyTableFor(isMacOs);
    return table;
}

const QList<QKeySequence>& keysOf(Key command) {
    for (const KeyGroup& group : keyTable()) {
        const auto row = std::ranges::find(group.rows, command, &KeyRow::command);
        if (row != group.rows.end())
            return row->keys;
    }
    throw std::logic_error("A command has no row in the table of keys.");
}

bool isKey(const QKeyEvent& event, Key command) {
    return std::ranges::any_of(keysOf(command), [&event](const QKeySequence& keys) {
        const Qt::KeyboardModifiers needed = keys[0].keyboardModifiers();
        return event.key() == keys[0].key() && (event.modifiers() & needed) == needed;
    });
}

std::optional<Cell> arrowOf(const QKeyEvent& event, Key command) {
    if (!isKey(event, command))
        return std::nullopt;
    switch (event.key()) {
    case Qt::Key_Left: return Cell{0, -1};
    case Qt::Key_Right: return Cell{0, 1};
    case Qt::Key_Up: return Cell{-1, 0};
    case Qt::Key_Down: return Cell{1, 0};
    default: return std::nullopt;
    }
}

bool isWindowShortcut(const QKeyEvent& event) {
    const bool isFunctionKey = event.key() >= Qt::Key_F1 && event.key() <= Qt::Key_F35;
    if (!isFunctionKey && !event.modifiers().testFlag(Qt::ControlModifier))
        return false;
    if (isUndoOrRedo(event) || event.matches(QKeySequence::Paste))
        return false;
    // On some keyboards a digit or a slash takes Shift.
    const QKeySequence pressed(event.keyCombination());
    const QKeySequence unshifted((event.modifiers() & ~Qt::ShiftModifier) | static_cast<Qt::Key>(event.key()));
    const KeyGroup& menus = *std::ranges::find(keyTable(), KeyScope::Menus, &KeyGroup::scope);
    return std::ranges::any_of(
        menus.rows, [&](const KeyRow& row) { return row.keys.contains(pressed) || row.keys.contains(unshifted); });
}

bool isEnter(const QKeyEvent& event) {
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

bool isTab(const QKeyEvent& event) {
    return event.key() == Qt::Key_Tab || event.key() == Qt::Key_Backtab;
}

bool isTyping(const QKeyEvent& event) {
    const bool isCharacter = !event.text().isEmpty() && event.text().front().isPrint() &&
                             !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
    return isCharacter || event.key() == Qt::Key_Backspace || event.matches(QKeySequence::Paste);
}

bool isUndoOrRedo(const QKeyEvent& event) {
    return event.matches(QKeySequence::Undo) || event.matches(QKeySequence::Redo);
}

} // namespace qbqo
