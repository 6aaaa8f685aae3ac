#pragma once

#include "contents.h"
#include "file_link.h"
#include "typed_edits.h"

#include <QUndoGroup>
#include <QUndoStack>

namespace qbqo {

/// The recipe and look being worked on, with their undo history and their file.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    /// What the window shows and edits.
    const Contents& contents() const { return contents_; }
    const Recipe& recipe() const { return contents_.recipe; }
    const Look& look() const { return contents_.look; }
    const Comparison& comparison() const { return contents_.comparison; }

    /// The person's own work, which is the same unless it is set aside.
    const Contents& own() const { return aside_ ? *aside_ : contents_; }
    const FileLink& file() const { return file_; }
    bool isModified() const { return !ownHistory_.isClean(); }

    QUndoGroup& history() { return history_; }
    TypedEdits& typedEdits() { return typedEdits_; }

    /// See TypedEdits::submit.
    void edit(const RecipeEdits& edits, const QString& title, int typingRun = 0);

    /// Changes made during one gesture, such as a drag, undo as one.
    void beginGesture() { gesture_ = newGesture(); }
    void endGesture() { gesture_ = -1; }
    static int newGesture();

    /// Varied matrices follow the edit.
    void setRecipe(const Recipe& recipe, const QString& title);
    void setContents(const Contents& contents, const QString& title) { push(contents, title, gesture_); }
    void setLook(const Look& look, const QString& title);
    /// Changes with one `typingRun` undo as one.
    void setLesson(const Lesson& lesson, const QString& title, int typingRun = -1);
    void setComparison(const Comparison& comparison, const QString& title, int typingRun = -1);
    /// The kept matrix becomes the live one, and the reverse.
    void swapWithKept();

    /// Another matrix altogether: variations end, and a kept matrix stays. With `leavesFile`, the document lets go of
    /// its file and of what was not saved to it, until Undo brings all back.
    void replaceRecipe(const Recipe& recipe, const QString& title, bool leavesFile = false);

    /// Until takeBack(), all changes go to a copy that is then thrown away. Lessons play on that copy.
    void setAside();
    void takeBack();
    /// Shows a recipe on that copy, with nothing to undo.
    void display(const Recipe& recipe, const Comparison& comparison);

    /// Starts afresh, with no history.
    void reset(const Contents& contents, const FileLink& file = {});
    /// For work that was recovered, and so differs from its file.
    void markModified() { ownHistory_.resetClean(); }

    /// Writes the person's own work, with the place that it should open on. Throws WorkError.
    void save(const QString& path, const Place& shown);

signals:
    void changed();
    /// Before changed(), when the contents are another document's or another step's, and no edit of the last.
    void replaced();
    void fileStateChanged();

private:
    class Change;

    Contents withEdited(const Recipe& recipe) const;
    void push(const Contents& contents, const QString& title, int gesture);
    void showAfresh(const Contents& contents);

    Contents contents_;
    std::optional<Contents> aside_;
    FileLink file_;
    int gesture_ = -1;
    QUndoGroup history_;
    QUndoStack ownHistory_;
    QUndoStack asideHistory_;
    TypedEdits typedEdits_;
};

} // namespace qbqo
