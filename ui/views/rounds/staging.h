#pragma once

// What the stages share. Each stage is a function from a Staging to the Tableau of that time.

#include "core/construction/rectangle.h"
#include "script.h"
#include "tableau.h"
#include "ui/views/matrices/panels.h"

namespace qbqo {

struct Staging {
    const Snapshot& snapshot;
    StepState state;
    Script script;
    QRectF area;
    Style style;
    ColumnSweep sweep;
    std::vector<Text> titles; ///< An author's: for the heading, and then for each matrix.

    const Moment& moment() const { return state.moment; }
    const Shape& shape() const { return snapshot.construction->shape; }
    double progress(Movement movement) const { return script.progress(movement, state.at); }
    /// While the other columns of a small product follow, each in turn is the moment's column, and only lands.
    bool showsSweptColumn() const { return moment().column != sweep.selected; }
    double landed() const { return showsSweptColumn() ? sweep.shareOfRunning() : progress(Movement::Land); }
    Rectangle rectangle() const;
    Text titleOr(int index, const Text& own) const;
};

Tableau rowStage(const Staging& staging);
Tableau incidenceStage(const Staging& staging);
Tableau combineStage(const Staging& staging);
Tableau closingStage(const Staging& staging);

/// The matrices of a round, in the order of RoundMaps.
enum RoundPanel { BeforePanel, IncidencePanel, AfterPanel };

/// The name of the piece that shows the product after a round.
QString productPiece(int round);

/// Starts a tableau with the heading, and with the instance and its rule at the foot. Takes their room from the area.
Tableau framedTableau(const Staging& staging, const std::vector<Text>& instances, QRectF& area);

/// Draws the keys that the stage has added, in the line that framedTableau() kept for them.
void drawKeyLine(Tableau& tableau, const Staging& staging);

/// Places a round's matrices side by side. Small ones have no indices and no colour bar.
void addRoundPieces(Tableau& tableau, const Staging& staging, const std::vector<RoundPanel>& which, const QRectF& area,
                    bool isSmall, double roomBetween = 0);

/// Places the round's rectangle at the top of the area, with the selected column marked as far as `named` says.
void addRectangle(Tableau& tableau, const Staging& staging, const QRectF& area, double named);

/// The product so far, small, and beside it the words that say what the stage does.
void addContext(Tableau& tableau, const Staging& staging, const QRectF& area);

/// Midway down the area, in the largest type that fits. In a low window it gives up its place.
void drawExplanation(Scene& scene, const Staging& staging, const QRectF& area);

} // namespace qbqo
