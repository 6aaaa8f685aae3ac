#include "page.h"

#include <QEvent>

namespace qbqo {

Page::Page(Workspace& workspace, const QString& title)
    : workspace_(workspace), compared_(workspace), drawnOnce_(named(new Remark, tr("Drawn once"))) {
    setWindowTitle(title);
    setAccessibleName(title);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::AlternateBase);
    connect(&workspace, &Workspace::snapshotChanged, this, &Page::refreshIfVisible);
    connect(&workspace.document(), &Document::changed, this, &Page::followComparison);
    connect(&workspace, &Workspace::selectionChanged, this, &Page::refreshIfVisible);
    connect(&compared_, &PageComparison::aboutToChoose, this, &Page::keepPlaceFor);
    connect(&compared_, &PageComparison::chosen, this, [this] { emit leadsTo(placeBeforeChoice_); });
}

void Page::arrange(QLayout* controls, QWidget* body, Canvas* comparing, QWidget* aside) {
    QVBoxLayout* column = tightColumn(this);
    controls->setContentsMargins(10, 8, 10, 4);
    controls->setSpacing(6);
    controls_ = new QWidget;
    controls_->setLayout(controls);
    controls_->setAutoFillBackground(true);
    controls_->setBackgroundRole(backgroundRole());
    column->addWidget(controls_);
    drawnOnce_->setAlignment(Qt::AlignCenter);
    drawnOnce_->setContentsMargins(10, 0, 10, 4);
    column->addWidget(drawnOnce_);
    if (aside != nullptr) {
        auto* row = new QHBoxLayout;
        column->addLayout(row, 1);
        column = new QVBoxLayout;
        row->addLayout(column, 1);
        row->addWidget(aside);
    }
    column->addWidget(body, 1);
    comparisonCanvas_ = comparing;
    if (comparing == nullptr) {
        body_ = body;
        comparisonCanvas_ =
            new Canvas(workspace_, tr("Comparison"), [this](Scene& scene, const QRectF& area, const Style& style) {
                compared_.draw(scene, area, style, drawnPlace());
            });
        comparisonCanvas_->hide();
        column->addWidget(comparisonCanvas_, 1);
        connect(comparisonCanvas_, &Canvas::pressed, this, [this](QPointF point) {
            if (const auto picked = compared_.cellAt(point))
                pickCell(picked->first, picked->second);
            else
                compared_.click(point);
        });
        connect(comparisonCanvas_, &Canvas::hovered, this,
                [this](QPointF point) { emit readout(compared_.describePoint(point)); });
    }
    compared_.attachTo(*comparisonCanvas_);
}

void Page::floatControls(bool floating) {
    if (floating)
        layout()->removeWidget(controls_);
    else
        static_cast<QVBoxLayout*>(layout())->insertWidget(0, controls_);
    controls_->setHidden(floating);
}

bool Page::hasComparison() const {
    const Comparison& comparison = workspace_.document().comparison();
    return comparison.kept ? showsKept() : !comparison.isEmpty();
}

bool Page::isComparing() const {
    return hasComparison() && !compared_.isJustTheLiveOne(comparedPlace());
}

int Page::largestSize() const {
    return largestOfMembers(&Blueprint::n);
}

int Page::mostRounds() const {
    return largestOfMembers(&Blueprint::rounds);
}

// The members can lag behind an edit. Where they are all the live matrix, the page draws its own picture of that, and
// so must go by the snapshot.
int Page::largestOfMembers(int Blueprint::*measure) const {
    const MemberGrid& grid = workspace_.comparisonWorker().grid();
    int largest = 0;
    bool hasAnother = false;
    for (const Member& member : grid.members) {
        if (!member.isUsable())
            continue;
        largest = std::max(largest, member.recipe.blueprint.*measure);
        hasAnother = hasAnother || member.recipe.blueprint != grid.live.blueprint;
    }
    return hasAnother && hasComparison() ? largest : snapshot().recipe.blueprint.*measure;
}

// A page moves its place into the live matrix. The other members must not move with it, so it is asked for again.
void Page::keepPlaceFor(const Recipe& chosen) {
    placeBeforeChoice_ = comparedPlace();
    if (std::optional<Region>& region = placeBeforeChoice_.region) {
        const double scale = 1.0 * chosen.blueprint.n / snapshot().size();
        const auto scaled = [scale](int cells) { return static_cast<int>(scale * cells); };
        region = Region{scaled(region->row), scaled(region->column), std::max(1, scaled(region->size))};
    }
}

void Page::sayWhatIsDrawnOnce() {
    QStringList titles;
    for (const int axis : compared_.idleAxes(comparedPlace()))
        titles << "“" + variedTitle(workspace_.document().comparison().variations[axis].name) + "”";
    if (titles.isEmpty())
        drawnOnce_->say({});
    else
        drawnOnce_->say(plain(tr("This picture is the same for every value of %1, so it is drawn once for them all.")
                                  .arg(titles.join(tr(" and of ")))));
}

void Page::followComparison() {
    if (!isVisible())
        return;
    const bool isSweep = place().view == View::Sweep;
    if (hasComparison() || isSweep)
        compared_.request(comparedPlace());
    sayWhatIsDrawnOnce();
    const bool takesOver = isComparing() || isSweep;
    if (!takesOver)
        compared_.forgetLayout();
    if (body_ != nullptr && takesOver != body_->isHidden()) {
        const QWidget* leaving = takesOver ? body_ : comparisonCanvas_;
        const bool hadFocus = leaving->isAncestorOf(window()->focusWidget());
        QWidget* own = std::exchange(otherFocusProxy_, focusProxy());
        setFocusProxy(takesOver ? comparisonCanvas_ : own);
        body_->setHidden(takesOver);
        comparisonCanvas_->setVisible(takesOver);
        if (hadFocus)
            setFocus();
    }
    comparisonCanvas_->update();
}

void Page::refreshIfVisible() {
    if (!isVisible())
        return;
    refresh();
    followComparison();
}

void Page::showEvent(QShowEvent*) {
    refreshIfVisible();
}

void Page::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        refreshIfVisible();
}

} // namespace qbqo
