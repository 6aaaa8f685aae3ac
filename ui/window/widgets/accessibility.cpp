// How the program's own widgets appear to screen readers.
#include "accessibility.h"

#include "accessible_canvas.h"
#include "chart_widget.h"
#include "controls.h"
#include "text_input.h"
#include "ui/system/job_runner.h"
#include "ui/system/system.h"

#include <QCoreApplication>
#include <QLineEdit>
#include <QTimer>

#include <cassert>

namespace qbqo {
namespace {

constexpr auto announcerName = "announcer";

/// Its words are its name. What it is for, which never changes, is its description.
class AccessibleRemark : public QAccessibleWidget {
public:
    explicit AccessibleRemark(Remark* remark) : QAccessibleWidget(remark, QAccessible::StaticText) {}

    QString text(QAccessible::Text kind) const override {
        if (kind == QAccessible::Name)
            return static_cast<Remark*>(widget())->spokenWords();
        return kind == QAccessible::Description ? widget()->accessibleName() : QString();
    }
};

/// Qt takes a TextInput for a spin box, and reports the value 0. It is a text input.
class AccessibleTextInput : public QAccessibleWidget {
public:
    explicit AccessibleTextInput(TextInput* input) : QAccessibleWidget(input, QAccessible::EditableText) {}

    int childCount() const override { return 0; }
    QString text(QAccessible::Text kind) const override {
        if (kind == QAccessible::Description)
            return widget()->toolTip();
        return kind == QAccessible::Value ? line()->text(kind) : QAccessibleWidget::text(kind);
    }
    QAccessible::State state() const override {
        QAccessible::State state = QAccessibleWidget::state();
        state.editable = true;
        return state;
    }
    void* interface_cast(QAccessible::InterfaceType type) override {
        const bool isOfText = type == QAccessible::TextInterface || type == QAccessible::EditableTextInterface;
        return isOfText ? line()->interface_cast(type) : QAccessibleWidget::interface_cast(type);
    }

private:
    QAccessibleInterface* line() const {
        return QAccessible::queryAccessibleInterface(widget()->findChild<QLineEdit*>());
    }
};

QAccessibleInterface* interfaceFor(const QString&, QObject* object) {
    if (object != nullptr && object->objectName() == announcerName)
        return new QAccessibleWidget(static_cast<QWidget*>(object), QAccessible::Notification);
    if (auto* remark = qobject_cast<Remark*>(object))
        return new AccessibleRemark(remark);
    if (auto* input = qobject_cast<TextInput*>(object))
        return new AccessibleTextInput(input);
    if (auto* canvas = qobject_cast<Canvas*>(object))
        return new AccessibleCanvas(canvas);
    if (auto* chart = qobject_cast<ChartWidget*>(object))
        return new QAccessibleWidget(chart, QAccessible::Chart);
    return nullptr;
}

// Before any widget, since Qt keeps the first interface that it makes for each.
void installAccessibility() {
    QAccessible::installFactory(interfaceFor);
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(installAccessibility)

// On Linux a notification that appears is read out, whatever the version of Qt. Words that come together are said as
// one, since a second notification would cut the first short.
void announce(const QWidget& source, const QString& words) {
    constexpr int gatheringMilliseconds = 120;
    assert(isGuiThread());
    if (!QAccessible::isActive() || words.isEmpty())
        return;
    auto* announcer = source.window()->findChild<QLabel*>(announcerName, Qt::FindDirectChildrenOnly);
    if (announcer == nullptr) {
        announcer = new Remark; // Qt would make its own interface for a class of its own.
        announcer->setObjectName(announcerName);
        announcer->setParent(source.window());
        announcer->setGeometry(-1, -1, 1, 1);
    }
    if (announcer->isVisible() || announcer->accessibleName().isEmpty()) {
        announcer->hide();
        announcer->setAccessibleName({});
        QTimer::singleShot(gatheringMilliseconds, announcer, [announcer] {
            announcer->show();
            sayAloud(*announcer, announcer->accessibleName());
        });
    }
    announcer->setAccessibleName((announcer->accessibleName() + ' ' + words).trimmed());
}

} // namespace qbqo
