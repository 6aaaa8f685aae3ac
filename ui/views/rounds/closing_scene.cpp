// The four steps that follow the rounds. What this file defines is declared in round_scene.h.

#include "round_scene.h"
#include "round_words.h"
#include "ui/model/strings.h"
#include "ui/scene/heading.h"

#include <QRegularExpression>

#include <cassert>

namespace qbqo {
namespace {

QStringList arithmeticOf(const Snapshot& snapshot, Notation notation) {
    const Field& field = snapshot.recipe.field;
    const auto& [a, b, c, d] = snapshot.values;
    constexpr int mostCharacters = 18;
    const auto result = [&](const Element& value) { return elementMarkup(value, field, notation, mostCharacters); };
    const auto operand = [&](const Element& value) -> QString {
        if (result(value).contains(QRegularExpression("[+^]")))
            return '(' + result(value) + ')';
        return result(value);
    };
    const QString where = tr("In %1 modulo %2:").arg(qs(fieldName(field)), polynomialMarkup(field));
    if (field.characteristic() == 2 && snapshot.size() % 2 == 0) {
        const Element aSquared = field.multiply(a, a);
        const Element bSquared = field.multiply(b, b);
        const Element sum = field.add(aSquared, bSquared);
        return {where +
                    QString("  $a^2$ + $b^2$ = %1 + %2 = %3").arg(operand(aSquared), operand(bSquared), result(sum)),
                QString("$c$ = $a$ / ($a^2$ + $b^2$) = %1 / %2 = %3").arg(operand(a), operand(sum), result(c)),
                QString("$d$ = $b$ / ($a^2$ + $b^2$) = %1 / %2 = %3").arg(operand(b), operand(sum), result(d))};
    }
    const Element gap = field.subtract(b, a);
    const Element rowSum = field.add(b, field.multiply(field.fromCount(snapshot.size() - 1), a));
    return {where + QString("  $b$ − $a$ = %1,  $b$ + ($n$ − 1)$a$ = %2").arg(result(gap), result(rowSum)),
            QString("$c$ = −$a$ / (($b$ − $a$)($b$ + ($n$ − 1)$a$)) = −%1 / (%2 · %3) = %4")
                .arg(operand(a), operand(gap), operand(rowSum), result(c)),
            QString("$d$ = $c$ + 1 / ($b$ − $a$) = %1 + 1 / %2 = %3").arg(operand(c), operand(gap), result(d))};
}

QStringList wordsOf(const Snapshot& snapshot, const Moment& moment, Notation notation) {
    switch (moment.stage) {
    case Stage::Values:
        return {tr("Write $a$ for each 0 of $P$, and $b$ for each 1."),
                tr("Two values, in the pattern of a binary matrix: that is quasi-binary.")};
    case Stage::Transpose: {
        const QString mirror = tr("Mirror $P$ in its diagonal: column %1 becomes row %1.").arg(moment.column);
        if (!snapshot.verified)
            return {mirror, tr("This $P$ is not orthogonal, so $P^{T}$ does not undo it.")};
        return {mirror, tr("$P$ is orthogonal, so $P^{T}$ is already its inverse.")};
    }
    case Stage::InverseValues: return arithmeticOf(snapshot, notation);
    default:
        if (!snapshot.verified)
            return {explainFailure(snapshot)};
        return {tr("The product is the identity, and no elimination was needed to find the inverse."),
                tr("An inverse with the transposed pattern: that is quasi-orthogonal.")};
    }
}

Panel afterSign(const QString& sign, Panel panel) {
    panel.sign = plain(sign);
    return panel;
}

std::vector<Panel> closingPanels(const Snapshot& snapshot, Stage stage, const Style& style) {
    assert(Moment{.stage = stage}.isClosing());
    const Panel binary = binaryPanel(snapshot, style);
    Panel transposed = binary;
    transposed.transposed = true;
    const bool asksForInverse = style.concealed && stage == Stage::Transpose;
    transposed.title = math(asksForInverse ? "$P^{−1}$" : "$P^{T}$");
    if (stage == Stage::Values)
        return {binary, afterSign("→", forwardPanel(snapshot, style))};
    if (stage == Stage::Transpose)
        return {binary, afterSign("→", transposed)};
    if (stage == Stage::InverseValues)
        return {transposed, afterSign("→", inversePanel(snapshot, style))};

    Panel product = afterSign("=", gramPanel(snapshot, style));
    if (!snapshot.verified)
        return {binary, afterSign("×", transposed), product};
    product.title = math(style.concealed ? "?" : "$I$");
    return {forwardPanel(snapshot, style), afterSign("×", inversePanel(snapshot, style)), product};
}

RoundMaps drawClosingInBrief(Scene& scene, const Snapshot& snapshot, const Moment& moment, const QRectF& area,
                             const Style& style) {
    const CellMap map = drawPanels(scene, {closingPanels(snapshot, moment.stage, style).back()}, area, style).maps[0];
    if (moment.stage == Stage::Multiply)
        drawGramMarks(scene, snapshot, map, style);
    else if (style.concealed && moment.stage != Stage::InverseValues)
        veil(scene, map.rect, style);
    return {{}, {map}};
}

} // namespace

Text briefTitleOf(const Snapshot& snapshot, const StepState& round, const Style& style) {
    const Moment& moment = round.moment;
    switch (moment.stage) {
    case Stage::Permutation: return plain(tr("First row of round\u00a0%1").arg(moment.round));
    case Stage::Rectangle: return plain(tr("Rectangle of round\u00a0%1").arg(moment.round));
    case Stage::Incidence: return math(tr("Incidence matrix $M_{%1}$").arg(moment.round));
    case Stage::Combine:
        if (round.showsBlocks)
            return math(tr("$M_{%1}$, and the product after round\u00a0%1").arg(moment.round));
        return math(tr("After round %1").arg(moment.round));
    case Stage::Multiply:
        if (snapshot.verified && !style.concealed)
            return math("$P_{a,b}$·$P_{c,d}^{T}$ = $I$");
        return gramPanel(snapshot, style).title;
    default: return closingPanels(snapshot, moment.stage, style).back().title;
    }
}

RoundMaps drawClosingStep(Scene& scene, const Snapshot& snapshot, const Moment& moment, QRectF area,
                          const Style& style) {
    if (style.isBrief)
        return drawClosingInBrief(scene, snapshot, moment, area, style);
    drawHeading(scene, headingOf(snapshot, moment, style.concealed), area, style);
    const Font font = style.font.scaled(1.1);
    Text words;
    if (!style.concealed || moment.stage == Stage::Values)
        words = math(wordsOf(snapshot, moment, style.notation).join('\n'));
    constexpr std::size_t leastLines = 3;
    const std::size_t lines = std::max(leastLines, wrapped(words, font, area.width()).size());
    const double height = font.lineHeight() * static_cast<double>(lines);
    area.setBottom(area.bottom() - height - font.size / 2);
    const std::vector<Panel> panels = closingPanels(snapshot, moment.stage, style);
    const PanelLayout layout = drawPanels(scene, panels, area, style, {.columns = static_cast<int>(panels.size())});
    scene.paragraph(words, {area.left(), layout.bottom + font.size / 2, area.width(), height}, font, style.ink.text,
                    Align::Centre);
    if (moment.stage == Stage::Multiply)
        drawGramMarks(scene, snapshot, layout.maps[2], style);
    if (style.concealed && (moment.stage == Stage::Values || moment.stage == Stage::Transpose)) {
        veil(scene, layout.maps[1].rect, style);
    } else if (moment.stage == Stage::Transpose) {
        highlight(scene, layout.maps[0].columnRect(moment.column), style.ink.selected, style);
        highlight(scene, layout.maps[1].rowRect(moment.column), style.ink.selected, style);
        scene.addToKey({Mark::Frame, plain(tr("a column, and the row that it becomes")), style.ink.selected});
    }
    return {{}, layout.maps};
}

} // namespace qbqo
