#include "panels.h"

#include "ui/document/strings.h"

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
        panel.keys[value] = panel.letters[value] + plain(" = ") + panel.values[value];
    }
    return panel;
}

QString productName(int round) {
    return round == 0 ? "$D^{0}$ = $I$" : QString("$D^{%1}$").arg(round);
}

} // namespace

QString elementMarkup(const Element& element, const Field& field, Notation notation, int limit) {
    const QString text = qs(shortened(elementText(element, field, notation), limit));
    return notation == Notation::Terms || notation == Notation::Power ? "$" + text + "$" : text;
}

QString polynomialMarkup(const Field& field, int limit) {
    const QStringList terms = qs(polynomialText(field.modulus())).split('+');
    const qsizetype room = limit / 8;
    return "$" +
           (terms.size() <= room + 1 ? terms : terms.first(room - 2) + QStringList{"…"} + terms.last(2)).join('+') +
           "$";
}

Text describeRecipe(const Snapshot& snapshot) {
    const Blueprint& blueprint = snapshot.recipe.blueprint;
    const Shape& shape = snapshot.construction->shape;
    QStringList facts{QString("$n$ = %1").arg(shape.n)};
    if (blueprint.imported) {
        facts << tr("imported");
    } else {
        facts << QString("$k$ = %1").arg(shape.k) << QString("rot = %1").arg(shape.rot)
              << (blueprint.rounds == 1 ? tr("1 round") : tr("%1 rounds").arg(blueprint.rounds))
              << (blueprint.usesSeed() ? tr("seed %1").arg(blueprint.seed) : tr("given permutations"));
    }
    if (blueprint.isPadded())
        facts << tr("padded extension");
    if (!blueprint.flips.empty())
        facts << tr("cells flipped: %1").arg(blueprint.flips.size());
    facts << tr("%1 modulo %2").arg(qs(fieldName(snapshot.recipe.field)), polynomialMarkup(snapshot.recipe.field));
    for (QString& fact : facts)
        fact.replace(' ', QChar::Nbsp); // Lines break between facts only.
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
    panel.title = math(snapshot.verified
                           ? QString("$P_{%1}^{−1}$ = $P_{%2}$")
                                 .arg(pairName(values.a, values.b, p, "a,b"), pairName(values.c, values.d, p, "c,d"))
                           : tr("$P^{T}$ with $c$ and $d$ (check failed)"));
    return panel;
}

std::vector<Panel> roundPanels(const Snapshot& snapshot, int round, const Style& style) {
    const History& history = *snapshot.history;
    std::vector panels{bitsPanel(tr("Before: %1").arg(productName(round - 1)), history[round - 1].product, style),
                       bitsPanel(tr("Incidence: $M_{%1}$").arg(round), history[round].incidence, style),
                       bitsPanel(tr("After: %1").arg(productName(round)), history[round].product, style)};
    panels[1].sign = plain("×");
    panels[2].sign = plain("=");
    return panels;
}

Panel gramPanel(const Snapshot& snapshot, const Style& style) {
    Panel panel{math(snapshot.verified ? "$P$·$P^{T}$ = $I$" : "$P$·$P^{T}$ ≠ $I$"),
                snapshot.size(),
                snapshot.wrongEntries,
                false,
                {style.ink.zero, style.ink.alarm}};
    if (!snapshot.verified)
        panel.keys = {plain(snapshot.construction->orthogonality.exact ? tr("right") : tr("not checked")),
                      plain(tr("× wrong"))};
    return panel;
}

void drawGramMarks(Scene& scene, const Snapshot& snapshot, const CellMap& map, const Style& style) {
    const Orthogonality& check = snapshot.construction->orthogonality;
    const double side = map.cellSide();
    const QRect visible = map.window.toAlignedRect() & QRect(0, 0, snapshot.size(), snapshot.size());
    const bool fine = side < 3 * style.hairline();
    if (const QRectF witness = check.witness && (fine || !check.exact) ? map.rectOf(*check.witness) : QRectF();
        !witness.isEmpty())
        scene.items.emplace_back(Discs{
            {witness.center()}, std::max(0.4 * side, style.font.size / 2), style.ink.alarm, 2 * style.hairline()});
    if (fine) {
        const double from = std::max(map.window.left(), map.window.top());
        const double length = std::min(map.window.right(), map.window.bottom()) - from;
        if (const QRectF square = map.rectOf(QRectF(from, from, length, length)); length > 0 && check.holds())
            scene.items.emplace_back(Stroke{QPolygonF({square.topLeft(), square.bottomRight()}), style.ink.one,
                                            std::max(side, 1.5 * style.hairline())});
        return;
    }
    const bool legible = side >= 0.9 * style.font.size;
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

} // namespace qbqo
