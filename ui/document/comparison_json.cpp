#include "comparison_json.h"

#include "json_reading.h"
#include "recipe_json.h"
#include "ui/compare/members.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"

#include <QJsonArray>

namespace qbqo {
namespace {

QJsonObject objectIn(const QJsonObject& owner, const QString& key) {
    return stored::member(owner, key, QJsonValue::Object).toObject();
}

QJsonObject settingsJson(const Settings& settings) {
    QJsonObject json;
    for (const auto& [name, texts] : settings.asKeyValueRange())
        json[name] = QJsonArray::fromStringList(texts);
    return json;
}

Settings settingsIn(const QJsonObject& owner) {
    const QJsonObject json = objectIn(owner, "options");
    QStringList names;
    for (const RecipeOption& option : recipeOptionTable())
        names << option.name;
    stored::refuseUnknownKeys(json, "list of options", names);
    Settings settings;
    for (const QString& name : json.keys()) {
        settings[name] = stored::lines(json, name);
        if (settings[name].isEmpty())
            stored::damaged(tr("the option \"%1\" has no value").arg(name));
    }
    return settings;
}

QJsonObject readingJson(const FileReading& reading) {
    const FileRequest& request = reading.request;
    QJsonObject json{{"name", request.option}, {"file", request.file}, {"options", settingsJson(request.with)}};
    if (const auto* recipe = std::get_if<Recipe>(&reading.content)) {
        json["recipe"] = recipeJson(*recipe);
        return json;
    }
    QJsonArray rows;
    for (const FirstRow& row : std::get<std::vector<FirstRow>>(reading.content))
        rows << qs(joined(row, " "));
    json["permutations"] = rows;
    return json;
}

FileReading readingFrom(const QJsonObject& json, const Field& known) {
    stored::refuseUnknownKeys(json, "file", {"name", "file", "options", "recipe", "permutations"});
    const FileRequest request{stored::text(json, "name"), stored::text(json, "file"), settingsIn(json)};
    if (!json.contains("permutations"))
        return {request, recipeFrom(objectIn(json, "recipe"), known)};
    return {request, *editsOf({{"first-row", stored::lines(json, "permutations")}}).ownRows};
}

/// Version 3 keeps a recipe for each file with the variation that names it.
QJsonArray recipesOfFiles(const Comparison& comparison, const Variation& variation) {
    QJsonArray recipes;
    for (const QString& file : valuesOf(variation)) {
        const FileReading* reading = readingFor(comparison.files, {variation.name, file});
        recipes << recipeJson(std::get<Recipe>(reading->content));
    }
    return recipes;
}

void addVariation(Comparison& comparison, const QJsonObject& json, bool holdsRecipes, const Field& known) {
    stored::refuseUnknownKeys(json, "variation", {"name", "values", "recipes"});
    const Variation& variation = comparison.variations.emplace_back(
        parseVariation(stored::text(json, "name") + '=' + stored::text(json, "values")));
    if (!namesFiles(variation) || !holdsRecipes)
        return;
    const QJsonArray recipes = stored::member(json, "recipes", QJsonValue::Array).toArray();
    const QStringList files = valuesOf(variation);
    if (recipes.size() != files.size())
        stored::damaged(tr(R"("recipes" must hold one recipe for each file in "values")"));
    for (qsizetype index = 0; index < files.size(); ++index) {
        if (const FileRequest request{variation.name, files[index]}; readingFor(comparison.files, request) == nullptr)
            comparison.files.push_back({request, recipeFrom(recipes[index].toObject(), known)});
    }
}

bool hasReadingOfEachFile(const Comparison& comparison) {
    for (const Variation& variation : comparison.variations) {
        if (!namesFiles(variation))
            continue;
        for (const QString& file : valuesOf(variation)) {
            if (readingFor(comparison.files, {variation.name, file}) == nullptr)
                return false;
        }
    }
    return true;
}

/// Whether version 3 can hold what its matrices are made from.
bool hasPlainSources(const Comparison& comparison) {
    const auto isPlainRecipe = [](const FileReading& reading) {
        return reading.request.with.isEmpty() && std::holds_alternative<Recipe>(reading.content);
    };
    const bool hasPlainFiles = std::ranges::all_of(comparison.files, isPlainRecipe) && hasReadingOfEachFile(comparison);
    return !comparison.origin && hasPlainFiles;
}

} // namespace

int versionNeededBy(const Comparison& comparison) {
    return hasPlainSources(comparison) && comparison.labels.isEmpty() ? 3 : 4;
}

QJsonObject comparisonJson(const Comparison& comparison) {
    QJsonObject json{{"overlay", comparison.isOverlaid}, {"differences", comparison.marksDifferences}};
    if (!comparison.labels.isEmpty())
        json["labels"] = QJsonArray::fromStringList(comparison.labels);
    if (comparison.kept) {
        json["kept"] = recipeJson(*comparison.kept);
        return json;
    }
    const bool fitsVersionThree = hasPlainSources(comparison);
    QJsonArray variations;
    for (const Variation& variation : comparison.variations) {
        QJsonObject one{{"name", variation.name}, {"values", variation.values}};
        if (fitsVersionThree && namesFiles(variation))
            one["recipes"] = recipesOfFiles(comparison, variation);
        variations << one;
    }
    json["vary"] = variations;
    if (const std::optional<Origin>& origin = comparison.origin)
        json["origin"] = QJsonObject{{"recipe", recipeJson(origin->base)}, {"options", settingsJson(origin->held)}};
    if (!fitsVersionThree) {
        QJsonArray files;
        std::ranges::transform(comparison.files, std::back_inserter(files), readingJson);
        json["files"] = files;
    }
    return json;
}

Comparison comparisonIn(const QJsonObject& owner, const Recipe& recipe) {
    if (!owner.contains("comparison"))
        return {};
    const QJsonObject json = objectIn(owner, "comparison");
    stored::refuseUnknownKeys(json, "comparison",
                              {"kept", "vary", "overlay", "differences", "origin", "files", "labels"});
    if (json.contains("kept") == json.contains("vary"))
        stored::damaged(tr(R"(a comparison must have either "kept" or "vary")"));
    Comparison comparison{.isOverlaid = stored::flag(json, "overlay", false),
                          .marksDifferences = stored::flag(json, "differences", false)};
    if (json.contains("labels"))
        comparison.labels = parseLabels(stored::lines(json, "labels"));
    if (json.contains("kept")) {
        stored::refuseUnknownKeys(json, "comparison with a kept matrix", {"kept", "overlay", "differences", "labels"});
        comparison.kept = recipeFrom(objectIn(json, "kept"), recipe.field);
        return comparison;
    }
    if (json.contains("origin")) {
        const QJsonObject origin = objectIn(json, "origin");
        stored::refuseUnknownKeys(origin, "origin", {"recipe", "options"});
        comparison.origin = Origin{recipeFrom(objectIn(origin, "recipe"), recipe.field), settingsIn(origin)};
    }
    if (json.contains("files")) {
        for (const auto& one : stored::member(json, "files", QJsonValue::Array).toArray())
            comparison.files.push_back(readingFrom(one.toObject(), recipe.field));
    }
    for (const auto& one : stored::member(json, "vary", QJsonValue::Array).toArray())
        addVariation(comparison, one.toObject(), !json.contains("files"), recipe.field);
    return comparison;
}

} // namespace qbqo
