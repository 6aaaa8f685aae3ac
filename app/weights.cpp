#include "options.h"
#include "terminal.h"
#include "ui/model/snapshot.h"

#include <QJsonArray>

namespace qbqo {
namespace {

QJsonObject lawsJson(const WeightLaws& laws, int last) {
    QJsonArray rounds;
    for (int round = 1; round <= last; ++round) {
        const RoundLaw& state = laws.rounds[round];
        QVariantMap chances; // Quicker to fill than a QJsonObject, whose inserts are linear.
        for (int weight = state.law.first; weight < state.law.end(); ++weight) {
            if (state.law.at(weight) > 0)
                chances[QString::number(weight)] = state.law.at(weight);
        }
        rounds.append(QJsonObject{{"round", round},
                                  {"mean", state.mean},
                                  {"distance", state.distance},
                                  {"law", QJsonObject::fromVariantMap(chances)}});
    }
    return {{"n", laws.shape.n},
            {"exact", laws.exact},
            {"rounds_needed", jsonOrNull(laws.roundsNeeded)},
            {"rounds", rounds}};
}

QString lawsText(const WeightLaws& laws, int last) {
    QString text = tr("n = %1, k = %2, rot = %3: the %4 law of one row's or column's weight\n\n")
                       .arg(laws.shape.n)
                       .arg(laws.shape.k)
                       .arg(laws.shape.rot)
                       .arg(laws.exact ? tr("exact") : tr("estimated"));
    text += QString("%1 %2 %3\n").arg(tr("round")).arg(tr("mean"), 12).arg(tr("distance"), 12);
    for (int round = 1; round <= last; ++round)
        text += QString("%1 %2 %3\n")
                    .arg(round, 5)
                    .arg(laws.rounds[round].mean, 12, 'f', 3)
                    .arg(laws.rounds[round].distance, 12, 'g', 4);
    const QString needed = laws.roundsNeeded ? QString::number(*laws.roundsNeeded) : tr("more than %1").arg(maxRounds);
    return text + tr("\nrounds needed: %1 (for a distance of at most %2 from the limit law)\n")
                      .arg(needed)
                      .arg(enoughDistance);
}

void printCounts(const QCommandLineParser& arguments, Contents contents) {
    if (arguments.isSet("json"))
        refuseInput(tr("Counts are written as CSV, so leave --json out."));
    contents.recipe.blueprint = contents.recipe.blueprint.after(roundOf(arguments, contents.recipe));
    Snapshot snapshot = takeSnapshot(contents.recipe, {}, terminalProgress());
    if (contents.look.place.ensemble) {
        snapshot.addPool(*contents.look.place.ensemble, terminalProgress());
        print(tallyCsv(snapshot.pool->ensemble.rows, snapshot.pool->ensemble.columns));
    } else {
        print(tallyCsv(tallyOf(snapshot.construction->weights.rows), tallyOf(snapshot.construction->weights.columns)));
    }
}

Exit weights(const QCommandLineParser& arguments) {
    if (arguments.isSet("csv") && arguments.isSet("json"))
        refuseInput(tr("Give only one of --csv and --json."));
    const Contents contents = contentsOf(arguments, Use::OneMatrix);
    if (arguments.isSet("counts") || arguments.isSet("ensemble") || arguments.isSet("after")) {
        printCounts(arguments, contents);
        return Exit::Done;
    }
    const Blueprint& blueprint = contents.recipe.blueprint;
    if (blueprint.p != 2)
        refuseInput(tr("With odd p there is one round, and every weight is k = %1, so there is no law to follow. "
                       "Use --counts or info.")
                        .arg(blueprint.shape().k));
    if (!blueprint.isMadeOfRounds() || !blueprint.isOrthogonalByRule())
        refuseInput(
            tr("The weight law is known only for orthogonal rounds. Use --counts for this matrix's own weights."));
    const int asked = arguments.isSet("rounds") ? blueprint.rounds : std::max(blueprint.rounds, leastLawRounds);
    const WeightLaws laws = computeWeightLaws(blueprint.shape(), asked, terminalProgress());
    const int last = arguments.isSet("rounds") ? asked : std::max(asked, laws.roundsNeeded.value_or(0));
    if (arguments.isSet("json"))
        print(lawsJson(laws, last));
    else if (arguments.isSet("csv"))
        print(lawsCsv(laws, last));
    else
        print(lawsText(laws, last));
    return Exit::Done;
}

} // namespace

Command weightsCommand() {
    const QList<QCommandLineOption> own{jsonOption(),
                                        {"csv", tr("Write the laws as CSV, with a line for each round and weight.")},
                                        {"counts", tr("Write the histogram's counts as CSV; the next two imply it.")},
                                        lookOption("after"),
                                        lookOption("ensemble")};
    return {"weights", "[recipe] [--json | --csv | --counts]",
            tr("Prints the weight law round by round, and the rounds needed."), own + recipeOptions(), weights};
}

} // namespace qbqo
