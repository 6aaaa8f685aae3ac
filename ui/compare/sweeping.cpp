#include "sweeping.h"

#include "facts.h"
#include "measuring.h"
#include "ui/model/markup.h"
#include "ui/model/snapshot.h"
#include "ui/model/strings.h"

#include <set>

namespace qbqo {
namespace {

Comparison againstTheRounds(const Blueprint& blueprint) {
    if (!blueprint.isMadeOfRounds())
        refuseInput(tr("A sweep needs an option to vary, and this matrix has no rounds. Vary one, such as seed=1..20."),
                    "view");
    const bool canGoOn = blueprint.usesSeed() && blueprint.p == 2;
    return {.variations = {{"rounds", QString("1..%1").arg(std::max(blueprint.rounds, canGoOn ? leastLawRounds : 1))}}};
}

QString valueName(const Variation& variation, const QString& value, const Member& member) {
    if (variation.name == "uniform")
        return member.recipe.blueprint.uniform ? tr("uniform") : tr("by rounds");
    return variation.name == "known" ? qs(knownMatrixNamed(value.toStdString()).title) : literally(value);
}

/// Such as "n = 64", for the values of all variations but the first.
QString lineName(const Comparison& comparison, const Member& member) {
    QStringList parts;
    for (qsizetype axis = 1; axis < member.values.size(); ++axis) {
        const Variation& variation = comparison.variations[axis];
        if (!variation.values.contains(',') && !variation.values.contains(".."))
            continue;
        const QString value = valueName(variation, member.values[axis], member);
        const bool namesItself = namesFiles(variation) || variation.name == "uniform" || variation.name == "known";
        parts << (namesItself ? value : optionMarkup(variation.name) + " = " + value);
    }
    return parts.join(", ");
}

bool isPlainNumber(const QString& value) {
    constexpr qsizetype mostDigits = 12;
    return allDigits(value.toStdString()) && value.size() <= mostDigits;
}

Sweep axisOfSweep(const Comparison& comparison, const std::vector<Member>& members, int lines) {
    const Variation& first = comparison.variations.front();
    Sweep sweep{.option = first.name == "uniform" ? tr("matrix") : optionMarkup(first.name)};
    const bool isLabelled = lines == 1 && members.size() > 1 && std::ssize(members) == comparison.labels.size();
    const auto hasNumber = [](const Member& member) { return isPlainNumber(member.values[0]); };
    const bool hasNames = isLabelled || !std::ranges::all_of(members, hasNumber);
    if (hasNames) {
        for (std::size_t index = 0; index < members.size(); index += lines)
            sweep.categories << valueName(first, members[index].values[0], members[index]);
    }
    if (isLabelled)
        sweep.categoryLabels = comparison.labels;
    sweep.isJoined = !hasNames && first.name != "seed";
    return sweep;
}

/// The triplet changes k with n, though nobody asked for that.
bool sizesDifferInK(const Comparison& comparison, const std::vector<Member>& members) {
    std::set<int> values;
    for (const Member& member : members) {
        if (member.recipe.blueprint.isMadeOfRounds())
            values.insert(member.recipe.blueprint.shape().k);
    }
    return comparison.varies("n") && !comparison.varies("k") && values.size() > 1;
}

/// A law is over all seeds, and the rounds needed are the same whatever the recipe's own are.
QStringList factsOfSweep(const Comparison& comparison, const std::vector<Member>& members,
                         const QStringList& measures) {
    const auto isOfLaws = [](const QString& name) { return measureNamed(name).isOfLaw; };
    Facts facts = sortFacts(comparison, members).common;
    if (members.front().recipe.blueprint.comesFrom<SeededRounds>() && std::ranges::all_of(measures, isOfLaws)) {
        removeFacts(facts, Fact::Kind::Source);
        if (measures == QStringList{"rounds-needed"})
            removeFacts(facts, Fact::Kind::Rounds);
    }
    return markupOf(facts);
}

/// Adds what neither the axis nor the line's name says of it.
Sweep::Point withRecipeOf(const Member& member, Sweep::Point point, bool showsK, bool showsRound) {
    const Blueprint& blueprint = member.recipe.blueprint;
    if (showsK && blueprint.isMadeOfRounds())
        point.k = blueprint.shape().k;
    if (showsRound && member.after && *member.after < blueprint.rounds)
        point.caveats.push_back(earlierRoundCaveat(*member.after, blueprint.rounds));
    return point;
}

} // namespace

Sweep sweepOf(const Recipe& recipe, Comparison comparison, const Place& place, const Progress& progress) {
    const bool hasKept = comparison.kept.has_value();
    if (comparison.variations.empty())
        comparison = againstTheRounds(recipe.blueprint);
    const std::vector<Member> members = measurableMembers(recipe, comparison, place.ensemble, progress.part(0, 0.05));
    const int lines = lineCountOf(recipe, comparison);
    if (lines * place.measures.size() > maxBoxes)
        refuseVariation(
            tr("A sweep may have at most %1 lines. Vary the option with many values first, or plot fewer measures.")
                .arg(maxBoxes));

    Sweep sweep = axisOfSweep(comparison, members, lines);
    sweep.commonFacts = factsOfSweep(comparison, members, place.measures);
    sweep.lacksKept = hasKept;
    const bool showsK = sizesDifferInK(comparison, members);
    const bool showsRound = comparison.labels.size() == lines && comparison.variations.front().name != "after";
    const std::vector<Measured> measured = measureMembers(members, place.measures, progress.part(0.05, 1));
    for (qsizetype index = 0; index < place.measures.size(); ++index) {
        const Measure& measure = measureNamed(place.measures[index]);
        std::size_t found = 0;
        for (int first = 0; first < lines; ++first) {
            Sweep::Line& line =
                sweep.lines.emplace_back(Sweep::Line{measure.name, lineName(comparison, members[first])});
            if (comparison.labels.size() == lines)
                line.label = comparison.labels[first];
            for (int member = first, position = 0; member < std::ssize(members); member += lines, ++position) {
                if (const std::optional<Amount>& amount = measured[member].amounts[index]) {
                    const double x = sweep.categories.isEmpty() ? members[member].values[0].toDouble() : position;
                    const Sweep::Point point{x, *amount, measured[member].caveatsOf(measure, *amount)};
                    line.points.push_back(withRecipeOf(members[member], point, showsK, showsRound));
                }
            }
            std::ranges::stable_sort(line.points, {}, &Sweep::Point::x);
            found += line.points.size();
        }
        if (found == 0)
            refuseInput(tr("The measure %1 applies to none of these matrices.").arg(measure.name), "view");
        sweep.lacksPoints = sweep.lacksPoints || found < members.size();
    }
    return sweep;
}

} // namespace qbqo
