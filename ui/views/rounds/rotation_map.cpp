#include "rotation_map.h"

#include "ui/model/strings.h"
#include "ui/scene/heading.h"

#include <set>

namespace qbqo {
namespace {

constexpr int everyPairUpTo = 48;

enum class Kind { NotLatin, Latin, Orthogonal };
constexpr std::array kindsInKey{Kind::Orthogonal, Kind::Latin, Kind::NotLatin};

Kind kindOf(const Shape& shape, Prime p) {
    if (shape.isOrthogonal(p))
        return Kind::Orthogonal;
    if (shape.isLatin())
        return Kind::Latin;
    return Kind::NotLatin;
}

QString nameOf(Kind kind) {
    switch (kind) {
    case Kind::Orthogonal: return tr("orthogonal");
    case Kind::Latin: return tr("Latin only");
    default: return tr("not Latin");
    }
}

QColor colourOf(Kind kind, const Ink& ink) {
    switch (kind) {
    case Kind::Orthogonal: return ink.one;
    case Kind::Latin: return blend(ink.paper, ink.rows, 0.35);
    default: return ink.paper;
    }
}

// Each kind has a shape of its own as well as a colour: a dot, a tile, or nothing.
void drawKinds(Scene& scene, const std::array<QList<QRectF>, 3>& rects, const Style& style) {
    const double hair = style.hairline();
    for (const Kind kind : {Kind::Latin, Kind::Orthogonal}) {
        Boxes tiles{{}, colourOf(kind, style.ink)};
        Discs dots{{}, 0, style.ink.paper};
        for (const QRectF& rect : rects[static_cast<int>(kind)]) {
            QRectF tile = style.snapped(rect);
            if (rect.width() > 6 * hair) // It can spare a line between neighbours.
                tile.adjust(0, 0, -hair, -hair);
            tiles.rects << tile;
            dots.centres << tile.center();
            dots.radius = 0.2 * std::min(rect.width(), rect.height());
        }
        scene.items.emplace_back(tiles);
        if (kind == Kind::Orthogonal)
            scene.items.emplace_back(dots);
    }
}

void drawKey(Scene& scene, QPointF middle, const Style& style) {
    const double em = style.font.size;
    constexpr double indentEms = 1.4;
    constexpr double besideNameEms = 2.4; // The indent, and the gap to the next swatch.
    for (const Kind kind : kindsInKey)
        middle.rx() -= (widthOf(plain(nameOf(kind)), style.font) + 2.2 * em) / 2;
    std::array<QList<QRectF>, 3> rects;
    for (const Kind kind : kindsInKey) {
        const QRectF swatch = style.snapped({middle.x(), middle.y() - em / 2, em, em});
        rects[static_cast<int>(kind)] << swatch.adjusted(0, 0, style.hairline(), style.hairline());
        scene.outline(swatch, style.ink.rule, style.hairline());
        scene.write(plain(nameOf(kind)), middle + QPointF(indentEms * em, 0), style.font, style.ink.text);
        middle.rx() += widthOf(plain(nameOf(kind)), style.font) + besideNameEms * em;
    }
    drawKinds(scene, rects, style);
}

void shareKey(Scene& scene, const Style& style) {
    for (const Kind kind : kindsInKey)
        scene.addToKey({Mark::Bars, plain(nameOf(kind)), colourOf(kind, style.ink)});
}

} // namespace

RotationMap::RotationMap(int n, Prime p) : n_(std::max(n, 2)), p_(p) {
    std::set<int> ks{1};
    for (int rot = 1; rot < n_; ++rot) {
        if (n_ <= everyPairUpTo) {
            rots_.push_back(rot);
            ks.insert(rot + 1);
        } else if (n_ % rot == 0) {
            rots_.push_back(rot);
            ks.insert({n_ / rot - 1, n_ / rot});
        }
    }
    ks_.assign(ks.begin(), ks.end());
}

std::pair<int, int> RotationMap::placeOf(Rotation pair) const {
    const auto indexIn = [](const std::vector<int>& values, int value) {
        return static_cast<int>(std::lower_bound(values.begin(), values.end() - 1, value) - values.begin());
    };
    const int rot = n_ <= everyPairUpTo ? pair.rot : std::gcd(n_, pair.rot);
    return {indexIn(ks_, pair.k), indexIn(rots_, rot)};
}

QRectF RotationMap::rectOf(Rotation pair) const {
    const auto [row, column] = placeOf(pair);
    const QSizeF size(rect_.width() / static_cast<double>(rots_.size()),
                      rect_.height() / static_cast<double>(ks_.size()));
    return {rect_.topLeft() + QPointF(column * size.width(), row * size.height()), size};
}

std::optional<Rotation> RotationMap::pairAt(QPointF point) const {
    if (!rect_.contains(point))
        return std::nullopt;
    const QRectF first = rectOf({1, 1});
    return moved({1, 1}, static_cast<int>((point.y() - first.top()) / first.height()),
                 static_cast<int>((point.x() - first.left()) / first.width()));
}

Rotation RotationMap::moved(Rotation pair, int rows, int columns) const {
    const auto [row, column] = placeOf(pair);
    return {ks_[std::clamp(row + rows, 0, static_cast<int>(ks_.size()) - 1)],
            rots_[std::clamp(column + columns, 0, static_cast<int>(rots_.size()) - 1)]};
}

QString RotationMap::describe(Rotation pair) const {
    const Shape shape{n_, pair.k, pair.rot};
    return QString("$k$ = %1, rot = %2, $t$ = %3: %4")
        .arg(pair.k)
        .arg(pair.rot)
        .arg(shape.blockLength())
        .arg(nameOf(kindOf(shape, p_)));
}

Text RotationMap::summary() const {
    constexpr qsizetype mostListed = 24;
    QStringList working;
    for (const int k : ks_) {
        for (const int rot : rots_) {
            if (k > 1 && working.size() < mostListed && Shape{n_, k, rot}.isOrthogonal(p_))
                working << tr("$k$ = %1 with rot = %2").arg(k).arg(rot);
        }
    }
    if (working.isEmpty())
        working << tr("none");
    return math(tr("A map of $k$ against rot. Besides $k$ = 1, among the pairs that work: %1").arg(working.join("; ")));
}

// A number is left out where it would run into the one before it.
void RotationMap::drawAxes(Scene& scene, const Style& style) const {
    const Font font = style.font.scaled(0.8);
    double free = 0;
    for (const int rot : rots_) {
        const double x = rectOf({1, rot}).center().x();
        const double half = widthOf(plain(rot), font) / 2;
        if (x - half >= free && x + half <= rect_.right() + font.size) {
            scene.write(plain(rot), {x, rect_.top() - 0.8 * font.size}, font, style.ink.faint, Align::Centre);
            free = x + half + 0.4 * font.size;
        }
    }
    free = 0;
    for (const int k : ks_) {
        if (const double y = rectOf({k, 1}).center().y(); y >= free) {
            scene.write(plain(k), {rect_.left() - 0.5 * font.size, y}, font, style.ink.faint, Align::Right);
            free = y + 1.1 * font.size;
        }
    }
    scene.write(plain("rot"), {rect_.center().x(), rect_.top() - 2.2 * font.size}, style.font, style.ink.text,
                Align::Centre);
    scene.write(math("$k$"), {rect_.left() - widthOf(plain(n_), font) - font.size, rect_.center().y()}, style.font,
                style.ink.text, Align::Right);
}

std::optional<Rotation> RotationMap::pairOf(const Blueprint& blueprint) {
    if (blueprint.rounds == 0 || blueprint.isPadded())
        return std::nullopt;
    return Rotation{blueprint.shape().k, blueprint.shape().rot};
}

Text RotationMap::rule(int largestSize) const {
    QString words =
        tr("With $t$ = $n$ / gcd($n$, rot), a pair is Latin when $k$ ≤ $t$, and orthogonal when $k$ = 1, or "
           "$k$ = $t$ − 1 and $t$ ≡ %1 (mod %2).")
            .arg(2 % p_)
            .arg(p_);
    if (largestSize > everyPairUpTo)
        words += tr(" Only the gcd matters, so the map keeps the divisors of $n$.");
    return math(words);
}

void RotationMap::draw(Scene& scene, QRectF area, const Style& style, std::optional<Rotation> current,
                       std::optional<Rotation> cursor) {
    const double em = style.font.size;
    drawHeading(scene, math(tr("Pairs ($k$, rot) for $n$ = %1").arg(n_)), area, style);
    constexpr double keyEms = 2.3;
    constexpr double rotAxisEms = 2.4;
    constexpr double kTitleEms = 1.6;
    const Font small = style.font.scaled(0.92);
    double bottom = area.bottom() - style.hairline();
    if (style.isBrief) {
        shareKey(scene, style);
    } else {
        const double ruleTop = area.bottom() - paragraphHeight(rule(n_), area.width(), small);
        if (!style.concealed)
            scene.paragraph(rule(n_), {area.left(), ruleTop, area.width(), 0}, small, style.ink.faint, Align::Centre);
        drawKey(scene, {area.center().x(), ruleTop - em}, style);
        bottom = ruleTop - keyEms * em;
    }

    const QPointF corner(area.left() + widthOf(plain(n_), small) + kTitleEms * em, area.top() + rotAxisEms * em);
    rect_ = style.snapped(QRectF(corner, QPointF(area.right() - em, bottom)));
    std::array<QList<QRectF>, 3> rects;
    for (const int k : ks_) {
        for (const int rot : rots_)
            rects[static_cast<int>(kindOf({n_, k, rot}, p_))] << rectOf({k, rot});
    }
    drawKinds(scene, rects, style);
    scene.outline(rect_, style.ink.rule, style.hairline());
    scene.describe(summary());
    drawAxes(scene, style);
    if (current && std::ranges::binary_search(ks_, current->k))
        highlight(scene, rectOf(*current), style.ink.selected, style);
    if (cursor)
        highlight(scene, rectOf(*cursor), style.ink.source, style);
}

} // namespace qbqo
