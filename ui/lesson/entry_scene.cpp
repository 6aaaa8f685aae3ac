#include "entry_scene.h"

#include "round_scene.h"
#include "ui/document/strings.h"

namespace qbqo {
namespace {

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
        if (row == 2)
            return {math(products[kind].name), survives[column] ? style.ink.selected : style.ink.wash,
                    !survives[column]};
        const int letter = row == 0 ? kind / 2 : 2 + kind % 2;
        return {math(QString("$%1$").arg(QChar('a' + letter))), style.palette[letter]};
    };
    return strip;
}

void drawCounts(Scene& scene, const Snapshot& snapshot, Cell entry, const QRectF& area, const Style& style) {
    const Prime p = snapshot.recipe.blueprint.p;
    const double pitch = std::min(1.9 * style.font.size, area.height() / 10);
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
    for (const Term& product : productsOf(snapshot, entry)) {
        if (product.left > 0)
            scene.fill(style.snapped({area.left(), y - 0.45 * pitch, area.width(), 0.9 * pitch}),
                       blend(style.ink.paper, style.ink.selected, 0.2));
        row({math(product.name + " = " + elementMarkup(product.value, snapshot.recipe.field, style.notation, 12)),
             plain(product.count), plain(product.count / p), plain(product.left)},
            style.ink.text);
    }
    scene.write(leftoverSum(snapshot, entry, style.notation).inBold(), {area.center().x(), y + 0.3 * pitch},
                style.font.scaled(1.15), style.ink.text, Align::Centre, area.width());
    const QString rule = p == 2 ? tr("Here $x$ + $x$ = 0, so equal terms cancel in pairs.")
                                : tr("Here %1 equal terms add up to 0, so they cancel in groups.").arg(p);
    const QString outcome = !snapshot.verified ? tr("$P$ is not orthogonal, so not every entry is that of $I$.")
                            : entry.row == entry.column ? tr("On the diagonal, 1 is left.")
                                                        : tr("Off the diagonal, 0 is left.");
    scene.paragraph(math(rule + ' ' + outcome), {area.left(), y + 1.1 * pitch, area.width(), 0},
                    style.font.scaled(0.92), style.ink.faint, Align::Centre);
}

} // namespace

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

std::vector<CellMap> drawEntry(Scene& scene, const Snapshot& snapshot, Cell entry, QRectF area, const Style& style) {
    const double em = style.font.size;
    drawHeading(scene, math(tr("Row %1 of $P_{a,b}$ times column %2 of $P_{c,d}$").arg(entry.row).arg(entry.column)),
                area, style);
    Style untitled = style;
    untitled.parts.titles = false;
    const double stripRoom = stripHeight(3, untitled);
    // In a wide area the terms of a short row go under the counts, which leaves the matrices the whole height.
    const double stripWidth = (1.9 * snapshot.size() + 6) * em;
    const bool aside = area.width() - stripWidth >= 2 * area.height() - 6 * em && area.height() >= stripRoom + 14 * em;
    const double tableWidth = aside ? std::max(stripWidth, 20 * em) : std::max(16 * em, 0.28 * area.width());
    const QRectF table(area.right() - tableWidth, area.top(), tableWidth, area.height() - stripRoom - em / 2);
    const QRectF above = aside ? table : area;
    drawStrip(scene, termStrip(snapshot, entry, style),
              {above.left(), area.bottom() - stripRoom, above.width(), stripRoom}, untitled);
    drawCounts(scene, snapshot, entry, table, style);
    area.setBottomRight({table.left() - em, aside ? area.bottom() : table.bottom()});
    std::vector<CellMap> maps =
        drawPanels(scene, {forwardPanel(snapshot, style), inversePanel(snapshot, style)}, area, style, {.columns = 2})
            .maps;
    Boxes dimmed{{maps[0].rectOf(QRectF(0, 0, maxSize, entry.row)),
                  maps[0].rectOf(QRectF(0, entry.row + 1, maxSize, maxSize)),
                  maps[1].rectOf(QRectF(0, 0, entry.column, maxSize)),
                  maps[1].rectOf(QRectF(entry.column + 1, 0, maxSize, maxSize))},
                 style.ink.paper};
    dimmed.colour.setAlphaF(0.6F);
    scene.items.emplace_back(dimmed);
    highlight(scene, maps[0].rowRect(entry.row), style.ink.selected, style);
    highlight(scene, maps[1].columnRect(entry.column), style.ink.selected, style);
    return maps;
}

} // namespace qbqo
