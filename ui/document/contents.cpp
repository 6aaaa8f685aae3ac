#include "contents.h"

#include "comparison_json.h"
#include "core/qbqo.h"
#include "json_reading.h"
#include "look_options.h"
#include "recipe_json.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"
#include "ui/views/figure.h"
#include "ui/views/view.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <cmath>

namespace qbqo {
namespace {

using stored::damaged;

QString jsonKey(QString option) {
    return option.replace('-', '_');
}

QJsonObject lookJson(const Look& look) {
    QJsonObject json{{"bare", look.bare}};
    for (const LookOption& option : lookOptionTable()) {
        const QString text = option.get(look);
        if (!text.isEmpty() && (option.since == 1 || !option.isDefaultIn(look)))
            json[jsonKey(option.name)] = text;
    }
    for (const PartInfo& part : partInfos()) {
        if (part.since == 1 || !(look.parts.*part.shown))
            json[part.name] = look.parts.*part.shown;
    }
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
        if (!step.comparison.isEmpty())
            json["comparison"] = comparisonJson(step.comparison);
        if (step.withholds)
            json["withhold"] = true;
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
    stored::refuseUnknownKeys(json, "step",
                              {"title", "text", "question", "answer", "recipe", "place", "comparison", "withhold"});
    LessonStep step{.recipe = before, .place = placeFrom(stored::member(json, "place", QJsonValue::Object).toObject())};
    if (json.contains("recipe"))
        step.recipe = recipeFrom(stored::member(json, "recipe", QJsonValue::Object).toObject(), before.field);
    for (const StepText& text : stepTexts()) {
        if (json.contains(text.key))
            step.*text.member = parsePlainText(stored::member(json, text.key, QJsonValue::String).toString(), text.key,
                                               text.mostCharacters);
    }
    if (json.contains("withhold"))
        step.withholds = stored::member(json, "withhold", QJsonValue::Bool).toBool();
    step.comparison = comparisonIn(json, step.recipe);
    if (step.comparison.isEmpty()) // Each member of a comparison moves the place into its own matrix.
        checkPlace(step.recipe, step.place);
    return step;
}

Lesson lessonFrom(const QJsonArray& steps, const Recipe& ofDocument) {
    if (steps.size() > maxLessonSteps)
        refuseInput(tr("The lesson has %1 steps, and the limit is %2.").arg(steps.size()).arg(maxLessonSteps));
    Lesson lesson;
    for (const auto& step : steps) {
        try {
            lesson.steps.push_back(stepFrom(step, lesson.steps.empty() ? ofDocument : lesson.steps.back().recipe));
        } catch (const InputError& error) {
            refuseInput(tr("In step %1 of the lesson: %2").arg(lesson.steps.size() + 1).arg(error.what()));
        }
    }
    return lesson;
}

int versionNeededBy(const Recipe& recipe, const Look& look, const Comparison& comparison) {
    int version = std::max(viewKind(look.place.view).since, versionNeededBy(recipe));
    if (!comparison.isEmpty())
        version = std::max(version, versionNeededBy(comparison));
    if (look.place.measures.size() > 1 || (look.place.view == View::Sweep && look.place.ensemble))
        version = 4;
    for (const LookOption& option : lookOptionTable()) {
        if (!option.isDefaultIn(look))
            version = std::max(version, option.since);
    }
    for (const PartInfo& part : partInfos()) {
        if (!(look.parts.*part.shown))
            version = std::max(version, part.since);
    }
    return version;
}

int versionNeededBy(const Contents& contents) {
    int version = versionNeededBy(contents.recipe, contents.look, contents.comparison);
    for (const LessonStep& step : contents.lesson.steps)
        version = std::max({version, 2, versionNeededBy(step.recipe, Look().showing(step.place), step.comparison)});
    if (std::ranges::any_of(contents.lesson.steps, &LessonStep::withholds))
        version = std::max(version, 4);
    return version;
}

// Before version 4 a sweep ignored the ensemble, which it now takes the mean of.
void migrateToVersionFour(Contents& contents) {
    const auto migrate = [](Place& place) {
        if (place.view == View::Sweep)
            place.ensemble.reset();
    };
    migrate(contents.look.place);
    for (LessonStep& step : contents.lesson.steps)
        migrate(step.place);
}

} // namespace

QByteArray documentBytes(const Contents& contents) {
    QJsonObject json{{"format", "qbqo"},
                     {"version", versionNeededBy(contents)},
                     {"recipe", recipeJson(contents.recipe)},
                     {"look", lookJson(contents.look)}};
    if (!contents.lesson.steps.empty())
        json["lesson"] = lessonJson(contents.lesson);
    if (!contents.comparison.isEmpty())
        json["comparison"] = comparisonJson(contents.comparison);
    QByteArray bytes = QJsonDocument(json).toJson();
    if (static_cast<std::size_t>(bytes.size()) > maxImportBytes)
        throw WorkError(tr("The document would be past the limit of %1 MiB, and could not be opened again. Delete some "
                           "steps, or compare fewer files, that hold large matrices.")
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
        refuseInput(tr(R"(This is not a qbqo document: it lacks "format": "qbqo".)"));
    const double version = stored::member(json, "version", QJsonValue::Double).toDouble();
    if (version > formatVersion)
        refuseInput(tr("The document is from a newer qbqo: it has format version %1, and this one reads up to %2. "
                       "Update qbqo to open it.")
                        .arg(version)
                        .arg(formatVersion));
    // A version adds keys and views, whose defaults are what the earlier ones meant. So one reader serves all.
    if (version < 1 || version != std::floor(version))
        damaged(tr("there is no format version %1").arg(version));
    stored::refuseUnknownKeys(json, "document", {"format", "version", "recipe", "look", "lesson", "comparison"});
    Contents contents{recipeFrom(stored::member(json, "recipe", QJsonValue::Object).toObject())};
    if (json.contains("look"))
        contents.look = lookFrom(stored::member(json, "look", QJsonValue::Object).toObject());
    if (json.contains("lesson"))
        contents.lesson = lessonFrom(stored::member(json, "lesson", QJsonValue::Array).toArray(), contents.recipe);
    contents.comparison = comparisonIn(json, contents.recipe);
    if (version < 4)
        migrateToVersionFour(contents);
    return contents;
}

} // namespace qbqo
