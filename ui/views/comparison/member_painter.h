#pragma once

#include "computed_members.h"
#include "ui/compare/facts.h"

namespace qbqo {

/// Draws one member that is no chart, in place of its view. It is called once for each that is shown.
using MemberDrawer = std::function<Drawn(Scene&, const ViewRequest&, int member)>;

/// Names and draws the members of a comparison, wherever a layout puts them.
class MemberPainter {
public:
    enum class Medium { Figure, Screen };

    MemberPainter(ComputedMembers& computed, const Look& look, const Style& style, Medium medium,
                  Progress progress = {});

    int count() const { return static_cast<int>(facts_.size()); }
    const ViewKind& kindOf(int member) const;

    /// What tells a member from the others: fact by fact, in one text, and with its letter or its role before that.
    const std::vector<Text>& factsOf(int member) const { return facts_[member]; }
    Text nameOf(int member) const;
    Text labelOf(int member) const;
    static Text letterOf(int member);

    /// The caveats that it does not share with all the others. They must stand by it, whatever else is left out.
    const Text& tagsOf(int member) const { return tags_[member]; }

    /// What its view says of it on screen, beside its name.
    std::vector<Text> captionsOf(int member, bool isBrief) const;

    /// Charts get the same axes as all others of their kind, or as those of matrices of their own size.
    void shareAxes(bool bySize);

    /// Returns its bottom.
    double draw(Scene& scene, int member, const QRectF& area, bool isBrief = false, const MemberDrawer& drawer = {});

    /// All charts on one pair of axes, where that is asked for and the view has any.
    bool isOverlaid() const;
    double drawOverlay(Scene& scene, const QRectF& area) const;

    /// The keys, the caveats, the remarks of the members that were drawn, and what all have in common. Returns its
    /// bottom.
    double drawFooter(Scene& scene, const QRectF& below) const;

    /// Named for their members.
    std::vector<Chart> charts() const;

private:
    const std::vector<Member>& members() const { return computed_.members; }
    const ViewKind& kind() const { return viewKind(look_.place.view); }
    bool isKeptOnScreen() const { return isOnScreen_ && computed_.comparison.kept; }

    std::vector<Text> namingFacts(int index, QStringList facts) const;
    Facts withoutIdleFacts(Facts facts) const;
    bool sharesSymbol() const;
    Caveats caveatsOf(int member, const Snapshot& snapshot, const Look& own) const;
    void gather(int member, const Progress& progress);
    void sortOutCaveats();
    std::vector<std::vector<Chart*>> chartsOfOneKind(bool bySize);
    Style styleOfBox(bool isBrief) const;
    double drawExcuse(Scene& scene, const QString& excuse, const QRectF& area) const;
    Text caveatLines() const;
    Text remark() const;
    Text ownerOfRemark(int member) const;

    ComputedMembers& computed_;
    const Look& look_;
    const Style& style_;
    bool isOnScreen_;
    Progress progress_;
    std::vector<std::vector<Text>> facts_;
    QStringList common_;
    std::vector<std::optional<Caveats>> caveats_; ///< Empty for a member that has no picture.
    SortedCaveats sorted_;
    DifferenceWords differences_;
    std::vector<Text> tags_;
    std::vector<std::vector<Chart>> charts_;
    std::vector<std::optional<Text>> remarks_; ///< Empty for a member that has not been drawn.
    bool hasSymbol_ = false;                   ///< Each box is one matrix, whose name then stands outside it.
};

} // namespace qbqo
