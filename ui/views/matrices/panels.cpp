#include "panels.h"

#include "ui/compare/facts.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

QString pairName(const Element& zero, const Element& one, Prime p, const QString& letters) {
    const QString numbers = qs(integerText(zero, p) + "," + integerText(one, p));
    return numbers.size() <= 9 ? numbers : letters;
}

Panel valuePanel(const Snapshot& snapshot, const Style& style, bool inverse) {
    const Values& values = snapshot.values;
    const std::array elements = inverse ? std::array{values.c, values.d} : std::array{values.a, values.b};
    Panel panel{.n = snapshot.size(), .picture = snapshot.construction->picture, .transposed = inverse};
    for (int value = 0; value < 2; ++value) {
        const int index = (inverse ? 2 : 0) + value;
        panel.colours[value] = style.palette[index];
        panel.values[value] = math(elementMarkup(elements[value], snapshot.recipe.field, style.notation));
        panel.letters[value] = math(QString("$%1$").arg(QChar('a' + index)));
        if (inverse && style.concealed)
            panel.values[value] = panel.letters[value];
        panel.keys[value] =
            panel.letters[value] + plain(" = ") + (inverse && style.concealed ? plain("?") : panel.values[value]);
    }
    return panel;
}

QString productName(int round) {
    return productMarkup(round) + (round == 0 ? " = $I$" : "");
}

} // namespace

Text describeRecipe(const Snapshot& snapshot, int seeds) {
    if (snapshot.isPlainBinary()) // Its field plays no part.
        return factLineOf(factsOf(snapshot.recipe).mid(0, 2));
    return factLineOf(factsOf(snapshot.recipe, seeds));
}

Text factLineOf(QStringList facts) {
    for (QString& fact : facts)
        fact.replace(' ', QChar::Nbsp);
    return math(facts.join(", "));
}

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
    Panel panel = bitsPanel(title, snapshot.history->at(round).product, style);
    panel.spansDecades = true;
    panel.cut = [built = snapshot.construction, round](Cell corner, int size) {
        return cutFromRounds(*built, 0, round, corner, size);
    };
    return panel;
}

std::vector<Panel> roundPanels(const Snapshot& snapshot, int round, const Style& style) {
    std::vector panels{productPanel(tr("Before: %1").arg(productName(round - 1)), snapshot, round - 1, style),
                       bitsPanel(tr("Incidence: $M_{%1}$").arg(round), snapshot.history->at(round).incidence, style),
                       productPanel(tr("After: %1").arg(productName(round)), snapshot, round, style)};
    panels[1].cut = [built = snapshot.construction, round](Cell corner, int size) {
        return cutFromRounds(*built, round - 1, 1, corner, size);
    };
    panels[1].sign = plain("×");
    panels[2].sign = plain("=");
    return panels;
}

Panel gramPanel(const Snapshot& snapshot, const Style& style) {
    if (style.concealed)
        return {math("$P$·$P^{T}$"), snapshot.size(), nullptr, false, {style.ink.wash, style.ink.alarm}};
    Panel panel{math(snapshot.verified ? "$P$·$P^{T}$ = $I$" : "$P$·$P^{T}$ ≠ $I$"),
                snapshot.size(),
                snapshot.wrongEntries,
                false,
                {style.ink.zero, style.ink.alarm}};
    panel.inWords = [](Cell cell, bool isWrong) {
        return isWrong ? plain(tr("wrong")) : plain(cell.row == cell.column ? 1 : 0);
    };
    if (!snapshot.verified)
        panel.keys = {plain(snapshot.construction->orthogonality.exact ? tr("right") : tr("not checked")),
                      plain(tr("× wrong"))};
    return panel;
}

void drawGramMarks(Scene& scene, const Snapshot& snapshot, const CellMap& map, const Style& style) {
    if (style.concealed) {
        veil(scene, map.rect, style);
        return;
    }
    const Orthogonality& check = snapshot.construction->orthogonality;
    const double side = map.cellSide();
    const QRect visible = map.window.toAlignedRect() & QRect(0, 0, snapshot.size(), snapshot.size());
    const bool fine = side < 3 * style.hairline();
    if (const QRectF witness = check.witness && (fine || !check.exact) ? map.rectOf(*check.witness) : QRectF();
        !witness.isEmpty()) {
        scene.items.emplace_back(Discs{
            {witness.center()}, std::max(0.4 * side, style.font.size / 2), style.ink.alarm, 2 * style.hairline()});
        scene.addToKey({Mark::Rings, math(tr("in $P$·$P^{T}$, one of the wrong entries")), style.ink.alarm});
    }
    if (fine) {
        const double from = std::max(map.window.left(), map.window.top());
        const double length = std::min(map.window.right(), map.window.bottom()) - from;
        if (const QRectF square = map.rectOf(QRectF(from, from, length, length)); length > 0 && check.holds())
            scene.items.emplace_back(Stroke{QPolygonF({square.topLeft(), square.bottomRight()}), style.ink.one,
                                            std::max(side, 1.5 * style.hairline())});
        return;
    }
    const bool legible = side >= 0.9 * style.font.size && 0.6 * side >= style.leastText;
    Boxes diagonal{{}, style.ink.one};
    Label ones{plain(1),
               {},
               {style.font.family, std::min(0.6 * side, 2 * style.font.size)},
               inkOn(style.ink.one),
               Align::Centre};
    for (int row = visible.top(); row <= visible.bottom(); ++row) {
        const bool right = check.wrongEntries ? !check.wrongEntries->at(row, row) : check.holds();
        if (right && visible.contains(row, row)) {
            diagonal.rects << map.rectOf(Cell{row, row});
            if (std::min(diagonal.rects.back().width(), diagonal.rects.back().height()) > 0.9 * side)
                ones.anchors << diagonal.rects.back().center();
        }
        for (int column = visible.left();
             column <= visible.right() && check.wrongEntries && side >= 0.6 * style.font.size; ++column) {
            if (check.wrongEntries->at(row, column))
                scene.cross(map.rectOf(Cell{row, column}), inkOn(style.ink.alarm),
                            std::max(style.hairline(), side / 14));
        }
    }
    scene.items.emplace_back(diagonal);
    if (legible)
        scene.items.emplace_back(ones);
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
    if (!snapshot.verified)
        return plain((check.exact ? tr("Wrong entries: %1. ").arg(check.wrongCount)
                                  : tr("The randomized check found the ringed entry wrong. ")) +
                     explainFailure(snapshot));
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
        ticks.rects << (upright ? QRectF(rect.left(), rect.bottom() + reach / 2, rect.width(), reach)
                                : QRectF(rect.right() + reach / 2, rect.top(), reach, rect.height()));
    }
    scene.items.emplace_back(tints);
    scene.items.emplace_back(ticks);
}

void drawMarks(Scene& scene, const Weights& weights, const WeightRange& range, const CellMap& map, bool transposed,
               const Style& style) {
    tintLines(scene, linesWeighing(weights, range), range.columns != transposed, map, style);
    const QString weighing =
        range.least == range.most ? QString::number(range.least) : tr("%1 to %2").arg(range.least).arg(range.most);
    scene.addToKey(
        {Mark::Bars,
         math((range.columns ? tr("columns of $P$ with weight %1") : tr("rows of $P$ with weight %1")).arg(weighing)),
         style.ink.selected});
}

} // namespace qbqo
