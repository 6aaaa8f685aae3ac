#pragma once

#include "step_state.h"

namespace qbqo {

/// A matrix on the stage. Where the next step has one of the same name, it moves to that one's place.
struct Piece {
    QString name;
    Panel panel;
    CellMap map;
    Style style;

    /// Covers and highlights. The highlights follow `strength`, which is below 1 while the piece is about to move.
    std::function<void(Scene&, const CellMap&, double strength)> mark;
    std::array<double, 2> valueScales = {1, 1};
    bool isToCome = false; ///< Only its place shows.
};

/// A round's first row, or its rectangle.
struct StripPiece {
    int round = 0;
    Strip strip;
    StripMap map;
    std::optional<int> framed; ///< A column.
};

/// All that a step shows at one time, kept apart so that it can turn into the next step's picture.
struct Tableau {
    Scene banner; ///< The heading and the key. They never fade, so that the viewer knows what is coming.
    Scene words;  ///< And all else that never moves.
    std::optional<StripPiece> strip;
    std::vector<Piece> pieces;
    Scene over; ///< What is on its way from one piece to another.
    RoundMaps maps;
};

void drawTableau(Scene& scene, Tableau tableau, const Style& style);

/// The share of a change at which the new heading takes the place of the old.
constexpr double endOfOldHeading = 0.25;

/// What leaves fades out, what stays moves, and then what arrives fades in. At share 0 it draws `from`, and at 1 `to`.
void drawChange(Scene& scene, const Tableau& from, const Tableau& to, double share, const QRectF& area,
                const Style& style);

} // namespace qbqo
