#include "sizes_page.h"

#include "ui/window/widgets/keys.h"

#include <QScrollBar>

namespace qbqo {

SizesPage::SizesPage(Workspace& workspace)
    : Page(workspace, tr("Sizes")), table_(named(new QListView, tr("Triplets"))),
      heading_(new Remark(Remark::Tone::Plain)),
      canvas_(
          new Canvas(workspace, tr("Map of k and rot"), [this](Scene& scene, const QRectF& area, const Style& style) {
              map_.draw(scene, area, style, current(), cursor_);
          })) {
    table_->setModel(&triplets_);
    table_->setFlow(QListView::LeftToRight);
    table_->setWrapping(true);
    table_->setResizeMode(QListView::Adjust);
    table_->setUniformItemSizes(true);
    table_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    auto* left = new QVBoxLayout;
    left->addWidget(heading_);
    left->addWidget(table_);
    auto* body = new QWidget;
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins(10, 0, 0, 8);
    row->addLayout(left, 2);
    row->addWidget(canvas_, 3);
    arrange(new QHBoxLayout, body);
    setFocusProxy(table_);

    connect(table_, &QListView::clicked, this, &SizesPage::chooseTriplet);
    connect(table_, &QListView::activated, this, &SizesPage::chooseTriplet);
    connect(canvas_, &Canvas::hovered, this, [this](QPointF point) { pointAt(map_.pairAt(point)); });
    connect(canvas_, &Canvas::pressed, this, [this](QPointF point) { choosePair(map_.pairAt(point)); });
}

std::optional<Rotation> SizesPage::current() const {
    return RotationMap::pairOf(snapshot().recipe.blueprint);
}

void SizesPage::pointAt(std::optional<Rotation> pair) {
    cursor_ = pair;
    emit readout(pair ? map_.describe(*pair) : QString());
    canvas_->update();
}

void SizesPage::choosePair(std::optional<Rotation> pair) {
    if (pair)
        workspace().document().edit({.k = concat(pair->k), .rot = concat(pair->rot)}, tr("Change k and rot"));
}

void SizesPage::chooseTriplet(const QModelIndex& index) {
    const Shape& shape = triplets_.shapeAt(index);
    RecipeEdits edits{.n = concat(shape.n), .k = concat(shape.k), .rot = concat(shape.rot)};
    if (const Blueprint& blueprint = workspace().document().recipe().blueprint; blueprint.comesFrom<ImportedBits>())
        edits.seed = concat(blueprint.seed);
    workspace().document().edit(edits, tr("Change n"));
}

void SizesPage::keyPressEvent(QKeyEvent* event) {
    const std::optional<Cell> arrow = arrowOf(*event, Key::Choose);
    if (canvas_->hasFocus() && arrow)
        pointAt(map_.moved(cursor_.value_or(current().value_or(Rotation{1, 1})), arrow->row, arrow->column));
    else if (canvas_->hasFocus() && isKey(*event, Key::UseChosen))
        choosePair(cursor_);
    else
        Page::keyPressEvent(event);
}

void SizesPage::resizeEvent(QResizeEvent*) {
    const int width = table_->width() - 2 * table_->verticalScrollBar()->sizeHint().width();
    const int columns = std::max(1, width / fontMetrics().horizontalAdvance("65536, 3, 163840"));
    triplets_.setItemSize({width / columns, fontMetrics().height() * 3 / 2});
    table_->doItemsLayout();
    table_->scrollTo(table_->currentIndex(), QListView::PositionAtCenter);
}

void SizesPage::refresh() {
    const Prime p = snapshot().recipe.blueprint.p;
    triplets_.setCharacteristic(p);
    const QString source =
        p == 2 ? tr("\nThose in bold are the 96 that the paper lists.") : tr("\nFor $p$ = %1.").arg(p);
    heading_->say(math(tr("Triplets $n$, $k$, rot")).inBold() + math(source));

    const QModelIndex size = current() ? triplets_.indexOf(snapshot().size()) : QModelIndex();
    if (size != table_->currentIndex()) {
        table_->setCurrentIndex(size);
        table_->scrollTo(size, QListView::PositionAtCenter);
    }
    map_ = RotationMap(snapshot().size(), p);
}

} // namespace qbqo
