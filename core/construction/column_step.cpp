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

} // namespace qbqo
