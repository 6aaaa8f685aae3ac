// Small controls and layouts that the whole window shares.
#pragma once

#include "ui/scene/text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

#include <algorithm>

namespace qbqo {

/// Gives a control the name that screen readers speak.
template <class Widget>
Widget* named(Widget* widget, const QString& name) {
    widget->setAccessibleName(name);
    return widget;
}

/// Widgets in a row. A null one is a stretch.
QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);

/// Lays a widget out as such a row, from edge to edge.
void fillWithRow(QWidget& parent, std::initializer_list<QWidget*> widgets);

/// Stacks the children of a widget from edge to edge, with no gaps.
QVBoxLayout* tightColumn(QWidget* parent);

/// A label in math() markup that leads to its control.
QLabel* labelFor(QWidget* control, const QString& markup);

/// Shows why what was typed was not taken as it stood, and has a screen reader say it.
void objectTo(QWidget& input, const QString& message);

/// A text input says so when it is full.
void limitLength(QLineEdit& input, int mostCharacters);

/// It takes every key, and objects to a text that is no number in its range.
QSpinBox* spinBox(const QString& name, int least, int most);
QComboBox* comboBox(const QString& name, const QStringList& choices);
QCheckBox* checkBox(const QString& title);
QPushButton* pushButton(const QString& title);
QPushButton* cancelButton(QDialog& dialog);

/// For a combo box that lists `choices`: the index of one of them, or −1.
template <class Choices, class Value, class Projection = std::identity>
int choiceIndex(const Choices& choices, const Value& value, Projection projection = {}) {
    const auto index = std::ranges::find(choices, value, projection) - choices.begin();
    return index < std::ssize(choices) ? static_cast<int>(index) : -1;
}

/// To the next choice, or the one before. False when there is none.
bool stepChoice(QComboBox& control, int direction);

/// The size wanted, or as much of it as the screen has. A window that would stick out is moved back.
void resizeWithinScreen(QWidget& window, QSize wanted);

/// Sets the range and value with no signal, as when following the document.
void showQuietly(QSpinBox& control, int least, int most, int value);

/// For focusNextPrevChild: Tab visits the controls as they are laid out, whatever order they were made in.
bool moveFocusByLayout(QWidget& window, bool forward);

/// A wrapping label that hides when it has nothing to say, and keeps its tone in any theme.
class Remark : public QLabel {
    Q_OBJECT

public:
    enum class Tone { Plain, Faint, Good, Bad };

    explicit Remark(Tone tone = Tone::Faint);

    void say(const Text& text, const QString& linksHtml = {});
    void sayProblem(const QString& message) { say(plain("✗ " + message)); }
    void setTone(Tone tone);

    /// Grows with the window, as the drawings beside it do.
    void matchDrawings() { matchesDrawings_ = true; }

    /// A screen reader then says each new text. It always does for one of the bad tone.
    void announceChanges() { announces_ = true; }
    const QString& spokenWords() const { return spoken_; }

    /// The words without their styling.
    const QString& words() const { return words_; }

protected:
    bool event(QEvent* event) override;

private:
    void restyle();

    Tone tone_;
    Text text_;
    QString linksHtml_;
    QString words_;
    QString spoken_;
    bool announces_ = false;
    bool matchesDrawings_ = false;
};

/// A remark that fills the rest of a row, and wraps when the window is narrow.
Remark* hintLabel();

/// A centred remark above or below a drawing, in the same type size.
Remark* proseLabel(Remark::Tone tone);

QString linkHtml(const QString& target, const QString& title);

} // namespace qbqo
