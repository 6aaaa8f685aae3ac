#include "comparison.h"
#include "ui/scene/loupe.h"
#include "ui/scene/paint.h"
#include "ui/views/matrices/panels.h"
#include "ui/window/pages/matrices_page.h"

#include <QCoreApplication>
#include <QPainter>
#include <QThread>

namespace qbqo::bench {
namespace {

constexpr int framePixels = 1000;

/// Paints the matrix and its inverse in turn, as the window does, and pans between frames.
class Panner {
public:
    Panner(Snapshot snapshot, double cellsAcross) : snapshot_(std::move(snapshot)), across_(cellsAcross) {}

    void paintNext() {
        ++frame_;
        const double room = snapshot_.size() - across_;
        const QRectF window(room * (frame_ * 37 % 1000) / 1000, room * (frame_ * 59 % 1000) / 1000, across_, across_);
        const Style style{{"DejaVu Sans", 13}, Ink::light(), Look().palette, Notation::Integer, {}, 1, 0};
        Scene scene;
        const Panel panel = (frame_ % 2 == 0 ? forwardPanel : inversePanel)(snapshot_, style);
        map_ = drawPanels(scene, {panel}, image_.rect(), style, {.window = window}).maps.front();
        if (frame_ > 1) // The first frame is checked for its density.
            drawLoupe(
                scene, panel, map_,
                Region::around({qRound(window.center().y()), qRound(window.center().x())}, defaultLoupeSize, panel.n),
                style);
        image_.fill(Qt::white);
        QPainter painter(&image_);
        paintScene(painter, scene);
    }

    // For the first frame, which shows the inverse: its share of yellow must be the share of ones in view.
    bool showsTheDensity() const {
        const QRect cells = map_.window.toRect();
        double ones = 0;
        const int step = std::max(1, cells.width() / 512);
        int samples = 0;
        for (int y = cells.top(); y <= cells.bottom(); y += step) {
            for (int x = cells.left(); x <= cells.right(); x += step, ++samples)
                ones += snapshot_.construction->bits().at(x, y) ? 1 : 0;
        }
        const QColor mean = image_.copy(map_.rect.toRect())
                                .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                .pixelColor(0, 0);
        return std::abs(mean.red() - blend(Look().palette[2], Look().palette[3], ones / samples).red()) < 20;
    }

private:
    Snapshot snapshot_;
    double across_;

    int frame_ = 0;
    CellMap map_;
    QImage image_{framePixels, framePixels, QImage::Format_RGB32};
};

Sides framesAt(int cellsAcross) {
    static const Snapshot large = takeSnapshot({{.n = maxSize, .rounds = 12}});
    const auto ours = std::make_shared<Panner>(large, cellsAcross);
    const auto peer = std::make_shared<Panner>(takeSnapshot({{.n = 256}}), std::min(256, cellsAcross));
    return {[ours] { ours->paintNext(); }, [peer] { peer->paintNext(); },
            [=] { return ours->showsTheDensity() && peer->showsTheDensity(); }};
}

/// The real Matrices page with a kept matrix beside the live one, zooming in and out by turns.
class LinkedPair {
public:
    explicit LinkedPair(int n) : page_(workspace_), view_(*page_.findChild<MatrixCanvas*>()) {
        workspace_.document().reset(
            {{{.n = n, .rounds = 12}}, {}, {}, {.kept = Recipe{{.n = n, .seed = 2, .rounds = 12}}}});
        page_.showPlace({.view = View::Forward});
        page_.resize(1100, 700);
        page_.show();
        do {
            QThread::msleep(10);
            QCoreApplication::processEvents();
        } while (workspace_.isBusy() || !showsBoth());
    }

    bool showsBoth() const { return view_.maps().size() == 2; }

    void paintNext() {
        constexpr int zoomSteps = 24;
        view_.magnify(frame_++ % (2 * zoomSteps) < zoomSteps ? 1.25 : 0.8);
        view_.repaint();
    }

private:
    Workspace workspace_;
    MatricesPage page_;
    MatrixCanvas& view_;
    int frame_ = 0;
};

Sides linkedFrames() {
    const auto ours = std::make_shared<LinkedPair>(maxSize);
    const auto peer = std::make_shared<LinkedPair>(paperLargestSize);
    return {[ours] { ours->paintNext(); }, [peer] { peer->paintNext(); },
            [=] { return ours->showsBoth() && peer->showsBoth(); }};
}

} // namespace

std::vector<Comparison> frameComparisons() {
    std::vector<Comparison> rows;
    // Just under a power of two cells to a pixel, a frame reads the most squares.
    for (const int across : {32, 900, 1800, 3600, 7200, maxSize})
        rows.push_back({concat("Frame with the loupe, ", across, " of 65,536 columns"), "n = 256", Goal::AtMostTimes, 2,
                        [across] { return framesAt(across); }});
    rows.push_back({"Frame of two linked matrices, n = 65,536", "n = 256", Goal::AtMostTimes, 3, linkedFrames});
    return rows;
}

} // namespace qbqo::bench
