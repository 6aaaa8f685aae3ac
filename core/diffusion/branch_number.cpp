#include "branch_number.h"

#include "../support/errors.h"
#include "../support/text.h"
#include "light_words.h"
#include "round_walker.h"

namespace qbqo {
namespace diffusion {
namespace {

// Each method keeps copies of the matrix, or costs too much to help, past its size.
constexpr int leastSparseSize = 1024;
constexpr int maxPairsSize = 4096;
constexpr int maxTriplesSize = 512;
constexpr int maxDecodingSize = 2048;
constexpr int maxProofSize = 16384;

/// Before each stage of the proof, decoding gets this share of that stage's work.
constexpr double decodingShare = 0.125;

void tryTheRounds(Search& search) {
    const int n = search.construction.shape.n;
    if (n > leastSparseSize && !search.isOver())
        trySparseStates(search);
    if (n <= maxPairsSize) {
        tryStatesBetweenRounds(1, search);
        tryStatesBetweenRounds(2, search);
    }
    if (n <= maxTriplesSize)
        tryStatesBetweenRounds(3, search);
}

/// The rows of P⁻¹. A singular P has no use for them.
PackedRows rowsOfInverse(const Construction& construction) {
    if (construction.inversion && construction.inversion->inverse)
        return {*construction.inversion->inverse, false};
    return {construction.bits(), true};
}

// [I | P] and [P⁻¹ | I] generate one code. Once every x of up to u ones has been tried on the first, and of up to v on
// the second, a word not yet seen weighs at least u + v + 2. A singular P has only the first, which proves u + 1.
void prove(Search& search) {
    const int n = search.construction.shape.n;
    const PackedRows rows(search.construction.bits(), false);
    const std::optional<Inversion>& inversion = search.construction.inversion;
    const bool isSingular = inversion && !inversion->inverse;
    const PackedRows inverseRows = rowsOfInverse(search.construction);
    const RowSums::ToWitness asChosen = [](const std::vector<int>& chosen) { return chosen; };
    const RowSums::ToWitness fromImage = [&](const std::vector<int>& chosen) {
        return onesIn(inverseRows.sumOf(chosen));
    };
    Decoder decoder(rows);
    const int step = isSingular ? 2 : 1;
    for (int tried = 3; !search.isOver(); tried += step) { // u + v, once this stage is done.
        const int ones = (tried + 1) / 2;
        const double work = workOfChoices(n, ones, rows.width());
        const bool isAffordable = (1 + decodingShare) * work <= search.workLeft();
        const double decodingWork = isAffordable ? decodingShare * work : search.workLeft();
        if (n <= maxDecodingSize)
            decoder.run(decodingWork, search);
        if (!isAffordable || search.isOver())
            return;
        const bool isOnP = tried % 2 == 1;
        const PackedRows& generator = isOnP ? rows : inverseRows;
        const RowSums::ToWitness& toWitness = isOnP ? asChosen : fromImage;
        const int proved = isSingular ? ones + 1 : tried + 2;
        if (RowSums(generator, ones).scanAll(ones, toWitness, search))
            search.proveUnseenWeighAtLeast(proved);
    }
}

} // namespace
} // namespace diffusion

std::string whyNoBranchNumber(const Construction& construction) {
    if (construction.blueprint.p != 2)
        return concat(
            "The branch number is that of the binary code with generator [I | P], so it needs p = 2, and here p = ",
            construction.blueprint.p, ".");
    if (!construction.orthogonality.holds() && !construction.inversion)
        return concat("This matrix is not orthogonal, and such a matrix is searched only up to n = ", maxExactSize,
                      ".");
    return {};
}

BranchNumber findBranchNumber(const Construction& construction, const SearchLimits& limits, const Progress& progress,
                              const std::function<void(const BranchNumber&)>& onImprovement) {
    if (const std::string reason = whyNoBranchNumber(construction); !reason.empty())
        throw InputError(reason);
    diffusion::Search search(construction, limits, progress, onImprovement);
    if (RoundWalker::canWalk(construction))
        diffusion::tryTheRounds(search);
    if (construction.shape.n <= diffusion::maxProofSize && !search.isOver())
        diffusion::prove(search);
    return search.bounds();
}

BranchNumber findTransposedBranchNumber(const Construction& construction, const BranchNumber& ofMatrix,
                                        const SearchLimits& limits, const Progress& progress) {
    if (construction.orthogonality.holds())
        return {ofMatrix.lower, ofMatrix.upper, imageOf(ofMatrix.witness, construction.bits())};
    const Blueprint transposed{.n = construction.blueprint.n,
                               .rounds = 0,
                               .imported = std::make_shared<const BitMatrix>(construction.bits().transposed())};
    return findBranchNumber(Construction(transposed), limits, progress);
}

} // namespace qbqo
