#include "lesson_editor.h"

#include "ui/model/spellings.h"
#include "ui/teaching/lesson_words.h"
#include "ui/views/figure.h"
#include "ui/window/widgets/icons.h"
#include "ui/window/widgets/keys.h"
#include "ui/window/widgets/theme.h"

#include <QScopedValueRollback>
#include <QToolButton>

#include <cassert>

namespace qbqo {

LessonEditor::LessonEditor(Workspace& workspace, Pages& pages, Player& player)
    : workspace_(workspace), pages_(pages), player_(player), list_(named(new QListWidget, tr("Steps"))),
      up_(pushButton(tr("Up"))), down_(pushButton(tr("Down"))),
      withholds_(named(new QCheckBox(tr("Keep back what comes later")), tr("Keep back what comes later"))),
      mathematics_(named(new QCheckBox(tr("Set $…$ as mathematics")), tr("Set mathematics"))),
      preview_(new StepPreview(workspace, pages)),
      problem_(named(new Remark(Remark::Tone::Bad), tr("Lesson problem"))) {
    QToolButton* close = closeButton(tr("Close the lesson editor"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 4, 4, 6);
    column->setSpacing(4);
    column->addLayout(rowOf({new QLabel(plain(tr("Your lesson")).inBold().html()), nullptr, close}));
    column->addWidget(list_, 7);
    column->addLayout(stepButtons());
    for (const StepText& text : stepTexts()) {
        QPlainTextEdit* input = inputs_.emplace_back(named(new QPlainTextEdit, tr("Step %1").arg(text.key)));
        input->setPlaceholderText(text.title);
        input->setToolTip(text.title);
        input->setTabChangesFocus(true);
        input->setUndoRedoEnabled(false);
        input->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        input->setMinimumHeight(2 * fontMetrics().height());
        input->installEventFilter(this);
        column->addWidget(input, text.member == &LessonStep::title ? 1 : 3);
        needingAStep_ << input;
        connect(input, &QPlainTextEdit::textChanged, this, [this, text, input] { takeText(text, *input); });
    }
    withholds_->setToolTip(tr("In this step, hide the values of c and d, the rounds to come, and the recipe"));
    needingAStep_ << withholds_;
    column->addWidget(withholds_);
    column->addWidget(mathematics_);
    column->addWidget(problem_);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    hide();

    connect(close, &QToolButton::clicked, this, &LessonEditor::closeWanted);
    connect(list_, &QListWidget::currentRowChanged, this, &LessonEditor::showSelected);
    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(list_, chosen, this, [this] { preview_->showStep(list_->currentRow()); });
    connect(list_, &QListWidget::currentRowChanged, preview_, &StepPreview::showStep);
    connect(withholds_, &QCheckBox::clicked, this, [this](bool isOn) {
        const int row = list_->currentRow();
        change(tr("Change a step"), row, [=](auto& steps) { steps[row].withholds = isOn; });
    });
    connect(mathematics_, &QCheckBox::clicked, this, [this](bool isOn) {
        Look look = workspace_.document().look();
        look.setsMathematics = isOn;
        workspace_.document().setLook(look, tr("Change the look"));
    });
    connect(&workspace.document(), &Document::changed, this, &LessonEditor::showSteps);
    showSteps();
}

QLayout* LessonEditor::stepButtons() {
    QPushButton* add = pushButton(tr("Add This View"));
    QPushButton* replace = pushButton(tr("Replace View"));
    QPushButton* remove = pushButton(tr("Delete"));
    QPushButton* play = pushButton(tr("Play"));
    replace->setToolTip(tr("Give the selected step the present matrix and view, and keep its words"));
    play->setToolTip(tr("From the selected step"));
    needingAStep_ << replace << remove << play;
    connect(add, &QPushButton::clicked, this, &LessonEditor::addPresentView);
    connect(replace, &QPushButton::clicked, this, &LessonEditor::replaceView);
    connect(up_, &QPushButton::clicked, this, [this] { moveStep(-1); });
    connect(down_, &QPushButton::clicked, this, [this] { moveStep(1); });
    connect(remove, &QPushButton::clicked, this, [this] {
        const int row = list_->currentRow();
        assert(row >= 0);
        change(tr("Delete a step"), row, [row](auto& steps) { steps.erase(steps.begin() + row); });
    });
    connect(play, &QPushButton::clicked, this,
            [this] { player_.play(Lesson(lesson()), Player::PastTheEnd::Stays, list_->currentRow()); });
    for (QPushButton* button : {up_, down_, remove, play})
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* rows = new QVBoxLayout;
    rows->addLayout(rowOf({add, replace}));
    rows->addLayout(rowOf({up_, down_, remove, play}));
    return rows;
}

QSize LessonEditor::sizeHint() const {
    return {20 * emOf(*this), 300};
}

void LessonEditor::change(const QString& title, int selectedAfter,
                          const std::function<void(std::vector<LessonStep>&)>& edit) {
    Lesson changed = lesson();
    edit(changed.steps);
    workspace_.document().setLesson(changed, title);
    list_->setCurrentRow(std::min(selectedAfter, list_->count() - 1));
}

bool LessonEditor::hasRoomFor(std::size_t steps) {
    if (std::cmp_less_equal(lesson().steps.size() + steps, maxLessonSteps))
        return true;
    problem_->say(plain(tr("✗ A lesson may have up to %1 steps.").arg(maxLessonSteps)));
    return false;
}

// A step that failed this check would make the saved document unreadable.
bool LessonEditor::takeView(LessonStep& step) {
    step.recipe = workspace_.document().recipe();
    step.place = pages_.shownPlace();
    step.comparison = pages_.shownContents().comparison;
    try {
        if (step.comparison.isEmpty())
            checkPlace(step.recipe, step.place);
    } catch (const InputError& error) {
        problem_->sayProblem(error.what());
        return false;
    }
    return true;
}

void LessonEditor::addPresentView() {
    LessonStep step;
    if (player_.isRunning() || !takeView(step) || !hasRoomFor(1))
        return;
    const int row = list_->currentRow() + 1;
    change(tr("Add a step"), row, [&](auto& steps) { steps.insert(steps.begin() + row, step); });
    inputs_.front()->setFocus();
}

void LessonEditor::copyLesson(const Lesson& source) {
    if (!hasRoomFor(source.steps.size()))
        return;
    Contents next = workspace_.document().contents();
    std::vector<LessonStep>& steps = next.lesson.steps;
    const auto first = static_cast<int>(steps.size());
    if (!next.look.setsMathematics) { // The dollar signs that are there must stay as they are.
        for (LessonStep& step : steps) {
            for (const StepText& text : stepTexts())
                step.*text.member = (step.*text.member).replace('$', "\\$").left(text.mostCharacters);
        }
    }
    next.look.setsMathematics = true;
    steps.insert(steps.end(), source.steps.begin(), source.steps.end());
    workspace_.document().setContents(next, tr("Copy the built-in lesson"));
    list_->setCurrentRow(first);
    preview_->showStep(first);
}

void LessonEditor::hideEvent(QHideEvent*) {
    if (!preview_.isNull())
        preview_->hide();
}

void LessonEditor::replaceView() {
    const int row = list_->currentRow();
    if (LessonStep step = lesson().steps.at(row); takeView(step))
        change(tr("Replace a step's view"), row, [&](auto& steps) { steps[row] = step; });
}

void LessonEditor::moveStep(int direction) {
    const int row = list_->currentRow();
    assert(row >= 0 && row + direction >= 0 && row + direction < list_->count());
    change(tr("Move a step"), row + direction, [=](auto& steps) { std::swap(steps[row], steps[row + direction]); });
}

void LessonEditor::takeText(const StepText& text, const QPlainTextEdit& input) {
    const QScopedValueRollback own(isTakingText_, true);
    // What is past the limit stays in the input, to be shortened or moved to another step.
    const QString typed = input.toPlainText();
    Lesson changed = lesson();
    changed.steps.at(list_->currentRow()).*text.member = parsePlainText(typed.left(text.mostCharacters), text.key);
    workspace_.document().setLesson(changed, tr("Write a step"), typingRun_);
    QStringList problems = unsetWordsAt(list_->currentRow());
    if (typed.size() > text.mostCharacters)
        problems.prepend(tr("Only the first %1 characters of the %2 are kept. Shorten it, or add another step.")
                             .arg(text.mostCharacters)
                             .arg(text.key));
    sayProblems(problems);
}

QStringList LessonEditor::unsetWordsAt(int row) const {
    if (row < 0)
        return {};
    return unsetWordsOf(lesson(), row, workspace_.document().look().setsMathematics);
}

void LessonEditor::sayProblems(const QStringList& problems) {
    if (problems.isEmpty())
        problem_->say({});
    else
        problem_->say(plain("✗ " + problems.join("\n✗ ")));
}

void LessonEditor::showSteps() {
    const QSignalBlocker quiet(list_);
    const std::vector<LessonStep>& steps = lesson().steps;
    while (list_->count() > std::ssize(steps))
        delete list_->takeItem(list_->count() - 1);
    for (int row = 0; row < std::ssize(steps); ++row) {
        const LessonStep& step = steps[row];
        const QString view = tr("%1, n = %2").arg(viewKind(step.place.view).title).arg(step.recipe.blueprint.n);
        if (row == list_->count())
            list_->addItem(QString());
        const QString title = step.title.isEmpty() ? view : step.title.simplified();
        const QString mark = unsetWordsAt(row).isEmpty() ? QString() : QString("✗ ");
        list_->item(row)->setText(QString("%1. ").arg(row + 1) + mark + title);
        list_->item(row)->setToolTip(view);
    }
    mathematics_->setChecked(workspace_.document().look().setsMathematics);
    if (list_->currentRow() < 0)
        list_->setCurrentRow(list_->count() - 1);
    if (!isTakingText_)
        showSelected();
}

void LessonEditor::showSelected() {
    const int row = list_->currentRow();
    const std::vector<StepText> texts = stepTexts();
    for (std::size_t i = 0; i < texts.size(); ++i) {
        const QSignalBlocker quiet(inputs_[i]);
        const QString stored = row < 0 ? QString() : lesson().steps[row].*texts[i].member;
        if (inputs_[i]->toPlainText() != stored) {
            inputs_[i]->setPlainText(stored);
            inputs_[i]->moveCursor(QTextCursor::End);
        }
    }
    for (QWidget* control : needingAStep_)
        control->setEnabled(row >= 0);
    up_->setEnabled(row > 0);
    down_->setEnabled(row >= 0 && row + 1 < list_->count());
    withholds_->setChecked(row >= 0 && lesson().steps[row].withholds);
    sayProblems(unsetWordsAt(row));
    typingRun_ = Document::newGesture();
}

bool LessonEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn) {
        typingRun_ = Document::newGesture();
        preview_->showStep(list_->currentRow()); // Words are never written beside another picture.
    }
    if (event->type() != QEvent::ShortcutOverride)
        return QFrame::eventFilter(watched, event);
    return isUndoOrRedo(*static_cast<QKeyEvent*>(event)); // Undo means the document's, as everywhere.
}

} // namespace qbqo
