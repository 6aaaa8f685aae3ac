#include "entry_scene.h"

#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/scene/colour_bar.h"
#include "ui/scene/heading.h"
#include "ui/scene/strip.h"

#include <cassert>

namespace qbqo {
namespace {

constexpr double tableEms = 16; ///< The least width of the table of counts.
constexpr double tableHeightEms = 15;
constexpr double stackedBelowEms = 44;
constexpr int mostValueCharacters = 12;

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
    const auto kindAt = [&bits, entry](int i) { // Its index among ac, ad, bc and bd.
        const int ofRow = bits.at(entry.row, i) ? 1 : 0;
        const int ofColumn = bits.at(entry.column, i) ? 1 : 0;
        return 2 * ofRow + ofColumn;
    };
    std::array<int, 4> seen{};
    std::vector<bool> survives(n); // Of equal terms, the first ones are those that are left.
    for (int i = 0; i < n; ++i) {
        const int kind = kindAt(i);
        survives[i] = seen[kind] < products[kind].left;
        ++seen[kind];
    }

    Strip strip{.rowLabels = {plain(tr("row %1").arg(entry.row)), plain(tr("column %1").arg(entry.column)),
                              plain(tr("product"))},
                .columns = n,
                .widest = plain(n > 100 ? "000" : "00"),
                .columnLabel = [](int column) { return plain(column); }};
    strip.cell = [=](int row, int column) -> TileFace {
        const auto letter = [&](int index) { // Among a, b, c and d.
            return TileFace{math(QString("$%1$").arg(QChar('a' + index))), style.palette[index]};
        };
        const int kind = kindAt(column);
        if (row == 0)
            return letter(kind / 2);
        if (row == 1)
            return letter(2 + kind % 2);
        const Text product = math(products[kind].name);
        if (style.concealed)
            return {product, style.ink.wash};
        if (survives[column])
            return {product, style.ink.selected};
        return {.text = product, .fill = style.ink.wash, .crossed = true};
    };
    return strip;
}

/// What is left once equal terms have cancelled, such as "ad + bc = 5 + 5 = 0".
Text leftoverSum(const Snapshot& snapshot, Cell entry, const Style& style) {
    const Notation notation = style.notation;
    const Field& field = snapshot.recipe.field;
    QStringList names;
    QStringList values;
    for (const Term& product : productsOf(snapshot, entry)) {
        if (product.left == 0)
            continue;
        const QString times = product.left > 1 ? QString("%1·").arg(product.left) : QString();
        QString value = elementMarkup(product.value, field, notation, mostValueCharacters);
        if (value.contains('+'))
            value = '(' + value + ')';
        names << times + product.name;
        values << times + value;
    }
    QStringList sides{names.isEmpty() ? tr("nothing") : names.join(" + ")};
    if (style.withholds)
        return math(tr("sum = %1").arg(sides.front()));
    if (names.size() > 1 && values.join("").size() <= mostValueCharacters)
        sides << values.join(" + ");
    const Element sum = sumOfPairs(field, snapshot.values, countPairs(snapshot.construction->bits(), entry));
    const Notation ofSum = sum.size() > 1 ? notation : Notation::Integer;
    sides << elementMarkup(sum, field, ofSum, mostValueCharacters);
    return math(sides.join(" = "));
}

QString cancellingRule(Prime p) {
    if (p == 2)
        return tr("Here 1 + 1 = 0, so equal terms cancel in pairs.");
    return tr("Here %1 equal terms add up to 0, so they cancel in groups.").arg(p);
}

QString outcomeAt(const Snapshot& snapshot, Cell entry, const Style& style) {
    if (!snapshot.verified)
        return tr("$P$ is not orthogonal, so not every entry is that of $I$.");
    if (style.withholds)
        return tr("In $I$, this entry is %1.").arg(entry.row == entry.column ? 1 : 0);
    if (entry.row == entry.column)
        return tr("On the diagonal, 1 is left.");
    return tr("Off the diagonal, 0 is left.");
}

void drawCounts(Scene& scene, const Snapshot& snapshot, Cell entry, const QRectF& area, const Style& style,
                EntryMaps& maps) {
    constexpr int linesOfTable = 10;
    constexpr double tallestLineEms = 1.9;
    static constexpr std::array centres{0.16, 0.43, 0.68, 0.92}; // Of the columns, as shares of the table's width.
    static constexpr std::array widths{0.32, 0.24, 0.24, 0.24};
    const Prime p = snapshot.recipe.blueprint.p;
    const double pitch = std::min(tallestLineEms * style.font.size, area.height() / linesOfTable);
    double y = area.center().y() - (linesOfTable - 1) / 2.0 * pitch;
    const auto row = [&](const std::array<Text, 4>& cells, const QColor& colour) {
        for (std::size_t i = 0; i < cells.size(); ++i)
            scene.write(cells[i], {area.left() + centres[i] * area.width(), y}, style.font, colour, Align::Centre,
                        widths[i] * area.width());
        y += pitch;
    };
    const QString groups = p == 2 ? tr("pairs") : tr("groups");
    row({plain(tr("term")), plain(tr("count")), plain(groups), plain(tr("left"))}, style.ink.faint);
    scene.fill({area.left(), style.snapped(y - pitch / 2), area.width(), style.hairline()}, style.ink.rule);
    const auto answer = [&](qint64 number) { return style.concealed ? plain("?") : plain(number); };
    const std::array<Term, 4> products = productsOf(snapshot, entry);
    for (std::size_t i = 0; i < products.size(); ++i) {
        const Term& product = products[i];
        maps.products[i] = style.snapped({area.left(), y - 0.45 * pitch, area.width(), 0.9 * pitch});
        if (product.left > 0 && !style.concealed)
            scene.fill(maps.products[i], blend(style.ink.paper, style.ink.selected, 0.2));
        QString term = product.name;
        if (!style.withholds)
            term += " = " + elementMarkup(product.value, snapshot.recipe.field, style.notation, mostValueCharacters);
        row({math(term), plain(product.count), answer(product.count / p), answer(product.left)}, style.ink.text);
    }
    maps.sum = {area.left(), y - 0.2 * pitch, area.width(), pitch};
    const Text sum = entrySum(snapshot, entry, style);
    scene.write(sum.inBold(), maps.sum.center(), style.font.scaled(1.15), style.ink.text, Align::Centre, area.width());
    if (style.concealed)
        return;
    const Text remark = math(cancellingRule(p) + ' ' + outcomeAt(snapshot, entry, style));
    scene.paragraph(remark, {area.left(), y + 1.1 * pitch, area.width(), 0}, style.font.scaled(0.92), style.ink.faint,
                    Align::Centre);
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

//   Usual:  ▢ ▢ counts     Wide:  ▢ ▢ counts     Narrow:  ▢ ▢
//             terms               ▢ ▢ terms              counts
//                                                        terms
struct EntryLayout {
    QRectF matrices, counts, terms;
};

EntryLayout layOutEntry(const QRectF& area, int n, double termsHeight, double em) {
    constexpr double termEms = 1.9;
    constexpr double termLabelsEms = 6;
    constexpr double matricesTrimEms = 6;
    constexpr QSizeF leastWideTableEms(20, 14);
    constexpr double usualTableShare = 0.28;
    const double termsWidth = (termEms * n + termLabelsEms) * em;
    const bool isWide = area.width() - termsWidth >= 2 * area.height() - matricesTrimEms * em &&
                        area.height() >= termsHeight + leastWideTableEms.height() * em;
    const bool isNarrow = area.width() < stackedBelowEms * em && area.height() > area.width();

    QRectF terms(area.left(), area.bottom() - termsHeight, area.width(), termsHeight);
    QRectF counts = area.adjusted(0, 0, 0, -termsHeight - em / 2);
    QRectF matrices = counts;
    if (isNarrow) {
        counts.setTop(counts.bottom() - tableHeightEms * em);
        matrices.setBottom(counts.top());
    } else if (isWide) {
        counts.setLeft(area.right() - std::max(termsWidth, leastWideTableEms.width() * em));
        matrices.setRight(counts.left() - em);
        matrices.setBottom(area.bottom());
        terms.setLeft(counts.left());
    } else {
        counts.setLeft(area.right() - std::max(tableEms * em, usualTableShare * area.width()));
        matrices.setRight(counts.left() - em);
    }
    return {matrices, counts, terms};
}

} // namespace

Text entryHeading(Cell entry) {
    return math(tr("Row %1 of $P_{a,b}$ times column %2 of $P_{c,d}^{T}$").arg(entry.row).arg(entry.column));
}

Text entrySum(const Snapshot& snapshot, Cell entry, const Style& style) {
    if (style.concealed)
        return plain(tr("sum = ?"));
    return leftoverSum(snapshot, entry, style);
}

double entryHeight(int n, double width, const Style& style) {
    constexpr double headingAndTrimEms = 7;
    const double em = style.font.size;
    double side = (width - tableEms * em) / 2;
    double otherEms = headingAndTrimEms;
    if (width < stackedBelowEms * em) {
        side = width / 2;
        otherEms += tableHeightEms;
    }
    double panels = side;
    if (showsDensity(n, false, side, style))
        panels += colourBarHeight(style);
    return otherEms * em + panels + stripHeight(3, style);
}

EntryMaps drawEntry(Scene& scene, const Snapshot& snapshot, Cell entry, QRectF area, const Style& style) {
    assert(entry.row < snapshot.size() && entry.column < snapshot.size());
    if (style.isBrief)
        return {drawRowAndColumn(scene, snapshot, entry, area, style)};
    drawHeading(scene, entryHeading(entry), area, style);
    Style untitled = style;
    untitled.parts.titles = false;
    const EntryLayout layout = layOutEntry(area, snapshot.size(), stripHeight(3, untitled), style.font.size);
    EntryMaps drawn;
    drawStrip(scene, termStrip(snapshot, entry, style), layout.terms, untitled);
    drawCounts(scene, snapshot, entry, layout.counts, style, drawn);
    drawn.panels = drawRowAndColumn(scene, snapshot, entry, layout.matrices, style);
    return drawn;
}

} // namespace qbqo
