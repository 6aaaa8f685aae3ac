#include "sweep_bar.h"

#include <QActionGroup>
#include <QMenu>
#include <QToolButton>

namespace qbqo {

SweepBar::SweepBar() : measures_(new MeasureChooser), mean_(new SeedMean) {
    measures_->setToolTip(tr("Plotted against the option that Compare ▸ Vary names, or else against the rounds"));
    fillWithRow(*this, {measures_, nullptr, mean_, scaleButton()});
    connect(measures_, &MeasureChooser::chosen, this, &SweepBar::changed);
    connect(mean_, &SeedMean::changed, this, &SweepBar::changed);
    showPlace({});
}

QActionGroup* SweepBar::addScales(QMenu& menu, const QString& titlePattern) {
    auto* scales = new QActionGroup(this);
    for (const QString& scale : {tr("Automatic"), tr("Linear"), tr("Logarithmic")})
        scales->addAction(menu.addAction(titlePattern.arg(scale)))->setCheckable(true);
    menu.addSeparator();
    connect(scales, &QActionGroup::triggered, this, &SweepBar::changed);
    return scales;
}

QToolButton* SweepBar::scaleButton() {
    auto* menu = new QMenu(this);
    xScales_ = addScales(*menu, tr("%1 X Axis"));
    yScales_ = addScales(*menu, tr("%1 Y Axis"));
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
            .xScale = scaleOf(xScales_),
            .yScale = scaleOf(yScales_)};
}

void SweepBar::showPlace(const Place& place) {
    measures_->showMeasures(place.measures);
    mean_->showSeeds(place.ensemble);
    xScales_->actions().at(static_cast<int>(place.xScale))->setChecked(true);
    yScales_->actions().at(static_cast<int>(place.yScale))->setChecked(true);
}

} // namespace qbqo
