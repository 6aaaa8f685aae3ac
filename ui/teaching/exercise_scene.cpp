#include "exercise_scene.h"

#include "core/field/working.h"
#include "ui/model/strings.h"
#include "ui/views/matrices/panels.h"
#include "ui/views/rounds/rectangle_strip.h"

#include <cassert>

//   A number:  strip of what is given      A column:  rectangle | matrices
//              [ ][ ][ ] slots

namespace qbqo {
namespace {

constexpr double stripRowEms = 2.5;

QRectF bandIn(const QRectF& area, double height) {
    height = std::min(height, area.height());
    return {area.left(), area.center().y() - height / 2, area.width(), height};
}

Strip givenRectangle(const Exercise& exercise, const Style& style) {
    const Construction& built = *exercise.snapshot.construction;
    Strip strip = rectangleStrip(Rectangle(built.shape, built.firstRows.back()), exercise.snapshot.rounds(), style);
    strip.cell = [numbers = strip.cell, wash = style.ink.wash](int row, int column) {
        return TileFace{numbers(row, column).text, wash};
    };
    return strip;
}

std::vector<QRectF> layOutNextRow(Scene& scene, const Exercise& exercise, const QRectF& area, const Style& style) {
    Strip strip = givenRectangle(exercise, style);
    strip.title = {};
    strip.rowLabels = {strip.rowLabels[0], strip.rowLabels[1], Text()}; // The third row leaves room for corrections.
    strip.cell = [first = strip.cell](int row, int column) { return row == 0 ? first(row, column) : TileFace(); };
    Style untitled = style;
    untitled.parts.titles = false;
    const StripMap map = drawStrip(scene, strip, bandIn(area, 4 * stripRowEms * style.font.size), untitled);
    const double height = map.rect.height() / 3;
    std::vector<QRectF> places;
    for (int column = 0; column < strip.columns; ++column) {
        const QRectF whole = map.columnRect(column);
        places.emplace_back(whole.left(), whole.top() + height, whole.width(), height);
    }
    return places;
}

std::vector<QRectF> layOutInverseValue(Scene& scene, const Exercise& exercise, const QRectF& area, const Style& style) {
    const double em = style.font.size;
    assert(exercise.snapshot.recipe.field.characteristic() == 2);
    const std::vector<Element> powers = powersOfX(exercise.snapshot.recipe.field);
    const Strip strip{math(tr("The powers of $x$, to multiply and divide by")),
                      {Text()},
                      static_cast<int>(powers.size()),
                      0,
                      plain("00"),
                      [](int power) { return math(QString("$x^{%1}$").arg(power)); },
                      [&](int, int power) {
                          return TileFace{plain(qs(integerText(powers[power], 2))), style.ink.wash};
                      }};
    const QRectF band = bandIn(area, 5 * stripRowEms * em);
    const StripMap map = drawStrip(scene, strip, {band.topLeft(), QSizeF(band.width(), band.height() / 2)}, style);
    const QRectF slot(band.center().x(), map.rect.bottom() + 0.5 * map.rect.height(), 1.6 * map.rect.height(),
                      map.rect.height());
    scene.write(math("$c$ = "), {slot.left() - em / 3, slot.center().y()}, style.font.scaled(1.3), style.ink.text,
                Align::Right);
    return {slot};
}

std::vector<QRectF> layOutColumn(Scene& scene, const Exercise& exercise, const QRectF& area, const Style& style) {
    const Snapshot& snapshot = exercise.snapshot;
    const bool isProduct = exercise.kind == ExerciseKind::ProductColumn;
    std::vector<Panel> panels;
    if (isProduct)
        panels.push_back(productPanel(productMarkup(1), snapshot, 1, style));
    const QString title = isProduct ? productMarkup(2) : "$M$";
    panels.push_back({math(title), snapshot.size(), nullptr, false, {style.ink.wash, style.ink.one}});
    const double split = area.width() / static_cast<double>(panels.size() + 1);
    const QRectF left(area.topLeft(), QSizeF(split - style.font.size, area.height()));
    drawStrip(scene, givenRectangle(exercise, style),
              bandIn(left, std::min(4.6 * stripRowEms * style.font.size, 0.7 * left.width())), style);
    const CellMap map =
        drawPanels(scene, panels, area.adjusted(split, 0, 0, 0), style, {.columns = static_cast<int>(panels.size())})
            .maps.back();
    std::vector<QRectF> places(snapshot.size());
    for (int row = 0; row < snapshot.size(); ++row)
        places[row] = map.rectOf(Cell{row, exercise.column});
    return places;
}

std::vector<QRectF> layOutFlippedCell(Scene& scene, const Exercise& exercise, const QRectF& area, const Style& style) {
    const int n = exercise.snapshot.size();
    const CellMap map =
        drawPanels(scene, {bitsPanel("$P$", exercise.snapshot.construction->picture, style)}, area, style).maps.front();
    std::vector<QRectF> places(static_cast<std::size_t>(n) * n);
    for (int cell = 0; cell < n * n; ++cell)
        places[cell] = map.rectOf(Cell{cell / n, cell % n});
    return places;
}

void drawRing(Scene& scene, const QRectF& slot, const QColor& colour, const Style& style) {
    const double width = std::max(2 * style.hairline(), slot.width() / 12);
    scene.items.emplace_back(Discs{{slot.center()}, 0.4 * slot.width(), style.ink.paper, 1.8 * width});
    scene.items.emplace_back(Discs{{slot.center()}, 0.4 * slot.width(), colour, width});
}

void drawChosenCell(Scene& scene, const QRectF& slot, bool isChosen, std::optional<int> right, const Style& style) {
    if (right == 1) {
        drawRing(scene, slot, style.ink.selected, style);
    } else if (isChosen && right) {
        drawRing(scene, slot, style.ink.alarm, style);
        scene.cross(slot, style.ink.alarm, slot.width() / 12);
    } else if (isChosen) {
        drawRing(scene, slot, style.ink.source, style);
    }
}

/// `right` is empty until the answer is checked.
void drawSlot(Scene& scene, const Exercise& exercise, const QRectF& slot, int given, std::optional<int> right,
              const Style& style) {
    if (exercise.kind == ExerciseKind::FlippedCell) {
        drawChosenCell(scene, slot, given == 1, right, style);
        return;
    }
    const Font font{style.font.family, std::min(0.55 * slot.height(), 2 * style.font.size)};
    const bool isWrong = right && given != *right;
    const bool isMark = exercise.numberLimit() == 0;
    const QColor marked = right == 1 ? style.ink.selected : style.ink.source;
    const QColor fill = isMark && given == 1 ? marked : style.ink.paper;
    const double hair = style.hairline();
    const QRectF inside = style.snapped(slot).adjusted(hair, hair, -hair, -hair);
    scene.fill(inside, fill);
    scene.outline(inside, style.ink.text, hair);
    const int blank = isMark ? 0 : emptySlot;
    if (given != blank)
        scene.write(plain(given), slot.center(), font, inkOn(fill), Align::Centre);
    if (!isWrong)
        return;
    if (isMark && right == 1) {
        scene.write(plain(1), slot.center(), font, style.ink.good, Align::Centre);
        drawRing(scene, slot, style.ink.alarm, style);
        return;
    }
    scene.line(inside.bottomLeft(), inside.topRight(), style.ink.alarm, font.size / 8);
    if (!isMark)
        scene.write(plain(*right).inBold(), slot.center() + QPointF(0, slot.height()), font, style.ink.good,
                    Align::Centre);
}

} // namespace

double exerciseHeight(ExerciseKind kind, const Style& style) {
    constexpr double numbersEms = 9.5;
    constexpr double matrixEms = 14.4;
    const bool hasNumbers = kind == ExerciseKind::NextRow || kind == ExerciseKind::InverseValue;
    const double ems = hasNumbers ? numbersEms : matrixEms;
    return ems * style.font.size;
}

std::vector<QRectF> drawExercise(Scene& scene, const Exercise& exercise, const Answer& answer, bool isChecked,
                                 const QRectF& area, const Style& style) {
    std::vector<QRectF> places;
    switch (exercise.kind) {
    case ExerciseKind::NextRow: places = layOutNextRow(scene, exercise, area, style); break;
    case ExerciseKind::IncidenceColumn:
    case ExerciseKind::ProductColumn: places = layOutColumn(scene, exercise, area, style); break;
    case ExerciseKind::InverseValue: places = layOutInverseValue(scene, exercise, area, style); break;
    case ExerciseKind::FlippedCell: places = layOutFlippedCell(scene, exercise, area, style); break;
    }
    assert(answer.size() == places.size() && exercise.right.size() == places.size());
    for (std::size_t slot = 0; slot < places.size(); ++slot) {
        const std::optional<int> right = isChecked ? std::optional(exercise.right[slot]) : std::nullopt;
        drawSlot(scene, exercise, places[slot], answer[slot], right, style);
    }
    return places;
}

} // namespace qbqo
