#include "rows_dialog.h"

#include "core/qbqo.h"
#include "file_chooser.h"
#include "ui/document/files.h"

#include <QFontDatabase>

namespace qbqo {
namespace {

// Longer rows are slow to lay out and no use to read, so they stay out of the editor.
constexpr int maxShownSize = 1024;

QString textOf(const Blueprint& blueprint) {
    QString text;
    for (const FirstRow& row : blueprint.n <= maxShownSize ? blueprint.firstRows() : std::vector<FirstRow>())
        text += qs(joined(row, " ")) + '\n';
    return text;
}

} // namespace

RowsDialog::RowsDialog(const Recipe& base, QWidget* parent)
    : QDialog(parent), base_(base), recipe_(base),
      text_(named(new QPlainTextEdit(textOf(base.blueprint)), tr("First rows"))),
      verdict_(named(new Remark, tr("How the rows were read"))), use_(pushButton(tr("&Use These Rows"))) {
    setWindowTitle(tr("Your Own Permutations"));
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    text_->setTabChangesFocus(true);
    QPushButton* load = pushButton(tr("&Load File…"));
    QPushButton* cancel = pushButton(tr("Cancel"));
    auto* column = new QVBoxLayout(this);
    column->addWidget(
        labelFor(text_, tr("One first row a line, and one line a round. Each holds 0 to $n$ − 1, or 1 to $n$.")));
    column->addWidget(text_);
    column->addWidget(verdict_);
    column->addLayout(rowOf({load, nullptr, cancel, use_}));
    resize(620, 380);
    const auto readText = [this] { read(text_->toPlainText().toUtf8()); };
    connect(text_, &QPlainTextEdit::textChanged, this, readText);
    connect(load, &QPushButton::clicked, this, &RowsDialog::load);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(use_, &QPushButton::clicked, this, &QDialog::accept);
    readText();
}

void RowsDialog::report(bool usable, const QString& message) {
    verdict_->setTone(usable ? Remark::Tone::Good : Remark::Tone::Bad);
    verdict_->say(plain((usable ? "✓ " : "✗ ") + message));
    use_->setEnabled(usable);
}

void RowsDialog::read(const QByteArray& bytes) {
    try {
        Notes notes;
        RecipeEdits edits{.ownRows = readFirstRows(viewOf(bytes), notes)};
        edits.anySize =
            base_.blueprint.anySize || !tripletFor(static_cast<int>(edits.ownRows->front().size()), base_.blueprint.p);
        recipe_ = edited(base_, edits, notes);
        if (recipe_.blueprint.isPadded())
            notes.push_back(tr("This size has no triplet, so it takes the padded construction.").toStdString());
        report(true, tr("n = %1, rounds = %2. %3")
                         .arg(recipe_.blueprint.n)
                         .arg(recipe_.blueprint.rounds)
                         .arg(qs(joined(notes, " "))));
    } catch (const std::exception& error) {
        report(false, messageOf(error));
    }
}

void RowsDialog::load() {
    const QString path = chooseFileToOpen(this, tr("Load Permutations"), tr("Tables (*.txt *.csv *.tsv *.npy)"));
    if (path.isEmpty())
        return;
    try {
        read(readFile(path));
    } catch (const std::exception& error) {
        report(false, messageOf(error));
    }
    if (use_->isEnabled()) {
        const QSignalBlocker quiet(text_);
        text_->setPlainText(textOf(recipe_.blueprint));
    }
}

} // namespace qbqo
