#include "contents.h"

#include "core/qbqo.h"
#include "json_reading.h"
#include "look_options.h"
#include "spellings.h"
#include "ui/model/strings.h"
#include "ui/views/figure.h"
#include "ui/views/view.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace qbqo {
namespace {

using stored::damaged;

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
    if (blueprint.comesFrom<ImportedBits>())
        json["matrix"] = matrixLines(*blueprint.imported);
    else if (blueprint.comesFrom<UniformDraw>())
        json["uniform"] = true;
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
        flips << textOf(cell);
    if (!rows.isEmpty())
        json["permutations"] = rows;
    if (!flips.isEmpty())
        json["flips"] = flips;
    return json;
}

/// Checking a large field takes a while, so one that is `known` is not checked again.
Recipe recipeFrom(const QJsonObject& json, const Field& known = {}) {
    stored::refuseUnknownKeys(json, "recipe",
                              {"n", "p", "poly", "a", "b", "seed", "rounds", "any_size", "k", "rot", "permutations",
                               "flips", "matrix", "uniform"});
    const auto text = [&](const char* key) { return stored::text(json, key).toStdString(); };
    RecipeEdits edits{
        .n = text("n"), .p = text("p"), .poly = text("poly"), .a = text("a"), .b = text("b"), .seed = text("seed")};
    if (edits.p == concat(known.characteristic()) && edits.poly == polynomialText(known.modulus()))
        edits.field = known;
    edits.anySize = stored::flag(json, "any_size", false);
    edits.uniform = stored::flag(json, "uniform", false);
    if (json.contains("matrix"))
        edits.imported = matrixFrom(stored::lines(json, "matrix"));
    else if (json.contains("rounds") || !*edits.uniform)
        edits.rounds = text("rounds");
    if (json.contains("k") || json.contains("rot")) {
        edits.k = text("k");
        edits.rot = text("rot");
    }
    edits.ownRows.emplace();
    for (const QString& line : stored::lines(json, "permutations"))
        edits.ownRows->push_back(parseIndices(line, "permutations"));
    edits.flips.emplace();
    for (const QString& line : stored::lines(json, "flips"))
        edits.flips->push_back(parseCell(line, "flip"));
    Notes notes;
    return edited({}, edits, notes);
}

QJsonObject lookJson(const Look& look) {
    QJsonObject json{{"bare", look.bare}};
    for (const LookOption& option : lookOptionTable()) {
        const QString text = option.get(look);
        if (!text.isEmpty() && (option.since == 1 || !option.isDefaultIn(look)))
            json[jsonKey(option.name)] = text;
    }
    for (const PartInfo& part : partInfos())
        json[part.name] = look.parts.*part.shown;
    return json;
}

Look lookFrom(const QJsonObject& json) {
    Look look;
    QStringList keys{"bare"};
    for (const LookOption& option : lookOptionTable()) {
        keys << jsonKey(option.name);
        if (json.contains(keys.back()))
            option.set(look, stored::text(json, keys.back()));
    }
    for (const PartInfo& part : partInfos()) {
        keys << part.name;
        look.parts.*part.shown = stored::flag(json, part.name, true);
    }
    look.bare = stored::flag(json, "bare", false);
    stored::refuseUnknownKeys(json, "look", keys);
    return look;
}

QJsonObject placeJson(const Place& place) {
    const Look look = Look().showing(place);
    QJsonObject json;
    for (const LookOption& option : placeOptionTable()) {
        if (option.name == "view" || !option.isDefaultIn(look))
            json[jsonKey(option.name)] = option.get(look);
    }
    return json;
}

Place placeFrom(const QJsonObject& json) {
    QStringList keys;
    for (const LookOption& option : placeOptionTable())
        keys << jsonKey(option.name);
    stored::refuseUnknownKeys(json, "place", keys);
    return lookFrom(json).place;
}

// A step leaves out a recipe that is the same as that of the step before.
QJsonArray lessonJson(const Lesson& lesson) {
    QJsonArray steps;
    const Recipe* before = nullptr;
    for (const LessonStep& step : lesson.steps) {
        QJsonObject json{{"place", placeJson(step.place)}};
        if (before == nullptr || *before != step.recipe)
            json["recipe"] = recipeJson(step.recipe);
        for (const StepText& text : stepTexts()) {
            if (!(step.*text.member).isEmpty())
                json[text.key] = step.*text.member;
        }
        steps << json;
        before = &step.recipe;
    }
    return steps;
}

LessonStep stepFrom(const QJsonValue& value, const Recipe& before) {
    if (!value.isObject())
        damaged(tr("a step must be an object"));
    const QJsonObject json = value.toObject();
    stored::refuseUnknownKeys(json, "step", {"title", "text", "question", "answer", "recipe", "place"});
    LessonStep step{.recipe = before, .place = placeFrom(stored::member(json, "place", QJsonValue::Object).toObject())};
    if (json.contains("recipe"))
        step.recipe = recipeFrom(stored::member(json, "recipe", QJsonValue::Object).toObject(), before.field);
    for (const StepText& text : stepTexts()) {
        if (json.contains(text.key))
            step.*text.member = parsePlainText(stored::member(json, text.key, QJsonValue::String).toString(), text.key,
                                               text.mostCharacters);
    }
    checkPlace(step.recipe, step.place);
    return step;
}

Lesson lessonFrom(const QJsonArray& steps, const Recipe& ofDocument) {
    if (steps.size() > maxLessonSteps)
        throw InputError(
            tr("The lesson has %1 steps, and the limit is %2.").arg(steps.size()).arg(maxLessonSteps).toStdString());
    Lesson lesson;
    for (const auto& step : steps) {
        try {
            lesson.steps.push_back(stepFrom(step, lesson.steps.empty() ? ofDocument : lesson.steps.back().recipe));
        } catch (const InputError& error) {
            throw InputError(
                tr("In step %1 of the lesson: %2").arg(lesson.steps.size() + 1).arg(error.what()).toStdString());
        }
    }
    return lesson;
}

int versionNeededBy(const Contents& contents) {
    if (contents.recipe.blueprint.comesFrom<UniformDraw>() || !contents.lesson.steps.empty())
        return 2;
    int version = viewKind(contents.look.place.view).since;
    for (const LookOption& option : lookOptionTable()) {
        if (!option.isDefaultIn(contents.look))
            version = std::max(version, option.since);
    }
    return version;
}

} // namespace

QByteArray documentBytes(const Contents& contents) {
    QJsonObject json{{"format", "qbqo"},
                     {"version", versionNeededBy(contents)},
                     {"recipe", recipeJson(contents.recipe)},
                     {"look", lookJson(contents.look)}};
    if (!contents.lesson.steps.empty())
        json["lesson"] = lessonJson(contents.lesson);
    QByteArray bytes = QJsonDocument(json).toJson();
    if (static_cast<std::size_t>(bytes.size()) > maxImportBytes)
        throw WorkError(tr("The document would be past the limit of %1 MiB, and could not be opened again. Delete some "
                           "steps that hold large matrices.")
                            .arg(maxImportBytes >> 20)
                            .toStdString());
    return bytes;
}

Contents parseDocument(const QByteArray& bytes) {
    const QByteArray text = QByteArray::fromStdString(decodeText(viewOf(bytes)));
    QJsonParseError error;
    const QJsonObject json = QJsonDocument::fromJson(text, &error).object();
    if (error.error != QJsonParseError::NoError)
        damaged(tr("%1 on line %2").arg(error.errorString()).arg(text.left(error.offset).count('\n') + 1));
    if (json["format"] != "qbqo")
        throw InputError(tr(R"(This is not a qbqo document: it lacks "format": "qbqo".)").toStdString());
    const double version = stored::member(json, "version", QJsonValue::Double).toDouble();
    if (version > formatVersion)
        throw InputError(tr("The document is from a newer qbqo: it has format version %1, and this one reads up to %2. "
                            "Update qbqo to open it.")
                             .arg(version)
                             .arg(formatVersion)
                             .toStdString());
    // Version 2 only adds keys and views, whose defaults are what version 1 meant. So one reader serves both.
    if (version != 1 && version != 2)
        damaged(tr("there is no format version %1").arg(version));
    stored::refuseUnknownKeys(json, "document", {"format", "version", "recipe", "look", "lesson"});
    Contents contents{recipeFrom(stored::member(json, "recipe", QJsonValue::Object).toObject())};
    if (json.contains("look"))
        contents.look = lookFrom(stored::member(json, "look", QJsonValue::Object).toObject());
    if (json.contains("lesson"))
        contents.lesson = lessonFrom(stored::member(json, "lesson", QJsonValue::Array).toArray(), contents.recipe);
    return contents;
}

} // namespace qbqo
