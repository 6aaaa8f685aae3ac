#pragma once

#include "../matrix/quasi_binary.h"
#include "permutations.h"
#include "shape.h"

#include <tuple>
#include <variant>

namespace qbqo {

constexpr int maxRounds = 64;
constexpr int paperRounds = 6;
constexpr int paperLargestSize = 256;
constexpr int maxFlips = 4096;

struct Rotation {
    int k = 0;
    int rot = 0;
    bool operator==(const Rotation&) const = default;
};

struct SeededRounds {};
struct GivenRounds {};
struct ImportedBits {};
struct UniformDraw {};

/// Where the bits come from, before any flips.
using MatrixSource = std::variant<SeededRounds, GivenRounds, ImportedBits, UniformDraw>;

/// Everything that decides the bits of P.
struct Blueprint {
    int n = 16;
    Prime p = 2;
    bool anySize = false;
    std::uint32_t seed = 1;
    int rounds = paperRounds;

    std::optional<Rotation> rotation;          ///< In place of the triplet.
    std::vector<FirstRow> ownRows;             ///< In place of the seed; at least one for each round.
    std::vector<Cell> flips;                   ///< In order of position. applyFlips inverts them at the end.
    std::shared_ptr<const BitMatrix> imported; ///< In place of the rounds, of which there are then none.
    bool uniform = false;                      ///< Likewise: a uniform orthogonal matrix, drawn from the seed.

    /// Those that operator== compares as they are: all but the import, which it compares by its bits.
    auto plainMembers() const { return std::tie(n, p, anySize, seed, rounds, rotation, ownRows, flips, uniform); }

    /// The one place that decides which of the members above is meant.
    MatrixSource source() const;

    template <class Kind>
    bool comesFrom() const {
        return std::holds_alternative<Kind>(source());
    }

    bool isMadeOfRounds() const { return comesFrom<SeededRounds>() || comesFrom<GivenRounds>(); }

    /// Whether the bits are changed after they come from their source. What works from the rounds must ask this.
    bool isAltered() const { return !flips.empty(); }
    void removeAlterations() { flips.clear(); }

    /// Throws InputError for the first thing wrong.
    void check() const;

    /// Throws InputError when n has no triplet and nothing stands in for one.
    Shape shape() const;
    std::vector<FirstRow> firstRows() const;
    bool usesSeed() const { return comesFrom<SeededRounds>() || comesFrom<UniformDraw>(); }
    /// Whether rounds of this size, left to the rule, have to be padded.
    bool needsPadding() const { return !tripletFor(n, p); }
    bool isPadded() const;

    /// Whether the theory promises an orthogonal result. Experiments and imports have no such promise.
    bool isOrthogonalByRule() const;

    /// The blueprint of the product after an earlier round; round 0 is the identity.
    Blueprint after(int round) const;

    bool operator==(const Blueprint& other) const;
};

/// Everything that decides P_{a,b}.
struct Recipe {
    Blueprint blueprint;
    Field field;
    Element a = {1, 1, 1};
    Element b = {1, 0, 1, 1};

    void check() const;
    Values values() const { return solveValues(field, blueprint.n, a, b); }
    bool operator==(const Recipe&) const = default;
};

Recipe paperExample();

/// Such as "6 rounds, seed 1", or "imported".
std::string describeSource(const Blueprint& blueprint);

} // namespace qbqo
