#pragma once

#include "page_comparison.h"
#include "ui/document/workspace.h"
#include "ui/window/widgets/canvas.h"
#include "ui/window/widgets/controls.h"

#include <QWidget>

namespace qbqo {

/// One tab of the window. It follows the workspace only while it is in view.
class Page : public QWidget {
    Q_OBJECT

public:
    Page(Workspace& workspace, const QString& title);

    /// A presenter's step. False when the page has no more in that direction.
    virtual bool advance(int /*direction*/) { return false; }

    /// What the page shows, as a figure or a lesson would name it.
    virtual Place place() const = 0;

    /// Goes there, as far as the matrix on screen allows. False for a place on another page.
    virtual bool showPlace(const Place& place) = 0;

    /// Whether the document has a comparison that this page takes part in.
    bool hasComparison() const;

    /// Whether that takes the place of the page's own picture. It does not where all its pictures would be that one.
    bool isComparing() const;
    PageComparison& compared() { return compared_; }

    /// Asks for the comparison at the page's place, and shows or hides it. It is for whatever changes that place.
    void followComparison();

    /// Takes the row of controls out of the layout and hides it, or puts it back.
    void floatControls(bool floating);
    QWidget& controls() const { return *controls_; }

    /// A comparison is drawn at this place, which may be one that the page alone cannot show.
    std::function<Place()> comparedPlace = [this] { return place(); };

signals:
    /// Markup for math(), about what the pointer is on.
    void readout(const QString& markup);

    /// A link to another page was followed.
    void leadsTo(const qbqo::Place& place);

protected:
    virtual void refresh() {}

    /// A kept matrix stands beside the live one only where that leaves the page its use.
    virtual bool showsKept() const { return false; }

    /// A click on a cell of a compared matrix that is already the live one.
    virtual void pickCell(int /*panel*/, Cell /*cell*/) {}

    /// Of the largest and of the longest construction on show.
    int largestSize() const;
    int mostRounds() const;

    Workspace& workspace() const { return workspace_; }
    const Snapshot& snapshot() const { return workspace_.snapshot(); }

    /// Controls on top, with a margin, and the drawing edge to edge below.
    /// Unless a canvas of the body's own draws comparisons, another takes the body's place for them.
    /// An aside stands to the right of either.
    void arrange(QLayout* controls, QWidget* body, Canvas* comparing = nullptr, QWidget* aside = nullptr);
    bool isDrawnInBrief() const { return compared_.layout().isBrief; }
    Canvas& comparisonCanvas() const { return *comparisonCanvas_; }

    /// Where a comparison is drawn now. It differs from comparedPlace() on the way there.
    virtual Place drawnPlace() const { return comparedPlace(); }

    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refreshIfVisible();
    int largestOfMembers(int Blueprint::*measure) const;
    void sayWhatIsDrawnOnce();
    void keepPlaceFor(const Recipe& chosen);

    Workspace& workspace_;
    PageComparison compared_;
    QWidget* controls_ = nullptr;
    Remark* drawnOnce_;
    Place placeBeforeChoice_;
    QWidget* body_ = nullptr; ///< Null where it draws comparisons itself.
    Canvas* comparisonCanvas_ = nullptr;
    QWidget* otherFocusProxy_ = nullptr;
};

} // namespace qbqo
