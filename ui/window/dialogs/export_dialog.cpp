#include "export_dialog.h"

#include "file_chooser.h"
#include "ui/model/strings.h"
#include "ui/scene/paint.h"
#include "ui/window/widgets/icons.h"
#include "window_words.h"

#include <QScrollArea>
#include <QScrollBar>

#include <cassert>

namespace qbqo {
namespace {

struct Preview {
    QImage image;
    QString facts;
    Snapshot snapshot;
};

QString factsOf(const Figure& figure, const FigureFormat& format) {
    const QSizeF millimetres = figure.pages.back().size * millimetresPerInch / pointsPerInch;
    QString facts = tr("%1 × %2 mm").arg(millimetres.width(), 0, 'f', 1).arg(millimetres.height(), 0, 'f', 1);
    if (format.medium == Medium::Numbers)
        facts = tr("A line for each point of this picture");
    if (format.medium == Medium::Pixels)
        facts += tr(", %1 × %2 pixels at %3 dpi")
                     .arg(figure.pixels().width())
                     .arg(figure.pixels().height())
                     .arg(figure.dpi());
    if (!figure.shots.empty())
        facts += tr(", a film of %1 seconds; its end is shown").arg(figure.seconds());
    else if (figure.pages.size() > 1)
        facts += tr(", %1 rounds; the last is shown").arg(figure.pages.size());
    if (figure.notes.empty())
        return facts + '.';
    return facts + ". ⚠ " + withoutFlags(qs(joined(figure.notes, " ")));
}

Preview previewOf(const Contents& contents, const FigureFormat* format, const std::vector<Snapshot>& known, QSize room,
                  const Progress& progress) {
    assert(!isGuiThread());
    const Figure figure = prepareFigure(contents, *format, known, progress);
    const Scene& page = figure.pages.back();
    const QSize size = page.size.scaled(room, Qt::KeepAspectRatio).toSize().expandedTo({1, 1});
    // Drawn large and then reduced, so that hairlines show as they will in print.
    const QImage large = imageOf(page, 3 * size.width(), Qt::white);
    return {large.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation), factsOf(figure, *format),
            figure.source};
}

QScrollArea* scrollerOf(QWidget& form) {
    constexpr int leastEms = 29;
    auto* scroller = new QScrollArea;
    auto* body = new QWidget;
    QVBoxLayout* column = tightColumn(body);
    column->addWidget(&form);
    column->addStretch();
    scroller->setWidget(body);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const int needed = form.minimumSizeHint().width() + scroller->verticalScrollBar()->sizeHint().width();
    scroller->setFixedWidth(std::max(needed, leastEms * form.fontInfo().pixelSize()));
    return scroller;
}

} // namespace

ExportDialog::ExportDialog(std::vector<Snapshot> known, Contents shown, QWidget* parent)
    : QDialog(parent), known_(std::move(known)), shown_(std::move(shown)), form_(new LookForm(shown_)),
      destination_(new DestinationChoice), picture_(named(new QLabel, tr("Preview"))),
      facts_(named(new Remark, tr("Figure facts"))), copy_(pushButton(tr("&Copy"))), save_(pushButton(tr("&Save…"))) {
    assert(!known_.empty());
    setWindowTitle(tr("Export Figure"));
    destination_->follow(shown_.look);
    form_->chooseFormat(destination_->usualFormat());
    arrange();
    save_->setDefault(true);
    save_->setFocus();
    resize(parent->window()->size().boundedTo({1280, 800}) - QSize(40, 90));

    connect(form_, &LookForm::changed, this, &ExportDialog::preview);
    connect(destination_, &DestinationChoice::chosen, this, [this](const Look& sized, const QString& extension) {
        form_->takeSizeAndType(sized);
        form_->chooseFormat(extension);
    });
    connect(&previewer_, &JobRunner::failed, this, &ExportDialog::showProblem);
    connect(facts_, &QLabel::linkActivated, this, [this] { form_->chooseFormat("pdf"); });
    connect(copy_, &QPushButton::clicked, this, &QDialog::accept);
    connect(save_, &QPushButton::clicked, this, &ExportDialog::save);
    connect(this, &QDialog::accepted, this, [this] {
        if (form_->formatChoice()->count() > 1) // A film's GIF was no choice.
            destination_->rememberFormat(format().extensions.front());
    });
}

void ExportDialog::arrange() {
    QScrollArea* scroller = scrollerOf(*form_);
    scroller->hide();
    QPushButton* more = pushButton(tr("&More"));
    more->setCheckable(true);
    more->setIcon(iconOf(Glyph::Forward));
    more->setLayoutDirection(Qt::RightToLeft); // The arrow follows the word.
    more->setToolTip(tr("What is drawn, its size, its font, its colours and its words"));
    connect(more, &QPushButton::toggled, this, [this, scroller](bool isOpen) {
        scroller->setVisible(isOpen);
        layout()->activate(); // The preview needs to know its new room.
        preview();
    });
    picture_->setAlignment(Qt::AlignCenter);
    picture_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    picture_->setAutoFillBackground(true);
    picture_->setBackgroundRole(QPalette::Mid);
    facts_->setMinimumHeight(2 * fontMetrics().lineSpacing());

    QComboBox* format = form_->formatChoice();
    QHBoxLayout* choices = rowOf({destination_, labelFor(format, tr("Format")), format, nullptr, more});
    choices->insertSpacing(1, 2 * fontInfo().pixelSize());
    QHBoxLayout* middle = rowOf({picture_, scroller});
    middle->setStretch(0, 1);
    middle->setSpacing(14);
    QHBoxLayout* foot = rowOf({facts_, nullptr, cancelButton(*this), copy_, save_});
    foot->setStretch(0, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(choices);
    column->addLayout(middle, 1);
    column->addLayout(foot);
}

void ExportDialog::resizeEvent(QResizeEvent*) {
    preview();
}

void ExportDialog::preview() {
    try {
        destination_->follow(look());
        const QSize room = (picture_->size() - QSize(24, 24)).expandedTo({8, 8}) * devicePixelRatioF();
        previewer_.start({}, std::bind_front(previewOf, contents(), &format(), known_, room),
                         [this](const Preview& made) {
                             showPreview(made.image, made.facts);
                             // Keeps what was slow to find for the next preview.
                             if (made.snapshot.construction && made.snapshot.recipe == known_.front().recipe)
                                 known_.front() = made.snapshot;
                         });
        copy_->setEnabled(true);
        save_->setEnabled(true);
    } catch (const InputError& error) {
        previewer_.cancel();
        showProblem(error.what(), {});
    }
}

void ExportDialog::showPreview(const QImage& image, const QString& facts) {
    QPixmap pixmap = QPixmap::fromImage(image);
    pixmap.setDevicePixelRatio(devicePixelRatioF());
    picture_->setPixmap(pixmap);
    facts_->setTone(Remark::Tone::Faint);
    facts_->say(plain(facts));
}

void ExportDialog::showProblem(const QString& message, const QString& option) {
    picture_->setText(tr("No figure"));
    facts_->setTone(Remark::Tone::Bad);
    const bool wouldPdfHelp = option == "format" || option == "caption";
    facts_->say(plain("✗ " + message), wouldPdfHelp ? linkHtml("pdf", tr("Use PDF")) : QString());
    copy_->setEnabled(false);
    save_->setEnabled(false);
}

void ExportDialog::save() {
    path_ = chooseFileToSave(this, tr("Export Figure"), optionText(look(), "view") + '.' + format().extensions.front());
    if (path_.isEmpty())
        return;
    for (const FigureFormat& typed : formatTable()) {
        if (typed.extensions.contains(path_.section('.', -1).toLower()))
            typedFormat_ = &typed;
    }
    accept();
}

} // namespace qbqo
