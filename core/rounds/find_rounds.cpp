#include "find_rounds.h"

#include "../support/errors.h"
#include "../support/parallel.h"
#include "../support/stopwatch.h"
#include "../support/text.h"
#include "partition.h"

#include <cassert>
#include <numeric>

// Mixing a block twice restores it. So a round comes off once its blocks are known: those of the last round are given
// by the columns' positions, and those of each earlier one are the blocks that leave the lightest columns.

namespace qbqo {
namespace rounds {
namespace {

constexpr int fewestNeighbours = 12;
constexpr int mostNeighbours = 324;
constexpr double mostWorkOfAStep = 4e9;

struct OutOfTime {};

void mix(PackedRows& columns, const Partition& partition) {
    for (const Block& block : partition) {
        const std::vector<Word> sum = columns.sumOf(block);
        for (const int member : block)
            diffusion::addInto(columns[member], sum);
    }
}

std::int64_t onesOf(const PackedRows& columns) {
    const std::vector<int> weights = weightsOf(columns);
    return std::accumulate(weights.begin(), weights.end(), std::int64_t{0});
}

Partition blocksByPosition(const Shape& shape) {
    Partition partition(shape.rot);
    for (int position = 0; position < shape.span; ++position)
        partition[position % shape.rot].push_back(position);
    return partition;
}

/// The triplet's, and then one for each other even block length. Rotations with the same blocks give the same matrices.
std::vector<Shape> shapesToTry(int n) {
    std::vector<Shape> shapes{tripletFor(n).value_or(paddedShape(n))};
    for (int length = 4; length <= n; length += 2) {
        if (const Shape shape{n, length - 1, n / length}; n % length == 0 && shape != shapes.front())
            shapes.push_back(shape);
    }
    return shapes;
}

/// A matrix taken apart.
struct Peeling {
    std::vector<Partition> partitions; ///< The last round's first.
    std::vector<int> rowsOfOnes;       ///< A permutation matrix is left: for each column, the row of its one.
};

Peeling peelingOf(std::vector<Partition> partitions, const PackedRows& rest) {
    assert(onesOf(rest) == rest.count());
    Peeling peeling{std::move(partitions)};
    for (int column = 0; column < rest.count(); ++column)
        peeling.rowsOfOnes.push_back(diffusion::onesIn(rest[column]).front());
    return peeling;
}

// Mixing is a symmetric matrix M, and a peeling says that the matrix is Π·M₁⋯Mᵣ. So its transpose is Mᵣ⋯M₁·Πᵀ, and
// bringing Πᵀ to the front only renames the members of each block.
Peeling peelingOfTranspose(Peeling peeling) {
    const std::vector<int> rows = peeling.rowsOfOnes;
    std::ranges::reverse(peeling.partitions);
    for (Partition& partition : peeling.partitions) {
        for (Block& block : partition)
            std::ranges::transform(block, block.begin(), [&](int member) { return rows[member]; });
    }
    for (int column = 0; column < std::ssize(rows); ++column)
        peeling.rowsOfOnes[rows[column]] = column;
    return peeling;
}

FoundRounds roundsOf(const Shape& shape, const Peeling& peeling) {
    const int n = shape.n;
    const std::vector<Partition>& partitions = peeling.partitions;
    std::vector<int> positions = peeling.rowsOfOnes; // Where each of our columns stands in the product so far.
    FoundRounds found{FoundRounds::Outcome::Found, {}, {.n = n, .anySize = shape.span < n}};
    Blueprint& blueprint = found.blueprint;
    if (shape.span == n && shape != tripletFor(n))
        blueprint.rotation = Rotation{shape.k, shape.rot};
    if (partitions.empty())
        blueprint.ownRows = {positions};
    for (std::size_t peeled = partitions.size(); peeled > 0; --peeled) {
        std::vector<int> next(n, -1);
        for (int block = 0; block < shape.rot; ++block) {
            for (int member = 0; member <= shape.k; ++member)
                next[partitions[peeled - 1][block][member]] = block + member * shape.rot;
        }
        FirstRow& row = blueprint.ownRows.emplace_back(n);
        int nextPassing = shape.span;
        for (int column = 0; column < n; ++column) {
            if (next[column] < 0) { // It is in no block, and passes through.
                next[column] = nextPassing++;
                row[next[column]] = positions[column];
            } else { // A column of the rectangle lacks just the entry one rotation before it.
                row[(next[column] + shape.span - shape.rot) % shape.span] = positions[column];
            }
        }
        positions = next;
    }
    blueprint.rounds = static_cast<int>(blueprint.ownRows.size());
    if (!partitions.empty() && !std::ranges::is_sorted(positions)) {
        found.columns.resize(n);
        for (int column = 0; column < n; ++column)
            found.columns[positions[column]] = column;
    }
    return found;
}

/// How a matrix may have been laid out since its rounds made it.
enum class Order {
    AsMade,
    Transposed, ///< Its columns may then be in any order, as when the paper's C code prints the high bit first.
    Reordered,  ///< Its columns are in any order, so the last round must be sought like the others.
};

/// One rectangle, in one order.
class Peeler {
public:
    /// For a transposed order, `columns` are those of the transpose.
    Peeler(const PackedRows& columns, const Shape& shape, Order order)
        : columns_(columns), shape_(shape), order_(order) {}

    /// The ones that are left once the last round is off, if the order tells its blocks.
    std::int64_t onesAtStart() const {
        PackedRows columns = columns_;
        mix(columns, blocksByPosition(shape_));
        return onesOf(columns);
    }

    /// Each attempt looks wider than the last, and once that is spent, with other noise.
    std::optional<FoundRounds> attempt(Effort effort) {
        PackedRows columns = columns_;
        std::vector<Partition> partitions;
        if (order_ != Order::Reordered)
            mix(columns, partitions.emplace_back(blocksByPosition(shape_)));
        const int number = attempts_++;
        const bool isWider = widen(number);
        constexpr std::array noiseLevels{6.0, 12.0, 3.0, 24.0};
        const double noiseLevel = isWider ? 0 : noiseLevels[number % noiseLevels.size()];
        Noise noise{noiseLevel, std::mt19937(number)};
        const int length = shape_.blockLength();
        // Only the first step is faint: the columns are three times as light after each.
        const int laterNeighbours = std::clamp(neighbours_ / 4, fewestNeighbours, 3 * fewestNeighbours);
        bool isFirst = true;
        std::int64_t ones = onesOf(columns);
        while (ones > shape_.n) {
            effort.neighbours = isFirst ? neighbours_ : laterNeighbours;
            if (isFirst && isWider)
                firstCandidates_ = findCandidates(columns, length, effort);
            std::vector<Candidate> candidates = isFirst ? firstCandidates_ : findCandidates(columns, length, effort);
            Partition partition = choosePartition(columns, std::move(candidates), effort, noise);
            if (!partitions.empty() && partition == partitions.back())
                return std::nullopt;
            mix(columns, partitions.emplace_back(std::move(partition)));
            const std::int64_t before = std::exchange(ones, onesOf(columns));
            const bool mustGetLighter = isWider || !isFirst;
            if ((mustGetLighter && ones >= before) || std::ssize(partitions) > maxRounds)
                return std::nullopt;
            isFirst = false;
        }
        const Peeling peeling = peelingOf(std::move(partitions), columns);
        return roundsOf(shape_, order_ == Order::Transposed ? peelingOfTranspose(peeling) : peeling);
    }

private:
    bool widen(int number) {
        const int wider = number == 0 ? fewestNeighbours : 3 * neighbours_;
        const double work = 1.0 * shape_.n * wider * wider * static_cast<double>(columns_.width() + 4);
        const bool canWiden =
            shape_.k == 3 && neighbours_ < std::min(shape_.n - 1, mostNeighbours) && work <= mostWorkOfAStep;
        if (number > 0 && !canWiden)
            return false;
        neighbours_ = wider;
        return true;
    }

    const PackedRows& columns_;
    Shape shape_;
    Order order_;
    int attempts_ = 0;
    int neighbours_ = 0;
    std::vector<Candidate> firstCandidates_;
};

// Small matrices are products of rounds in many ways, and noise often finds a long way round first.
FoundRounds simplified(FoundRounds best, Peeler& plainest, const Effort& effort) {
    constexpr int mostSmallSize = 64;
    constexpr int attemptsTimesCells = 1 << 17;
    const int n = best.blueprint.n;
    if (n > mostSmallSize)
        return best;
    const int attempts = attemptsTimesCells / std::max(256, n * n);
    const auto faults = [](const FoundRounds& found) {
        return std::pair(!found.columns.empty(), found.blueprint.rounds);
    };
    try {
        for (int done = 0; done < attempts; ++done) {
            if (std::optional<FoundRounds> other = plainest.attempt(effort); other && faults(*other) < faults(best))
                best = std::move(*other);
        }
    } catch (const OutOfTime&) { // What was found stands.
    }
    return best;
}

// Taking off the true last round leaves fewer ones than taking off a wrong one.
bool seemsTransposed(const Peeler& asMade, const Peeler& transposed, int n) {
    const int beyondChance = n;
    return transposed.onesAtStart() + beyondChance < asMade.onesAtStart();
}

FoundRounds search(const BitMatrix& bits, const PackedRows& columns, const Effort& effort) {
    const int n = columns.count();
    if (onesOf(columns) == n)
        return roundsOf({n, 1, 1}, peelingOf({}, columns));
    const PackedRows rows(bits, false);
    std::vector<Peeler> peelers;
    for (const Shape& shape : shapesToTry(n)) {
        peelers.emplace_back(columns, shape, Order::AsMade);
        peelers.emplace_back(rows, shape, Order::Transposed);
        peelers.emplace_back(columns, shape, Order::Reordered);
    }
    Peeler& plainest = peelers[0];
    Peeler& likeliest = seemsTransposed(plainest, peelers[1], n) ? peelers[1] : plainest;
    if (std::optional<FoundRounds> found = plainest.attempt(effort))
        return std::move(*found);
    // The triplet, in the order that seems right, is by far the likeliest. So it gets ever more of the attempts.
    constexpr int mostAttemptsInARow = 256;
    constexpr int mostQuickSize = 1024;
    int inARow = n <= mostQuickSize ? 3 : 0;
    if (&likeliest != &plainest)
        ++inARow;
    while (true) { // Until the progress throws OutOfTime.
        std::vector<Peeler*> turns(inARow, &likeliest);
        for (Peeler& other : peelers) {
            if (&other != &likeliest)
                turns.push_back(&other);
        }
        for (Peeler* peeler : turns) {
            effort.progress.report(0);
            if (std::optional<FoundRounds> found = peeler->attempt(effort))
                return simplified(std::move(*found), plainest, effort);
        }
        inARow = std::min(4 * inARow + 4, mostAttemptsInARow);
    }
}

void confirm(const FoundRounds& found, const PackedRows& columns) {
    const PackedRows rebuilt(buildMatrix(found.blueprint), true);
    for (int column = 0; column < columns.count(); ++column) {
        const int original = found.columns.empty() ? column : found.columns[column];
        if (!std::ranges::equal(rebuilt[column], columns[original]))
            throw std::logic_error("The search found rounds whose product is not the matrix.");
    }
}

} // namespace
} // namespace rounds

std::string whyNoRounds(const Construction& construction) {
    const int n = construction.blueprint.n;
    if (!construction.orthogonality.holds())
        return "This matrix is not orthogonal, and every product of rounds is.";
    if (n < minSize)
        return concat("Rounds need n of at least ", minSize, ".");
    const std::vector<int>& rows = construction.weights.rows;
    const auto other = std::ranges::find_if(rows, [&](int weight) { return (weight - rows.front()) % 4 != 0; });
    if (other != rows.end() && tripletFor(n))
        return concat("Row 0 has weight ", rows.front(), " and row ", other - rows.begin(), " has weight ", *other,
                      ", but the row weights of a product of rounds are all equal modulo 4.");
    return {};
}

void checkRoundSearch(const Blueprint& blueprint) {
    if (blueprint.p != 2)
        throw InputError("Rounds are sought only for p = 2.", "p");
    if (blueprint.n > maxRoundSearchSize)
        throw InputError(concat("Rounds are sought up to n = ", maxRoundSearchSize, "."), "n");
}

FoundRounds findRounds(const Construction& construction, const RoundSearchLimits& limits, const Progress& progress) {
    checkRoundSearch(construction.blueprint);
    if (std::string reason = whyNoRounds(construction); !reason.empty())
        return {FoundRounds::Outcome::Impossible, std::move(reason)};

    const Stopwatch clock;
    const Progress clocked([&](double) {
        const double spent = clock.seconds() / limits.seconds;
        progress.report(std::min(1.0, spent));
        if (spent >= 1)
            throw rounds::OutOfTime();
    });
    try {
        const rounds::PackedRows columns(construction.bits(), true);
        const int threads = limits.threads > 0 ? limits.threads : coreCount();
        FoundRounds found = rounds::search(construction.bits(), columns, {.threads = threads, .progress = clocked});
        rounds::confirm(found, columns);
        return found;
    } catch (const rounds::OutOfTime&) {
        return {FoundRounds::Outcome::OutOfTime,
                "No rounds were found in the time given. That does not prove that there are none."};
    }
}

} // namespace qbqo
