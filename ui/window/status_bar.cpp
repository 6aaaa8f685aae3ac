#include "status_bar.h"

namespace qbqo {
namespace {

// Work that ends sooner than this would only make the bar flicker.
constexpr int patienceMs = 200;

} // namespace

StatusBar::StatusBar(Workspace& workspace)
    : workspace_(workspace), verification_(named(new Remark, tr("Verification"))),
      readout_(named(new Remark(Remark::Tone::Plain), tr("Readout"))),
      progress_(named(new QProgressBar, tr("Progress"))), cancel_(pushButton(tr("Cancel"))) {
    for (Remark* label : {verification_, readout_}) {
        label->setWordWrap(false);
        label->announceChanges();
        label->setContentsMargins(10, 0, 10, 0);
    }
    readout_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    progress_->setMaximumWidth(260);
    progress_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    auto* body = new QWidget;
    QHBoxLayout* row = rowOf({verification_, readout_, nullptr, progress_, cancel_});
    row->setStretch(1, 1);
    row->setContentsMargins(0, 0, 4, 0);
    QSizePolicy keepsItsRoom = cancel_->sizePolicy(); // So that the pages do not jump when work starts, in any font.
    keepsItsRoom.setRetainSizeWhenHidden(true);
    cancel_->setSizePolicy(keepsItsRoom);
    body->setLayout(row);
    addPermanentWidget(body, 1);
    setSizeGripEnabled(false);

    cancel_->setFocusPolicy(Qt::TabFocus); // It hides after a click, which would send the focus to the sidebar.
    connect(cancel_, &QPushButton::clicked, &workspace, &Workspace::cancel);
    connect(&workspace, &Workspace::snapshotChanged, this, &StatusBar::showVerification);
    for (const JobRunner* runner : workspace.runners())
        connect(runner, &JobRunner::activity, this, &StatusBar::showActivity);
    showVerification();
    showActivity();
}

void StatusBar::showReadout(const Text& text) {
    readout_->say(text);
}

void StatusBar::showVerification() {
    const Snapshot& snapshot = workspace_.snapshot();
    const bool exact = snapshot.construction->orthogonality.exact;
    verification_->setTone(snapshot.verified ? Remark::Tone::Good : Remark::Tone::Bad);
    if (!snapshot.verified)
        verification_->say(math(tr("✗ $P$ is not orthogonal: see What if")));
    else if (exact)
        verification_->say(math(tr("✓ $P_{a,b}$ · $P_{c,d}^{T}$ = $I$, checked exactly")));
    else
        verification_->say(math(tr("✓ $P_{a,b}$ · $P_{c,d}^{T}$ = $I$, by a randomized check")));
    if (snapshot.isPlainBinary()) {
        verification_->setTone(Remark::Tone::Plain);
        verification_->say(plain(tr("Not orthogonal; %1").arg(describeRank(*snapshot.construction))));
    }
    const bool isWithheld = workspace_.isConcealed() || workspace_.withholdsWhatComesLater();
    verification_->setVisible(!isWithheld && workspace_.whyUnbuilt().isEmpty());
    if (snapshot.verified && !exact)
        verification_->setToolTip(math(tr("A wrong matrix passes with a chance below 2^{−32}.")).html());
    else
        verification_->setToolTip(explainFailure(snapshot));
}

void StatusBar::showActivity() {
    const std::vector<JobRunner*> runners = workspace_.runners();
    const auto busy = std::ranges::find_if(runners, &JobRunner::isBusy);
    if (busy == runners.end())
        busyFor_.invalidate();
    else if (!busyFor_.isValid())
        busyFor_.start();
    const bool shown = busy != runners.end() && busyFor_.elapsed() >= patienceMs;
    progress_->setVisible(shown);
    cancel_->setVisible(shown);
    if (shown) {
        const QString done = (*busy)->title() + " %p%";
        progress_->setFormat(workspace_.waitsForFiles() ? tr("%1, then building").arg(done) : done);
        progress_->setValue(qRound(100 * (*busy)->fraction()));
    }
}

} // namespace qbqo
