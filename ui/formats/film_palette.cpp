#include "film_palette.h"

#include "indexed_image.h"

#include <QHash>

namespace qbqo {
namespace {

int squaredDistance(QRgb one, QRgb other) {
    const int red = qRed(one) - qRed(other);
    const int green = qGreen(one) - qGreen(other);
    const int blue = qBlue(one) - qBlue(other);
    return red * red + green * green + blue * blue;
}

/// A colour counts by the most that it covers of any one sample, so that those of a short scene are not outvoted.
QList<QRgb> commonestFirst(std::span<const QImage> samples) {
    QHash<QRgb, qint64> most;
    for (const QImage& image : samples) {
        QHash<QRgb, qint64> counts;
        for (int y = 0; y < image.height(); ++y) {
            const std::span row = pixelsOfRow(image, y);
            for (auto run = row.begin(); run != row.end();) {
                const auto end = std::find_if(run, row.end(), [&](QRgb pixel) { return pixel != *run; });
                counts[*run] += end - run;
                run = end;
            }
        }
        for (const auto [colour, count] : counts.asKeyValueRange())
            most[colour] = std::max(most[colour], count);
    }
    QList<QRgb> colours = most.keys();
    std::ranges::sort(colours, std::greater{}, [&](QRgb colour) { return std::pair(most.value(colour), colour); });
    return colours;
}

} // namespace

QList<QRgb> paletteOfFilm(std::span<const QImage> samples, int mostColours) {
    const QList<QRgb> colours = commonestFirst(samples);
    QList<QRgb> palette = colours.mid(0, mostColours / 3);

    // Then always the colour that is farthest from all that have been taken.
    std::vector<int> distances(colours.size(), std::numeric_limits<int>::max());
    for (qsizetype taken = 0; taken < palette.size(); ++taken) {
        for (qsizetype index = 0; index < colours.size(); ++index)
            distances[index] = std::min(distances[index], squaredDistance(colours[index], palette[taken]));
        if (taken + 1 < palette.size() || palette.size() == mostColours)
            continue;
        if (const auto farthest = std::ranges::max_element(distances); *farthest > 0)
            palette << colours[farthest - distances.begin()];
    }
    return palette;
}

std::uint8_t NearestColours::search(QRgb colour) const {
    const auto nearest =
        std::ranges::min_element(palette_, {}, [&](QRgb kept) { return squaredDistance(kept, colour); });
    return static_cast<std::uint8_t>(nearest - palette_.begin());
}

} // namespace qbqo
