#include "cost.h"

namespace qbqo {

std::optional<std::int64_t> xorsByRounds(const Blueprint& blueprint) {
    if (!blueprint.isMadeOfRounds() || blueprint.p != 2 || blueprint.isAltered())
        return std::nullopt;
    const Shape shape = blueprint.shape();
    if (shape.k == 1)
        return 0;
    if (!shape.isLatin() || !arePermutations(blueprint.ownRows))
        return std::nullopt;
    // One output of a block takes t − 2, the block's sum one more, and each other output one.
    const std::int64_t ofABlock = 2 * shape.blockLength() - 2;
    const std::int64_t byColumns = std::int64_t{shape.span} * (shape.k - 1);
    if (!shape.leavesOneOut())
        return blueprint.rounds * byColumns;
    return blueprint.rounds * std::min(byColumns, ofABlock * shape.blockCount());
}

std::int64_t directXors(const Weights& weights) {
    std::int64_t xors = 0;
    for (const int weight : weights.columns)
        xors += std::max(0, weight - 1);
    return xors;
}

} // namespace qbqo
