#include "picture_buttons.h"

#include "ui/window/widgets/keys.h"

namespace qbqo {
namespace {

QString withShortcut(const QString& tip, Key command) {
    return QString("%1 (%2)").arg(tip, keysOf(command).front().toString(QKeySequence::NativeText));
}

} // namespace

PictureButtons::PictureButtons()
    : keep(pushButton(tr("Keep to Compare"))), exportFigure(pushButton(tr("Export Figure…"))) {
    keep->setToolTip(withShortcut(tr("Keep this matrix on screen, beside the next one that you make"), Key::Keep));
    exportFigure->setToolTip(withShortcut(tr("Save this picture for a paper, a slide or the web"), Key::ExportFigure));
    for (QPushButton* button : {keep, exportFigure})
        button->setFocusPolicy(Qt::TabFocus);
    fillWithRow(*this, {keep, exportFigure});
    layout()->setContentsMargins(4, 0, 0, 2);
    layout()->setSpacing(4);
}

void PictureButtons::fitInto(int room) {
    setTitles(true);
    if (sizeHint().width() > room)
        setTitles(false);
}

// Without a width of its own, a button is never narrower than a dialog's OK.
void PictureButtons::setTitles(bool areLong) {
    keep->setText(areLong ? tr("Keep to Compare") : tr("Keep"));
    exportFigure->setText(areLong ? tr("Export Figure…") : tr("Export…"));
    for (QPushButton* button : {keep, exportFigure})
        button->setFixedWidth(fontMetrics().horizontalAdvance(button->text()) + fontMetrics().height());
}

} // namespace qbqo
