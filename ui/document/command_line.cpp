#include "command_line.h"

#include "look_options.h"
#include "shell.h"
#include "ui/model/strings.h"
#include "ui/views/comparison/computed_members.h"

namespace qbqo {
namespace {

[[noreturn]] void refuseCommandLine() {
    refuseInput(tr("This matrix does not fit on a command line. Save it as a document, and use --from."));
}

Settings settingsOnALine(const Recipe& recipe) {
    if (recipe.blueprint.comesFrom<ImportedBits>())
        refuseCommandLine();
    return settingsOf(recipe);
}

QStringList recipeWords(const Settings& settings) {
    QStringList words;
    for (const RecipeOption& option : recipeOptionTable()) {
        for (const QString& text : settings.value(option.name)) {
            words << "--" + option.name;
            if (!option.valueName.isEmpty())
                words << text;
        }
    }
    return words;
}

QStringList keptWords(const Recipe& kept, const Recipe& live) {
    return recipeWords(settingsOnALine(live)) << "--keep" << recipeWords(settingsOnALine(kept)).join(' ');
}

/// Those that no two members hold differently, and that do not stand against a varied one.
Settings agreedSettings(const Comparison& comparison, const std::vector<Settings>& ofMembers) {
    const bool variesPermutations = std::ranges::any_of(comparison.variations, [](const Variation& variation) {
        return hasTrait(variation.name, RecipeOption::ChoosesPermutations);
    });
    Settings agreed;
    for (const Settings& own : ofMembers)
        agreed.insert(own);
    for (const RecipeOption& option : recipeOptionTable()) {
        const auto disagrees = [&](const Settings& own) {
            return own.contains(option.name) && own[option.name] != agreed.value(option.name);
        };
        if (comparison.varies(option.name) || std::ranges::any_of(ofMembers, disagrees) ||
            (variesPermutations && option.is(RecipeOption::ChoosesPermutations)))
            agreed.remove(option.name);
    }
    return agreed;
}

bool buildsMembers(const Settings& settings, const Comparison& comparison, const std::vector<Settings>& wanted) {
    const Comparison typed{.variations = comparison.variations, .origin = Origin{Recipe(), settings}};
    const auto isSame = [](const Member& member, const Settings& own) {
        return member.isUsable() && settingsOf(member.recipe) == own;
    };
    try {
        return std::ranges::equal(membersOf({}, typed, maxRecipes), wanted, isSame);
    } catch (const InputError&) {
        return false;
    }
}

// A typed option binds every member, where the live recipe's gives way to a varied one. So each likely set is tried.
QStringList variedWords(const Recipe& live, const Comparison& comparison, const std::vector<Member>& members,
                        View view) {
    if (!comparison.files.empty())
        refuseCommandLine();
    std::vector<Settings> wanted;
    wanted.reserve(members.size());
    for (const Member& member : members)
        wanted.push_back(settingsOnALine(member.recipe));
    const Origin origin = originOf(live, comparison);
    for (Settings settings :
         {settingsOf(live), settingsOf(origin.base), agreedSettings(comparison, wanted), wanted.front()}) {
        settings.insert(origin.held);
        if (!buildsMembers(settings, comparison, wanted))
            continue;
        QStringList words = recipeWords(settings);
        for (const Variation& variation : comparison.variations)
            words << "--vary" << variation.name + '=' + variation.values;
        return words;
    }
    const bool isPlainPair = members.size() == 2 && !comparison.varies("after") && !comparison.varies("view");
    if (isPlainPair && view != View::Sweep)
        return keptWords(members[0].recipe, members[1].recipe);
    refuseInput(tr("No one set of options builds all of these matrices. Save them as a document, and use --from."));
}

QStringList comparedWords(const Contents& contents, const std::vector<Member>& members) {
    const Comparison& comparison = contents.comparison;
    const ViewKind& view = viewKind(contents.look.place.view);
    QStringList words;
    if (comparison.kept)
        words = keptWords(*comparison.kept, contents.recipe);
    else
        words = variedWords(contents.recipe, comparison, members, view.id);
    if (comparison.isOverlaid && view.charts)
        words << "--overlay";
    if (comparison.marksDifferences && usesOption(view, "mark") && members.size() == 2)
        words << "--differences";
    if (whyLabelsDoNotFit(contents.recipe, comparison, view.id == View::Sweep).isEmpty()) {
        for (const QString& label : comparison.labels)
            words << "--label" << label;
    }
    return words;
}

QStringList lookWords(const Look& look, bool variesView) {
    const ViewKind& view = viewKind(look.place.view);
    QStringList words;
    for (const LookOption& option : lookOptionTable()) {
        // A look keeps what other views need, and the command line refuses some of that.
        if (option.isDefaultIn(look) || (option.since > 1 && !variesView && !usesOption(view, option.name)))
            continue;
        const QString text = option.get(look);
        const QStringList values = option.isRepeated ? text.split('\n') : QStringList{text};
        for (const QString& value : values) {
            words << "--" + option.name;
            if (!option.valueName.isEmpty())
                words << value;
        }
    }
    for (const PartInfo& part : partInfos()) {
        if (!(look.parts.*part.shown))
            words << "--no-" + part.name;
    }
    if (look.bare && usesOption(view, "bare"))
        words << "--bare";
    return words;
}

/// The command line refuses a place that no member has, where the window moves it into each.
Look lookOfBoxes(const Contents& contents, const std::vector<Member>& members) {
    Look look = contents.look;
    look.bare = false;
    if (look.place.view == View::Sweep)
        return look;
    checkCount(std::ssize(members), maxBoxes);
    checkMembers(contents.comparison, members, look);
    if (!contents.comparison.kept && !whyNoneHasPlace(contents.comparison, members, look).isEmpty()) {
        const auto extent = [](const Member& member) {
            return std::pair{member.recipe.blueprint.n, member.recipe.blueprint.rounds};
        };
        look.place = lookOfMember(look, {std::ranges::max(members, {}, extent).recipe}).place;
    }
    return look;
}

} // namespace

QStringList figureOptionsFor(const Contents& contents) {
    if (contents.comparison.isEmpty())
        return recipeWords(settingsOnALine(contents.recipe)) + lookWords(contents.look, false);
    const std::vector<Member> members = membersOf(contents.recipe, contents.comparison, maxRecipes);
    requireUsable(members);
    const Look look = lookOfBoxes(contents, members);
    return comparedWords(contents, members) + lookWords(look, contents.comparison.varies("view"));
}

QString commandLineFor(const Contents& contents, Shell shell) {
    QString line = shellLine(shell, "qbqo",
                             QStringList{"figure"} << figureOptionsFor(contents) << "-o"
                                                   << "figure.pdf");
    if (line.size() > longestLineIn(shell))
        refuseCommandLine();
    return line;
}

} // namespace qbqo
