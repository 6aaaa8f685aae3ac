#include "origin.h"

#include "core/support/errors.h"

#include <ranges>

namespace qbqo {
namespace {

bool variesFiles(const Comparison& comparison) {
    return std::ranges::any_of(comparison.variations, namesFiles);
}

bool variesAnyOf(const Comparison& comparison, const Settings& settings) {
    return std::ranges::any_of(comparison.variations,
                               [&](const Variation& variation) { return settings.contains(variation.name); });
}

bool choosesField(const Settings& settings) {
    return std::ranges::any_of(namesWithTrait(RecipeOption::ChoosesField),
                               [&](const QString& name) { return settings.contains(name); });
}

bool givesMembers(const Recipe& live, const Comparison& comparison, const std::vector<Member>& wanted,
                  const Progress& progress = {}) {
    const auto areSame = [](const Member& one, const Member& other) {
        return one.isUsable() == other.isUsable() && one.recipe == other.recipe;
    };
    try {
        return std::ranges::equal(membersOf(live, comparison, maxRecipes, progress), wanted, areSame);
    } catch (const InputError&) {
        return false;
    }
}

/// Fields and automatic rounds can take seconds to find.
bool mayBeSlow(const Comparison& comparison) {
    Settings all = comparison.origin->held;
    for (const Variation& variation : comparison.variations)
        all[variation.name] = variation.values.split(',');
    return choosesField(all) || std::ranges::any_of(all["rounds"], isAutomatic);
}

/// The field is handed over whole, since checking a large one again is slow. Throws InputError.
Recipe editedAlike(const Recipe& recipe, const Settings& change, const Field& field) {
    RecipeEdits edits = editsOf(change);
    if (choosesField(change))
        edits.field = field;
    Notes unheard;
    return edited(recipe, edits, unheard);
}

/// One option can move others along, as a new seed ends flipped cells. This finds the one that was edited, or else
/// all that differ. It is empty where no options lead from one recipe to the other.
std::optional<Settings> causeOf(const Recipe& before, const Recipe& after) {
    Settings ofField; // Its options change together.
    std::vector<Settings> suspects;
    Settings all;
    for (const RecipeOption& option : recipeOptionTable()) {
        QStringList texts = option.get(after);
        if (texts == option.get(before) || (texts.isEmpty() && option.offText.isEmpty()))
            continue;
        if (texts.isEmpty())
            texts << option.offText;
        all[option.name] = texts;
        if (option.is(RecipeOption::ChoosesField))
            ofField[option.name] = texts;
        else
            suspects.push_back({{option.name, texts}});
    }
    suspects.insert(suspects.begin(), ofField);
    suspects.push_back(all);
    for (const Settings& suspect : suspects) {
        try {
            if (editedAlike(before, suspect, after.field) == after)
                return suspect;
        } catch (const InputError&) { // Then it was not this one.
        }
    }
    return std::nullopt;
}

/// Between recipes for which this is false, the rounds, k and rot start afresh.
bool haveOneSource(const Blueprint& one, const Blueprint& other) {
    return one.n == other.n && one.p == other.p && one.uniform == other.uniform && one.ownRows == other.ownRows &&
           one.imported == other.imported;
}

/// Whether some member would lose an option that only the origin's recipe has. It must then be held.
bool isLostOnTheWay(const QString& name, const Recipe& live, const Comparison& comparison) {
    const auto givesRows = [](const Variation& variation) {
        return variation.name != "seed" && hasTrait(variation.name, RecipeOption::ChoosesPermutations);
    };
    const bool countsRows = !live.blueprint.ownRows.empty() || std::ranges::any_of(comparison.variations, givesRows);
    if (name == "rounds" && countsRows)
        return true;
    if (!comparison.origin)
        return false;
    const bool startsAfresh = !haveOneSource(comparison.origin->base.blueprint, live.blueprint);
    return name == "flip" || (hasTrait(name, RecipeOption::ShapesRounds) && startsAfresh);
}

/// Each field has its own defaults for a and b. So where one is edited, the other must be the live matrix's too.
void takeValuesOf(const Recipe& live, Recipe& base) {
    if (live.blueprint.p != base.blueprint.p)
        return;
    base.field = live.field;
    base.a = live.a;
    base.b = live.b;
}

/// A file's matrix as its first member has it, with all the held options in it.
std::vector<FileReading> finishedReadings(const Comparison& comparison, const std::vector<Member>& members) {
    const QString& option = std::ranges::find_if(comparison.variations, namesFiles)->name;
    std::vector<FileReading> files = comparison.files;
    std::erase_if(files, [&](const FileReading& reading) { return reading.request.option == option; });
    for (const Member& member : members) {
        if (const FileRequest request{option, member.file}; readingFor(files, request) == nullptr)
            files.push_back({request, member.recipe});
    }
    return files;
}

/// Format version 3 holds an option as a variation with one value.
Comparison withoutOrigin(Comparison comparison) {
    const Settings held = comparison.origin->held;
    comparison.origin.reset();
    for (const auto& [name, texts] : held.asKeyValueRange()) {
        if (hasTrait(name, RecipeOption::ShapesRounds))
            comparison.variations.push_back({name, texts.back()});
    }
    return comparison;
}

void dropUnusedFiles(Comparison& comparison) {
    std::erase_if(comparison.files, [&](const FileReading& reading) {
        const QString& option = reading.request.option;
        const auto varied = std::ranges::find(comparison.variations, option, &Variation::name);
        if (varied != comparison.variations.end())
            return !valuesOf(*varied).contains(reading.request.file);
        return !comparison.origin || comparison.origin->held.value(option) != QStringList{reading.request.file};
    });
}

} // namespace

Comparison withSameMembers(const Recipe& before, const Comparison& comparison, const Recipe& after) {
    if (comparison.variations.empty() || before == after)
        return comparison;
    Comparison pinned = comparison;
    pinned.origin = originOf(before, comparison);
    if (mayBeSlow(pinned))
        return pinned;
    Comparison loose = comparison;
    loose.origin.reset();
    dropUnusedFiles(loose);
    try {
        return givesMembers(after, loose, membersOf(before, comparison, maxRecipes)) ? loose : pinned;
    } catch (const InputError&) { // There are no members to keep.
        return comparison;
    }
}

Comparison withHeldOptions(const Settings& typed, const Recipe& before, Comparison comparison, const Recipe& after) {
    comparison.origin = originOf(before, comparison);
    Settings change = typed;
    for (const Variation& variation : comparison.variations)
        change.remove(variation.name);
    if (change.isEmpty())
        return comparison;
    Settings& held = comparison.origin->held;
    for (const RecipeOption& option : recipeOptionTable()) {
        const QStringList texts = option.get(after);
        const bool isReplaced = option.is(RecipeOption::ChoosesField) && choosesField(change);
        if (!held.contains(option.name) || (texts == option.get(before) && !isReplaced))
            continue;
        held.remove(option.name);
        if (!texts.isEmpty() && !option.isIdleIn(after) && !isReplaced)
            held[option.name] = texts;
    }
    held.insert(change);
    return comparison;
}

Comparison followingEdit(const Recipe& before, const Comparison& comparison, const Recipe& after) {
    if (comparison.variations.empty() || before == after)
        return comparison;
    const std::optional<Settings> cause = causeOf(before, after);
    if (cause && variesAnyOf(comparison, *cause))
        return withSameMembers(before, comparison, after);
    if (variesFiles(comparison))
        return cause ? withHeldOptions(*cause, before, comparison, after) : comparison;
    Comparison next = comparison;
    const auto isLost = [&](const QString& name) { return isLostOnTheWay(name, before, comparison); };
    const bool needsOrigin = cause && (comparison.origin || std::ranges::any_of(cause->keys(), isLost));
    if (!needsOrigin) { // The members are then those of the live recipe.
        next.origin.reset();
        dropUnusedFiles(next);
        return next;
    }

    next = withHeldOptions(*cause, before, comparison, after);
    Origin& origin = *next.origin;
    if (cause->contains("a") || cause->contains("b"))
        takeValuesOf(before, origin.base);
    try {
        origin.base = editedAlike(origin.base, *cause, after.field);
    } catch (const InputError&) { // It stays among the held options, and each member that refuses it says why.
        return next;
    }
    const Settings heldBefore = originOf(before, comparison).held;
    if (heldBefore.contains("from")) // That file takes the place of the base, which so cannot carry the edit.
        return next;
    for (const QString& name : cause->keys()) {
        if (!heldBefore.contains(name) && !isLost(name))
            origin.held.remove(name);
    }
    return next;
}

Comparison simplified(const Recipe& live, Comparison comparison, const Progress& progress) {
    if (!comparison.origin)
        return comparison;
    const std::vector<Member> wanted = membersOf(live, comparison, maxRecipes, progress);
    const auto attempt = [&](const std::function<void(Comparison&)>& simplify) {
        Comparison trial = comparison;
        simplify(trial);
        dropUnusedFiles(trial);
        if (givesMembers(live, trial, wanted, progress.part(1, 1)))
            comparison = trial;
    };
    if (variesFiles(comparison))
        attempt([&](Comparison& trial) { trial.files = finishedReadings(trial, wanted); });
    attempt([&](Comparison& trial) { trial.origin->base = live; });

    // Backwards, so that the options on how to read a file go before the file does.
    for (const RecipeOption& option : std::views::reverse(recipeOptionTable())) {
        const QStringList texts = comparison.origin->held.value(option.name);
        if (!texts.isEmpty() && !isAutomatic(texts.back()))
            attempt([&](Comparison& trial) { trial.origin->held.remove(option.name); });
    }
    attempt([](Comparison& trial) { trial = withoutOrigin(trial); });
    dropUnusedFiles(comparison);
    return comparison;
}

Comparison withVariations(Comparison comparison, const std::vector<Variation>& variations) {
    const std::vector<Variation> before = std::exchange(comparison.variations, variations);
    const bool losesAnOption =
        std::ranges::any_of(before, [&](const Variation& variation) { return !comparison.varies(variation.name); });
    if (losesAnOption && !variesFiles(comparison))
        comparison.origin.reset();
    if (variations != before) // They would name other matrices.
        comparison.labels.clear();
    dropUnusedFiles(comparison);
    return comparison;
}

} // namespace qbqo
