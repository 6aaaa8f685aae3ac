#include "lineage_scene.h"

#include "round_words.h"
#include "ui/model/markup.h"
#include "ui/model/strings.h"
#include "ui/scene/heading.h"
#include "ui/scene/panel_layout.h"

//   P = D²   0 [1] 2  3  4  5     1 column
//               ╱ │   ╲
//       D¹  [0] 1 [2] 3 [4] 5     3 columns
//            │╲  ╱│╲   ╱│
//   D⁰ = I  [0] ×  ×  [3] 4 [5]   3 unit vectors

namespace qbqo {
namespace {

constexpr double labelEms = 5.2;
constexpr double countEms = 8.5;
constexpr double leastLevelEms = 1.7;
constexpr double closingWordsEms = 5.4;
constexpr int roundsLeftOut = -1;

/// From the top down: all rounds, or else the last few and the first few.
std::vector<int> shownRounds(int rounds, int most) {
    std::vector<int> shown;
    for (int round = rounds; round >= 0; --round)
        shown.push_back(round);
    if (std::ssize(shown) > most) {
        shown.erase(shown.begin() + most / 2, shown.end() - (most - 1) / 2);
        shown.insert(shown.begin() + most / 2, roundsLeftOut);
    }
    return shown;
}

bool showsTiles(double width, int n, const Style& style) {
    return width / n >= 0.7 * style.font.size;
}

struct Levels {
    const Snapshot& snapshot;
    std::vector<std::vector<int>> lineage;
    StripMap top;
    double pitch = 0;
    const Style& style;

    Tile tileAt(int level, int column) const {
        Tile tile = top.tileAt(0, column);
        tile.rect.translate(0, level * pitch);
        return tile;
    }

    Rectangle rectangleOf(int round) const {
        return {snapshot.construction->shape, snapshot.construction->firstRows[round - 1]};
    }

    /// Few enough that they can be told apart.
    bool showsLinksOf(int round) const {
        constexpr qint64 mostLinks = 128;
        constexpr double leastGapEms = 1.2;
        return std::ssize(lineage[round]) * snapshot.construction->shape.k <= mostLinks &&
               pitch - top.rowHeight >= leastGapEms * style.font.size;
    }

    bool holds(int round, int column) const { return std::ranges::binary_search(lineage[round], column); }
};

/// From each column of a round down to its sources. Those to a source that cancels are fainter, and lie behind.
void drawLinks(Scene& scene, const Levels& levels, int level, int round) {
    const Style& style = levels.style;
    for (const bool survives : {false, true}) {
        const QColor colour = survives ? style.ink.source : style.ink.rule;
        for (const int column : levels.lineage[round]) {
            const QRectF from = levels.tileAt(level, column).rect;
            for (const int member : levels.rectangleOf(round).members(column)) {
                const QRectF to = levels.tileAt(level + 1, member).rect;
                if (levels.holds(round - 1, member) == survives)
                    scene.line({from.center().x(), from.bottom()}, {to.center().x(), to.top()}, colour,
                               std::max(style.hairline(), style.font.size / 10));
            }
        }
    }
}

/// The columns of a round that the next one names, but an even number of times.
std::vector<bool> cancelledIn(const Levels& levels, int round) {
    std::vector<bool> cancelled(levels.snapshot.size());
    if (round == levels.snapshot.rounds())
        return cancelled;
    for (const int column : levels.lineage[round + 1]) {
        for (const int member : levels.rectangleOf(round + 1).members(column))
            cancelled[member] = !levels.holds(round, member);
    }
    return cancelled;
}

void drawLevelAsTiles(Scene& scene, const Levels& levels, int level, int round, const QColor& colour) {
    const Ink& ink = levels.style.ink;
    const std::vector<bool> cancelled = cancelledIn(levels, round);
    for (int column = 0; column < levels.snapshot.size(); ++column) {
        TileFace face{{}, ink.wash};
        if (levels.holds(round, column))
            face = {plain(column), colour};
        else if (cancelled[column])
            face = {plain(column), ink.wash, true};
        else if (level == 0)
            face.text = plain(column);
        drawTile(scene, face, levels.tileAt(level, column), levels.style);
    }
}

/// Where columns are too narrow to draw, each stroke stands for several, and is as dark as their share.
void drawLevelAsStrokes(Scene& scene, const Levels& levels, int level, int round, const QColor& colour) {
    constexpr double leastShade = 0.35; // So that a lone column shows.
    const Style& style = levels.style;
    const QRectF band = style.snapped(levels.top.rect.translated(0, level * levels.pitch));
    const int n = levels.snapshot.size();
    const int strokes = std::clamp(static_cast<int>(band.width() / (2 * style.hairline())), 1, std::min(n, 512));
    std::vector<int> counts(strokes);
    for (const int column : levels.lineage[round])
        ++counts[qint64{column} * strokes / n];
    scene.fill(band, style.ink.wash);
    const double width = band.width() / strokes;
    for (int stroke = 0; stroke < strokes; ++stroke) {
        const double share = std::min(1.0, 1.0 * counts[stroke] * strokes / n);
        const bool isSparse = std::ssize(levels.lineage[round]) < strokes;
        if (counts[stroke] > 0)
            scene.fill(style.snapped({band.left() + stroke * width, band.top(), width, band.height()}),
                       blend(style.ink.wash, colour, isSparse ? 1 : std::max(leastShade, share)));
    }
}

void drawLevel(Scene& scene, const Levels& levels, int level, int round) {
    const Style& style = levels.style;
    const double em = style.font.size;
    const QRectF band = levels.top.rect.translated(0, level * levels.pitch);
    if (round == roundsLeftOut) {
        scene.label(plain("…"), band.center(), style.font, style.ink.faint, Align::Centre);
        return;
    }
    const QColor colour = level == 0 ? style.ink.selected : style.ink.source;
    if (showsTiles(band.width(), levels.snapshot.size(), style))
        drawLevelAsTiles(scene, levels, level, round, colour);
    else
        drawLevelAsStrokes(scene, levels, level, round, colour);
    const QString name = productMarkup(round) + (round == 0 ? " = $I$" : "");
    scene.label(math(name), {band.left() - em / 2, band.center().y()}, style.font, style.ink.text, Align::Right);
    const std::vector<int>& columns = levels.lineage[round];
    const QString count = columns.size() == 1 ? tr("1 column") : tr("%1 columns").arg(columns.size());
    scene.label(plain(count), {band.right() + em / 2, band.center().y()}, style.font, style.ink.faint, Align::Left,
                (countEms - 0.5) * em);
    scene.describe(math(tr("%1 of %2: %3").arg(count, productMarkup(round), numbersOf(columns, 16))));
}

Text conclusionOf(const Snapshot& snapshot, int column, const std::vector<int>& units, bool showsCrosses) {
    QString words =
        tr("The coloured columns of each line add up to column %1 of $P$. Those of $I$ are unit vectors, so "
           "its ones lie in the rows {%2}.")
            .arg(column)
            .arg(numbersOf(units, 12));
    if (showsCrosses && snapshot.rounds() > 1)
        words += tr(" A column that is named an even number of times cancels, and is struck out.");
    if (snapshot.recipe.blueprint.isAltered())
        words += tr(" All this is before any cell is flipped.");
    return math(words);
}

} // namespace

StripMap drawLineage(Scene& scene, const Snapshot& snapshot, int column, QRectF area, const Style& style) {
    const double em = style.font.size;
    const int n = snapshot.size();
    drawHeading(scene, math(tr("Column %1 of $P$, followed back through the rounds").arg(column)), area, style);
    if (style.concealed) {
        veil(scene, area, style);
        return {};
    }
    Levels levels{.snapshot = snapshot, .lineage = lineageOf(*snapshot.construction, column), .style = style};
    const double width = std::clamp(area.width() - (labelEms + countEms) * em, em, 4.5 * em * n);
    if (style.parts.notes) {
        area.setBottom(area.bottom() - closingWordsEms * em);
        const Text words = conclusionOf(snapshot, column, levels.lineage.front(), showsTiles(width, n, style));
        scene.describe(words);
        scene.linesWithin(words, {area.left(), area.bottom(), area.width(), closingWordsEms * em}, style.font,
                          style.ink.text);
    }
    const std::vector<int> rounds =
        shownRounds(snapshot.rounds(), std::max(3, static_cast<int>(area.height() / (leastLevelEms * em))));
    const auto count = static_cast<int>(rounds.size());
    const double height = std::min(std::clamp(0.35 * area.height() / count, 1.3 * em, 2.6 * em), area.height() / count);
    const double left = area.center().x() - (width + (countEms - labelEms) * em) / 2;
    const double widest = widthOf(plain(n - 1), {style.font.family, 1});
    const double textSize = std::min(0.65 * height, 0.8 * width / n / widest);
    levels.top = {.rect = {left, area.top(), width, height},
                  .count = 1.0 * n,
                  .rowHeight = height,
                  .textSize = textSize >= std::max(0.65 * em, style.leastText) ? textSize : 0};
    levels.pitch = (area.height() - height) / std::max(1, count - 1);
    scene.addToKey({Mark::Bars, plain(tr("selected column")), style.ink.selected});
    scene.addToKey({Mark::Bars, plain(tr("what it is made from")), style.ink.source});
    for (int level = 0; level < count; ++level) {
        const int round = rounds[level];
        if (round > 0 && rounds[level + 1] == round - 1 && levels.showsLinksOf(round))
            drawLinks(scene, levels, level, round);
        drawLevel(scene, levels, level, round);
    }
    return levels.top;
}

double lineageHeight(int rounds, const Style& style) {
    constexpr double levelEms = 4.5;
    constexpr double mostEms = 45;
    return (headingEms + closingWordsEms + std::min(mostEms, levelEms * (rounds + 0.5))) * style.font.size;
}

} // namespace qbqo
