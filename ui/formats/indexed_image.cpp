#include "indexed_image.h"

#include "core/support/memory.h"
#include "ui/scene/large_image.h"

#include <cstring>
#include <functional>
#include <span>

namespace qbqo {
namespace {

constexpr int paletteSize = 256;
constexpr qint64 strayOneIn = 20'000;
constexpr int strayFactor = 4;

/// Numbers colours as they are first seen. A large figure asks millions of times, so this is a flat table.
class ColourNumbers {
public:
    static constexpr int capacity = 1 << 15;

    /// −1 once there are too many.
    int numberOf(QRgb colour) {
        for (std::uint32_t slot = (colour * 0x9E3779B1U) >> 16;; slot = (slot + 1) % slots_.size()) {
            if (slots_[slot].number >= 0 && slots_[slot].colour == colour)
                return slots_[slot].number;
            if (slots_[slot].number >= 0)
                continue;
            if (colours.size() == capacity)
                return -1;
            colours << colour;
            slots_[slot] = {colour, static_cast<int>(colours.size() - 1)};
            return slots_[slot].number;
        }
    }

    QList<QRgb> colours;

private:
    struct Slot {
        QRgb colour = 0;
        int number = -1;
    };
    std::vector<Slot> slots_ = std::vector<Slot>(2 * capacity);
};

int channelGap(QRgb u, QRgb v) {
    return std::max({std::abs(qRed(u) - qRed(v)), std::abs(qGreen(u) - qGreen(v)), std::abs(qBlue(u) - qBlue(v))});
}

/// First enough colours to leave none further than the tolerance, and then the commonest of the rest.
QList<QRgb> paletteFrom(const QList<QRgb>& commonestFirst, const std::function<int(QRgb)>& toleranceOf) {
    QList<QRgb> palette;
    QList<QRgb> spare;
    for (const QRgb colour : commonestFirst) {
        const int tolerance = toleranceOf(colour);
        const bool isCovered =
            std::ranges::any_of(palette, [&](QRgb kept) { return channelGap(kept, colour) <= tolerance; });
        if (isCovered)
            spare << colour;
        else
            palette << colour;
        if (palette.size() > paletteSize)
            return {};
    }
    return palette + spare.mid(0, paletteSize - palette.size());
}

} // namespace

QImage indexedImage(const QImage& image, int tolerance) {
    // Most rows of a figure repeat the one above, and are looked at only once.
    std::vector<int> distinctRows;
    for (int y = 0; y < image.height(); ++y) {
        if (y == 0 ||
            std::memcmp(image.constScanLine(y), image.constScanLine(y - 1), pixelsOfRow(image, y).size_bytes()) != 0)
            distinctRows.push_back(y);
    }
    ColourNumbers numbers;
    const MemoryBlock numbered = allocateBlock(sizeof(std::uint16_t) * distinctRows.size() * image.width());
    std::vector<qint64> counts(ColourNumbers::capacity);
    auto* next = static_cast<std::uint16_t*>(numbered.get());
    for (const int y : distinctRows) {
        for (const QRgb pixel : pixelsOfRow(image, y)) {
            const int number = numbers.numberOf(pixel);
            if (number < 0)
                return tolerance < 255 ? QImage() : image.convertToFormat(QImage::Format_Indexed8);
            ++counts[*next++ = number];
        }
    }

    QList<QRgb> palette = numbers.colours;
    std::ranges::stable_sort(palette, std::greater{}, [&](QRgb colour) { return counts[numbers.numberOf(colour)]; });
    palette = paletteFrom(palette, [&](QRgb colour) {
        const bool isStray = counts[numbers.numberOf(colour)] * strayOneIn < std::ssize(distinctRows) * image.width();
        return isStray ? strayFactor * tolerance : tolerance;
    });
    if (palette.isEmpty())
        return {};
    std::vector<uchar> indexOfNumber;
    for (const QRgb colour : numbers.colours) {
        const auto nearest = std::ranges::min_element(palette, {}, [&](QRgb kept) { return channelGap(kept, colour); });

        indexOfNumber.push_back(nearest - palette.begin());
    }

    QImage indexed = largeImage(image.size(), QImage::Format_Indexed8);
    indexed.setColorTable(palette);
    next = static_cast<std::uint16_t*>(numbered.get());
    for (int y = 0; y < image.height(); ++y) {
        const std::span row(indexed.scanLine(y), image.width());
        if (!std::ranges::binary_search(distinctRows, y)) {
            std::memcpy(row.data(), indexed.constScanLine(y - 1), row.size());
            continue;
        }
        std::transform(next, next + row.size(), row.data(),
                       [table = indexOfNumber.data()](std::uint16_t number) { return table[number]; });
        next += row.size();
    }
    return indexed;
}

} // namespace qbqo
