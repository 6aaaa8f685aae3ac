#include "size_section.h"

#include "core/construction/uniform.h"
#include "ui/model/strings.h"

#include <cmath>

namespace qbqo {
namespace {

constexpr int notchesPerDoubling = 8;

int positionOf(int n) {
    return qRound(notchesPerDoubling * std::log2(n));
}

} // namespace

SizeSection::SizeSection(Workspace& workspace)
    : Section(workspace, tr("Size"), {"n", "k", "rot"}), n_(inputFor(&RecipeEdits::n, "n", TextInput::Arrows::With)),
      slider_(named(new QSlider(Qt::Horizontal), tr("n, on a doubling scale"))) {
    slider_->setRange(positionOf(8), positionOf(maxSize));
    slider_->setSingleStep(notchesPerDoubling);
    slider_->setPageStep(notchesPerDoubling);
    addRow("$n$", {n_});
    n_->setAccessibleDescription(tr("The size, which decides k and rot"));
    addWide(slider_);
    connect(n_, &TextInput::stepped, this, &SizeSection::step);
    connect(slider_, &QSlider::valueChanged, this, &SizeSection::slide);
    connect(slider_, &QSlider::sliderPressed, &document(), &Document::beginGesture);
    connect(slider_, &QSlider::sliderReleased, &document(), &Document::endGesture);
    connect(&refusal(), &QLabel::linkActivated, this, [this](const QString& link) {
        n_->setFocus(); // The link is about to go, and Qt would select the polynomial.
        edit({.n = link.section(':', 1).toStdString(), .anySize = link.startsWith("any")}, "n");
    });
}

void SizeSection::setSize(int n) {
    if (n != document().recipe().blueprint.n)
        edit({.n = concat(n), .anySize = false}, "n");
}

void SizeSection::step(int direction) {
    const Blueprint& blueprint = document().recipe().blueprint;
    if (blueprint.comesFrom<UniformDraw>())
        setSize(std::clamp(blueprint.n + direction, minSize, maxUniformSize));
    else
        setSize(nextTripletSize(blueprint.n, direction, blueprint.p).value_or(blueprint.n));
}

void SizeSection::slide(int position) {
    const Prime p = document().recipe().blueprint.p;
    const int wanted = qRound(std::exp2(1.0 * position / notchesPerDoubling));
    setSize(nextTripletSize(wanted - 1, 1, p).value_or(nextTripletSize(wanted, -1, p).value_or(wanted)));
}

void SizeSection::showRecipe(const Recipe& recipe) {
    const Blueprint& blueprint = recipe.blueprint;
    showIn(n_, QString::number(blueprint.n));
    if (!slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        slider_->setMaximum(positionOf(blueprint.comesFrom<UniformDraw>() ? maxUniformSize : maxSize));
        slider_->setValue(positionOf(blueprint.n));
    }
    const Shape shape = blueprint.shape();
    QString text = QString("$k$ = %1, rot = %2").arg(shape.k).arg(shape.rot);
    if (!blueprint.isMadeOfRounds())
        text = blueprint.comesFrom<UniformDraw>() ? tr("A uniform matrix") : tr("An imported matrix");
    if (blueprint.rotation)
        text += tr(", in place of the triplet's");
    if (blueprint.isPadded())
        text += tr("; padded, an extension of the paper");
    if (!blueprint.flips.empty())
        text += tr("; cells flipped: %1").arg(blueprint.flips.size());
    facts().say(math(text));
}

void SizeSection::showRefusal(const QString& message, const RecipeEdits& edits) {
    const Prime p = document().recipe().blueprint.p;
    const int n = qs(withPlainPunctuation(edits.n.value_or(""))).toInt();
    if (n < minSize || n > maxSize || tripletFor(n, p) || document().recipe().blueprint.comesFrom<UniformDraw>()) {
        Section::showRefusal(message, edits);
        return;
    }
    QStringList links;
    for (const int direction : {-1, 1}) {
        if (const std::optional<int> nearest = nextTripletSize(n, direction, p))
            links << linkHtml(QString("size:%1").arg(*nearest), QString::number(*nearest));
    }
    QString html = links.join(tr(" or "));
    if (p == 2)
        html += tr(", or ") + linkHtml(QString("any:%1").arg(n), tr("pad to any size"));
    refusal().say(math(tr("✗ $n$ = %1 has no triplet. Use").arg(n)), html + '.');
}

} // namespace qbqo
