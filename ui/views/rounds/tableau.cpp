#include "tableau.h"

#include "ui/scene/motion.h"
#include "ui/scene/panel_details.h"

namespace qbqo {
namespace {

// Shares of a change. No old text is left when the new begins to show.
constexpr double endOfFadingOut = 0.25;
constexpr double startOfMoving = 0.15;
constexpr double endOfMoving = 0.85;
constexpr double startOfFadingIn = 0.75;

void drawPiece(Scene& scene, const Piece& piece, double strength) {
    if (piece.isToCome)
        scene.fill(piece.map.rect, piece.style.ink.wash);
    else
        drawCells(scene, piece.panel, piece.map, piece.style, piece.valueScales);
    if (piece.mark)
        piece.mark(scene, piece.map, strength);
}

void drawStripPiece(Scene& scene, const StripPiece& piece, double strength, const Style& style) {
    drawStripBody(scene, piece.strip, piece.map, style);
    if (piece.framed)
        highlight(scene, piece.map.columnRect(*piece.framed), style.ink.selected, style, strength);
}

const Piece* twinOf(const Piece& piece, const Tableau& other) {
    const auto twin = std::ranges::find(other.pieces, piece.name, &Piece::name);
    return twin == other.pieces.end() ? nullptr : &*twin;
}

bool shareStrip(const Tableau& one, const Tableau& other) {
    return one.strip && other.strip && one.strip->round == other.strip->round;
}

bool movesAnything(const Tableau& from, const Tableau& to) {
    if (from.strip && to.strip && shareStrip(from, to) && from.strip->map.rect != to.strip->map.rect)
        return true;
    return std::ranges::any_of(from.pieces, [&](const Piece& piece) {
        const Piece* twin = twinOf(piece, to);
        return twin != nullptr && twin->map.rect != piece.map.rect;
    });
}

bool areAlike(const Item& one, const Item& other) {
    if (one.index() != other.index())
        return false;
    if (const auto* label = std::get_if<Label>(&one)) {
        const auto& twin = std::get<Label>(other);
        return twin.anchors == label->anchors && twin.text == label->text && twin.font.size == label->font.size;
    }
    const auto* boxes = std::get_if<Boxes>(&one);
    return boxes != nullptr && std::get<Boxes>(other).rects == boxes->rects &&
           std::get<Boxes>(other).colour == boxes->colour;
}

bool isSteady(const Item& item, const Scene& other) {
    return std::ranges::any_of(other.items, [&](const Item& candidate) { return areAlike(item, candidate); });
}

/// What `shown` has and `other` lacks. It fades under a sheet of paper, since only boxes are translucent in every
/// format.
void drawFading(Scene& scene, const Tableau& shown, const Tableau& other, double strength, const QRectF& area,
                const Style& style) {
    if (strength <= 0)
        return;
    for (const Item& item : shown.words.items) {
        if (!isSteady(item, other.words))
            scene.items.push_back(item);
    }
    if (shown.strip && !shareStrip(shown, other))
        drawStripPiece(scene, *shown.strip, 1, style);
    for (const Piece& piece : shown.pieces) {
        if (twinOf(piece, other) == nullptr)
            drawPiece(scene, piece, 1);
    }
    scene.items.insert(scene.items.end(), shown.over.items.begin(), shown.over.items.end());
    if (strength < 1) {
        QColor paper = style.ink.paper;
        paper.setAlphaF(static_cast<float>(1 - strength));
        const double reach = 4 * style.hairline(); // As far as a highlight lies outside its cells.
        scene.fill(style.snapped(area.adjusted(-reach, 0, reach, 0)), paper);
    }
}

Piece pieceBetween(const Piece& from, const Piece& to, double moved) {
    Piece piece = moved < 0.5 ? from : to;
    if (!isUnderWay(moved) || from.map.rect == to.map.rect)
        return piece;
    const QRectF rect = between(from.map.rect, to.map.rect, moved);
    const double side = piece.style.snapped(rect.width());
    piece.map.rect = {piece.style.snapped(rect.left()), piece.style.snapped(rect.top()), side, side};
    piece.style.parts.indices = from.style.parts.indices && to.style.parts.indices;
    return piece;
}

} // namespace

void drawTableau(Scene& scene, Tableau tableau, const Style& style) {
    scene.append(std::move(tableau.banner));
    scene.append(std::move(tableau.words));
    if (tableau.strip)
        drawStripPiece(scene, *tableau.strip, 1, style);
    for (const Piece& piece : tableau.pieces)
        drawPiece(scene, piece, 1);
    scene.append(std::move(tableau.over));
}

void drawChange(Scene& scene, const Tableau& from, const Tableau& to, double share, const QRectF& area,
                const Style& style) {
    const bool hasMove = movesAnything(from, to);
    const double old = 1 - eased(shareWithin(share, 0, hasMove ? endOfFadingOut : 0.5));
    const double moved = eased(shareWithin(share, startOfMoving, endOfMoving));
    const double fresh = eased(shareWithin(share, hasMove ? startOfFadingIn : 0.5, 1));
    Scene frame;
    drawFading(frame, from, to, old, area, style);
    drawFading(frame, to, from, fresh, area, style);
    for (const Item& item : to.words.items) {
        if (isSteady(item, from.words))
            frame.items.push_back(item);
    }
    const Scene& banner = share < endOfOldHeading ? from.banner : to.banner;
    frame.items.insert(frame.items.end(), banner.items.begin(), banner.items.end());
    const double strength = std::max(old, fresh);
    if (shareStrip(from, to)) {
        StripPiece strip = moved < 0.5 ? *from.strip : *to.strip;
        strip.map = between(from.strip->map, to.strip->map, moved);
        strip.map.rect.setHeight(strip.map.rowHeight * static_cast<double>(strip.strip.rowLabels.size()));
        drawStripPiece(frame, strip, strength, style);
    }
    for (const Piece& piece : to.pieces) {
        if (const Piece* earlier = twinOf(piece, from))
            drawPiece(frame, pieceBetween(*earlier, piece, moved), strength);
    }

    // Its words are those of the step that it leads to. It has no cells to read, since those may be an answer.
    frame.description = to.banner.description;
    std::ranges::copy(to.words.description.passages, std::back_inserter(frame.description.passages));
    frame.key = (share < 0.5 ? from : to).words.key;
    frame.colourBars = (share < 0.5 ? from : to).words.colourBars;
    scene.append(std::move(frame));
}

} // namespace qbqo
