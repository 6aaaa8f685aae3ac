#include "recipe.h"

#include "../support/errors.h"
#include "../support/overloaded.h"
#include "../support/text.h"
#include "product.h"
#include "uniform.h"

#include <cassert>
#include <tuple>

namespace qbqo {
namespace {

// Rounds without blocks cost k·n² bit operations each.
constexpr std::int64_t maxPlainWork = std::int64_t{1} << 36;

InputError noTriplet(int n, Prime p) {
    std::vector<int> nearest;
    for (const int direction : {-1, 1}) {
        if (const std::optional<int> size = nextTripletSize(n, direction, p))
            nearest.push_back(*size);
    }
    if (nearest.empty())
        return InputError(concat("No size works for p = ", p,
                                 ": n would need a divisor of at least p + 2, and n ends at ", maxSize,
                                 ". Choose a smaller p."),
                          "p");
    std::string sizes = concat("The nearest size that has one is ", nearest.front());
    if (nearest.size() > 1)
        sizes = concat("The nearest sizes that have one are ", joined(nearest, " and "));
    if (p == 2)
        return InputError(
            concat("n = ", n, " has no triplet. ", sizes, "; or use --any-size for the padded construction."), "n");
    return InputError(concat("n = ", n, " has no triplet for p = ", p, ". ", sizes, ". (--any-size needs p = 2.)"),
                      "n");
}

void checkRange(const std::string& option, std::int64_t value, std::int64_t least, std::int64_t most) {
    if (value < least || value > most)
        throw InputError(concat(option, " must be from ", least, " to ", most, ", not ", value, "."), option);
}

void checkImport(const Blueprint& blueprint) {
    if (blueprint.imported->size() != blueprint.n || blueprint.rounds != 0 || blueprint.rotation ||
        !blueprint.ownRows.empty() || blueprint.uniform)
        throw InputError(
            "An imported matrix has its own size and no rounds. Choose a size or a seed to build a new one.", "rounds");
}

void checkUniform(const Blueprint& blueprint) {
    if (blueprint.n < minSize || blueprint.n > maxUniformSize)
        throw InputError(
            concat("A uniform matrix can have n from ", minSize, " to ", maxUniformSize, ", not ", blueprint.n, "."),
            "n");
    if (blueprint.p != 2)
        throw InputError("A uniform matrix is orthogonal over GF(2), so it needs p = 2.", "p");
    if (blueprint.rounds != 0 || blueprint.rotation || !blueprint.ownRows.empty())
        throw InputError("A uniform matrix takes the place of the rounds. Leave out rounds, k, rot and permutations.",
                         "rounds");
}

void checkRounds(const Blueprint& blueprint) {
    const int n = blueprint.n;
    checkRange("n", n, minSize, maxSize);
    checkRange("rounds", blueprint.rounds, 1, maxRounds);
    if (blueprint.p != 2 && blueprint.rounds != 1)
        throw InputError("With odd p there is one round only, as a product of incidence matrices is no longer binary.",
                         "rounds");
    if (blueprint.rotation) {
        checkRange("k", blueprint.rotation->k, 1, n);
        checkRange("rot", blueprint.rotation->rot, 1, n - 1);
    }
    const auto given = std::ssize(blueprint.ownRows);
    if (given > maxRounds)
        throw InputError(concat("There may be at most ", maxRounds, " first rows."), "permutations");
    if (given > 0 && given < blueprint.rounds) {
        const std::string rowsAre = given == 1 ? " first row is" : " first rows are";
        throw InputError(
            concat("Only ", given, rowsAre, " given, so rounds can be at most ", given, ". Choose a seed for more."),
            "rounds");
    }
    for (const FirstRow& row : blueprint.ownRows) {
        if (std::ssize(row) != n || std::ranges::min(row) < 0 || std::ranges::max(row) >= n)
            throw InputError(concat("Each first row needs ", n, " numbers from 0 to ", n - 1, "."), "permutations");
    }
    const Shape shape = blueprint.shape();
    if (const std::int64_t most = maxPlainWork / n / n; shape.k > most && !hasBlockRounds(shape, blueprint.ownRows))
        throw InputError(concat("At n = ", n, " an experiment that is not orthogonal may have k up to ", most,
                                ". Choose a smaller n or k."),
                         "k");
}

} // namespace

MatrixSource Blueprint::source() const {
    if (imported)
        return ImportedBits();
    if (uniform)
        return UniformDraw();
    if (!ownRows.empty())
        return GivenRounds();
    return SeededRounds();
}

void Blueprint::check() const {
    checkFieldSize(p, 1, "p");
    if (comesFrom<ImportedBits>())
        checkImport(*this);
    else if (comesFrom<UniformDraw>())
        checkUniform(*this);
    else
        checkRounds(*this);
    if (flips.size() > maxFlips)
        throw InputError(concat("At most ", maxFlips, " cells may be flipped."), "flip");
    for (const Cell& cell : flips) {
        checkRange("flip", cell.row, 0, n - 1);
        checkRange("flip", cell.column, 0, n - 1);
    }
}

Shape Blueprint::shape() const {
    if (!isMadeOfRounds())
        return {n, 1, 1};
    if (rotation)
        return {n, rotation->k, rotation->rot};
    if (!needsPadding())
        return *tripletFor(n, p);
    if (anySize && p == 2)
        return paddedShape(n);
    throw noTriplet(n, p);
}

std::vector<FirstRow> Blueprint::firstRows() const {
    if (ownRows.empty())
        return seededPermutations(n, seed, rounds);
    assert(rounds <= std::ssize(ownRows));
    return {ownRows.begin(), ownRows.begin() + rounds};
}

bool Blueprint::isPadded() const {
    return isMadeOfRounds() && !rotation && needsPadding();
}

bool Blueprint::isOrthogonalByRule() const {
    return !comesFrom<ImportedBits>() && !isAltered() && shape().isOrthogonal(p) && arePermutations(ownRows);
}

Blueprint Blueprint::after(int round) const {
    checkRange("after", round, 0, rounds);
    Blueprint earlier = *this;
    earlier.rounds = round;
    if (round < rounds)
        earlier.removeAlterations();
    return earlier;
}

bool Blueprint::operator==(const Blueprint& other) const {
    if (plainMembers() != other.plainMembers())
        return false;
    return imported == other.imported || (imported && other.imported && *imported == *other.imported);
}

void Recipe::check() const {
    if (blueprint.p != field.characteristic())
        throw InputError("The matrix and the field must have the same characteristic.", "p");
    blueprint.check();
    checkValues(field, blueprint.n, a, b);
}

std::string describeSource(const Blueprint& blueprint) {
    const std::string rounds = concat(blueprint.rounds, blueprint.rounds == 1 ? " round" : " rounds");
    return std::visit(Overloaded{[&](SeededRounds) { return concat(rounds, ", seed ", blueprint.seed); },
                                 [&](GivenRounds) { return concat(rounds, ", given permutations"); },
                                 [&](UniformDraw) { return concat("uniform, seed ", blueprint.seed); },
                                 [](ImportedBits) { return std::string("imported"); }},
                      blueprint.source());
}

Recipe paperExample() {
    Recipe recipe;
    recipe.blueprint.n = 8;
    recipe.blueprint.ownRows = paperPermutations();
    recipe.blueprint.rounds = 3;
    return recipe;
}

} // namespace qbqo
