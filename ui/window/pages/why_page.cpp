#include "why_page.h"

#include "ui/views/matrices/reasons.h"
#include "ui/window/widgets/keys.h"
#include "ui/window/widgets/theme.h"

namespace qbqo {

WhyPage::WhyPage(Workspace& workspace)
    : Page(workspace, tr("Why it works")),
      reason_(
          comboBox(tr("What to explain"), {tr("One entry"), tr("Shared ones"), tr("A product"), tr("Odd and even")})),
      row_(spinBox(tr("Row of the matrix"), 0, 0)), column_(spinBox(tr("Column of the inverse"), 0, 0)),
      hint_(named(hintLabel(), tr("Entry hint"))),
      canvas_(new Canvas(workspace, tr("One entry of the product"), std::bind_front(&WhyPage::draw, this))),
      vectorBox_(new VectorSender(workspace)) {
    auto* body = new QWidget;
    QVBoxLayout* column = tightColumn(body);
    column->addWidget(canvas_, 3);
    column->addWidget(vectorBox_, 1);
    arrange(rowOf({reason_, labelFor(row_, tr("Row")), row_, labelFor(column_, tr("Column")), column_, hint_}), body);
    setFocusProxy(canvas_);
    for (const QSpinBox* input : {row_, column_})
        connect(input, &QSpinBox::valueChanged, this, [this] {
            this->workspace().select({row_->value(), column_->value()});
        });
    connect(reason_, &QComboBox::currentIndexChanged, this, [this] {
        refresh();
        followComparison();
        canvas_->update();
    });
    connect(canvas_, &Canvas::pressed, this, &WhyPage::pick);
    connect(canvas_, &Canvas::hovered, this, [this](QPointF point) {
        const bool isLink = workingAt(point).has_value();
        canvas_->setCursor(isLink ? Qt::PointingHandCursor : Qt::ArrowCursor);
        emit readout(isLink ? tr("Click to see this worked out in the field") : QString());
    });
    connect(hint_, &QLabel::linkActivated, this, [this] { emit leadsTo(workingOfSum()); });
}

void WhyPage::draw(Scene& scene, const QRectF& area, const Style& style) {
    maps_ = {};
    if (snapshot().isPlainBinary())
        scene.excuse(
            math(tr("This page shows why $c$ and $d$ give the inverse, and they do so only for an orthogonal matrix.")),
            area, style);
    else if (reason() != Reason::None)
        drawReason(scene, snapshot(), reason(), workspace().selection(), area, style);
    else
        maps_ = drawEntry(scene, snapshot(), workspace().selection(), area, style);
}

Place WhyPage::place() const {
    return {.view = View::Entry, .cell = workspace().selection(), .reason = reason()};
}

bool WhyPage::showPlace(const Place& place) {
    if (place.view != View::Entry)
        return false;
    workspace().select(place.cell.value_or(Cell()));
    reason_->setCurrentIndex(static_cast<int>(place.reason));
    return true;
}

// In a low window the entry needs all the room.
void WhyPage::resizeEvent(QResizeEvent*) {
    constexpr double leastPageEms = 38;
    const bool hasInverse = !snapshot().isPlainBinary() && !workspace().withholdsWhatComesLater();
    vectorBox_->setVisible(hasInverse && reason() == Reason::None && height() >= leastPageEms * drawingEm(*this));
}

// Only where n ≡ 2 (mod p) is the sum that of two products.
Place WhyPage::workingOfSum() const {
    const Cell entry = workspace().selection();
    const Prime p = snapshot().recipe.blueprint.p;
    if (snapshot().size() % p != 2 % p)
        return {.view = View::Field, .topic = FieldTopic::Inverse};
    return {.view = View::Field, .operands = entry.row == entry.column ? Operands::AcBd : Operands::AdBc};
}

std::optional<Place> WhyPage::workingAt(QPointF point) const {
    if (workspace().withholdsWhatComesLater()) // The working has c and d in it.
        return std::nullopt;
    constexpr std::array products{Operands::AC, Operands::AD, Operands::BC, Operands::BD};
    for (std::size_t i = 0; i < products.size(); ++i) {
        if (maps_.products[i].contains(point))
            return Place{.view = View::Field, .operands = products[i]};
    }
    return maps_.sum.contains(point) ? std::optional(workingOfSum()) : std::nullopt;
}

void WhyPage::pick(QPointF point) {
    if (const std::optional<Place> working = workingAt(point)) {
        emit leadsTo(*working);
        return;
    }
    for (int panel = 0; panel < std::ssize(maps_.panels); ++panel) {
        if (const std::optional<Cell> cell = maps_.panels[panel].cellAt(point))
            pickCell(panel, *cell);
    }
}

void WhyPage::pickCell(int panel, Cell cell) {
    const Cell selected = workspace().selection();
    workspace().select(panel == 0 ? Cell{cell.row, selected.column} : Cell{selected.row, cell.column});
}

void WhyPage::keyPressEvent(QKeyEvent* event) {
    const Cell selected = workspace().selection();
    if (const std::optional<Cell> arrow = arrowOf(*event, Key::Choose))
        workspace().select({selected.row + arrow->row, selected.column + arrow->column});
    else
        Page::keyPressEvent(event);
}

void WhyPage::sayHint() {
    const QString link = linkHtml("sum", tr("Work out the sum"));
    if (reason() == Reason::Blocks)
        hint_->say(math(tr("The two numbers choose two columns of $M$.")));
    else if (reason() == Reason::Product)
        hint_->say(plain(tr("Change the number of rounds to see another.")));
    else if (reason() == Reason::Counts)
        hint_->say(math(tr("The two numbers choose two rows of $P$.")));
    else if (workspace().withholdsWhatComesLater())
        hint_->say(plain(tr("Click a row or a column.")));
    else if (isComparing())
        hint_->say(plain(tr("Click a matrix, and then a row or a column of it.")), link);
    else
        hint_->say(plain(tr("Click a row, a column or a term.")), link);
}

void WhyPage::refresh() {
    const Cell selected = workspace().selection();
    showQuietly(*row_, 0, snapshot().size() - 1, selected.row);
    showQuietly(*column_, 0, snapshot().size() - 1, selected.column);
    row_->setEnabled(reason() != Reason::Product);
    column_->setEnabled(reason() != Reason::Product);
    sayHint();
    vectorBox_->send();
    resizeEvent(nullptr);
}

} // namespace qbqo
