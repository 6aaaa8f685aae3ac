#include "computed_members.h"

#include "ui/model/strings.h"
#include "ui/views/figure.h"

#include <cassert>
#include <numeric>

namespace qbqo {
namespace {

// Up to this size the cells that differ can be seen in the matrices themselves.
constexpr int largestMarkedSize = 32;

std::optional<Region> movedInto(std::optional<Region> region, int n) {
    if (!region || region->fits(n))
        return region;
    if (region->size >= n)
        return std::nullopt;
    return Region{std::min(region->row, n - region->size), std::min(region->column, n - region->size), region->size};
}

void checkMember(const Member& member, const Look& look) {
    const Look own = lookOfMember(look, member);
    const ViewKind& kind = viewKind(own.place.view);
    checkLook(own);
    checkPlace(member.recipe, own.place);
    if (!member.view.isEmpty() && (kind.id == View::Sweep || kind.isPaged || kind.shots))
        refuseView(tr("That view is a whole figure, and cannot be one of its panels."));
    if (member.after && kind.roundUse == RoundUse::None)
        refuseView(tr("The view %1 is the same after every round.").arg(kind.name));
    checkHasView(member.recipe.blueprint, kind);
}

/// The first snapshot of that matrix, with the best bounds that any has on its branch number.
Snapshot knownOf(const Blueprint& blueprint, const std::vector<Snapshot>& known) {
    Snapshot found;
    for (const Snapshot& one : known) {
        if (!one.construction || one.recipe.blueprint != blueprint)
            continue;
        if (!found.construction)
            found = one;
        else if (one.branch && found.branch)
            found.branch = std::make_shared<const BranchNumber>(tighterOf(*found.branch, *one.branch));
        else if (one.branch)
            found.branch = one.branch;
    }
    return found;
}

} // namespace

Look askedOfMember(const Look& look, const Member& member) {
    Look own = look;
    own.titles.clear();
    if (!member.view.isEmpty())
        own.place.view = viewNamed(member.view).id;
    if (member.after)
        own.place.after = member.after;
    return own;
}

Look lookOfMember(const Look& look, const Member& member) {
    Look own = askedOfMember(look, member);
    Place& place = own.place;
    const Blueprint& blueprint = member.recipe.blueprint;
    const int last = blueprint.n - 1;
    if (place.after > blueprint.rounds) // It has no such round, and rests while the others move.
        place.at = 1;
    if (place.after)
        place.after = std::min(*place.after, blueprint.rounds);
    if (place.column)
        place.column = std::min(*place.column, last);
    if (place.cell)
        place.cell = {std::min(place.cell->row, last), std::min(place.cell->column, last)};
    place.region = movedInto(place.region, blueprint.n);
    place.loupe = movedInto(place.loupe, blueprint.n);
    std::erase_if(place.vector, [last](int position) { return position > last; });
    if (!blueprint.comesFrom<SeededRounds>())
        place.ensemble.reset();
    return own;
}

QString whyNoneHasPlace(const Comparison& comparison, const std::vector<Member>& members, const Look& look) {
    assert(std::ranges::all_of(members, &Member::isUsable));
    QString problem;
    for (const Member& member : members) {
        try {
            checkPlace(member.recipe, askedOfMember(look, member).place);
            return {};
        } catch (const InputError& error) {
            problem = describeValues(comparison, member) + ": " + error.what();
        }
    }
    return problem;
}

void checkMembers(const Comparison& comparison, const std::vector<Member>& members, const Look& look) {
    requireUsable(members);
    for (int member = 0; member < std::ssize(members); ++member) {
        try {
            checkMember(members[member], look);
        } catch (const InputError& error) {
            refuseMember(comparison, members, member, error);
        }
    }
}

void refuseMember(const Comparison& comparison, const std::vector<Member>& members, int member,
                  const InputError& error) {
    QString which = describeValues(comparison, members[member]);
    if (comparison.kept)
        which = member == 0 ? tr("With the kept matrix") : tr("With the matrix beside the kept one");
    throw InputError((which + ": " + error.what()).toStdString(), error.option());
}

ComputedMembers::ComputedMembers(Comparison compared, MemberGrid grid, Keeping keeping,
                                 const std::vector<Snapshot>& known)
    : comparison(std::move(compared)), members(std::move(grid.members)), lengths(std::move(grid.lengths)),
      keeping_(keeping) {
    for (const Member& member : members)
        known_.push_back(knownOf(member.recipe.blueprint, known));
}

Snapshot ComputedMembers::startFor(int member) const {
    if (known_[member].construction)
        return known_[member];
    const Shape shape = members[member].recipe.blueprint.shape();
    Snapshot start;
    for (const Snapshot& other : known_) {
        const bool goesFurther = other.laws && (!start.laws || other.laws->rounds.size() > start.laws->rounds.size());
        if (goesFurther && other.laws->shape == shape)
            start.laws = other.laws;
        if (other.needs)
            start.needs = other.needs;
    }
    return start;
}

Snapshot ComputedMembers::snapshotOf(int member, const Look& look, const Progress& progress) {
    if (const QString excuse = excuseOf(member); !excuse.isEmpty())
        refuseView(excuse);
    const Member& own = members[member];
    const Look shown = lookOfMember(look, own);
    Snapshot snapshot = known_[member];
    if (isPrepared_) {
        checkPlace(own.recipe, shown.place);
    } else {
        snapshot = snapshotFor(own.recipe, shown, startFor(member), progress);
        const bool isKept = keepsAll() || snapshot.size() <= largestKeptSize;
        known_[member] = isKept ? snapshot : Snapshot{.laws = snapshot.laws, .needs = snapshot.needs};
    }
    snapshot.differences = member < 2 && differences ? differences->cells : nullptr;
    return snapshot;
}

void ComputedMembers::prepare(const Look& look, const Progress& progress) {
    assert(keepsAll()); // Or else snapshotOf() would have to build the large ones again.
    addDifferences(look, progress.part(0, 0.05));
    int done = 0;
    for (const int member : workingOrder()) {
        const Progress share = progress.part(0.05, 1).step(done++, static_cast<int>(members.size()));
        try {
            snapshotOf(member, look, share.part(0, 0.7));
            if (look.place.view == View::Trail) // The page gives a verdict under the trails.
                viewKind(View::Diffusion).prepare(known_[member], look.place, share.part(0.7, 1));
        } catch (const InputError& error) {
            excuses_[member] = error.what();
        }
    }
    isPrepared_ = true;
}

QString ComputedMembers::excuseOf(int member) const {
    return excuses_.contains(member) ? excuses_.at(member) : members[member].problem;
}

std::vector<int> ComputedMembers::workingOrder() const {
    std::vector<int> order(members.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [this](int member) { return members[member].recipe.blueprint.rounds; });
    return order;
}

bool ComputedMembers::differInSize() const {
    const auto hasAnotherSize = [this](const Member& member) {
        return member.recipe.blueprint.n != members.front().recipe.blueprint.n;
    };
    return std::ranges::any_of(members, hasAnotherSize);
}

bool ComputedMembers::rebuildsMatrices() const {
    const auto isLarge = [](const Member& member) { return member.recipe.blueprint.n > largestKeptSize; };
    return !keepsAll() && std::ranges::any_of(members, isLarge);
}

bool ComputedMembers::areTwoOfOneSize() const {
    if (differences)
        return true;
    return members.size() == 2 && std::ranges::all_of(members, &Member::isUsable) && !differInSize();
}

int ComputedMembers::mostRounds() const {
    int most = 0;
    for (const Member& member : members)
        most = std::max(most, member.recipe.blueprint.rounds);
    return most;
}

void ComputedMembers::addDifferences(const Look& look, const Progress& progress) {
    const auto showsCells = [&](const Member& member) {
        return usesOption(viewKind(askedOfMember(look, member).place.view), "mark");
    };
    if (!comparison.marksDifferences || !areTwoOfOneSize() || !std::ranges::all_of(members, showsCells))
        return;
    const Snapshot first = snapshotOf(0, look, progress.step(0, 2));
    const Snapshot second = snapshotOf(1, look, progress.step(1, 2));
    differences = differencesOf(first, second);
    if (second.size() <= largestMarkedSize)
        return;
    Recipe recipe = second.recipe;
    recipe.blueprint = {.n = second.size(), .p = recipe.blueprint.p, .rounds = 0, .imported = differences->cells};
    members.push_back({.recipe = recipe, .view = viewKind(View::Binary).name});
    known_.emplace_back();
}

ComputedMembers checkedComputedMembers(const Recipe& recipe, const Comparison& comparison, const Look& look,
                                       const std::vector<Snapshot>& known, const Progress& progress) {
    if (look.bare)
        refuseView(tr("A comparison cannot be bare, as nothing would tell its panels apart. Leave bare out."));
    checkLook(look);
    const MemberGrid grid = memberGridOf(recipe, comparison, maxBoxes, progress.part(0, 0.5));
    checkMembers(comparison, grid.members, look);
    ComputedMembers computed(comparison, grid, ComputedMembers::Keeping::Small, known);
    computed.addDifferences(look, progress.part(0.5, 1));
    return computed;
}

} // namespace qbqo
