#include "vector_strips.h"

#include "ui/model/strings.h"
#include "ui/scene/panel_layout.h"

#include <numeric>

namespace qbqo {
namespace {

/// A bar for each of so many columns, as high as the share of ones among its positions.
QList<QRectF> shareBars(const Ones& ones, const PositionRuler& ruler, int columns, double least, const Style& style) {
    std::vector<int> counts(columns);
    for (const int position : ones)
        ++counts[qint64{position} * columns / ruler.n];
    const double width = ruler.rect.width() / columns;
    QList<QRectF> bars;
    for (int column = 0; column < columns; ++column) {
        if (counts[column] == 0)
            continue;
        const double share = std::min(1.0, 1.0 * counts[column] * columns / ruler.n);
        const double height = std::max(ruler.rect.height() * share, least);
        bars << style.snapped({ruler.rect.left() + column * width, ruler.rect.bottom() - height, width, height});
    }
    return bars;
}

} // namespace

QRectF PositionRuler::rectOf(int position, double least) const {
    const double width = std::max(least, rect.width() / n);
    return {rect.left() + (position + 0.5) * rect.width() / n - width / 2, rect.top(), width, rect.height()};
}

std::optional<int> PositionRuler::positionAt(QPointF point, const Ones& ones, double reach) const {
    if (!rect.contains(point))
        return std::nullopt;
    const auto close =
        std::ranges::find_if(ones, [&](int position) { return rectOf(position, reach).contains(point); });
    if (close != ones.end())
        return *close;
    return std::min(n - 1, static_cast<int>((point.x() - rect.left()) / rect.width() * n));
}

std::vector<int> shownLayers(int count, int most) {
    std::vector<int> shown(std::min(count, std::max(3, most)));
    std::iota(shown.begin(), shown.end(), 0);
    if (const auto kept = static_cast<int>(shown.size()); kept < count) {
        const int middle = kept / 2;
        std::iota(shown.begin() + middle, shown.end(), count - kept + middle);
        shown[middle] = layersLeftOut;
    }
    return shown;
}

Text nameOfEndLayer(int layer) {
    return math(layer == 0 ? "$x$" : "$x$·$P$");
}

void drawWholeVector(Scene& scene, const Ones& ones, const PositionRuler& ruler, const Style& style) {
    const double least = std::max(2 * style.hairline(), style.font.size / 8);
    const int columns = std::min(ruler.n, static_cast<int>(ruler.rect.width() / least));
    scene.fill(ruler.rect, style.ink.wash);
    Boxes marks{{}, style.ink.one};
    if (columns == ruler.n || std::ssize(ones) <= columns / 4) {
        for (const int position : ones)
            marks.rects << style.snapped(ruler.rectOf(position, least));
    } else {
        marks.rects = shareBars(ones, ruler, columns, least, style);
    }
    scene.items.emplace_back(marks);
    if (const double pitch = ruler.rect.width() / ruler.n; pitch >= style.font.size / 2) {
        for (int position = 1; position < ruler.n; ++position) {
            const double x = style.snapped(ruler.rect.left() + position * pitch);
            scene.fill({x, ruler.rect.top(), style.hairline(), ruler.rect.height()}, style.ink.rule);
        }
    }
    scene.outline(ruler.rect, style.ink.rule, style.hairline());
}

PositionRuler drawTrailAsStrips(Scene& scene, const Snapshot& snapshot, const QRectF& area, const Style& style) {
    constexpr double leastPitchEms = 0.8;
    constexpr double widestPitchEms = 2;
    constexpr double besideStripEms = 0.35;
    const std::vector<TrailLayer>& layers = snapshot.spread->layers;
    const int last = static_cast<int>(layers.size()) - 1;
    const double em = style.font.size;
    const Font font = style.font.scaled(0.8);
    const std::vector<int> shown = shownLayers(last + 1, static_cast<int>(area.height() / (leastPitchEms * em)));
    const double pitch = std::min(widestPitchEms * em, area.height() / static_cast<double>(shown.size()));
    const double left = area.left() + widthOf(math("$x$·$P$"), font) + em / 2;
    const double right = area.right() - widthOf(plain(style.largestSize).inBold(), font) - em / 2;

    PositionRuler ofX;
    double top = area.top();
    for (const int layer : shown) {
        const PositionRuler strip{style.snapped({left, top + 0.15 * pitch, right - left, 0.7 * pitch}),
                                  snapshot.size()};
        const double middle = top + pitch / 2;
        top += pitch;
        if (layer == layersLeftOut) {
            scene.label(plain("…"), {strip.rect.center().x(), middle}, font, style.ink.faint, Align::Centre);
            continue;
        }
        const bool isEnd = layer == 0 || layer == last;
        const Text name = isEnd ? nameOfEndLayer(layer) : plain(layer);
        scene.label(name, {left - besideStripEms * em, middle}, font, style.ink.faint, Align::Right);
        if (layer == 0)
            ofX = strip;
        if (layer > 0 && style.concealed) {
            veil(scene, strip.rect, style);
            continue;
        }
        const Text weight = plain(std::ssize(layers[layer].ones));
        drawWholeVector(scene, layers[layer].ones, strip, style);
        scene.label(isEnd ? weight.inBold() : weight, {right + besideStripEms * em, middle}, font, style.ink.text);
        scene.describe(name + plain(tr(": weight ")) + weight);
    }
    return ofX;
}

} // namespace qbqo
