#include "script.h"

#include "rectangle_strip.h"
#include "ui/scene/motion.h"

namespace qbqo {
namespace {

/// One movement that the eye is to follow, in milliseconds.
constexpr int move = 1000;

int sweepMilliseconds(int n) {
    if (n > mostSweptInDetail)
        return 3 * move / 2;
    return std::min(n * 2 * move / 5, 4 * move);
}

} // namespace

std::optional<int> ColumnSweep::running() const {
    if (!isUnderWay(share))
        return std::nullopt;
    const int turn = runningTurn(share, n - 1);
    return turn < selected ? turn : turn + 1;
}

double ColumnSweep::shareOfRunning() const {
    return shareOfTurn(share, runningTurn(share, n - 1), n - 1);
}

QRegion ColumnSweep::toCome() const {
    if (share >= 1)
        return {};
    const int first = running().value_or(0);
    return QRegion(first, 0, n - first, n) - QRegion(selected, 0, 1, n);
}

Script::Script(const Shape& shape, const StepState& state, bool isBrief) {
    const Moment& moment = state.moment;
    const bool isFirst = moment.round == 1 && moment.stage == Stage::Permutation;
    const bool followsColumn = state.columnByColumn && moment.stage == Stage::Combine && moment.column > 0;
    if (!isFirst)
        lines_.push_back({Movement::MakeRoom, followsColumn ? move / 2 : 6 * move / 5});
    if (moment.stage == Stage::Permutation) {
        lines_.push_back({Movement::Shuffle, 8 * move / 5});
    } else if (moment.stage == Stage::Rectangle) {
        const int copies = static_cast<int>(shownRows(shape.k).size()) - 1;
        lines_.push_back({Movement::Rotate, std::max(1, copies) * 8 * move / 5});
        answer_ = Movement::Rotate;
    } else if (isBrief) {
        addBrief(moment.stage);
    } else if (moment.isClosing()) {
        addClosing(moment.stage);
    } else {
        addRound(shape, state);
    }
    if (isBrief && followsColumn)
        lines_.resize(1);
}

void Script::addRound(const Shape& shape, const StepState& state) {
    const int members = static_cast<int>(shownRows(shape.k).size());
    if (state.moment.stage == Stage::Incidence) {
        lines_.insert(lines_.end(), {{Movement::Name, move / 2}, {Movement::Fly, members * move}});
        if (!state.showsBlocks) // A question about the blocks is asked of M, so M comes whole.
            answer_ = Movement::Fly;
    } else {
        lines_.insert(lines_.end(), {{Movement::Name, move},
                                     {Movement::Lift, members * 3 * move / 5},
                                     {Movement::Stack, members * move},
                                     {Movement::Land, move}});
        answer_ = Movement::Stack;
        if (state.columnByColumn)
            return;
    }
    lines_.push_back({Movement::Sweep, sweepMilliseconds(shape.n)});
}

void Script::addClosing(Stage stage) {
    if (stage == Stage::Multiply) {
        lines_.insert(lines_.end(), {{Movement::Meet, 4 * move}, {Movement::Sweep, 3 * move / 2}});
        answer_ = Movement::Meet;
        return;
    }
    lines_.insert(lines_.end(), {{Movement::Copy, move}, {Movement::Turn, 8 * move / 5}});
    if (stage != Stage::InverseValues) // Its question is what c and d are, and the cells then show the letters.
        answer_ = Movement::Copy;
}

void Script::addBrief(Stage stage) {
    const bool turns = stage > Stage::Combine && stage < Stage::Multiply;
    const Movement movement = turns ? Movement::Turn : Movement::Sweep;
    lines_.push_back({movement, 8 * move / 5});
}

int Script::milliseconds() const {
    int total = 0;
    for (const Line& line : lines_)
        total += line.milliseconds;
    return total;
}

double Script::startOf(Movement movement) const {
    int start = 0;
    for (const Line& line : lines_) {
        if (line.movement == movement)
            break;
        start += line.milliseconds;
    }
    return 1.0 * start / milliseconds();
}

double Script::progress(Movement movement, double at) const {
    const auto line = std::ranges::find(lines_, movement, &Line::movement);
    if (line == lines_.end() || at >= 1)
        return 1;
    const double start = startOf(movement);
    return shareWithin(at, start, start + 1.0 * line->milliseconds / milliseconds());
}

} // namespace qbqo
