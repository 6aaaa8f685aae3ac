#include "diffusion_words.h"

#include "strings.h"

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
    const BranchNumber& branch = *snapshot.branch;
    const std::optional<int> uniform = uniformOf(snapshot);
    const QString found = branch.isExact()
                              ? tr("The branch number is %1").arg(branch.upper)
                              : tr("The branch number is from %1 to %2").arg(branch.lower).arg(branch.upper);
    if (!uniform) {
        constexpr double shareOfN = 0.22; // Twice the point where the binary entropy is one half.
        return tr("%1, where a uniform matrix would have roughly %2.")
            .arg(found)
            .arg(qRound(shareOfN * snapshot.size()));
    }
    const QString against = tr("%1, where a uniform matrix has about %2").arg(found).arg(*uniform);
    if (const std::optional<int> wanted = roundsWanted(snapshot))
        return tr("%1: it takes %2 rounds to be likely to reach that.").arg(against).arg(*wanted);
    if (!likelyOf(snapshot))
        return against + '.';
    if (snapshot.rounds() > 0 && !snapshot.likely->roundsNeeded)
        return tr("%1: even %2 of these rounds are not likely to reach that.").arg(against).arg(maxRounds);
    if (branch.upper < *uniform)
        return tr("%1: this seed falls short by chance.").arg(against);
    return snapshot.rounds() > 0 ? tr("%1: more rounds are not likely to help.").arg(against) : against + '.';
}

} // namespace qbqo
