#include "measure_chooser.h"

#include "ui/compare/measures.h"
#include "ui/model/look.h"

#include <QMenu>
#include <QToolButton>

#include <cassert>

namespace qbqo {

MeasureChooser::MeasureChooser()
    : first_(comboBox(tr("Measure"), {})), more_(named(new QToolButton, tr("More measures"))),
      others_(new QMenu(this)) {
    for (const Measure& measure : measureTable()) {
        const QString title = math(measure.title).flat();
        first_->addItem(title, measure.name);
        QAction* other = others_->addAction(title);
        other->setCheckable(true);
        other->setData(measure.name);
        connect(other, &QAction::triggered, this, [this, name = measure.name](bool isOn) {
            QStringList names = measures_;
            names.removeAll(name);
            if (isOn)
                names << name;
            showMeasures(names);
            emit chosen();
        });
    }
    connect(first_, &QComboBox::activated, this, [this] {
        showMeasures(QStringList{first_->currentData().toString()} + measures_.mid(1));
        emit chosen();
    });
    more_->setMenu(others_);
    more_->setPopupMode(QToolButton::InstantPopup);
    more_->setFocusPolicy(Qt::StrongFocus);
    more_->setToolTip(tr("Plot further measures with this one"));
    fillWithRow(*this, {first_, more_});
    setFocusProxy(first_);
    showMeasures(Place().measures);
}

void MeasureChooser::showMeasures(const QStringList& names) {
    assert(!names.isEmpty());
    measures_ = names;
    measures_.removeDuplicates();
    first_->setCurrentIndex(first_->findData(measures_.front()));
    more_->setText(measures_.size() > 1 ? tr("and %1 more").arg(measures_.size() - 1) : tr("More"));
    for (QAction* other : others_->actions()) {
        other->setChecked(measures_.contains(other->data().toString()));
        other->setEnabled(other->data() != measures_.front());
    }
}

} // namespace qbqo
