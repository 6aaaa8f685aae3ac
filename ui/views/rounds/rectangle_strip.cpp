#include "rectangle_strip.h"

#include "ui/model/strings.h"

#include <numeric>

namespace qbqo {
namespace {

constexpr int maxRows = 5;

Text rectangleRowLabel(const Shape& shape, int row) {
    if (row == 0)
        return math("$R$");
    if (row == rowsLeftOut)
        return {};
    return plain(QString("←%1").arg(qint64{row} * shape.rot));
}

} // namespace

std::vector<int> shownRows(int rows) {
    std::vector<int> shown(std::min(rows, maxRows));
    std::iota(shown.begin(), shown.end(), 0);
    if (rows > maxRows) {
        shown[maxRows - 2] = rowsLeftOut;
        shown[maxRows - 1] = rows - 1;
    }
    return shown;
}

QColor firstNumberTint(const Ink& ink) {
    return blend(ink.wash, ink.rows, 0.45);
}

Strip rectangleStrip(const Rectangle& rectangle, int round, const Style& style) {
    const Shape shape = rectangle.shape();
    const std::vector<int> rows = shownRows(shape.k);
    const QString title = shape.isLatin() && !firstRepeat(rectangle.firstRow()) ? tr("Latin rectangle $L_{%1}$")
                                                                                : tr("Rectangle $L_{%1}$, not Latin");
    Strip strip{.title = math(title.arg(round)),
                .columns = shape.n,
                .widest = plain(shape.n - 1),
                .columnLabel = [](int column) { return plain(column); },
                .isReadByRows = true};
    for (const int row : rows)
        strip.rowLabels.push_back(rectangleRowLabel(shape, row));
    strip.cell = [=, ink = style.ink](int index, int column) -> TileFace {
        const int row = rows[index];
        if (row != 0 && rectangle.height(column) == 1)
            return {};
        if (row == rowsLeftOut)
            return {plain("…")};
        const bool isFirstNumber = column < shape.span && (column + qint64{row} * shape.rot) % shape.span == 0;
        return {plain(rectangle.at(row, column)), isFirstNumber ? firstNumberTint(ink) : ink.wash};
    };
    return strip;
}

} // namespace qbqo
