#pragma once

#include "contents.h"
#include "core/construction/recipe_edits.h"
#include "job_runner.h"

#include <QUndoStack>

namespace qbqo {

/// The recipe and look being worked on, with their undo history and their file.
class Document : public QObject {
    Q_OBJECT

public:
    const Contents& contents() const { return contents_; }
    const Recipe& recipe() const { return contents_.recipe; }
    const Look& look() const { return contents_.look; }
    const QString& path() const { return path_; }
    bool isModified() const { return !undoStack_.isClean(); }
    QUndoStack& undoStack() { return undoStack_; }
    JobRunner& slowEdits() { return slowEdits_; }

    Document();

    /// Applies typed edits, or emits refused() and changes nothing. A new field, and "auto" rounds, are found in the
    /// background.
    void edit(const RecipeEdits& edits, const QString& title);

    /// Changes made during one gesture, such as a drag, undo as one.
    void beginGesture() { gesture_ = ++gestureCount_; }
    void endGesture() { gesture_ = -1; }

    void setRecipe(const Recipe& recipe, const QString& title);
    void setLook(const Look& look, const QString& title);

    /// Starts afresh, with no history.
    void reset(const Contents& contents, const QString& path = {});

    /// Writes the document, with the view that it should open on. Throws WorkError.
    void save(const QString& path, const Look& shown);

signals:
    void changed();
    void fileStateChanged();
    void refused(const QString& message, const QString& option, const qbqo::RecipeEdits& edits);
    void noted(const QString& notes);

private:
    class Change;

    void apply(RecipeEdits edits, const QString& title, Notes notes);
    void push(const Contents& contents, const QString& title);

    Contents contents_;
    QString path_;
    int gesture_ = -1;
    int gestureCount_ = 0;
    QUndoStack undoStack_;
    JobRunner slowEdits_;
};

} // namespace qbqo
