#include "core/rounds/find_rounds.h"
#include "options.h"
#include "terminal.h"
#include "ui/compare/origin.h"
#include "ui/system/files.h"

namespace qbqo {
namespace {

using Outcome = FoundRounds::Outcome;

QJsonObject roundsJson(int n, const FoundRounds& found) {
    QJsonObject json{
        {"n", n}, {"found", found.outcome == Outcome::Found}, {"impossible", found.outcome == Outcome::Impossible}};
    for (const QString key : {"k", "rot", "permutations", "columns"})
        json[key] = QJsonValue();
    if (found.outcome != Outcome::Found) {
        json["reason"] = qs(found.reason);
        return json;
    }
    QJsonArray rows;
    for (const FirstRow& row : found.blueprint.ownRows)
        rows.append(jsonList(row));
    json["k"] = found.blueprint.shape().k;
    json["rot"] = found.blueprint.shape().rot;
    json["padded"] = found.blueprint.isPadded();
    json["permutations"] = rows;
    if (!found.columns.empty())
        json["columns"] = jsonList(found.columns);
    return json;
}

QString roundsText(const FoundRounds& found) {
    if (found.outcome == Outcome::Impossible)
        return tr("Impossible. %1\n").arg(qs(found.reason));
    if (found.outcome != Outcome::Found)
        return tr("%1 Give more --seconds to go on.\n").arg(qs(found.reason));
    const Blueprint& blueprint = found.blueprint;
    QString text = reportLine(tr("rounds found"), tr("%1, rebuilt and compared with the matrix").arg(blueprint.rounds));
    text += reportLine("k, rot", QString("%1, %2").arg(blueprint.shape().k).arg(blueprint.shape().rot) +
                                     (blueprint.isPadded() ? tr(" (padded construction)") : QString()));
    for (int round = 0; round < blueprint.rounds; ++round)
        text += reportLine(tr("round %1").arg(round + 1), qs(joined(blueprint.ownRows[round], " ")));
    if (!found.columns.empty())
        text += reportLine(tr("columns"), qs(joined(found.columns, " "))) +
                tr("\nThe product has the matrix's columns in another order: its column 0 is the first one listed, and "
                   "so on.\n");
    return text;
}

/// All else stays: the look, the lesson, and the matrices that are compared.
Contents withFoundRounds(Contents contents, const Blueprint& found) {
    const Recipe before = contents.recipe;
    contents.recipe.blueprint = found;
    contents.comparison = withSameMembers(before, contents.comparison, contents.recipe);
    std::optional<int>& after = contents.look.place.after;
    if (after > found.rounds && contents.comparison.isEmpty())
        after.reset();
    return contents;
}

Exit reportRounds(const QCommandLineParser& arguments) {
    const double seconds = secondsOf(arguments);
    const QStringList paths = arguments.isSet("o") ? outputsOf(arguments) : QStringList();
    const Contents contents = contentsOf(arguments, paths.isEmpty() ? Use::OneMatrix : Use::Document);
    const Recipe& recipe = contents.recipe;
    const int n = recipe.blueprint.n;
    checkRoundSearch(recipe.blueprint);
    const FoundRounds found = findRounds(Construction(recipe.blueprint), {.seconds = seconds}, terminalProgress());
    if (arguments.isSet("json"))
        print(roundsJson(n, found));
    else
        print(roundsText(found));
    if (found.outcome != Outcome::Found)
        return Exit::Failed;
    if (!paths.isEmpty() && !found.columns.empty())
        warn(tr("The document holds the product of the rounds, whose columns are in another order than the matrix's."));
    writeFiles(paths, [&](const QString&, const Sink& sink) {
        sink(viewOf(documentBytes(withFoundRounds(contents, found.blueprint))));
    });
    return Exit::Done;
}

} // namespace

Command roundsCommand() {
    return {"rounds", "[recipe] [--seconds 10] [--json] [-o FILE.qbqo]",
            tr("Finds first rows that give a matrix, from its bits alone."),
            QList<QCommandLineOption>{secondsOption(), jsonOption(), outputOption()} + recipeOptions(), reportRounds};
}

} // namespace qbqo
