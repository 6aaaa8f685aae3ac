#include "practice.h"

#include "ui/model/strings.h"
#include "ui/teaching/answers.h"
#include "ui/teaching/exercise_scene.h"
#include "ui/window/widgets/accessibility.h"
#include "ui/window/widgets/icons.h"
#include "ui/window/widgets/keys.h"

#include <QCoreApplication>
#include <QToolButton>

#include <cassert>

namespace qbqo {

Practice::Practice(Workspace& workspace)
    : kind_(comboBox(tr("Kind of question"), {tr("Each kind in turn")})),
      seed_(spinBox(tr("Question seed"), 0, std::numeric_limits<int>::max())), score_(named(hintLabel(), tr("Score"))),
      question_(named(proseLabel(Remark::Tone::Plain), tr("Question asked"))),
      reminder_(named(proseLabel(Remark::Tone::Faint), tr("Reminder"))),
      canvas_(new Canvas(workspace, tr("Exercise"), std::bind_front(&Practice::draw, this))),
      answer_(named(new QLineEdit, tr("Your answer"))),
      feedback_(named(proseLabel(Remark::Tone::Faint), tr("Feedback"))), check_(pushButton(tr("Check"))) {
    for (const ExerciseKindInfo& info : exerciseKinds())
        kind_->addItem(info.title);
    seed_->setValue(1);
    QToolButton* close = closeButton(tr("Stop asking"));
    for (Remark* words : {question_, reminder_, feedback_})
        words->announceChanges();
    auto* column = new QVBoxLayout(this);
    column->addLayout(rowOf({kind_, labelFor(seed_, tr("Seed")), seed_, score_, close}));
    column->addWidget(question_);
    column->addWidget(reminder_);
    column->addWidget(canvas_, 1);
    column->addLayout(rowOf({nullptr, labelFor(answer_, tr("Answer")), answer_, check_, nullptr}));
    column->addWidget(feedback_);
    answer_->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 44);
    limitLength(*answer_, 1000);
    feedback_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    feedback_->setMinimumHeight(3 * fontMetrics().lineSpacing());
    canvas_->installEventFilter(this);
    answer_->installEventFilter(this);

    connect(kind_, &QComboBox::currentIndexChanged, this, &Practice::startOver);
    connect(seed_, &QSpinBox::valueChanged, this, &Practice::startOver);
    connect(check_, &QPushButton::clicked, this, &Practice::checkOrGoOn);
    connect(close, &QToolButton::clicked, this, &Practice::closeWanted);
    connect(answer_, &QLineEdit::textEdited, this, &Practice::takeTyped);
    connect(canvas_, &Canvas::pressed, this, &Practice::pick);
    hide();
    startOver();
}

void Practice::startOver() {
    asked_ = 0;
    answeredRightly_ = 0;
    ask();
}

// Taking each kind in turn gives the questions of the worksheets, sheet after sheet.
void Practice::ask() {
    const std::vector<ExerciseKindInfo> kinds = exerciseKinds();
    const auto firstSeed = static_cast<std::uint32_t>(seed_->value());
    if (kind_->currentIndex() == 0) {
        const auto [sheet, turn] = std::div(asked_, static_cast<int>(kinds.size()));
        exercise_ = makeExercise(kinds[turn].kind, firstSeed + sheet);
    } else {
        exercise_ = makeExercise(kinds[kind_->currentIndex() - 1].kind, firstSeed + asked_);
    }
    given_ = exercise_.blank();
    places_.clear();
    cursor_ = 0;
    isChecked_ = false;
    answer_->clear();
    answer_->setPlaceholderText(answerHint(exercise_));
    answer_->setAccessibleDescription(answerHint(exercise_));
    setFocusProxy(usualFocus());
    showState();
}

QWidget* Practice::usualFocus() const {
    if (isAnsweredByMarks())
        return canvas_;
    return answer_;
}

// The picture follows the typing. What cannot be read yet may be half typed, so only Check objects to it.
void Practice::takeTyped() {
    try {
        given_ = parseAnswer(exercise_, answer_->text());
    } catch (const InputError&) {
        if (exercise_.kind != ExerciseKind::NextRow)
            given_ = exercise_.blank();
    }
    showState();
}

// One press too many of Enter must not cost a question.
void Practice::checkComplete() const {
    const int untouched = isAnsweredByMarks() ? 0 : emptySlot;
    if (std::ranges::count(given_, untouched) == std::ssize(given_))
        refuseInput(tr("Give an answer first. A guess will do: you will see the right one, and why."));
    const auto typed = std::ssize(given_) - std::ranges::count(given_, emptySlot);
    if (typed < std::ssize(given_))
        refuseInput(tr("The row needs %2 numbers, and not %1.").arg(typed).arg(given_.size()));
}

void Practice::checkOrGoOn() {
    if (isChecked_) {
        ask();
        usualFocus()->setFocus();
        return;
    }
    try {
        given_ = parseAnswer(exercise_, answer_->text());
        checkComplete();
    } catch (const InputError& error) {
        feedback_->setTone(Remark::Tone::Plain);
        feedback_->say(plain(error.what() + tr(" This costs no mark.")));
        return;
    }
    isChecked_ = true;
    ++asked_;
    if (given_ == exercise_.right)
        ++answeredRightly_;
    showState();
}

void Practice::showState() {
    question_->say(questionOf(exercise_).inBold());
    reminder_->say(reminderOf(exercise_));
    answer_->setReadOnly(isChecked_);
    score_->say(plain(asked_ == 0 ? tr("None answered yet") : tr("%1 of %2 right").arg(answeredRightly_).arg(asked_)));
    check_->setText(isChecked_ ? tr("Next") : tr("Check"));
    if (isChecked_ && given_ == exercise_.right) {
        feedback_->setTone(Remark::Tone::Good);
        feedback_->say(plain(tr("✓ Right. ")) + answerOf(exercise_));
    } else if (isChecked_) {
        feedback_->setTone(Remark::Tone::Bad);
        feedback_->say(plain(tr("✗ Not quite. ")) + mistakesIn(exercise_, given_));
    } else if (isAnsweredByMarks()) {
        feedback_->setTone(Remark::Tone::Faint);
        feedback_->say(plain(tr("Click, type the numbers, or use the arrows and Space. Enter checks.")));
    } else {
        feedback_->setTone(Remark::Tone::Faint);
        feedback_->say(plain(tr("Type or paste your answer. Enter checks.")));
    }
    canvas_->update();
}

void Practice::draw(Scene& scene, const QRectF& area, Style style) {
    constexpr double emsAcross = 44;
    constexpr double emsDown = 20;
    style.font.size = std::max(style.font.size, std::min(area.width() / emsAcross, area.height() / emsDown));
    style.concealed = false;
    places_ = drawExercise(scene, exercise_, given_, isChecked_, area, style);
    if (!isChecked_ && isAnsweredByMarks())
        scene.outline(style.snapped(places_[cursor_]), style.ink.rows, 3 * style.hairline());
}

void Practice::pick(QPointF point) {
    const auto place = std::ranges::find_if(places_, [point](const QRectF& rect) { return rect.contains(point); });
    if (place == places_.end() || isChecked_)
        return;
    moveCursor(static_cast<int>(place - places_.begin()) - cursor_);
    if (isAnsweredByMarks())
        toggleMark();
    else
        answer_->setFocus();
}

void Practice::moveCursor(int steps) {
    if (cursor_ + steps >= 0 && cursor_ + steps < std::ssize(given_))
        cursor_ += steps;
    sayCursor();
}

void Practice::sayCursor() {
    assert(cursor_ >= 0 && cursor_ < std::ssize(given_));
    QString words = tr("row %1").arg(cursor_);
    if (exercise_.kind == ExerciseKind::FlippedCell) {
        const auto [row, column] = std::div(cursor_, exercise_.snapshot.size());
        const int bit = exercise_.snapshot.construction->bits().at(row, column) ? 1 : 0;
        words = tr("row %1, column %2: %3").arg(row).arg(column).arg(bit);
    }
    if (given_[cursor_] == 1)
        words += tr(", marked");
    announce(*this, words);
    canvas_->update();
}

void Practice::toggleMark() {
    assert(isAnsweredByMarks() && !isChecked_);
    const int mark = 1 - given_[cursor_];
    if (exercise_.kind == ExerciseKind::FlippedCell)
        given_ = exercise_.blank();
    given_[cursor_] = mark;
    answer_->setText(marksAsText(exercise_, given_));
    sayCursor();
}

bool Practice::takeKey(QKeyEvent& key, bool isOnPicture) {
    const bool marks = isOnPicture && !isChecked_ && isAnsweredByMarks();
    const int rowLength = exercise_.kind == ExerciseKind::FlippedCell ? exercise_.snapshot.size() : 1;
    const std::optional<Cell> arrow = arrowOf(key, Key::MoveCursor);
    if (isKey(key, Key::CheckAnswer)) {
        checkOrGoOn();
    } else if (isKey(key, Key::StopAsking)) {
        emit closeWanted();
    } else if (marks && arrow) {
        moveCursor(arrow->row * rowLength + arrow->column);
    } else if (marks && isKey(key, Key::Mark)) {
        toggleMark();
    } else if (isOnPicture && isTyping(key)) {
        answer_->setFocus();
        QCoreApplication::sendEvent(answer_, &key);
    } else {
        return false;
    }
    return true;
}

void Practice::showEvent(QShowEvent*) {
    announce(*this, question_->spokenWords() + ' ' + reminder_->spokenWords());
}

bool Practice::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return QWidget::eventFilter(watched, event);
    auto& key = *static_cast<QKeyEvent*>(event);
    if (key.modifiers().testFlag(Qt::ControlModifier) && !isTyping(key))
        return false;
    if (event->type() == QEvent::KeyPress)
        return takeKey(key, watched == canvas_);
    if (isKey(key, Key::MoveCursor) || isTyping(key)) // The window's own keys would act on the hidden pages.
        event->accept();
    return false;
}

} // namespace qbqo
