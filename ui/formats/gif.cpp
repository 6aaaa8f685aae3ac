#include "format.h"
#include "gif_encoder.h"
#include "ui/model/strings.h"
#include "ui/scene/paint.h"
#include "ui/system/qt_threads.h"

#include <QPainter>

#include <atomic>

namespace qbqo {
namespace {

// In hundredths of a second.
constexpr int roundDelay = 120;
constexpr int lastDelay = 300;

constexpr qint64 mostFilmPixels = qint64{3840} * 2160;

/// The pages of a figure or the shots of a film, as images of one size.
class GifFrames {
public:
    explicit GifFrames(const Figure& figure) : figure_(figure), size_(figure.pixels().expandedTo({1, 1})) {
        for (const Scene& page : figure.pages)
            size_ = size_.expandedTo((page.size * figure.dpi() / pointsPerInch).toSize());
    }

    QSize size() const { return size_; }
    bool isFilm() const { return !figure_.shots.empty(); }
    int count() const { return static_cast<int>(isFilm() ? figure_.shots.size() : figure_.pages.size()); }

    int centiseconds(int frame) const {
        if (isFilm())
            return figure_.shots[frame].centiseconds;
        return frame + 1 < count() ? roundDelay : lastDelay;
    }

    QImage image(int frame) const {
        return imageOfPage(isFilm() ? figure_.drawShot(figure_.shots[frame].place) : figure_.pages[frame]);
    }

private:
    QImage imageOfPage(const Scene& page) const {
        QImage drawn = imageOf(page, size_.width(), Qt::white);
        if (drawn.size() == size_)
            return drawn;
        QImage padded(size_, QImage::Format_RGB32);
        padded.fill(Qt::white);
        QPainter(&padded).drawImage(0, 0, drawn);
        return padded;
    }

    const Figure& figure_;
    QSize size_;
};

/// A film has fewer colours than it could, since the shades at the edges of letters are most of its bytes.
QList<QRgb> paletteOfFrames(const GifFrames& frames, const Progress& progress) {
    constexpr int mostSamples = 48;
    constexpr int coloursOfFilm = 127;
    constexpr qint64 mostSampledPixels = 1 << 26;
    const auto fitting = static_cast<int>(mostSampledPixels / frames.size().width() / frames.size().height());
    const int count = std::clamp(fitting, 1, std::min(mostSamples, frames.count()));
    std::vector<QImage> samples(count);
    parallelForInQt(count, progress,
                    [&](int sample) { samples[sample] = frames.image((sample + 1) * frames.count() / count - 1); });
    return paletteOfFilm(samples, frames.isFilm() ? coloursOfFilm : GifEncoder::mostColours);
}

QByteArray writeGif(const Figure& figure, const Progress& progress) {
    constexpr int framesOfRun = 64; // Each run but the first draws one frame more, to start from.
    const GifFrames frames(figure);
    const QList<QRgb> palette = paletteOfFrames(frames, progress.part(0, 0.05));
    std::vector<QByteArray> runs((frames.count() + framesOfRun - 1) / framesOfRun);
    std::atomic<int> framesDone = 0;
    parallelForInQt(static_cast<int>(runs.size()), {}, [&](int run) {
        GifEncoder encoder(frames.size(), palette);
        const int first = run * framesOfRun;
        if (run > 0)
            encoder.startFrom(frames.image(first - 1));
        for (int frame = first; frame < std::min(frames.count(), first + framesOfRun); ++frame) {
            progress.part(0.05, 1).report(1.0 * framesDone++ / frames.count());
            encoder.add(frames.image(frame), frames.centiseconds(frame));
        }
        runs[run] = encoder.takeFrames();
    });
    QByteArray bytes = GifEncoder(frames.size(), palette).header();
    for (const QByteArray& run : runs)
        bytes += run;
    return bytes + GifEncoder::trailer;
}

void checkGif(const Figure& figure) {
    const QSize size = figure.pixels();
    if (!figure.shots.empty() && qint64{size.width()} * size.height() > mostFilmPixels)
        refuseFormat(tr("The film would be %1 × %2 pixels, and the limit is 3840 × 2160 in all. Choose a smaller width "
                        "or resolution.")
                         .arg(size.width())
                         .arg(size.height()));
}

} // namespace

FigureFormat gifFormat() {
    return {
        .extensions = {"gif"},
        .title = "GIF",
        .mimeType = "image/gif",
        .medium = Medium::Pixels,
        .animates = true,
        .mostDefaultDpi = 150,
        .checkPages = checkGif,
        .write = writeGif,
        .recognizes = [](const QByteArray& bytes) { return bytes.startsWith("GIF87a") || bytes.startsWith("GIF89a"); }};
}

} // namespace qbqo
