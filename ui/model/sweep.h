#pragma once

#include "caveat.h"

namespace qbqo {

/// Measures against an option. Its words are markup for math(), but for the labels, which are a person's own.
struct Sweep {
    struct Point {
        double x = 0;
        Amount amount;
        Caveats caveats;
        std::optional<int> k; ///< Only where it changes from one size to another.
    };

    /// One measure, for one value of each further option.
    struct Line {
        QString measure; ///< By its name.
        QString name;
        QString label;
        std::vector<Point> points; ///< From left to right.
    };

    QString option;
    QStringList categories; ///< The option's values, at 0, 1, 2, …, where they are no numbers.
    QStringList categoryLabels;
    bool isJoined = true; ///< Something lies between two values, as nothing does between seeds.
    std::vector<Line> lines;
    QStringList commonFacts;
    bool lacksPoints = false; ///< A measure does not apply to every matrix.
    bool lacksKept = false;   ///< A matrix is kept, and a sweep has no place for it.
};

} // namespace qbqo
