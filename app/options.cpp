#include "options.h"

#include "core/qbqo.h"
#include "terminal.h"
#include "ui/document/files.h"
#include "ui/document/metadata.h"

namespace qbqo {
namespace {

// Commands take different options, and Qt warns when asked about one that it was not given.
bool given(const QCommandLineParser& arguments, const QString& name) {
    return arguments.optionNames().contains(name);
}

std::optional<std::string> valueOf(const QCommandLineParser& arguments, const QString& name) {
    return given(arguments, name) ? std::optional(arguments.value(name).toStdString()) : std::nullopt;
}

std::optional<std::vector<FirstRow>> ownRowsOf(const QCommandLineParser& arguments, Notes& notes) {
    QStringList sources;
    for (const QString name : {"seed", "example", "permutations", "first-row"}) {
        if (given(arguments, name))
            sources << "--" + name;
    }
    if (sources.size() > 1)
        throw InputError(
            tr("%1 each choose the permutations. Give only one of them.").arg(sources.join(tr(" and "))).toStdString());
    if (given(arguments, "example"))
        return paperPermutations();
    if (given(arguments, "permutations"))
        return readNamed(arguments.value("permutations"),
                         [&](const QByteArray& bytes) { return readFirstRows(viewOf(bytes), notes); });
    if (!given(arguments, "first-row"))
        return std::nullopt;
    std::vector<FirstRow> rows;
    for (const QString& row : arguments.values("first-row"))
        rows.push_back(parseIndices(row, "first-row"));
    return rows;
}

RecipeEdits editsOf(const QCommandLineParser& arguments, Notes& notes) {
    RecipeEdits edits = fieldEditsOf(arguments);
    for (const auto& [name, member] : {std::pair{"n", &RecipeEdits::n},
                                       {"a", &RecipeEdits::a},
                                       {"b", &RecipeEdits::b},
                                       {"seed", &RecipeEdits::seed},
                                       {"rounds", &RecipeEdits::rounds},
                                       {"k", &RecipeEdits::k},
                                       {"rot", &RecipeEdits::rot}})
        edits.*member = valueOf(arguments, name);
    if (given(arguments, "any-size"))
        edits.anySize = true;
    edits.ownRows = ownRowsOf(arguments, notes);
    if (given(arguments, "flip")) {
        edits.flips.emplace();
        for (const QString& cell : arguments.values("flip"))
            edits.flips->push_back(parseCell(cell));
    }
    return edits;
}

} // namespace

QList<QCommandLineOption> fieldOptions() {
    return {{"poly", tr("The field's irreducible polynomial (x^4+x^3+1)."), "TEXT"},
            {"m", tr("The field's degree, for its Conway or least irreducible polynomial."), "M"},
            {"p", tr("The characteristic, a prime below 2^31 (2)."), "P"}};
}

QList<QCommandLineOption> recipeOptions() {
    return QList<QCommandLineOption>{{"n", tr("The size, 4 to 65536 (16)."), "N"},
                                     {"any-size", tr("Use the padded construction where n has no triplet.")}} +
           fieldOptions() +
           QList<QCommandLineOption>{
               {"a", tr("The value that stands for 0 (7)."), "A"},
               {"b", tr("The value that stands for 1 (13)."), "B"},
               {"seed", tr("0 to 2^32 - 1 (1)."), "S"},
               {"rounds", tr("1 to 64, or auto for the rounds needed (6)."), "R"},
               {"example", tr("The paper's 8 x 8 example.")},
               {"permutations", tr("One first row a line, in place of a seed."), "FILE"},
               {"first-row", tr("One round's first row, such as 2,0,3,1. May be repeated."), "LIST"},
               {"k", tr("The rectangle's rows, in place of the triplet's."), "K"},
               {"rot", tr("The rotation, in place of the triplet's."), "ROT"},
               {"flip", tr("A cell of P to invert. May be repeated."), "ROW,COLUMN"},
               {"from", tr("Start from a document, or an exported PNG, SVG or PDF."), "FILE"}};
}

QList<QCommandLineOption> lookOptions() {
    QList<QCommandLineOption> options{
        {"view", tr("pair, forward, inverse, binary, round, rounds, slides, weights, convergence or needed (pair)."),
         "V"},
        {"after", tr("The state after this round (the last)."), "ROUND"},
        {"ensemble", tr("Pool the weights of this many seeds, up to 100000."), "SEEDS"},
        {"width", tr("Such as 88.9mm, 3.5in, 252pt or 1024px (182mm)."), "W"},
        {"dpi", tr("The resolution (600; 150 for GIF; 96 for a width in px)."), "DPI"},
        {"font-size", tr("In points (8 in one column, 9 across two)."), "PT"},
        {"palette", tr("paper, colorblind, gray, or four colours with commas (paper)."), "P"},
        {"notation", tr("integer, hex, binary, polynomial or power (integer)."), "N"},
        {"caption", tr("Plain text to set under the figure."), "TEXT"},
        {"bare", tr("The cells alone, edge to edge.")}};
    for (const PartInfo& part : partInfos())
        options.append({"no-" + part.name, tr("Leave out the %1.").arg(part.title.toLower())});
    return options;
}

QCommandLineOption lookOption(const QString& name) {
    const QList<QCommandLineOption> options = lookOptions();
    return *std::ranges::find(options, QStringList{name}, &QCommandLineOption::names);
}

QCommandLineOption jsonOption() {
    return {"json", tr("Write JSON.")};
}

QCommandLineOption outputOption() {
    return {{"o", "output"}, tr("The file to write."), "FILE"};
}

RecipeEdits fieldEditsOf(const QCommandLineParser& arguments) {
    return {.p = valueOf(arguments, "p"), .poly = valueOf(arguments, "poly"), .m = valueOf(arguments, "m")};
}

Contents contentsOf(const QCommandLineParser& arguments) {
    return contentsOf(arguments, {});
}

Contents contentsOf(const QCommandLineParser& arguments, Contents base) {
    if (given(arguments, "from"))
        base = readNamed(arguments.value("from"), readContents);
    Look& look = base.look;
    if (given(arguments, "view") || given(arguments, "rounds")) // A stored round belongs to the stored view and rounds.
        look.after.reset();
    for (const QString& option : Look::textOptions()) {
        if (given(arguments, option))
            look.set(option, arguments.value(option));
    }
    for (const PartInfo& part : partInfos())
        look.parts.*part.shown = look.parts.*part.shown && !given(arguments, "no-" + part.name);
    look.bare = look.bare || given(arguments, "bare");

    Notes notes;
    base.recipe = edited(base.recipe, editsOf(arguments, notes), notes, terminalProgress());
    printNotes(notes);
    return base;
}

int roundOf(const QCommandLineParser& arguments, const Recipe& recipe) {
    const int last = recipe.blueprint.rounds;
    return static_cast<int>(parseWholeNumber(valueOf(arguments, "after").value_or(concat(last)), 0, last, "after"));
}

QString outputOf(const QCommandLineParser& arguments) {
    if (arguments.value("o").isEmpty())
        throw InputError(tr("Name the file to write with -o FILE.").toStdString());
    return arguments.value("o");
}

} // namespace qbqo
