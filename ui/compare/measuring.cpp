#include "measuring.h"

#include "ui/model/strings.h"
#include "ui/system/qt_threads.h"

#include <atomic>
#include <cassert>

namespace qbqo {
namespace {

// Past this size one matrix keeps all cores busy, and two would take twice the memory.
constexpr int largestSharedSize = 4096;

/// One matrix of a member.
struct Trial {
    const Member* member = nullptr;
    int seedOffset = 0;
    std::vector<std::optional<Amount>> amounts;
    bool isOrthogonal = true;
};

void runTrial(Trial& trial, const std::vector<const Measure*>& measures, SharedLaws& laws, int threads,
              const Progress& progress) {
    const Blueprint& whole = trial.member->recipe.blueprint;
    Blueprint blueprint = whole.after(trial.member->after.value_or(whole.rounds));
    blueprint.seed += trial.seedOffset;
    MatrixMeasures matrix(std::move(blueprint), laws, threads, progress);
    trial.isOrthogonal = matrix.isOrthogonal();
    for (const Measure* measure : measures)
        trial.amounts.push_back(measure->of(matrix));
}

std::optional<Amount> meanOver(std::span<const Trial> trials, std::size_t measure) {
    RunningMean running;
    Certainty certainty = Certainty::Exact;
    for (const Trial& trial : trials) {
        const std::optional<Amount>& amount = trial.amounts[measure];
        if (!amount)
            return std::nullopt;
        running.add(amount->value);
        if (amount->certainty != Certainty::Exact)
            certainty = amount->certainty;
    }
    return Amount{running.mean(), certainty, running.deviation()};
}

Measured summaryOf(std::span<const Trial> trials, const std::vector<const Measure*>& measures) {
    assert(!trials.empty());
    const Member& member = *trials.front().member;
    Measured measured{.isOrthogonal = std::ranges::all_of(trials, &Trial::isOrthogonal),
                      .seeds = member.seeds,
                      .isImported = member.recipe.blueprint.comesFrom<ImportedBits>()};
    for (std::size_t index = 0; index < measures.size(); ++index) {
        std::optional<Amount>& mean = measured.amounts.emplace_back(meanOver(trials, index));
        if (mean && mean->deviation && !measures[index]->variesBySeed)
            mean = {trials.front().amounts[index]->value, mean->certainty, 0};
    }
    return measured;
}

} // namespace

Caveats Measured::caveats() const {
    Caveats all;
    if (!isOrthogonal)
        all.push_back(notOrthogonalCaveat());
    if (seeds > 1)
        all.push_back({Caveat::Kind::Seeds, tr("mean of %1 seeds").arg(seeds)});
    return all;
}

Caveats Measured::caveatsOf(const Measure& measure, const Amount& amount) const {
    Caveats all = caveats();
    if (amount.certainty == Certainty::Estimated)
        all.push_back(measure.stated == Certainty::Estimated ? likelyValueCaveat() : estimatedLawCaveat());
    if (amount.certainty == Certainty::AtLeast)
        all.push_back({Caveat::Kind::Bounds, {}, tr("The branch number can be higher than a lower bound.")});
    if (amount.certainty == Certainty::AtMost)
        all.push_back({Caveat::Kind::Bounds, {}, tr("The branch number can be lower than an upper bound.")});
    if (seeds > 1 && measure.variesBySeed && measure.stated != Certainty::Exact)
        all.push_back({Caveat::Kind::Bounds, {}, tr("These bounds are means, so any one seed can lie outside them.")});
    if (measure.definition != nullptr)
        all.push_back(measure.definition());
    if (isImported && (measure.stated == Certainty::AtLeast || measure.stated == Certainty::AtMost))
        all.push_back(singleBitsCaveat());
    return all;
}

std::vector<Member> measurableMembers(const Recipe& recipe, const Comparison& comparison, std::optional<int> ensemble,
                                      const Progress& progress) {
    if (comparison.varies("view"))
        refuseVariation(tr("A table or a sweep has no views to vary."));
    std::vector<Member> members = membersOf(recipe, comparison, maxRecipes, progress);
    requireUsable(members);
    qint64 matrices = 0;
    for (Member& member : members) {
        member.seeds = member.recipe.blueprint.usesSeed() ? ensemble.value_or(1) : 1;
        matrices += member.seeds;
    }
    if (ensemble > 1 && matrices == std::ssize(members))
        refuseInput(tr("A mean over seeds needs a matrix that is made from a seed, and none of these is."), "ensemble");
    if (matrices > maxMeasuredMatrices)
        refuseInput(tr("%1 recipes with %2 seeds each are past the limit of %3 matrices. Give fewer of either.")
                        .arg(members.size())
                        .arg(*ensemble)
                        .arg(maxMeasuredMatrices),
                    "ensemble");
    return members;
}

std::vector<Measured> measureMembers(const std::vector<Member>& members, const QStringList& measures,
                                     const Progress& progress) {
    std::vector<const Measure*> rows;
    for (const QString& name : measures)
        rows.push_back(&measureNamed(name));
    SharedLaws laws;
    std::vector<Trial> trials;
    for (const Member& member : members) {
        laws.expect(member.recipe.blueprint);
        for (int offset = 0; offset < member.seeds; ++offset)
            trials.push_back({&member, offset});
    }

    const auto count = static_cast<int>(trials.size());
    std::atomic<int> done = 0;
    const Progress byTrials([&](double) { progress.report(1.0 * done / count); });
    const auto isSmall = [&](const Trial& trial) {
        return count > 1 && trial.member->recipe.blueprint.n <= largestSharedSize;
    };
    parallelForInQt(count, byTrials, [&](int index) {
        if (!isSmall(trials[index]))
            return;
        runTrial(trials[index], rows, laws, 1, byTrials);
        ++done;
    });
    for (Trial& trial : trials) {
        if (isSmall(trial))
            continue;
        runTrial(trial, rows, laws, 0, byTrials);
        ++done;
    }

    std::vector<Measured> measured;
    std::span<const Trial> rest = trials;
    for (const Member& member : members) {
        measured.push_back(summaryOf(rest.first(member.seeds), rows));
        rest = rest.subspan(member.seeds);
    }
    return measured;
}

} // namespace qbqo
