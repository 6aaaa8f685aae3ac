#include "diffusion_words.h"

#include "strings.h"

#include <cassert>

namespace qbqo {

std::optional<int> likelyOf(const Snapshot& snapshot) {
    if (snapshot.recipe.blueprint.comesFrom<UniformDraw>() && snapshot.recipe.blueprint.isOrthogonalByRule())
        return uniformOf(snapshot);
    if (!snapshot.likely || snapshot.likely->byRound.empty())
        return std::nullopt;
    return snapshot.likely->byRound.at(snapshot.rounds());
}

std::optional<int> uniformOf(const Snapshot& snapshot) {
    return snapshot.likely ? std::optional(snapshot.likely->uniform) : std::nullopt;
}

std::optional<int> roundsWanted(const Snapshot& snapshot) {
    if (!snapshot.likely || snapshot.likely->roundsNeeded <= snapshot.rounds())
        return std::nullopt;
    return snapshot.likely->roundsNeeded;
}

QString diffusionVerdict(const Snapshot& snapshot) {
    assert(snapshot.branch != nullptr);
    const BranchNumber& branch = *snapshot.branch;
    const std::optional<int> uniform = uniformOf(snapshot);
    const QString found = tr("The branch number is %1").arg(boundsText(branch));
    if (snapshot.transposedBranch)
        return tr("%1 for x·P. For the transpose, which is that of a cipher's P·x, it is %2.")
            .arg(found, boundsText(*snapshot.transposedBranch));
    if (!uniform) {
        constexpr double shareOfN = 0.22; // Twice the point where the binary entropy is one half.
        return tr("%1, where a uniform matrix would have roughly %2.")
            .arg(found)
            .arg(qRound(shareOfN * snapshot.size()));
    }
    const QString against = tr("%1, where a uniform matrix has about %2").arg(found).arg(*uniform);
    if (!likelyOf(snapshot) || (branch.lower > *uniform && !snapshot.recipe.blueprint.usesSeed()))
        return against + '.'; // Rounds that were chosen, and not drawn, can beat any likely value.
    if (const std::optional<int> wanted = roundsWanted(snapshot))
        return tr("%1: a random seed needs about %2 rounds to reach %3.").arg(against).arg(*wanted).arg(*uniform);
    if (snapshot.rounds() > 0 && !snapshot.likely->roundsNeeded)
        return tr("%1: by the estimate, even %2 of these rounds do not reach %3.")
            .arg(against)
            .arg(maxRounds)
            .arg(*uniform);
    const bool fallsShort = branch.upper < *uniform;
    if (fallsShort && snapshot.recipe.blueprint.usesSeed())
        return tr("%1: this seed falls short by chance.").arg(against);
    if (!fallsShort && snapshot.rounds() > 0)
        return tr("%1: that is as much as a random seed can be expected to give.").arg(against);
    return against + '.';
}

bool isCurveFlat(const Snapshot& snapshot) {
    return snapshot.likely && snapshot.likely->byRound.size() > 1 &&
           std::ranges::all_of(std::span(snapshot.likely->byRound).subspan(1),
                               [&](int likely) { return likely == snapshot.likely->uniform; });
}

QString remarkOnCurve(const Snapshot& snapshot) {
    if (isCurveFlat(snapshot))
        return tr("At so small a size, the estimate for a random seed is %1 after any number of rounds.")
            .arg(snapshot.likely->uniform);
    const bool zigzags = snapshot.likely && snapshot.likely->byRound.size() > 1 &&
                         !std::ranges::is_sorted(std::span(snapshot.likely->byRound).subspan(1));
    if (!zigzags || snapshot.construction->shape.k % 4 != 3 || snapshot.recipe.blueprint.isPadded())
        return {};
    return tr("The estimate zigzags, since after an odd number of rounds every total is a multiple of 4, and after "
              "an even number it need only be even.");
}

QString boundsText(const BranchNumber& branch) {
    return branch.isExact() ? QString::number(branch.upper) : tr("from %1 to %2").arg(branch.lower).arg(branch.upper);
}

QString seedVerdict(const BestSeed& best, std::uint32_t firstSeed) {
    if (best.seed == firstSeed)
        return tr("Of %1 seeds tried, none was found to beat seed %2.").arg(best.seedsTried).arg(firstSeed);
    const QString verdict =
        best.isGainProved()
            ? tr("Seed %1 is proved better than seed %2: its branch number is %3, against %4.")
            : tr("Seed %1 had the highest upper bound, but no gain over seed %2 is proved: %3, against %4.");
    return verdict.arg(best.seed).arg(firstSeed).arg(boundsText(best.branchNumber), boundsText(best.ofFirstSeed));
}

} // namespace qbqo
