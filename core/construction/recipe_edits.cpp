#include "recipe_edits.h"

#include "../field/notation.h"
#include "../field/parse.h"
#include "../field/standard_polynomials.h"
#include "../support/errors.h"
#include "../weights/laws.h"

#include <limits>

namespace qbqo {
namespace {

int parseInt(const std::string& text, int least, int most, const std::string& option) {
    return static_cast<int>(parseWholeNumber(text, least, most, option));
}

Element typedValue(const std::string& text, const Field& field, const std::string& option, Notes& notes) {
    const std::string letter = lowered(trimmed(text));
    if (letter.size() == 1 && consistsOf(letter, "abcdef"))
        notes.push_back(concat("Read ", trimmed(text),
                               " as the field's generator x. For the hexadecimal digit, write 0x", trimmed(text), "."));
    return parseElement(text, field, option);
}

void editValues(Recipe& recipe, const Recipe& base, const RecipeEdits& edits, Notes& notes) {
    const Field& field = recipe.field;
    if (field != base.field) {
        const auto carried = [&](const Element& value) {
            return polynomialFromDigits(elementText(value, base.field), 10, field.characteristic());
        };
        recipe.a = carried(base.a);
        recipe.b = carried(base.b);
        const bool chosen = std::pair(base.a, base.b) != defaultValues(base.field);
        const bool fit = field.holds(recipe.a) && field.holds(recipe.b);
        if (!chosen || !fit)
            std::tie(recipe.a, recipe.b) = defaultValues(field);
        if (chosen && !fit && !(edits.a && edits.b))
            notes.push_back(
                concat("The earlier a and b are not both in ", fieldName(field), ", so its defaults stand in."));
    }
    if (edits.a)
        recipe.a = typedValue(*edits.a, field, "a", notes);
    if (edits.b)
        recipe.b = typedValue(*edits.b, field, "b", notes);
}

bool staysUniform(const Blueprint& base, const RecipeEdits& edits) {
    const bool namesAnotherSource =
        edits.rounds || edits.k || edits.rot || edits.imported || (edits.ownRows && !edits.ownRows->empty());
    return edits.uniform.value_or(base.uniform && !namesAnotherSource);
}

void editRoundCount(Blueprint& blueprint, const Blueprint& base, bool hasNewRows) {
    if (!blueprint.isMadeOfRounds())
        blueprint.rounds = 0;
    else if (hasNewRows)
        blueprint.rounds = static_cast<int>(blueprint.ownRows.size());
    else if (blueprint.p != 2)
        blueprint.rounds = 1;
    else if (blueprint.comesFrom<SeededRounds>() && (base.p != 2 || !base.comesFrom<SeededRounds>()))
        blueprint.rounds = paperRounds;
}

void editSource(Blueprint& blueprint, const Blueprint& base, const RecipeEdits& edits) {
    const int leastSize = edits.imported ? 1 : minSize;
    if (edits.n)
        blueprint.n = parseInt(*edits.n, leastSize, maxSize, "n");
    if (edits.seed)
        blueprint.seed = static_cast<std::uint32_t>(
            parseWholeNumber(*edits.seed, 0, std::numeric_limits<std::uint32_t>::max(), "seed"));
    const bool ownRows = edits.ownRows && !edits.ownRows->empty();
    if (ownRows || edits.imported) {
        const int size = ownRows ? static_cast<int>(edits.ownRows->front().size()) : edits.imported->size();
        if (edits.n && blueprint.n != size)
            throw InputError(concat("The rows given have ", size, " entries, but n is ", blueprint.n, ". Leave n out."),
                             "n");
        blueprint.n = size;
    }
    blueprint.uniform = staysUniform(base, edits);
    const bool switchesUniform = blueprint.uniform != base.uniform;
    if (blueprint.n != base.n || edits.seed || edits.ownRows || edits.imported || switchesUniform) {
        blueprint.ownRows = edits.ownRows.value_or(std::vector<FirstRow>{});
        blueprint.flips.clear();
        blueprint.imported = edits.imported;
    }
    if (blueprint.n != base.n || blueprint.p != base.p || edits.imported || switchesUniform)
        blueprint.rotation.reset();
    if (base.uniform && blueprint.isMadeOfRounds() && !edits.n && blueprint.needsPadding()) // It could have any size.
        blueprint.anySize = true;
    editRoundCount(blueprint, base, ownRows);
}

void editRotation(Blueprint& blueprint, const RecipeEdits& edits) {
    if (!edits.k && !edits.rot)
        return;
    Rotation rotation;
    if (!edits.k || !edits.rot) { // The one that is not given stays.
        const Shape before = blueprint.shape();
        rotation = {before.k, before.rot};
    }
    if (edits.k)
        rotation.k = parseInt(*edits.k, 1, blueprint.n, "k");
    if (edits.rot)
        rotation.rot = parseInt(*edits.rot, 1, blueprint.n - 1, "rot");
    blueprint.rotation = rotation;
    if (blueprint.isMadeOfRounds() && blueprint.shape() == tripletFor(blueprint.n, blueprint.p))
        blueprint.rotation.reset();
}

int automaticRounds(const Blueprint& blueprint, const Progress& progress) {
    if (blueprint.p != 2 || !blueprint.isMadeOfRounds())
        return 1;
    if (hasWeightLaws(blueprint.shape())) {
        if (const std::optional<int> needed = computeWeightLaws(blueprint.shape(), 1, progress).roundsNeeded)
            return *needed;
    }
    throw InputError(
        "With this k and rot the weights never reach the limit law, so rounds cannot be auto. Give a number.",
        "rounds");
}

// Flipping a cell twice restores it.
std::vector<Cell> netFlips(std::vector<Cell> flips) {
    std::ranges::sort(flips);
    std::vector<Cell> net;
    for (const Cell& cell : flips) {
        if (!net.empty() && net.back() == cell)
            net.pop_back();
        else
            net.push_back(cell);
    }
    return net;
}

} // namespace

std::pair<Element, Element> defaultValues(const Field& field) {
    constexpr std::uint64_t paperA = 7;
    constexpr std::uint64_t paperB = 13;
    const Prime p = field.characteristic();
    const std::uint64_t size = field.size().value_or(UINT64_MAX);
    if (size > paperB)
        return {polynomialFromInteger(paperA, p), polynomialFromInteger(paperB, p)};
    return {polynomialFromInteger(size - 2, p), polynomialFromInteger(size - 1, p)};
}

Field editedField(const Field& base, const RecipeEdits& edits, Notes& notes, const Progress& progress) {
    if (edits.field)
        return *edits.field;
    Prime p = base.characteristic();
    if (edits.p)
        p = static_cast<Prime>(parseWholeNumber(*edits.p, 2, maxPrime, "p"));
    const int m = edits.m ? parseInt(*edits.m, 1, maxDegree, "m") : 1;
    if (edits.poly) {
        Field field = parseField(*edits.poly, p, notes);
        if (edits.m && m != field.degree())
            throw InputError(
                concat("The polynomial has degree ", field.degree(), ", but m is ", m, ". Give only one of them."),
                "m");
        return field;
    }
    if (!edits.m && p == base.characteristic())
        return base;
    if (!edits.m && p == 2)
        return {};
    return {p, standardPolynomial(p, m, progress)};
}

Recipe edited(const Recipe& base, const RecipeEdits& edits, Notes& notes, const Progress& progress) {
    Recipe recipe = base;
    for (const auto& set : edits.setters)
        set(recipe);
    recipe.field = editedField(base.field, edits, notes, progress);
    if (recipe.field.size() == 2)
        throw InputError("GF(2) has only one non-zero element, and a and b must differ. Choose a degree of 2 or more.",
                         edits.m ? "m" : "poly");
    editValues(recipe, base, edits, notes);

    Blueprint& blueprint = recipe.blueprint;
    blueprint.p = recipe.field.characteristic();
    blueprint.anySize = edits.anySize.value_or(blueprint.anySize);
    editSource(blueprint, base.blueprint, edits);
    editRotation(blueprint, edits);
    if (edits.flips)
        blueprint.flips = netFlips(*edits.flips);
    if (edits.rounds) {
        if (lowered(trimmed(withPlainPunctuation(*edits.rounds))) == "auto")
            blueprint.rounds = automaticRounds(blueprint, progress);
        else
            blueprint.rounds = parseInt(*edits.rounds, 1, maxRounds, "rounds");
    }
    recipe.check();
    return recipe;
}

} // namespace qbqo
