#include "text_input.h"

#include "controls.h"
#include "ui/document/document.h"

#include <QLineEdit>
#include <QPainter>
#include <QRegularExpression>

namespace qbqo {
namespace {

constexpr int mostTypedCharacters = 1 << 20;
constexpr int typingPauseMilliseconds = 800;

} // namespace

TextInput::TextInput(const QString& name, Arrows arrows) {
    setAccessibleName(name);
    setButtonSymbols(arrows == Arrows::With ? UpDownArrows : NoButtons);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    limitLength(*lineEdit(), mostTypedCharacters);
    lineEdit()->setObjectName({}); // Under its usual name, Qt gives it no interface for screen readers.
    pause_.setSingleShot(true);
    pause_.setInterval(typingPauseMilliseconds);
    connect(lineEdit(), &QLineEdit::textEdited, this, [this] {
        if (std::exchange(state_, State::Typing) == State::Showing)
            run_ = Document::newGesture();
        pause_.start();
    });
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (text().isEmpty())
            return;
        state_ = State::HandedOver;
        emit entered(text(), run_);
    });
    connect(this, &QAbstractSpinBox::editingFinished, this, &TextInput::finish);
}

void TextInput::finish() {
    pause_.stop();
    if (std::exchange(state_, State::Showing) != State::Showing)
        emit entered(text(), run_);
}

void TextInput::showValue(const QString& value) {
    const bool changed = std::exchange(value_, value) != value;
    if (state_ == State::HandedOver)
        state_ = State::Answered;
    else if (state_ == State::Answered && changed)
        state_ = State::Showing;
    if (state_ != State::Showing || value == text())
        return;
    lineEdit()->setText(value);
    update(); // An abridged text is painted here, and not by the line edit.
    if (hasFocus())
        selectAll();
    else
        lineEdit()->setCursorPosition(0);
}

void TextInput::setPlaceholder(const QString& text) {
    lineEdit()->setPlaceholderText(text);
}

void TextInput::stepBy(int steps) {
    finish();
    for (int step = 0; step < std::abs(steps); ++step)
        emit stepped(steps > 0 ? 1 : -1);
}

QSize TextInput::sizeHint() const {
    return {fontMetrics().horizontalAdvance("0000000"), QAbstractSpinBox::sizeHint().height()};
}

QAbstractSpinBox::StepEnabled TextInput::stepEnabled() const {
    return buttonSymbols() == NoButtons ? StepNone : StepUpEnabled | StepDownEnabled;
}

// A text that is too long would be cut in mid-term, and x^12 is not x^128. So at rest, it ends in an ellipsis.
void TextInput::paintEvent(QPaintEvent* event) {
    QAbstractSpinBox::paintEvent(event);
    constexpr int marginPixels = 6;
    constexpr int mostMeasuredCharacters = 1000;
    const QString start = text().left(mostMeasuredCharacters);
    const int room = lineEdit()->width() - marginPixels;
    const bool abridged = !hasFocus() && fontMetrics().horizontalAdvance(start) > room;
    const bool isMasked = !lineEdit()->mask().isEmpty();
    if (abridged != isMasked)
        lineEdit()->setMask(abridged ? QRegion(0, 0, 1, 1) : QRegion());
    if (!abridged)
        return;
    QString shown = fontMetrics().elidedText(start, Qt::ElideRight, room);
    if (const qsizetype lastBreak = shown.lastIndexOf(QRegularExpression("[+ ]")); lastBreak > 0)
        shown = shown.left(lastBreak + 1) + "…";
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(lineEdit()->geometry().adjusted(2, 0, 0, 0), Qt::AlignVCenter, shown);
}

} // namespace qbqo
