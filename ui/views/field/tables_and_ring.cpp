#include "core/field/working.h"
#include "core/support/text.h"
#include "field_scene.h"
#include "ui/model/strings.h"
#include "ui/scene/panel_layout.h"

#include <cassert>
#include <numbers>

//   Wide:  +  ×  ring       Otherwise:  +    ×
//                                       ring
//          what the ring shows

namespace qbqo {
namespace {

constexpr double squareTitleEms = 1.7;
constexpr double squareGapEms = 1;
constexpr double exponentShare = 0.8; ///< Of a bead's radius.

class FieldPainter {
public:
    FieldPainter(Scene& scene, const Snapshot& snapshot, const Style& style)
        : scene_(scene), field_(snapshot.recipe.field), style_(style), size_(static_cast<int>(*field_.size())),
          a_(numberOf(snapshot.values.a)), b_(numberOf(snapshot.values.b)) {
        assert(field_.size() <= maxRingFieldSize && size_ > 2); // colourOf divides by size_ − 2.
    }

    std::vector<ElementTarget> targets;

    void drawTable(const QString& sign, Element (Field::*operation)(const Element&, const Element&) const,
                   const QRectF& square) {
        const double side = evenSide(square.width(), size_ + 1, style_) / (size_ + 1);
        const double gap = side / 6; // Between the headings and the cells, and taken from the headings.
        const QPointF corner(style_.snapped(square.center().x() - side * (size_ + 1) / 2),
                             style_.snapped(square.top()));
        const auto cellAt = [&](int row, int column) {
            return style_.snapped({corner + QPointF(column + 1, row + 1) * side, QSizeF(side, side)});
        };
        std::vector<QList<QRectF>> cellsOf(size_);
        for (int row = 0; row < size_; ++row) {
            cellsOf[row] << cellAt(row, -1).adjusted(0, 0, -gap, 0) << cellAt(-1, row).adjusted(0, 0, 0, -gap);
            targets.push_back({cellAt(row, -1), row, std::nullopt});
            targets.push_back({cellAt(-1, row), std::nullopt, row});
            for (int column = 0; column < size_; ++column) {
                cellsOf[numberOf((field_.*operation)(elementOf(row), elementOf(column)))] << cellAt(row, column);
                targets.push_back({cellAt(row, column), row, column});
            }
        }
        const Font font{style_.font.family, std::min(1.3 * style_.font.size, 0.64 * side)};
        for (int number = 0; number < size_; ++number) {
            scene_.items.emplace_back(Boxes{cellsOf[number], colourOf(number)});
            Label label{plain(number), {}, font, inkOn(colourOf(number)), Align::Centre};
            std::ranges::transform(cellsOf[number], std::back_inserter(label.anchors), &QRectF::center);
            if (isLegible(font))
                scene_.items.emplace_back(label);
        }
        if (isLegible(font))
            scene_.write(plain(sign), cellAt(-1, -1).center(), font, style_.ink.text, Align::Centre);
        const auto inWords = [field = field_, operation](Cell at) {
            const Prime p = field.characteristic();
            return plain(qs(integerText(
                (field.*operation)(polynomialFromInteger(at.row, p), polynomialFromInteger(at.column, p)), p)));
        };
        scene_.description.tables.push_back({plain(tr("row %1 column").arg(sign)), size_, size_, inWords,
                                             cellAt(0, 0) | cellAt(size_ - 1, size_ - 1), QRectF(0, 0, size_, size_)});
        if (style_.concealed)
            veil(scene_, cellAt(0, 0) | cellAt(size_ - 1, size_ - 1), style_);
        for (const QRectF& chosen : {cellAt(a_, -1), cellAt(-1, b_), cellAt(a_, b_)})
            highlight(scene_, chosen, style_.ink.text, style_);
    }

    // The powers take the places round the ring in turn. What they never reach fills the places that are left.
    void drawRing(const QRectF& square) {
        std::vector<int> order;
        std::ranges::transform(powersOfX(field_), std::back_inserter(order),
                               [this](const Element& power) { return numberOf(power); });
        const auto reached = static_cast<int>(order.size());
        if (!style_.concealed)
            scene_.describe(math(tr("The powers of $x$, from $x^0$ on: %1").arg(qs(joined(order, ", ")))));
        for (int number = 1; number < size_; ++number) {
            if (std::ranges::count(order, number) == 0)
                order.push_back(number);
        }
        // Where there is room, each bead has its power outside it.
        constexpr double exponentBeads = 2.3;
        constexpr int leastBeadsAcross = 19; // Counted in radii.
        const bool hasExponents = isLegible({{}, exponentShare * square.width() / std::max(leastBeadsAcross, size_)});
        const int beadsAcross = hasExponents ? std::max(leastBeadsAcross, size_ + 3) : std::clamp(size_, 14, 90);
        const double bead = square.width() / beadsAcross;
        const double marginBeads = hasExponents ? exponentBeads + 1 : 1.3;
        const double radius = square.width() / 2 - marginBeads * bead;
        const auto pointAt = [&](int place, double distance) {
            const double angle = 2 * std::numbers::pi * place / (size_ - 1);
            return square.center() + distance * QPointF(std::sin(angle), -std::cos(angle));
        };
        if (!style_.concealed) {
            QPolygonF path;
            for (int place = 0; place <= reached; ++place)
                path << pointAt(place % reached, radius);
            scene_.items.emplace_back(Stroke{path, style_.ink.text, style_.font.size / 8});
        }
        const Font font{style_.font.family, std::min(1.3 * style_.font.size, 1.15 * bead)};
        const QColor unreached = isLegible(font) ? style_.ink.wash : style_.ink.rule;
        for (int place = 0; place < size_ - 1; ++place) {
            const QPointF centre = pointAt(place, radius);
            const bool isHidden = style_.concealed && place > 1;
            const bool showsPower = place < reached && !isHidden;
            const QColor fill = showsPower ? colourOf(order[place]) : unreached;
            scene_.items.emplace_back(Discs{{centre}, bead, fill});
            if (!isHidden && (order[place] == a_ || order[place] == b_))
                scene_.items.emplace_back(
                    Discs{{centre}, bead + style_.hairline(), style_.ink.text, 2 * style_.hairline()});
            const Text number = isHidden ? plain("?") : plain(order[place]);
            if (isLegible(font))
                scene_.write(number, centre, font, inkOn(fill), Align::Centre);
            if (hasExponents && showsPower)
                scene_.write(math(QString("$x^{%1}$").arg(place)), pointAt(place, radius + exponentBeads * bead), font,
                             style_.ink.faint, Align::Centre);
            targets.push_back(
                {{centre - QPointF(bead, bead), QSizeF(2 * bead, 2 * bead)}, order[place], std::nullopt, true});
        }
    }

private:
    int numberOf(const Element& element) const {
        return static_cast<int>(*smallInteger(element, field_.characteristic()));
    }
    Element elementOf(int number) const { return polynomialFromInteger(number, field_.characteristic()); }
    bool isLegible(const Font& font) const {
        return style_.parts.values && font.size >= std::max(0.55 * style_.font.size, style_.leastText);
    }

    // From c's colour through d's to a's, so that the tables follow the palette. Zero stands apart.
    QColor colourOf(int number) const {
        if (number == 0)
            return style_.ink.wash;
        const double along = 2.0 * (number - 1) / (size_ - 2);
        const Palette& colours = style_.palette;
        if (along <= 1)
            return blend(colours[2], colours[3], along);
        return blend(colours[3], colours[0], along - 1);
    }

    Scene& scene_;
    const Field& field_;
    const Style& style_;
    int size_;
    int a_;
    int b_;
};

QString ringRemark(const Field& field) {
    if (field.powerOfX("1").empty())
        return tr("Here $x$ is 0, so its powers make no ring.");
    if (field.primitivity() == Primitivity::Unknown)
        return tr("Whether the powers of $x$ reach every element but 0 is not settled for this polynomial.");
    const QString order = qs(shortened(*field.orderOfX(), 30));
    if (field.primitivity() == Primitivity::Primitive)
        return tr("The powers of $x$ reach all %1 non-zero elements before they return to 1: $f$ is primitive.")
            .arg(order);
    return tr("The powers of $x$ return to 1 after only %1 steps, so $f$ is not primitive. It makes a field all the "
              "same.")
        .arg(order);
}

Text tablesRemark(const Field& field, bool concealed) {
    const std::uint64_t size = field.size().value_or(UINT64_MAX);
    QStringList sentences;
    if (!concealed)
        sentences << ringRemark(field);
    if (size > maxTableFieldSize)
        sentences << tr("Tables are drawn for up to %1 elements, and the ring for up to %2.")
                         .arg(maxTableFieldSize)
                         .arg(maxRingFieldSize);
    return math(sentences.join(' '));
}

/// The squares for so many pictures, each with room for a title above it, in one row or two.
std::vector<QRectF> squaresIn(const QRectF& area, int count, double em) {
    constexpr double leastFreeSideEms = 16;
    constexpr double mostLoneSideEms = 26;
    const bool isFree = area.height() <= 0;
    const double titleRoom = (squareTitleEms + squareGapEms / 2) * em;
    const auto sideWith = [&](int columns, int rows) {
        const double across = (area.width() - (columns - 1) * squareGapEms * em) / columns;
        const double down = isFree ? mostLoneSideEms * em : area.height() / rows - titleRoom;
        return std::max(em, std::min(across, down));
    };
    const double sideToBeat = isFree ? leastFreeSideEms * em : sideWith(2, 2);
    const bool hasTwoRows = count > 1 && sideWith(count, 1) < sideToBeat;
    const int columns = hasTwoRows ? 2 : count;
    const int rows = hasTwoRows ? 2 : 1;
    const double side = sideWith(columns, rows);
    const QSizeF pitch(side + squareGapEms * em, side + titleRoom);
    const double top = area.top() + std::max(0.0, (area.height() - rows * pitch.height()) / 2) + squareTitleEms * em;
    std::vector<QRectF> squares;
    for (int i = 0; i < count; ++i) {
        const int inRow = i < columns ? columns : 1;
        const double left = area.center().x() - (inRow * pitch.width() - squareGapEms * em) / 2;
        const int row = i / columns;
        squares.emplace_back(left + (i % columns) * pitch.width(), top + row * pitch.height(), side, side);
    }
    return squares;
}

} // namespace

DrawnField drawFieldTables(Scene& scene, const Snapshot& snapshot, const QRectF& area, const Style& style) {
    const Field& field = snapshot.recipe.field;
    const std::uint64_t size = field.size().value_or(UINT64_MAX);
    const double em = style.font.size;
    const Text remark = tablesRemark(field, style.concealed);
    if (size > maxRingFieldSize)
        return {std::max(area.bottom(), scene.paragraph(remark, area.translated(0, 0.4 * area.height()), style.font,
                                                        style.ink.text, Align::Centre))};

    const double remarkHeight = paragraphHeight(tablesRemark(field, false), area.width(), style.font);
    const double roomHeight = area.height() > 0 ? std::max(1.0, area.height() - remarkHeight) : 0;
    const QRectF room(area.topLeft(), QSizeF(area.width(), roomHeight));
    const bool hasTables = size <= maxTableFieldSize;
    const int pictures = hasTables ? 3 : 1;
    const std::vector<QRectF> squares = squaresIn(room.adjusted(em / 4, 0, -em / 4, 0), pictures, em);
    const auto title = [&](const QString& markup, const QRectF& square) {
        if (style.parts.titles)
            scene.write(math(markup), {square.center().x(), square.top() - 0.55 * squareTitleEms * em}, style.font,
                        style.ink.text, Align::Centre, square.width());
    };
    FieldPainter painter(scene, snapshot, style);
    if (hasTables) {
        title(tr("Sums, with $a$ + $b$ framed"), squares[0]);
        painter.drawTable("+", &Field::add, squares[0]);
        title(tr("Products, with $a$·$b$ framed"), squares[1]);
        painter.drawTable("×", &Field::multiply, squares[1]);
    }
    title(tr("Powers of $x$"), squares.back());
    painter.drawRing(squares.back());
    const double bottom =
        scene.paragraph(remark, {area.left(), squares.back().bottom() + squareGapEms * em / 2, area.width(), 0},
                        style.font, style.ink.text, Align::Centre);
    return {std::max(area.bottom(), bottom), std::move(painter.targets)};
}

} // namespace qbqo
