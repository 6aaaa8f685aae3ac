#pragma once

#include <QImage>

#include <span>

namespace qbqo {

/// One set of colours for all frames of a film, so that nothing flickers. The commonest colours of the samples are kept
/// exactly, and the others are spread so that none lies far from one.
QList<QRgb> paletteOfFilm(std::span<const QImage> samples, int mostColours);

/// Finds the nearest colour of a palette, and remembers it. Each thread needs its own.
class NearestColours {
public:
    explicit NearestColours(QList<QRgb> palette) : palette_(std::move(palette)) {}

    std::uint8_t indexOf(QRgb colour) {
        Known& known = known_[(colour * 0x9E3779B1U) >> 16];
        if (known.colour != colour)
            known = {colour, search(colour)};
        return known.index;
    }

private:
    struct Known {
        QRgb colour = 0; ///< No opaque colour is 0.
        std::uint8_t index = 0;
    };

    std::uint8_t search(QRgb colour) const;

    QList<QRgb> palette_;
    std::vector<Known> known_ = std::vector<Known>(1 << 16);
};

} // namespace qbqo
