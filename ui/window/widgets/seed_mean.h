#pragma once

#include "controls.h"

namespace qbqo {

/// Asks for the mean over so many seeds, in place of one seed's value.
class SeedMean : public QWidget {
    Q_OBJECT

public:
    SeedMean();

    /// Empty for one seed's own value.
    std::optional<int> seeds() const;

    /// With no signal.
    void showSeeds(std::optional<int> seeds);

signals:
    void changed();

private:
    QCheckBox* switch_;
    QSpinBox* count_;
};

} // namespace qbqo
