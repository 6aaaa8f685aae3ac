#include "ensemble_bar.h"

#include <cassert>

namespace qbqo {

EnsembleBar::EnsembleBar(Workspace& workspace)
    : workspace_(workspace), switch_(checkBox(tr("Pool seeds"))),
      seeds_(spinBox(tr("Seeds to pool"), 1, maxEnsembleSeeds)), progress_(named(new QProgressBar, tr("Seeds pooled"))),
      stop_(pushButton(tr("Stop"))) {
    constexpr int usualSeeds = 10000;
    seeds_->setValue(usualSeeds);
    seeds_->setSingleStep(usualSeeds / 10);
    progress_->setMaximumWidth(110);
    fillWithRow(*this, {progress_, stop_, switch_, seeds_});
    progress_->hide();
    stop_->hide();
    connect(switch_, &QCheckBox::toggled, this, &EnsembleBar::grown);
    connect(seeds_, &QSpinBox::valueChanged, this, &EnsembleBar::grown);
    connect(stop_, &QPushButton::clicked, &runner_, &JobRunner::cancel);
    connect(&runner_, &JobRunner::activity, this, &EnsembleBar::collect);
    connect(&runner_, &JobRunner::failed, &workspace, &Workspace::problem);
}

void EnsembleBar::request(std::optional<int> seeds) {
    seeds_->setValue(seeds.value_or(seeds_->value()));
    switch_->setChecked(seeds.has_value());
}

std::optional<int> EnsembleBar::seedsAsked() const {
    return switch_->isChecked() ? std::optional(seeds_->value()) : std::nullopt;
}

void EnsembleBar::follow(int round, bool isCompared) {
    std::optional<EnsembleRequest> wanted;
    try {
        wanted = workspace_.snapshot().poolRequest(round, seeds_->value());
        setToolTip(tr("Pool the weights of many matrices, from this seed upward"));
    } catch (const InputError& error) {
        setToolTip(error.what());
    }
    setEnabled(wanted || isCompared);
    if (!switch_->isChecked() || isCompared)
        wanted.reset();
    if (std::exchange(request_, wanted) == wanted)
        return;
    pool_ = nullptr;
    mailbox_ = nullptr;
    if (wanted)
        start(*wanted);
    else
        runner_.cancel();
}

void EnsembleBar::start(const EnsembleRequest& request) {
    mailbox_ = std::make_shared<Mailbox<Ensemble>>();
    progress_->setRange(0, request.seeds);
    progress_->setValue(0);
    runner_.start(
        {},
        [request, mailbox = mailbox_](const Progress& progress) {
            return poolEnsemble(request, progress, [&](const Ensemble& soFar) { mailbox->post(soFar); }).seeds;
        },
        [this](int seeds) { progress_->setValue(seeds); });
}

void EnsembleBar::collect() {
    progress_->setVisible(runner_.isBusy());
    stop_->setVisible(runner_.isBusy());
    if (!mailbox_)
        return;
    assert(request_);
    const std::optional<Ensemble> news = mailbox_->take();
    if (!news)
        return;
    pool_ = std::make_shared<const Pool>(Pool{*request_, *news});
    progress_->setValue(pool_->ensemble.seeds);
    emit grown();
}

} // namespace qbqo
