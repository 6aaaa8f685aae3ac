#include "values_section.h"

#include "ui/model/markup.h"
#include "ui/model/strings.h"
#include "ui/window/widgets/icons.h"

#include <QRandomGenerator>
#include <QStandardItemModel>
#include <QToolButton>

namespace qbqo {

ValuesSection::ValuesSection(Workspace& workspace)
    : Section(workspace, tr("Values"), {"a", "b"}), a_(inputFor(&RecipeEdits::a, "a", TextInput::Arrows::Without)),
      b_(inputFor(&RecipeEdits::b, "b", TextInput::Arrows::Without)),
      notation_(
          comboBox(tr("Notation"), {tr("Integer"), tr("Hex"), tr("Binary"), tr("Polynomial"), tr("Power of x")})) {
    for (const auto& [input, value] : {std::pair{a_, &Recipe::a}, {b_, &Recipe::b}}) {
        QToolButton* dice = iconButton(Glyph::Dice, tr("Random %1").arg(input->accessibleName()));
        addRow('$' + input->accessibleName() + '$', {input, dice});
        connect(dice, &QToolButton::clicked, this, std::bind_front(&ValuesSection::drawRandom, this, value));
    }
    addRow(tr("Show as"), {notation_});
    connect(&workspace, &Workspace::snapshotChanged, this, &ValuesSection::showInverseValues);
    connect(notation_, &QComboBox::activated, this, [this](int index) {
        Look look = document().look();
        look.notation = static_cast<Notation>(index);
        document().setLook(look, tr("Change notation"));
    });
}

void ValuesSection::drawRandom(Element Recipe::*value) {
    constexpr int mostAttempts = 200;
    const Recipe& before = document().recipe();
    Recipe recipe = before;
    const Field& field = recipe.field;
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        Element& drawn = recipe.*value;
        drawn.resize(field.degree());
        std::ranges::generate(drawn, [&] { return QRandomGenerator::global()->bounded(field.characteristic()); });
        dropLeadingZeros(drawn);
        if (!drawn.empty() && drawn != before.a && drawn != before.b &&
            !isSingular(field, recipe.blueprint.n, recipe.a, recipe.b)) {
            document().setRecipe(recipe, tr("Draw a random value"));
            return;
        }
    }
    showRefusal(tr("This field has no other value that works here."), {});
}

void ValuesSection::showRecipe(const Recipe& recipe) {
    const Field& field = recipe.field;
    const bool powers = hasPowerNotation(field);
    Notation notation = document().look().notation;
    if (notation == Notation::Power && !powers)
        notation = Notation::Integer;
    static_cast<QStandardItemModel*>(notation_->model())->item(static_cast<int>(Notation::Power))->setEnabled(powers);
    notation_->setCurrentIndex(static_cast<int>(notation));
    showIn(a_, qs(elementText(recipe.a, field, notation)));
    showIn(b_, qs(elementText(recipe.b, field, notation)));
    showInverseValues();
}

void ValuesSection::showInverseValues() {
    constexpr int mostCharacters = 60;
    constexpr int mostOnOneLine = 10;
    const Recipe& recipe = document().recipe();
    const Field& field = recipe.field;
    const auto notation = static_cast<Notation>(std::max(0, notation_->currentIndex()));
    const Values values = recipe.values();
    const QString c = elementMarkup(values.c, field, notation, mostCharacters);
    const QString d = elementMarkup(values.d, field, notation, mostCharacters);
    const bool fitsALine = c.size() + d.size() <= mostOnOneLine;
    const QString before = fitsALine ? " " : "\n";
    const QString between = fitsALine ? ", " : "\n";
    if (workspace().withholdsWhatComesLater())
        facts().say({});
    else if (workspace().isConcealed())
        facts().say(math(tr("The inverse holds $c$ = ?, $d$ = ?")));
    else if (workspace().snapshot().isPlainBinary())
        facts().say(
            math(tr("This matrix is not orthogonal, so its inverse is not its transpose with two other values.")));
    else
        facts().say(math(tr("The inverse holds%4$c$ = %1%3$d$ = %2").arg(c, d, between, before)));
}

} // namespace qbqo
