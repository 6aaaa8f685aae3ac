#include "rows_dialog.h"

#include "core/qbqo.h"
#include "file_chooser.h"
#include "ui/system/files.h"
#include "window_words.h"

#include <QFontDatabase>

namespace qbqo {
namespace {

// Longer rows are slow to lay out and no use to read, so they stay out of the editor.
constexpr int maxShownSize = 1024;

// Own rows are listed whole, also where only the first few are in use, so that accepting the dialog loses none.
QString textOf(const Blueprint& blueprint) {
    if (blueprint.n > maxShownSize)
        return {};
    const std::vector<FirstRow> rows = blueprint.ownRows.empty() ? blueprint.firstRows() : blueprint.ownRows;
    QString text;
    for (const FirstRow& row : rows)
        text += qs(joined(row, " ")) + '\n';
    return text;
}

} // namespace

RowsDialog::RowsDialog(const Recipe& base, QWidget* parent)
    : QDialog(parent), base_(base), recipe_(base),
      text_(named(new QPlainTextEdit(textOf(base.blueprint)), tr("First rows"))), reading_(comboBox(tr("Read as"), {})),
      choice_(comboBox(tr("Which table"), {})), size_(spinBox(tr("Size of the cycles"), minSize - 1, maxSize)),
      verdict_(named(new Remark, tr("How the rows were read"))), use_(pushButton(tr("&Use These Rows"))) {
    setWindowTitle(tr("Your Own Permutations"));
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    text_->setTabChangesFocus(true);
    for (const RowReadingInfo& info : rowReadings())
        reading_->addItem(qs(info.title));
    choice_->setPlaceholderText(tr("Choose a table"));
    size_->setSpecialValueText(tr("as read"));
    size_->setToolTip(tr("For cycles that leave the last points fixed"));
    QPushButton* load = pushButton(tr("&Load File…"));
    QPushButton* cancel = pushButton(tr("Cancel"));
    auto* column = new QVBoxLayout(this);
    column->addWidget(labelFor(
        text_, tr("A permutation for each round, of 0 to $n$ − 1 or of 1 to $n$: as rows, columns, lists or cycles.")));
    column->addWidget(text_);
    column->addLayout(
        rowOf({labelFor(reading_, tr("Read as")), reading_, labelFor(size_, "$n$"), size_, choice_, nullptr}));
    choice_->hide();
    column->addWidget(verdict_);
    column->addLayout(rowOf({load, nullptr, cancel, use_}));
    resizeWithinScreen(*this, {620, 380});
    const auto readText = [this] {
        offerTables({});
        read(text_->toPlainText().toUtf8());
    };
    for (const QComboBox* list : {reading_, choice_})
        connect(list, &QComboBox::activated, this, [this] { read(bytes_); });
    connect(size_, &QSpinBox::valueChanged, this, [this] { read(bytes_); });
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

void RowsDialog::offerTables(const std::vector<std::string>& titles) {
    choice_->clear();
    for (const std::string& title : titles)
        choice_->addItem(qs(title));
    choice_->setVisible(!titles.empty());
}

void RowsDialog::read(const QByteArray& bytes) {
    bytes_ = bytes;
    RowsRequest request{.reading = rowReadings()[reading_->currentIndex()].reading, .advice = windowWords()};
    if (choice_->currentIndex() >= 0)
        request.pick = concat(choice_->currentIndex() + 1);
    if (size_->value() >= minSize) // The one value below it reads "as read".
        request.n = size_->value();
    try {
        Notes notes;
        RecipeEdits edits{.ownRows = readFirstRows(viewOf(bytes), notes, request)};
        const int n = static_cast<int>(edits.ownRows->front().size());
        edits.anySize = base_.blueprint.anySize || !tripletFor(n, base_.blueprint.p);
        recipe_ = edited(base_, edits, notes);
        if (recipe_.blueprint.isPadded())
            notes.push_back(tr("This size has no triplet, so it takes the padded construction.").toStdString());
        report(true, tr("n = %1, rounds = %2. %3")
                         .arg(recipe_.blueprint.n)
                         .arg(recipe_.blueprint.rounds)
                         .arg(qs(joined(notes, " "))));
    } catch (const SeveralTables& several) {
        offerTables(several.titles());
        report(false, several.what());
    } catch (const std::exception& error) {
        report(false, messageOf(error));
    }
}

void RowsDialog::load() {
    const QString path = chooseFileToOpen(this, tr("Load Permutations"), tr("Tables (*.txt *.csv *.tsv *.npy)"));
    if (path.isEmpty())
        return;
    try {
        // The file is shown as it is, so that a message about a line can be followed, and the line mended.
        constexpr qsizetype mostShownBytes = 500'000;
        const QByteArray bytes = readFile(path);
        const bool isShown = bytes.size() <= mostShownBytes && !bytes.startsWith("\x93NUMPY");
        text_->setPlainText(isShown ? qs(decodeText(viewOf(bytes))) : QString());
        read(bytes);
    } catch (const std::exception& error) {
        report(false, messageOf(error));
    }
}

} // namespace qbqo
