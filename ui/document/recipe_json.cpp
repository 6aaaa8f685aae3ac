#include "recipe_json.h"

#include "core/qbqo.h"
#include "json_reading.h"
#include "ui/model/recipe_options.h"
#include "ui/model/strings.h"

#include <QJsonArray>

namespace qbqo {
namespace {

using stored::damaged;

QJsonArray matrixLines(const BitMatrix& bits) {
    QJsonArray lines;
    for (int row = 0; row < bits.size(); ++row) {
        QString line(bits.size(), '0');
        for (int column = 0; column < bits.size(); ++column)
            line[column] = bits.at(row, column) ? '1' : '0';
        lines << line;
    }
    return lines;
}

std::shared_ptr<const BitMatrix> matrixFrom(const QStringList& lines) {
    if (lines.isEmpty() || lines.size() > maxImportSize)
        damaged(tr("\"matrix\" must have 1 to %1 rows").arg(maxImportSize));
    const auto bits = std::make_shared<BitMatrix>(static_cast<int>(lines.size()));
    for (int row = 0; row < bits->size(); ++row) {
        const std::string line = lines[row].toStdString();
        if (std::ssize(line) != bits->size() || !consistsOf(line, "01"))
            damaged(tr("row %1 of \"matrix\" is not %2 zeros and ones").arg(row).arg(bits->size()));
        for (int column = 0; column < bits->size(); ++column) {
            if (line[column] == '1')
                bits->flip(row, column);
        }
    }
    return bits;
}

QJsonValue storedValue(RecipeOption::Stored kind, QStringList texts) {
    switch (kind) {
    case RecipeOption::Stored::Number: return texts.front().toLongLong();
    case RecipeOption::Stored::Flag: return texts.front() == "yes";
    case RecipeOption::Stored::Cells: return QJsonArray::fromStringList(texts);
    case RecipeOption::Stored::Rows: return QJsonArray::fromStringList(texts.replaceInStrings(",", " "));
    default: return texts.front();
    }
}

QStringList storedTexts(const QJsonObject& json, const RecipeOption& option) {
    if (option.is(RecipeOption::Repeated))
        return stored::lines(json, option.key);
    if (option.stored == RecipeOption::Stored::Flag)
        return {stored::flag(json, option.key, false) ? "yes" : "no"};
    return {stored::text(json, option.key)};
}

/// A key that went missing would otherwise give another matrix in silence.
QStringList requiredKeys(const QJsonObject& json) {
    QStringList keys{"n", "p", "poly", "a", "b"};
    if (!json.contains("matrix"))
        keys << "seed";
    if (!json.contains("matrix") && !stored::flag(json, "uniform", false))
        keys << "rounds";
    if (json.contains("k") || json.contains("rot"))
        keys << "k"
             << "rot";
    return keys;
}

} // namespace

QJsonObject recipeJson(const Recipe& recipe) {
    QJsonObject json;
    for (const RecipeOption& option : recipeOptionTable()) {
        if (option.key.isEmpty())
            continue;
        if (const QStringList texts = option.get(recipe); !texts.isEmpty())
            json[option.key] = storedValue(option.stored, texts);
    }
    if (recipe.blueprint.comesFrom<ImportedBits>())
        json["matrix"] = matrixLines(*recipe.blueprint.imported);
    return json;
}

int versionNeededBy(const Recipe& recipe) {
    int version = 1;
    for (const RecipeOption& option : recipeOptionTable()) {
        if (option.since > version && !option.get(recipe).isEmpty())
            version = option.since;
    }
    return version;
}

Recipe recipeFrom(const QJsonObject& json, const Field& known) {
    QStringList keys;
    for (const RecipeOption& option : recipeOptionTable())
        keys << option.key;
    keys.removeAll(QString());
    stored::refuseUnknownKeys(json, "recipe", keys << "matrix");

    const QStringList required = requiredKeys(json);
    RecipeEdits edits;
    for (const RecipeOption& option : recipeOptionTable()) {
        if (json.contains(option.key) || required.contains(option.key))
            option.apply(edits, storedTexts(json, option));
    }
    if (edits.p == concat(known.characteristic()) && edits.poly == polynomialText(known.modulus()))
        edits.field = known;
    if (json.contains("matrix")) {
        edits.imported = matrixFrom(stored::lines(json, "matrix"));
        edits.rounds.reset();
    }
    Notes notes;
    return edited({}, edits, notes);
}

} // namespace qbqo
