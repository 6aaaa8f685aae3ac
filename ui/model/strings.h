#pragma once

// Between the core's strings and Qt's.

#include "core/support/errors.h"
#include "core/support/text.h"

#include <QCoreApplication>
#include <QString>

#include <string_view>

namespace qbqo {

inline QString qs(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

inline std::string_view viewOf(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// For code outside a QObject.
inline QString tr(const char* text) {
    return QCoreApplication::translate("qbqo", text);
}

/// In quotation marks, and cut short where it is long, for a message.
inline QString quotedText(const QString& text) {
    return qs(inQuotes(text.toStdString()));
}

/// Throws an InputError. `option` names the input at fault, where there is a single one.
[[noreturn]] inline void refuseInput(const QString& message, const QString& option = {}) {
    throw InputError(message.toStdString(), option.toStdString());
}

} // namespace qbqo
