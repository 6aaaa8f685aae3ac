#include "unbuilt_notice.h"

#include "ui/model/strings.h"

namespace qbqo {

UnbuiltNotice::UnbuiltNotice(Workspace& workspace, QWidget& pages)
    : workspace_(workspace), pages_(pages),
      reason_(named(proseLabel(Remark::Tone::Plain), tr("Why there is no picture"))),
      build_(pushButton(tr("Build It"))), undo_(pushButton(tr("Undo the Edit"))) {
    auto* column = new QVBoxLayout(this);
    column->addStretch();
    column->addWidget(reason_);
    column->addLayout(rowOf({nullptr, build_, undo_, nullptr}));
    column->addStretch();
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::AlternateBase);
    hide();

    connect(build_, &QPushButton::clicked, &workspace, &Workspace::resume);
    connect(undo_, &QPushButton::clicked, &workspace.document().history(), &QUndoGroup::undo);
    connect(&workspace, &Workspace::snapshotChanged, this, &UnbuiltNotice::follow);
}

void UnbuiltNotice::follow() {
    const bool isUnbuilt = !workspace_.whyUnbuilt().isEmpty();
    if (!isUnbuilt && isHidden())
        return;
    const Blueprint& blueprint = workspace_.document().recipe().blueprint;
    reason_->say(
        math(tr("The matrix of $n$ = %1, %2, is not built.").arg(blueprint.n).arg(qs(describeSource(blueprint))))
            .inBold() +
        plain(tr("\n%1\nThe document is as it was, and can be edited and saved.").arg(workspace_.whyUnbuilt())));
    undo_->setVisible(workspace_.document().history().canUndo());
    pages_.setVisible(!isUnbuilt);
    setVisible(isUnbuilt);
}

} // namespace qbqo
