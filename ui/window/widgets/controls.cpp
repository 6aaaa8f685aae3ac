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

namespace qbqo {
namespace {

void collectControls(const QLayout* layout, QWidgetList& controls);

void collectControls(QWidget* widget, QWidgetList& controls) {
    if (const auto* area = qobject_cast<QScrollArea*>(widget)) {
        collectControls(area->widget(), controls);
    } else if (const auto* tabs = qobject_cast<QTabWidget*>(widget)) {
        controls << tabs->tabBar();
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

class NumberBox : public QSpinBox {
protected:
    QValidator::State validate(QString& text, int& position) const override {
        QString copy = text;
        return QSpinBox::validate(copy, position) == QValidator::Acceptable ? QValidator::Acceptable
                                                                            : QValidator::Intermediate;
    }

    void fixup(QString& text) const override {
        try {
            text = QString::number(
                parseWholeNumber(text.toStdString(), minimum(), maximum(), accessibleName().toStdString()));
        } catch (const InputError& error) {
            bool isNumber = false;
            const double typed = text.toDouble(&isNumber);
            text = QString::number(
                isNumber && std::isfinite(typed) ? qRound(std::clamp<double>(typed, minimum(), maximum())) : value());
            objectTo(*lineEdit(), QString(error.what()) + qbqo::tr(" It is now %1.").arg(text));
        }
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

void objectTo(QWidget& field, const QString& message) {
    const auto show = [&field, message] {
        QToolTip::showText(field.mapToGlobal(field.rect().bottomLeft()), plain("✗ " + message).html(), &field);
    };
    QMetaObject::invokeMethod(&field, show, Qt::QueuedConnection); // The key or the change of focus would hide it.
    announce(field, message);
}

void limitLength(QLineEdit& field, int mostCharacters) {
    field.setMaxLength(mostCharacters);
    QObject::connect(&field, &QLineEdit::inputRejected, &field,
                     [&field] { objectTo(field, tr("This field holds up to %1 characters.").arg(field.maxLength())); });
}

QSpinBox* spinBox(const QString& name, int least, int most) {
    auto* box = named(new NumberBox, name);
    box->setRange(least, most);
    box->setKeyboardTracking(false);
    box->setCorrectionMode(QSpinBox::CorrectToNearestValue);
    return box;
}

QComboBox* comboBox(const QString& name, const QStringList& choices) {
    auto* box = named(new QComboBox, name);
    box->addItems(choices);
    box->setMaxVisibleItems(16);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return box;
}

QPushButton* pushButton(const QString& title) {
    auto* button = named(new QPushButton(title), QString(title).remove('&').remove("…"));
    button->setAutoDefault(false);
    return button;
}

Remark* hintLabel() {
    auto* hint = new Remark;
    hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return hint;
}

bool stepChoice(QComboBox& box, int direction) {
    const int next = box.currentIndex() + direction;
    if (next < 0 || next >= box.count() || !box.isEnabled())
        return false;
    box.setCurrentIndex(next);
    return true;
}

void resizeWithinScreen(QWidget& window, QSize wanted) {
    const QSize frame(8, 48);
    window.resize(wanted.boundedTo(window.screen()->availableSize() - frame));
}

void showQuietly(QSpinBox& box, int least, int most, int value) {
    const QSignalBlocker quiet(box);
    if (box.minimum() != least || box.maximum() != most)
        box.setRange(least, most);
    if (box.value() != value)
        box.setValue(value);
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
    Text breakable = text;
    // A 40-digit element must wrap, not widen its panel. A polynomial breaks only between its terms.
    static const QRegularExpression longWord(R"(([^\s+]{20})(?=[^\s+]{4}))");
    static const QRegularExpression shortEquation(R"(^ = (?=\d{1,6}\b))");
    const QChar mayBreak(0x200B);
    for (Run& run : breakable.runs)
        run.text.replace(longWord, QString("\\1") + mayBreak)
            .replace('+', QString("+") + mayBreak)
            .replace(shortEquation, QChar::Nbsp + QString("=") + QChar::Nbsp);
    text_ = breakable;
    linksHtml_ = linksHtml.isEmpty() ? "" : " " + linksHtml;
    setTextInteractionFlags(linksHtml.isEmpty() ? Qt::TextSelectableByMouse
                                                : Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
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
    if (event->type() == QEvent::PaletteChange || (event->type() == QEvent::FontChange && !text_.isPlain()))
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
    setText(QString("<span style='color:%1'>%2</span>").arg(colour.name(), html.replace('\n', "<br>") + linksHtml_));
}

QString linkHtml(const QString& target, const QString& title) {
    return QString("<a href='%1'>%2</a>").arg(target, title.toHtmlEscaped().replace(' ', "&nbsp;"));
}

} // namespace qbqo
