#include "document.h"

#include "ui/compare/origin.h"
#include "ui/system/files.h"

#include <cassert>

namespace qbqo {

class Document::Change : public QUndoCommand {
public:
    Change(Document& document, Contents other, const QString& title, int gesture, std::optional<FileLink> file = {})
        : QUndoCommand(title), document_(document), other_(std::move(other)), otherFile_(std::move(file)),
          gesture_(gesture) {}

    int id() const override { return gesture_; }

    bool mergeWith(const QUndoCommand*) override {
        setObsolete(other_ == document_.contents_); // A gesture that ends where it began changed nothing.
        return true;
    }

    void undo() override { redo(); }

    void redo() override {
        std::swap(document_.contents_, other_);
        if (otherFile_) {
            std::swap(document_.file_, *otherFile_);
            emit document_.fileStateChanged();
        }
        emit document_.changed();
    }

private:
    Document& document_;
    Contents other_;
    std::optional<FileLink> otherFile_;
    int gesture_;
};

Document::Document() : typedEdits_(contents_.recipe) {
    for (QUndoStack* stack : {&ownHistory_, &asideHistory_}) {
        stack->setUndoLimit(500);
        history_.addStack(stack);
    }
    history_.setActiveStack(&ownHistory_);
    connect(&ownHistory_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    connect(this, &Document::changed, &typedEdits_, &TypedEdits::followRecipe);
    connect(&typedEdits_, &TypedEdits::accepted, this, [this](const Recipe& recipe, const QString& title, int run) {
        push(withEdited(recipe), title, run != 0 ? run : gesture_);
    });
}

int Document::newGesture() {
    static int count = 0;
    return ++count;
}

void Document::edit(const RecipeEdits& edits, const QString& title, int typingRun) {
    typedEdits_.submit(edits, title, typingRun);
}

void Document::push(const Contents& contents, const QString& title, int gesture) {
    assert(isGuiThread());
    if (contents == contents_)
        emit changed(); // Still clears messages, and shows the value as it was understood.
    else
        history_.activeStack()->push(new Change(*this, contents, title, gesture));
}

Contents Document::withEdited(const Recipe& recipe) const {
    Contents next = contents_;
    next.recipe = recipe;
    next.comparison = followingEdit(contents_.recipe, contents_.comparison, recipe);
    return next;
}

void Document::setRecipe(const Recipe& recipe, const QString& title) {
    push(withEdited(recipe), title, gesture_);
}

void Document::setLook(const Look& look, const QString& title) {
    Contents next = contents_;
    next.look = look;
    push(next, title, gesture_);
}

void Document::setLesson(const Lesson& lesson, const QString& title, int typingRun) {
    Contents next = contents_;
    next.lesson = lesson;
    push(next, title, typingRun);
}

void Document::setComparison(const Comparison& comparison, const QString& title, int typingRun) {
    Contents next = contents_;
    next.comparison = comparison.isEmpty() ? Comparison() : comparison;
    push(next, title, typingRun);
}

void Document::swapWithKept() {
    Contents next = contents_;
    if (next.comparison.kept) {
        std::swap(next.recipe, *next.comparison.kept);
        std::ranges::reverse(next.comparison.labels);
    }
    push(next, tr("Swap with the kept matrix"), -1);
}

void Document::replaceRecipe(const Recipe& recipe, const QString& title, bool leavesFile) {
    takeBack();
    typedEdits_.jobs().cancel();
    Contents next{recipe, contents_.look, contents_.lesson, comparison().kept ? comparison() : Comparison()};
    if (!next.comparison.labels.isEmpty()) // It was the name of the matrix that goes.
        next.comparison.labels.back() = tr("current");
    if (!leavesFile) {
        push(next, title, gesture_);
        return;
    }
    next.lesson = {};
    if (isModified())
        next.look = {};
    ownHistory_.push(new Change(*this, next, title, -1, FileLink()));
}

void Document::showAfresh(const Contents& contents) {
    typedEdits_.jobs().cancel();
    asideHistory_.clear();
    history_.setActiveStack(aside_ ? &asideHistory_ : &ownHistory_);
    contents_ = contents;
    emit replaced();
    emit changed();
}

void Document::setAside() {
    aside_ = Contents(own());
    history_.setActiveStack(&asideHistory_);
}

void Document::takeBack() {
    if (aside_)
        showAfresh(*std::exchange(aside_, std::nullopt));
}

void Document::display(const Recipe& recipe, const Comparison& comparison) {
    setAside();
    Contents next = contents_;
    next.comparison = comparison;
    next.recipe = recipe;
    showAfresh(next);
}

void Document::reset(const Contents& contents, const FileLink& file) {
    aside_.reset();
    file_ = file;
    ownHistory_.clear();
    showAfresh(contents);
    emit fileStateChanged();
}

void Document::save(const QString& path, const Place& shown) {
    Contents saved = own();
    saved.look.place = shown;
    const QByteArray bytes = documentBytes(saved);
    writeBytes(path, bytes);
    file_ = FileLink::to(path, bytes);
    ownHistory_.setClean();
    emit fileStateChanged();
}

} // namespace qbqo
