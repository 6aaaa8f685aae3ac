#pragma once

#include <QAbstractSpinBox>
#include <QTimer>

namespace qbqo {

/// A text input that hands over whatever was typed, so that the core's parser judges it and can say why.
class TextInput : public QAbstractSpinBox {
    Q_OBJECT

public:
    enum class Arrows { Without, With };

    TextInput(const QString& name, Arrows arrows);

    /// Shows the value as it was understood, unless a person is in the middle of typing.
    void showValue(const QString& value);

    /// Hands over what is typed now, without waiting for a pause.
    void finish();

    void setPlaceholder(const QString& text);

    void stepBy(int steps) override;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

    /// Its owner says whether the text stands refused. Enter then leaves the focus here.
    std::function<bool()> isRefused = [] { return false; };

signals:
    /// On Enter, on leaving the input, and after a pause in typing.
    /// The texts of one visit to the input share a `run`.
    void entered(const QString& text, int run);
    void stepped(int direction);

protected:
    StepEnabled stepEnabled() const override;
    void paintEvent(QPaintEvent* event) override;

private:
    /// After a pause the text is handed over but left as typed, until something else changes the value.
    enum class State { Showing, Typing, HandedOver, Answered };

    QTimer pause_;
    State state_ = State::Showing;
    QString value_;
    int run_ = 0;
};

} // namespace qbqo
