#include "canvas.h"

#include "accessibility.h"
#include "accessible_canvas.h"
#include "keys.h"
#include "theme.h"
#include "ui/scene/paint.h"
#include "ui/scene/panel_layout.h"
#include "ui/system/files.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>

namespace qbqo {
namespace {

// Off the cells, it lights a patch around the pointer.
void paintSpotlight(QPainter& painter, const Scene& scene, QPointF pointer, const QRectF& whole, double em) {
    QRectF lit(pointer - QPointF(3, 3) * em, QSizeF(6, 6) * em);
    for (const Item& item : scene.items) {
        const auto* cells = std::get_if<Cells>(&item);
        if (cells == nullptr)
            continue;
        const CellMap map{cells->rect, cells->window};
        if (const std::optional<Cell> cell = map.cellAt(pointer)) {
            const double grow = std::max(0.0, em - map.cellSide()) / 2;
            lit = map.rectOf(*cell).adjusted(-grow, -grow, grow, grow);
        }
    }
    QPainterPath around;
    around.addRect(whole);
    around.addRect(lit);
    painter.fillPath(around, QColor(0, 0, 0, 160));
    painter.setPen(QPen(Qt::white, em / 6));
    painter.drawRect(lit);
}

} // namespace

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::MouseMove || event->type() == QEvent::Leave) {
        pointer_.reset();
        if (event->type() == QEvent::MouseMove)
            pointer_ = static_cast<QMouseEvent*>(event)->position();
        if (workspace_.hasSpotlight())
            update();
    }
    if (event->type() == QEvent::KeyPress && takeReadingKey(*static_cast<QKeyEvent*>(event)))
        return true;
    return QWidget::event(event);
}

Canvas::Canvas(Workspace& workspace, const QString& name, Drawer drawer)
    : workspace_(workspace), drawer_(std::move(drawer)) {
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&workspace, &Workspace::snapshotChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace, &Workspace::selectionChanged, this, qOverload<>(&QWidget::update));
}

void Canvas::paintEvent(QPaintEvent*) {
    const Look& look = workspace_.document().look();
    const Style style{.font = {fontInfo().family(), 1.0 * drawingEm(*this)},
                      .ink = currentInk(),
                      .palette = look.palette,
                      .notation = look.notation,
                      .pixel = 1 / devicePixelRatioF(),
                      .evenCellLoss = 0.15,
                      .shading = look.shading,
                      .concealed = workspace_.isConcealed(),
                      .withholds = workspace_.withholdsWhatComesLater()};
    QPainter painter(this);
    painter.fillRect(rect(), style.ink.paper);
    try {
        Scene scene;
        const double margin = 0.6 * style.font.size;
        drawer_(scene, QRectF(rect()).adjusted(margin, margin / 2, -margin, -margin / 2), style);
        if (hasFocus() && showsFocus_)
            scene.outline(rect().adjusted(2, 2, -2, -2), palette().color(QPalette::Highlight), 2);
        if (hasFocus() && reading_ && reading_->table < std::ssize(scene.description.tables))
            highlight(scene, scene.description.tables[reading_->table].rectOf(reading_->cell), style.ink.rows, style);
        paintScene(painter, scene);
        if (workspace_.hasSpotlight() && pointer_)
            paintSpotlight(painter, scene, *pointer_, rect(), style.font.size);
        if (!holdsWords_)
            keepWordsOf(scene);
    } catch (const std::exception& error) { // Nothing may be thrown through Qt's event loop.
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, messageOf(error));
    }
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        emit pressed(event->position());
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton)
        emit released(event->position());
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    emit hovered(event->position());
}

void Canvas::leaveEvent(QEvent*) {
    emit hovered({-1, -1});
}

void Canvas::focusInEvent(QFocusEvent* event) {
    showsFocus_ = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    update();
}

void Canvas::keepWordsOf(Scene& scene) {
    const bool isAnother = scene.description.passages != description_.passages;
    description_ = std::move(scene.description);
    if (isAnother) {
        setAccessibleDescription(description_.summary());
        reading_.reset();
    }
    labels_.clear();
    for (Item& item : scene.items) {
        if (auto* label = std::get_if<Label>(&item); label != nullptr && label->anchors.size() == 1)
            labels_.push_back(std::move(*label));
    }
}

QString Canvas::wordsAt(QPointF point) const {
    for (const Label& label : labels_) {
        const double width = widthOf(label.text, label.font);
        const QPointF corner = label.anchors.front() + QPointF(label.offset(width).x(), -0.7 * label.font.size);
        if (QRectF(corner, QSizeF(width, 1.4 * label.font.size)).contains(point))
            return label.text.flat();
    }
    return {};
}

bool Canvas::takeReadingKey(const QKeyEvent& key) {
    if (isKey(key, Key::ReadPicture)) {
        announce(*this, accessibleDescription());
        return true;
    }
    const std::optional<Cell> toTable = arrowOf(key, Key::ReadTable);
    const std::optional<Cell> toCell = arrowOf(key, Key::ReadCell);
    const auto count = static_cast<int>(description_.tables.size());
    if ((!toTable && !toCell) || count == 0)
        return false;
    if (!reading_ || reading_->table >= count)
        reading_ = ReadingCursor{};
    else if (toTable)
        reading_->table = (reading_->table + count + toTable->row + toTable->column) % count;
    else
        reading_->cell = {reading_->cell.row + toCell->row, reading_->cell.column + toCell->column};
    const DescribedTable& table = description_.tables[reading_->table];
    reading_->cell = {std::clamp(reading_->cell.row, 0, table.rows - 1),
                      std::clamp(reading_->cell.column, 0, table.columns - 1)};
    AccessibleCanvas::focusCell(*this, reading_->table, reading_->cell);
    update();
    return true;
}

} // namespace qbqo
