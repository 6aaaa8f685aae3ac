#include "seed_mean.h"

#include "core/weights/ensemble.h"

namespace qbqo {

SeedMean::SeedMean()
    : switch_(checkBox(tr("Mean over seeds"))), count_(spinBox(tr("Seeds to average"), 1, maxEnsembleSeeds)) {
    constexpr int usualSeeds = 20;
    count_->setValue(usualSeeds);
    setToolTip(tr("Measure many matrices, from this seed upward, and give the mean and its standard deviation"));
    fillWithRow(*this, {switch_, count_});
    connect(switch_, &QCheckBox::toggled, this, &SeedMean::changed);
    connect(count_, &QSpinBox::valueChanged, this, [this] {
        const QSignalBlocker quiet(switch_);
        switch_->setChecked(true);
        emit changed();
    });
}

std::optional<int> SeedMean::seeds() const {
    return switch_->isChecked() ? std::optional(count_->value()) : std::nullopt;
}

void SeedMean::showSeeds(std::optional<int> seeds) {
    const QSignalBlocker quiet(this);
    count_->setValue(seeds.value_or(count_->value()));
    switch_->setChecked(seeds.has_value());
}

} // namespace qbqo
