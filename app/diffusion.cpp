#include "command.h"
#include "core/diffusion/branch_number.h"
#include "options.h"
#include "terminal.h"
#include "ui/model/diffusion_words.h"
#include "ui/model/strings.h"

#include <QElapsedTimer>
#include <QJsonArray>

namespace qbqo {
namespace {

/// However slow the other steps are, the search keeps this share of the time.
constexpr double leastSearchShare = 0.2;

struct Findings {
    Snapshot snapshot;
    std::optional<BestSeed> contest;
    std::uint32_t firstSeed = 0;
    BranchNumber transposed;
    QList<qint64> trail;
    std::vector<std::uint64_t> words;
};

Findings search(const QCommandLineParser& arguments) {
    QElapsedTimer clock;
    clock.start();
    const double seconds = secondsOf(arguments);
    const auto secondsLeft = [&] { return seconds - static_cast<double>(clock.elapsed()) / 1000; };
    const Progress progress = terminalProgress();
    Recipe recipe = contentsOf(arguments, Use::OneMatrix).recipe;
    Findings findings;
    double done = 0;
    if (arguments.isSet("best-of")) {
        const auto seeds =
            static_cast<int>(parseWholeNumber(arguments.value("best-of").toStdString(), 1, maxSeedsTried, "best-of"));
        done = 1;
        const BestSeed best = findBestSeed(recipe.blueprint, seeds, seconds, progress);
        if (best.seedsTried < seeds)
            warn(tr("The time ran out after %1 of the %2 seeds. Give more --seconds to try them all.")
                     .arg(best.seedsTried)
                     .arg(seeds));
        findings.firstSeed = std::exchange(recipe.blueprint.seed, best.seed);
        findings.contest = best;
    }

    Snapshot& snapshot = findings.snapshot = takeSnapshot(recipe, {}, progress.part(done, done));
    const Construction& built = *snapshot.construction;
    if (const std::string reason = whyNoBranchNumber(built); !reason.empty())
        throw InputError(reason);
    snapshot.addLikely(0, progress.part(done, done));
    if (snapshot.size() <= maxWordCountSize && built.orthogonality.holds())
        findings.words = countWordsByWeight(built);
    const int searches = built.inversion ? 2 : 1; // A matrix that is not orthogonal needs one for its transpose too.
    const SearchLimits limits{.seconds = std::max(secondsLeft(), leastSearchShare * seconds) / searches};
    snapshot.branch = std::make_shared<const BranchNumber>(
        findings.contest ? findings.contest->branchNumber : findBranchNumber(built, limits, progress));
    findings.transposed = findTransposedBranchNumber(built, *snapshot.branch, limits, progress);
    if (built.inversion)
        snapshot.transposedBranch = std::make_shared<const BranchNumber>(findings.transposed);
    for (const TrailLayer& layer : trailOf(snapshot.branch->witness, built))
        findings.trail << std::ssize(layer.ones);
    return findings;
}

QJsonObject findingsJson(const Findings& findings) {
    const Snapshot& snapshot = findings.snapshot;
    const Blueprint& blueprint = snapshot.recipe.blueprint;
    const BranchNumber& branch = *snapshot.branch;
    const QJsonValue roundsNeeded = snapshot.likely ? jsonOrNull(snapshot.likely->roundsNeeded) : QJsonValue();
    QJsonObject json{{"n", blueprint.n},
                     {"seed", jsonIf(blueprint.usesSeed(), qint64{blueprint.seed})},
                     {"lower", branch.lower},
                     {"upper", branch.upper},
                     {"exact", branch.isExact()},
                     {"witness", jsonList(branch.witness)},
                     {"trail", jsonList(findings.trail)},
                     {"likely", jsonOrNull(likelyOf(snapshot))},
                     {"uniform", jsonOrNull(uniformOf(snapshot))},
                     {"rounds_needed", roundsNeeded}};
    const BranchNumber& transposed = findings.transposed;
    json["transposed"] = QJsonObject{{"lower", transposed.lower},
                                     {"upper", transposed.upper},
                                     {"exact", transposed.isExact()},
                                     {"witness", jsonList(transposed.witness)}};
    if (findings.contest) {
        json["seeds_tried"] = findings.contest->seedsTried;
        json["gain_proved"] = findings.contest->isGainProved();
    }
    QJsonObject words;
    for (std::size_t weight = 0; weight < findings.words.size(); ++weight) {
        if (findings.words[weight] > 0)
            words[QString::number(weight)] = static_cast<qint64>(findings.words[weight]);
    }
    if (!words.isEmpty())
        json["words"] = words;
    return json;
}

QString findingsText(const Findings& findings) {
    constexpr std::size_t mostWitnessCharacters = 400;
    const Snapshot& snapshot = findings.snapshot;
    const BranchNumber& branch = *snapshot.branch;
    QString text;
    text +=
        reportLine(tr("matrix"), qs(concat("n = ", snapshot.size(), ", ", describeSource(snapshot.recipe.blueprint))));
    if (findings.contest)
        text += reportLine(tr("seeds tried"), QString::number(findings.contest->seedsTried));
    if (branch.isExact())
        text += reportLine(tr("branch number"), tr("%1, exactly").arg(branch.upper));
    else
        text += reportLine(tr("branch number"), tr("at least %1, and at most %2").arg(branch.lower).arg(branch.upper));
    text += reportLine(tr("counted"), tr("single bits of x and x*P; a count of bytes or words can be lower"));
    text += reportLine(tr("witness"),
                       tr("ones at %1").arg(qs(shortened(joined(branch.witness, ", "), mostWitnessCharacters))));
    text += reportLine(tr("trail"), qs(joined(findings.trail, " -> ")));
    if (snapshot.transposedBranch)
        text += reportLine(tr("transposed"),
                           tr("%1, with ones at %2")
                               .arg(boundsText(findings.transposed),
                                    qs(shortened(joined(findings.transposed.witness, ", "), mostWitnessCharacters))));
    if (const std::optional<int> likely = likelyOf(snapshot))
        text += reportLine(tr("likely"), tr("%1, the estimate for a matrix made in this way").arg(*likely));
    if (const std::optional<int> uniform = uniformOf(snapshot))
        text += reportLine(tr("uniform"), tr("%1, the estimate for a uniform orthogonal matrix").arg(*uniform));
    text += '\n' + diffusionVerdict(snapshot) + '\n';
    if (findings.contest)
        text += seedVerdict(*findings.contest, findings.firstSeed) + '\n';
    return text;
}

Exit reportDiffusion(const QCommandLineParser& arguments) {
    const Findings findings = search(arguments);
    const std::optional<BestSeed>& contest = findings.contest;
    if (arguments.isSet("json") && contest && contest->seed != findings.firstSeed && !contest->isGainProved())
        warn(seedVerdict(*contest, findings.firstSeed));
    if (arguments.isSet("json"))
        print(findingsJson(findings));
    else
        print(findingsText(findings));
    return Exit::Done;
}

} // namespace

Command diffusionCommand() {
    const QList<QCommandLineOption> own{
        secondsOption(),
        {"best-of", tr("Try this many seeds from --seed up, and report the most promising."), "SEEDS"},
        jsonOption()};
    return {"diffusion", "[recipe] [--seconds 10] [--best-of SEEDS] [--json]",
            tr("Finds the branch number, or bounds on it when the time runs out."), own + recipeOptions(),
            reportDiffusion};
}

} // namespace qbqo
