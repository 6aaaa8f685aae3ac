#include "page_comparison.h"

#include "ui/compare/origin.h"
#include "ui/model/markup.h"
#include "ui/scene/chart_drawing.h"
#include "ui/views/figure.h"
#include "ui/window/widgets/controls.h"

#include <QWheelEvent>

#include <cassert>

namespace qbqo {

void PageComparison::attachTo(Canvas& canvas) {
    canvas_ = &canvas;
    canvas.installEventFilter(this);
    across_ = named(new QScrollBar(Qt::Horizontal, &canvas), tr("Columns of the comparison"));
    down_ = named(new QScrollBar(Qt::Vertical, &canvas), tr("Rows of the comparison"));
    for (QScrollBar* bar : {across_, down_}) {
        bar->setFocusPolicy(Qt::TabFocus);
        bar->hide();
        connect(bar, &QScrollBar::valueChanged, &canvas, qOverload<>(&QWidget::update));
    }
    connect(this, &PageComparison::refitted, this, &PageComparison::placeScrollBars);
}

void PageComparison::request(const Place& place) {
    if (workspace_.isCurrent())
        workspace_.comparisonWorker().request(workspace_.snapshot(), workspace_.document().comparison(), place);
}

// An earlier picture of the same view stays up while the next is made, so that nothing flickers.
QString PageComparison::whyNoPicture(View view) const {
    const ComparisonWorker& worker = workspace_.comparisonWorker();
    const ComparisonWorker::Ready* ready = worker.ready();
    if (isStopped_)
        return tr("Stopped. Click here to go on.");
    if (ready != nullptr && ready->problem.isEmpty() && ready->place.view == view)
        return {};
    if (ready != nullptr && !ready->problem.isEmpty() && worker.isAnswered())
        return ready->problem;
    return tr("Working it out…");
}

void PageComparison::draw(Scene& scene, const QRectF& area, const Style& style, const Place& place,
                          const MemberDrawer& drawer) {
    const ComparisonWorker& worker = workspace_.comparisonWorker();
    const ScreenLayout before = std::exchange(layout_, {});
    isStopped_ = !workspace_.isBusy() && !worker.isAnswered();
    if (const QString excuse = whyNoPicture(place.view); !excuse.isEmpty()) {
        scene.excuse(plain(excuse), area, style);
    } else {
        const Look& own = workspace_.document().look();
        const Look look{.place = worker.drawable(place),
                        .allowsLoupe = own.allowsLoupe,
                        .setsMathematics = own.setsMathematics,
                        .across = own.across};
        Style coloured = style;
        coloured.ink = style.ink.following(style.palette);
        if (const std::optional<Snapshot>& whole = worker.ready()->whole)
            drawFigure(scene, {*whole, look, coloured, area});
        else
            drawMembers(scene, area, coloured, look, drawer);
    }
    plots_.clear();
    maps_.clear();
    for (const Item& item : scene.items) {
        if (const auto* plot = std::get_if<Plot>(&item); plot != nullptr && !style.concealed)
            plots_.push_back(*plot);
        if (const auto* cells = std::get_if<Cells>(&item))
            maps_.push_back({cells->rect, cells->window});
    }
    const bool fitsAlike = before.seatsOutOfView() == layout_.seatsOutOfView() &&
                           before.seatsInView == layout_.seatsInView && before.isBrief == layout_.isBrief;
    if (!fitsAlike) // Widgets must not be shown or moved in a paint.
        QMetaObject::invokeMethod(this, &PageComparison::refitted, Qt::QueuedConnection);
}

void PageComparison::drawMembers(Scene& scene, const QRectF& area, const Style& style, const Look& look,
                                 const MemberDrawer& drawer) {
    ComputedMembers& shown = workspace_.comparisonWorker().ready()->computed;
    const ScreenOptions options{.draw = drawer,
                                .wantsFullViews = wantsFullViews_,
                                .firstSeat = {across_->value(), down_->value()},
                                .scrollBarWidth = static_cast<double>(down_->sizeHint().width())};
    layout_ = drawComparisonOnScreen(scene, shown, look, style, area, options);
    paintedSerial_ = workspace_.comparisonWorker().ready()->serial;
    if (std::ranges::all_of(shown.members, std::bind_front(&PageComparison::isLive, this)))
        return;
    for (int member = 0; member < std::ssize(layout_.boxes); ++member) {
        if (const QRectF& box = layout_.boxes[member]; !box.isEmpty() && isLive(shown.members[member]))
            scene.outline(style.snapped(box.adjusted(-2, -1, 2, 1)), style.ink.rows, 2 * style.hairline());
    }
}

void PageComparison::forgetLayout() {
    const bool hadOne = !std::exchange(layout_, {}).boxes.empty();
    if (hadOne)
        emit refitted();
}

void PageComparison::placeScrollBars() {
    const QSize hidden = layout_.seatsOutOfView();
    const int width = down_->sizeHint().width();
    const int corner = hidden.width() > 0 && hidden.height() > 0 ? width : 0;
    across_->setGeometry(0, canvas_->height() - width, canvas_->width() - corner, width);
    down_->setGeometry(canvas_->width() - width, 0, width, canvas_->height() - corner);
    across_->setVisible(hidden.width() > 0);
    down_->setVisible(hidden.height() > 0);
    if (layout_.boxes.empty()) // The same rows come back after a wait.
        return;
    across_->setRange(0, hidden.width());
    down_->setRange(0, hidden.height());
    across_->setPageStep(layout_.seatsInView.width());
    down_->setPageStep(layout_.seatsInView.height());
}

void PageComparison::reveal(int member) {
    const auto bringIn = [](QScrollBar* bar, int seat) {
        bar->setValue(std::clamp(bar->value(), seat - bar->pageStep() + 1, seat));
    };
    bringIn(across_, layout_.seating.columnOf(member));
    bringIn(down_, layout_.seating.rowOf(member));
}

// A notch of the wheel moves by one row. With Ctrl, the wheel is left to the canvas.
bool PageComparison::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize)
        placeScrollBars();
    if (event->type() != QEvent::Wheel || (across_->isHidden() && down_->isHidden()))
        return false;
    const auto* wheel = static_cast<QWheelEvent*>(event);
    if (wheel->modifiers().testFlag(Qt::ControlModifier))
        return false;
    const QPoint turn = wheel->angleDelta();
    const bool isSideways = std::abs(turn.x()) > std::abs(turn.y());
    wheelTurn_ += isSideways ? turn.x() : turn.y();
    QScrollBar* bar = isSideways || down_->isHidden() ? across_ : down_;
    bar->setValue(bar->value() - wheelTurn_ / QWheelEvent::DefaultDeltasPerStep);
    wheelTurn_ %= QWheelEvent::DefaultDeltasPerStep;
    return true;
}

void PageComparison::setWantsFullViews(bool wanted) {
    wantsFullViews_ = wanted;
    canvas_->update();
}

std::vector<int> PageComparison::idleAxes(const Place& place) const {
    const MemberGrid& grid = workspace_.comparisonWorker().grid();
    if (grid.lengths.size() != workspace_.document().comparison().variations.size())
        return {};
    return idleAxesOf(grid, place);
}

bool PageComparison::isJustTheLiveOne(const Place& place) const {
    const std::vector<int> idle = idleAxes(place);
    if (idle.empty())
        return false;
    const MemberGrid& grid = workspace_.comparisonWorker().grid();
    const std::vector<Member> remaining = withoutAxes(grid, idle).members;
    if (remaining.size() != 1)
        return false;
    const Member& only = remaining.front();
    const bool hasOwnPlace = !only.view.isEmpty() || only.after;
    return !hasOwnPlace && viewKind(place.view).areAlike(only.recipe, grid.live, place);
}

Comparison PageComparison::asShown(const Place& place) const {
    const Document& document = workspace_.document();
    const std::vector<int> idle = idleAxes(place);
    if (idle.empty() || computed() == nullptr)
        return document.comparison();
    const std::vector<Member> remaining = withoutAxes(workspace_.comparisonWorker().grid(), idle).members;
    std::vector<Variation> variations = document.comparison().variations;
    for (const int axis : idle)
        variations[axis].values = remaining.front().values[axis];
    Comparison shown = withVariations(document.comparison(), variations);
    if (!remaining.front().label.isEmpty())
        std::ranges::transform(remaining, std::back_inserter(shown.labels), &Member::label);
    return shown;
}

ComputedMembers* PageComparison::computed() const {
    ComparisonWorker::Ready* ready = workspace_.comparisonWorker().ready();
    const Document& document = workspace_.document();
    if (ready == nullptr || ready->live != document.recipe() || ready->comparison != document.comparison())
        return nullptr;
    return &ready->computed;
}

bool PageComparison::isLive(const Member& member) const {
    return member.isUsable() && member.isVaried() && member.recipe == workspace_.document().recipe();
}

std::optional<int> PageComparison::liveMember() const {
    const ComputedMembers* shown = computed();
    if (shown == nullptr)
        return std::nullopt;
    for (int member = 0; member < std::ssize(shown->members); ++member) {
        if (isLive(shown->members[member]))
            return member;
    }
    return std::nullopt;
}

std::optional<int> PageComparison::memberAt(QPointF point) const {
    const bool showsTheDocument =
        computed() != nullptr && workspace_.comparisonWorker().ready()->serial == paintedSerial_;
    if (!showsTheDocument)
        return std::nullopt;
    const auto box = std::ranges::find_if(layout_.boxes, [point](const QRectF& one) { return one.contains(point); });
    if (box == layout_.boxes.end())
        return std::nullopt;
    return static_cast<int>(box - layout_.boxes.begin());
}

std::optional<std::pair<int, Cell>> PageComparison::cellAt(QPointF point) const {
    const std::optional<int> member = memberAt(point);
    if (!member || canBeChosen(computed()->members[*member]))
        return std::nullopt;
    int panel = 0;
    for (const CellMap& map : maps_) {
        if (const std::optional<Cell> cell = map.cellAt(point))
            return std::pair{panel, *cell};
        if (layout_.boxes[*member].contains(map.rect.center()))
            ++panel;
    }
    return std::nullopt;
}

QString PageComparison::describePoint(QPointF point) const {
    std::vector<Text> parts;
    if (const std::optional<int> member = memberAt(point)) {
        if (const QString excuse = computed()->excuseOf(*member); !excuse.isEmpty())
            return literally(excuse);
        parts.push_back(layout_.names[*member]);
    }
    for (const Plot& plot : plots_)
        parts.push_back(describeValueAt(plot, point));
    return literally(joinedTexts(parts, "  ·  ").flat());
}

void PageComparison::makeLive(int member) {
    assert(computed() != nullptr && canBeChosen(computed()->members[member]));
    ComparisonWorker::Ready& ready = *workspace_.comparisonWorker().ready();
    Document& document = workspace_.document();
    Contents next = document.contents();
    next.recipe = ready.computed.members[member].recipe;
    next.comparison = withSameMembers(document.recipe(), document.comparison(), next.recipe);
    ready.live = next.recipe; // The members are the same, so another can be chosen at once.
    ready.comparison = next.comparison;
    emit aboutToChoose(next.recipe);
    document.setContents(next, tr("Choose a compared matrix"));
    emit chosen();
    reveal(member);
}

bool PageComparison::click(QPointF point) {
    if (isStopped_) {
        workspace_.resume();
        return true;
    }
    const std::optional<int> member = memberAt(point);
    if (!member || !canBeChosen(computed()->members[*member]))
        return false;
    makeLive(*member);
    return true;
}

bool PageComparison::canBeChosen(const Member& member) const {
    return member.isUsable() && member.isVaried() && !isLive(member);
}

void PageComparison::step(int direction) {
    if (computed() == nullptr)
        return;
    const std::vector<Member>& members = computed()->members;
    const auto count = static_cast<int>(members.size());
    const int from = liveMember().value_or(direction > 0 ? -1 : count);
    for (int member = from + direction; member >= 0 && member < count; member += direction) {
        if (canBeChosen(members[member])) {
            makeLive(member);
            return;
        }
    }
}

} // namespace qbqo
