// QSvgGenerator can neither embed fonts nor carry metadata, and writes matrices several times as large.

#include "font_subset.h"
#include "format.h"
#include "metadata.h"
#include "png.h"
#include "ui/model/fonts.h"
#include "ui/scene/cells.h"
#include "ui/scene/chart_drawing.h"

#include <QBuffer>
#include <QXmlStreamWriter>

namespace qbqo {
namespace {

// Part of the file format.
constexpr auto svgRecipeNamespace = "urn:qbqo:recipe";

// The names that the embedded fonts go by.
constexpr auto svgTextFont = "qbqo figure";
constexpr auto svgMathFont = "qbqo mathematics";

// libxml2 refuses an attribute past 10 MB, and also 10 MB of attributes with no long text between them, since only
// in text does it empty its buffer. So paths and images come in pieces, and white space follows each megabyte.
constexpr qsizetype rectanglesPerPath = 40'000;
constexpr int tileSide = 1024;
constexpr qsizetype bytesBetweenRests = 1'000'000;
constexpr qsizetype restLength = 10'000;

// The name goes between single quotes in CSS.
QString fontFamilies(const QString& embedded, QString family) {
    const bool isSans = family.contains("sans", Qt::CaseInsensitive) || family == installedFamily("sans");
    return QString("'%1','%2',%3")
        .arg(embedded, family.remove('\\').remove('\''),
             isSans ? "Arial,Helvetica,sans-serif" : "'Times New Roman',Times,serif");
}

QString number(double value) {
    return QString::number(std::round(value * 1e4) / 1e4, 'g', 10);
}

QString pair(QPointF point) {
    return number(point.x()) + ' ' + number(point.y());
}

// Each rectangle starts from the corner of the one before, which keeps the numbers short.
template <class Rect>
QString pathOf(const QList<Rect>& rects) {
    constexpr int rectanglesBetweenSpaces = 16;
    QString path;
    QPointF pen;
    int count = 0;
    for (const QRectF rect : rects) {
        const QString width = number(rect.width());
        path += 'm' + pair(rect.topLeft() - pen) + 'h' + width + 'v' + number(rect.height()) + "h-" + width + 'z';
        if (++count % rectanglesBetweenSpaces == 0)
            path += ' ';
        pen = rect.topLeft();
    }
    return path;
}

class SvgWriter {
public:
    SvgWriter(QByteArray& bytes, int dpi) : bytes_(bytes), xml_(&bytes), dpi_(dpi) {}

    void writeDocument(const Figure& figure, const Progress& progress) {
        const Scene& scene = figure.pages.front();
        const QString& asked = figure.look.width.unit;
        const QString unit = asked == "px" || asked == "pt" ? asked : "mm";
        const QSizeF size = scene.size / pointsPerInch / Length{1, unit}.inches(dpi_);
        xml_.writeStartDocument();
        open("svg", {{"xmlns", "http://www.w3.org/2000/svg"},
                     {"xmlns:xlink", "http://www.w3.org/1999/xlink"},
                     {"width", number(size.width()) + unit},
                     {"height", number(size.height()) + unit},
                     {"viewBox", "0 0 " + pair({scene.size.width(), scene.size.height()})},
                     {"role", "img"},
                     {"xml:space", "preserve"}});
        xml_.writeTextElement("title", viewKind(figure.look.place.view).title);
        xml_.writeTextElement("desc", scene.description.summary());
        open("metadata", {});
        for (qsizetype start = 0; start < figure.metadata.size(); start += metadataPieceBytes) {
            open("recipe", {{"xmlns", svgRecipeNamespace}});
            xml_.writeCharacters(QString::fromLatin1(figure.metadata.mid(start, metadataPieceBytes)));
            close();
        }
        close();
        (*this)(Boxes{{QRectF({}, scene.size)}, Qt::white});
        writeScene(scene, progress);
        writeFonts();
        xml_.writeEndDocument();
    }

    void operator()(const Boxes& boxes) { fillRectangles(boxes.rects, boxes.colour); }

    void operator()(const Stroke& stroke) {
        QStringList points;
        for (const QPointF& point : stroke.points)
            points << pair(point);
        if (stroke.isFilled) {
            element("polygon", {{"points", points.join(' ')}, {"fill", stroke.colour.name()}});
            return;
        }
        QString dashes = "none";
        if (stroke.dashes)
            dashes = pair(QPointF(stroke.dashes->front(), stroke.dashes->back()) * stroke.width);
        element("polyline", {{"points", points.join(' ')},
                             {"fill", "none"},
                             {"stroke", stroke.colour.name()},
                             {"stroke-width", number(stroke.width)},
                             {"stroke-linejoin", "round"},
                             {"stroke-dasharray", dashes}});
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
        for (const Stroke& rule : label.rules(set))
            (*this)(rule);
        family_ = label.font.family;
        open("g", {{"fill", label.colour.name()}, {"font-family", fontFamilies(svgTextFont, family_)}});
        if (label.upward)
            xml_.writeAttribute("transform", "rotate(-90)");
        for (const QPointF& anchor : label.anchors) {
            const QPointF start = (label.upward ? QPointF(-anchor.y(), anchor.x()) : anchor) + label.offset(set.width);
            for (const PlacedRun& placed : set.runs) {
                open("text", {{"x", number(start.x() + placed.left)},
                              {"y", number(start.y() + placed.drop)},
                              {"font-size", number(placed.size)}});
                if (placed.run.isInMathFont())
                    xml_.writeAttribute("font-family",
                                        fontFamilies(svgMathFont, referenceFont(family_, placed.run).family()));
                if (placed.run.italic)
                    xml_.writeAttribute("font-style", "italic");
                if (placed.run.bold)
                    xml_.writeAttribute("font-weight", "bold");
                xml_.writeCharacters(placed.run.text);
                xml_.writeEndElement();
                characters_[{placed.run.italic, placed.run.bold, placed.run.isInMathFont()}] += placed.run.text;
            }
        }
        close();
    }

    void operator()(const Cells& cells) {
        const double n = cells.window.width();
        open("g", {{"transform", QString("translate(%1) scale(%2)")
                                     .arg(pair(cells.rect.topLeft()))
                                     .arg(cells.rect.width() / n, 0, 'g', 10)},
                   {"shape-rendering", "crispEdges"}});
        if (drawsAsShapes(cells)) {
            (*this)(Boxes{{QRectF(0, 0, n, n)}, cells.zero});
            fillRectangles(mergedOnes(cells), cells.one);
        } else {
            writeTiles(printImage(cells, dpi_), n);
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
        if (bytes_.size() - lastRest_ <= bytesBetweenRests) {
            xml_.writeCharacters("\n");
            return;
        }
        xml_.writeCharacters(QString(restLength, ' ') + '\n');
        lastRest_ = bytes_.size();
    }

    template <class Rect>
    void fillRectangles(const QList<Rect>& rects, const QColor& colour) {
        for (qsizetype start = 0; start < rects.size(); start += rectanglesPerPath) {
            open("path", {{"fill", colour.name()}, {"d", pathOf(rects.mid(start, rectanglesPerPath))}});
            if (colour.alpha() < 255)
                xml_.writeAttribute("fill-opacity", number(colour.alphaF()));
            close();
        }
    }

    // Tiles overlap by a few pixels, so that no seam shows between them.
    void writeTiles(const QImage& image, double side) {
        constexpr int overlap = 8;
        const double scale = side / image.width();
        for (int top = 0; top < image.height(); top += tileSide) {
            for (int left = 0; left < image.width(); left += tileSide) {
                const QRect tile = QRect(left, top, tileSide + overlap, tileSide + overlap) & image.rect();
                element("image",
                        {{"x", number(left * scale)},
                         {"y", number(top * scale)},
                         {"width", number(tile.width() * scale)},
                         {"height", number(tile.height() * scale)},
                         {"image-rendering", "optimizeSpeed"},
                         {"style", "image-rendering:pixelated"},
                         {"xlink:href", "data:image/png;base64," + pngBytes(image.copy(tile), 0, {}).toBase64()}});
            }
        }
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
        for (const auto& [face, used] : characters_) {
            const auto [italic, bold, isMath] = face;
            const Run sample{.italic = italic, .bold = bold, .form = isMath ? Form::Operator : Form::Plain};
            const QByteArray font = subsetFont(referenceFont(family_, sample), used);
            if (font.isEmpty())
                continue;
            const QString family = isMath ? svgMathFont : svgTextFont;
            const QString slant = italic ? "italic" : "normal";
            const QString weight = bold ? "bold" : "normal";
            const QString rule =
                "@font-face{font-family:'%1';font-style:%2;font-weight:%3;src:url(data:font/ttf;base64,%4)}";
            xml_.writeTextElement("style", rule.arg(family, slant, weight, font.toBase64()));
        }
    }

    const QByteArray& bytes_;
    QXmlStreamWriter xml_;
    int dpi_;
    qsizetype lastRest_ = 0;
    QString family_;
    std::map<std::array<bool, 3>, QString> characters_; ///< By whether they are italic, bold, and mathematics.
};

QByteArray writeSvg(const Figure& figure, const Progress& progress) {
    QByteArray bytes;
    SvgWriter(bytes, figure.dpi()).writeDocument(figure, progress);
    return bytes;
}

QByteArray metadataInSvg(const QByteArray& bytes) {
    QXmlStreamReader reader(bytes);
    QByteArray metadata;
    while (!reader.atEnd()) {
        if (reader.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (reader.namespaceUri() == QLatin1String(svgRecipeNamespace))
            metadata += reader.readElementText().toLatin1();
        else if (!metadata.isEmpty())
            break;
    }
    return metadata;
}

} // namespace

FigureFormat svgFormat() {
    return {.extensions = {"svg"},
            .title = "SVG",
            .mimeType = "image/svg+xml",
            .isText = true,
            .write = writeSvg,
            .recognizes =
                [](const QByteArray& bytes) {
                    return openingOf(bytes).startsWith('<') && bytes.left(4096).replace('\0', "").contains("<svg");
                },
            .metadataIn = metadataInSvg};
}

} // namespace qbqo
