#include "controls.h"

#include "accessibility.h"
#include "core/support/errors.h"
#include "formula_image.h"
#include "theme.h"
#include "ui/model/strings.h"
#include "ui/scene/speech.h"

#include <QAccessible>
#include <QEvent>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>
#include <QToolTip>

#include <cassert>

namespace qbqo {
namespace {

void collectControls(const QLayout* layout, QWidgetList& controls);

void collectControls(QWidget* widget, QWidgetList& controls) {
    if (const auto* area = qobject_cast<QScrollArea*>(widget)) {
        collectControls(area->widget(), controls);
    } else if (const auto* tabs = qobject_cast<QTabWidget*>(widget)) {
        controls << tabs->tabBar();
        if (tabs->cornerWidget() != nullptr)
            collectControls(tabs->cornerWidget(), controls);
        collectControls(tabs->currentWidget(), controls);
    } else if (widget->layout() != nullptr) {
        collectControls(widget->layout(), controls);
    } else {
        controls << widget;
    }
}

void collectControls(const QLayout* layout, QWidgetList& controls) {
    for (int index = 0; index < layout->count(); ++index) {
        if (QLayoutItem* item = layout->itemAt(index); item->widget() != nullptr)
            collectControls(item->widget(), controls);
        else if (item->layout() != nullptr)
            collectControls(item->layout(), controls);
    }
}

// A 40-digit element must wrap, not widen the sidebar. A polynomial breaks only between its terms.
Text withBreaks(Text text) {
    static const QRegularExpression longWord(R"(([^\s+]{20})(?=[^\s+]{4}))");
    static const QRegularExpression shortEquation(R"(^ = (?=\d{1,6}\b))");
    const QChar mayBreak(0x200B);
    for (Run& run : text.runs)
        run.text.replace(longWord, QString("\\1") + mayBreak)
            .replace('+', QString("+") + mayBreak)
            .replace(shortEquation, QChar::Nbsp + QString("=") + QChar::Nbsp);
    return text;
}

class NumberBox : public QSpinBox {
protected:
    QValidator::State validate(QString& text, int& position) const override {
        QString copy = text;
        const bool isAcceptable = QSpinBox::validate(copy, position) == QValidator::Acceptable;
        return isAcceptable ? QValidator::Acceptable : QValidator::Intermediate;
    }

    void fixup(QString& text) const override {
        try {
            text = QString::number(
                parseWholeNumber(text.toStdString(), minimum(), maximum(), accessibleName().toStdString()));
        } catch (const InputError& error) {
            text = QString::number(nearestTo(text));
            objectTo(*lineEdit(), QString(error.what()) + qbqo::tr(" It is now %1.").arg(text));
        }
    }

private:
    int nearestTo(const QString& text) const {
        bool isNumber = false;
        const double typed = text.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(typed))
            return value();
        return qRound(std::clamp<double>(typed, minimum(), maximum()));
    }
};

} // namespace

bool moveFocusByLayout(QWidget& window, bool forward) {
    QWidgetList controls;
    collectControls(&window, controls);
    if (!forward)
        std::ranges::reverse(controls);
    const qsizetype present = controls.indexOf(window.focusWidget());
    for (qsizetype step = 1; step <= controls.size(); ++step) {
        QWidget* control = controls[(present + step) % controls.size()];
        if (control->isVisible() && control->isEnabled() && (control->focusPolicy() & Qt::TabFocus) != 0) {
            window.setAttribute(Qt::WA_KeyboardFocusChange);
            control->setFocus(forward ? Qt::TabFocusReason : Qt::BacktabFocusReason);
            return true;
        }
    }
    return false;
}

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        if (widget != nullptr)
            row->addWidget(widget);
        else
            row->addStretch();
    }
    return row;
}

void fillWithRow(QWidget& parent, std::initializer_list<QWidget*> widgets) {
    parent.setLayout(rowOf(widgets));
    parent.layout()->setContentsMargins(0, 0, 0, 0);
}

QVBoxLayout* tightColumn(QWidget* parent) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    return column;
}

QLabel* labelFor(QWidget* control, const QString& markup) {
    auto* label = new QLabel(math(markup).html());
    label->setBuddy(control);
    return label;
}

void objectTo(QWidget& input, const QString& message) {
    const auto show = [&input, message] {
        QToolTip::showText(input.mapToGlobal(input.rect().bottomLeft()), plain("✗ " + message).html(), &input);
    };
    QMetaObject::invokeMethod(&input, show, Qt::QueuedConnection); // The key or the change of focus would hide it.
    announce(input, message);
}

void limitLength(QLineEdit& input, int mostCharacters) {
    input.setMaxLength(mostCharacters);
    QObject::connect(&input, &QLineEdit::inputRejected, &input,
                     [&input] { objectTo(input, tr("This field holds up to %1 characters.").arg(input.maxLength())); });
}

QSpinBox* spinBox(const QString& name, int least, int most) {
    auto* control = named(new NumberBox, name);
    control->setRange(least, most);
    control->setKeyboardTracking(false);
    control->setCorrectionMode(QSpinBox::CorrectToNearestValue);
    return control;
}

QComboBox* comboBox(const QString& name, const QStringList& choices) {
    auto* control = named(new QComboBox, name);
    control->addItems(choices);
    control->setMaxVisibleItems(16);
    control->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return control;
}

QCheckBox* checkBox(const QString& title) {
    return named(new QCheckBox(title), title);
}

QPushButton* pushButton(const QString& title) {
    auto* button = named(new QPushButton(title), QString(title).remove('&').remove("…"));
    button->setAutoDefault(false);
    return button;
}

QPushButton* cancelButton(QDialog& dialog) {
    QPushButton* button = pushButton(tr("Cancel"));
    QObject::connect(button, &QPushButton::clicked, &dialog, &QDialog::reject);
    return button;
}

Remark* hintLabel() {
    auto* hint = new Remark;
    hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return hint;
}

Remark* proseLabel(Remark::Tone tone) {
    auto* prose = new Remark(tone);
    prose->setAlignment(Qt::AlignCenter);
    prose->matchDrawings();
    return prose;
}

bool stepChoice(QComboBox& control, int direction) {
    const int next = control.currentIndex() + direction;
    if (next < 0 || next >= control.count() || !control.isEnabled())
        return false;
    control.setCurrentIndex(next);
    return true;
}

void resizeWithinScreen(QWidget& window, QSize wanted) {
    const QSize frame(8, 48);
    const QRect screen = window.screen()->availableGeometry();
    window.resize(wanted.boundedTo(screen.size() - frame));
    if (!window.testAttribute(Qt::WA_Moved) && !window.isVisible()) // The desktop will place it.
        return;
    const QSize room = screen.size() - frame - window.size();
    const QPoint corner(std::min(window.x(), screen.left() + std::max(0, room.width())),
                        std::min(window.y(), screen.top() + std::max(0, room.height())));
    if (corner != window.pos())
        window.move(corner);
}

void showQuietly(QSpinBox& control, int least, int most, int value) {
    assert(least <= most);
    const QSignalBlocker quiet(control);
    if (control.minimum() != least || control.maximum() != most)
        control.setRange(least, most);
    if (control.value() != value)
        control.setValue(value);
}

Remark::Remark(Tone tone) : tone_(tone) {
    setWordWrap(true);
    setTextFormat(Qt::RichText);
    hide();
}

void Remark::say(const Text& text, const QString& linksHtml) {
    const bool isNew = std::exchange(words_, text.flat()) != text.flat();
    if (isNew)
        spoken_ = spoken(text);
    text_ = withBreaks(text);
    linksHtml_ = linksHtml.isEmpty() ? "" : " " + linksHtml;
    if (linksHtml.isEmpty())
        setTextInteractionFlags(Qt::TextSelectableByMouse);
    else
        setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    restyle();
    if (parentWidget() != nullptr)
        setVisible(!text.isEmpty());
    if (isNew && QAccessible::isActive()) {
        QAccessibleEvent event(this, QAccessible::NameChanged);
        QAccessible::updateAccessibility(&event);
    }
    if (isNew && (announces_ || tone_ == Tone::Bad) && isVisible())
        announce(*this, spoken_);
}

void Remark::setTone(Tone tone) {
    tone_ = tone;
    restyle();
}

bool Remark::event(QEvent* event) {
    const bool handled = QLabel::event(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        restyle();
    if (matchesDrawings_ && event->type() == QEvent::Resize && emOf(*this) != drawingEm(*this)) {
        QFont larger = font();
        larger.setPixelSize(drawingEm(*this));
        setFont(larger);
    }
    return handled;
}

void Remark::restyle() {
    const Ink ink = currentInk();
    const std::array colours{ink.text, ink.faint, ink.good, ink.alarm};
    const QColor& colour = colours[static_cast<int>(tone_)];
    QString html = text_.html([&](const Run& formula) { return imageHtmlOf(formula, colour, *this); });
    html = QString("<span style='color:%1'>%2</span>").arg(colour.name(), html.replace('\n', "<br>") + linksHtml_);
    // Qt raises a superscript a pixel past the top of its line, where a label cuts it off, so that a T reads as an I.
    if (html.contains("<sup>")) {
        const int leastLineHeight = fontMetrics().height() + 1;
        html = QString("<div style='line-height:%1px'>%2</div>").arg(QString::number(leastLineHeight), html);
    }
    setText(html);
}

QString linkHtml(const QString& target, const QString& title) {
    return QString("<a href='%1'>%2</a>").arg(target, title.toHtmlEscaped().replace(' ', "&nbsp;"));
}

} // namespace qbqo
