#pragma once

#include <QObject>
#include <QPalette>

#ifdef QT_DBUS_LIB
#include <QDBusMessage>
#endif

#include <optional>

namespace qbqo {

bool isDarkPalette(const QPalette& palette);

/// Whether the desktop prefers dark windows. Qt 6.4 cannot tell, so the desktop's settings portal is asked.
class DesktopScheme : public QObject {
    Q_OBJECT

public:
    explicit DesktopScheme(QObject* parent);

    bool isDark() const;

signals:
    void changed();

private slots:
#ifdef QT_DBUS_LIB
    void takeAnswer(const QDBusMessage& answer);
    void takeChange(const QDBusMessage& change);
#endif

private:
    bool startedDark_;
    std::optional<bool> prefersDark_;
};

/// Has Qt show the desktop's own file dialogs, where a portal offers them. Call it before the application is made.
void useDesktopFileDialogs();

} // namespace qbqo
