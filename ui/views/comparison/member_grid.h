#pragma once

#include "ui/compare/members.h"
#include "ui/model/look.h"

namespace qbqo {

/// Members, with the number of values that each variation gave them. The last variation changes fastest.
struct MemberGrid {
    std::vector<Member> members;
    std::vector<int> lengths;
    Recipe live; ///< The one that they were made beside.
};

MemberGrid memberGridOf(const Recipe& live, const Comparison& comparison, int most, const Progress& progress = {});

/// The variations, by their index, whose several values all give the same picture at this place.
std::vector<int> idleAxesOf(const MemberGrid& grid, const Place& place);

/// With one value left of each of those: the live matrix's, where that is among the members.
MemberGrid withoutAxes(const MemberGrid& grid, const std::vector<int>& axes);

} // namespace qbqo
