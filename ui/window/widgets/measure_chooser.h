#pragma once

#include "controls.h"

class QMenu;
class QToolButton;

namespace qbqo {

/// Chooses what a sweep plots: one measure from a list, and any more from a menu.
class MeasureChooser : public QWidget {
    Q_OBJECT

public:
    MeasureChooser();

    const QStringList& measures() const { return measures_; }

    /// With no signal.
    void showMeasures(const QStringList& names);

signals:
    void chosen();

private:
    QStringList measures_;
    QComboBox* first_;
    QToolButton* more_;
    QMenu* others_;
};

} // namespace qbqo
