#include "tour.h"

#include "ui/widgets/icons.h"

namespace qbqo {

Tour::Tour(Workspace& workspace, Pages& pages)
    : workspace_(workspace), pages_(pages), steps_(tourSteps()),
      text_(named(new Remark(Remark::Tone::Plain), tr("Tour text"))), back_(pushButton(tr("Previous"))),
      next_(pushButton(tr("Next"))) {
    QToolButton* close = iconButton(Glyph::Close, tr("End the tour"));
    close->setAutoRaise(true);
    text_->matchDrawings();
    QHBoxLayout* row = rowOf({text_, back_, next_, close});
    row->setStretch(0, 1);
    row->setContentsMargins(12, 6, 6, 6);
    setLayout(row);
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::AlternateBase);
    hide();
    connect(back_, &QPushButton::clicked, this, [this] { advance(-1); });
    connect(next_, &QPushButton::clicked, this, [this] { advance(1); });
    connect(close, &QToolButton::clicked, this, &Tour::end);
}

void Tour::start() {
    if (!isRunning())
        before_ = workspace_.document().recipe();
    workspace_.document().beginGesture();
    show();
    showStep(0);
    next_->setFocus();
    emit runningChanged();
}

void Tour::advance(int direction) {
    if (step_ + direction >= std::ssize(steps_))
        end();
    else
        showStep(std::max(0, step_ + direction));
}

void Tour::showStep(int step) {
    step_ = step;
    const TourStep& shown = steps_[step];
    workspace_.document().setRecipe(shown.recipe, tr("Tour"));
    shown.show(pages_, workspace_);
    text_->say(plain(tr("%1 of %2: %3").arg(step + 1).arg(steps_.size()).arg(shown.title)).inBold() +
               math('\n' + shown.text));
    back_->setEnabled(step > 0);
    next_->setText(step + 1 < std::ssize(steps_) ? tr("Next") : tr("Finish"));
}

void Tour::end() {
    if (!isRunning())
        return;
    const bool untouched = workspace_.document().recipe() == steps_[std::exchange(step_, -1)].recipe;
    if (untouched)
        workspace_.document().setRecipe(before_, tr("Tour"));
    workspace_.document().endGesture();
    hide();
    emit runningChanged();
}

} // namespace qbqo
