#pragma once

#include <QImage>
#include <QTest>

#include <gif_lib.h>

#include <functional>

namespace qbqo::test {

/// Plays a GIF as a viewer does, and hands over each whole picture with its time in hundredths of a second.
inline void readGif(const char* path, const std::function<void(const QImage& frame, int centiseconds)>& take) {
    const auto close = [](GifFileType* file) { DGifCloseFile(file, nullptr); };
    int error = 0;
    const std::unique_ptr<GifFileType, decltype(close)> gif(DGifOpenFileName(path, &error));
    QVERIFY(gif && DGifSlurp(gif.get()) == GIF_OK);
    QImage screen(gif->SWidth, gif->SHeight, QImage::Format_RGB32);
    for (int frame = 0; frame < gif->ImageCount; ++frame) {
        const SavedImage& saved = gif->SavedImages[frame];
        const GifImageDesc& part = saved.ImageDesc;
        GraphicsControlBlock control{};
        QVERIFY(DGifSavedExtensionToGCB(gif.get(), frame, &control) == GIF_OK);
        QVERIFY2(part.ColorMap == nullptr, "A palette for each frame would flicker.");
        for (int y = 0; y < part.Height; ++y) {
            auto* line = reinterpret_cast<QRgb*>(screen.scanLine(part.Top + y)) + part.Left;
            for (int x = 0; x < part.Width; ++x) {
                const int index = saved.RasterBits[y * part.Width + x];
                const GifColorType& colour = gif->SColorMap->Colors[index];
                if (index != control.TransparentColor)
                    line[x] = qRgb(colour.Red, colour.Green, colour.Blue);
            }
        }
        take(screen, control.DelayTime);
    }
}

} // namespace qbqo::test
