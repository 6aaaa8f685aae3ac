#include "export_dialog.h"

#include "file_chooser.h"
#include "ui/document/strings.h"
#include "ui/render/paint.h"

#include <QSettings>

namespace qbqo {
namespace {

struct Preview {
    QImage image;
    QString facts;
    Snapshot snapshot;
};

Preview previewOf(const Contents& contents, FigureFormat format, const Snapshot& known, QSize room,
                  const Progress& progress) {
    const Figure figure = prepareFigure(contents, format, known, progress);
    const Scene& page = figure.pages.back();
    const QSize size = page.size.scaled(room, Qt::KeepAspectRatio).toSize().expandedTo({1, 1});
    QString facts =
        tr("%1 × %2 mm").arg(page.size.width() * 25.4 / 72, 0, 'f', 1).arg(page.size.height() * 25.4 / 72, 0, 'f', 1);
    if (format == FigureFormat::Png || format == FigureFormat::Gif)
        facts +=
            tr(", %1 × %2 pixels at %3 dpi").arg(figure.pixels().width()).arg(figure.pixels().height()).arg(figure.dpi);
    if (figure.pages.size() > 1)
        facts += tr(", %1 rounds; the last is shown").arg(figure.pages.size());
    // Drawn large and then reduced, so that hairlines show as they will in print.
    return {imageOf(page, 3 * size.width(), Qt::white).scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation),
            facts + ". " + qs(joined(figure.notes, " ")), figure.source};
}

} // namespace

ExportDialog::ExportDialog(Snapshot snapshot, const Look& look, QWidget* parent)
    : QDialog(parent), snapshot_(std::move(snapshot)),
      format_(comboBox(tr("Format"), {"PNG", "PDF", "SVG", "TikZ", tr("GIF of the rounds")})),
      form_(new LookForm(look, snapshot_.rounds(), format_)), picture_(named(new QLabel, tr("Preview"))),
      facts_(named(new Remark, tr("Figure facts"))), copy_(pushButton(tr("&Copy"))), save_(pushButton(tr("&Save…"))) {
    setWindowTitle(tr("Export Figure"));
    format_->setCurrentIndex(std::clamp(QSettings().value("figureFormat").toInt(), 0, format_->count() - 1));
    picture_->setAlignment(Qt::AlignCenter);
    picture_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    picture_->setAutoFillBackground(true);
    picture_->setBackgroundRole(QPalette::Mid);
    facts_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    QPushButton* cancel = pushButton(tr("Cancel"));
    save_->setDefault(true);
    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(14);
    grid->addWidget(picture_, 0, 0);
    grid->addWidget(form_, 0, 1);
    grid->addWidget(facts_, 1, 0);
    grid->addLayout(rowOf({nullptr, cancel, copy_, save_}), 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setRowStretch(0, 1);

    resize(parent->window()->size().boundedTo({1280, 800}) - QSize(40, 90));

    connect(form_, &LookForm::changed, this, &ExportDialog::preview);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::preview);
    connect(&previewer_, &JobRunner::failed, this, &ExportDialog::showProblem);
    connect(facts_, &QLabel::linkActivated, this,
            [this] { format_->setCurrentIndex(static_cast<int>(FigureFormat::Pdf)); });
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(copy_, &QPushButton::clicked, this, &QDialog::accept);
    connect(save_, &QPushButton::clicked, this, &ExportDialog::save);
    connect(this, &QDialog::accepted, this, [this] { QSettings().setValue("figureFormat", format_->currentIndex()); });
}

void ExportDialog::resizeEvent(QResizeEvent*) {
    preview();
}

void ExportDialog::preview() {
    try {
        const QSize room = (picture_->size() - QSize(24, 24)).expandedTo({8, 8}) * devicePixelRatioF();
        previewer_.start({}, std::bind_front(previewOf, Contents{snapshot_.recipe, look()}, format(), snapshot_, room),
                         [this](const Preview& made) {
                             QPixmap pixmap = QPixmap::fromImage(made.image);
                             pixmap.setDevicePixelRatio(devicePixelRatioF());
                             picture_->setPixmap(pixmap);
                             facts_->setTone(Remark::Tone::Faint);
                             facts_->say(plain(made.facts));
                             if (made.snapshot.recipe ==
                                 snapshot_.recipe) // Keeps what was slow to find for the next preview.
                                 snapshot_ = made.snapshot;
                         });
        copy_->setEnabled(true);
        save_->setEnabled(true);
    } catch (const InputError& error) {
        previewer_.cancel();
        showProblem(error.what(), {});
    }
}

void ExportDialog::showProblem(const QString& message, const QString& option) {
    picture_->setText(tr("No figure"));
    facts_->setTone(Remark::Tone::Bad);
    facts_->say(plain("✗ " + message),
                option == "format" || option == "caption" ? linkHtml("pdf", tr("Use PDF")) : QString());
    copy_->setEnabled(false);
    save_->setEnabled(false);
}

void ExportDialog::save() {
    path_ = chooseFileToSave(this, tr("Export Figure"),
                             look().get("view") + '.' + figureExtensions().at(format_->currentIndex()));
    if (path_.isEmpty())
        return;
    if (const qsizetype typed = figureExtensions().indexOf(path_.section('.', -1).toLower()); typed >= 0)
        format_->setCurrentIndex(static_cast<int>(typed));
    accept();
}

} // namespace qbqo
