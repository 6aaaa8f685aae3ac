#pragma once

#include <optional>

namespace qbqo {

/// The four stages of a round, and then the four steps that close the construction.
enum class Stage { Permutation, Rectangle, Incidence, Combine, Values, Transpose, InverseValues, Multiply };

enum class Stride { Round, Stage, Column };

struct Moment {
    int round = 1;
    Stage stage = Stage::Combine;
    int column = 0;

    bool isClosing() const { return stage > Stage::Combine; }
    bool operator==(const Moment&) const = default;
};

/// The moments of a construction in a row, one stride apart.
struct Timeline {
    int n = 0;
    int rounds = 0;
    Stride stride = Stride::Round;

    int stepsPerRound() const;
    int endOfRounds() const { return rounds * stepsPerRound(); }
    int length() const;

    /// Where the stride does not decide the column, it is the one given.
    Moment at(int index, int column) const;

    /// The nearest moment's, for one that is not on this timeline.
    int indexOf(const Moment& moment) const;

    /// The moment that this one's motion starts from. The first has none.
    std::optional<Moment> before(const Moment& moment) const;

    /// Every stage has a motion of its own, also where the stride passes over it.
    Timeline ofMotions() const;
};

} // namespace qbqo
