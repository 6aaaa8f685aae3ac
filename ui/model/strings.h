#pragma once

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

} // namespace qbqo
