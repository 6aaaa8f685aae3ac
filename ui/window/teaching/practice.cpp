#include "practice.h"

#include "ui/teaching/answers.h"
#include "ui/teaching/exercise_scene.h"
#include "ui/window/widgets/accessibility.h"
#include "ui/window/widgets/icons.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QToolButton>

namespace qbqo {

namespace {

bool belongsInAnswer(const QKeyEvent& key) {
    const bool isTyping = !key.text().isEmpty() && key.text().front().isPrint() &&
                          !(key.modifiers() & (Qt::ControlModifier | Qt::AltModifier));
    return isTyping || key.key() == Qt::Key_Backspace || key.matches(QKeySequence::Paste);
}

} // namespace

Practice::Practice(Workspace& workspace)
    : kind_(comboBox(tr("Kind of question"), {tr("Each kind in turn")})),
      seed_(spinBox(tr("Question seed"), 0, std::numeric_limits<int>::max())), score_(named(hintLabel(), tr("Score"))),
      question_(named(new Remark(Remark::Tone::Plain), tr("Question asked"))),
      reminder_(named(new Remark, tr("Reminder"))),
      canvas_(new Canvas(workspace, tr("Exercise"), std::bind_front(&Practice::draw, this))),
      answer_(named(new QLineEdit, tr("Your answer"))), feedback_(named(new Remark, tr("Feedback"))),
      check_(pushButton(tr("Check"))) {
    for (const ExerciseKindInfo& info : exerciseKinds())
        kind_->addItem(info.title);
    seed_->setValue(1);
    QToolButton* close = iconButton(Glyph::Close, tr("Stop asking"));
    close->setAutoRaise(true);
    for (Remark* words : {question_, reminder_, feedback_}) {
        words->announceChanges();
        words->matchDrawings();
        words->setAlignment(Qt::AlignCenter);
    }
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
    asked_ = answeredRightly_ = 0;
    ask();
}

// Taking each kind in turn gives the questions of the worksheets, sheet after sheet.
void Practice::ask() {
    const std::vector<ExerciseKindInfo> kinds = exerciseKinds();
    const bool takesTurns = kind_->currentIndex() == 0;
    const auto [sheet, turn] = std::div(asked_, static_cast<int>(kinds.size()));
    exercise_ = makeExercise(kinds[takesTurns ? turn : kind_->currentIndex() - 1].kind,
                             static_cast<std::uint32_t>(seed_->value()) + (takesTurns ? sheet : asked_));
    entries_ = exercise_.blank();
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
    return exercise_.numberLimit() > 0 ? static_cast<QWidget*>(answer_) : canvas_;
}

// The boxes follow the typing. What cannot be read yet may be half typed, so only Check objects to it.
void Practice::takeTyped() {
    try {
        entries_ = parseAnswer(exercise_, answer_->text());
    } catch (const InputError&) {
        if (exercise_.kind != ExerciseKind::NextRow)
            entries_ = exercise_.blank();
    }
    showState();
}

void Practice::checkOrGoOn() {
    if (isChecked_) {
        ask();
        usualFocus()->setFocus();
        return;
    }
    try {
        entries_ = parseAnswer(exercise_, answer_->text());
        const int untouched = exercise_.numberLimit() > 0 ? emptySlot : 0;
        // One press too many of Enter must not cost a question.
        if (std::ranges::count(entries_, untouched) == std::ssize(entries_))
            throw InputError(
                tr("Give an answer first. A guess will do: you will see the right one, and why.").toStdString());
        if (const auto missing = std::ranges::count(entries_, emptySlot); missing > 0)
            throw InputError(tr("The row needs %2 numbers, and not %1.")
                                 .arg(std::ssize(entries_) - missing)
                                 .arg(entries_.size())
                                 .toStdString());
    } catch (const InputError& error) {
        feedback_->setTone(Remark::Tone::Plain);
        feedback_->say(plain(error.what() + tr(" This costs no mark.")));
        return;
    }
    isChecked_ = true;
    ++asked_;
    answeredRightly_ += entries_ == exercise_.right ? 1 : 0;
    showState();
}

void Practice::showState() {
    const bool isRight = entries_ == exercise_.right;
    question_->say(questionOf(exercise_).inBold());
    reminder_->say(reminderOf(exercise_));
    answer_->setReadOnly(isChecked_);
    score_->say(plain(asked_ == 0 ? tr("None answered yet") : tr("%1 of %2 right").arg(answeredRightly_).arg(asked_)));
    check_->setText(isChecked_ ? tr("Next") : tr("Check"));
    if (isChecked_) {
        feedback_->setTone(isRight ? Remark::Tone::Good : Remark::Tone::Bad);
        feedback_->say(isRight ? plain(tr("✓ Right. ")) + answerOf(exercise_)
                               : plain(tr("✗ Not quite. ")) + mistakesIn(exercise_, entries_));
    } else {
        feedback_->setTone(Remark::Tone::Faint);
        feedback_->say(plain(exercise_.numberLimit() > 0
                                 ? tr("Type or paste your answer. Enter checks.")
                                 : tr("Click, type the numbers, or use the arrows and Space. Enter checks.")));
    }
    canvas_->update();
}

void Practice::draw(Scene& scene, const QRectF& area, Style style) {
    constexpr double emsAcross = 44;
    constexpr double emsDown = 20;
    style.font.size = std::max(style.font.size, std::min(area.width() / emsAcross, area.height() / emsDown));
    style.concealed = false;
    places_ = drawExercise(scene, exercise_, entries_, isChecked_, area, style);
    if (!isChecked_ && exercise_.numberLimit() == 0)
        scene.outline(style.snapped(places_[cursor_]), style.ink.rows, 3 * style.hairline());
}

void Practice::pick(QPointF point) {
    const auto place = std::ranges::find_if(places_, [point](const QRectF& rect) { return rect.contains(point); });
    if (place == places_.end() || isChecked_)
        return;
    moveCursor(static_cast<int>(place - places_.begin()) - cursor_);
    if (exercise_.numberLimit() == 0)
        toggleMark();
    else
        answer_->setFocus();
}

void Practice::moveCursor(int steps) {
    if (cursor_ + steps >= 0 && cursor_ + steps < std::ssize(entries_))
        cursor_ += steps;
    sayCursor();
}

void Practice::sayCursor() {
    const auto [row, column] = std::div(cursor_, exercise_.snapshot.size());
    const QString place = exercise_.kind != ExerciseKind::FlippedCell
                              ? tr("row %1").arg(cursor_)
                              : tr("row %1, column %2: %3")
                                    .arg(row)
                                    .arg(column)
                                    .arg(exercise_.snapshot.construction->bits().at(row, column) ? 1 : 0);
    announce(*this, place + (entries_[cursor_] == 1 ? tr(", marked") : QString()));
    canvas_->update();
}

void Practice::toggleMark() {
    const int mark = 1 - entries_[cursor_];
    if (exercise_.kind == ExerciseKind::FlippedCell)
        entries_ = exercise_.blank();
    entries_[cursor_] = mark;
    answer_->setText(marksAsText(exercise_, entries_));
    sayCursor();
}

bool Practice::takeKey(QKeyEvent& key, bool isOnPicture) {
    const bool marks = isOnPicture && !isChecked_ && exercise_.numberLimit() == 0;
    const int rowLength = exercise_.kind == ExerciseKind::FlippedCell ? exercise_.snapshot.size() : 1;
    const std::optional<Cell> arrow = arrowOf(key);
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter) {
        checkOrGoOn();
    } else if (key.key() == Qt::Key_Escape) {
        emit closeWanted();
    } else if (marks && arrow) {
        moveCursor(arrow->row * rowLength + arrow->column);
    } else if (marks && key.key() == Qt::Key_Space) {
        toggleMark();
    } else if (isOnPicture && belongsInAnswer(key)) {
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
    const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    if (!isKey)
        return QWidget::eventFilter(watched, event);
    auto& key = *static_cast<QKeyEvent*>(event);
    if (key.modifiers().testFlag(Qt::ControlModifier) && !belongsInAnswer(key))
        return false;
    if (event->type() == QEvent::KeyPress)
        return takeKey(key, watched == canvas_);
    if (arrowOf(key) || belongsInAnswer(key)) // The window's own keys would act on the hidden pages.
        event->accept();
    return false;
}

} // namespace qbqo
