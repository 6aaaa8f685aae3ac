#include "import_dialog.h"

#include "ui/scene/paint.h"
#include "ui/system/files.h"
#include "ui/views/matrices/panels.h"
#include "ui/window/widgets/theme.h"
#include "window_words.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>

#include <cassert>

namespace qbqo {

struct ImportDialog::Reading {
    std::optional<Assessment> assessment;
    Recipe recipe;
    std::shared_ptr<const Picture> picture;
    std::optional<int> rank;
    Notes notes;
    QString problem;
    std::vector<std::string> choices;
};

namespace {

constexpr int previewEms = 19;

std::optional<std::string> typedIn(const QLineEdit& line) {
    if (line.text().trimmed().isEmpty())
        return std::nullopt;
    return line.text().toStdString();
}

std::optional<int> plainRankOf(const Assessment& assessment) {
    const Verdict& verdict = assessment.verdict;
    const bool isPlain = verdict.binary && !verdict.orthogonal && assessment.field.characteristic() == 2;
    if (!isPlain || verdict.bits->size() > maxExactSize)
        return std::nullopt;
    return invertModTwo(*verdict.bits).rank;
}

Text describeImport(const Assessment& assessment) {
    const Verdict& verdict = assessment.verdict;
    const Field& field = assessment.field;
    constexpr int longestValue = 30;
    const auto value = [&](const Element& element) {
        return elementMarkup(element, field, Notation::Integer, longestValue);
    };
    QStringList lines{tr("Size: %1 × %1").arg(verdict.bits->size())};
    if (verdict.values)
        lines << tr("Values: $a$ = %1, $b$ = %2").arg(value(verdict.values->a), value(verdict.values->b));
    else if (verdict.binary)
        lines << tr("Values: 0 and 1");
    else
        lines << tr("Values: only their pattern is kept");
    if (verdict.values && verdict.orthogonal)
        lines << tr("Inverse: $c$ = %1, $d$ = %2").arg(value(verdict.values->c), value(verdict.values->d));
    const QMap<FieldOrigin, QString> origins{{FieldOrigin::Given, tr("as typed")},
                                             {FieldOrigin::Stated, tr("as the file states")}};
    QString name = QString("GF(%1)").arg(field.characteristic());
    if (verdict.values && field.degree() > 1)
        name = tr("%1 modulo %2").arg(qs(fieldName(field)), polynomialMarkup(field));
    lines << tr("Field: %1, %2").arg(name, origins.value(assessment.origin, tr("assumed")));
    return math(lines.join('\n'));
}

} // namespace

ImportDialog::ImportDialog(const QString& path, QByteArray bytes, Recipe base, QWidget* parent)
    : QDialog(parent), bytes_(std::move(bytes)), base_(std::move(base)), form_(new QFormLayout),
      choice_(comboBox(tr("Which matrix"), {})), poly_(named(new QLineEdit, tr("Polynomial of the import"))),
      p_(named(new QLineEdit, tr("Characteristic of the import"))), picture_(named(new QLabel, tr("Pattern"))),
      verdict_(named(new Remark, tr("Verdict on the import"))),
      facts_(named(new Remark(Remark::Tone::Plain), tr("What was understood"))),
      notes_(named(new Remark, tr("What was skipped or assumed"))), use_(pushButton(tr("&Import"))) {
    setWindowTitle(path.isEmpty() ? tr("Paste Matrix") : tr("Import %1").arg(QFileInfo(path).fileName()));
    for (QLineEdit* line : {poly_, p_}) {
        line->setPlaceholderText(tr("as stated or assumed"));
        connect(line, &QLineEdit::textChanged, this, &ImportDialog::read);
    }
    form_->addRow(tr("Matrix"), choice_);
    form_->addRow(tr("Polynomial"), poly_);
    form_->addRow(labelFor(p_, "$p$"), p_);
    form_->setRowVisible(choice_, false);
    picture_->setFixedSize(QSize(previewEms, previewEms) * emOf(*parent));
    picture_->setAlignment(Qt::AlignCenter);
    QPushButton* cancel = pushButton(tr("Cancel"));
    use_->setDefault(true);

    auto* words = new QVBoxLayout;
    words->setSpacing(10);
    words->addWidget(verdict_);
    words->addWidget(facts_);
    words->addWidget(notes_);
    words->addStretch();
    words->addLayout(form_);
    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(16);
    grid->addWidget(picture_, 0, 0, Qt::AlignTop);
    grid->addLayout(words, 0, 1);
    grid->addLayout(rowOf({nullptr, cancel, use_}), 1, 0, 1, 2);
    resizeWithinScreen(*this, QSize(3 * previewEms, previewEms + 8) * emOf(*parent));

    connect(choice_, &QComboBox::activated, this, &ImportDialog::read);
    connect(&reader_, &JobRunner::failed, this, &ImportDialog::showProblem);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(use_, &QPushButton::clicked, this, &QDialog::accept);
    verdict_->say(plain(tr("Reading…")));
    read();
}

void ImportDialog::read() {
    use_->setEnabled(false);
    ImportRequest request{.field = {.p = typedIn(*p_), .poly = typedIn(*poly_)}, .advice = windowWords()};
    if (choice_->currentIndex() >= 0)
        request.pick = concat(choice_->currentIndex() + 1);
    if (base_.blueprint.p == 2) // The window's own characteristic says nothing of someone else's matrix.
        request.fallback = base_.field;
    reader_.start(
        {},
        [bytes = bytes_, base = base_, request](const Progress& progress) {
            Reading reading;
            try {
                reading.assessment = assessBytes(bytes, request, reading.notes, progress);
                reading.recipe = recipeOfImport(*reading.assessment, base, reading.notes);
                reading.picture = std::make_shared<const Picture>(reading.assessment->verdict.bits);
                reading.rank = plainRankOf(*reading.assessment);
            } catch (const SeveralTables& several) {
                reading.choices = several.titles();
                reading.problem = tr("It holds %1 matrices. Choose one below.").arg(several.titles().size());
            } catch (const InputError& error) {
                reading.problem = error.what();
            }
            return reading;
        },
        [this](const Reading& reading) { showReading(reading); });
}

void ImportDialog::showProblem(const QString& message) {
    verdict_->setTone(Remark::Tone::Bad);
    verdict_->say(plain("✗ " + message));
    facts_->say({});
    notes_->say({});
    picture_->hide();
}

void ImportDialog::showReading(const Reading& reading) {
    assert(isGuiThread());
    if (choice_->count() == 0 && !reading.choices.empty()) {
        choice_->setPlaceholderText(tr("Choose one"));
        for (const std::string& title : reading.choices)
            choice_->addItem(qs(title));
        form_->setRowVisible(choice_, true);
        choice_->setFocus();
    }
    if (!reading.problem.isEmpty()) {
        showProblem(reading.problem);
        return;
    }
    const Verdict& verdict = reading.assessment->verdict;
    import_ = {reading.recipe, verdict, reading.rank};
    verdict_->setTone(verdict.orthogonal ? Remark::Tone::Good : Remark::Tone::Bad);
    verdict_->say(plain((verdict.orthogonal ? "✓ " : "✗ ") + qs(describeVerdict(verdict))));
    facts_->say(describeImport(*reading.assessment));
    notes_->say(plain(qs(joined(reading.notes, "\n"))));

    const Style style{.font = {fontInfo().family(), 1.0 * emOf(*this)},
                      .ink = currentInk(),
                      .parts = {.titles = false, .values = false},
                      .pixel = 1 / devicePixelRatioF(),
                      .evenCellLoss = 0.15};
    Scene scene{picture_->size()};
    drawPanels(scene, {bitsPanel({}, reading.picture, style)}, {{}, scene.size}, style);
    QPixmap pixmap = QPixmap::fromImage(
        imageOf(scene, qRound(picture_->width() * devicePixelRatioF()), palette().color(QPalette::Window)));
    pixmap.setDevicePixelRatio(devicePixelRatioF());
    picture_->setPixmap(pixmap);
    picture_->show();
    use_->setEnabled(true);
}

} // namespace qbqo
