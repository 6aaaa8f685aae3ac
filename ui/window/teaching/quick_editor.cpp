#include "quick_editor.h"

#include "ui/model/strings.h"

namespace qbqo {

QuickPanel::QuickPanel(Workspace& workspace, QTabWidget* pages)
    : QFrame(pages), document_(workspace.document()), pages_(*pages),
      problem_(named(new Remark(Remark::Tone::Bad), tr("Quick problem"))) {
    auto* row = new QHBoxLayout;
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(problem_);
    addField(*row, "$n$", &RecipeEdits::n, [](const Recipe& recipe) { return QString::number(recipe.blueprint.n); });
    addField(*row, tr("seed"), &RecipeEdits::seed, [](const Recipe& recipe) {
        return recipe.blueprint.usesSeed() ? QString::number(recipe.blueprint.seed) : QString();
    });
    addField(*row, tr("rounds"), &RecipeEdits::rounds,
             [](const Recipe& recipe) { return QString::number(recipe.blueprint.rounds); });
    addField(*row, "$a$", &RecipeEdits::a,
             [](const Recipe& recipe) { return qs(elementText(recipe.a, recipe.field)); });
    addField(*row, "$b$", &RecipeEdits::b,
             [](const Recipe& recipe) { return qs(elementText(recipe.b, recipe.field)); });
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    hide();
    connect(&document_, &Document::changed, this, [this] { say({}); });
    connect(&document_.typedEdits(), &TypedEdits::refused, this, &QuickPanel::say);
}

void QuickPanel::addField(QHBoxLayout& row, const QString& markup, Member member,
                          std::function<QString(const Recipe&)> valueOf) {
    const QString name = math(markup).flat();
    Entry* entry = entries_.emplace_back(new Entry(tr("Quick %1").arg(name), Entry::Arrows::Without));
    row.addWidget(labelFor(entry, markup));
    row.addWidget(entry);
    const auto follow = [this, entry, member, valueOf = std::move(valueOf)] {
        const std::optional<std::string>& waiting = document_.typedEdits().refusedTexts().*member;
        entry->showValue(waiting ? qs(*waiting) : valueOf(document_.recipe()));
    };
    follow();
    connect(&document_, &Document::changed, entry, follow);
    connect(entry, &Entry::entered, this, [=, this](const QString& text, int run) {
        RecipeEdits edits;
        edits.*member = text.toStdString();
        if (edits.n) // A size called out in class should just work.
            edits.anySize = true;
        document_.edit(edits, tr("Change %1").arg(name), run);
    });
}

void QuickPanel::say(const QString& problem) {
    problem_->say(plain(problem));
    const int height = layout()->hasHeightForWidth() ? heightForWidth(pages_.width()) : sizeHint().height();
    setGeometry(0, 0, pages_.width(), height);
}

void QuickPanel::open() {
    show();
    say({});
    raise();
    entries_.front()->setFocus();
    entries_.front()->selectAll();
}

void QuickPanel::dismiss() {
    if (isHidden())
        return;
    pages_.currentWidget()->setFocus(); // Which hands over what was typed.
    hide();
}

} // namespace qbqo
