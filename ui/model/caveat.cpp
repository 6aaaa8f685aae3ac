#include "caveat.h"

#include "core/weights/laws.h"
#include "strings.h"

namespace qbqo {

QString nameOf(Certainty certainty) {
    return QStringList{"exact", "estimated", "at least", "at most"}.at(static_cast<int>(certainty));
}

Caveat earlierRoundCaveat(int shown, int rounds) {
    return {Caveat::Kind::Round, tr("shown after round %1 of %2").arg(shown).arg(rounds)};
}

Caveat notOrthogonalCaveat() {
    return {Caveat::Kind::NotOrthogonal, tr("not orthogonal")};
}

Caveat estimatedLawCaveat() {
    return {Caveat::Kind::Estimate, tr("estimated law"),
            tr("Past $n$ = %1 the law of the weights is estimated, to within a distance of about %2.")
                .arg(maxExactLawSize)
                .arg(leastEstimatedDistance)};
}

Caveat likelyValueCaveat() {
    return {Caveat::Kind::Estimate,
            {},
            tr("An estimate is the value to expect, and one matrix can lie above or below it.")};
}

Caveat roundsNeededCaveat() {
    return {Caveat::Kind::Definition,
            {},
            tr("The rounds needed bring the law of the weights within %1 of its limit; diffusion can take more.")
                .arg(enoughDistance)};
}

Caveat singleBitsCaveat() {
    return {Caveat::Kind::SingleBits, tr("counted in single bits"),
            tr("Counted in bytes or words, a branch number can be lower.")};
}

QStringList tagsOf(const Caveats& caveats) {
    QStringList tags;
    for (const Caveat& caveat : caveats) {
        if (!caveat.tag.isEmpty() && !tags.contains(caveat.tag))
            tags << caveat.tag;
    }
    return tags;
}

QString SortedCaveats::sentences(bool areMarked) const {
    QStringList all;
    for (const QString& tag : shared)
        all << tag.front().toUpper() + tag.mid(1) + '.';
    QStringList ofSome;
    for (const QStringList& tags : own)
        ofSome += tags;
    ofSome.removeDuplicates();
    if (!areMarked && !ofSome.isEmpty())
        all << tr("True of some: %1.").arg(ofSome.join("; "));
    return (all + meanings).join(' ');
}

SortedCaveats sortCaveats(const std::vector<Caveats>& ofEach) {
    SortedCaveats sorted;
    for (const Caveats& caveats : ofEach) {
        sorted.own.push_back(tagsOf(caveats));
        for (const Caveat& caveat : caveats) {
            if (!caveat.meaning.isEmpty() && !sorted.meanings.contains(caveat.meaning))
                sorted.meanings << caveat.meaning;
        }
    }
    if (!sorted.own.empty())
        sorted.shared = sorted.own.front();
    for (const QStringList& own : sorted.own)
        sorted.shared.removeIf([&](const QString& tag) { return !own.contains(tag); });
    for (QStringList& own : sorted.own)
        own.removeIf([&](const QString& tag) { return sorted.shared.contains(tag); });
    return sorted;
}

} // namespace qbqo
