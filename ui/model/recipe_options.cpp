#include "recipe_options.h"

#include "core/qbqo.h"
#include "spellings.h"
#include "strings.h"

namespace qbqo {
namespace {

using Stored = RecipeOption::Stored;
using enum RecipeOption::Trait;

constexpr unsigned offered = Variable | InVaryMenu;

/// For an option that the core reads from its text.
auto handsOver(std::optional<std::string> RecipeEdits::*member) {
    return [member](RecipeEdits& edits, const QStringList& texts) { edits.*member = texts.back().toStdString(); };
}

/// For a switch that only sets a member of the blueprint.
auto switches(bool Blueprint::*member, const QString& name) {
    return [=](RecipeEdits& edits, const QStringList& texts) {
        const bool isOn = parseYesOrNo(texts.back(), name);
        edits.setters.emplace_back([=](Recipe& recipe) { recipe.blueprint.*member = isOn; });
    };
}

auto alwaysOver(const QString& values) {
    return [values](const Recipe&) { return values; };
}

QStringList textIf(bool isHeld, const QString& text) {
    return isHeld ? QStringList{text} : QStringList();
}

QStringList numberIf(bool isHeld, qint64 number) {
    return textIf(isHeld, QString::number(number));
}

/// Six values where there are so many, and at least two.
QString rangeUpTo(qint64 last, qint64 least) {
    constexpr int usualCount = 6;
    return QString("%1..%2").arg(std::max(least, last - usualCount + 1)).arg(std::max(last, least + 1));
}

bool hasPapersRows(const Recipe& recipe) {
    return recipe.blueprint.ownRows == paperPermutations();
}

QString remarkOnPadding(const Recipe& recipe) {
    return recipe.blueprint.isPadded() ? tr("padded extension") : QString();
}

std::vector<RecipeOption> sizeOptions() {
    return {{.name = "n",
             .title = tr("Size n"),
             .valueName = "N",
             .help = tr("The size, 4 to 65536 (16)."),
             .traits = offered | LeadsLive,
             .key = "n",
             .stored = Stored::Number,
             .apply = handsOver(&RecipeEdits::n),
             .get = [](const Recipe& recipe) { return numberIf(true, recipe.blueprint.n); },
             .isIdleIn = [](const Recipe& recipe) { return !recipe.blueprint.usesSeed(); },
             .usualValues = alwaysOver("16,32,64,128")},
            {.name = "any-size",
             .title = tr("Padding"),
             .help = tr("Use the padded construction where n has no triplet."),
             .traits = Variable,
             .key = "any_size",
             .stored = Stored::Flag,
             .apply = switches(&Blueprint::anySize, "any-size"),
             .get = [](const Recipe& recipe) { return QStringList{recipe.blueprint.anySize ? "yes" : "no"}; },
             .isIdleIn = [](const Recipe& recipe) { return !recipe.blueprint.isPadded(); },
             .remark = remarkOnPadding,
             .usualValues = alwaysOver("no,yes")}};
}

std::vector<RecipeOption> fieldChoices() {
    return {{.name = "poly",
             .title = tr("Field polynomial"),
             .valueName = "TEXT",
             .help = tr("The field's irreducible polynomial (x^4+x^3+1)."),
             .traits = offered | LeadsLive | ChoosesField,
             .key = "poly",
             .stored = Stored::Text,
             .apply = handsOver(&RecipeEdits::poly),
             .get = [](const Recipe& recipe) { return QStringList{qs(polynomialText(recipe.field.modulus()))}; },
             .usualValues = alwaysOver("x^4+x+1,x^4+x^3+1")},
            {.name = "m",
             .title = tr("Degree"),
             .valueName = "M",
             .help = tr("The field's degree, for its Conway or least irreducible polynomial."),
             .traits = offered | LeadsLive | ChoosesField,
             .apply = handsOver(&RecipeEdits::m),
             .usualValues = alwaysOver("4,8")},
            {.name = "p",
             .title = tr("Characteristic p"),
             .valueName = "P",
             .help = tr("The characteristic, a prime below 2^31 (2)."),
             .traits = offered | LeadsLive | ChoosesField,
             .key = "p",
             .stored = Stored::Number,
             .apply = handsOver(&RecipeEdits::p),
             .get = [](const Recipe& recipe) { return numberIf(true, recipe.blueprint.p); },
             .isIdleIn = [](const Recipe& recipe) { return recipe.blueprint.p == 2; },
             .usualValues = alwaysOver("2,3")}};
}

RecipeOption valueOption(const QString& name, const QString& help, std::optional<std::string> RecipeEdits::*typed,
                         Element Recipe::*value) {
    return {
        .name = name,
        .title = tr("Value %1").arg(name),
        .valueName = name.toUpper(),
        .help = help,
        .traits = offered | LeadsLive,
        .key = name,
        .stored = Stored::Text,
        .apply = handsOver(typed),
        .get = [=](const Recipe& recipe) { return QStringList{qs(integerText(recipe.*value, recipe.blueprint.p))}; },
        .usualValues = alwaysOver("1..3")};
}

std::vector<RecipeOption> valueOptions() {
    return {valueOption("a", tr("The value that stands for 0 (7)."), &RecipeEdits::a, &Recipe::a),
            valueOption("b", tr("The value that stands for 1 (13)."), &RecipeEdits::b, &Recipe::b)};
}

void applyUniform(RecipeEdits& edits, const QStringList& texts) {
    edits.uniform = parseYesOrNo(texts.back(), "uniform");
}

std::vector<RecipeOption> drawOptions() {
    const auto nextSeeds = [](const Recipe& recipe) {
        return rangeUpTo(std::min<qint64>(qint64{recipe.blueprint.seed} + 5, UINT32_MAX), 0);
    };
    return {
        {.name = "seed",
         .title = tr("Seed"),
         .valueName = "S",
         .help = tr("0 to 2^32 - 1 (1)."),
         .traits = offered | ChoosesPermutations,
         .key = "seed",
         .stored = Stored::Number,
         .apply = handsOver(&RecipeEdits::seed),
         .get = [](const Recipe& recipe) { return numberIf(true, recipe.blueprint.seed); },
         .isIdleIn = [](const Recipe& recipe) { return !recipe.blueprint.usesSeed(); },
         .usualValues = nextSeeds},
        {.name = "rounds",
         .title = tr("Rounds"),
         .valueName = "R",
         .help = tr("1 to 64, or auto for the rounds needed (6)."),
         .traits = offered | ShapesRounds,
         .key = "rounds",
         .stored = Stored::Number,
         .apply = handsOver(&RecipeEdits::rounds),
         .get =
             [](const Recipe& recipe) { return numberIf(recipe.blueprint.isMadeOfRounds(), recipe.blueprint.rounds); },
         .usualValues = [](const Recipe& recipe) { return rangeUpTo(recipe.blueprint.rounds, 1); }},
        {.name = "uniform",
         .title = tr("Uniform"),
         .help = tr("A uniform orthogonal matrix from the seed, in place of the rounds."),
         .traits = offered,
         .key = "uniform",
         .stored = Stored::Flag,
         .since = 2,
         .apply = applyUniform,
         .get = [](const Recipe& recipe) { return textIf(recipe.blueprint.comesFrom<UniformDraw>(), "yes"); },
         .usualValues = alwaysOver("no,yes"),
         .offText = "no"}};
}

void applyFirstRows(RecipeEdits& edits, const QStringList& texts) {
    edits.ownRows.emplace();
    for (const QString& row : texts)
        edits.ownRows->push_back(parseIndices(row, "first-row"));
}

QStringList firstRowTexts(const Recipe& recipe) {
    QStringList texts;
    for (const FirstRow& row : recipe.blueprint.ownRows)
        texts << qs(joined(row, ","));
    return texts;
}

QStringList knownNameOf(const Recipe& recipe) {
    const KnownMatrix* known = knownMatrixOf(recipe.blueprint);
    return known != nullptr ? QStringList{qs(known->name)} : QStringList();
}

std::vector<RecipeOption> givenRowOptions() {
    const auto applyKnown = [](RecipeEdits& edits, const QStringList& texts) {
        edits.ownRows = knownMatrixNamed(texts.back().toStdString()).firstRows;
    };
    return {{.name = "example",
             .title = tr("The paper's example"),
             .help = tr("The paper's 8 x 8 example."),
             .traits = ChoosesPermutations,
             .apply = [](RecipeEdits& edits, const QStringList&) { edits.ownRows = paperPermutations(); },
             .get = [](const Recipe& recipe) { return textIf(hasPapersRows(recipe), "yes"); }},
            {.name = "known",
             .title = tr("Published matrix"),
             .valueName = "NAME",
             .help = tr("A published matrix, with its rounds: aria, prince or golay."),
             .traits = offered | ChoosesPermutations,
             .apply = applyKnown,
             .get = knownNameOf,
             .usualValues = alwaysOver("aria,prince,golay")},
            {.name = "permutations",
             .title = tr("Permutations file"),
             .valueName = "FILE",
             .help = tr("First rows or cycles, in place of a seed."),
             .traits = Variable | LeadsLive | ChoosesPermutations | NamesFile,
             .readWith = {"read-as", "pick", "n"}},
            {.name = "read-as",
             .title = tr("Read as"),
             .valueName = "HOW",
             .help = tr("How to read that file: %1.").arg(rowReadingNames().join(", "))},
            {.name = "pick",
             .title = tr("Table"),
             .valueName = "WHICH",
             .help = tr("One of several tables in the file, by its name or number.")},
            {.name = "first-row",
             .title = tr("First row"),
             .valueName = "LIST",
             .help = tr("One round's first row, such as 2,0,3,1. May be repeated."),
             .traits = Variable | Repeated | ChoosesPermutations,
             .key = "permutations",
             .stored = Stored::Rows,
             .apply = applyFirstRows,
             .get = firstRowTexts,
             .isIdleIn = [](const Recipe& recipe) { return hasPapersRows(recipe) || !knownNameOf(recipe).isEmpty(); },
             .usualValues = alwaysOver("0 1 2 3 4 5 6 7,2 0 3 1 7 6 5 4")}};
}

RecipeOption rotationOption(RecipeOption option, std::optional<std::string> RecipeEdits::*typed, int Rotation::*part) {
    option.valueName = option.name.toUpper();
    option.traits = offered | LeadsLive | ShapesRounds;
    option.key = option.name;
    option.stored = Stored::Number;
    option.apply = handsOver(typed);
    option.get = [part](const Recipe& recipe) {
        const std::optional<Rotation>& rotation = recipe.blueprint.rotation;
        return numberIf(rotation.has_value(), rotation.value_or(Rotation()).*part);
    };
    return option;
}

void readFlips(RecipeEdits& edits, const QStringList& texts) {
    edits.flips.emplace();
    for (const QString& cell : texts) {
        if (cell != "none")
            edits.flips->push_back(parseCell(cell, "flip"));
    }
}

QStringList flipTexts(const Recipe& recipe) {
    QStringList texts;
    for (const Cell& cell : recipe.blueprint.flips)
        texts << textOf(cell);
    return texts;
}

QString remarkOnFlips(const Recipe& recipe) {
    const std::vector<Cell>& flips = recipe.blueprint.flips;
    if (flips.empty())
        return {};
    if (flips.size() == 1)
        return tr("cell (%1, %2) flipped").arg(flips[0].row).arg(flips[0].column);
    return tr("cells flipped: %1").arg(flips.size());
}

std::vector<RecipeOption> experimentOptions() {
    return {rotationOption({.name = "k",
                            .title = tr("Rectangle's rows k"),
                            .help = tr("The rectangle's rows, in place of the triplet's."),
                            .usualValues = alwaysOver("1..3")},
                           &RecipeEdits::k, &Rotation::k),
            rotationOption({.name = "rot",
                            .title = tr("Rotation rot"),
                            .help = tr("The rotation, in place of the triplet's."),
                            .usualValues = alwaysOver("1..4")},
                           &RecipeEdits::rot, &Rotation::rot),
            {.name = "flip",
             .title = tr("Flipped cell"),
             .valueName = "ROW,COLUMN",
             .help = tr("A cell of P to invert. May be repeated."),
             .traits = Variable | Repeated,
             .key = "flips",
             .stored = Stored::Cells,
             .apply = readFlips,
             .get = flipTexts,
             .remark = remarkOnFlips,
             .usualValues = alwaysOver("none,0 0"),
             .offText = "none"}};
}

RecipeOption fromOption() {
    return {.name = "from",
            .title = tr("File"),
            .valueName = "FILE",
            .help = tr("Start from a document, an exported figure, or any matrix that check reads."),
            .traits = Variable | LeadsLive | NamesFile,
            .readWith = {"p", "m", "poly", "pick"}};
}

} // namespace

const std::vector<RecipeOption>& recipeOptionTable() {
    static const std::vector<RecipeOption> table = [] {
        std::vector<RecipeOption> rows;
        for (const auto& group :
             {sizeOptions(), fieldChoices(), valueOptions(), drawOptions(), givenRowOptions(), experimentOptions()})
            std::ranges::copy(group, std::back_inserter(rows));
        rows.push_back(fromOption());
        return rows;
    }();
    return table;
}

const RecipeOption* findRecipeOption(const QString& name) {
    const auto found = std::ranges::find(recipeOptionTable(), name, &RecipeOption::name);
    return found == recipeOptionTable().end() ? nullptr : &*found;
}

bool hasTrait(const QString& name, RecipeOption::Trait trait) {
    const RecipeOption* option = findRecipeOption(name);
    return option != nullptr && option->is(trait);
}

QStringList namesWithTrait(RecipeOption::Trait trait) {
    QStringList names;
    for (const RecipeOption& option : recipeOptionTable()) {
        if (option.is(trait))
            names << option.name;
    }
    return names;
}

QStringList rowReadingNames() {
    QStringList names;
    for (const RowReadingInfo& info : rowReadings())
        names << qs(info.name);
    return names;
}

} // namespace qbqo
