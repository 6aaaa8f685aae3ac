#include "gif_encoder.h"

#include "core/support/errors.h"
#include "indexed_image.h"
#include "ui/model/strings.h"

#include <gif_lib.h>

#include <bit>
#include <cassert>

namespace qbqo {
namespace {

int appendToGif(GifFileType* gif, const GifByteType* data, int size) noexcept {
    try {
        static_cast<QByteArray*>(gif->UserData)->append(reinterpret_cast<const char*>(data), size);
        return size;
    } catch (const std::bad_alloc&) {
        return 0;
    }
}

void closeGif(GifFileType* gif) {
    EGifCloseFile(gif, nullptr);
}

void requireEncoded(int status) {
    if (status != GIF_OK)
        throw WorkError(tr("The GIF could not be encoded. Choose a smaller width.").toStdString());
}

void putEndlessLoop(GifFileType* gif) {
    constexpr std::string_view application = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    requireEncoded(EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE));
    requireEncoded(EGifPutExtensionBlock(gif, application.size(), application.data()));
    requireEncoded(EGifPutExtensionBlock(gif, forEver.size(), forEver.data()));
    requireEncoded(EGifPutExtensionTrailer(gif));
}

} // namespace

GifEncoder::GifEncoder(QSize size, const QList<QRgb>& palette)
    : nearest_(palette), unchanged_(static_cast<std::uint8_t>(palette.size())),
      gif_(EGifOpen(&bytes_, appendToGif, nullptr), closeGif) {
    assert(!palette.isEmpty() && palette.size() <= mostColours);
    requireEncoded(gif_ ? GIF_OK : GIF_ERROR);
    std::vector<GifColorType> colours;
    for (const QRgb colour : palette)
        colours.push_back({static_cast<GifByteType>(qRed(colour)), static_cast<GifByteType>(qGreen(colour)),
                           static_cast<GifByteType>(qBlue(colour))});
    colours.resize(std::bit_ceil(colours.size() + 1));
    const ColorMapObject map{static_cast<int>(colours.size()), std::countr_zero(colours.size()), false, colours.data()};
    constexpr int bitsOfChannel = 8;
    EGifSetGifVersion(gif_.get(), true);
    requireEncoded(EGifPutScreenDesc(gif_.get(), size.width(), size.height(), bitsOfChannel, 0, &map));
    putEndlessLoop(gif_.get());
    header_ = takeFrames();
}

QRect GifEncoder::changedPart(const QImage& image) const {
    if (shown_.isNull())
        return image.rect();
    QRect changed;
    for (int y = 0; y < image.height(); ++y) {
        const std::span now = pixelsOfRow(image, y);
        const std::span before = pixelsOfRow(shown_, y);
        if (std::ranges::equal(now, before))
            continue;
        const auto left = std::mismatch(now.begin(), now.end(), before.begin()).first - now.begin();
        const auto end = now.rend() - std::mismatch(now.rbegin(), now.rend(), before.rbegin()).first;
        changed |= QRect(static_cast<int>(left), y, static_cast<int>(end - left), 1);
    }
    return changed.isEmpty() ? QRect(0, 0, 1, 1) : changed;
}

void GifEncoder::add(const QImage& image, int centiseconds) {
    const QRect part = changedPart(image);
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, centiseconds,
                                       shown_.isNull() ? NO_TRANSPARENT_COLOR : unchanged_};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&control, extension.data());
    requireEncoded(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
    requireEncoded(EGifPutImageDesc(gif_.get(), part.left(), part.top(), part.width(), part.height(), false, nullptr));

    // A pixel that keeps its colour may be written either way. It goes on with the run before it, which packs best.
    std::vector<GifPixelType> indices(part.width());
    for (int y = part.top(); y <= part.bottom(); ++y) {
        const std::span now = pixelsOfRow(image, y).subspan(part.left());
        const std::span before = pixelsOfRow(shown_.isNull() ? image : shown_, y).subspan(part.left());
        std::uint8_t last = unchanged_;
        for (int x = 0; x < part.width(); ++x) {
            const bool staysSame = now[x] == before[x] && !shown_.isNull();
            if (!staysSame || last != unchanged_) {
                const std::uint8_t index = nearest_.indexOf(now[x]);
                last = staysSame && index != last ? unchanged_ : index;
            }
            indices[x] = last;
        }
        requireEncoded(EGifPutLine(gif_.get(), indices.data(), part.width()));
    }
    shown_ = image;
}

} // namespace qbqo
