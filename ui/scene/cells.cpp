#include "cells.h"

#include "large_image.h"

#include <bit>
#include <cassert>
#include <cmath>
#include <cstring>

namespace qbqo {
namespace {

constexpr int maxPrintImageSide = 4096;

// A square that expects less than one 1 is mostly empty, which no scale can darken. So the log scale pools squares
// that hold about n/4 cells, or n in a comparison, as far as the picture then keeps enough squares across.
int squareSideFor(const Cells& cells, double cellsPerPixel) {
    const Picture& picture = *cells.picture;
    if (!cells.logarithmic || picture.squareFor(cellsPerPixel) == 1)
        return picture.squareFor(cellsPerPixel);
    const double rootOfN = std::sqrt(picture.size());
    const double wanted = cells.isCompared ? rootOfN : rootOfN / 2;
    const double leastSquaresAcross = cells.isCompared ? 32 : 200;
    const double pooled = std::min(wanted, cells.window.width() / leastSquaresAcross);
    const int side = picture.squareFor(std::max<double>(cellsPerPixel, std::bit_floor(static_cast<unsigned>(pooled))));
    // Past 16 × 16 cells, a shade no longer tells the count, and only a level does.
    if (side > 16)
        return picture.squareFor(std::max(side, ShadePyramid::leastLevelSide));
    return side;
}

std::array<QRgb, 256> shadeColours(const Cells& cells, bool logarithmic, bool byLevel) {
    std::array<QRgb, 256> colours{};
    for (int code = 0; code < 256; ++code) {
        const double density = byLevel ? densityOfLevel(code) : code / 255.0;
        colours[code] = colourOfShade(shadeOfDensity(density, logarithmic), cells.zero, cells.one, logarithmic).rgb();
    }
    return colours;
}

int shapeLimit(bool isExcerpt) {
    return isExcerpt ? maxVectorExcerpt : maxVectorSize;
}

int printedDots(double lengthInDots) {
    return std::clamp(qRound(lengthInDots), 1, maxPrintImageSide);
}

bool printsEveryCell(double cellsAcross, int dots) {
    return cellsAcross <= std::min(2 * dots, maxPrintImageSide);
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

bool drawsAsShapes(const Cells& cells) {
    return cells.picture && cells.picture->bits() != nullptr && cells.window.width() <= shapeLimit(cells.isExcerpt);
}

bool showsDensity(double cellsAcross, bool isExcerpt, double length, const Style& style) {
    if (style.pixel > 0)
        return cellsAcross > std::round(length / style.pixel);
    return cellsAcross > shapeLimit(isExcerpt) && !printsEveryCell(cellsAcross, printedDots(length / style.dot));
}

double shadeOfDensity(double density, bool logarithmic) {
    if (!logarithmic || density <= 0 || density >= 1)
        return density;
    return std::max(0.0, 1 - std::log(density) / std::log(leastLogDensity));
}

QColor colourOfShade(double shade, const QColor& zero, const QColor& one, bool logarithmic) {
    if (!logarithmic)
        return blend(zero, one, shade);
    // From cream through green to violet, and ever darker, so that it keeps its order in grey print.
    static constexpr std::array<QRgb, 6> stops{0xfffde4, 0xe3f1a0, 0x8ed48c, 0x3aa8a4, 0x3866a8, 0x421a70};
    // On a dark ground it runs the other way, so that ones are light there, as they are in single cells.
    const bool isOnDark = zero.isValid() && greyOf(zero) < 0.2 && greyOf(one) > 0.5;
    const double place = (isOnDark ? 1 - shade : shade) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    return blend(stops[below], stops[below + 1], place - static_cast<double>(below));
}

QImage rasterize(const Cells& cells, QSize pixels) {
    if (pixels.isEmpty())
        return {};
    if (!cells.picture)
        return cells.baked.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    QImage image = largeImage(pixels, QImage::Format_RGB32);
    const Picture& picture = *cells.picture;
    const int side = squareSideFor(cells, cells.window.width() / pixels.width());
    const Samples across = sample(cells.window.left(), cells.window.width(), pixels.width(), side, picture.size());
    const Samples down = sample(cells.window.top(), cells.window.height(), pixels.height(), side, picture.size());
    SquareRange range{down.first, across.first, down.count, across.count};
    std::size_t stepAcross = 1; // Through the shades, from one square of the image to the next.
    std::size_t stepDown = across.count;
    if (cells.transposed) {
        range = {across.first, down.first, across.count, down.count};
        stepAcross = down.count;
        stepDown = 1;
    }
    const MemoryBlock block = allocateBlock(static_cast<std::size_t>(range.rows) * range.columns);
    auto* shades = static_cast<std::uint8_t*>(block.get());
    const bool byLevel = cells.logarithmic && side >= ShadePyramid::leastLevelSide;
    if (byLevel)
        picture.readLevels(side, range, shades);
    else
        picture.readShades(side, range, shades);
    const std::array<QRgb, 256> colours = shadeColours(cells, cells.logarithmic && side > 1, byLevel);
    for (int y = 0; y < pixels.height(); ++y) {
        auto* out = reinterpret_cast<QRgb*>(image.scanLine(y));
        if (y > 0 && down.squares[y] == down.squares[y - 1]) {
            std::memcpy(out, image.constScanLine(y - 1), image.bytesPerLine());
            continue;
        }
        const std::uint8_t* row = &shades[down.squares[y] * stepDown];
        for (const int square : across.squares)
            *out++ = colours[row[square * stepAcross]];
    }
    return image;
}

QImage printImage(const Cells& cells, int dpi) {
    if (!cells.picture)
        return cells.baked;
    const int across = qRound(cells.window.width());
    int side = printedDots(cells.rect.width() * dpi / pointsPerInch);
    if (printsEveryCell(across, side)) // Viewers smooth an image that they enlarge, so cells get pixels to spare.
        side = across * std::min((2 * side + across - 1) / across, maxPrintImageSide / across);
    return rasterize(cells, {side, side});
}

QList<QRect> mergedOnes(const Cells& cells) {
    assert(cells.picture && cells.picture->bits() != nullptr);
    const BitMatrix& bits = *cells.picture->bits();
    const QRect window = cells.window.toRect();
    const int n = window.width();
    const auto endOfOnes = [&](int row, int column) {
        while (column < n && drawnBit(bits, {window.top() + row, window.left() + column}, cells.transposed))
            ++column;
        return column;
    };
    QList<QRect> rects;
    std::vector<qsizetype> lastFrom(n, -1); // The latest rectangle that starts in each column.
    for (int row = 0; row < n; ++row) {
        for (int left = 0; left < n;) {
            const int width = endOfOnes(row, left) - left;
            if (width > 0) {
                const qsizetype above = lastFrom[left];
                if (above >= 0 && rects[above].bottom() == row - 1 && rects[above].width() == width) {
                    rects[above].setBottom(row);
                } else {
                    lastFrom[left] = rects.size();
                    rects.append({left, row, width, 1});
                }
            }
            left += width + 1;
        }
    }
    return rects;
}

Cells detached(Cells cells, const Style& style) {
    if (!cells.picture || cells.picture->size() <= maxVectorExcerpt)
        return cells;
    if (style.pixel > 0 || !drawsAsShapes(cells)) {
        if (style.pixel > 0)
            cells.baked = rasterize(cells, (cells.rect.size() / style.pixel).toSize());
        else
            cells.baked = printImage(cells, qRound(pointsPerInch / style.dot));
        cells.picture = nullptr;
        return cells;
    }
    const QRect window = cells.window.toRect();
    const QPoint corner = cells.transposed ? window.topLeft().transposed() : window.topLeft();
    const auto copy = std::make_shared<BitMatrix>(window.width());
    for (int row = 0; row < copy->size(); ++row) {
        for (int column = 0; column < copy->size(); ++column) {
            if (cells.picture->bits()->at(corner.y() + row, corner.x() + column))
                copy->flip(row, column);
        }
    }
    cells.picture = std::make_shared<const Picture>(copy);
    cells.window.moveTopLeft({});
    return cells;
}

} // namespace qbqo
