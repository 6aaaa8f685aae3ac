// Why a product of orthogonal matrices is orthogonal:
//
//     ┌─ D·M ─┐   ┌ (D·M)ᵀ ┐
//     D   ×   M × Mᵀ   ×   Dᵀ
//             └─┬─┘
//     =    D  × I ×  Dᵀ    =    I

#include "core/construction/cut.h"
#include "reasons.h"
#include "ui/model/strings.h"
#include "ui/scene/heading.h"

namespace qbqo {
namespace {

std::shared_ptr<const Picture> pictureOfRounds(const Construction& built, int skipped, int rounds) {
    return std::make_shared<const Picture>(
        std::make_shared<const BitMatrix>(cutFromRounds(built, skipped, rounds, {}, built.shape.n)));
}

Panel factorPanel(const QString& title, const std::shared_ptr<const Picture>& picture, bool transposed,
                  const QString& sign, const Style& style) {
    Panel panel = bitsPanel(title, picture, style);
    panel.transposed = transposed;
    panel.sign = plain(sign);
    return panel;
}

Panel inSourceColour(Panel panel, const Style& style) {
    panel.colours[1] = style.ink.source;
    return panel;
}

void nameProduct(Scene& scene, const QString& name, const CellMap& from, const CellMap& to, const Style& style) {
    const double em = style.font.size;
    const double y = from.rect.top() - 1.9 * em;
    drawBracket(scene, from.rect.left(), to.rect.right(), y, em / 2, style.ink.faint, style);
    scene.write(math(name), {(from.rect.left() + to.rect.right()) / 2, y - 0.8 * em}, style.font.scaled(1.1),
                style.ink.text, Align::Centre);
}

} // namespace

void drawProductReason(Scene& scene, const Snapshot& snapshot, QRectF area, const Style& style) {
    constexpr double namesEms = 1.9;
    constexpr double funnelEms = 1.5;
    const double em = style.font.size;
    const Construction& built = *snapshot.construction;
    const int round = snapshot.rounds();
    drawHeading(scene,
                math(tr("Round %1 multiplies $D$ = %2 by $M$ = $M_{%1}$").arg(round).arg(productMarkup(round - 1))),
                area, style);
    const auto before = pictureOfRounds(built, 0, round - 1);
    const auto incidence = pictureOfRounds(built, round - 1, 1);
    const auto identity = pictureOfRounds(built, 0, 0);

    Style bare = style;
    bare.parts.indices = false;
    const double height = (area.height() - (namesEms + funnelEms) * em) / 2;
    const QRectF upper(area.left(), area.top() + namesEms * em, area.width(), height);
    const std::vector factors{factorPanel("$D$", before, false, {}, style),
                              inSourceColour(factorPanel("$M$", incidence, false, "×", style), style),
                              inSourceColour(factorPanel("$M^{T}$", incidence, true, "×", style), style),
                              factorPanel("$D^{T}$", before, true, "×", style)};
    const std::vector<CellMap> above = drawPanels(scene, factors, upper, bare, {.columns = 4}).maps;
    nameProduct(scene, "$D$·$M$", above[0], above[1], style);
    nameProduct(scene, "($D$·$M$)^{T}", above[2], above[3], style);

    const QRectF lower = upper.translated(0, height + funnelEms * em);
    if (style.concealed) {
        veil(scene, lower, style);
        return;
    }
    const std::vector rest{factorPanel("$D$", before, false, {}, style),
                           inSourceColour(factorPanel("$M$·$M^{T}$ = $I$", identity, false, "×", style), style),
                           factorPanel("$D^{T}$", before, true, "×", style),
                           factorPanel("$D$·$D^{T}$ = $I$", identity, false, "=", style)};
    const std::vector<CellMap> below = drawPanels(scene, rest, lower, bare, {.columns = 4}).maps;
    const double y = above[1].rect.bottom() + 0.7 * em;
    const double middle = below[1].rect.center().x();
    drawBracket(scene, above[1].rect.left(), above[2].rect.right(), y, -0.4 * em, style.ink.source, style);
    scene.line({middle, y}, {middle, below[1].rect.top() - 1.8 * em}, style.ink.source, em / 9);

    // A description holds its pictures weakly, and these belong to no snapshot.
    for (DescribedTable& table : scene.description.tables)
        table.cell = [cell = table.cell, before, incidence, identity](Cell at) { return cell(at); };
}

} // namespace qbqo
