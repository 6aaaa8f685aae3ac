#pragma once

// What a reader must know, so as not to take a picture or a number for more than it is.

#include <QStringList>

#include <optional>
#include <vector>

namespace qbqo {

enum class Certainty { Exact, Estimated, AtLeast, AtMost };

/// As files name it: "exact", "estimated", "at least" or "at most".
QString nameOf(Certainty certainty);

/// A number, with what kind of number it is.
struct Amount {
    double value = 0;
    Certainty certainty = Certainty::Exact;
    std::optional<double> deviation; ///< Where the value is a mean over several seeds.

    bool operator==(const Amount&) const = default;
};

/// Unlike a note, no option leaves one out. Its words are markup for math(), and either may be empty.
struct Caveat {
    enum class Kind {
        Round,
        Excerpt,
        NotOrthogonal,
        Inverse,
        Seeds,
        WideBars,
        Estimate,
        Bounds,
        SingleBits,
        LeftOut,
        Definition
    };

    Kind kind = Kind::Round;
    QString tag;     ///< A few words, which stand by each matrix that they are true of.
    QString meaning; ///< A sentence that holds for the whole figure, whichever matrices have the tag.

    bool operator==(const Caveat&) const = default;
};

using Caveats = std::vector<Caveat>;

/// Those that figures and tables both have.
Caveat earlierRoundCaveat(int shown, int rounds);
Caveat notOrthogonalCaveat();
Caveat estimatedLawCaveat();
Caveat likelyValueCaveat();
Caveat roundsNeededCaveat();
Caveat singleBitsCaveat();

QStringList tagsOf(const Caveats& caveats);

/// The caveats of several matrices, parted so that each thing is said once.
struct SortedCaveats {
    std::vector<QStringList> own; ///< For each matrix, the tags that not all have.
    QStringList shared;
    QStringList meanings;

    /// For under the figure. Where the matrices cannot be marked with their own tags, it has those too.
    QString sentences(bool areMarked = true) const;
};

SortedCaveats sortCaveats(const std::vector<Caveats>& ofEach);

} // namespace qbqo
