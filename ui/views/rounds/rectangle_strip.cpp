#include "rectangle_strip.h"

#include "ui/model/strings.h"

#include <numeric>
#include <span>

namespace qbqo {
namespace {

constexpr int maxRows = 5;

// None is near the green of a selection, or the orange of its sources.
std::span<const QRgb> blockColours(const Ink& ink) {
    static constexpr std::array<QRgb, 8> colours{0x56b4e9, 0xcc79a7, 0xe6d535, 0x1f4e9c,
                                                 0x8c5a2b, 0x7d4fb5, 0xb3202c, 0x6b7d1e};
    static constexpr std::array<QRgb, 4> greys{0x101010, 0x7c7c7c, 0x484848, 0xacacac};
    if (ink.selected.saturation() == 0)
        return greys;
    return colours;
}

QString rectangleTitle(const Shape& shape, bool showsRows) {
    if (!showsRows)
        return tr("First row $R$ of round %1");
    if (shape.isLatin())
        return tr("Latin rectangle $L_{%1}$");
    return tr("Rectangle $L_{%1}$, not Latin");
}

Text rectangleRowLabel(const Shape& shape, int row, bool showsRows) {
    if (row == 0)
        return math("$R$");
    if (row == rowsLeftOut || !showsRows)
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

int colouredBlocks(const Ink& ink) {
    return static_cast<int>(blockColours(ink).size());
}

std::optional<QColor> blockColour(const Shape& shape, int column, int selected, const Ink& ink) {
    const int block = column % shape.blockCount();
    const int colours = colouredBlocks(ink);
    const int first =
        std::min(selected % shape.blockCount() / colours * colours, std::max(0, shape.blockCount() - colours));
    if (column >= shape.span || block < first || block >= first + colours)
        return std::nullopt;
    return blockColours(ink)[block - first];
}

QColor firstNumberTint(const Ink& ink) {
    return blend(ink.wash, ink.rows, 0.45);
}

Strip rectangleStrip(const Rectangle& rectangle, int round, const Style& style, std::optional<int> selected,
                     std::optional<double> turned) {
    const Shape shape = rectangle.shape();
    const std::vector<int> rows = shownRows(shape.k);
    Strip strip{.title = math(rectangleTitle(shape, turned.has_value()).arg(round)),
                .columns = shape.n,
                .focus = selected.value_or(0),
                .widest = plain(shape.n - 1),
                .columnLabel = [](int column) { return plain(column); },
                .isReadByRows = true};
    for (const int row : rows)
        strip.rowLabels.push_back(rectangleRowLabel(shape, row, turned.has_value()));
    strip.cell = [=, ink = style.ink](int index, int column) -> StripCell {
        const int row = rows[index];
        if (row != 0 && (!turned || rectangle.height(column) == 1))
            return {};
        if (row == rowsLeftOut)
            return {plain("…")};
        const auto shift = static_cast<qint64>(turned.value_or(0) * row * shape.rot);
        const int position = column < shape.span ? static_cast<int>((column + shift) % shape.span) : column;
        const Text number = plain(rectangle.at(0, position));
        if (column == selected)
            return {number, ink.source};
        if (position == 0)
            return {number, firstNumberTint(ink)};
        return {number, ink.wash};
    };
    return strip;
}

} // namespace qbqo
