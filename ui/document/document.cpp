#include "document.h"

#include "files.h"

namespace qbqo {
namespace {

// Sizes and pairs that suited one characteristic rarely suit the next, so a new p takes the nearest that do.
void suitCharacteristic(RecipeEdits& edits, const Recipe& base, const Field& field, Notes& notes) {
    const Prime p = field.characteristic();
    int n = base.blueprint.n;
    if (!tripletFor(n, p) && (p != 2 || !base.blueprint.anySize) && !base.blueprint.imported) {
        n = nextTripletSize(n, 1, p).value_or(nextTripletSize(n, -1, p).value_or(n));
        edits.n = concat(n);
        notes.push_back(tr("n is now %1, which works for p = %2.").arg(n).arg(p).toStdString());
    }
    auto [a, b] = defaultValues(field);
    if (!a.empty() && isSingular(field, n, a, b))
        std::swap(a, b);
    edits.a = integerText(a, p);
    edits.b = integerText(b, p);
}

} // namespace

class Document::Change : public QUndoCommand {
public:
    Change(Document& document, Contents other, const QString& title)
        : QUndoCommand(title), document_(document), other_(std::move(other)), gesture_(document.gesture_) {}

    int id() const override { return gesture_; }
    bool mergeWith(const QUndoCommand*) override {
        setObsolete(other_ == document_.contents_); // A gesture that ends where it began changed nothing.
        return true;
    }
    void undo() override { redo(); }

    void redo() override {
        std::swap(document_.contents_, other_);
        emit document_.changed();
    }

private:
    Document& document_;
    Contents other_;
    int gesture_;
};

Document::Document() {
    undoStack_.setUndoLimit(500);
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    connect(&slowEdits_, &JobRunner::failed, this,
            [this](const QString& message, const QString& option) { emit refused(message, option, {}); });
}

void Document::edit(const RecipeEdits& edits, const QString& title) {
    const bool findsRounds = edits.rounds && std::ranges::any_of(*edits.rounds, isLetter);
    if (!edits.poly && !edits.m && !edits.p && !findsRounds) {
        apply(edits, title, {});
        return;
    }
    slowEdits_.start(
        findsRounds ? tr("Finding the rounds needed") : tr("Checking the field"),
        [edits, findsRounds, base = recipe()](const Progress& progress) {
            Notes notes;
            RecipeEdits read = edits;
            if (findsRounds)
                read.rounds = concat(edited(base, edits, notes, progress).blueprint.rounds);
            else
                read.field = editedField(base.field, edits, notes, progress);
            return std::pair(read, notes);
        },
        [this, title](const std::pair<RecipeEdits, Notes>& read) { apply(read.first, title, read.second); });
}

void Document::apply(RecipeEdits edits, const QString& title, Notes notes) {
    if (edits.field && edits.field->characteristic() != recipe().blueprint.p)
        suitCharacteristic(edits, recipe(), *edits.field, notes);
    if (const Blueprint& base = recipe().blueprint;
        base.imported && edits.seed && !edits.n && !tripletFor(base.n, base.p))
        edits.anySize = true; // An import can have any size, and a seed should build one of that size.
    try {
        setRecipe(edited(recipe(), edits, notes), title);
        if (!notes.empty())
            emit noted(qs(joined(notes, " ")));
    } catch (const InputError& error) {
        emit refused(qs(error.what()), qs(error.option()), edits);
    }
}

void Document::push(const Contents& contents, const QString& title) {
    if (contents == contents_)
        emit changed(); // Still clears messages, and shows the value as it was understood.
    else
        undoStack_.push(new Change(*this, contents, title));
}

void Document::setRecipe(const Recipe& recipe, const QString& title) {
    push({recipe, look()}, title);
}

void Document::setLook(const Look& look, const QString& title) {
    push({recipe(), look}, title);
}

void Document::reset(const Contents& contents, const QString& path) {
    slowEdits_.cancel();
    contents_ = contents;
    path_ = path;
    undoStack_.clear();
    emit changed();
    emit fileStateChanged();
}

void Document::save(const QString& path, const Look& shown) {
    writeBytes(path, documentBytes({recipe(), shown}));
    path_ = path;
    undoStack_.setClean();
    emit fileStateChanged();
}

} // namespace qbqo
