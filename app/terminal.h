#pragma once

#include "core/support/progress.h"
#include "core/support/text.h"

#include <QJsonArray>
#include <QJsonObject>

namespace qbqo {

/// To standard output. Both throw WorkError when it is full or closed.
void print(const QString& text);
void print(const QJsonObject& json);

/// A line of a report, with its value in a column.
QString reportLine(const QString& name, const QString& value);

template <class Numbers>
QJsonArray jsonList(const Numbers& numbers) {
    QJsonArray list;
    std::ranges::copy(numbers, std::back_inserter(list));
    return list;
}

template <class Value>
QJsonValue jsonOrNull(const std::optional<Value>& value) {
    return value ? QJsonValue(*value) : QJsonValue();
}

/// The value where it applies, and otherwise null.
inline QJsonValue jsonIf(bool applies, const QJsonValue& value) {
    return applies ? value : QJsonValue();
}

/// A line on standard error.
void warn(const QString& text);
void printNotes(const Notes& notes);

/// Draws a bar on standard error, when that is a terminal and the work outlasts a moment.
Progress terminalProgress();
void clearProgress();

} // namespace qbqo
