// The four steps that follow the rounds.

#include "matrix_marks.h"
#include "round_scene.h"
#include "round_words.h"
#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/scene/motion.h"
#include "ui/scene/panel_details.h"
#include "ui/scene/turn_over.h"

#include <cassert>

namespace qbqo {
namespace {

Panel afterSign(const QString& sign, Panel panel) {
    panel.sign = plain(sign);
    return panel;
}

std::vector<Panel> closingPanels(const Snapshot& snapshot, Stage stage, const Style& style) {
    assert(Moment{.stage = stage}.isClosing());
    const Panel binary = binaryPanel(snapshot, style);
    Panel transposed = binary;
    transposed.transposed = true;
    const bool asksForInverse = style.concealed && stage == Stage::Transpose;
    transposed.title = math(asksForInverse ? "$P^{−1}$" : "$P^{T}$");
    if (stage == Stage::Values)
        return {binary, afterSign("→", forwardPanel(snapshot, style))};
    if (stage == Stage::Transpose)
        return {binary, afterSign("→", transposed)};
    if (stage == Stage::InverseValues)
        return {transposed, afterSign("→", inversePanel(snapshot, style))};

    Panel product = afterSign("=", gramPanel(snapshot, style));
    if (!snapshot.verified)
        return {binary, afterSign("×", transposed), product};
    product.title = math(style.concealed ? "?" : "$I$");
    return {forwardPanel(snapshot, style), afterSign("×", inversePanel(snapshot, style)), product};
}

/// Of the pieces of closingPanels(), in their order.
QStringList closingPieceNames(const Snapshot& snapshot, Stage stage) {
    const bool isLastProduct = !snapshot.recipe.blueprint.isAltered();
    const QString binary = isLastProduct ? productPiece(snapshot.rounds()) : "flipped";
    if (stage == Stage::Values)
        return {binary, "forward"};
    if (stage == Stage::Transpose)
        return {binary, "transposed"};
    if (stage == Stage::InverseValues)
        return {"transposed", "inverse"};
    if (!snapshot.verified)
        return {binary, "transposed", "gram"};
    return {"forward", "inverse", "gram"};
}

/// First the zeros take their new value, and then the ones. An old text shrinks away before the new one grows.
void changeValues(Piece& piece, const Panel& old, double share) {
    if (share >= 1)
        return;
    for (int value = 0; value < 2; ++value) {
        const double changed = eased(shareOfTurn(share, value, 2));
        piece.panel.colours[value] = blend(old.colours[value], piece.panel.colours[value], changed);
        piece.valueScales[value] = std::abs(1 - 2 * changed);
        if (changed < 0.5) {
            piece.panel.values[value] = old.values[value];
            piece.panel.letters[value] = old.values[value];
        }
    }
}

/// A copy of the source slides to the last piece's place, and there takes its values or turns over.
void stageCopy(Tableau& tableau, const Staging& staging, const Panel& source) {
    const Style& style = staging.style;
    const bool turnsOver = staging.moment().stage == Stage::Transpose;
    const double copied = staging.progress(Movement::Copy);
    const double turned = staging.progress(Movement::Turn);
    Piece& made = tableau.pieces.back();
    if (style.concealed && staging.moment().stage != Stage::InverseValues) {
        made.mark = [&style](Scene& scene, const CellMap& map, double) { veil(scene, map.rect, style); };
    } else if (copied < 1) {
        made.isToCome = true;
        CellMap moving = made.map;
        moving.rect.moveLeft(
            style.snapped(between(tableau.pieces.front().map.rect.left(), moving.rect.left(), eased(copied))));
        Style bare = style;
        bare.parts.indices = false;
        if (copied > 0)
            drawCells(tableau.over, source, moving, bare);
    } else if (!turnsOver) {
        changeValues(made, source, turned);
    } else if (turned <= 0) {
        made.panel = source;
    } else if (turned < 1) {
        made.isToCome = true;
        tableau.over.fill(made.map.rect, style.ink.paper);
        drawTurningOver(tableau.over, source, made.map, eased(turned), style);
    }
}

/// The selected column of P, and its copy on the way to becoming a row.
void markTurningColumn(Tableau& tableau, const Staging& staging) {
    const Style& style = staging.style;
    const int column = staging.moment().column;
    const CellMap& made = tableau.pieces.back().map;
    tableau.pieces.front().mark = [column, &style](Scene& scene, const CellMap& map, double strength) {
        highlight(scene, map.columnRect(column), style.ink.selected, style, strength);
    };
    tableau.words.addToKey({Mark::Frame, plain(tr("a column, and the row that it becomes")), style.ink.selected});
    const double turned = staging.progress(Movement::Turn);
    if (turned >= 1) {
        tableau.pieces.back().mark = [column, &style](Scene& scene, const CellMap& map, double strength) {
            highlight(scene, map.rowRect(column), style.ink.selected, style, strength);
        };
    } else if (turned > 0) {
        QPolygonF outline(made.columnRect(column));
        for (QPointF& corner : outline)
            corner = turnedOver(corner, made.rect, eased(turned));
        tableau.over.items.emplace_back(Stroke{outline, style.ink.selected, 3 * style.hairline()});
    } else {
        const QRectF start = tableau.pieces.front().map.columnRect(column);
        highlight(tableau.over, between(start, made.columnRect(column), eased(staging.progress(Movement::Copy))),
                  style.ink.selected, style);
    }
}

TileFace faceOfCell(const Piece& piece, Cell cell) {
    const int value = drawnBit(*piece.panel.picture->bits(), cell, piece.panel.transposed) ? 1 : 0;
    return {cellValuesOf(piece.panel, piece.map.cellSide(), piece.style).texts[value], piece.panel.colours[value]};
}

Tile valueTile(const Piece& piece, Cell cell) {
    return {piece.map.rectOf(cell), cellValuesOf(piece.panel, piece.map.cellSide(), piece.style).font.size};
}

/// A copy of a row stands up beside a column. Then the pairs shrink together into one cell of the product.
void drawMeeting(Tableau& tableau, const Staging& staging, Cell entry, double share) {
    constexpr int mostAsTiles = 32;
    const Style& style = staging.style;
    const Piece& left = tableau.pieces[0];
    const Piece& right = tableau.pieces[1];
    const Tile goal{tableau.pieces[2].map.rectOf(entry), 0};
    const double stood = eased(shareWithin(share, 0.05, 0.5));
    const double merged = eased(shareWithin(share, 0.6, 1));
    const QRectF row = left.map.rowRect(entry.row);
    const QRectF column = right.map.columnRect(entry.column);
    highlight(tableau.over, row, style.ink.selected, style);
    highlight(tableau.over, column, style.ink.selected, style);
    if (left.panel.n > mostAsTiles) {
        const auto end = [&](QPointF from, QPointF to) {
            return between(between(from, to, stood), goal.rect.center(), merged);
        };
        tableau.over.line(end(row.topLeft(), column.topLeft()), end(row.topRight(), column.bottomLeft()),
                          style.ink.selected, 3 * style.hairline());
        return;
    }
    for (int term = 0; term < left.panel.n; ++term) {
        const Tile partner = valueTile(right, {term, entry.column});
        Tile beside = partner;
        beside.rect.moveRight(partner.rect.left());
        const Tile fromRow = between(valueTile(left, {entry.row, term}), beside, stood);
        drawTile(tableau.over, faceOfCell(right, {term, entry.column}), between(partner, goal, merged), style);
        drawTile(tableau.over, faceOfCell(left, {entry.row, term}), between(fromRow, goal, merged), style);
    }
}

/// A row meets the column of its own number, then the next column, and then all rows of the product fill in.
void stageProduct(Tableau& tableau, const Staging& staging) {
    const int n = staging.snapshot.size();
    const int row = staging.moment().column;
    const std::array<Cell, 2> entries{Cell{row, row}, Cell{row, (row + 1) % n}};
    const double met = staging.progress(Movement::Meet);
    const double swept = staging.progress(Movement::Sweep);
    const int rowsDone = runningTurn(swept, n);
    QRegion toCome(0, rowsDone, n, n - rowsDone);
    if (isUnderWay(met)) { // The two matrices step back, or the copies would be lost on their own colours.
        QColor paper = staging.style.ink.paper;
        paper.setAlphaF(static_cast<float>(0.75 * shareWithin(std::min(met, 1 - met), 0, 0.04)));
        tableau.over.items.emplace_back(Boxes{{tableau.pieces[0].map.rect, tableau.pieces[1].map.rect}, paper});
    }
    for (int turn = 0; turn < std::ssize(entries) && !staging.style.isBrief; ++turn) {
        const double share = shareOfTurn(met, turn, entries.size());
        if (share >= 1)
            toCome -= QRect(entries[turn].column, row, 1, 1);
        else if (share > 0)
            drawMeeting(tableau, staging, entries[turn], share);
    }
    if (isUnderWay(swept) && !staging.style.isBrief)
        highlight(tableau.over, tableau.pieces[0].map.rowRect(rowsDone), staging.style.ink.selected, staging.style);
    Piece& product = tableau.pieces.back();
    product.mark = [&staging, panel = product.panel, toCome](Scene& scene, const CellMap& map, double) {
        drawGramMarks(scene, staging.snapshot, map, staging.style);
        if (!staging.style.concealed)
            coverCells(scene, panel, map, toCome, staging.style);
    };
}

/// They take their room from the bottom of the area. It is the same at each step where it can be, so that the
/// matrices keep their size.
void drawClosingWords(Scene& scene, const Staging& staging, QRectF& area) {
    constexpr std::size_t leastLines = 3;
    const Style& style = staging.style;
    const Font font = style.font.scaled(1.1);
    Text words;
    const Stage stage = staging.moment().stage;
    const bool isHidden =
        (style.concealed && stage != Stage::Values) || (style.withholds && stage == Stage::InverseValues);
    if (!isHidden)
        words = closingWordsOf(staging.snapshot, staging.moment(), style.notation);
    const std::size_t lines = wrapped(words, font, area.width()).size();
    const double height = font.lineHeight() * static_cast<double>(lines);
    scene.paragraph(words, {area.left(), area.bottom() - height, area.width(), height}, font, style.ink.text,
                    Align::Centre);
    area.setBottom(area.bottom() - font.lineHeight() * static_cast<double>(std::max(lines, leastLines)) -
                   font.size / 2);
}

} // namespace

Text briefTitleOf(const Snapshot& snapshot, const StepState& round, const Style& style) {
    const Moment& moment = round.moment;
    switch (moment.stage) {
    case Stage::Permutation: return plain(tr("First row of round\u00a0%1").arg(moment.round));
    case Stage::Rectangle: return plain(tr("Rectangle of round\u00a0%1").arg(moment.round));
    case Stage::Incidence: return math(tr("Incidence matrix $M_{%1}$").arg(moment.round));
    case Stage::Combine:
        if (round.showsBlocks)
            return math(tr("$M_{%1}$, and the product after round\u00a0%1").arg(moment.round));
        return math(tr("After round %1").arg(moment.round));
    case Stage::Multiply:
        if (snapshot.verified && !style.concealed)
            return math("$P_{a,b}$·$P_{c,d}^{T}$ = $I$");
        return gramPanel(snapshot, style).title;
    default: return closingPanels(snapshot, moment.stage, style).back().title;
    }
}

Tableau closingStage(const Staging& staging) {
    const Style& style = staging.style;
    const Stage stage = staging.moment().stage;
    QRectF area = staging.area;
    Tableau tableau = framedTableau(staging, {}, area);
    std::vector<Panel> panels = closingPanels(staging.snapshot, stage, style);
    QStringList names = closingPieceNames(staging.snapshot, stage);
    const Panel source = panels.front();
    if (style.isBrief) {
        panels = {panels.back()};
        names = {QString("brief %1").arg(static_cast<int>(stage))};
    } else {
        drawClosingWords(tableau.words, staging, area);
    }
    if (stage != Stage::Multiply && !style.concealed && staging.progress(Movement::Turn) < 1)
        panels.back().title = plain(tr("A copy of ")) + source.title; // Its new name is not true of it yet.
    for (int index = 0; index < std::ssize(panels); ++index)
        panels[index].title = staging.titleOr(1 + index, panels[index].title);
    const PanelOptions options{.columns = static_cast<int>(panels.size()), .leavesCellsOut = true};
    tableau.maps.panels = drawPanels(tableau.words, panels, area, style, options).maps;
    for (int index = 0; index < std::ssize(panels); ++index)
        tableau.pieces.push_back({names[index], panels[index], tableau.maps.panels[index], style});

    if (stage == Stage::Multiply)
        stageProduct(tableau, staging);
    else
        stageCopy(tableau, staging, source);
    if (stage == Stage::Transpose && !style.concealed && !style.isBrief)
        markTurningColumn(tableau, staging);
    drawKeyLine(tableau, staging);
    return tableau;
}

} // namespace qbqo
