#include "members.h"

#include "core/qbqo.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"

#include <ranges>

namespace qbqo {
namespace {

/// The characteristic whose sizes a range of n runs through.
Prime primeOfRanges(const Origin& origin, const Comparison& comparison) {
    QString typed = origin.held.value("p").join("");
    const auto varied = std::ranges::find(comparison.variations, "p", &Variation::name);
    if (typed.isEmpty() && varied != comparison.variations.end())
        typed = valuesOf(*varied).front();
    if (typed.isEmpty())
        return origin.base.blueprint.p;
    return static_cast<Prime>(parseWholeNumber(typed.toStdString(), 2, maxPrime, "p"));
}

/// As if each value had been typed after the held options.
Settings withValues(Settings settings, const Comparison& comparison, const QStringList& values) {
    for (qsizetype axis = 0; axis < values.size(); ++axis) {
        const RecipeOption* option = findRecipeOption(comparison.variations[axis].name);
        if (option == nullptr)
            continue;
        if (!option->is(RecipeOption::Repeated))
            settings.remove(option->name);
        settings[option->name] << values[axis];
    }
    if (comparison.varies("uniform") && parseYesOrNo(settings["uniform"].back(), "uniform")) {
        for (const QString& name : namesWithTrait(RecipeOption::ShapesRounds))
            settings.remove(name);
    }
    return settings;
}

/// A member goes by its file's name, so it must still be that file's matrix.
void checkFileRemains(const Member& member, const FileContent& content) {
    const auto* start = std::get_if<Recipe>(&content);
    if (start == nullptr)
        return;
    const Blueprint& before = start->blueprint;
    const Blueprint& after = member.recipe.blueprint;
    if (before.ownRows != after.ownRows || before.comesFrom<ImportedBits>() != after.comesFrom<ImportedBits>())
        refuseVariation(tr("Another option would put a new matrix in place of the one in %1. Leave out the size, seed, "
                           "uniform matrix or permutations that replace it.")
                            .arg(member.file));
}

void fillMember(Member& member, const Origin& origin, const Comparison& comparison, const FileReader& read,
                const Progress& progress) {
    const Settings settings = withValues(origin.held, comparison, member.values);
    Notes unheard;
    member.recipe = recipeOf(origin.base, settings, read, unheard, progress);
    for (qsizetype axis = 0; axis < member.values.size(); ++axis) {
        const Variation& variation = comparison.variations[axis];
        const QString& value = member.values[axis];
        if (namesFiles(variation)) {
            member.file = value;
            checkFileRemains(member, read(fileRequestOf(variation.name, settings)));
        } else if (variation.name == "after") {
            const int rounds = member.recipe.blueprint.rounds;
            member.after = static_cast<int>(parseWholeNumber(value.toStdString(), 0, rounds, "after"));
        } else if (variation.name == "view") {
            member.view = value;
        }
    }
}

QStringList valuesAt(qsizetype index, const std::vector<QStringList>& axes) {
    QStringList values;
    for (const QStringList& axis : std::views::reverse(axes)) {
        values.prepend(axis.at(index % axis.size()));
        index /= axis.size();
    }
    return values;
}

int combinationsOf(std::span<const QStringList> axes) {
    int count = 1;
    for (const QStringList& values : axes)
        count *= static_cast<int>(values.size());
    return count;
}

std::vector<Member> labelled(std::vector<Member> members, const QStringList& labels) {
    if (labels.size() != std::ssize(members))
        return members;
    for (qsizetype index = 0; index < labels.size(); ++index)
        members[index].label = labels[index];
    return members;
}

} // namespace

Origin originOf(const Recipe& live, const Comparison& comparison) {
    if (comparison.origin)
        return *comparison.origin;
    Origin origin{live};
    const bool startsElsewhere = std::ranges::any_of(comparison.variations, namesFiles);
    if (!live.blueprint.flips.empty() && !comparison.varies("flip") && !startsElsewhere)
        origin.held["flip"] = findRecipeOption("flip")->get(live);
    if (comparison.varies("p")) // For a range of n.
        origin.held["p"] = findRecipeOption("p")->get(live);
    return origin;
}

std::vector<QStringList> axesOf(const Recipe& live, const Comparison& comparison, int most) {
    const Prime p = comparison.varies("n") ? primeOfRanges(originOf(live, comparison), comparison) : 2;
    std::vector<QStringList> axes;
    qint64 count = 1;
    for (const Variation& variation : comparison.variations) {
        if (std::ranges::count(comparison.variations, variation.name, &Variation::name) > 1)
            refuseVariation(tr("%1 is varied twice. Give all of its values at once.").arg(variation.name));
        count *= axes.emplace_back(valuesOf(variation, p)).size();
        checkCount(count, most);
    }
    return axes;
}

int lineCountOf(const Recipe& live, const Comparison& comparison) {
    const std::vector<QStringList> axes = axesOf(live, comparison, maxRecipes);
    return axes.empty() ? 1 : combinationsOf(std::span(axes).subspan(1));
}

QString whyLabelsDoNotFit(const Recipe& live, const Comparison& comparison, bool isSweep) {
    const qsizetype given = comparison.labels.size();
    if (given == 0)
        return {};
    const int matrices = comparison.kept ? 2 : combinationsOf(axesOf(live, comparison, maxRecipes));
    const int lines = lineCountOf(live, comparison);
    if (isSweep && lines > 1 && given != lines)
        return tr("This sweep has %1 lines, so it needs %1 names, and not %2.").arg(lines).arg(given);
    const bool namesLines = isSweep && given == lines;
    if (given != matrices && !namesLines)
        return tr("There are %1 compared matrices, so they need %1 names, and not %2.").arg(matrices).arg(given);
    return {};
}

std::vector<Member> membersOf(const Recipe& live, const Comparison& comparison, int most, const Progress& progress,
                              const FileReader& read) {
    if (comparison.kept)
        return labelled({{*comparison.kept}, {live}}, comparison.labels);
    const FileReader readHeld = [&](const FileRequest& request) {
        const FileReading* reading = readingFor(comparison.files, request);
        if (reading == nullptr)
            refuseVariation(tr("The comparison does not hold the file %1.").arg(request.file));
        return reading->content;
    };
    const Origin origin = originOf(live, comparison);
    const std::vector<QStringList> axes = axesOf(live, comparison, most);
    const int count = combinationsOf(axes);
    std::vector<Member> members(count);
    for (int index = 0; index < count; ++index) {
        progress.report(1.0 * index / count);
        Member& member = members[index];
        member.values = valuesAt(index, axes);
        try {
            fillMember(member, origin, comparison, read ? read : readHeld, progress.step(index, count));
        } catch (const InputError& error) {
            member = {.values = member.values, .problem = describeValues(comparison, member) + ": " + error.what()};
        }
    }
    return labelled(std::move(members), comparison.labels);
}

const FileReading* readingFor(const std::vector<FileReading>& files, const FileRequest& request) {
    const FileReading* first = nullptr;
    for (const FileReading& reading : files) {
        if (reading.request == request)
            return &reading;
        if (first == nullptr && reading.request.option == request.option && reading.request.file == request.file)
            first = &reading;
    }
    return first;
}

void requireUsable(const std::vector<Member>& members) {
    for (const Member& member : members) {
        if (!member.isUsable())
            refuseVariation(member.problem);
    }
}

QString namedValues(const Comparison& comparison, const Member& member) {
    QStringList values;
    for (qsizetype axis = 0; axis < member.values.size(); ++axis)
        values << comparison.variations[axis].name + " = " + qs(shortened(member.values[axis].toStdString()));
    return values.join(", ");
}

QString describeValues(const Comparison& comparison, const Member& member) {
    return tr("With %1").arg(namedValues(comparison, member));
}

} // namespace qbqo
