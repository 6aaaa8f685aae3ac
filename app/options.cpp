#include "options.h"

#include "comparison_options.h"
#include "core/qbqo.h"
#include "terminal.h"
#include "ui/compare/variations.h"
#include "ui/document/look_options.h"
#include "ui/model/spellings.h"
#include "ui/views/view.h"
#include <QFileInfo>

namespace qbqo {
namespace {

QCommandLineOption commandOption(const QString& name) {
    const RecipeOption& option = *findRecipeOption(name);
    return {option.name, option.help, option.valueName};
}

Settings typedSettings(const QCommandLineParser& arguments) {
    Settings settings;
    for (const RecipeOption& option : recipeOptionTable()) {
        if (!given(arguments, option.name))
            continue;
        if (option.valueName.isEmpty())
            settings[option.name] << "yes";
        else if (option.is(RecipeOption::Repeated))
            settings[option.name] = arguments.values(option.name);
        else
            settings[option.name] << arguments.value(option.name);
    }
    return settings;
}

void warnOfCommas(const Settings& settings) {
    for (const QString name : {"n", "seed"}) {
        if (const QString text = settings.value(name).join(""); text.contains(','))
            warn(tr("A comma in --%1 %2 only groups the digits of one number. For several values, give --vary %1=%2.")
                     .arg(name, text));
    }
}

// A stored place belongs to the stored view and matrix.
void forgetStalePlace(const QCommandLineParser& arguments, const Contents& stored, Contents& contents) {
    const bool changesView =
        given(arguments, "view") && viewNamed(arguments.value("view")).id != stored.look.place.view;
    if (changesView || given(arguments, "rounds"))
        contents.look.place.after.reset();
    if (contents.recipe.blueprint.n != stored.recipe.blueprint.n)
        contents.look.place = placeForAnotherSize(contents.look.place);
}

QString typedText(const QCommandLineParser& arguments, const LookOption& option) {
    if (option.valueName.isEmpty())
        return "yes";
    if (option.isRepeated)
        return arguments.values(option.name).replaceInStrings("\n", " ").join('\n');
    return arguments.value(option.name);
}

void checkAppliesToView(const LookOption& option, const Look& look) {
    if (usesOption(viewKind(look.place.view), option.name))
        return;
    QStringList views;
    for (const ViewKind& kind : viewTable()) {
        if (usesOption(kind, option.name))
            views << kind.name;
    }
    refuseInput(tr("--%1 does not apply to the view %2. It is for: %3.")
                    .arg(option.name, optionText(look, "view"), views.join(", ")));
}

void editLook(const QCommandLineParser& arguments, Look& look) {
    if (given(arguments, "preset"))
        look = presetNamed(arguments.value("preset")).appliedTo(look);
    if (given(arguments, "loupe") && given(arguments, "no-loupe"))
        refuseInput(tr("Give only one of --loupe and --no-loupe."));
    if (given(arguments, "no-loupe"))
        setOption(look, "loupe", "none");
    for (const LookOption& option : lookOptionTable()) {
        if (!given(arguments, option.name))
            continue;
        const Look before = look;
        option.set(look, typedText(arguments, option));
        const bool isAxis = option.name.startsWith("x-") || option.name.startsWith("y-");
        const bool variesView = given(arguments, "vary") && arguments.values("vary").join(' ').contains("view=");
        const bool isMeantForThisView = look.place != before.place || (isAxis && given(arguments, "view"));
        const bool wasAlwaysAccepted = option.since == 1; // By the first release, and so for ever.
        if (isMeantForThisView && !wasAlwaysAccepted && !variesView)
            checkAppliesToView(option, look);
    }
    for (const PartInfo& part : partInfos())
        look.parts.*part.shown = look.parts.*part.shown && !given(arguments, "no-" + part.name);
    if (given(arguments, "notes") && given(arguments, "no-notes"))
        refuseInput(tr("Give only one of --notes and --no-notes."));
    look.parts.notes = look.parts.notes || given(arguments, "notes");
    look.bare = look.bare || given(arguments, "bare");
}

} // namespace

bool given(const QCommandLineParser& arguments, const QString& name) {
    return arguments.optionNames().contains(name);
}

QList<QCommandLineOption> fieldOptions() {
    QList<QCommandLineOption> options;
    for (const QString& name : namesWithTrait(RecipeOption::ChoosesField))
        options << commandOption(name);
    return options;
}

QList<QCommandLineOption> recipeOptions() {
    QList<QCommandLineOption> options;
    for (const RecipeOption& option : recipeOptionTable())
        options << commandOption(option.name);
    return options;
}

QList<QCommandLineOption> lookOptions() {
    QStringList presets;
    for (const Preset& preset : presetTable())
        presets << preset.name;
    QList<QCommandLineOption> options;
    for (const LookOption& option : lookOptionTable())
        options.append({option.name, option.help, option.valueName});
    options.append({"preset", tr("%1. Other options override it.").arg(presets.join(", ")), "NAME"});
    options.append({"bare", tr("The cells alone, edge to edge.")});
    options.append({"no-loupe", tr("Leave out the loupe.")});
    for (const PartInfo& part : partInfos())
        options.append({"no-" + part.name, tr("Leave out the %1.").arg(part.title.toLower())});
    options.append({"notes", tr("Keep the notes that a publisher's preset leaves out.")});
    return options + comparisonOptions();
}

QCommandLineOption lookOption(const QString& name) {
    const QList<QCommandLineOption> options = lookOptions();
    return *std::ranges::find(options, QStringList{name}, &QCommandLineOption::names);
}

QCommandLineOption pickOption() {
    return commandOption("pick");
}

QCommandLineOption jsonOption() {
    return {"json", tr("Write JSON.")};
}

QCommandLineOption secondsOption() {
    return {"seconds", tr("How long to search (10)."), "S", "10"};
}

QCommandLineOption outputOption() {
    return {{"o", "output"}, tr("The file to write. May be repeated."), "FILE"};
}

RecipeEdits fieldEditsOf(const QCommandLineParser& arguments) {
    return editsOf(typedSettings(arguments));
}

Contents contentsOf(const QCommandLineParser& arguments, Use use, const std::optional<Contents>& stored,
                    bool* isBareMatrix) {
    TypedRecipe typed{typedSettings(arguments)};
    warnOfCommas(typed.settings);
    if (given(arguments, "vary"))
        std::ranges::transform(arguments.values("vary"), std::back_inserter(typed.variations), parseVariation);
    std::optional<Contents> document = stored;
    if (typed.settings.contains("from")) {
        document = typed.files.documentIn(typed.settings["from"].back());
        if (document) { // It is then the base, and no longer a file to read or to pick from.
            typed.settings.remove("from");
            if (!typed.settings.contains("permutations") && std::ranges::none_of(typed.variations, namesFiles))
                typed.settings.remove("pick");
        }
        if (isBareMatrix != nullptr)
            *isBareMatrix = !document;
    }
    typed.startsFromDocument = document.has_value();

    const Contents before = document.value_or(Contents());
    Look checked = before.look;
    editLook(arguments, checked); // A slip here is refused before the recipe's slow parts.
    Contents contents = before;
    const bool needsNoBoxes = use == Use::Boxes && checked.place.view == View::Sweep;
    editRecipes(arguments, typed, needsNoBoxes ? Use::Document : use, contents);
    forgetStalePlace(arguments, before, contents);
    editLook(arguments, contents.look);
    editSwitches(arguments, contents);
    editLabels(arguments, use, contents);
    return contents;
}

double secondsOf(const QCommandLineParser& arguments) {
    constexpr int mostSeconds = 1'000'000;
    const double seconds = qs(withPlainPunctuation(arguments.value("seconds").toStdString())).toDouble();
    if (seconds > 0 && seconds <= mostSeconds)
        return seconds;
    refuseInput(tr("--seconds must be above 0 and at most %1, such as 10 or 0.5, not %2.")
                    .arg(mostSeconds)
                    .arg(quotedText(arguments.value("seconds"))));
}

int roundOf(const QCommandLineParser& arguments, const Recipe& recipe) {
    const int last = recipe.blueprint.rounds;
    if (!given(arguments, "after"))
        return last;
    return static_cast<int>(parseWholeNumber(arguments.value("after").toStdString(), 0, last, "after"));
}

void checkTypedRound(const QCommandLineParser& arguments, const Recipe& recipe) {
    std::ignore = roundOf(arguments, recipe);
}

void checkPdfPath(const QString& path) {
    const QString extension = QFileInfo(path).suffix().toLower();
    if (path.isEmpty() || (!extension.isEmpty() && extension != "pdf"))
        refuseInput(tr("This is written as PDF, so name a .pdf file, and not \"%1\".").arg(path));
}

QStringList outputsOf(const QCommandLineParser& arguments) {
    QStringList paths = arguments.values("o");
    if (paths.isEmpty() || paths.contains(QString()))
        refuseInput(tr("Name the file to write with -o FILE."));
    paths.removeDuplicates();
    return paths;
}

} // namespace qbqo
