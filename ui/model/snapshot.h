#pragma once

#include "comparison.h"
#include "core/qbqo.h"
#include "sweep.h"

#include <QByteArray>
#include <QString>

namespace qbqo {

struct Pool {
    EnsembleRequest request;
    Ensemble ensemble;
};

/// A vector on its way through the rounds, beside the mean weights of others that start as heavy.
struct Spread {
    std::vector<TrailLayer> layers;
    std::vector<double> typical;
};

/// A recipe with what has been computed from it. Cheap to copy, and safe to hand to another thread.
struct Snapshot {
    Recipe recipe;
    Values values;
    bool verified = false;
    std::shared_ptr<const Construction> construction;
    std::shared_ptr<const Picture> wrongEntries; ///< Of P·Pᵀ, after an exact check that failed.
    /// Of a plain binary matrix, where it has one. It is kept transposed, to be drawn as every inverse is.
    std::shared_ptr<const Picture> binaryInverse;

    /// These come later, and only some views need them.
    std::shared_ptr<const History> history;
    std::shared_ptr<const WeightLaws> laws;
    std::shared_ptr<const std::vector<SizeNeed>> needs;

    std::shared_ptr<const Pool> pool;
    std::shared_ptr<const BranchNumber> branch;
    std::shared_ptr<const BranchNumber> transposedBranch; ///< Only where P is not orthogonal, and it may differ.
    std::shared_ptr<const LikelyBranchNumbers> likely; ///< With no rounds in it, where only the uniform value is known.
    std::shared_ptr<const Spread> spread;

    /// These two are of a comparison that the matrix is part of.
    std::shared_ptr<const Sweep> sweep;
    std::shared_ptr<const BitMatrix> differences;

    int size() const { return recipe.blueprint.n; }
    int rounds() const { return recipe.blueprint.rounds; }

    /// Someone's own matrix, which is not orthogonal and never claimed to be.
    bool isPlainBinary() const;

    /// Whether the weight laws speak of this matrix.
    bool followsLaws() const;

    void addHistory(const Progress& progress = {});
    void addLaws(const Progress& progress = {});
    void addNeeds(const Progress& progress = {});

    /// By the quick search, which gives the same bounds each time. Throws InputError where there is no branch number.
    void addBranch(const Progress& progress = {});
    /// For at least so many rounds. Past the size where they are known, it adds nothing.
    void addLikely(int leastRounds, const Progress& progress = {});
    void addSpread(const Ones& x, const Progress& progress = {});

    /// Pools this seed and those after it. Both throw InputError unless the matrix comes from a seed by the rule.
    EnsembleRequest poolRequest(int round, int seeds) const;
    void addPool(int seeds, const Progress& progress = {});
};

/// Builds only what `earlier` does not already hold: new values or a new field cost next to nothing.
Snapshot takeSnapshot(const Recipe& recipe, const Snapshot& earlier = {}, const Progress& progress = {});

/// Convergence is shown for at least this many rounds.
constexpr int leastLawRounds = 10;

/// One sentence on why the matrix has no inverse of the form P_{c,d}; empty when it has.
QString explainFailure(const Snapshot& snapshot);

/// Such as "rank 15 of 16: rows 0, 3, 5 add up to zero", for a matrix that has an inversion.
QString describeRank(const Construction& built);

/// Such as "72 by the rounds, 96 directly"; empty unless p = 2.
QString describeXors(const Construction& built);

QString describePrimitivity(const Field& field);

/// Streams a matrix. `invertible` must come from a check or from the rule; without it the inverse is refused.
void writeCheckedMatrix(const BitMatrix& bits, const Recipe& recipe, bool invertible, Which which, MatrixFormat format,
                        const Sink& sink, const Progress& progress);

/// What other programs will make of such a file, where that is trouble. Empty otherwise.
QString adviceOnMatrixFile(const Recipe& recipe, Which which, MatrixFormat format);

/// The laws up to a round, as CSV with a line for each round and weight.
QByteArray lawsCsv(const WeightLaws& laws, int lastRound);

/// The rows and columns that have each weight, as CSV.
QByteArray tallyCsv(const Tally& rows, const Tally& columns);

} // namespace qbqo
