#include "comparison_options.h"

#include "terminal.h"
#include "ui/compare/origin.h"
#include "ui/model/spellings.h"
#include "ui/views/comparison/computed_members.h"

#include <QProcess>

namespace qbqo {
namespace {

Recipe keptRecipe(const QString& typed) {
    const QStringList words = typed.startsWith("--") ? QProcess::splitCommand(typed) : QStringList{"--from", typed};
    QCommandLineParser parser;
    parser.addOptions(recipeOptions());
    if (!parser.parse(QStringList{"qbqo"} + words) || !parser.positionalArguments().isEmpty())
        refuseInput(tr("--keep takes a file, or the options of a recipe, such as \"--n 64 --rounds 3\". %1")
                        .arg(parser.errorText())
                        .trimmed());
    return contentsOf(parser, Use::OneMatrix).recipe;
}

Recipe singleRecipe(const Recipe& base, const Settings& settings, RecipeFiles& files) {
    Notes notes;
    Recipe recipe = recipeOf(base, settings, files.reader(), notes, terminalProgress());
    printNotes(notes);
    return recipe;
}

/// The typed options alone may build nothing, since the varied ones are missing. Then it is the first member.
Recipe liveRecipe(const Contents& contents, TypedRecipe& typed, const Member& first) {
    Settings settings = typed.settings;
    for (qsizetype axis = 0; axis < first.values.size(); ++axis) {
        const QString& name = contents.comparison.variations[axis].name;
        if (!typed.startsFromDocument && hasTrait(name, RecipeOption::LeadsLive) && !settings.contains(name))
            settings[name] << first.values[axis];
    }
    try {
        return singleRecipe(contents.recipe, settings, typed.files);
    } catch (const InputError&) {
        return first.recipe;
    }
}

/// Reads every file that the members need, and refuses as soon as any is impossible.
std::vector<Member> checkedMembers(Contents& contents, TypedRecipe& typed, Use use) {
    const int most = use == Use::Boxes ? maxBoxes : maxRecipes;
    std::vector<Member> members =
        membersOf(contents.recipe, contents.comparison, most, terminalProgress(), typed.files.reader());
    requireUsable(members);
    contents.comparison.files = typed.files.readings();
    return members;
}

void varyAnew(TypedRecipe& typed, Use use, Contents& contents) {
    Comparison& comparison = contents.comparison;
    comparison.variations = typed.variations;
    comparison.origin = Origin{contents.recipe, typed.settings};
    if (typed.settings.contains("from") && comparison.varies("n")) // A range of n needs the file's characteristic.
        comparison.origin->base = std::get<Recipe>(typed.files.read(fileRequestOf("from", typed.settings)));
    const std::vector<Member> members = checkedMembers(contents, typed, use);
    contents.recipe = liveRecipe(contents, typed, members.front());
}

void editStoredVariations(TypedRecipe& typed, Use use, Contents& contents) {
    const Recipe before = contents.recipe;
    contents.recipe = singleRecipe(before, typed.settings, typed.files);
    contents.comparison = withHeldOptions(typed.settings, before, contents.comparison, contents.recipe);
    std::vector<FileReading> held = contents.comparison.files;
    std::erase_if(held, [&](const FileReading& reading) {
        return typed.settings.value(reading.request.option).contains(reading.request.file);
    });
    typed.files.takeOver(held);
    checkedMembers(contents, typed, use);
}

} // namespace

QCommandLineOption varyOption() {
    return {"vary",
            tr("Such as rounds=3..6 or n=16,64. May be repeated. The names: %1.").arg(variableNames().join(", ")),
            "NAME=VALUES"};
}

QCommandLineOption labelOption() {
    return {"label", tr("Your name for a compared matrix, or for a line of a sweep. Give it once for each."), "TEXT"};
}

QList<QCommandLineOption> comparisonOptions() {
    return {varyOption(),
            labelOption(),
            {"keep", tr("A second matrix to show first: a file, or options such as \"--n 64 --uniform\"."), "WHICH"},
            {"overlay", tr("Put the compared charts on one pair of axes.")},
            {"differences", tr("Mark the cells in which two compared matrices differ.")},
            {"alone", tr("Leave out the comparison that the file of --from holds.")}};
}

void editRecipes(const QCommandLineParser& arguments, TypedRecipe& typed, Use use, Contents& contents) {
    Comparison& comparison = contents.comparison;
    if (given(arguments, "vary") && given(arguments, "keep"))
        refuseInput(tr("Give only one of --vary and --keep."));
    if (given(arguments, "alone") || use == Use::OneMatrix)
        comparison = {};
    if (given(arguments, "vary") || given(arguments, "keep"))
        comparison = {.isOverlaid = comparison.isOverlaid, .marksDifferences = comparison.marksDifferences};

    const bool editsMembers = !comparison.variations.empty() && !typed.settings.isEmpty();
    if (given(arguments, "vary"))
        varyAnew(typed, use, contents);
    else if (editsMembers)
        editStoredVariations(typed, use, contents);
    else
        contents.recipe = singleRecipe(contents.recipe, typed.settings, typed.files);
    if ((given(arguments, "vary") || editsMembers) && use != Use::Table)
        comparison = simplified(contents.recipe, comparison, terminalProgress());
    if (given(arguments, "keep"))
        comparison.kept = keptRecipe(arguments.value("keep"));
}

void editLabels(const QCommandLineParser& arguments, Use use, Contents& contents) {
    if (!given(arguments, "label"))
        return;
    contents.comparison.labels = parseLabels(arguments.values("label"));
    const bool isSweep = use != Use::Table && contents.look.place.view == View::Sweep;
    if (const QString problem = whyLabelsDoNotFit(contents.recipe, contents.comparison, isSweep); !problem.isEmpty())
        refuseInput(tr("%1 Give --label once for each.").arg(problem));
}

void editSwitches(const QCommandLineParser& arguments, Contents& contents) {
    Comparison& comparison = contents.comparison;
    const ViewKind& view = viewKind(contents.look.place.view);
    for (const QString name : {"overlay", "differences", "label"}) {
        if (given(arguments, name) && comparison.isEmpty())
            refuseInput(tr("--%1 is for a comparison. Give --vary or --keep too.").arg(name));
    }
    if (given(arguments, "overlay") && !view.charts)
        refuseView(tr("--overlay puts charts on one pair of axes, and the view %1 has none.").arg(view.name));
    comparison.isOverlaid = comparison.isOverlaid || given(arguments, "overlay");
    if (!given(arguments, "differences"))
        return;
    const std::vector<Member> members = membersOf(contents.recipe, comparison, maxBoxes);
    if (!usesOption(view, "mark") || members.size() != 2)
        refuseView(tr("--differences needs two matrices, in a view of their cells."));
    if (members[0].recipe.blueprint.n != members[1].recipe.blueprint.n)
        warn(tr("The two matrices differ in size, so no cells are marked."));
    comparison.marksDifferences = true;
}

void checkTypedPlace(const QCommandLineParser& arguments, const Contents& contents) {
    if (!given(arguments, "vary") || contents.look.place.view == View::Sweep)
        return;
    const std::vector<Member> members = membersOf(contents.recipe, contents.comparison, maxBoxes, terminalProgress());
    if (const QString problem = whyNoneHasPlace(contents.comparison, members, contents.look); !problem.isEmpty())
        refuseInput(problem);
}

} // namespace qbqo
