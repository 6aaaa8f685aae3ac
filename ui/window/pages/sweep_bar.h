#pragma once

#include "ui/model/look.h"
#include "ui/window/widgets/measure_chooser.h"
#include "ui/window/widgets/seed_mean.h"

class QActionGroup;

namespace qbqo {

/// The controls of a sweep: its measures, the seeds to average, and the scales of its axes.
class SweepBar : public QWidget {
    Q_OBJECT

public:
    SweepBar();

    Place place() const;

    /// With no signal.
    void showPlace(const Place& place);

signals:
    void changed();

private:
    QToolButton* scaleButton();
    QActionGroup* addScales(QMenu& menu, const QString& titlePattern);

    MeasureChooser* measures_;
    SeedMean* mean_;
    QActionGroup* xScales_ = nullptr; ///< Both have an action for each Scale.
    QActionGroup* yScales_ = nullptr;
};

} // namespace qbqo
