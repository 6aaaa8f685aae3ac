#include "comparison_headings.h"

#include <algorithm>
#include <cassert>
#include <functional>
#include <map>

namespace qbqo {
namespace {

using Sayings = std::vector<std::vector<Text>>; ///< For each member.

/// How many members of a group say it; 0 unless all do that say anything.
int agreeing(const Sayings& sayings, const Text& text, const std::function<bool(int)>& isInGroup) {
    int count = 0;
    for (int member = 0; member < std::ssize(sayings); ++member) {
        if (!isInGroup(member) || sayings[member].empty())
            continue;
        if (std::ranges::count(sayings[member], text) == 0)
            return 0;
        ++count;
    }
    return count;
}

struct HeadingLists {
    std::vector<Text> title;
    Sayings rows, columns, own;
};

void addOnce(std::vector<Text>& list, const Text& text) {
    if (std::ranges::count(list, text) == 0)
        list.push_back(text);
}

void distributeFacts(const Sayings& sayings, const Seating& seating, HeadingLists& lists) {
    for (int member = 0; member < seating.count; ++member) {
        const int row = seating.rowOf(member);
        const int column = seating.columnOf(member);
        for (const Text& text : sayings[member]) {
            const int inRow = agreeing(sayings, text, [&](int other) { return seating.rowOf(other) == row; });
            const int inColumn = agreeing(sayings, text, [&](int other) { return seating.columnOf(other) == column; });
            if (seating.isHeaded && inColumn > inRow)
                addOnce(lists.columns[column], text);
            else if (seating.isHeaded && inRow > 0)
                addOnce(lists.rows[row], text);
            else
                addOnce(lists.own[member], text);
        }
    }
}

/// Whether the members of each group agree on the caption at this index.
bool isSharedWithin(const Sayings& captions, std::size_t index, const std::function<int(int)>& groupOf) {
    std::map<int, Text> ofGroup;
    for (int member = 0; member < std::ssize(captions); ++member) {
        if (captions[member].empty())
            continue;
        const Text own = index < captions[member].size() ? captions[member][index] : Text();
        if (ofGroup.try_emplace(groupOf(member), own).first->second != own)
            return false;
    }
    return true;
}

// Captions of one kind all stand in one kind of place, so that the eye can run along them.
void distributeCaptions(const Sayings& captions, const Seating& seating, HeadingLists& lists) {
    const std::size_t most = std::ranges::max(captions, {}, &std::vector<Text>::size).size();
    for (std::size_t index = 0; index < most; ++index) {
        const bool isOfAll = isSharedWithin(captions, index, [](int) { return 0; });
        const bool isOfRows = isSharedWithin(captions, index, std::bind_front(&Seating::rowOf, seating));
        const bool isOfColumns = isSharedWithin(captions, index, std::bind_front(&Seating::columnOf, seating));
        for (int member = 0; member < seating.count; ++member) {
            if (index >= captions[member].size())
                continue;
            const Text& text = captions[member][index];
            if (isOfAll)
                addOnce(lists.title, text);
            else if (seating.isHeaded && isOfColumns)
                addOnce(lists.columns[seating.columnOf(member)], text);
            else if (seating.isHeaded && isOfRows)
                addOnce(lists.rows[seating.rowOf(member)], text);
            else
                addOnce(lists.own[member], text);
        }
    }
}

/// A row or a column of which nothing else can be said goes by the value that was typed for it.
void nameBlankLines(const std::vector<MemberWords>& words, const Seating& seating, HeadingLists& lists) {
    if (std::ranges::any_of(lists.own, [](const std::vector<Text>& own) { return !own.empty(); }))
        return;
    for (int member = 0; member < seating.count; ++member) {
        const std::array<Text, 2>& typed = words[member].typed;
        if (std::vector<Text>& row = lists.rows[seating.rowOf(member)]; row.empty())
            row.push_back(typed[seating.isTurned ? 1 : 0]);
        if (std::vector<Text>& column = lists.columns[seating.columnOf(member)]; column.empty())
            column.push_back(typed[seating.isTurned ? 0 : 1]);
    }
}

std::vector<Text> joinedEach(const Sayings& lists, const QString& separator) {
    std::vector<Text> texts;
    for (const std::vector<Text>& list : lists)
        texts.push_back(joinedTexts(list, separator));
    return texts;
}

} // namespace

Headings headingsOf(std::vector<MemberWords> words, const Seating& seating) {
    assert(std::ssize(words) == seating.count);
    Sayings facts;
    Sayings captions;
    for (MemberWords& own : words) {
        facts.push_back(std::move(own.facts));
        captions.push_back(std::move(own.captions));
    }
    HeadingLists lists{{}, Sayings(seating.rows), Sayings(seating.columns), Sayings(seating.count)};
    distributeFacts(facts, seating, lists);
    if (seating.isHeaded)
        nameBlankLines(words, seating, lists);
    for (Sayings* names : {&lists.rows, &lists.columns, &lists.own}) {
        for (std::vector<Text>& name : *names)
            name = {joinedTexts(name, ", ")};
    }
    for (Sayings* names : {&lists.rows, &lists.columns}) {
        for (std::vector<Text>& name : *names)
            name.front() = name.front().inBold();
    }
    distributeCaptions(captions, seating, lists);
    const QString between = "  ·  ";
    return {joinedTexts(lists.title, between), joinedEach(lists.rows, "\n"), joinedEach(lists.columns, "\n"),
            joinedEach(lists.own, between)};
}

} // namespace qbqo
