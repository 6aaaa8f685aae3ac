#include "worksheet_dialog.h"

#include "file_chooser.h"

#include <QFileInfo>
#include <QFormLayout>

namespace qbqo {

WorksheetDialog::WorksheetDialog(QWidget* parent)
    : QDialog(parent), copies_(spinBox(tr("Copies"), 1, maxWorksheetCopies)),
      seed_(spinBox(tr("First seed"), 0, std::numeric_limits<int>::max())), paper_(comboBox(tr("Paper"), {})),
      problem_(named(new Remark(Remark::Tone::Bad), tr("Worksheet problem"))) {
    constexpr int usualClass = 30;
    setWindowTitle(tr("Worksheets"));
    copies_->setValue(usualClass);
    seed_->setValue(1);
    for (const Paper& paper : papers())
        paper_->addItem(paper.title, paper.name);
    const bool usesLetter = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
    paper_->setCurrentIndex(paper_->findData(usesLetter ? "letter" : "a4"));
    auto* withKey = checkBox(tr("Also save an answer key"));
    withKey->setChecked(true);
    auto* about = new Remark;
    QPushButton* cancel = cancelButton(*this);
    QPushButton* save = pushButton(tr("&Save…"));
    save->setDefault(true);

    auto* form = new QFormLayout(this);
    form->addRow(about);
    form->addRow(tr("Copies"), copies_);
    form->addRow(tr("First seed"), seed_);
    form->addRow(tr("Paper"), paper_);
    form->addRow(QString(), withKey);
    form->addRow(problem_);
    form->addRow(rowOf({nullptr, cancel, save}));
    about->say(plain(tr("Five questions on two pages. Each copy has its own seed, and so its own numbers.")));
    setMinimumWidth(26 * fontInfo().pixelSize());
    connect(save, &QPushButton::clicked, this, [this, withKey] { chooseFiles(withKey->isChecked()); });
}

WorksheetRequest WorksheetDialog::request() const {
    return {static_cast<std::uint32_t>(seed_->value()), copies_->value(), papers().at(paper_->currentIndex())};
}

void WorksheetDialog::chooseFiles(bool withKey) {
    copies_->interpretText();
    seed_->interpretText();
    keyPath_.clear();
    path_ = chooseFileToSave(this, tr("Save the Worksheets"), "worksheets.pdf");
    if (withKey && !path_.isEmpty())
        keyPath_ = chooseFileToSave(this, tr("Save the Key"), QFileInfo(path_).completeBaseName() + "-key.pdf");
    if (path_.isEmpty() || (withKey && keyPath_.isEmpty()))
        return;
    if (withKey && QFileInfo(path_) == QFileInfo(keyPath_))
        problem_->say(plain(tr("✗ The key would overwrite the worksheets. Give it another name.")));
    else
        accept();
}

} // namespace qbqo
