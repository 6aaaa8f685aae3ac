#include "sweep_bar.h"

#include <QActionGroup>
#include <QMenu>
#include <QToolButton>

namespace qbqo {

SweepBar::SweepBar() : measures_(new MeasureChooser), mean_(new SeedMean) {
    measures_->setToolTip(tr("Plotted against the option that Compare ▸ Vary names, or else against the rounds"));
    setLayout(rowOf({measures_, nullptr, mean_, scaleButton()}));
    layout()->setContentsMargins(0, 0, 0, 0);
    connect(measures_, &MeasureChooser::chosen, this, &SweepBar::changed);
    connect(mean_, &SeedMean::changed, this, &SweepBar::changed);
    showPlace({});
}

QToolButton* SweepBar::scaleButton() {
    auto* menu = new QMenu(this);
    for (const int axis : {0, 1}) {
        scales_[axis] = new QActionGroup(this);
        for (const QString& scale : {tr("Automatic"), tr("Linear"), tr("Logarithmic")}) {
            QAction* action = menu->addAction((axis == 0 ? tr("%1 X Axis") : tr("%1 Y Axis")).arg(scale));
            action->setCheckable(true);
            scales_[axis]->addAction(action);
        }
        menu->addSeparator();
        connect(scales_[axis], &QActionGroup::triggered, this, &SweepBar::changed);
    }
    QToolButton* button = named(new QToolButton, tr("Axes"));
    button->setText(tr("Axes"));
    button->setToolTip(tr("Linear or logarithmic axes"));
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setFocusPolicy(Qt::StrongFocus);
    return button;
}

Place SweepBar::place() const {
    const auto scaleOf = [](const QActionGroup* group) {
        return static_cast<Scale>(group->actions().indexOf(group->checkedAction()));
    };
    return {.view = View::Sweep,
            .ensemble = mean_->seeds(),
            .measures = measures_->measures(),
            .xScale = scaleOf(scales_[0]),
            .yScale = scaleOf(scales_[1])};
}

void SweepBar::showPlace(const Place& place) {
    measures_->showMeasures(place.measures);
    mean_->showSeeds(place.ensemble);
    scales_[0]->actions().at(static_cast<int>(place.xScale))->setChecked(true);
    scales_[1]->actions().at(static_cast<int>(place.yScale))->setChecked(true);
}

} // namespace qbqo
