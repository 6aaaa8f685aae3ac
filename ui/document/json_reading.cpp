#include "json_reading.h"

#include "core/support/errors.h"
#include "core/support/text.h"
#include "ui/model/strings.h"

#include <QJsonArray>

namespace qbqo::stored {

void damaged(const QString& cause) {
    refuseInput(tr("The document is damaged: %1.").arg(cause));
}

QJsonValue member(const QJsonObject& object, const QString& key, QJsonValue::Type type) {
    if (object[key].type() != type)
        damaged(tr("\"%1\" is missing or of the wrong kind").arg(key));
    return object[key];
}

bool flag(const QJsonObject& object, const QString& key, bool fallback) {
    return object.contains(key) ? member(object, key, QJsonValue::Bool).toBool() : fallback;
}

QString text(const QJsonObject& object, const QString& key) {
    if (object[key].isDouble())
        return QString::number(object[key].toDouble(), 'g', 15);
    return member(object, key, QJsonValue::String).toString();
}

QStringList lines(const QJsonObject& object, const QString& key) {
    if (!object.contains(key))
        return {};
    QStringList found;
    for (const auto& line : member(object, key, QJsonValue::Array).toArray()) {
        if (!line.isString())
            damaged(tr("\"%1\" must be a list of strings").arg(key));
        found << line.toString();
    }
    return found;
}

void refuseUnknownKeys(const QJsonObject& object, const QString& name, const QStringList& known) {
    for (const QString& key : object.keys()) {
        if (!known.contains(key))
            refuseInput(tr("The %1 has an unknown key, %2. Correct or remove it. The keys are: %3.")
                            .arg(name, quotedText(key), known.join(", ")));
    }
}

} // namespace qbqo::stored
