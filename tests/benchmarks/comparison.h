#pragma once

#include <functional>
#include <string>
#include <vector>

namespace qbqo::bench {

/// One row of the table. The results must agree before either side is timed.
struct Sides {
    std::function<void()> ours;
    std::function<void()> peer;
    std::function<bool()> agree;
    /// For a peer that takes seconds, and times itself: what its last run took.
    std::function<double()> peerSeconds;
};

enum class Goal { TimesFaster, AtMostTimes };

struct Comparison {
    std::string work;
    std::string peer;
    Goal goal = Goal::TimesFaster;
    double target = 1;
    std::function<Sides()> prepare;
};

std::vector<Comparison> engineComparisons();
std::vector<Comparison> frameComparisons();
std::vector<Comparison> processComparisons();
std::vector<Comparison> guavaComparisons();

/// Peak memory of the command line at the largest sizes.
void printMemory();

/// For how many fresh seeds the rounds are found again.
void printReach();

/// The frames of the Rounds page at 1920 × 1080, and the processor time of a window at rest.
void printMotion();

/// The real window's longest pauses under heavy use, and its peak memory.
void printWindowStalls();

} // namespace qbqo::bench
