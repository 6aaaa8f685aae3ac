#include "member_grid.h"

#include "ui/views/view.h"

#include <cassert>
#include <numeric>

namespace qbqo {
namespace {

/// How far apart two members lie that differ by one value of this variation.
int strideOf(const MemberGrid& grid, int axis) {
    assert(axis >= 0 && axis < std::ssize(grid.lengths));
    return std::reduce(grid.lengths.begin() + axis + 1, grid.lengths.end(), 1, std::multiplies());
}

int valueIndexOf(const MemberGrid& grid, int member, int axis) {
    return member / strideOf(grid, axis) % grid.lengths[axis];
}

bool lookAlike(const Member& one, const Member& other, const Place& place) {
    if (!one.isUsable() || !other.isUsable())
        return false;
    if (!one.view.isEmpty())
        return one.view == other.view && one.after == other.after && one.recipe == other.recipe;
    const ViewKind& kind = viewKind(place.view);
    return (one.after == other.after || kind.roundUse == RoundUse::None) &&
           kind.areAlike(one.recipe, other.recipe, place);
}

bool isIdle(const MemberGrid& grid, int axis, const Place& place) {
    const int stride = strideOf(grid, axis);
    for (int member = 0; member < std::ssize(grid.members); ++member) {
        if (valueIndexOf(grid, member, axis) > 0 &&
            !lookAlike(grid.members[member], grid.members[member - stride], place))
            return false;
    }
    return grid.lengths[axis] > 1;
}

} // namespace

MemberGrid memberGridOf(const Recipe& live, const Comparison& comparison, int most, const Progress& progress) {
    MemberGrid grid{membersOf(live, comparison, most, progress), {}, live};
    for (const QStringList& values : axesOf(live, comparison, most))
        grid.lengths.push_back(static_cast<int>(values.size()));
    return grid;
}

std::vector<int> idleAxesOf(const MemberGrid& grid, const Place& place) {
    if (place.view == View::Sweep)
        return {};
    std::vector<int> axes;
    for (int axis = 0; axis < std::ssize(grid.lengths); ++axis) {
        if (isIdle(grid, axis, place))
            axes.push_back(axis);
    }
    return axes;
}

MemberGrid withoutAxes(const MemberGrid& grid, const std::vector<int>& axes) {
    const auto found = std::ranges::find_if(
        grid.members, [&](const Member& member) { return member.isUsable() && member.recipe == grid.live; });
    const int model = found == grid.members.end() ? 0 : static_cast<int>(found - grid.members.begin());
    MemberGrid smaller{{}, grid.lengths, grid.live};
    for (const int axis : axes)
        smaller.lengths[axis] = 1;
    for (int member = 0; member < std::ssize(grid.members); ++member) {
        const auto agrees = [&](int axis) {
            return valueIndexOf(grid, member, axis) == valueIndexOf(grid, model, axis);
        };
        if (std::ranges::all_of(axes, agrees))
            smaller.members.push_back(grid.members[member]);
    }
    return smaller;
}

} // namespace qbqo
