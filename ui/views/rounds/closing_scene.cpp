#include "round_scene.h"
#include "round_words.h"
#include "ui/model/strings.h"

#include <QRegularExpression>

namespace qbqo {
namespace {

QStringList arithmeticOf(const Snapshot& snapshot, Notation notation) {
    const Field& field = snapshot.recipe.field;
    const auto& [a, b, c, d] = snapshot.values;
    const auto show = [&](const Element& value, bool asOperand = true) {
        const QString text = elementMarkup(value, field, notation, 18);
        return asOperand && text.contains(QRegularExpression("[+^]")) ? '(' + text + ')' : text;
    };
    const QString where = tr("In %1 modulo %2:").arg(qs(fieldName(field)), polynomialMarkup(field));
    if (field.characteristic() == 2 && snapshot.size() % 2 == 0) {
        const Element aSquared = field.multiply(a, a);
        const Element bSquared = field.multiply(b, b);
        const Element sum = field.add(aSquared, bSquared);
        return {where + QString("  $a^2$ + $b^2$ = %1 + %2 = %3").arg(show(aSquared), show(bSquared), show(sum, false)),
                QString("$c$ = $a$ / ($a^2$ + $b^2$) = %1 / %2 = %3").arg(show(a), show(sum), show(c, false)),
                QString("$d$ = $b$ / ($a^2$ + $b^2$) = %1 / %2 = %3").arg(show(b), show(sum), show(d, false))};
    }
    const Element gap = field.subtract(b, a);
    const Element rowSum = field.add(b, field.multiply(field.fromCount(snapshot.size() - 1), a));
    return {where + QString("  $b$ − $a$ = %1,  $b$ + ($n$ − 1)$a$ = %2").arg(show(gap, false), show(rowSum, false)),
            QString("$c$ = −$a$ / (($b$ − $a$)($b$ + ($n$ − 1)$a$)) = −%1 / (%2 · %3) = %4")
                .arg(show(a), show(gap), show(rowSum), show(c, false)),
            QString("$d$ = $c$ + 1 / ($b$ − $a$) = %1 + 1 / %2 = %3").arg(show(c), show(gap), show(d, false))};
}

QStringList wordsOf(const Snapshot& snapshot, const Moment& moment, Notation notation) {
    switch (moment.stage) {
    case Stage::Values:
        return {tr("Write $a$ for each 0 of $P$, and $b$ for each 1."),
                tr("Two values, in the pattern of a binary matrix: that is quasi-binary.")};
    case Stage::Transpose:
        return {tr("Mirror $P$ in its diagonal: column %1 becomes row %1.").arg(moment.column),
                snapshot.verified ? tr("$P$ is orthogonal, so $P^{T}$ is already its inverse.")
                                  : tr("This $P$ is not orthogonal, so $P^{T}$ does not undo it.")};
    case Stage::InverseValues: return arithmeticOf(snapshot, notation);
    default:
        return snapshot.verified
                   ? QStringList{tr("The product is the identity, and no elimination was needed to find the inverse."),
                                 tr("An inverse with the transposed pattern: that is quasi-orthogonal.")}
                   : QStringList{explainFailure(snapshot)};
    }
}

std::vector<Panel> closingPanels(const Snapshot& snapshot, Stage stage, const Style& style) {
    const Panel binary = binaryPanel(snapshot, style);
    Panel transposed = binary;
    transposed.transposed = true;
    transposed.title = math(style.concealed && stage == Stage::Transpose ? "$P^{−1}$" : "$P^{T}$");
    if (stage != Stage::Multiply) {
        std::vector panels = stage == Stage::Values      ? std::vector{binary, forwardPanel(snapshot, style)}
                             : stage == Stage::Transpose ? std::vector{binary, transposed}
                                                         : std::vector{transposed, inversePanel(snapshot, style)};
        panels[1].sign = plain("→");
        return panels;
    }
    std::vector panels = snapshot.verified ? std::vector{forwardPanel(snapshot, style), inversePanel(snapshot, style)}
                                           : std::vector{binary, transposed};
    panels.push_back(gramPanel(snapshot, style));
    if (snapshot.verified)
        panels[2].title = math(style.concealed ? "?" : "$I$");
    panels[1].sign = plain("×");
    panels[2].sign = plain("=");
    return panels;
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

Text briefTitleOf(const Snapshot& snapshot, const RoundScene& round, const Style& style) {
    const Moment& moment = round.moment;
    switch (moment.stage) {
    case Stage::Permutation: return plain(tr("First row of round\u00a0%1").arg(moment.round));
    case Stage::Rectangle: return plain(tr("Rectangle of round\u00a0%1").arg(moment.round));
    case Stage::Incidence: return math(tr("Incidence matrix $M_{%1}$").arg(moment.round));
    case Stage::Combine:
        return math((round.showsBlocks ? tr("$M_{%1}$, and the product after round\u00a0%1") : tr("After round %1"))
                        .arg(moment.round));
    case Stage::Multiply:
        return snapshot.verified && !style.concealed ? math("$P_{a,b}$·$P_{c,d}^{T}$ = $I$")
                                                     : gramPanel(snapshot, style).title;
    default: return closingPanels(snapshot, moment.stage, style).back().title;
    }
}

RoundMaps drawClosingStep(Scene& scene, const Snapshot& snapshot, const Moment& moment, QRectF area,
                          const Style& style) {
    if (style.isBrief)
        return drawClosingInBrief(scene, snapshot, moment, area, style);
    drawHeading(scene, headingOf(snapshot, moment, style.concealed), area, style);
    const Font font = style.font.scaled(1.1);
    const bool hidesWords = style.concealed && moment.stage != Stage::Values;
    const Text words = hidesWords ? Text() : math(wordsOf(snapshot, moment, style.notation).join('\n'));
    const double height =
        1.35 * font.size * std::max(3.0, static_cast<double>(wrapped(words, font, area.width()).size()));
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
