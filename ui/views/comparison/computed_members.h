#pragma once

#include "member_grid.h"
#include "ui/compare/differences.h"
#include "ui/views/view.h"

#include <map>

namespace qbqo {

/// A figure holds on to compared matrices up to this size, and builds larger ones one at a time.
constexpr int largestKeptSize = 2048;

/// The look of one member: with its own view and round, and a place that is moved into its matrix where it lay outside.
Look lookOfMember(const Look& look, const Member& member);

/// The same with nothing moved, for a place that was asked of all.
Look askedOfMember(const Look& look, const Member& member);

/// Empty where some member has the look's place as it stands. The members must be usable.
QString whyNoneHasPlace(const Comparison& comparison, const std::vector<Member>& members, const Look& look);

/// Throws InputError for the first member that a figure cannot draw, as far as that shows without building it.
void checkMembers(const Comparison& comparison, const std::vector<Member>& members, const Look& look);

/// Throws the same error, with the member that it is about.
[[noreturn]] void refuseMember(const Comparison& comparison, const std::vector<Member>& members, int member,
                               const InputError& error);

/// The members, with what has been computed of those that are at hand.
class ComputedMembers {
public:
    /// Keeps every snapshot, or else only small ones, so that one large matrix is held at a time.
    enum class Keeping { All, Small };

    ComputedMembers() = default;

    /// `known` are snapshots of any matrices, to be reused.
    ComputedMembers(Comparison compared, MemberGrid grid, Keeping keeping, const std::vector<Snapshot>& known = {});

    /// Throws InputError where the member has no such view.
    Snapshot snapshotOf(int member, const Look& look, const Progress& progress = {});

    /// Does all the work that the look's view needs. From then on, snapshotOf() does none.
    void prepare(const Look& look, const Progress& progress);

    /// Why a member has no picture, as far as that is known; empty otherwise.
    QString excuseOf(int member) const;

    /// The members with the most rounds first, whose weight laws then serve the rest.
    std::vector<int> workingOrder() const;

    /// Finds the cells that differ, if they are asked for and the view shows them. A large pair gets one more member.
    void addDifferences(const Look& look, const Progress& progress = {});

    const std::vector<Snapshot>& snapshots() const { return known_; }
    int mostRounds() const;
    bool differInSize() const;
    bool areTwoOfOneSize() const;
    /// Whether each drawing of the members builds some of them anew.
    bool rebuildsMatrices() const;
    bool isPrepared() const { return isPrepared_; }
    bool keepsAll() const { return keeping_ == Keeping::All; }

    Comparison comparison;
    std::vector<Member> members;
    std::vector<int> lengths;
    std::optional<Differences> differences;

private:
    Snapshot startFor(int member) const;

    Keeping keeping_ = Keeping::All;
    bool isPrepared_ = false;
    std::map<int, QString> excuses_;
    std::vector<Snapshot> known_;
};

/// For a figure. Throws InputError for the first member that cannot be drawn, before any is built where that can be
/// seen.
ComputedMembers checkedComputedMembers(const Recipe& recipe, const Comparison& comparison, const Look& look,
                                       const std::vector<Snapshot>& known, const Progress& progress = {});

} // namespace qbqo
