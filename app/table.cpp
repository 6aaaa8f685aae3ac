#include "comparison_options.h"
#include "terminal.h"
#include "ui/formats/table_text.h"
#include "ui/model/spellings.h"
#include "ui/system/files.h"

namespace qbqo {
namespace {

QStringList tableFormatNames() {
    QStringList names;
    for (const TableFormat& format : tableFormats())
        names << format.name;
    return names;
}

/// For a CSV file whose columns have no place for them.
void warnOfCaveats(const Table& table) {
    constexpr std::size_t mostCharacters = 60;
    if (table.asksForCaveats)
        return;
    QMap<QString, std::vector<int>> rowsOf;
    for (int row = 0; row < std::ssize(table.caveats); ++row) {
        for (const QString& tag : tagsOf(table.caveats[row]))
            rowsOf[tag].push_back(row + 1);
    }
    for (const auto& [tag, rows] : rowsOf.asKeyValueRange()) {
        const QString which =
            rows.size() == table.rows.size() ? tr("all") : qs(shortened(joined(rows, ", "), mostCharacters));
        warn(tr("Rows with the caveat \"%1\": %2. Add caveats to --columns to have that in the CSV.").arg(tag, which));
    }
}

Exit writeTable(const QCommandLineParser& arguments) {
    const QStringList paths = arguments.isSet("o") ? outputsOf(arguments) : QStringList{"-"};
    const TableFormat* asked = nullptr;
    if (arguments.isSet("format"))
        asked = &tableFormats()[parseChoice(arguments.value("format"), tableFormatNames(), "--format")];
    const auto formatFor = [asked](const QString& path) -> const TableFormat& {
        return asked != nullptr ? *asked : tableFormatOf(path);
    };
    const auto writesFormat = [&](const QString& name) {
        return std::ranges::any_of(paths, [&](const QString& path) { return formatFor(path).name == name; });
    };
    const Contents contents = contentsOf(arguments, Use::Table);
    // A stored figure's panels in a row are no request to fold the table.
    const int across = arguments.isSet("across") ? contents.look.across.value_or(1) : 1;
    if (across > 1 && writesFormat("json"))
        refuseInput(tr("JSON has an object for each recipe, so it cannot be set --across."));
    // The seeds that a stored histogram pools are no request for a mean.
    const Place& place = contents.look.place;
    const bool isMean = place.ensemble && (arguments.isSet("ensemble") || place.view == View::Sweep);
    const QStringList columns = arguments.isSet("columns")
                                    ? parseColumns(arguments.value("columns"), contents.comparison, isMean)
                                    : usualColumns(contents.comparison, isMean);
    const std::optional<int> seeds = isMean ? place.ensemble : std::nullopt;
    const TableLayout layout{.across = across,
                             .setsMathematics = contents.look.setsMathematics,
                             .hasFixedColumns = arguments.isSet("columns")};
    std::optional<Table> table; // Made only once every path is known to be writable.
    writeFiles(paths, [&](const QString& path, const Sink& sink) {
        if (!table)
            table = measureAll(contents.recipe, contents.comparison, columns, seeds, terminalProgress());
        sink(viewOf(formatFor(path).write(*table, layout)));
    });
    if (arguments.isSet("columns") && writesFormat("csv"))
        warnOfCaveats(*table);
    return Exit::Done;
}

} // namespace

Command tableCommand() {
    const QList<QCommandLineOption> own{
        varyOption(),
        {"columns",
         tr("With commas: varied options, orthogonal, caveats, and the measures %1. With --ensemble, M-sd is the "
            "standard deviation of M.")
             .arg(measureNames().join(", ")),
         "M,M,..."},
        {"ensemble", tr("Give each measure as the mean over this many seeds, from --seed up."), "SEEDS"},
        labelOption(),
        lookOption("math"),
        {"format", tr("%1 (by the file's extension, or else csv).").arg(tableFormatNames().join(", ")), "F"},
        {"across", tr("Set so many rows side by side, for a long and narrow table (1)."), "COUNT"},
        outputOption()};
    return {"table", "[recipe] --vary NAME=VALUES [--columns M,M,...] [--format F] [-o FILE]",
            tr("Measures each of several recipes, a row for each."), own + recipeOptions(), writeTable};
}

} // namespace qbqo
