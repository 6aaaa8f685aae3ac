#include "section.h"

#include <cassert>

namespace qbqo {

Section::Section(Workspace& workspace, const QString& title, QStringList options)
    : workspace_(workspace), options_(std::move(options)), grid_(new QGridLayout), facts_(new Remark),
      refusal_(new Remark(Remark::Tone::Bad)) {
    grid_->setColumnStretch(1, 1);
    grid_->setColumnMinimumWidth(0, fontMetrics().horizontalAdvance(tr("Show as")));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(5);
    column->addWidget(new QLabel(plain(title).inBold().html()));
    column->addLayout(grid_);
    column->addWidget(named(refusal_, tr("%1: problem").arg(title)));
    column->addWidget(named(facts_, tr("%1: facts").arg(title)));
}

void Section::follow() {
    refusal_->say({});
    showRecipe(document().recipe());
    if (workspace_.withholdsWhatComesLater())
        facts_->say({});
}

bool Section::refuse(const QString& message, const QString& option, const RecipeEdits& edits) {
    if (!options_.contains(option))
        return false;
    showRefusal(message, edits);
    return true;
}

void Section::showRefusal(const QString& message, const RecipeEdits&) {
    refusal_->sayProblem(message);
}

TextInput* Section::inputFor(EditedText edited, const QString& name, TextInput::Arrows arrows) {
    auto* input = new TextInput(name, arrows);
    editedBy_[input] = edited;
    input->isRefused = [this, edited] { return (document().typedEdits().refusedTexts().*edited).has_value(); };
    connect(input, &TextInput::entered, this, [=, this](const QString& text, int run) {
        RecipeEdits edits;
        edits.*edited = text.toStdString();
        document().edit(edits, tr("Change %1").arg(name), run);
    });
    return input;
}

void Section::showIn(TextInput* input, const QString& value) const {
    assert(editedBy_.contains(input));
    const std::optional<std::string>& waiting = document().typedEdits().refusedTexts().*editedBy_[input];
    input->showValue(waiting ? QString::fromStdString(*waiting) : value);
}

void Section::addRow(const QString& label, std::initializer_list<QWidget*> controls) {
    const int row = grid_->rowCount();
    grid_->addWidget(labelFor(*controls.begin(), label), row, 0, Qt::AlignRight);
    grid_->addLayout(rowOf(controls), row, 1);
}

void Section::addWide(QWidget* widget) {
    grid_->addWidget(widget, grid_->rowCount(), 0, 1, 2);
}

void Section::edit(const RecipeEdits& edits, const QString& what) {
    document().edit(edits, tr("Change %1").arg(what));
}

} // namespace qbqo
