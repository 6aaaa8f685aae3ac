#include "rounds_section.h"

#include "core/construction/uniform.h"
#include "ui/window/widgets/icons.h"

#include <QRandomGenerator>
#include <QToolButton>

namespace qbqo {

RoundsSection::RoundsSection(Workspace& workspace)
    : Section(workspace, tr("Permutations"), {"seed", "rounds"}),
      seed_(inputFor(&RecipeEdits::seed, tr("seed"), TextInput::Arrows::With)),
      rounds_(inputFor(&RecipeEdits::rounds, tr("rounds"), TextInput::Arrows::With)), uniform_(checkBox(tr("Uniform"))),
      cost_(named(new Remark, tr("Cost"))) {
    QToolButton* dice = iconButton(Glyph::Dice, tr("Random seed"));
    addRow(tr("Seed"), {seed_, dice});
    addRow(tr("Rounds"), {rounds_, uniform_});
    layout()->addWidget(cost_);
    cost_->setToolTip(tr("To multiply a binary vector by P. Neither count is the least possible."));
    uniform_->setToolTip(
        tr("In place of the rounds, draw any binary orthogonal matrix with the same chance. For p = 2, up to n = %1.")
            .arg(maxUniformSize));
    connect(uniform_, &QCheckBox::clicked, this, [this](bool isOn) { edit({.uniform = isOn}, tr("the source")); });
    rounds_->setToolTip(tr("1 to %1, or auto for the rounds needed").arg(maxRounds));
    connect(dice, &QToolButton::clicked, this,
            [this] { edit({.seed = concat(QRandomGenerator::global()->generate())}, tr("seed")); });
    connect(seed_, &TextInput::stepped, this, [this](int direction) {
        edit({.seed = concat(document().recipe().blueprint.seed + static_cast<std::uint32_t>(direction))}, tr("seed"));
    });
    connect(rounds_, &TextInput::stepped, this, [this](int direction) {
        edit({.rounds = concat(std::clamp(document().recipe().blueprint.rounds + direction, 1, maxRounds))},
             tr("rounds"));
    });
    connect(&facts(), &QLabel::linkActivated, this,
            [this](const QString& rounds) { edit({.rounds = rounds.toStdString()}, tr("rounds")); });
    connect(&workspace, &Workspace::snapshotChanged, this, &RoundsSection::advise);
}

void RoundsSection::showRecipe(const Recipe& recipe) {
    const Blueprint& blueprint = recipe.blueprint;
    showIn(seed_, blueprint.usesSeed() ? QString::number(blueprint.seed) : QString());
    showIn(rounds_, QString::number(blueprint.rounds));
    rounds_->setEnabled(blueprint.p == 2 && blueprint.isMadeOfRounds());
    uniform_->setChecked(blueprint.comesFrom<UniformDraw>());
    uniform_->setEnabled(blueprint.p == 2 && blueprint.n >= minSize && blueprint.n <= maxUniformSize);
    advise();
}

void RoundsSection::advise() {
    const Blueprint& blueprint = document().recipe().blueprint;
    const auto& laws = workspace().snapshot().laws;
    const bool hasLaws = laws && laws->shape == blueprint.shape();
    const int needed = hasLaws ? laws->roundsNeeded.value_or(0) : 0;
    const QString about = laws && !laws->exact ? tr(" (estimated)") : QString();
    const QString xors = describeXors(*workspace().snapshot().construction);
    const bool isWithheld = workspace().withholdsAdvice() || !workspace().whyUnbuilt().isEmpty();
    cost_->say(xors.isEmpty() || isWithheld ? Text() : plain(tr("XORs to multiply a vector: %1").arg(xors)));
    if (workspace().withholdsAdvice()) {
        facts().say({});
        return;
    }
    if (blueprint.comesFrom<ImportedBits>())
        facts().say(plain(tr("An imported matrix has no permutations. Type a seed to build a new matrix.")));
    else if (blueprint.comesFrom<GivenRounds>())
        facts().say(plain(tr("These permutations come from no seed. Type one to draw new permutations.")));
    else if (blueprint.comesFrom<UniformDraw>())
        facts().say(plain(
            tr("A uniform matrix has no rounds. The seed picks any orthogonal matrix, each with the same chance.")));
    else if (blueprint.p != 2)
        facts().say(math(tr("With odd $p$ there is one round: a product of two would no longer be binary.")));
    else if (needed > blueprint.rounds)
        facts().say(math(tr("⚠ Too few rounds for the weights at $n$ = %1: they settle after %2 rounds%3.")
                             .arg(blueprint.n)
                             .arg(needed)
                             .arg(about)),
                    linkHtml(QString::number(needed), tr("Use %1 rounds").arg(needed)));
    else if (needed > 0)
        facts().say(plain(tr("Enough rounds for the weights: they settle after %1%2. Diffusion can need more.")
                              .arg(needed)
                              .arg(about)));
    else
        facts().say({});
}

} // namespace qbqo
