#include "indexed_image.h"

#include <cstring>
#include <span>

namespace qbqo {
namespace {

constexpr int paletteSize = 256;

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

std::span<const QRgb> pixelsOfRow(const QImage& image, int y) {
    return {reinterpret_cast<const QRgb*>(image.constScanLine(y)), static_cast<std::size_t>(image.width())};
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
    std::vector<std::uint16_t> numbered(distinctRows.size() * image.width());
    std::vector<qint64> counts(ColourNumbers::capacity);
    std::uint16_t* next = numbered.data();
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
    palette = palette.mid(0, paletteSize);
    std::vector<uchar> indexOfNumber;
    for (const QRgb colour : numbers.colours) {
        const auto nearest = std::ranges::min_element(palette, {}, [&](QRgb kept) { return channelGap(kept, colour); });
        if (channelGap(*nearest, colour) > tolerance)
            return {};
        indexOfNumber.push_back(nearest - palette.begin());
    }

    QImage indexed(image.size(), QImage::Format_Indexed8);
    if (indexed.isNull())
        throw std::bad_alloc();
    indexed.setColorTable(palette);
    next = numbered.data();
    for (int y = 0; y < image.height(); ++y) {
        const std::span row(indexed.scanLine(y), image.width());
        if (std::ranges::binary_search(distinctRows, y))
            std::ranges::generate(row, [&] { return indexOfNumber[*next++]; });
        else
            std::memcpy(row.data(), indexed.constScanLine(y - 1), row.size());
    }
    return indexed;
}

} // namespace qbqo
