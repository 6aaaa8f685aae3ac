#pragma once

#include "core/construction/shape.h"
#include "step_state.h"

#include <QRegion>

namespace qbqo {

/// The movements that a step's motion is made of. They follow each other.
enum class Movement {
    MakeRoom, ///< The picture of the step before becomes this one's.
    Shuffle,  ///< The numbers change places.
    Rotate,   ///< Copies of the row drop and slide left.
    Name,     ///< A column names its members.
    Fly,      ///< They fly to their rows of M.
    Lift,     ///< Copies of the source columns come out.
    Stack,    ///< They slide onto one another.
    Land,     ///< Their sum goes to its place.
    Copy,     ///< A copy of a matrix slides across.
    Turn,     ///< It takes new values, or turns over.
    Meet,     ///< A row meets a column.
    Sweep,    ///< The other columns or rows follow.
};

/// Up to this size, a sweep is slow enough to show where each column comes from.
constexpr int mostSweptInDetail = 16;

/// All columns but the selected one, made one after another from the left.
struct ColumnSweep {
    int n = 0;
    int selected = 0;
    double share = 0;

    /// The one that is being made, and how far it has come.
    std::optional<int> running() const;
    double shareOfRunning() const;

    /// The cells of the others that are still to be made.
    QRegion toCome() const;
};

/// The movements of one step, and the time that each takes.
class Script {
public:
    Script(const Shape& shape, const StepState& state, bool isBrief);

    int milliseconds() const;

    /// The share of the step at which a movement begins, or 1 where the step has no such movement.
    double startOf(Movement movement) const;

    /// How much of a movement is done at a share of the step. One that the step lacks counts as done.
    double progress(Movement movement, double at) const;

    /// From this share on, the motion gives away what a lesson can ask of the step.
    double startOfAnswer() const { return answer_ ? startOf(*answer_) : 1; }

private:
    struct Line {
        Movement movement = Movement::MakeRoom;
        int milliseconds = 0;
    };

    void addRound(const Shape& shape, const StepState& state);
    void addClosing(Stage stage);
    void addBrief(Stage stage);

    std::vector<Line> lines_;
    std::optional<Movement> answer_;
};

} // namespace qbqo
