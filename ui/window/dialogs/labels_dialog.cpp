#include "labels_dialog.h"

#include "ui/compare/members.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"
#include "ui/scene/user_text.h"

namespace qbqo {
namespace {

/// By the values as they were typed, so that no matrix has to be made.
QStringList usualNamesOf(const Recipe& live, const Comparison& comparison, bool namesLines) {
    if (comparison.kept)
        return {tr("kept"), tr("live")};
    const std::vector<QStringList> axes = axesOf(live, comparison, maxRecipes);
    QStringList names{QString()};
    for (std::size_t axis = namesLines ? 1 : 0; axis < axes.size(); ++axis) {
        for (const QString& before : std::exchange(names, {})) {
            for (const QString& value : axes[axis])
                names << (before.isEmpty() ? "" : before + ", ") + comparison.variations[axis].name + " = " + value;
        }
    }
    return names;
}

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
    text_->setPlainText((hasOwn ? labels() : usualNamesOf(live_, comparison_, namesLines)).join('\n'));
    text_->setTabChangesFocus(true);
    QPushButton* automatic = pushButton(tr("&Automatic Names"));
    QPushButton* cancel = pushButton(tr("Cancel"));
    use_->setDefault(true);
    auto* column = new QVBoxLayout(this);
    column->addWidget(new QLabel(namesLines ? tr("A name for each line of the sweep, one under the other:")
                                            : tr("A name for each compared matrix, one under the other:")));
    column->addWidget(text_);
    column->addWidget(mathematics_);
    column->addWidget(problem_);
    column->addLayout(rowOf({automatic, nullptr, cancel, use_}));

    connect(text_, &QPlainTextEdit::textChanged, this, &LabelsDialog::read);
    connect(mathematics_, &QCheckBox::toggled, this, &LabelsDialog::read);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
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
        for (const QString& label : labels())
            userText(label, setsMathematics());
        problem = whyLabelsDoNotFit(live_, comparison_, isSweep_);
    } catch (const InputError& error) {
        problem = error.what();
    }
    problem_->say(plain(problem.isEmpty() ? QString() : "✗ " + problem));
    use_->setEnabled(problem.isEmpty());
}

} // namespace qbqo
