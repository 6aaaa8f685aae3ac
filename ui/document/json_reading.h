#pragma once

// Checked access to a document's JSON. Each throws an InputError that names the key.

#include <QJsonObject>

namespace qbqo::stored {

[[noreturn]] void damaged(const QString& cause);

QJsonValue member(const QJsonObject& object, const QString& key, QJsonValue::Type type);
bool flag(const QJsonObject& object, const QString& key, bool fallback);

/// A string, or a number as it would be typed.
QString text(const QJsonObject& object, const QString& key);

/// A list of strings; empty when the key is missing.
QStringList lines(const QJsonObject& object, const QString& key);

/// A misspelt key would otherwise change the matrix or the figure in silence.
void refuseUnknownKeys(const QJsonObject& object, const QString& name, const QStringList& known);

} // namespace qbqo::stored
