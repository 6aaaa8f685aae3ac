#include "matrix_canvas.h"

#include "keys.h"
#include "ui/scene/cells.h"
#include "ui/scene/loupe.h"

#include <QApplication>
#include <QKeyEvent>

#include <cassert>
#include <cmath>

namespace qbqo {
namespace {

QRectF drawMinimap(Scene& scene, const Panel& panel, const CellMap& map, const Style& style) {
    const double side = style.snapped(map.rect.width() / 5);
    const double inset = style.snapped(style.font.size / 2);
    const CellMap whole{{map.rect.left() + inset, map.rect.bottom() - side - inset, side, side},
                        QRectF(0, 0, panel.n, panel.n)};
    scene.outline(whole.rect, style.ink.paper, 3 * style.hairline());
    const auto pale = [&style](const QColor& colour) { return blend(colour, style.ink.paper, 0.55); };
    if (showsDensity(panel.n, false, side, style)) // A shade here would have no colour bar.
        scene.fill(whole.rect, style.ink.rule);
    else
        scene.items.emplace_back(
            Cells{panel.picture, false, whole.rect, whole.window, pale(panel.colours[0]), pale(panel.colours[1])});
    const QRectF inSight = style.snapped(whole.rectOf(map.window));
    scene.outline(inSight, style.ink.paper, 3 * style.hairline());
    scene.outline(inSight, style.ink.text, 2 * style.hairline());
    return whole.rect;
}

// White inside black shows on any palette, and stays large enough to find when cells are tiny.
void drawPointer(Scene& scene, const QRectF& cell, const Style& style) {
    if (cell.isEmpty())
        return;
    const double grow = std::max(0.0, 0.7 * style.font.size - std::max(cell.width(), cell.height())) / 2;
    const QRectF frame = style.snapped(cell.adjusted(-grow, -grow, grow, grow));
    scene.outline(frame, Qt::black, 5 * style.hairline());
    scene.outline(frame, Qt::white, 3 * style.hairline());
}

Cell cellOf(QPointF point) {
    return {static_cast<int>(point.y()), static_cast<int>(point.x())};
}

} // namespace

MatrixCanvas::MatrixCanvas(Workspace& workspace, const QString& name, Drawer drawer)
    : Canvas(workspace, name, std::bind_front(&MatrixCanvas::draw, this)), workspace_(workspace),
      matrices_(std::move(drawer)), zoom_(workspace.snapshot().size()) {
    connect(this, &Canvas::hovered, this, &MatrixCanvas::hover);
    connect(&workspace.comparisonWorker(), &ComparisonWorker::finished, this, [this] { hasNewCells_ = true; });
    connect(&workspace, &Workspace::snapshotChanged, this, [this] {
        hasNewCells_ = true;
        if (zoom_.size() == workspace_.snapshot().size())
            return;
        pinned_.reset();
        maps_.clear();
        hover({-1, -1});
        fit();
    });
}

void MatrixCanvas::draw(Scene& scene, const QRectF& area, const Style& style) {
    const bool hadLoupe = std::exchange(loupe_, std::nullopt).has_value();
    maps_.clear();
    transposed_.clear();
    minimap_ = {};
    matrices_(scene, area, style);
    if (hadLoupe != loupe_.has_value())
        QMetaObject::invokeMethod(this, &MatrixCanvas::loupeChanged, Qt::QueuedConnection);
    if (std::exchange(hasNewCells_, false))
        QMetaObject::invokeMethod(this, &MatrixCanvas::pointAgain, Qt::QueuedConnection);
}

// A page describes a cell from what it drew last, so this waits until the new cells are drawn.
void MatrixCanvas::pointAgain() {
    if (hovered_ && isVisible())
        emit pointedAt(hoveredPanel_, *hovered_);
}

Cell MatrixCanvas::scaled(Cell cell, int n) const {
    const auto scale = [&](int index) { return std::min(n - 1, static_cast<int>((index + 0.5) * n / zoom_.size())); };
    return {scale(cell.row), scale(cell.column)};
}

void MatrixCanvas::drawLinked(Scene& scene, const std::vector<Panel>& panels, const QRectF& area, const Style& style,
                              const Decorator& decorator) {
    assert(!panels.empty());
    const int n = panels.front().n;
    const double scale = 1.0 * n / zoom_.size();
    const QRectF window(zoom_.window().topLeft() * scale, zoom_.window().size() * scale);
    const std::vector<CellMap> maps = drawPanels(scene, panels, area, style, {.window = window}).maps;
    const std::optional<Region> loupe = loupeFor(panels.front(), maps.front(), style);
    for (std::size_t i = 0; i < panels.size(); ++i) {
        decorator(scene, panels[i], maps[i], style);
        if (hovered_) {
            Cell cell = scaled(*hovered_, n);
            if (panels[i].transposed)
                std::swap(cell.row, cell.column);
            drawPointer(scene, maps[i].rectOf(cell), style);
        }
    }
    if (!zoom_.isFitted() && maps_.empty())
        minimap_ = drawMinimap(scene, panels.front(), maps.front(), style);
    for (std::size_t i = 0; i < panels.size(); ++i) {
        if (loupe && panels[i].picture)
            drawLoupe(scene, panels[i], maps[i], *loupe, style);
        maps_.push_back(maps[i]);
        transposed_.push_back(panels[i].transposed);
    }
    if (n == zoom_.size())
        loupe_ = loupe;
}

std::optional<Region> MatrixCanvas::loupeFor(const Panel& panel, const CellMap& map, const Style& style) const {
    constexpr double plainCellPixels = 3;
    if (!workspace_.document().look().allowsLoupe || style.concealed)
        return std::nullopt;
    if (pinned_)
        return pinned_->fits(panel.n) ? pinned_ : std::nullopt;
    if (style.isBrief || map.cellSide() >= plainCellPixels)
        return std::nullopt;
    if (hovered_)
        return Region::around(scaled(*hovered_, panel.n), defaultLoupeSize, panel.n);
    if (needsLoupe(map, style))
        return defaultLoupe(*panel.picture, map.window);
    return std::nullopt;
}

void MatrixCanvas::togglePin() {
    pinned_ = pinned_ ? std::nullopt : loupe_;
    emit loupeChanged();
    update();
}

void MatrixCanvas::describe(Place& place) const {
    const QRectF& window = zoom_.window();
    const int size = qRound(window.width());
    if (size < zoom_.size())
        place.region = Region{std::min(qRound(window.top()), zoom_.size() - size),
                              std::min(qRound(window.left()), zoom_.size() - size), size};
    const QRectF shown = place.region ? place.region->window() : window;
    if (pinned_ && pinned_->window().intersects(shown))
        place.loupe = pinned_;
}

void MatrixCanvas::showPlace(const Place& place) {
    zoom_ = Zoom(workspace_.snapshot().size());
    if (place.region)
        zoom_.show(place.region->window());
    pinned_.reset();
    if (place.loupe && place.loupe->fits(zoom_.size()) && place.loupe->size <= maxLoupeSize)
        pinned_ = place.loupe;
    hovered_.reset();
    emit loupeChanged();
    showZoom();
}

int MatrixCanvas::panelAt(QPointF point) const {
    const auto found = std::ranges::find_if(maps_, [&](const CellMap& map) { return map.cellAt(point).has_value(); });
    return found == maps_.end() ? -1 : static_cast<int>(found - maps_.begin());
}

// By the zoom as it is now: several events can come between two paints.
QPointF MatrixCanvas::toCellsOfP(int panel, QPointF point) const {
    assert(panel >= 0 && panel < std::ssize(maps_));
    const QRectF& rect = maps_[panel].rect;
    const QPointF offset = (point - rect.topLeft()) * zoom_.window().width() / rect.width();
    return zoom_.window().topLeft() + (transposed_[panel] ? offset.transposed() : offset);
}

void MatrixCanvas::hover(QPointF point) {
    const int panel = minimap_.contains(point) ? -1 : panelAt(point);
    const std::optional<Cell> cell = panel < 0 ? std::nullopt : std::optional(cellOf(toCellsOfP(panel, point)));
    hoveredPanel_ = panel;
    if (std::exchange(hovered_, cell) == cell)
        return;
    emit pointedAt(panel, cell.value_or(Cell()));
    update();
}

void MatrixCanvas::showZoom() {
    emit zoomChanged();
    update();
}

void MatrixCanvas::magnify(double factor) {
    const Cell cell = workspace_.selection();
    const QPointF selected(cell.column + 0.5, cell.row + 0.5);
    const bool isSelectionInSight = workspace_.hasSelection() && zoom_.window().contains(selected);
    zoom_.magnify(factor, isSelectionInSight ? selected : zoom_.window().center());
    showZoom();
}

void MatrixCanvas::fit() {
    zoom_ = Zoom(workspace_.snapshot().size());
    showZoom();
}

void MatrixCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton)
        togglePin();
    dragFrom_ = event->position();
    dragPanel_ = event->button() == Qt::RightButton ? -1 : panelAt(dragFrom_);
    onMinimap_ = minimap_.contains(dragFrom_);
    dragged_ = onMinimap_;
    if (onMinimap_)
        mouseMoveEvent(event);
}

void MatrixCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    if (dragPanel_ < 0 || dragPanel_ >= std::ssize(maps_)) {
        hover(point);
    } else if (onMinimap_ && !minimap_.isEmpty()) {
        zoom_.pan((point - minimap_.topLeft()) * zoom_.size() / minimap_.width() - zoom_.window().center());
        showZoom();
    } else if (dragged_ || (point - dragFrom_).manhattanLength() >= QApplication::startDragDistance() / 2.0) {
        dragged_ = true;
        setCursor(Qt::ClosedHandCursor);
        zoom_.pan(toCellsOfP(dragPanel_, dragFrom_) - toCellsOfP(dragPanel_, point));
        dragFrom_ = point;
        showZoom();
    }
}

void MatrixCanvas::mouseReleaseEvent(QMouseEvent* event) {
    unsetCursor();
    const int panel = std::exchange(dragPanel_, -1);
    if (!dragged_ && event->button() == Qt::LeftButton && takesClick && takesClick(event->position()))
        return;
    if (!dragged_ && panel >= 0 && panel == panelAt(event->position()))
        emit activated(panel, cellOf(toCellsOfP(panel, event->position())));
}

void MatrixCanvas::wheelEvent(QWheelEvent* event) {
    constexpr double zoomPerNotch = 1.25;
    const double notches = 1.0 * event->angleDelta().y() / int{QWheelEvent::DefaultDeltasPerStep};
    const int panel = panelAt(event->position());
    const QPointF about = panel < 0 ? zoom_.window().center() : toCellsOfP(panel, event->position());
    zoom_.magnify(std::pow(zoomPerNotch, notches), about);
    showZoom();
}

void MatrixCanvas::moveSelection(Cell step) {
    const Cell selected = workspace_.selection();
    if (workspace_.hasSelection())
        workspace_.select({selected.row + step.row, selected.column + step.column});
    else
        workspace_.select(cellOf(zoom_.window().topLeft()));
    hovered_ = workspace_.selection();
    hoveredPanel_ = 0;
    zoom_.reveal(QRectF(hovered_->column, hovered_->row, 1, 1));
    emit pointedAt(0, *hovered_);
    showZoom();
}

void MatrixCanvas::keyPressEvent(QKeyEvent* event) {
    if (const std::optional<Cell> pan = arrowOf(*event, Key::Pan)) {
        zoom_.pan(QPointF(pan->column, pan->row) * zoom_.window().width() / 4);
        showZoom();
    } else if (const std::optional<Cell> step = arrowOf(*event, Key::Select)) {
        moveSelection(*step);
    } else if (isKey(*event, Key::ZoomIn)) {
        zoomIn();
    } else if (isKey(*event, Key::ZoomOut)) {
        zoomOut();
    } else if (isKey(*event, Key::PinLoupe)) {
        togglePin();
    } else if (isKey(*event, Key::Fit)) {
        fit();
    } else if (isKey(*event, Key::Activate)) {
        // The Enter that ends an edit sends the focus here, and one too many must not flip a cell.
        if (workspace_.hasSelection() && !event->isAutoRepeat())
            emit activated(0, workspace_.selection());
    } else if (isKey(*event, Key::ClearSelection)) {
        hovered_.reset();
        workspace_.clearSelection();
    } else {
        Canvas::keyPressEvent(event);
    }
}

} // namespace qbqo
