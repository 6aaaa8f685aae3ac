#include "contents.h"

#include "core/qbqo.h"
#include "strings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace qbqo {
namespace {

[[noreturn]] void damaged(const QString& cause) {
    throw InputError(tr("The document is damaged: %1.").arg(cause).toStdString());
}

QJsonValue member(const QJsonObject& object, const QString& key, QJsonValue::Type type) {
    if (object[key].type() != type)
        damaged(tr("\"%1\" is missing or of the wrong kind").arg(key));
    return object[key];
}

bool flag(const QJsonObject& object, const QString& key, bool fallback) {
    return object.contains(key) ? member(object, key, QJsonValue::Bool).toBool() : fallback;
}

QString textOf(const QJsonObject& object, const QString& key) {
    if (object[key].isDouble())
        return QString::number(object[key].toDouble(), 'g', 15);
    return member(object, key, QJsonValue::String).toString();
}

QStringList linesOf(const QJsonObject& object, const QString& key) {
    QStringList lines;
    for (const auto& line : object.contains(key) ? member(object, key, QJsonValue::Array).toArray() : QJsonArray()) {
        if (!line.isString())
            damaged(tr("\"%1\" must be a list of strings").arg(key));
        lines << line.toString();
    }
    return lines;
}

QString jsonKey(QString option) {
    return option.replace('-', '_');
}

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

QJsonObject recipeJson(const Recipe& recipe) {
    const Blueprint& blueprint = recipe.blueprint;
    QJsonObject json{{"n", blueprint.n},
                     {"p", qint64{blueprint.p}},
                     {"poly", qs(polynomialText(recipe.field.modulus()))},
                     {"a", qs(integerText(recipe.a, blueprint.p))},
                     {"b", qs(integerText(recipe.b, blueprint.p))},
                     {"seed", qint64{blueprint.seed}},
                     {"any_size", blueprint.anySize}};
    if (blueprint.imported)
        json["matrix"] = matrixLines(*blueprint.imported);
    else
        json["rounds"] = blueprint.rounds;
    if (blueprint.rotation) {
        json["k"] = blueprint.rotation->k;
        json["rot"] = blueprint.rotation->rot;
    }
    QJsonArray rows;
    for (const FirstRow& row : blueprint.ownRows)
        rows << qs(joined(row, " "));
    QJsonArray flips;
    for (const Cell& cell : blueprint.flips)
        flips << qs(concat(cell.row, ',', cell.column));
    if (!rows.isEmpty())
        json["permutations"] = rows;
    if (!flips.isEmpty())
        json["flips"] = flips;
    return json;
}

Recipe recipeFrom(const QJsonObject& json) {
    const auto text = [&](const char* key) { return textOf(json, key).toStdString(); };
    RecipeEdits edits{
        .n = text("n"), .p = text("p"), .poly = text("poly"), .a = text("a"), .b = text("b"), .seed = text("seed")};
    edits.anySize = flag(json, "any_size", false);
    if (json.contains("matrix"))
        edits.imported = matrixFrom(linesOf(json, "matrix"));
    else
        edits.rounds = text("rounds");
    if (json.contains("k") || json.contains("rot")) {
        edits.k = text("k");
        edits.rot = text("rot");
    }
    edits.ownRows.emplace();
    for (const QString& line : linesOf(json, "permutations"))
        edits.ownRows->push_back(parseIndices(line, "permutations"));
    edits.flips.emplace();
    for (const QString& line : linesOf(json, "flips"))
        edits.flips->push_back(parseCell(line));
    Notes notes;
    return edited({}, edits, notes);
}

QJsonObject lookJson(const Look& look) {
    QJsonObject json{{"bare", look.bare}};
    for (const QString& option : Look::textOptions()) {
        if (const QString text = look.get(option); !text.isEmpty())
            json[jsonKey(option)] = text;
    }
    for (const PartInfo& part : partInfos())
        json[part.name] = look.parts.*part.shown;
    return json;
}

Look lookFrom(const QJsonObject& json) {
    Look look;
    for (const QString& option : Look::textOptions()) {
        if (json.contains(jsonKey(option)))
            look.set(option, textOf(json, jsonKey(option)));
    }
    for (const PartInfo& part : partInfos())
        look.parts.*part.shown = flag(json, part.name, true);
    look.bare = flag(json, "bare", false);
    return look;
}

} // namespace

QByteArray documentBytes(const Contents& contents) {
    return QJsonDocument(QJsonObject{{"format", "qbqo"},
                                     {"version", formatVersion},
                                     {"recipe", recipeJson(contents.recipe)},
                                     {"look", lookJson(contents.look)}})
        .toJson();
}

Contents parseDocument(const QByteArray& bytes) {
    const QByteArray text = QByteArray::fromStdString(decodeText(viewOf(bytes)));
    QJsonParseError error;
    const QJsonObject json = QJsonDocument::fromJson(text, &error).object();
    if (error.error != QJsonParseError::NoError)
        damaged(tr("%1 on line %2").arg(error.errorString()).arg(text.left(error.offset).count('\n') + 1));
    if (json["format"] != "qbqo")
        throw InputError(tr(R"(This is not a qbqo document: it lacks "format": "qbqo".)").toStdString());
    const double version = member(json, "version", QJsonValue::Double).toDouble();
    if (version > formatVersion)
        throw InputError(tr("The document is from a newer qbqo: it has format version %1, and this one reads up to %2. "
                            "Update qbqo to open it.")
                             .arg(version)
                             .arg(formatVersion)
                             .toStdString());
    if (version != formatVersion)
        damaged(tr("there is no format version %1").arg(version));
    return {recipeFrom(member(json, "recipe", QJsonValue::Object).toObject()),
            lookFrom(json.contains("look") ? member(json, "look", QJsonValue::Object).toObject() : QJsonObject())};
}

std::vector<int> parseIndices(const QString& text, const std::string& option) {
    std::string plain = withPlainPunctuation(text.toStdString());
    std::ranges::replace_if(
        plain, [](char c) { return contains(",;[]()", std::string_view(&c, 1)); }, ' ');
    std::istringstream words(plain);
    std::vector<int> indices;
    for (std::string word; words >> word && std::ssize(indices) <= maxSize;)
        indices.push_back(static_cast<int>(parseWholeNumber(word, 0, maxSize - 1, option)));
    return indices;
}

Cell parseCell(const QString& text) {
    const std::vector<int> indices = parseIndices(text, "flip");
    if (indices.size() != 2)
        throw InputError(tr("A flipped cell is a row and a column, such as 3,5.").toStdString(), "flip");
    return {indices[0], indices[1]};
}

} // namespace qbqo
