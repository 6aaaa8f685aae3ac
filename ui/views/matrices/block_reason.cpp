// Why two columns of M share t − 2 ones or none: the rectangle, beside M with each block's lines put together.

#include "block_colours.h"
#include "core/construction/rectangle.h"
#include "reasons.h"
#include "ui/model/strings.h"
#include "ui/scene/heading.h"
#include "ui/scene/strip.h"

namespace qbqo {
namespace {

bool holdsNumber(const std::vector<int>& numbers, int number) {
    return std::ranges::count(numbers, number) > 0;
}

std::vector<int> columnsOfBlock(const Shape& shape, int column) {
    if (column >= shape.span)
        return {column};
    std::vector<int> columns(shape.blockLength());
    for (int i = 0; i < std::ssize(columns); ++i)
        columns[i] = column % shape.blockCount() + i * shape.blockCount();
    return columns;
}

/// The columns of the two columns' blocks. Where that is one block, the next joins it if there is room.
std::vector<int> columnsOnShow(const Shape& shape, Cell pair) {
    constexpr int mostColumns = 16;
    std::vector<int> columns = columnsOfBlock(shape, pair.row);
    int other = pair.column;
    if (holdsNumber(columns, other) && 2 * shape.blockLength() <= mostColumns)
        other = (pair.row + 1) % shape.blockCount();
    if (!holdsNumber(columns, other))
        std::ranges::copy(columnsOfBlock(shape, other), std::back_inserter(columns));
    return columns;
}

/// The number that one more row would bring to a column. It is the one left out, where k = t − 1.
int nextNumberOf(const Rectangle& rectangle, int column) {
    return rectangle.at(rectangle.shape().k, column);
}

std::vector<int> sharedNumbers(const Rectangle& rectangle, Cell pair) {
    std::vector<int> shared = rectangle.members(pair.row);
    const std::vector<int> others = rectangle.members(pair.column);
    std::erase_if(shared, [&](int number) { return !holdsNumber(others, number); });
    return shared;
}

QString wordsOnSharing(const Rectangle& rectangle, Cell pair) {
    const Shape& shape = rectangle.shape();
    const std::vector<int> block = columnsOfBlock(shape, pair.row);
    const std::vector<int> shared = sharedNumbers(rectangle, pair);
    if (pair.row == pair.column)
        return tr("Column %1 shares all its ones with itself: %2.").arg(pair.row).arg(shared.size());
    if (!holdsNumber(block, pair.column))
        return tr("Columns %1 and %2 lie in different blocks. Those have different numbers, so the two share none.")
            .arg(pair.row)
            .arg(pair.column);
    std::vector<int> numbers = block;
    for (int& number : numbers)
        number = rectangle.at(0, number);
    const QString together = tr("Columns %1 and %2 lie in one block.\nIt sees only the $t$ = %3 numbers %4.\n")
                                 .arg(pair.row)
                                 .arg(pair.column)
                                 .arg(block.size())
                                 .arg(qs(joined(numbers, ", ")));
    if (!shape.leavesOneOut())
        return together + tr("Each takes $k$ = %1 of them, and they share %2.").arg(shape.k).arg(shared.size());
    return together + tr("Column %1 leaves out %2, and column %3 leaves out %4.\nSo they share %5 − 2 = %6.")
                          .arg(pair.row)
                          .arg(nextNumberOf(rectangle, pair.row))
                          .arg(pair.column)
                          .arg(nextNumberOf(rectangle, pair.column))
                          .arg(block.size())
                          .arg(shared.size());
}

/// What both tables need to colour a cell.
struct BlockPainter {
    const Rectangle& rectangle;
    Cell pair;
    std::vector<int> shared;
    const Ink& ink;

    QColor fillOf(int number, int column) const {
        const bool isChosen = column == pair.row || column == pair.column;
        if (isChosen && holdsNumber(shared, number))
            return ink.selected;
        return blockColour(rectangle.shape(), column, pair.row, ink).value_or(ink.rule);
    }
};

Strip rectangleWithLeftOut(const BlockPainter& painter) {
    const Shape& shape = painter.rectangle.shape();
    Strip strip{.title = plain(tr("The rectangle")),
                .rowLabels = std::vector<Text>(shape.k),
                .columns = shape.n,
                .focus = painter.pair.row,
                .widest = plain(shape.n - 1),
                .columnLabel = [](int column) { return plain(column); },
                .isReadByRows = true};
    strip.rowLabels.front() = math("$R$");
    if (shape.leavesOneOut())
        strip.rowLabels.push_back(plain(tr("left out")));
    strip.cell = [&painter, shape](int row, int column) -> TileFace {
        if (row > 0 && column >= shape.span)
            return {};
        const int number = painter.rectangle.at(row, column);
        if (row == shape.k)
            return {plain(number)};
        return {plain(number), painter.fillOf(number, column)};
    };
    return strip;
}

Strip incidenceByBlock(const BlockPainter& painter, const std::vector<int>& columns) {
    const Shape& shape = painter.rectangle.shape();
    const bool isWhole = std::ssize(columns) == shape.n;
    Strip strip{.title = math(isWhole ? tr("$M$, sorted by block") : tr("Part of $M$, sorted by block")),
                .columns = static_cast<int>(columns.size()),
                .widest = plain(shape.n - 1),
                .columnLabel = [&columns](int index) { return plain(columns[index]); }};
    std::vector<int> rows;
    for (const int column : columns) { // This puts what is left out on the diagonal.
        rows.push_back(nextNumberOf(painter.rectangle, column));
        strip.rowLabels.push_back(plain(tr("row %1").arg(rows.back())));
    }
    strip.cell = [&painter, &columns, rows](int row, int index) -> TileFace {
        if (holdsNumber(painter.rectangle.members(columns[index]), rows[row]))
            return {plain(1), painter.fillOf(rows[row], columns[index])};
        return {plain(0), painter.ink.wash};
    };
    return strip;
}

} // namespace

void drawBlockReason(Scene& scene, const Snapshot& snapshot, Cell columns, QRectF area, const Style& style) {
    const Rectangle rectangle(snapshot.construction->shape, snapshot.construction->firstRows.back());
    const double em = style.font.size;
    drawHeading(scene,
                math(tr("The ones that columns %1 and %2 of $M_{%3}$ share")
                         .arg(columns.row)
                         .arg(columns.column)
                         .arg(snapshot.rounds())),
                area, style);
    if (area.width() > area.height()) { // The tables grow no taller, and stay in the middle.
        constexpr double tallestEms = 27;
        const double spare = std::max(0.0, area.height() - tallestEms * em);
        area.adjust(0, spare / 2, 0, -spare / 2);
    }
    QRectF first = area;
    QRectF second = area;
    if (area.width() > area.height()) {
        first.setWidth(0.54 * area.width());
        second.setLeft(first.right() + 2 * em);
    } else {
        first.setHeight(0.52 * area.height());
        second.setTop(first.bottom());
    }

    BlockPainter painter{rectangle, columns, {}, style.ink};
    Text words = plain(tr("shared: ?"));
    if (!style.concealed) {
        painter.shared = sharedNumbers(rectangle, columns);
        words = math(wordsOnSharing(rectangle, columns));
    }
    const Font font = style.font.scaled(1.1);
    const double wordsTop =
        first.bottom() - std::max(5 * font.lineHeight(), paragraphHeight(words, first.width(), font));
    const QRectF above(first.topLeft(), QPointF(first.right(), wordsTop - em));
    const StripMap numbers = drawStrip(scene, rectangleWithLeftOut(painter), above, style);
    scene.paragraph(words, {first.left(), numbers.rect.bottom() + em, first.width(), 0}, font, style.ink.text,
                    Align::Centre);

    const std::vector<int> shown = columnsOnShow(rectangle.shape(), columns);
    const StripMap sorted =
        drawStrip(scene, incidenceByBlock(painter, shown), second.adjusted(0, 0, 0, -em / 2), style);
    for (const int column : {columns.row, columns.column}) {
        const auto index = static_cast<int>(std::ranges::find(shown, column) - shown.begin());
        highlight(scene, numbers.columnRect(column), style.ink.text, style);
        highlight(scene, sorted.columnRect(index), style.ink.text, style);
    }
    if (!painter.shared.empty())
        scene.addToKey({Mark::Bars, plain(tr("shared by the framed columns")), style.ink.selected});
}

} // namespace qbqo
