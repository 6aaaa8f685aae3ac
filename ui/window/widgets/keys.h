#pragma once

#include "core/matrix/bit_matrix.h"

#include <QKeyEvent>
#include <QKeySequence>

#include <optional>
#include <vector>

namespace qbqo {

/// The commands that have keys. Each has one row in keys.cpp.
enum class Key {
    ZoomIn,
    ZoomOut,
    Fit,
    Pan,
    Select,
    ClearSelection,
    PinLoupe,
    Activate,

    ReadCell,
    ReadTable,
    ReadPicture,

    Back,
    Forward,
    First,
    Last,
    Play,
    PlayInReverse,
    PreviousColumn,
    NextColumn,
    Swap,
    PutBack,

    Choose,
    UseChosen,

    NextStep,
    PreviousStep,
    StepDigit,
    EraseDigit,
    GoToStep,
    FirstStep,
    LastStep,
    ListSteps,
    LargerCaptions,
    SmallerCaptions,
    UsualCaptions,
    QuickEdit,
    Pause,
    Blank,
    Spotlight,
    Leave,

    MoveCursor,
    Mark,
    TypeAnswer,
    CheckAnswer,
    StopAsking,

    New,
    NewWindow,
    Open,
    Save,
    SaveAs,
    Import,
    ExportFigure,
    ExportMatrix,
    CloseWindow,
    Quit,
    Undo,
    Redo,
    CopyFigure,
    PasteMatrix,
    ShowPage,
    Present,
    Keep,
    SwapWithKept,
    NextMember,
    PreviousMember,
    StopComparing,
    PlayBuiltInLesson,
    AddStep,
    PlayOwnLesson,
    AskMe,
    Tour,
    Terms,
    Shortcuts,
};

/// A line of Help ▸ Shortcuts, in math() markup. Neighbouring rows can share one.
struct HelpLine {
    QString term;
    QString meaning;
    bool operator==(const HelpLine&) const = default;
};

struct KeyRow {
    Key command;
    QList<QKeySequence> keys;
    HelpLine help;
};

enum class KeyScope { Matrix, Reading, Rounds, OtherPages, Presenting, AskMe, Menus };

/// The keys that are live in one place, under their heading in Help.
struct KeyGroup {
    KeyScope scope;
    QString heading;
    std::vector<KeyRow> rows;
};

/// In the order of Help. The second is this system's.
std::vector<KeyGroup> keyTableFor(bool onMac);
const std::vector<KeyGroup>& keyTable();

/// For an action or a QShortcut.
const QList<QKeySequence>& keysOf(Key command);

/// Whether it is one of the command's keys. Further modifiers may be held, so ask about Shift+Space before Space.
bool isKey(const QKeyEvent& event, Key command);

/// The rows and columns to move by, where it is an arrow of that command.
std::optional<Cell> arrowOf(const QKeyEvent& event, Key command);

/// Whether it is a menu's shortcut that no field needs: one that types nothing, and is not Paste, Undo or Redo.
bool isWindowShortcut(const QKeyEvent& event);

/// Keys that Qt's own widgets act on.
bool isTab(const QKeyEvent& event);
bool isEnter(const QKeyEvent& event);
bool isTyping(const QKeyEvent& event);
bool isUndoOrRedo(const QKeyEvent& event);

} // namespace qbqo
