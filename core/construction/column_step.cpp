#include "column_step.h"

#include "product.h"
#include "rectangle.h"

#include <bit>

namespace qbqo {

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
        std::vector<Line> lines(n);
        for (std::size_t first = 0; first < step.members.size(); first += stripeWidth) {
            progress.report(static_cast<double>(first) / static_cast<double>(step.members.size()));
            product.makeColumns(
                std::span(step.members).subspan(first, std::min<std::size_t>(stripeWidth, step.members.size() - first)),
                lines);
            for (int row = 0; row < n; ++row) {
                for (std::size_t index = 0; index < lineWords; ++index) {
                    for (Word rest = lines[row].words[index]; rest != 0; rest &= rest - 1)
                        hit(first + index * wordBits + std::countr_zero(rest), row);
                }
            }
        }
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
