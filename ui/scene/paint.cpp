#include "paint.h"

#include "cells.h"
#include "chart_drawing.h"
#include "large_image.h"

#include <QGlyphRun>
#include <QPainter>
#include <QPainterPath>
#include <QTextLayout>

namespace qbqo {
namespace {

// Thousands of cells can show one value, so it is shaped once and its glyphs are repeated.
void drawRepeated(QPainter& painter, const QString& text, const QFont& font, const QList<QPointF>& baselines) {
    QTextLayout layout(text, font);
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();
    for (QGlyphRun run : layout.glyphRuns()) {
        QList<quint32> glyphs;
        QList<QPointF> positions;
        for (const QPointF& baseline : baselines) {
            glyphs += run.glyphIndexes();
            for (const QPointF& position : run.positions())
                positions << baseline + position - QPointF(0, line.ascent());
        }
        run.setGlyphIndexes(glyphs);
        run.setPositions(positions);
        painter.drawGlyphRun({}, run);
    }
}

struct ItemPainter {
    QPainter& painter;
    std::optional<int> vectorDpi;

    void operator()(const Boxes& boxes) const {
        painter.setRenderHint(QPainter::Antialiasing, false);
        for (const QRectF& rect : boxes.rects)
            painter.fillRect(rect, boxes.colour);
    }

    void operator()(const Stroke& stroke) const {
        if (stroke.isFilled) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(stroke.colour);
            painter.drawPolygon(stroke.points);
            return;
        }
        QPen pen(stroke.colour, stroke.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        if (stroke.dashes)
            pen.setDashPattern({stroke.dashes->front(), stroke.dashes->back()});
        painter.setPen(pen);
        painter.drawPolyline(stroke.points);
    }

    void operator()(const Discs& discs) const {
        if (discs.ringWidth > 0) {
            painter.setPen(QPen(discs.colour, discs.ringWidth));
            painter.setBrush(Qt::NoBrush);
        } else {
            painter.setPen(Qt::NoPen);
            painter.setBrush(discs.colour);
        }
        for (const QPointF& centre : discs.centres)
            painter.drawEllipse(centre, discs.radius, discs.radius);
    }

    void operator()(const Label& label) const {
        const SetText set = typeset(label.text, label.font);
        std::ranges::for_each(label.rules(set), *this);
        const QTransform base = painter.transform();
        const double degrees = label.upward ? -90 : 0;
        painter.setPen(label.colour);
        for (const PlacedRun& placed : set.runs) {
            const double scale = placed.size / referenceSize;
            const QTransform toScene = QTransform().rotate(degrees).scale(scale, scale);
            const QPointF offset = (label.offset(set.width) + QPointF(placed.left, placed.drop)) / scale;
            QList<QPointF> baselines;
            for (const QPointF& anchor : label.anchors)
                baselines << toScene.inverted().map(anchor) + offset;
            painter.setTransform(toScene * base);
            painter.setFont(referenceFont(label.font.family, placed.run));
            if (baselines.size() > 1 && !vectorDpi) {
                drawRepeated(painter, placed.run.text, painter.font(), baselines);
                continue;
            }
            for (const QPointF& baseline : baselines)
                painter.drawText(baseline, placed.run.text);
        }
    }

    void operator()(const Cells& cells) const {
        painter.setRenderHint(QPainter::Antialiasing, false);
        const double n = cells.window.width();
        if (!vectorDpi) {
            painter.drawImage(cells.rect,
                              rasterize(cells, painter.deviceTransform().mapRect(cells.rect).size().toSize()));
        } else if (!drawsAsShapes(cells)) {
            painter.setRenderHint(QPainter::LosslessImageRendering);
            painter.drawImage(cells.rect, printImage(cells, *vectorDpi));
        } else {
            // One path on one ground: separate rectangles would show seams.
            QPainterPath ones;
            ones.setFillRule(Qt::WindingFill);
            for (const QRect& rect : mergedOnes(cells))
                ones.addRect(rect);
            painter.translate(cells.rect.topLeft());
            painter.scale(cells.rect.width() / n, cells.rect.height() / n);
            painter.fillRect(QRectF(0, 0, n, n), cells.zero);
            painter.fillPath(ones, cells.one);
        }
    }

    void operator()(const Plot& plot) const { paintScene(painter, plotScene(plot), vectorDpi); }
};

} // namespace

void paintScene(QPainter& painter, const Scene& scene, std::optional<int> vectorDpi, const Progress& progress) {
    double done = 0;
    for (const Item& item : scene.items) {
        progress.report(done / static_cast<double>(scene.items.size()));
        ++done;
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        std::visit(ItemPainter{painter, vectorDpi}, item);
        painter.restore();
    }
}

QImage imageOf(const Scene& scene, int pixelWidth, const QColor& ground) {
    const double scale = pixelWidth / scene.size.width();
    const QSize size(pixelWidth, std::max(1, qRound(scene.size.height() * scale)));
    if (scene.items.size() == 1) { // A bare matrix needs no second copy of itself.
        if (const auto* cells = std::get_if<Cells>(&scene.items.front());
            cells != nullptr && cells->rect.size() == scene.size)
            return rasterize(*cells, size);
    }
    QImage image = largeImage(size, QImage::Format_RGB32);
    image.fill(ground);
    QPainter painter(&image);
    painter.scale(scale, scale);
    paintScene(painter, scene);
    painter.end();
    return image;
}

} // namespace qbqo
