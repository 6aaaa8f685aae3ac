#include "page_comparison.h"

#include "ui/compare/origin.h"
#include "ui/model/markup.h"
#include "ui/scene/chart_drawing.h"
#include "ui/views/figure.h"
#include "ui/window/widgets/controls.h"

#include <QWheelEvent>

namespace qbqo {

void ComparedPicture::attachTo(Canvas& canvas) {
    canvas_ = &canvas;
    canvas.installEventFilter(this);
    across_ = named(new QScrollBar(Qt::Horizontal, &canvas), tr("Columns of the comparison"));
    down_ = named(new QScrollBar(Qt::Vertical, &canvas), tr("Rows of the comparison"));
    for (QScrollBar* bar : {across_, down_}) {
        bar->setFocusPolicy(Qt::TabFocus);
        bar->hide();
        connect(bar, &QScrollBar::valueChanged, &canvas, qOverload<>(&QWidget::update));
    }
    connect(this, &ComparedPicture::refitted, this, &ComparedPicture::placeScrollBars);
}

void ComparedPicture::request(const Place& place) {
    if (workspace_.isCurrent())
        workspace_.comparer().request(workspace_.snapshot(), workspace_.document().comparison(), place);
}

// An earlier picture of the same view stays up while the next is made, so that nothing flickers.
QString ComparedPicture::whyNoPicture(View view) const {
    const Comparer& comparer = workspace_.comparer();
    const Comparer::Ready* ready = comparer.ready();
    if (isStopped_)
        return tr("Stopped. Click here to go on.");
    if (ready != nullptr && ready->problem.isEmpty() && ready->place.view == view)
        return {};
    if (ready != nullptr && !ready->problem.isEmpty() && comparer.isAnswered())
        return ready->problem;
    return tr("Working it out…");
}

void ComparedPicture::draw(Scene& scene, const QRectF& area, const Style& style, const Place& place,
                           const MemberDrawer& drawer) {
    const Comparer& comparer = workspace_.comparer();
    const ScreenLayout before = std::exchange(layout_, {});
    isStopped_ = !workspace_.isBusy() && !comparer.isAnswered();
    if (const QString excuse = whyNoPicture(place.view); !excuse.isEmpty()) {
        scene.excuse(plain(excuse), area, style);
    } else {
        const Look& own = workspace_.document().look();
        const Look look{.place = comparer.drawable(place),
                        .allowsLoupe = own.allowsLoupe,
                        .setsMathematics = own.setsMathematics,
                        .across = own.across};
        Style coloured = style;
        coloured.ink = style.ink.following(style.palette);
        if (place.view == View::Sweep)
            drawFigure(scene, {comparer.ready()->sweep, look, coloured, area});
        else
            drawPanelists(scene, area, coloured, look, drawer);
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
        QMetaObject::invokeMethod(this, &ComparedPicture::refitted, Qt::QueuedConnection);
}

void ComparedPicture::drawPanelists(Scene& scene, const QRectF& area, const Style& style, const Look& look,
                                    const MemberDrawer& drawer) {
    Panelists& shown = workspace_.comparer().ready()->panelists;
    const ScreenOptions options{
        drawer, wantsFullViews_, {across_->value(), down_->value()}, 1.0 * down_->sizeHint().width()};
    layout_ = drawComparisonOnScreen(scene, shown, look, style, area, options);
    paintedSerial_ = workspace_.comparer().ready()->serial;
    if (std::ranges::all_of(shown.members, std::bind_front(&ComparedPicture::isLive, this)))
        return;
    for (int member = 0; member < std::ssize(layout_.boxes); ++member) {
        if (const QRectF& box = layout_.boxes[member]; !box.isEmpty() && isLive(shown.members[member]))
            scene.outline(style.snapped(box.adjusted(-2, -1, 2, 1)), style.ink.rows, 2 * style.hairline());
    }
}

void ComparedPicture::forgetLayout() {
    const bool hadOne = !std::exchange(layout_, {}).boxes.empty();
    if (hadOne)
        emit refitted();
}

void ComparedPicture::placeScrollBars() {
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

void ComparedPicture::reveal(int member) {
    const auto bringIn = [](QScrollBar* bar, int seat) {
        bar->setValue(std::clamp(bar->value(), seat - bar->pageStep() + 1, seat));
    };
    bringIn(across_, layout_.seating.columnOf(member));
    bringIn(down_, layout_.seating.rowOf(member));
}

// A notch of the wheel moves by one row. With Ctrl, the wheel is left to the canvas.
bool ComparedPicture::eventFilter(QObject*, QEvent* event) {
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

void ComparedPicture::setWantsFullViews(bool wanted) {
    wantsFullViews_ = wanted;
    canvas_->update();
}

std::vector<int> ComparedPicture::idleAxes(const Place& place) const {
    const MemberGrid& grid = workspace_.comparer().grid();
    if (grid.lengths.size() != workspace_.document().comparison().variations.size())
        return {};
    return idleAxesOf(grid, place);
}

bool ComparedPicture::isJustTheLiveOne(const Place& place) const {
    const std::vector<int> idle = idleAxes(place);
    if (idle.empty())
        return false;
    const MemberGrid& grid = workspace_.comparer().grid();
    const std::vector<Member> left = withoutAxes(grid, idle).members;
    return left.size() == 1 && left.front().view.isEmpty() && !left.front().after &&
           viewKind(place.view).areAlike(left.front().recipe, grid.live, place);
}

Comparison ComparedPicture::asShown(const Place& place) const {
    const Document& document = workspace_.document();
    const std::vector<int> idle = idleAxes(place);
    if (idle.empty() || panelists() == nullptr)
        return document.comparison();
    const std::vector<Member> left = withoutAxes(workspace_.comparer().grid(), idle).members;
    std::vector<Variation> variations = document.comparison().variations;
    for (const int axis : idle)
        variations[axis].values = left.front().values[axis];
    Comparison shown = withVariations(document.comparison(), variations);
    if (!left.front().label.isEmpty())
        std::ranges::transform(left, std::back_inserter(shown.labels), &Member::label);
    return shown;
}

Panelists* ComparedPicture::panelists() const {
    Comparer::Ready* ready = workspace_.comparer().ready();
    const Document& document = workspace_.document();
    if (ready == nullptr || ready->live != document.recipe() || ready->comparison != document.comparison())
        return nullptr;
    return &ready->panelists;
}

bool ComparedPicture::isLive(const Member& member) const {
    return member.isUsable() && !member.values.isEmpty() && member.recipe == workspace_.document().recipe();
}

std::optional<int> ComparedPicture::liveMember() const {
    const Panelists* shown = panelists();
    for (int member = 0; shown != nullptr && member < std::ssize(shown->members); ++member) {
        if (isLive(shown->members[member]))
            return member;
    }
    return std::nullopt;
}

std::optional<int> ComparedPicture::memberAt(QPointF point) const {
    const bool showsTheDocument = panelists() != nullptr && workspace_.comparer().ready()->serial == paintedSerial_;
    if (!showsTheDocument)
        return std::nullopt;
    const auto box = std::ranges::find_if(layout_.boxes, [point](const QRectF& one) { return one.contains(point); });
    return box == layout_.boxes.end() ? std::nullopt : std::optional(static_cast<int>(box - layout_.boxes.begin()));
}

std::optional<std::pair<int, Cell>> ComparedPicture::cellAt(QPointF point) const {
    const std::optional<int> member = memberAt(point);
    if (!member || canBeChosen(panelists()->members[*member]))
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

QString ComparedPicture::describePoint(QPointF point) const {
    std::vector<Text> parts;
    if (const std::optional<int> member = memberAt(point)) {
        if (const QString excuse = panelists()->excuseOf(*member); !excuse.isEmpty())
            return literally(excuse);
        parts.push_back(layout_.names[*member]);
    }
    for (const Plot& plot : plots_)
        parts.push_back(describeValueAt(plot, point));
    return literally(joinedTexts(parts, "  ·  ").flat());
}

void ComparedPicture::makeLive(int member) {
    Comparer::Ready& ready = *workspace_.comparer().ready();
    Document& document = workspace_.document();
    Contents next = document.contents();
    next.recipe = ready.panelists.members[member].recipe;
    next.comparison = besideAnother(document.recipe(), document.comparison(), next.recipe);
    ready.live = next.recipe; // The members are the same, so another can be chosen at once.
    ready.comparison = next.comparison;
    emit aboutToChoose(next.recipe);
    document.setContents(next, tr("Choose a compared matrix"));
    emit chosen();
    reveal(member);
}

bool ComparedPicture::click(QPointF point) {
    if (isStopped_) {
        workspace_.resume();
        return true;
    }
    const std::optional<int> member = memberAt(point);
    if (!member || !canBeChosen(panelists()->members[*member]))
        return false;
    makeLive(*member);
    return true;
}

bool ComparedPicture::canBeChosen(const Member& member) const {
    return member.isUsable() && !member.values.isEmpty() && !isLive(member);
}

void ComparedPicture::step(int direction) {
    if (panelists() == nullptr)
        return;
    const std::vector<Member>& members = panelists()->members;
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
