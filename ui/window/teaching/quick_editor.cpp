#include "quick_editor.h"

#include "ui/model/strings.h"
#include "ui/window/pages/page.h"

namespace qbqo {

QuickEditor::QuickEditor(Workspace& workspace, QTabWidget* pages)
    : QFrame(pages), document_(workspace.document()), pages_(*pages),
      problem_(named(new Remark(Remark::Tone::Bad), tr("Quick problem"))) {
    auto* row = new QHBoxLayout;
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(problem_);
    addInput(*row, "$n$", &RecipeEdits::n, [](const Recipe& recipe) { return QString::number(recipe.blueprint.n); });
    addInput(*row, tr("seed"), &RecipeEdits::seed, [](const Recipe& recipe) {
        return recipe.blueprint.usesSeed() ? QString::number(recipe.blueprint.seed) : QString();
    });
    addInput(*row, tr("rounds"), &RecipeEdits::rounds,
             [](const Recipe& recipe) { return QString::number(recipe.blueprint.rounds); });
    addInput(*row, "$a$", &RecipeEdits::a,
             [](const Recipe& recipe) { return qs(elementText(recipe.a, recipe.field)); });
    addInput(*row, "$b$", &RecipeEdits::b,
             [](const Recipe& recipe) { return qs(elementText(recipe.b, recipe.field)); });
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    hide();
    connect(&document_, &Document::changed, this, [this] { say({}); });
    connect(&document_.typedEdits(), &TypedEdits::refused, this, &QuickEditor::say);
}

void QuickEditor::addInput(QHBoxLayout& row, const QString& markup, EditedText edited,
                           std::function<QString(const Recipe&)> valueOf) {
    const QString name = math(markup).flat();
    TextInput* input = inputs_.emplace_back(new TextInput(tr("Quick %1").arg(name), TextInput::Arrows::Without));
    row.addWidget(labelFor(input, markup));
    row.addWidget(input);
    const auto follow = [this, input, edited, valueOf = std::move(valueOf)] {
        const std::optional<std::string>& waiting = document_.typedEdits().refusedTexts().*edited;
        input->showValue(waiting ? qs(*waiting) : valueOf(document_.recipe()));
    };
    follow();
    input->isRefused = [this, edited] { return (document_.typedEdits().refusedTexts().*edited).has_value(); };
    connect(&document_, &Document::changed, input, follow);
    connect(input, &TextInput::entered, this, [=, this](const QString& text, int run) {
        RecipeEdits edits;
        edits.*edited = text.toStdString();
        if (edits.n) // A size called out in class should just work.
            edits.anySize = true;
        document_.edit(edits, tr("Change %1").arg(name), run);
    });
}

void QuickEditor::say(const QString& problem) {
    problem_->say(plain(problem));
    int height = layout()->hasHeightForWidth() ? heightForWidth(pages_.width()) : sizeHint().height();
    const auto* page = qobject_cast<Page*>(pages_.currentWidget());
    if (page != nullptr && page->controls().isVisible()) // Or it would cut the page's controls in half.
        height = std::max(height, page->controls().mapTo(&pages_, QPoint(0, page->controls().height())).y());
    setGeometry(0, 0, pages_.width(), height);
}

void QuickEditor::open() {
    show();
    say({});
    raise();
    inputs_.front()->setFocus();
    inputs_.front()->selectAll();
}

void QuickEditor::dismiss() {
    if (isHidden())
        return;
    pages_.currentWidget()->setFocus(); // Which hands over what was typed.
    hide();
}

} // namespace qbqo
