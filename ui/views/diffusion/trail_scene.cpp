#include "trail_scene.h"

#include "ui/model/strings.h"
#include "ui/scene/heading.h"

#include <QLineF>

#include <cassert>
#include <map>

//                heading
//             [|  |    |    ]                 the ruler
//                              weight typical
//   x            ▪   ▪            2     2
//               ╱│╲ ╱│╲
//   round 1    ▪  ⊠ ⊠  ▪          2     6

namespace qbqo {
namespace {

constexpr double rulerEms = 1.2;
constexpr double trailHeaderEms = 1.6;
constexpr double usualLayerEms = 3.2;
constexpr double leastLayerEms = 1.7;
constexpr double widestNodePitchEms = 5;
constexpr double leastNodePitchEms = 0.42;
constexpr double nodeEms = 1.25;
constexpr double weightColumnEms = 3.4;
constexpr double bothColumnsEms = 7.9;
constexpr double besideNameEms = 0.6;
constexpr int mostCrossings = 120;
constexpr int mostLayersInAFigure = 17;

/// A layer's positions from left to right: its ones, and where ones cancelled.
using Order = std::vector<int>;

/// Each position goes to the mean place of its neighbours, so that few lines cross.
void sortByNeighbours(Order& order, const Order& neighbours, const std::vector<std::pair<int, int>>& links,
                      bool isAbove) {
    std::map<int, double> placeOf;
    for (std::size_t i = 0; i < neighbours.size(); ++i)
        placeOf[neighbours[i]] = static_cast<double>(i) / static_cast<double>(neighbours.size());
    std::map<int, std::pair<double, int>> pulls;
    for (std::size_t i = 0; i < order.size(); ++i) // A position with no links stays about where it is.
        pulls[order[i]] = {static_cast<double>(i) / static_cast<double>(order.size()), 0};
    for (auto [own, neighbour] : links) { // A link runs downwards.
        if (!isAbove)
            std::swap(own, neighbour);
        auto& [mean, count] = pulls[own];
        ++count;
        mean += (placeOf[neighbour] - mean) / count;
    }
    std::ranges::stable_sort(order, {}, [&](int position) { return pulls[position].first; });
}

/// The ones before a round, in groups of two or more that feed the same positions, and so lie in one of its blocks.
std::vector<Ones> sharingABlock(const TrailLayer& after) {
    std::map<int, int> firstSource;
    std::map<int, int> leaders;
    for (const auto& [source, target] : after.links) {
        const int first = firstSource.try_emplace(target, source).first->second;
        const int leader = leaders.try_emplace(first, first).first->second;
        if (source != first)
            leaders[source] = leader;
    }
    std::map<int, Ones> groups;
    for (const auto& [source, leader] : leaders)
        groups[leader].push_back(source);
    std::vector<Ones> shared;
    for (const auto& [leader, group] : groups) {
        if (group.size() > 1)
            shared.push_back(group);
    }
    return shared;
}

/// The ones of a block move next to each other, so that the bar under them joins no others.
void gatherBlocks(Order& order, const TrailLayer& after) {
    std::map<int, std::pair<double, int>> places; // With the block's first one, for blocks at one place.
    for (std::size_t i = 0; i < order.size(); ++i)
        places[order[i]] = {static_cast<double>(i), order[i]};
    for (const Ones& block : sharingABlock(after)) {
        double sum = 0;
        for (const int position : block)
            sum += places[position].first;
        for (const int position : block)
            places[position] = {sum / static_cast<double>(block.size()), block.front()};
    }
    std::ranges::stable_sort(order, {}, [&](int position) { return places[position]; });
}

/// Empty for a layer that has more positions than fit.
std::vector<Order> ordersOf(const std::vector<TrailLayer>& layers, std::size_t mostNodes) {
    std::vector<Order> orders(layers.size());
    for (std::size_t i = 0; i < layers.size(); ++i) {
        if (layers[i].ones.size() + layers[i].cancelled.size() <= mostNodes)
            std::ranges::merge(layers[i].ones, layers[i].cancelled, std::back_inserter(orders[i]));
    }
    const auto isLinked = [&](std::size_t i) { return !orders[i].empty() && !orders[i - 1].empty(); };
    const auto sweepUp = [&] {
        for (std::size_t i = layers.size() - 1; i > 0; --i) {
            if (isLinked(i))
                sortByNeighbours(orders[i - 1], orders[i], layers[i].links, true);
        }
    };
    const auto sweepDown = [&] {
        for (std::size_t i = 1; i < layers.size(); ++i) {
            if (isLinked(i)) {
                gatherBlocks(orders[i - 1], layers[i]);
                sortByNeighbours(orders[i], orders[i - 1], layers[i].links, false);
            }
        }
    };
    sweepDown();
    for (int pass = 0; pass < 2; ++pass) {
        sweepUp();
        sweepDown();
    }
    return orders;
}

qsizetype crossingsOf(const std::vector<QLineF>& lines) {
    qsizetype crossings = 0;
    for (const QLineF& line : lines)
        crossings += std::ranges::count_if(
            lines, [&](const QLineF& other) { return other.x1() < line.x1() && other.x2() > line.x2(); });
    return crossings;
}

QString onesInWords(const Ones& ones) {
    constexpr std::size_t mostListed = 12;
    QString words = tr(": weight %1").arg(ones.size());
    if (!ones.empty() && ones.size() <= mostListed)
        words += tr(", at %1").arg(qs(joined(ones, ", ")));
    return words;
}

/// The layers under the ruler: a row for each that is shown, with a node for each position in its order.
class TrailPainter {
public:
    TrailPainter(Scene& scene, const Spread& spread, int n, const QRectF& body, const Style& style)
        : scene_(scene), spread_(spread), n_(n), body_(body), style_(style), font_(style.font.scaled(0.8)),
          shown_(shownLayers(static_cast<int>(spread.layers.size()),
                             static_cast<int>(body.height() / (leastLayerEms * style.font.size)))),
          orders_(ordersOf(spread.layers,
                           static_cast<std::size_t>(body.width() / (leastNodePitchEms * style.font.size)))) {}

    void draw() const {
        if (!style_.concealed) {
            for (int row = 1; row < std::ssize(shown_); ++row) {
                if (showsNodes(row - 1) && showsNodes(row))
                    drawLinks(row);
            }
        }
        for (int row = 0; row < std::ssize(shown_); ++row) {
            if (shown_[row] == layersLeftOut) {
                scene_.write(plain("…"), {body_.center().x(), middleOf(row)}, style_.font, style_.ink.faint,
                             Align::Centre);
                continue;
            }
            drawFigures(row);
            if (row == 0 || !style_.concealed)
                drawNodes(row);
        }
        if (style_.concealed)
            veil(scene_, body_.adjusted(0, (nodeEms + 0.3) * style_.font.size, 0, 0), style_);
    }

private:
    bool showsNodes(int row) const { return shown_[row] != layersLeftOut && !orders_[shown_[row]].empty(); }

    double middleOf(int row) const {
        const double node = nodeEms * style_.font.size;
        return body_.top() + node / 2 + row * (body_.height() - node) / static_cast<double>(shown_.size() - 1);
    }

    double pitchOf(const Order& order) const {
        return std::min(widestNodePitchEms * style_.font.size, body_.width() / static_cast<double>(order.size()));
    }

    bool isNumbered(const Order& order) const {
        return pitchOf(order) >= widthOf(plain(n_ - 1), font_) + 0.45 * font_.size;
    }

    /// A box with room for its position's number, or else a small square.
    QSizeF nodeSizeOf(const Order& order) const {
        const double pitch = pitchOf(order);
        const double height = nodeEms * style_.font.size;
        if (!isNumbered(order)) {
            const double side = 0.7 * std::min(pitch, height);
            return {side, side};
        }
        const double wanted = std::max(height, widthOf(plain(n_ - 1), font_) + 0.6 * font_.size);
        return {std::min(wanted, pitch - 0.15 * font_.size), height};
    }

    std::map<int, QRectF> nodesOf(int row) const {
        const Order& order = orders_[shown_[row]];
        const double pitch = pitchOf(order);
        const QSizeF size = nodeSizeOf(order);
        std::map<int, QRectF> nodes;
        double x = body_.center().x() - pitch * static_cast<double>(order.size() - 1) / 2;
        for (const int position : order) {
            nodes[position] = {QPointF(x - size.width() / 2, middleOf(row) - size.height() / 2), size};
            x += pitch;
        }
        return nodes;
    }

    void drawLinks(int row) const {
        const TrailLayer& layer = spread_.layers[shown_[row]];
        const std::map<int, QRectF> above = nodesOf(row - 1);
        const std::map<int, QRectF> below = nodesOf(row);
        constexpr std::size_t mostThickLinks = 60;
        const double linesToAnEm = layer.links.size() > mostThickLinks ? 24 : 13;
        const double width = std::max(style_.hairline(), style_.font.size / linesToAnEm);
        std::vector<QLineF> lines;
        lines.reserve(layer.links.size());
        for (const auto& [source, target] : layer.links)
            lines.emplace_back(QPointF(above.at(source).center().x(), above.at(source).bottom()),
                               QPointF(below.at(target).center().x(), below.at(target).top()));
        if (crossingsOf(lines) > mostCrossings) {
            const double y = (middleOf(row - 1) + middleOf(row)) / 2;
            if (middleOf(row) - middleOf(row - 1) >= (nodeEms + 1) * style_.font.size)
                scene_.label(plain(tr("%1 lines, too tangled to draw").arg(lines.size())), {body_.center().x(), y},
                             font_, style_.ink.faint, Align::Centre);
            return;
        }
        for (std::size_t link = 0; link < lines.size(); ++link) {
            const bool cancels = std::ranges::binary_search(layer.cancelled, layer.links[link].second);
            const QColor colour = cancels ? blend(style_.ink.alarm, style_.ink.paper, 0.55) : style_.ink.faint;
            scene_.line(lines[link].p1(), lines[link].p2(), colour, width);
        }
        std::vector<Ones> blocks = sharingABlock(layer);
        std::ranges::sort(blocks, {}, [&](const Ones& block) { return above.at(block.front()).left(); });
        const std::array colours{style_.ink.selected, style_.ink.source}; // Neighbours differ in colour.
        for (std::size_t index = 0; index < blocks.size(); ++index)
            drawBlock(blocks[index], above, pitchOf(orders_[shown_[row - 1]]), colours[index % 2]);
    }

    /// A frame round each of its ones, and a bar under them that joins the frames.
    void drawBlock(const Ones& block, const std::map<int, QRectF>& nodes, double pitch, const QColor& colour) const {
        const double margin = 0.16 * style_.font.size;
        const double width = nodes.at(block.front()).width();
        const double beside = std::min(margin, (pitch - width) / 5); // Frames never touch.
        QRectF whole;
        for (const int position : block) {
            whole |= nodes.at(position);
            scene_.fill(style_.snapped(nodes.at(position).adjusted(-beside, -margin, beside, margin)), colour);
        }
        const QRectF bar(whole.left(), whole.bottom() + margin / 2, whole.width(), 2 * margin);
        scene_.fill(style_.snapped(bar.adjusted(width / 4, 0, -width / 4, 0)), colour);
    }

    void drawNodes(int row) const {
        const TrailLayer& layer = spread_.layers[shown_[row]];
        const Order& order = orders_[shown_[row]];
        if (order.empty()) {
            const double height = nodeEms * style_.font.size;
            drawWholeVector(scene_, layer.ones,
                            {style_.snapped({body_.left(), middleOf(row) - height / 2, body_.width(), height}), n_},
                            style_);
            return;
        }
        const bool numbered = isNumbered(order);
        for (const auto& [position, rect] : nodesOf(row)) {
            const bool cancels = std::ranges::binary_search(layer.cancelled, position);
            QColor fill = style_.ink.one;
            QColor ink = inkOn(fill);
            if (cancels) {
                fill = style_.ink.wash;
                ink = style_.ink.faint;
            }
            scene_.fill(style_.snapped(rect), fill);
            if (numbered)
                scene_.write(plain(position), rect.center(), font_, ink, Align::Centre);
            if (cancels)
                scene_.line(rect.bottomLeft(), rect.topRight(), style_.ink.alarm, style_.font.size / 11);
        }
    }

    /// The row's name on the left, and its weight and the typical one on the right.
    void drawFigures(int row) const {
        const int layer = shown_[row];
        const double em = style_.font.size;
        const double y = middleOf(row);
        const bool isEnd = layer == 0 || layer + 1 == std::ssize(spread_.layers);
        const Text name = isEnd ? nameOfEndLayer(layer) : plain(tr("round %1").arg(layer));
        Text weight = plain("?");
        Text typical = plain("?");
        if (layer == 0 || !style_.concealed) {
            const Ones& ones = spread_.layers[layer].ones;
            scene_.describe(name + plain(onesInWords(ones)));
            weight = plain(std::ssize(ones));
            typical = plain(qRound(spread_.typical[layer]));
        }
        const QPointF nameEnd(body_.left() - besideNameEms * em, y);
        if (isEnd) {
            scene_.label(name, nameEnd, style_.font, style_.ink.text, Align::Right);
            weight = weight.inBold();
        } else {
            scene_.label(name, nameEnd, style_.smallFont(), style_.ink.faint, Align::Right);
        }
        scene_.write(weight, {body_.right() + weightColumnEms * em, y}, style_.font, style_.ink.text, Align::Right);
        scene_.write(typical, {body_.right() + bothColumnsEms * em, y}, style_.font, style_.ink.faint, Align::Right);
    }

    Scene& scene_;
    const Spread& spread_;
    int n_;
    QRectF body_;
    const Style& style_;
    Font font_;
    std::vector<int> shown_;
    std::vector<Order> orders_;
};

Text trailHeading(const Spread& spread, bool isWitness, bool concealed) {
    const std::size_t before = spread.layers.front().ones.size();
    const std::size_t after = spread.layers.back().ones.size();
    const Text name = plain(isWitness ? tr("The worst vector found") : tr("A chosen vector")).inBold();
    if (concealed)
        return name + plain(tr("  ·  %1 in, and how many out?").arg(before));
    return name + plain(tr("  ·  %1 in + %2 out = %3 ones").arg(before).arg(after).arg(before + after));
}

} // namespace

double trailHeight(const Spread& spread, const Style& style) {
    constexpr double headingAndRulerEms = 5.2;
    const int gaps = std::min(mostLayersInAFigure, static_cast<int>(spread.layers.size())) - 1;
    return (headingAndRulerEms + nodeEms + usualLayerEms * gaps) * style.font.size;
}

std::vector<Series> trailKey(const Spread& spread, const Ink& ink) {
    const auto item = [](Mark mark, const QString& name, const QColor& colour, Marker marker = Marker::None) {
        return Series{.mark = mark, .name = math(name), .colour = colour, .ownMarker = marker};
    };
    std::vector<Series> key{item(Mark::Bars, tr("a one, with its position"), ink.one)};
    if (std::ranges::any_of(spread.layers, [](const TrailLayer& layer) { return !layer.links.empty(); })) {
        key.push_back(item(Mark::Line, tr("where a one spreads"), ink.faint));
        key.push_back(item(Mark::Rings, tr("where ones cancel"), ink.alarm, Marker::Cross));
        key.push_back(item(Mark::Frame, tr("green or orange: ones in one block of the next round"), ink.selected));
    }
    key.push_back(item(Mark::Dots, tr("random $x$: the mean weight for vectors with as many ones as $x$"), ink.faint));
    return key;
}

PositionRuler drawTrail(Scene& scene, const Snapshot& snapshot, bool isWitness, QRectF area, const Style& style) {
    assert(snapshot.spread && snapshot.spread->typical.size() >= snapshot.spread->layers.size());
    if (style.isBrief)
        return drawTrailAsStrips(scene, snapshot, area, style);
    const Spread& spread = *snapshot.spread;
    for (const Series& item : trailKey(spread, style.ink))
        scene.addToKey(item);
    const double em = style.font.size;
    const Font small = style.smallFont();
    drawHeading(scene, trailHeading(spread, isWitness, style.concealed), area, style);
    const double gutter = widthOf(plain(tr("round %1").arg(std::max(1, snapshot.rounds()))), small) + 0.7 * em;
    QRectF body = area.adjusted(gutter, 0, -bothColumnsEms * em, 0);
    const PositionRuler ruler{style.snapped({body.left(), body.top(), std::max(em, body.width()), rulerEms * em}),
                              snapshot.size()};
    drawWholeVector(scene, spread.layers.front().ones, ruler, style);
    const double labelsMiddle = ruler.rect.bottom() + 0.45 * trailHeaderEms * em;
    scene.write(math("$x$"), {body.left() - besideNameEms * em, ruler.rect.center().y()}, style.font, style.ink.text,
                Align::Right);
    scene.write(plain(0), {ruler.rect.left(), labelsMiddle}, small, style.ink.faint);
    scene.write(plain(snapshot.size() - 1), {ruler.rect.right(), labelsMiddle}, small, style.ink.faint, Align::Right);
    scene.write(plain(tr("weight")), {body.right() + weightColumnEms * em, labelsMiddle}, small, style.ink.text,
                Align::Right);
    scene.write(math(tr("random $x$")), {area.right(), labelsMiddle}, small, style.ink.faint, Align::Right);

    constexpr double tallestLayerEms = 8;
    body.setTop(ruler.rect.bottom() + trailHeaderEms * em);
    body.setHeight(
        std::min(body.height() - em / 2, tallestLayerEms * em * static_cast<double>(spread.layers.size() - 1)));
    if (body.width() > em && body.height() > em)
        TrailPainter(scene, spread, snapshot.size(), body, style).draw();
    return ruler;
}

} // namespace qbqo
