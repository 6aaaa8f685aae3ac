#include "labels_dialog.h"

#include "ui/compare/members.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"
#include "ui/views/figure.h"

namespace qbqo {
namespace {

/// By the values as they were typed, so that no matrix has to be made.
QStringList usualNamesOf(const Recipe& live, const Comparison& comparison, bool namesLines) {
    if (comparison.kept)
        return {tr("kept"), tr("current")};
    const std::vector<QStringList> axes = axesOf(live, comparison, maxRecipes);
    const std::size_t firstAxis = namesLines ? 1 : 0;
    QStringList names{QString()};
    for (std::size_t axis = firstAxis; axis < axes.size(); ++axis) {
        QStringList longer;
        for (const QString& name : names) {
            const QString start = name.isEmpty() ? QString() : name + ", ";
            for (const QString& value : axes[axis])
                longer << start + comparison.variations[axis].name + " = " + value;
        }
        names = longer;
    }
    return names;
}

/// Throws InputError for mathematics that cannot be set.
} // namespace

LabelsDialog::LabelsDialog(const Contents& contents, bool isSweep, QWidget* parent)
    : QDialog(parent), live_(contents.recipe), comparison_(contents.comparison), isSweep_(isSweep),
      text_(named(new QPlainTextEdit, tr("Names"))),
      mathematics_(named(new QCheckBox(tr("Set $…$ as mathematics")), tr("Mathematics"))),
      problem_(named(new Remark(Remark::Tone::Bad), tr("Problem"))), use_(pushButton(tr("&Use These Names"))) {
    setWindowTitle(tr("Your Own Names"));
    const bool namesLines = isSweep && lineCountOf(live_, comparison_) > 1;
    const bool hasOwn = !labels().isEmpty() && whyLabelsDoNotFit(live_, comparison_, isSweep).isEmpty();
    mathematics_->setChecked(contents.look.setsMathematics);
    const QStringList names = hasOwn ? labels() : usualNamesOf(live_, comparison_, namesLines);
    text_->setPlainText(names.join('\n'));
    text_->setTabChangesFocus(true);
    QPushButton* automatic = pushButton(tr("&Automatic Names"));
    QPushButton* cancel = cancelButton(*this);
    use_->setDefault(true);
    auto* column = new QVBoxLayout(this);
    if (namesLines)
        column->addWidget(new QLabel(tr("A name for each line of the sweep, one under the other:")));
    else
        column->addWidget(new QLabel(tr("A name for each compared matrix, one under the other:")));
    column->addWidget(text_);
    column->addWidget(mathematics_);
    column->addWidget(problem_);
    column->addLayout(rowOf({automatic, nullptr, cancel, use_}));

    connect(text_, &QPlainTextEdit::textChanged, this, &LabelsDialog::read);
    connect(mathematics_, &QCheckBox::toggled, this, &LabelsDialog::read);
    connect(use_, &QPushButton::clicked, this, &QDialog::accept);
    connect(automatic, &QPushButton::clicked, this, [this] {
        comparison_.labels.clear();
        accept();
    });
    read();
}

void LabelsDialog::read() {
    QString problem;
    try {
        const QString text = text_->toPlainText().trimmed();
        comparison_.labels = text.isEmpty() ? QStringList() : parseLabels(text.split('\n'));
        checkWords(labels(), {.setsMathematics = setsMathematics()});
        problem = whyLabelsDoNotFit(live_, comparison_, isSweep_);
    } catch (const InputError& error) {
        problem = error.what();
    }
    problem_->say(plain(problem.isEmpty() ? QString() : "✗ " + problem));
    use_->setEnabled(problem.isEmpty());
}

} // namespace qbqo
