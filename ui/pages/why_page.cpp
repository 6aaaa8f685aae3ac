#include "why_page.h"

#include "ui/lesson/entry_scene.h"
#include "ui/widgets/matrix_view.h"
#include "ui/widgets/theme.h"

namespace qbqo {

WhyPage::WhyPage(Workspace& workspace)
    : Page(workspace, tr("Why it works")), row_(spinBox(tr("Row of the matrix"), 0, 0)),
      column_(spinBox(tr("Column of the inverse"), 0, 0)),
      canvas_(new Canvas(workspace, tr("One entry of the product"),
                         [this](Scene& scene, const QRectF& area, const Style& style) {
                             maps_ = drawEntry(scene, snapshot(), this->workspace().selection(), area, style);
                         })),
      vectorBox_(new VectorBox(workspace)) {
    auto* body = new QWidget;
    QVBoxLayout* column = tightColumn(body);
    column->addWidget(canvas_, 3);
    column->addWidget(vectorBox_, 1);
    Remark* hint = hintLabel();
    arrange(rowOf({labelFor(row_, tr("Row")), row_, labelFor(column_, tr("Column")), column_, hint}), body);
    hint->say(plain(tr("Or click a row on the left and a column on the right")));
    setFocusProxy(canvas_);
    for (const QSpinBox* box : {row_, column_})
        connect(box, &QSpinBox::valueChanged, this, [this] {
            this->workspace().select({row_->value(), column_->value()});
        });
    connect(canvas_, &Canvas::pressed, this, &WhyPage::pick);
}

bool WhyPage::showPlace(const Place& place) {
    if (place.view == View::Entry)
        workspace().select(place.cell.value_or(Cell()));
    return place.view == View::Entry;
}

// In a low window the entry needs all the room.
void WhyPage::resizeEvent(QResizeEvent*) {
    constexpr double leastPageEms = 35;
    vectorBox_->setVisible(height() >= leastPageEms * drawingEm(*this));
}

void WhyPage::pick(QPointF point) {
    if (maps_.panels.empty())
        return;
    const Cell selected = workspace().selection();
    if (const std::optional<Cell> left = maps_.panels[0].cellAt(point))
        workspace().select({left->row, selected.column});
    else if (const std::optional<Cell> right = maps_.panels[1].cellAt(point))
        workspace().select({selected.row, right->column});
}

void WhyPage::keyPressEvent(QKeyEvent* event) {
    const Cell selected = workspace().selection();
    if (const std::optional<Cell> arrow = arrowOf(*event))
        workspace().select({selected.row + arrow->row, selected.column + arrow->column});
    else
        Page::keyPressEvent(event);
}

void WhyPage::refresh() {
    const Cell selected = workspace().selection();
    showQuietly(*row_, 0, snapshot().size() - 1, selected.row);
    showQuietly(*column_, 0, snapshot().size() - 1, selected.column);
    canvas_->setAccessibleDescription(
        workspace().isConcealed() ? QString() : leftoverSum(snapshot(), selected, Notation::Integer).flat());
    vectorBox_->send();
}

} // namespace qbqo
