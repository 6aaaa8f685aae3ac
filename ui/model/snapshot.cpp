#include "snapshot.h"

#include "strings.h"

#include <cassert>

namespace qbqo {
namespace {

/// Builds the bits of the snapshot's recipe, and drops what was found of the earlier ones.
void rebuild(Snapshot& snapshot, const Progress& progress) {
    snapshot.construction = std::make_shared<const Construction>(snapshot.recipe.blueprint, progress);
    const Construction& built = *snapshot.construction;
    snapshot.wrongEntries = nullptr;
    snapshot.binaryInverse = nullptr;
    snapshot.transposedBranch = nullptr;
    snapshot.history = nullptr;
    snapshot.branch = nullptr;
    snapshot.likely = nullptr;
    snapshot.spread = nullptr;
    if (built.orthogonality.wrongEntries)
        snapshot.wrongEntries = std::make_shared<const Picture>(built.orthogonality.wrongEntries);
    if (snapshot.isPlainBinary() && built.inversion->inverse)
        snapshot.binaryInverse =
            std::make_shared<const Picture>(std::make_shared<const BitMatrix>(built.inversion->inverse->transposed()));
    const bool lawsHold = snapshot.laws && snapshot.followsLaws() && snapshot.laws->shape == built.shape &&
                          std::ssize(snapshot.laws->rounds) > snapshot.rounds();
    if (!lawsHold)
        snapshot.laws = nullptr;
}

} // namespace

bool Snapshot::followsLaws() const {
    return qbqo::followsLaws(recipe.blueprint);
}

bool Snapshot::isPlainBinary() const {
    return construction && construction->inversion && recipe.blueprint.comesFrom<ImportedBits>() &&
           !recipe.blueprint.isAltered();
}

void Snapshot::addHistory(const Progress& progress) {
    assert(construction);
    if (!history)
        history = std::make_shared<const History>(buildHistory(*construction, progress));
}

void Snapshot::addLaws(const Progress& progress) {
    if (!laws && followsLaws())
        laws = std::make_shared<const WeightLaws>(
            computeWeightLaws(construction->shape, std::max(rounds(), leastLawRounds), progress));
}

void Snapshot::addNeeds(const Progress& progress) {
    if (!needs)
        needs = std::make_shared<const std::vector<SizeNeed>>(roundsNeededBySize(progress));
}

void Snapshot::addBranch(const Progress& progress) {
    assert(construction);
    if (!branch)
        branch =
            std::make_shared<const BranchNumber>(findBranchNumber(*construction, {.work = quickSearchWork}, progress));
    if (!transposedBranch && construction->inversion)
        transposedBranch = std::make_shared<const BranchNumber>(
            findTransposedBranchNumber(*construction, *branch, {.work = quickSearchWork}, progress.part(1, 1)));
}

void Snapshot::addLikely(int leastRounds, const Progress& progress) {
    if (likely || size() > maxLikelySize)
        return;
    LikelyBranchNumbers found;
    if (followsLaws())
        found = likelyBranchNumbers(construction->shape, std::max(rounds(), leastRounds), progress);
    else
        found.uniform = likelyUniformBranchNumber(size());
    likely = std::make_shared<const LikelyBranchNumbers>(std::move(found));
}

void Snapshot::addSpread(const Ones& x, const Progress& progress) {
    if (!spread || spread->layers.front().ones != x)
        spread = std::make_shared<const Spread>(
            Spread{trailOf(x, *construction), typicalTrail(static_cast<int>(x.size()), *construction, progress)});
}

EnsembleRequest Snapshot::poolRequest(int round, int seeds) const {
    if (!recipe.blueprint.comesFrom<SeededRounds>() || !recipe.blueprint.isOrthogonalByRule())
        refuseInput(
            tr("An ensemble pools seeds, so it needs a matrix whose rounds are made from a seed, with no experiment."),
            "ensemble");
    return {construction->shape, round, recipe.blueprint.seed, seeds};
}

void Snapshot::addPool(int seeds, const Progress& progress) {
    const EnsembleRequest request = poolRequest(rounds(), seeds);
    if (!pool || pool->request != request || pool->ensemble.seeds != seeds)
        pool = std::make_shared<const Pool>(Pool{request, poolEnsemble(request, progress)});
}

Snapshot takeSnapshot(const Recipe& recipe, const Snapshot& earlier, const Progress& progress) {
    Snapshot snapshot = earlier;
    snapshot.recipe = recipe;
    snapshot.values = recipe.values();
    snapshot.sweep = nullptr;
    snapshot.differences = nullptr;
    if (!earlier.construction || earlier.recipe.blueprint != recipe.blueprint)
        rebuild(snapshot, progress);
    const Construction& built = *snapshot.construction;
    snapshot.verified = verifyInverse(built.bits(), built.orthogonality, recipe.field, snapshot.values);
    return snapshot;
}

QString explainFailure(const Snapshot& snapshot) {
    if (snapshot.verified)
        return {};
    const Construction& built = *snapshot.construction;
    const Blueprint& blueprint = built.blueprint;
    const Shape& shape = built.shape;
    if (blueprint.comesFrom<GivenRounds>()) {
        for (int round = 0; round < std::ssize(built.firstRows); ++round) {
            if (const std::optional<int> position = firstRepeat(built.firstRows[round]))
                return tr("The first row of round %1 holds %2 twice, so it is no permutation and its rectangle is not "
                          "Latin.")
                    .arg(round + 1)
                    .arg(built.firstRows[round][*position]);
        }
    }
    if (!shape.isLatin())
        return tr("Rotating by %1 comes full circle after %2 rows, so with k = %3 entries repeat in a column and the "
                  "rectangle is not Latin.")
            .arg(shape.rot)
            .arg(shape.blockLength())
            .arg(shape.k);
    if (!shape.isOrthogonal(blueprint.p)) {
        QString rule = tr("an even\u00a0t");
        if (blueprint.p != 2)
            rule = tr("t two more than a multiple of %1").arg(blueprint.p);
        return tr("The rectangle is Latin, but rot = %1 makes blocks of t = %2 columns, and orthogonality needs k = 1, "
                  "or k = t − 1 with %3.")
            .arg(shape.rot)
            .arg(shape.blockLength())
            .arg(rule);
    }
    QString failure = qs(describeFailure(built.orthogonality, blueprint.p));
    if (blueprint.flips.empty())
        return failure;
    return tr("A flipped cell changes the count of ones in its row. %1").arg(failure);
}

QString describeRank(const Construction& built) {
    assert(built.inversion);
    constexpr std::size_t mostCharacters = 40;
    const Inversion& inversion = *built.inversion;
    QString rank = tr("rank %1 of %2").arg(inversion.rank).arg(built.shape.n);
    if (inversion.inverse)
        return rank;
    const QString rows = qs(shortened(joined(inversion.nullRows, ", "), mostCharacters));
    if (inversion.nullRows.size() == 1)
        return tr("%1: row %2 is zero").arg(rank, rows);
    return tr("%1: rows %2 add up to zero").arg(rank, rows);
}

QString describeXors(const Construction& built) {
    if (built.blueprint.p != 2)
        return {};
    QString words;
    if (const std::optional<std::int64_t> byRounds = xorsByRounds(built.blueprint))
        words = tr("%1 by the rounds, ").arg(*byRounds);
    return words + tr("%1 directly").arg(directXors(built.weights));
}

QString describePrimitivity(const Field& field) {
    if (field.primitivity() == Primitivity::Unknown)
        return tr("irreducible; primitivity not settled");
    return field.primitivity() == Primitivity::Primitive ? tr("primitive") : tr("not primitive");
}

void writeCheckedMatrix(const BitMatrix& bits, const Recipe& recipe, bool invertible, Which which, MatrixFormat format,
                        const Sink& sink, const Progress& progress) {
    if (which == Which::Inverse && !invertible)
        throw WorkError(tr("This matrix is not orthogonal, so c and d do not give its inverse. "
                           "Write the forward or binary matrix, or the binary inverse.")
                            .toStdString());
    if (which == Which::BinaryInverse && recipe.blueprint.p != 2)
        refuseInput(tr("The binary inverse is over GF(2), so it needs p = 2."));
    if (which == Which::BinaryInverse && !invertible && bits.size() > maxExactSize)
        refuseInput(tr("A matrix that is not orthogonal is inverted up to n = %1.").arg(maxExactSize));
    writeMatrix(bits, recipe, which, format, sink, progress);
}

QString adviceOnMatrixFile(const Recipe& recipe, Which which, MatrixFormat format) {
    constexpr int maxTypesetSize = 128;
    if (format == MatrixFormat::Latex && recipe.blueprint.n > maxTypesetSize)
        return tr("pdflatex can run out of memory on an array past n = %1. For a paper, draw a figure.")
            .arg(maxTypesetSize);
    const auto [a, b, c, d] = recipe.values();
    const std::array entries = which == Which::Inverse ? std::array{c, d} : std::array{a, b};
    const Element largest = std::ranges::max(entries, lessAsInteger);
    if (format == MatrixFormat::MatrixMarket && !holdsBits(which) &&
        smallInteger(largest, recipe.blueprint.p).value_or(UINT64_MAX) > INT64_MAX)
        return tr("The entries outgrow a signed integer of 64 bits, on which SciPy's reader of Matrix Market "
                  "overflows. For Python, choose npy or json.");
    return {};
}

QByteArray lawsCsv(const WeightLaws& laws, int lastRound) {
    const auto number = [](double value) { return QByteArray::number(value, 'g', 15); };
    QByteArray csv = "round,weight,chance,mean,distance\n";
    for (int round = 1; round <= lastRound; ++round) {
        const RoundLaw& state = laws.rounds.at(round);
        const QByteArray ofRound = number(state.mean) + ',' + number(state.distance) + '\n';
        for (int weight = state.law.first; weight < state.law.end(); ++weight) {
            if (state.law.at(weight) > 0)
                csv += number(round) + ',' + number(weight) + ',' + number(state.law.at(weight)) + ',' + ofRound;
        }
    }
    return csv;
}

QByteArray tallyCsv(const Tally& rows, const Tally& columns) {
    assert(rows.size() == columns.size());
    std::string csv = "weight,rows,columns\n";
    for (std::size_t weight = 0; weight < rows.size(); ++weight)
        csv += concat(weight, ',', rows[weight], ',', columns[weight], '\n');
    return QByteArray::fromStdString(csv);
}

} // namespace qbqo
