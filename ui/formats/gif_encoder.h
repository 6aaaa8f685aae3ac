#pragma once

#include "film_palette.h"

struct GifFileType;

namespace qbqo {

/// Encodes frames of a looping GIF with one palette. Runs of frames can be encoded apart, and their bytes joined:
/// the header, then each run in turn, and then the trailer. Throws WorkError where giflib fails.
class GifEncoder {
public:
    /// One more index stands for a pixel that has not changed.
    static constexpr int mostColours = 255;
    static constexpr char trailer = ';';

    GifEncoder(QSize size, const QList<QRgb>& palette);
    GifEncoder(const GifEncoder&) = delete;
    GifEncoder& operator=(const GifEncoder&) = delete;
    GifEncoder(GifEncoder&&) = delete;
    GifEncoder& operator=(GifEncoder&&) = delete;
    ~GifEncoder() = default;

    const QByteArray& header() const { return header_; }

    /// For a run that is not the first: what shows when it begins.
    void startFrom(const QImage& image) { shown_ = image; }

    /// Only the pixels that differ from the frame before are written.
    void add(const QImage& image, int centiseconds);

    /// The frames that were added since the last call.
    QByteArray takeFrames() { return std::exchange(bytes_, {}); }

private:
    QRect changedPart(const QImage& image) const;

    QByteArray header_;
    QByteArray bytes_;
    QImage shown_;
    NearestColours nearest_;
    std::uint8_t unchanged_;
    std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif_; ///< Last, since closing it writes to the bytes.
};

} // namespace qbqo
