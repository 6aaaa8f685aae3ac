// QSvgGenerator can neither embed fonts nor carry metadata, and writes matrices several times as large.

#include "figure_file.h"
#include "font_subset.h"
#include "ui/document/metadata.h"
#include "ui/render/cells.h"
#include "ui/render/chart_drawing.h"

#include <QBuffer>
#include <QXmlStreamWriter>

namespace qbqo {
namespace {

QString number(double value) {
    return QString::number(std::round(value * 1e4) / 1e4, 'g', 10);
}

QString pair(QPointF point) {
    return number(point.x()) + ' ' + number(point.y());
}

// Each rectangle starts from the corner of the one before, which keeps the numbers short.
template <class Rect>
QString pathOf(const QList<Rect>& rects) {
    QString path;
    QPointF pen;
    int count = 0;
    for (const QRectF rect : rects) {
        const QString width = number(rect.width());
        path += 'm' + pair(rect.topLeft() - pen) + 'h' + width + 'v' + number(rect.height()) + "h-" + width +
                (++count % 16 == 0 ? "z " : "z");
        pen = rect.topLeft();
    }
    return path;
}

class SvgWriter {
public:
    SvgWriter(QByteArray& bytes, int dpi) : xml_(&bytes), dpi_(dpi) {}

    void writeDocument(const Figure& figure, const Progress& progress) {
        const Scene& scene = figure.pages.front();
        const QString unit = figure.unit == "px" ? "px" : figure.unit == "pt" ? "pt" : "mm";
        const QSizeF size = scene.size * (unit == "px" ? dpi_ / 72.0 : unit == "mm" ? 25.4 / 72 : 1);
        xml_.writeStartDocument();
        open("svg", {{"xmlns", "http://www.w3.org/2000/svg"},
                     {"xmlns:xlink", "http://www.w3.org/1999/xlink"},
                     {"width", number(size.width()) + unit},
                     {"height", number(size.height()) + unit},
                     {"viewBox", "0 0 " + pair({scene.size.width(), scene.size.height()})},
                     {"xml:space", "preserve"}});
        open("metadata", {});
        open("recipe", {{"xmlns", svgRecipeNamespace}});
        xml_.writeCharacters(QString::fromLatin1(figure.metadata));
        close();
        close();
        (*this)(Boxes{{QRectF({}, scene.size)}, Qt::white});
        writeScene(scene, progress);
        writeFonts();
        xml_.writeEndDocument();
    }

    void operator()(const Boxes& boxes) {
        if (!boxes.rects.isEmpty())
            element("path", {{"fill", boxes.colour.name()}, {"d", pathOf(boxes.rects)}});
    }

    void operator()(const Stroke& stroke) {
        QStringList points;
        for (const QPointF& point : stroke.points)
            points << pair(point);
        element(
            "polyline",
            {{"points", points.join(' ')},
             {"fill", "none"},
             {"stroke", stroke.colour.name()},
             {"stroke-width", number(stroke.width)},
             {"stroke-linejoin", "round"},
             {"stroke-dasharray",
              stroke.dashes ? pair(QPointF(stroke.dashes->front(), stroke.dashes->back()) * stroke.width) : "none"}});
    }

    void operator()(const Discs& discs) {
        const QString colour = discs.colour.name();
        open("g", {{"fill", discs.ringWidth > 0 ? "none" : colour},
                   {"stroke", colour},
                   {"stroke-width", number(discs.ringWidth)}});
        for (const QPointF& centre : discs.centres)
            element("circle", {{"cx", number(centre.x())}, {"cy", number(centre.y())}, {"r", number(discs.radius)}});
        close();
    }

    void operator()(const Label& label) {
        const SetText set = typeset(label.text, label.font);
        family_ = label.font.family;
        open("g", {{"fill", label.colour.name()},
                   {"font-family", QString("'qbqo figure','%1','Times New Roman',Times,serif").arg(family_)}});
        if (label.upward)
            xml_.writeAttribute("transform", "rotate(-90)");
        for (const QPointF& anchor : label.anchors) {
            const QPointF start = (label.upward ? QPointF(-anchor.y(), anchor.x()) : anchor) + label.offset(set.width);
            for (const PlacedRun& placed : set.runs) {
                open("text", {{"x", number(start.x() + placed.left)},
                              {"y", number(start.y() + placed.drop)},
                              {"font-size", number(placed.size)}});
                if (placed.run.italic)
                    xml_.writeAttribute("font-style", "italic");
                xml_.writeCharacters(placed.run.text);
                xml_.writeEndElement();
                characters_[placed.run.italic ? 1 : 0] += placed.run.text;
            }
        }
        close();
    }

    void operator()(const Cells& cells) {
        const int n = cells.picture->size();
        open("g", {{"transform", QString("translate(%1) scale(%2)")
                                     .arg(pair(cells.rect.topLeft()))
                                     .arg(cells.rect.width() / n, 0, 'g', 10)},
                   {"shape-rendering", "crispEdges"}});
        if (n <= maxVectorSize) {
            (*this)(Boxes{{QRectF(0, 0, n, n)}, cells.zero});
            element("path", {{"fill", cells.one.name()}, {"d", pathOf(mergedOnes(cells))}});
        } else {
            QBuffer png;
            printImage(cells, dpi_).convertToFormat(QImage::Format_Indexed8).save(&png, "png");
            element("image", {{"width", number(n)},
                              {"height", number(n)},
                              {"image-rendering", "optimizeSpeed"},
                              {"style", "image-rendering:pixelated"},
                              {"xlink:href", "data:image/png;base64," + png.data().toBase64()}});
        }
        close();
    }

    void operator()(const Plot& plot) { writeScene(plotScene(plot)); }

private:
    using Attributes = std::initializer_list<std::pair<const char*, QString>>;

    void open(const char* name, Attributes attributes) {
        xml_.writeStartElement(name);
        for (const auto& [key, value] : attributes)
            xml_.writeAttribute(key, value);
    }

    void close() {
        xml_.writeEndElement();
        xml_.writeCharacters("\n");
    }

    void element(const char* name, Attributes attributes) {
        open(name, attributes);
        close();
    }

    void writeScene(const Scene& scene, const Progress& progress = {}) {
        double done = 0;
        for (const Item& item : scene.items) {
            progress.report(done++ / static_cast<double>(scene.items.size()));
            std::visit(*this, item);
        }
    }

    void writeFonts() {
        for (const bool italic : {false, true}) {
            const QString& used = characters_[italic ? 1 : 0];
            const QByteArray font =
                used.isEmpty() ? QByteArray() : subsetFont(referenceFont(family_, {.italic = italic}), used);
            if (!font.isEmpty())
                xml_.writeTextElement(
                    "style",
                    QString("@font-face{font-family:'qbqo figure';font-style:%1;src:url(data:font/ttf;base64,%2)}")
                        .arg(italic ? "italic" : "normal", font.toBase64()));
        }
    }

    QXmlStreamWriter xml_;
    int dpi_;
    QString family_;
    std::array<QString, 2> characters_; ///< Upright and italic.
};

} // namespace

QByteArray svgBytes(const Figure& figure, const Progress& progress) {
    QByteArray bytes;
    SvgWriter(bytes, figure.dpi).writeDocument(figure, progress);
    return bytes;
}

} // namespace qbqo
