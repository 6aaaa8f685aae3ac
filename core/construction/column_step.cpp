#include "column_step.h"

#include "product.h"
#include "rectangle.h"

#include <bit>

namespace qbqo {
namespace {

/// Calls hit(i, row) for each one in the product's column columns[i], each column from the top down.
template <class Hit>
void visitOnes(const Product& product, int n, std::span<const int> columns, const Progress& progress, const Hit& hit) {
    std::vector<Line> lines(n);
    for (std::size_t first = 0; first < columns.size(); first += stripeWidth) {
        progress.report(static_cast<double>(first) / static_cast<double>(columns.size()));
        const std::size_t count = std::min<std::size_t>(stripeWidth, columns.size() - first);
        product.makeColumns(columns.subspan(first, count), lines);
        for (int row = 0; row < n; ++row) {
            for (std::size_t index = 0; index < lineWords; ++index) {
                for (Word rest = lines[row].words[index]; rest != 0; rest &= rest - 1)
                    hit(first + index * wordBits + std::countr_zero(rest), row);
            }
        }
    }
}

/// The numbers that these columns of a rectangle hold an odd number of times.
std::vector<int> sourcesOf(const std::vector<int>& columns, const Shape& shape, const FirstRow& firstRow) {
    const Rectangle rectangle(shape, firstRow);
    const bool hasBlocks = hasBlockRounds(shape, std::span(&firstRow, 1));
    const int blocks = shape.blockCount();
    std::vector<char> isOdd(shape.n);
    std::vector<char> isOddBlock(blocks);
    for (const int column : columns) {
        if (hasBlocks && column < shape.span) { // Its whole block, and once more the number that it leaves out.
            isOddBlock[column % blocks] ^= 1;
            isOdd[rectangle.at(shape.k, column)] ^= 1;
            continue;
        }
        for (const int member : rectangle.members(column))
            isOdd[member] ^= 1;
    }
    for (int position = 0; position < shape.span; ++position) {
        if (isOddBlock[position % blocks] != 0)
            isOdd[firstRow[position]] ^= 1;
    }
    std::vector<int> sources;
    for (int number = 0; number < shape.n; ++number) {
        if (isOdd[number] != 0)
            sources.push_back(number);
    }
    return sources;
}

} // namespace

ColumnStep explainColumn(const Construction& construction, const History& history, int round, int column,
                         const Progress& progress) {
    const int n = construction.shape.n;
    ColumnStep step;
    step.members = Rectangle(construction.shape, construction.firstRows.at(round - 1)).members(column);
    step.sources.resize(std::min(step.members.size(), ColumnStep::maxSources));
    std::vector<int> hits(n);
    const auto hit = [&](std::size_t source, int row) {
        ++hits[row];
        if (source < step.sources.size())
            step.sources[source].push_back(row);
    };

    if (round == 1) {
        for (std::size_t source = 0; source < step.members.size(); ++source)
            hit(source, step.members[source]);
    } else if (const BitMatrix* before = history.at(round - 1).product->bits()) {
        for (int row = 0; row < n; ++row) {
            for (std::size_t source = 0; source < step.members.size(); ++source) {
                if (before->at(row, step.members[source]))
                    hit(source, row);
            }
        }
    } else {
        const Product product(construction.shape, std::span(construction.firstRows).first(round - 1));
        visitOnes(product, n, step.members, progress, hit);
    }

    for (int row = 0; row < n; ++row) {
        if (hits[row] % 2 == 1)
            step.result.push_back(row);
        if (hits[row] > 1)
            step.cancelled.push_back(row);
    }
    return step;
}

std::vector<std::vector<int>> lineageOf(const Construction& construction, int column) {
    assert(column >= 0 && column < construction.shape.n);
    std::vector<std::vector<int>> lineage(construction.firstRows.size() + 1);
    lineage.back() = {column};
    for (std::size_t round = construction.firstRows.size(); round > 0; --round)
        lineage[round - 1] = sourcesOf(lineage[round], construction.shape, construction.firstRows[round - 1]);
    return lineage;
}

} // namespace qbqo
