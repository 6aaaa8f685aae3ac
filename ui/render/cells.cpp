#include "cells.h"

#include <cmath>

namespace qbqo {
namespace {

constexpr int maxPrintImageSide = 4096;

// A lone one would round to nothing, so a square with any ones starts from a floor, which is higher the fewer
// such squares there are. From `trueFrom` up, the shade is the true density.
std::array<QRgb, 256> shadeColours(const Cells& cells, int side) {
    constexpr double trueFrom = 0.3;
    const double floor = 0.18 + 0.4 * std::exp(-3 * cells.picture->density() * side * side);
    std::array<QRgb, 256> colours{cells.zero.rgb()};
    for (int shade = 1; shade < 256; ++shade) {
        const double density = shade / 255.0;
        colours[shade] =
            blend(cells.zero, cells.one, std::max({density, floor, floor + density * (1 - floor / trueFrom)})).rgb();
    }
    return colours;
}

struct Samples {
    int first = 0;
    int count = 0;
    std::vector<int> squares; ///< Under the middle of each pixel, counted from `first`.
};

Samples sample(double from, double extent, int pixels, int side, int n) {
    Samples samples{0, 0, std::vector<int>(pixels)};
    for (int i = 0; i < pixels; ++i)
        samples.squares[i] = std::clamp(static_cast<int>(from + (i + 0.5) * extent / pixels), 0, n - 1) / side;
    samples.first = samples.squares.front();
    samples.count = samples.squares.back() - samples.first + 1;
    for (int& square : samples.squares)
        square -= samples.first;
    return samples;
}

} // namespace

QImage rasterize(const Cells& cells, QSize pixels) {
    if (pixels.isEmpty())
        return {};
    QImage image(pixels, QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    const Picture& picture = *cells.picture;
    const int side = picture.squareFor(cells.window.width() / pixels.width());
    const Samples across = sample(cells.window.left(), cells.window.width(), pixels.width(), side, picture.size());
    const Samples down = sample(cells.window.top(), cells.window.height(), pixels.height(), side, picture.size());
    const SquareRange range = cells.transposed ? SquareRange{across.first, down.first, across.count, down.count}
                                               : SquareRange{down.first, across.first, down.count, across.count};
    std::vector<std::uint8_t> shades(static_cast<std::size_t>(range.rows) * range.columns);
    picture.readShades(side, range, shades.data());

    const std::array<QRgb, 256> colours = shadeColours(cells, side);
    const std::size_t stepAcross = cells.transposed ? range.columns : 1;
    const std::size_t stepDown = cells.transposed ? 1 : range.columns;
    for (int y = 0; y < pixels.height(); ++y) {
        auto* out = reinterpret_cast<QRgb*>(image.scanLine(y));
        const std::uint8_t* row = &shades[down.squares[y] * stepDown];
        for (const int square : across.squares)
            *out++ = colours[row[square * stepAcross]];
    }
    return image;
}

QImage printImage(const Cells& cells, int dpi) {
    const int n = cells.picture->size();
    int side = std::clamp(qRound(cells.rect.width() * dpi / 72), 1, maxPrintImageSide);
    if (n <= std::min(2 * side,
                      maxPrintImageSide)) // Viewers smooth an image that they enlarge, so cells get pixels to spare.
        side = n * std::min((2 * side + n - 1) / n, maxPrintImageSide / n);
    return rasterize(cells, {side, side});
}

QList<QRect> mergedOnes(const Cells& cells) {
    const BitMatrix& bits = *cells.picture->bits();
    const int n = bits.size();
    const auto isOne = [&](int y, int x) { return x < n && (cells.transposed ? bits.at(x, y) : bits.at(y, x)); };
    QList<QRect> rects;
    std::vector<qsizetype> lastFrom(n, -1); // The latest rectangle that starts in each column.
    for (int row = 0; row < n; ++row) {
        for (int left = 0, end = 0; left < n; left = ++end) {
            while (isOne(row, end))
                ++end;
            if (end == left)
                continue;
            const qsizetype above = lastFrom[left];
            if (above >= 0 && rects[above].bottom() == row - 1 && rects[above].width() == end - left) {
                rects[above].setBottom(row);
            } else {
                lastFrom[left] = rects.size();
                rects.append({left, row, end - left, 1});
            }
        }
    }
    return rects;
}

} // namespace qbqo
