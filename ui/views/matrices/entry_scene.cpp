#include "entry_scene.h"

#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/scene/colour_bar.h"
#include "ui/views/rounds/round_scene.h"

namespace qbqo {
namespace {

constexpr double tableEms = 16; ///< The least width of the table of counts.
constexpr double tableHeightEms = 15;
constexpr double stackedBelowEms = 44;

/// One of the four products that an entry is a sum of.
struct Term {
    QString name;
    Element value;
    int count = 0;
    int left = 0;
};

std::array<Term, 4> productsOf(const Snapshot& snapshot, Cell entry) {
    const Field& field = snapshot.recipe.field;
    const auto& [a, b, c, d] = snapshot.values;
    const PairCounts counts = countPairs(snapshot.construction->bits(), entry);
    const auto product = [&](const char* name, const Element& u, const Element& v, int count) {
        return Term{name, field.multiply(u, v), count, static_cast<int>(count % field.characteristic())};
    };
    return {product("$ac$", a, c, counts.ac), product("$ad$", a, d, counts.ad), product("$bc$", b, c, counts.bc),
            product("$bd$", b, d, counts.bd)};
}

Strip termStrip(const Snapshot& snapshot, Cell entry, const Style& style) {
    const BitMatrix& bits = snapshot.construction->bits();
    const int n = bits.size();
    const std::array<Term, 4> products = productsOf(snapshot, entry);
    const auto kindAt = [&bits, entry](int i) {
        return (bits.at(entry.row, i) ? 2 : 0) + (bits.at(entry.column, i) ? 1 : 0);
    };
    std::array<int, 4> seen{};
    std::vector<bool> survives(n);
    for (int i = 0; i < n; ++i)
        survives[i] = seen[kindAt(i)]++ < products[kindAt(i)].left;

    Strip strip{{},
                {plain(tr("row %1").arg(entry.row)), plain(tr("column %1").arg(entry.column)), plain(tr("product"))},
                n,
                0,
                plain(n > 100 ? "000" : "00"),
                [](int column) { return plain(column); }};
    strip.cell = [=](int row, int column) -> StripCell {
        const int kind = kindAt(column);
        if (row == 2 && style.concealed)
            return {math(products[kind].name), style.ink.wash};
        if (row == 2)
            return {math(products[kind].name), survives[column] ? style.ink.selected : style.ink.wash,
                    !survives[column]};
        const int letter = row == 0 ? kind / 2 : 2 + kind % 2;
        return {math(QString("$%1$").arg(QChar('a' + letter))), style.palette[letter]};
    };
    return strip;
}

/// What is left once equal terms have cancelled, such as "ad + bc = 5 + 5 = 0".
Text leftoverSum(const Snapshot& snapshot, Cell entry, Notation notation) {
    const Field& field = snapshot.recipe.field;
    QStringList names;
    QStringList values;
    for (const Term& product : productsOf(snapshot, entry)) {
        const QString times = product.left > 1 ? QString("%1·").arg(product.left) : QString();
        const QString value = elementMarkup(product.value, field, notation, 12);
        if (product.left > 0) {
            names << times + product.name;
            values << times + (value.contains('+') ? '(' + value + ')' : value);
        }
    }
    const Element sum = sumOfPairs(field, snapshot.values, countPairs(snapshot.construction->bits(), entry));
    QStringList sides{names.isEmpty() ? tr("nothing") : names.join(" + ")};
    if (names.size() > 1 && values.join("").size() <= 12)
        sides << values.join(" + ");
    return math((sides << elementMarkup(sum, field, sum.size() > 1 ? notation : Notation::Integer, 12)).join(" = "));
}

void drawCounts(Scene& scene, const Snapshot& snapshot, Cell entry, const QRectF& area, const Style& style,
                EntryMaps& maps) {
    constexpr int linesOfTable = 10;
    const Prime p = snapshot.recipe.blueprint.p;
    const double pitch = std::min(1.9 * style.font.size, area.height() / linesOfTable);
    double y = area.center().y() - 4.5 * pitch;
    const auto row = [&](const std::array<Text, 4>& cells, const QColor& colour) {
        const std::array centres{0.16, 0.43, 0.68, 0.92};
        for (std::size_t i = 0; i < cells.size(); ++i)
            scene.write(cells[i], {area.left() + centres[i] * area.width(), y}, style.font, colour, Align::Centre,
                        (i == 0 ? 0.32 : 0.24) * area.width());
        y += pitch;
    };
    row({plain(tr("term")), plain(tr("count")), plain(p == 2 ? tr("pairs") : tr("groups")), plain(tr("left"))},
        style.ink.faint);
    scene.fill({area.left(), style.snapped(y - pitch / 2), area.width(), style.hairline()}, style.ink.rule);
    const auto answer = [&](qint64 number) { return style.concealed ? plain("?") : plain(number); };
    for (std::size_t i = 0; const Term& product : productsOf(snapshot, entry)) {
        const QRectF line = maps.products[i++] =
            style.snapped({area.left(), y - 0.45 * pitch, area.width(), 0.9 * pitch});
        if (product.left > 0 && !style.concealed)
            scene.fill(line, blend(style.ink.paper, style.ink.selected, 0.2));
        row({math(product.name + " = " + elementMarkup(product.value, snapshot.recipe.field, style.notation, 12)),
             plain(product.count), answer(product.count / p), answer(product.left)},
            style.ink.text);
    }
    maps.sum = {area.left(), y - 0.2 * pitch, area.width(), pitch};
    const Text sum = entrySum(snapshot, entry, style);
    scene.write(sum.inBold(), maps.sum.center(), style.font.scaled(1.15), style.ink.text, Align::Centre, area.width());
    if (style.concealed)
        return;
    const QString rule = p == 2 ? tr("Here $x$ + $x$ = 0, so equal terms cancel in pairs.")
                                : tr("Here %1 equal terms add up to 0, so they cancel in groups.").arg(p);
    const QString outcome = !snapshot.verified ? tr("$P$ is not orthogonal, so not every entry is that of $I$.")
                            : entry.row == entry.column ? tr("On the diagonal, 1 is left.")
                                                        : tr("Off the diagonal, 0 is left.");
    scene.paragraph(math(rule + ' ' + outcome), {area.left(), y + 1.1 * pitch, area.width(), 0},
                    style.font.scaled(0.92), style.ink.faint, Align::Centre);
}

std::vector<CellMap> drawRowAndColumn(Scene& scene, const Snapshot& snapshot, Cell entry, const QRectF& area,
                                      const Style& style) {
    Style answered = style; // The question here is the sum, and c and d are given.
    answered.concealed = false;
    const std::vector panels{forwardPanel(snapshot, answered), inversePanel(snapshot, answered)};
    std::vector<CellMap> maps = drawPanels(scene, panels, area, style, {.columns = 2}).maps;
    Boxes dimmed{{maps[0].rectOf(QRectF(0, 0, maxSize, entry.row)),
                  maps[0].rectOf(QRectF(0, entry.row + 1, maxSize, maxSize)),
                  maps[1].rectOf(QRectF(0, 0, entry.column, maxSize)),
                  maps[1].rectOf(QRectF(entry.column + 1, 0, maxSize, maxSize))},
                 style.ink.paper};
    dimmed.colour.setAlphaF(0.6F);
    if (!showsDensity(snapshot.size(), false, maps[0].rect.width(), style)) // Shades must match their colour bar.
        scene.items.emplace_back(dimmed);
    highlight(scene, maps[0].rowRect(entry.row), style.ink.selected, style);
    highlight(scene, maps[1].columnRect(entry.column), style.ink.selected, style);
    return maps;
}

} // namespace

Text entryHeading(Cell entry) {
    return math(tr("Row %1 of $P_{a,b}$ times column %2 of $P_{c,d}^{T}$").arg(entry.row).arg(entry.column));
}

Text entrySum(const Snapshot& snapshot, Cell entry, const Style& style) {
    return style.concealed ? plain(tr("sum = ?")) : leftoverSum(snapshot, entry, style.notation);
}

double entryHeight(int n, double width, const Style& style) {
    constexpr double headingAndTrimEms = 7;
    const double em = style.font.size;
    const bool stacked = width < stackedBelowEms * em;
    const double side = (stacked ? width : width - tableEms * em) / 2;
    const double panels = side + (showsDensity(n, false, side, style) ? colourBarHeight(style) : 0);
    return (headingAndTrimEms + (stacked ? tableHeightEms : 0)) * em + panels + stripHeight(3, style);
}

//   Usual:  ▢ ▢ counts     Wide:  ▢ ▢ counts     Narrow:  ▢ ▢
//             terms               ▢ ▢ terms              counts
//                                                        terms
EntryMaps drawEntry(Scene& scene, const Snapshot& snapshot, Cell entry, QRectF area, const Style& style) {
    if (style.isBrief)
        return {drawRowAndColumn(scene, snapshot, entry, area, style)};
    const double em = style.font.size;
    drawHeading(scene, entryHeading(entry), area, style);
    Style untitled = style;
    untitled.parts.titles = false;
    const double stripRoom = stripHeight(3, untitled);
    const double stripWidth = (1.9 * snapshot.size() + 6) * em;
    const bool isWide = area.width() - stripWidth >= 2 * area.height() - 6 * em && area.height() >= stripRoom + 14 * em;
    const bool isNarrow = area.width() < stackedBelowEms * em && area.height() > area.width();

    QRectF terms(area.left(), area.bottom() - stripRoom, area.width(), stripRoom);
    QRectF table = area.adjusted(0, 0, 0, -stripRoom - em / 2);
    QRectF matrices = table;
    if (isNarrow) {
        table.setTop(table.bottom() - tableHeightEms * em);
        matrices.setBottom(table.top());
    } else {
        table.setLeft(area.right() -
                      (isWide ? std::max(stripWidth, 20 * em) : std::max(tableEms * em, 0.28 * area.width())));
        matrices.setRight(table.left() - em);
    }
    if (isWide) {
        terms.setLeft(table.left());
        matrices.setBottom(area.bottom());
    }

    EntryMaps drawn;
    drawStrip(scene, termStrip(snapshot, entry, style), terms, untitled);
    drawCounts(scene, snapshot, entry, table, style, drawn);
    drawn.panels = drawRowAndColumn(scene, snapshot, entry, matrices, style);
    return drawn;
}

} // namespace qbqo
