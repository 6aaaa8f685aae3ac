#include "strip.h"

#include "ui/model/strings.h"

#include <span>

namespace qbqo {
namespace {

constexpr int maxRows = 5;
constexpr double rowEms = 1.6;
// The column labels' height, in rows.
double headerRows(const Style& style) {
    return style.parts.indices ? 0.8 : 0;
}

double titleHeight(const Style& style) {
    return style.parts.titles ? 1.1 * style.lineHeight() : 0;
}

double gutterOf(const Strip& strip, const Font& font) {
    double widest = 0;
    for (const Text& label : strip.rowLabels)
        widest = std::max(widest, widthOf(label, font));
    return widest + 0.5 * font.size;
}

double columnWidthOf(const Strip& strip, const Font& font) {
    return widthOf(strip.widest, font) + 0.5 * font.size;
}

// The size of type at which all columns just fill the width.
double fittingSize(const Strip& strip, double width, const Font& font) {
    return font.size * width / (gutterOf(strip, font) + strip.columns * columnWidthOf(strip, font));
}

void drawCell(Scene& scene, const StripCell& cell, const QRectF& rect, const Font& font, const Style& style) {
    const double hair = style.hairline();
    if (cell.fill.isValid())
        scene.fill(style.snapped(rect).adjusted(hair, hair, -hair, -hair), cell.fill);
    const bool plainGround = !cell.fill.isValid() || cell.fill == style.ink.wash;
    const QColor ink = plainGround ? style.ink.text : inkOn(cell.fill);
    scene.write(cell.text, rect.center(), font, ink, Align::Centre);
    if (cell.crossed) {
        const QPointF reach = QPointF(1, -1) * 0.36 * std::min(rect.width(), rect.height());
        scene.items.emplace_back(Stroke{QPolygonF({rect.center() - reach, rect.center() + reach}),
                                        plainGround ? style.ink.alarm : ink, font.size / 8});
    }
}

// A strip's functions do not outlive the drawing, so the few cells in view are copied.
void describeStrip(Scene& scene, const Strip& strip, const StripMap& map) {
    const auto rows = static_cast<int>(strip.rowLabels.size());
    std::vector<Text> cells;
    for (int row = 0; row < rows; ++row) {
        Text line;
        for (int column = map.first; column < map.first + map.count; ++column) {
            const StripCell cell = strip.cell(row, column);
            const Text value =
                cell.text.isEmpty() ? plain(tr("empty")) : cell.text + plain(cell.crossed ? tr(", cancelled") : "");
            cells.push_back(strip.columnLabel ? value + plain(tr(", under ")) + strip.columnLabel(column) : value);
            if (!cell.text.isEmpty() && strip.rowLabels[row] != Text() && strip.isReadByRows)
                line = line + plain(line.isEmpty() ? ": " : ", ") + cell.text;
        }
        if (!line.isEmpty())
            scene.describe(strip.rowLabels[row] + line);
    }
    scene.description.tables.push_back(
        {strip.title.isEmpty() ? plain(tr("Rows")) : strip.title, rows, map.count,
         [cells, count = map.count](Cell at) { return cells[at.row * count + at.column]; }, map.rect,
         QRectF(0, 0, map.count, rows)});
}

// None is near the green of a selection, or the orange of its sources.
std::span<const QRgb> blockColours(const Ink& ink) {
    static constexpr std::array<QRgb, 8> colours{0x56b4e9, 0xcc79a7, 0xe6d535, 0x1f4e9c,
                                                 0x8c5a2b, 0x7d4fb5, 0xb3202c, 0x6b7d1e};
    static constexpr std::array<QRgb, 4> greys{0x101010, 0x7c7c7c, 0x484848, 0xacacac};
    return ink.selected.saturation() == 0 ? std::span<const QRgb>(greys) : colours;
}

} // namespace

std::optional<int> StripMap::columnAt(QPointF point) const {
    if (!rect.contains(point))
        return std::nullopt;
    return first + std::min(count - 1, static_cast<int>((point.x() - rect.left()) / rect.width() * count));
}

QRectF StripMap::columnRect(int column) const {
    if (column < first || column >= first + count)
        return {};
    return {rect.left() + (column - first) * rect.width() / count, rect.top(), rect.width() / count, rect.height()};
}

double stripHeight(int rows, const Style& style) {
    return titleHeight(style) + (rows + headerRows(style)) * rowEms * style.font.size;
}

bool showsEveryColumn(const Strip& strip, double width, const Style& style) {
    return fittingSize(strip, width, style.font) >= std::max(0.72 * style.font.size, style.leastText);
}

StripMap drawStrip(Scene& scene, const Strip& strip, const QRectF& area, const Style& style) {
    const int rows = static_cast<int>(strip.rowLabels.size());
    // Smaller type is worth it when it lets every column show; larger type only when all of them show anyway.
    const bool whole = showsEveryColumn(strip, area.width(), style);
    const double wanted =
        whole ? std::min(fittingSize(strip, area.width(), style.font), 1.35 * style.font.size) : style.font.size;
    const double height =
        std::clamp((area.height() - titleHeight(style)) / (rows + headerRows(style)), 1.0, 2.1 * wanted);
    const Font font{style.font.family, std::min({wanted, height / 1.35, std::max(style.font.size, height / 1.9)})};
    const Font labelFont{font.family, std::clamp(style.leastText, 0.8 * font.size, font.size)};
    const double gutter = gutterOf(strip, font);
    const double dots = whole ? 0 : 1.2 * font.size;
    const double width = whole ? std::min((area.width() - gutter) / std::max(1, strip.columns),
                                          std::max(columnWidthOf(strip, font), 1.35 * height))
                               : columnWidthOf(strip, font);

    StripMap map;
    map.count = whole ? strip.columns
                      : std::clamp(static_cast<int>((area.width() - gutter - 2 * dots) / width), 1, strip.columns);
    map.first = std::min(strip.focus / map.count * map.count, strip.columns - map.count);
    const double left = area.center().x() - (gutter + map.count * width + 2 * dots) / 2;
    map.rect = {left + gutter + dots, area.top() + titleHeight(style) + headerRows(style) * height, map.count * width,
                rows * height};
    if (style.parts.titles)
        scene.write(strip.title, {area.center().x(), area.top() + style.lineHeight() / 2}, style.font, style.ink.text,
                    Align::Centre, area.width());
    for (int column = map.first; column < map.first + map.count && style.parts.indices; ++column)
        scene.write(strip.columnLabel(column), {map.columnRect(column).center().x(), map.rect.top() - 0.4 * height},
                    labelFont, style.ink.faint, Align::Centre);
    for (int row = 0; row < rows; ++row) {
        const double top = map.rect.top() + row * height;
        scene.label(strip.rowLabels[row], {left + gutter - 0.4 * font.size, top + height / 2}, font, style.ink.faint,
                    Align::Right);
        for (int column = map.first; column < map.first + map.count; ++column)
            drawCell(scene, strip.cell(row, column), {map.columnRect(column).left(), top, width, height}, font, style);
        if (map.first > 0)
            scene.write(plain("…"), {map.rect.left() - dots / 2, top + height / 3}, font, style.ink.faint,
                        Align::Centre);
        if (map.first + map.count < strip.columns)
            scene.write(plain("…"), {map.rect.right() + dots / 2, top + height / 3}, font, style.ink.faint,
                        Align::Centre);
    }
    describeStrip(scene, strip, map);
    return map;
}

std::vector<int> shownRows(int rows) {
    std::vector<int> shown(std::min(rows, maxRows));
    std::iota(shown.begin(), shown.end(), 0);
    if (rows > maxRows) {
        shown[maxRows - 2] = -1;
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

Strip rectangleStrip(const Rectangle& rectangle, int round, const Style& style, std::optional<int> selected,
                     std::optional<double> turned) {
    const Shape shape = rectangle.shape();
    const std::vector<int> rows = shownRows(shape.k);
    const QString title = !turned           ? tr("First row $R$ of round %1")
                          : shape.isLatin() ? tr("Latin rectangle $L_{%1}$")
                                            : tr("Rectangle $L_{%1}$, not Latin");
    Strip strip{math(title.arg(round)), {}, shape.n, selected.value_or(0), plain(shape.n - 1), [](int column) {
                    return plain(column);
                }};
    for (const int row : rows)
        strip.rowLabels.push_back(row == 0             ? math("$R$")
                                  : row < 0 || !turned ? Text()
                                                       : plain(QString("←%1").arg(qint64{row} * shape.rot)));
    strip.isReadByRows = true;
    strip.cell = [=, ink = style.ink](int index, int column) -> StripCell {
        const int row = rows[index];
        if (row != 0 && (!turned || rectangle.height(column) == 1))
            return {};
        if (row < 0)
            return {plain("…")};
        const auto shift = static_cast<qint64>(turned.value_or(0) * row * shape.rot);
        const int position = column < shape.span ? static_cast<int>((column + shift) % shape.span) : column;
        // Tinting the first entry in every row shows how far each has turned.
        return {plain(rectangle.at(0, position)), column == selected ? ink.source
                                                  : position == 0    ? blend(ink.wash, ink.rows, 0.45)
                                                                     : ink.wash};
    };
    return strip;
}

} // namespace qbqo
