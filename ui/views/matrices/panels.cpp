#include "panels.h"

#include "ui/model/strings.h"

#include <cassert>

namespace qbqo {
namespace {

QString pairName(const Element& zero, const Element& one, Prime p, const QString& letters) {
    const QString numbers = qs(integerText(zero, p) + "," + integerText(one, p));
    constexpr int mostCharacters = 9;
    return numbers.size() <= mostCharacters ? numbers : letters;
}

Panel valuePanel(const Snapshot& snapshot, const Style& style, bool inverse) {
    const Values& values = snapshot.values;
    const std::array elements = inverse ? std::array{values.c, values.d} : std::array{values.a, values.b};
    Panel panel{.n = snapshot.size(), .picture = snapshot.construction->picture, .transposed = inverse};
    const int firstIndex = inverse ? 2 : 0; // Among a, b, c and d.
    for (int value = 0; value < 2; ++value) {
        const int index = firstIndex + value;
        panel.colours[value] = style.palette[index];
        panel.values[value] = math(elementMarkup(elements[value], snapshot.recipe.field, style.notation));
        panel.letters[value] = math(QString("$%1$").arg(QChar('a' + index)));
        const bool isHidden = inverse && (style.concealed || style.withholds);
        const Text shown = isHidden ? plain("?") : panel.values[value];
        panel.keys[value] = panel.letters[value] + plain(" = ") + shown;
        if (isHidden)
            panel.values[value] = panel.letters[value];
    }
    return panel;
}

QString productName(int round) {
    if (round == 0)
        return productMarkup(round) + " = $I$";
    return productMarkup(round);
}

/// Large matrices keep no bits of earlier rounds, so an excerpt of such a panel is cut afresh.
void addCut(Panel& panel, const Snapshot& snapshot, int skipped, int rounds) {
    panel.cut = [built = snapshot.construction, skipped, rounds](Cell corner, int size) {
        return std::make_shared<const Picture>(
            std::make_shared<const BitMatrix>(cutFromRounds(*built, skipped, rounds, corner, size)));
    };
}

void ringWitness(Scene& scene, Cell witness, const CellMap& map, const Style& style) {
    const QRectF rect = map.rectOf(witness);
    if (rect.isEmpty())
        return;
    const double radius = std::max(0.4 * map.cellSide(), style.font.size / 2);
    scene.items.emplace_back(Discs{{rect.center()}, radius, style.ink.alarm, 2 * style.hairline()});
    scene.addToKey({Mark::Rings, math(tr("in $P$·$P^{T}$, one of the wrong entries")), style.ink.alarm});
}

void strokeDiagonal(Scene& scene, const CellMap& map, const Style& style) {
    const double from = std::max(map.window.left(), map.window.top());
    const double length = std::min(map.window.right(), map.window.bottom()) - from;
    if (length <= 0)
        return;
    const QRectF square = map.rectOf(QRectF(from, from, length, length));
    scene.line(square.topLeft(), square.bottomRight(), style.ink.one, std::max(map.cellSide(), 1.5 * style.hairline()));
}

void crossWrongEntries(Scene& scene, const BitMatrix& wrong, const QRect& visible, const CellMap& map,
                       const Style& style) {
    const double width = std::max(style.hairline(), map.cellSide() / 14);
    for (int row = visible.top(); row <= visible.bottom(); ++row) {
        for (int column = visible.left(); column <= visible.right(); ++column) {
            if (wrong.at(row, column))
                scene.cross(map.rectOf(Cell{row, column}), inkOn(style.ink.alarm), width);
        }
    }
}

/// The entries of the diagonal that are right, each with its 1 where that can be read.
void fillDiagonal(Scene& scene, const Orthogonality& check, const QRect& visible, const CellMap& map,
                  const Style& style) {
    const double side = map.cellSide();
    const Font font{style.font.family, std::min(0.6 * side, 2 * style.font.size)};
    Boxes diagonal{{}, style.ink.one};
    Label ones{plain(1), {}, font, inkOn(style.ink.one), Align::Centre};
    for (int row = visible.top(); row <= visible.bottom(); ++row) {
        const bool right = check.wrongEntries ? !check.wrongEntries->at(row, row) : check.holds();
        if (!right || !visible.contains(row, row))
            continue;
        const QRectF rect = map.rectOf(Cell{row, row});
        diagonal.rects << rect;
        if (std::min(rect.width(), rect.height()) > 0.9 * side)
            ones.anchors << rect.center();
    }
    scene.items.emplace_back(diagonal);
    const bool legible = side >= 0.9 * style.font.size && 0.6 * side >= style.leastText;
    if (legible)
        scene.items.emplace_back(ones);
}

} // namespace

Panel bitsPanel(const QString& title, std::shared_ptr<const Picture> picture, const Style& style) {
    const int n = picture->size();
    return {math(title), n, std::move(picture), false, {style.ink.zero, style.ink.one}, {plain(0), plain(1)}};
}

Panel binaryPanel(const Snapshot& snapshot, const Style& style) {
    Panel panel = bitsPanel("$P$", snapshot.construction->picture, style);
    panel.keys = panel.values;
    return panel;
}

Panel forwardPanel(const Snapshot& snapshot, const Style& style) {
    Panel panel = valuePanel(snapshot, style, false);
    panel.title = math(
        QString("$P_{%1}$").arg(pairName(snapshot.values.a, snapshot.values.b, snapshot.recipe.blueprint.p, "a,b")));
    return panel;
}

Panel inversePanel(const Snapshot& snapshot, const Style& style) {
    const Values& values = snapshot.values;
    const Prime p = snapshot.recipe.blueprint.p;
    Panel panel = valuePanel(snapshot, style, true);
    const QString inverse = QString("$P_{%1}^{−1}$").arg(pairName(values.a, values.b, p, "a,b"));
    if (!snapshot.verified)
        panel.title = math(tr("$P_{c,d}^{T}$, not the inverse"));
    else if (style.concealed)
        panel.title = math(inverse);
    else if (style.withholds)
        panel.title = math(inverse + " = $P_{c,d}^{T}$");
    else
        panel.title = math(inverse + QString(" = $P_{%1}^{T}$").arg(pairName(values.c, values.d, p, "c,d")));
    return panel;
}

std::vector<Panel> plainPanels(const Snapshot& snapshot, const Style& style) {
    Panel matrix = binaryPanel(snapshot, style);
    if (!snapshot.binaryInverse) {
        matrix.title = math("$P$, ") + plain(describeRank(*snapshot.construction));
        return {matrix};
    }
    Panel inverse = matrix;
    inverse.title = math(tr("$P^{−1}$ over GF(2)"));
    inverse.picture = snapshot.binaryInverse;
    inverse.transposed = true;
    return {matrix, inverse};
}

Panel productPanel(const QString& title, const Snapshot& snapshot, int round, const Style& style) {
    assert(snapshot.history);
    Panel panel = bitsPanel(title, snapshot.history->at(round).product, style);
    panel.spansDecades = true;
    addCut(panel, snapshot, 0, round);
    return panel;
}

std::vector<Panel> roundPanels(const Snapshot& snapshot, int round, const Style& style) {
    assert(snapshot.history && round >= 1);
    std::vector panels{productPanel(tr("Before: %1").arg(productName(round - 1)), snapshot, round - 1, style),
                       bitsPanel(tr("Incidence: $M_{%1}$").arg(round), snapshot.history->at(round).incidence, style),
                       productPanel(tr("After: %1").arg(productName(round)), snapshot, round, style)};
    addCut(panels[1], snapshot, round - 1, 1);
    panels[1].sign = plain("×");
    panels[2].sign = plain("=");
    return panels;
}

Panel gramPanel(const Snapshot& snapshot, const Style& style) {
    if (style.concealed)
        return {math("$P$·$P^{T}$"), snapshot.size(), nullptr, false, {style.ink.wash, style.ink.alarm}};
    const Text title = math(snapshot.verified ? "$P$·$P^{T}$ = $I$" : "$P$·$P^{T}$ ≠ $I$");
    Panel panel{title, snapshot.size(), snapshot.wrongEntries, false, {style.ink.zero, style.ink.alarm}};
    panel.inWords = [](Cell cell, bool isWrong) {
        if (isWrong)
            return plain(tr("wrong"));
        return plain(cell.row == cell.column ? 1 : 0);
    };
    if (!snapshot.verified) {
        const QString others = snapshot.construction->orthogonality.exact ? tr("right") : tr("not checked");
        panel.keys = {plain(others), plain(tr("× wrong"))};
    }
    return panel;
}

void drawGramMarks(Scene& scene, const Snapshot& snapshot, const CellMap& map, const Style& style) {
    if (style.concealed) {
        veil(scene, map.rect, style);
        return;
    }
    const Orthogonality& check = snapshot.construction->orthogonality;
    const bool fine = map.cellSide() < 3 * style.hairline();
    if (check.witness && (fine || !check.exact))
        ringWitness(scene, *check.witness, map, style);
    if (fine) {
        if (check.holds())
            strokeDiagonal(scene, map, style);
        return;
    }
    const QRect visible = map.window.toAlignedRect() & QRect(0, 0, snapshot.size(), snapshot.size());
    if (check.wrongEntries && map.cellSide() >= 0.6 * style.font.size)
        crossWrongEntries(scene, *check.wrongEntries, visible, map, style);
    fillDiagonal(scene, check, visible, map, style);
}

void drawFlips(Scene& scene, const Snapshot& snapshot, const CellMap& map, const Style& style) {
    for (const Cell& cell : snapshot.recipe.blueprint.flips) {
        const QRectF rect = map.rectOf(cell);
        if (rect.isEmpty())
            continue;
        const double radius = std::max(0.4 * rect.width(), 0.4 * style.font.size);
        scene.items.emplace_back(Discs{{rect.center()}, radius, style.ink.paper, 5 * style.hairline()});
        scene.items.emplace_back(Discs{{rect.center()}, radius, style.ink.alarm, 3 * style.hairline()});
        scene.addToKey({Mark::Rings, plain(tr("flipped cell")), style.ink.alarm});
    }
}

Text gramVerdict(const Snapshot& snapshot) {
    const Orthogonality& check = snapshot.construction->orthogonality;
    if (snapshot.isPlainBinary())
        return plain(tr("This matrix is not orthogonal: %1 entries of the product differ from the identity's.")
                         .arg(check.wrongCount));
    if (!snapshot.verified && check.exact)
        return plain(tr("Wrong entries: %1. ").arg(check.wrongCount) + explainFailure(snapshot));
    if (!snapshot.verified)
        return plain(tr("The randomized check found the ringed entry wrong. ") + explainFailure(snapshot));
    if (snapshot.recipe.blueprint.p != 2)
        return math(tr("The ones in each row of $P$ number 1 modulo %1, and any two rows share a multiple of %1, so "
                       "$P$·$P^{T}$ = $I$ over GF(%1).")
                        .arg(snapshot.recipe.blueprint.p));
    return math(tr(
        "Each row of $P$ holds an odd number of ones, and any two rows share an even number, so $P$·$P^{T}$ = $I$."));
}

std::vector<int> linesWeighing(const Weights& weights, const WeightRange& range) {
    const std::vector<int>& all = range.columns ? weights.columns : weights.rows;
    std::vector<int> lines;
    for (int line = 0; line < std::ssize(all); ++line) {
        if (all[line] >= range.least && all[line] <= range.most)
            lines.push_back(line);
    }
    return lines;
}

void tintLines(Scene& scene, const std::vector<int>& lines, bool upright, const CellMap& map, const Style& style) {
    const double reach = style.font.size / 3;
    const double least = std::max(style.pixel, style.dot);
    Boxes tints{{}, style.ink.selected};
    Boxes ticks = tints;
    tints.colour.setAlphaF(0.55F);
    for (const int line : lines) {
        QRectF rect = upright ? map.columnRect(line) : map.rowRect(line);
        if (rect.isEmpty())
            continue;
        rect = style.snapped(QRectF(rect.topLeft(), rect.size().expandedTo({least, least})));
        if (!tints.rects.isEmpty() && tints.rects.back().intersects(rect.adjusted(1e-6, 1e-6, 0, 0)))
            continue;
        tints.rects << rect;
        if (upright)
            ticks.rects << QRectF(rect.left(), rect.bottom() + reach / 2, rect.width(), reach);
        else
            ticks.rects << QRectF(rect.right() + reach / 2, rect.top(), reach, rect.height());
    }
    scene.items.emplace_back(tints);
    scene.items.emplace_back(ticks);
}

void drawMarks(Scene& scene, const Weights& weights, const WeightRange& range, const CellMap& map, bool transposed,
               const Style& style) {
    tintLines(scene, linesWeighing(weights, range), range.columns != transposed, map, style);
    QString weighing = QString::number(range.least);
    if (range.most != range.least)
        weighing = tr("%1 to %2").arg(range.least).arg(range.most);
    const QString name = range.columns ? tr("columns of $P$ with weight %1") : tr("rows of $P$ with weight %1");
    scene.addToKey({Mark::Bars, math(name.arg(weighing)), style.ink.selected});
}

} // namespace qbqo
