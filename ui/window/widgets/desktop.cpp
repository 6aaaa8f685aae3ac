#include "desktop.h"

#include "ui/system/system.h"

#include <QGuiApplication>
#include <QPalette>
#include <QSettings>
#include <QStyleHints>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusVariant>
#endif

namespace qbqo {

#ifdef QT_DBUS_LIB

namespace {

constexpr auto portalService = "org.freedesktop.portal.Desktop";
constexpr auto portalPath = "/org/freedesktop/portal/desktop";
constexpr auto portalSettings = "org.freedesktop.portal.Settings";
constexpr auto schemeGroup = "org.freedesktop.appearance";
constexpr auto schemeKey = "color-scheme";

// With no address, the D-Bus library would try to start a bus of its own.
bool hasSessionBus() {
    return !qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS");
}

} // namespace

// The slots take whole messages, since Qt finds no slot for a QDBusVariant until something has used that type.
void DesktopScheme::takeAnswer(const QDBusMessage& answer) {
    enum Scheme { NoPreference, Dark, Light };
    QVariant inner = answer.arguments().value(answer.arguments().size() - 1);
    while (inner.metaType() == QMetaType::fromType<QDBusVariant>()) // Read wraps it twice, and a change once.
        inner = inner.value<QDBusVariant>().variant();
    if (inner.toInt() == NoPreference)
        prefersDark_.reset();
    else
        prefersDark_ = inner.toInt() == Dark;
    emit changed();
}

void DesktopScheme::takeChange(const QDBusMessage& change) {
    if (change.arguments().value(0) == schemeGroup && change.arguments().value(1) == schemeKey)
        takeAnswer(change);
}

#endif

bool isDarkPalette(const QPalette& palette) {
    constexpr int midGrey = 128;
    return palette.color(QPalette::Window).lightness() < midGrey;
}

DesktopScheme::DesktopScheme(QObject* parent)
    : QObject(parent), startedDark_(systemPrefersDark().value_or(isDarkPalette(QGuiApplication::palette()))) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, &DesktopScheme::changed);
#endif
#ifdef QT_DBUS_LIB
    if (!hasSessionBus())
        return;
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect(portalService, portalPath, portalSettings, "SettingChanged", this, SLOT(takeChange(QDBusMessage)));
    QDBusMessage question = QDBusMessage::createMethodCall(portalService, portalPath, portalSettings, "Read");
    bus.callWithCallback(question << schemeGroup << schemeKey, this, SLOT(takeAnswer(QDBusMessage)));
#endif
}

bool DesktopScheme::isDark() const {
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    if (const Qt::ColorScheme scheme = QGuiApplication::styleHints()->colorScheme(); scheme != Qt::ColorScheme::Unknown)
        return prefersDark_.value_or(scheme == Qt::ColorScheme::Dark);
#endif
    return prefersDark_.value_or(startedDark_);
}

void useDesktopFileDialogs() {
#ifdef QT_DBUS_LIB
    if (!hasSessionBus() || qEnvironmentVariableIsSet("QT_QPA_PLATFORMTHEME"))
        return;
    // Qt's portal plugin shows no dialog at all where there is no file chooser, so that is checked first.
    constexpr int patienceMs = 1000;
    QDBusMessage question =
        QDBusMessage::createMethodCall(portalService, portalPath, "org.freedesktop.DBus.Properties", "Get");
    question << "org.freedesktop.portal.FileChooser"
             << "version";
    const QDBusMessage answer =
        QDBusConnection::connectToBus(QDBusConnection::SessionBus, "probe").call(question, QDBus::Block, patienceMs);
    QDBusConnection::disconnectFromBus("probe");
    if (answer.type() == QDBusMessage::ReplyMessage)
        qputenv("QT_QPA_PLATFORMTHEME", "xdgdesktopportal");
#endif
}

} // namespace qbqo
