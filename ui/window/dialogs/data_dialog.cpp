#include "data_dialog.h"

#include "file_chooser.h"
#include "ui/system/files.h"

#include <QFontDatabase>

namespace qbqo {
namespace {

constexpr std::size_t previewBytes = 6000;

/// Throws where the format cannot hold the matrix.
QString startOfText(const Snapshot& snapshot, Which which, MatrixFormat format) {
    std::string start;
    const auto take = [&start](std::string_view piece) {
        start += piece.substr(0, previewBytes);
        if (start.size() >= previewBytes)
            throw Cancelled();
    };
    try {
        writeCheckedMatrix(snapshot.construction->bits(), snapshot.recipe, snapshot.verified, which, format, take, {});
    } catch (const Cancelled&) {
        start += " …";
    }
    return qs(start);
}

} // namespace

DataDialog::DataDialog(Snapshot snapshot, QWidget* parent)
    : QDialog(parent), snapshot_(std::move(snapshot)),
      which_(comboBox(tr("Matrix"), {tr("Matrix"), tr("Inverse"), tr("Binary P"), tr("Inverse of binary P")})),
      format_(comboBox(tr("Format"), {})), text_(named(new QPlainTextEdit, tr("Preview"))),
      copy_(pushButton(tr("&Copy"))), save_(pushButton(tr("&Save…"))) {
    setWindowTitle(tr("Export Matrix"));
    for (const MatrixFormatInfo& info : matrixFormats())
        format_->addItem(qs(info.title));
    which_->setCurrentIndex(static_cast<int>(snapshot_.isPlainBinary() ? Which::Binary : Which::Forward));
    text_->setReadOnly(true);
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    QPushButton* cancel = cancelButton(*this);
    save_->setDefault(true);
    auto* column = new QVBoxLayout(this);
    column->addLayout(rowOf({which_, labelFor(format_, tr("as")), format_, nullptr}));
    column->addWidget(text_);
    column->addWidget(advice_);
    column->addLayout(rowOf({nullptr, cancel, copy_, save_}));
    resizeWithinScreen(*this, {720, 480});

    connect(which_, &QComboBox::currentIndexChanged, this, &DataDialog::preview);
    connect(format_, &QComboBox::currentIndexChanged, this, &DataDialog::preview);
    connect(copy_, &QPushButton::clicked, this, &QDialog::accept);
    connect(save_, &QPushButton::clicked, this, [this] {
        path_ = chooseFileToSave(this, windowTitle(), qs(concat(whichName(which()), '.', format().extension)));
        if (!path_.isEmpty())
            accept();
    });
    preview();
}

void DataDialog::preview() {
    if (format().format == MatrixFormat::Pbm && !holdsBits(which()))
        which_->setCurrentIndex(static_cast<int>(Which::Binary));
    QString start;
    QString problem;
    try {
        start = startOfText(snapshot_, which(), format().format);
    } catch (const std::exception& error) {
        problem = messageOf(error);
    }
    text_->setLineWrapMode(problem.isEmpty() ? QPlainTextEdit::NoWrap : QPlainTextEdit::WidgetWidth);
    if (!problem.isEmpty())
        text_->setPlainText(problem);
    else if (format().isText)
        text_->setPlainText(start);
    else
        text_->setPlainText(tr("This format is not text: save it to a file."));
    advice_->say(plain(adviceOnMatrixFile(snapshot_.recipe, which(), format().format)));
    save_->setEnabled(problem.isEmpty());
    copy_->setEnabled(problem.isEmpty() && format().isText);
}

} // namespace qbqo
