#include "staging.h"

#include "rectangle_strip.h"
#include "round_layout.h"
#include "round_words.h"
#include "ui/model/strings.h"
#include "ui/scene/chart_drawing.h"
#include "ui/scene/heading.h"

#include <cassert>

namespace qbqo {
namespace {

/// A low window has no room for it. A figure then has the keys in its footer.
bool hasKeyLine(const Staging& staging) {
    const Style& style = staging.style;
    return style.parts.legend && !style.sharesKey && staging.area.height() >= leastEmsWithKeyLine * style.font.size;
}

/// The first of the forms that fits, or else the last.
void drawFittingLine(Scene& scene, const std::vector<Text>& forms, QRectF& area, double heightEms, const Font& font,
                     const QColor& colour, const Style& style) {
    const double height = heightEms * style.font.size;
    area.setBottom(area.bottom() - height);
    if (forms.empty())
        return;
    const auto fitting = std::find_if(forms.begin(), forms.end() - 1,
                                      [&](const Text& text) { return widthOf(text, font) <= area.width(); });
    scene.write(*fitting, {area.center().x(), area.bottom() + 0.6 * height}, font, colour, Align::Centre, area.width());
}

bool paintsBlocks(const Staging& staging) {
    return staging.state.showsBlocks && staging.moment().stage != Stage::Permutation && !staging.style.concealed;
}

QString pieceName(RoundPanel which, int round) {
    if (which == IncidencePanel)
        return QString("incidence %1").arg(round);
    return productPiece(which == BeforePanel ? round - 1 : round);
}

} // namespace

Rectangle Staging::rectangle() const {
    const Construction& built = *snapshot.construction;
    assert(moment().round >= 1 && moment().round <= std::ssize(built.firstRows));
    return {built.shape, built.firstRows[moment().round - 1]};
}

Text Staging::titleOr(int index, const Text& own) const {
    return index < std::ssize(titles) ? titles[index] : own;
}

QString productPiece(int round) {
    return QString("product %1").arg(round);
}

Tableau framedTableau(const Staging& staging, const std::vector<Text>& instances, QRectF& area) {
    const Style& style = staging.style;
    Tableau tableau;
    if (!staging.moment().isClosing())
        tableau.maps.panels.resize(AfterPanel + 1);
    if (style.isBrief)
        return tableau;
    drawHeading(tableau.banner, staging.titleOr(0, headingOf(staging.snapshot, staging.moment(), style.concealed)),
                area, style);
    if (hasKeyLine(staging))
        area.setBottom(area.bottom() - keyLineEms * style.font.size);

    // The foot is set from the bottom up, and read from the top down.
    Scene rule;
    if (style.parts.notes) {
        const std::vector<Text> rules = generalRulesOf(staging.snapshot, staging.moment().stage);
        drawFittingLine(rule, style.concealed ? std::vector<Text>() : rules, area, ruleLineEms, style.font.scaled(0.95),
                        style.ink.faint, style);
    }
    if (!staging.moment().isClosing())
        drawFittingLine(tableau.words, instances, area, instanceLineEms, style.font.scaled(1.2), style.ink.text, style);
    tableau.words.append(std::move(rule));
    return tableau;
}

void drawKeyLine(Tableau& tableau, const Staging& staging) {
    if (!hasKeyLine(staging) || staging.style.isBrief)
        return;
    const QRectF& area = staging.area;
    const double top = area.bottom() - 0.9 * keyLineEms * staging.style.font.size;
    Scene line; // Its words say nothing to someone who cannot see the colours.
    drawLegend(line, std::exchange(tableau.words.key, {}), {area.left(), top, area.width(), 0}, staging.style);
    line.description = {};
    tableau.banner.append(std::move(line));
}

void addRoundPieces(Tableau& tableau, const Staging& staging, const std::vector<RoundPanel>& which, const QRectF& area,
                    bool isSmall, double roomBetween) {
    constexpr double leastTitledEms = 8; // A smaller one has room only for its symbol.
    const int round = staging.moment().round;
    const std::vector<Panel> all = roundPanels(staging.snapshot, round, staging.style);
    std::vector<Panel> panels;
    for (const RoundPanel index : which) {
        Panel& panel = panels.emplace_back(all[index]);
        if (isSmall && std::min(area.width(), area.height()) < leastTitledEms * staging.style.font.size)
            panel.title = math(index == IncidencePanel ? QString("$M_{%1}$").arg(round) : productMarkup(round - 1));
        panel.title = staging.titleOr(1 + index, panel.title);
        panel.sign = {};
    }
    Style style = staging.style;
    if (isSmall) {
        style.font = style.font.scaled(0.85);
        style.parts.indices = false;
        style.parts.legend = false;
    }
    const PanelOptions options{.columns = style.isBrief ? 0 : static_cast<int>(panels.size()),
                               .roomBetween = roomBetween,
                               .leavesCellsOut = true};
    const std::vector<CellMap> maps = drawPanels(tableau.words, panels, area, style, options).maps;
    for (std::size_t i = 0; i < panels.size(); ++i) {
        tableau.pieces.push_back({pieceName(which[i], round), panels[i], maps[i], style});
        tableau.maps.panels[which[i]] = maps[i];
    }
}

void addRectangle(Tableau& tableau, const Staging& staging, const QRectF& area, double named) {
    const Moment& moment = staging.moment();
    const Style& style = staging.style;
    Strip strip = rectangleStrip(staging.rectangle(), moment.round, style);
    strip.focus = moment.column;
    strip.cell = [plainCell = strip.cell, showsBlocks = staging.state.showsBlocks, isPainted = paintsBlocks(staging),
                  shape = staging.shape(), selected = moment.column, named, ink = style.ink](int row, int column) {
        TileFace cell = plainCell(row, column);
        if (!cell.fill.isValid())
            return cell;
        if (showsBlocks) // The blocks' colours take the place of all other tints.
            cell.fill = isPainted ? blockColour(shape, column, selected, ink).value_or(ink.wash) : ink.wash;
        else if (column == selected && named > 0)
            cell.fill = blend(cell.fill, ink.source, named);
        return cell;
    };
    if (moment.stage >= Stage::Incidence)
        strip.title = strip.title + math(tr(", with $C_{%1}$").arg(moment.column));
    else
        strip.largestTextEms = largeStripTextEms;
    const StripMap map = placeStrip(strip, area, style);
    tableau.strip = {moment.round, strip, map};
    tableau.maps.rectangle = map;
}

void addContext(Tableau& tableau, const Staging& staging, const QRectF& area) {
    if (staging.style.withholds && staging.moment().round == 1) { // No product has been spoken of yet.
        constexpr double widestWordsEms = 34;
        const double spare = std::max(0.0, area.width() - widestWordsEms * staging.style.font.size);
        drawExplanation(tableau.words, staging, area.adjusted(spare / 2, 0, -spare / 2, 0));
        return;
    }
    const ContextLayout layout = layOutContext(area, staging.style);
    addRoundPieces(tableau, staging, {BeforePanel}, layout.product, true);
    drawExplanation(tableau.words, staging, layout.words);
}

void drawExplanation(Scene& scene, const Staging& staging, const QRectF& area) {
    const Style& style = staging.style;
    Text words =
        explanationOf(staging.snapshot, {staging.moment().round, staging.moment().stage, staging.sweep.selected});
    if (paintsBlocks(staging) && staging.moment().stage != Stage::Combine)
        words = explanationOfBlocks(staging.shape(), colouredBlocks(style.ink));
    for (const double scale : {1.1, 1.0, 0.85}) {
        const Font font = style.font.scaled(scale);
        const double spare = area.height() - paragraphHeight(words, area.width(), font);
        if (spare >= 0) {
            scene.paragraph(words, area.translated(0, spare / 2), font, style.ink.text);
            return;
        }
    }
    scene.describe(words);
}

} // namespace qbqo
