#pragma once

#include "ui/model/snapshot.h"
#include "ui/scene/panel_layout.h"

namespace qbqo {

/// What a view is asked to draw.
struct ViewRequest {
    const Snapshot& snapshot;
    const Look& look;
    Style style;
    /// With a height of 0, the view takes as much as it needs.
    QRectF area;

    const Place& place() const { return look.place; }
    int round() const { return look.place.after.value_or(snapshot.rounds()); }
    QRectF areaOfHeight(double needed) const;
};

struct Drawn {
    double bottom = 0;
    Text remark; ///< Set under the picture, with the legend.
};

/// One frame of a film, and how long it shows.
struct Shot {
    Place place;
    int centiseconds = 0;
};

/// What --after means to a view.
enum class RoundUse {
    None,
    StopsThere, ///< The matrix is that of the rounds so far, from round 0 on.
    ShowsOne,   ///< The picture is about that round of the whole matrix, from round 1 on.
};

/// For views that show all of a recipe, and those that show only the bits of P.
bool haveOneRecipe(const Recipe& one, const Recipe& other, const Place& place);
bool haveOnePattern(const Recipe& one, const Recipe& other, const Place& place);

/// One kind of figure. Help, documents, the export dialog and the tests all read these rows.
struct ViewKind {
    View id = View::Pair;
    QString name;
    QString title;
    int since = 1; ///< The format version that brought it.
    RoundUse roundUse = RoundUse::StopsThere;
    /// The options and parts that it uses, of those that not every view does.
    QStringList usedOptions;

    /// Why a recipe has no such view, where that needs no work to see; empty otherwise.
    std::function<QString(const Blueprint&)> whyNot;

    /// Adds to the snapshot what the view needs. Throws InputError when the matrix has no such view.
    std::function<void(Snapshot&, const Place&, const Progress&)> prepare;
    std::function<Drawn(Scene&, const ViewRequest&)> draw;
    /// Only for a view that can be bare.
    std::function<std::vector<Panel>(const ViewRequest&)> barePanels;
    /// Only for a view of charts.
    std::function<std::vector<Chart>(const ViewRequest&)> charts;
    /// Only for a film. Its frames are places in other views. Throws InputError for one that is too long.
    std::function<std::vector<Shot>(const Shape&, int rounds, const Place&)> shots;

    bool animates = false; ///< As a GIF, with a frame for each round.
    bool isPaged = false;  ///< With a page for each round.
    bool namesRecipe = true;
    bool usesPalette = true;

    /// About how many small square panels it is wide and high, for laying out several.
    QSizeF units = {2, 1.5};

    /// For a view of one matrix: its name as markup, which a comparison says once.
    QString symbol;

    /// The least box in which it can be read; and that of its essential picture, where it draws one for a brief style.
    QSizeF leastEms = {20, 14};
    std::function<QSizeF(const Place&)> leastBriefEms;

    /// What a box of a comparison does not say by itself. On screen each is said once for all boxes that share it.
    std::function<std::vector<Text>(const ViewRequest&)> captions;

    /// What a reader must know of this view's picture, beyond what caveatsOf() says of every view's.
    std::function<Caveats(const ViewRequest&)> caveats;

    /// Whether it draws the same picture of both.
    std::function<bool(const Recipe&, const Recipe&, const Place&)> areAlike = haveOneRecipe;

    bool hasBriefForm() const { return static_cast<bool>(leastBriefEms); }
};

const std::vector<ViewKind>& viewTable();
const ViewKind& viewKind(View view);

/// Throws an InputError that lists the names.
const ViewKind& viewNamed(const QString& name);

/// All that a reader must know of the requested picture. There is nothing while it is the answer to a question.
Caveats caveatsOf(const ViewRequest& request);

/// The seeds that a view pools or averages at this place.
int seedsShownAt(const Place& place);

/// Whether a look option or part, by its name, changes this view.
bool usesOption(const ViewKind& kind, const QString& option);

/// Throws an InputError for the option "view".
[[noreturn]] void refuseView(const QString& message);

} // namespace qbqo
