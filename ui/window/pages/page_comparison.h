#pragma once

#include "ui/views/comparison/comparison_screen.h"
#include "ui/window/widgets/canvas.h"

#include <QScrollBar>

namespace qbqo {

/// The document's comparison, or its sweep, as a page shows it.
class PageComparison : public QObject {
    Q_OBJECT

public:
    explicit PageComparison(Workspace& workspace) : workspace_(workspace) {}

    /// The canvas that it is drawn on gets scroll bars, which show when they are needed.
    void attachTo(Canvas& canvas);

    /// Asks for whatever is not ready yet.
    void request(const Place& place);

    /// Draws what is ready, and asks for nothing.
    void draw(Scene& scene, const QRectF& area, const Style& style, const Place& place,
              const MemberDrawer& drawer = {});

    /// For when the canvas shows something else.
    void forgetLayout();

    /// A click makes a varied matrix the live one, and takes up work that was cancelled. False when it did neither.
    bool click(QPointF point);

    /// The same by the keyboard: the next matrix, or the one before.
    void step(int direction);

    /// The variations that change nothing at this place, by their index.
    std::vector<int> idleAxes(const Place& place) const;

    /// Whether all the members give the very picture that the live matrix does.
    bool isJustTheLiveOne(const Place& place) const;

    /// The document's comparison, with one value left of each variation that changes nothing there.
    Comparison asShown(const Place& place) const;

    /// Whether it would rather scroll than show the views in brief.
    bool wantsFullViews() const { return wantsFullViews_; }
    void setWantsFullViews(bool wanted);

    /// As last painted.
    const ScreenLayout& layout() const { return layout_; }
    std::optional<int> memberAt(QPointF point) const;

    /// The cell at a point of the live or the kept matrix, with the index of its panel in that box.
    std::optional<std::pair<int, Cell>> cellAt(QPointF point) const;

    /// Markup for math(): the member there, and the nearest value of a chart.
    QString describePoint(QPointF point) const;

    /// Null until the document's present comparison is ready.
    ComputedMembers* computed() const;
    std::optional<int> liveMember() const;

signals:
    /// Soon after a paint that fitted it to the screen in another way.
    void refitted();

    /// Just before a member becomes the live matrix, and just after.
    void aboutToChoose(const qbqo::Recipe& recipe);
    void chosen();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString whyNoPicture(View view) const;
    void drawMembers(Scene& scene, const QRectF& area, const Style& style, const Look& look,
                     const MemberDrawer& drawer);
    bool isLive(const Member& member) const;
    bool canBeChosen(const Member& member) const;
    void makeLive(int member);
    void placeScrollBars();
    void reveal(int member);

    Workspace& workspace_;
    Canvas* canvas_ = nullptr;
    QScrollBar* across_ = nullptr;
    QScrollBar* down_ = nullptr;
    ScreenLayout layout_;
    int paintedSerial_ = 0;
    std::vector<Plot> plots_;
    std::vector<CellMap> maps_;
    bool wantsFullViews_ = false;
    bool isStopped_ = false;
    int wheelTurn_ = 0;
};

} // namespace qbqo
