#include "facts.h"

#include "core/qbqo.h"
#include "ui/model/markup.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

/// These follow from n, unless they are set.
bool isOfTheRectangle(const QString& fact) {
    return fact.startsWith("$k$") || fact.startsWith("rot =");
}

QStringList factsOfMember(const Comparison& comparison, const Member& member, bool withValues) {
    const Recipe& recipe = member.recipe;
    QStringList facts = factsOf(recipe, member.seeds);
    const auto known = std::ranges::find(comparison.variations, "known", &Variation::name);
    if (known != comparison.variations.end() &&
        knownMatrixOf(recipe.blueprint) == nullptr) { // An option has changed it.
        const QString& name = member.values[known - comparison.variations.begin()];
        facts.prepend(tr("from %1").arg(qs(knownMatrixNamed(name.toStdString()).title)));
    }
    if (withValues)
        facts << "$a$ = " + qs(shortened(elementText(recipe.a, recipe.field), 16))
              << "$b$ = " + qs(shortened(elementText(recipe.b, recipe.field), 16));
    if (member.after)
        facts << tr("after round %1").arg(*member.after);
    return facts;
}

SortedFacts sortUsable(const Comparison& comparison, const std::vector<Member>& members) {
    const auto hasOtherValues = [&](const Member& member) {
        const Recipe& first = members.front().recipe;
        return member.recipe.a != first.a || member.recipe.b != first.b;
    };
    const bool showsValues = std::ranges::any_of(members, hasOtherValues);
    SortedFacts sorted;
    for (const Member& member : members)
        sorted.own.push_back(factsOfMember(comparison, member, showsValues));
    sorted.common = sorted.own.front();
    for (const QStringList& own : sorted.own)
        sorted.common.removeIf([&](const QString& fact) { return !own.contains(fact); });

    const bool showsRectangle =
        comparison.varies("k") || comparison.varies("rot") ||
        std::ranges::any_of(members, [](const Member& member) { return member.recipe.blueprint.rotation.has_value(); });
    for (QStringList& own : sorted.own)
        own.removeIf([&](const QString& fact) {
            return sorted.common.contains(fact) || (isOfTheRectangle(fact) && !showsRectangle);
        });
    const bool hasFlips =
        std::ranges::any_of(members, [](const Member& member) { return !member.recipe.blueprint.flips.empty(); });
    for (std::size_t index = 0; index < members.size(); ++index) {
        if (hasFlips && members[index].recipe.blueprint.flips.empty() && sorted.own[index].isEmpty())
            sorted.own[index] << tr("no cell flipped");
    }
    return sorted;
}

} // namespace

QStringList sourceFactsOf(const Blueprint& blueprint) {
    return qs(describeSource(blueprint)).split(", ");
}

QStringList factsOf(const Recipe& recipe, int seeds) {
    const Blueprint& blueprint = recipe.blueprint;
    const Shape shape = blueprint.shape();
    const KnownMatrix* known = knownMatrixOf(blueprint);
    QStringList facts{QString("$n$ = %1").arg(shape.n)};
    if (blueprint.isMadeOfRounds())
        facts << QString("$k$ = %1").arg(shape.k) << QString("rot = %1").arg(shape.rot);
    facts << sourceFactsOf(blueprint);
    if (seeds > 1)
        facts.back() = tr("seeds %1 to %2").arg(blueprint.seed).arg(blueprint.seed + seeds - 1);
    if (known != nullptr) {
        facts.removeLast();
        facts.prepend(qs(known->title));
    }
    if (blueprint.isPadded())
        facts << tr("padded extension");
    if (blueprint.flips.size() == 1)
        facts << tr("cell (%1, %2) flipped").arg(blueprint.flips[0].row).arg(blueprint.flips[0].column);
    else if (!blueprint.flips.empty())
        facts << tr("cells flipped: %1").arg(blueprint.flips.size());
    return facts << tr("%1 modulo %2").arg(qs(fieldName(recipe.field)), polynomialMarkup(recipe.field));
}

SortedFacts sortFacts(const Comparison& comparison, const std::vector<Member>& members) {
    std::vector<Member> usable;
    std::ranges::copy_if(members, std::back_inserter(usable), &Member::isUsable);
    SortedFacts sorted = usable.empty() ? SortedFacts() : sortUsable(comparison, usable);
    for (int index = 0; index < std::ssize(members); ++index) {
        if (!members[index].isUsable())
            sorted.own.emplace(sorted.own.begin() + index);
    }
    return sorted;
}

} // namespace qbqo
