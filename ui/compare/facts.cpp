#include "facts.h"

#include "core/qbqo.h"
#include "ui/model/markup.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

/// The rounds, if it has any, and the seed or what stands for it.
void addSourceFacts(Facts& facts, const Blueprint& blueprint, int seeds) {
    if (blueprint.isMadeOfRounds())
        facts.push_back(
            {Fact::Kind::Rounds, blueprint.rounds == 1 ? tr("1 round") : tr("%1 rounds").arg(blueprint.rounds)});
    if (blueprint.comesFrom<UniformDraw>())
        facts.push_back({Fact::Kind::Source, tr("uniform")});

    if (knownMatrixOf(blueprint) != nullptr) // Its name says where it comes from.
        return;
    if (seeds > 1)
        facts.push_back(
            {Fact::Kind::PooledSeeds, tr("seeds %1 to %2").arg(blueprint.seed).arg(blueprint.seed + seeds - 1)});
    else if (blueprint.usesSeed())
        facts.push_back({Fact::Kind::Source, tr("seed %1").arg(blueprint.seed)});
    else if (blueprint.comesFrom<GivenRounds>())
        facts.push_back({Fact::Kind::Source, tr("given permutations")});
    else
        facts.push_back({Fact::Kind::Source, tr("imported")});
}

Fact valueFact(const QString& symbol, const Element& value, const Field& field) {
    constexpr int mostCharacters = 16;
    return {Fact::Kind::Value, symbol + " = " + qs(shortened(elementText(value, field), mostCharacters))};
}

Facts factsOfMember(const Comparison& comparison, const Member& member, bool withValues) {
    const Recipe& recipe = member.recipe;
    Facts facts = factsOf(recipe, member.seeds);
    const auto known = std::ranges::find(comparison.variations, "known", &Variation::name);
    const bool isChangedKnownOne = known != comparison.variations.end() && knownMatrixOf(recipe.blueprint) == nullptr;
    if (isChangedKnownOne) {
        const QString& name = member.values[known - comparison.variations.begin()];
        const QString title = qs(knownMatrixNamed(name.toStdString()).title);
        facts.insert(facts.begin(), {Fact::Kind::Name, tr("from %1").arg(title)});
    }
    if (withValues) {
        facts.push_back(valueFact("$a$", recipe.a, recipe.field));
        facts.push_back(valueFact("$b$", recipe.b, recipe.field));
    }
    if (member.after)
        facts.push_back({Fact::Kind::RoundShown, tr("after round %1").arg(*member.after)});
    return facts;
}

bool isAmong(const Facts& facts, const Fact& fact) {
    return std::ranges::find(facts, fact) != facts.end();
}

SortedFacts sortUsable(const Comparison& comparison, const std::vector<Member>& members) {
    const Recipe& first = members.front().recipe;
    bool showsValues = false;
    bool showsRectangle = comparison.varies("k") || comparison.varies("rot"); // Unless set, these follow from n.
    bool hasFlips = false;
    for (const Member& member : members) {
        showsValues = showsValues || member.recipe.a != first.a || member.recipe.b != first.b;
        showsRectangle = showsRectangle || member.recipe.blueprint.rotation;
        hasFlips = hasFlips || !member.recipe.blueprint.flips.empty();
    }

    std::vector<Facts> ofEach;
    ofEach.reserve(members.size());
    for (const Member& member : members)
        ofEach.push_back(factsOfMember(comparison, member, showsValues));
    SortedFacts sorted{.common = ofEach.front()};
    for (const Facts& facts : ofEach)
        std::erase_if(sorted.common, [&](const Fact& fact) { return !isAmong(facts, fact); });

    for (std::size_t index = 0; index < members.size(); ++index) {
        Facts& own = ofEach[index];
        std::erase_if(own, [&](const Fact& fact) { return isAmong(sorted.common, fact); });
        if (!showsRectangle)
            removeFacts(own, Fact::Kind::Rectangle);
        if (hasFlips && members[index].recipe.blueprint.flips.empty() && own.empty())
            own.push_back({Fact::Kind::Remark, tr("no cell flipped")});
        sorted.own.push_back(markupOf(own));
    }
    return sorted;
}

} // namespace

Facts factsOf(const Recipe& recipe, int seeds) {
    const Blueprint& blueprint = recipe.blueprint;
    const Shape shape = blueprint.shape();
    Facts facts;
    if (const KnownMatrix* known = knownMatrixOf(blueprint))
        facts.push_back({Fact::Kind::Name, qs(known->title)});
    facts.push_back({Fact::Kind::Size, QString("$n$ = %1").arg(shape.n)});
    if (blueprint.isMadeOfRounds()) {
        facts.push_back({Fact::Kind::Rectangle, QString("$k$ = %1").arg(shape.k)});
        facts.push_back({Fact::Kind::Rectangle, QString("rot = %1").arg(shape.rot)});
    }
    addSourceFacts(facts, blueprint, seeds);
    for (const RecipeOption& option : recipeOptionTable()) {
        if (const QString remark = option.remark(recipe); !remark.isEmpty())
            facts.push_back({Fact::Kind::Remark, remark});
    }
    facts.push_back(
        {Fact::Kind::Field, tr("%1 modulo %2").arg(qs(fieldName(recipe.field)), polynomialMarkup(recipe.field))});
    return facts;
}

QStringList markupOf(const Facts& facts) {
    QStringList markup;
    for (const Fact& fact : facts)
        markup << fact.markup;
    return markup;
}

void removeFacts(Facts& facts, Fact::Kind kind) {
    std::erase_if(facts, [kind](const Fact& fact) { return fact.kind == kind; });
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
