#include "deflate.h"
#include "format.h"
#include "indexed_image.h"
#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/scene/chart_drawing.h"

#include <QPainterPath>
#include <QtMath>

namespace qbqo {
namespace {

// Part of the file format: what each line of the recipe starts with.
constexpr std::string_view recipeComment = "%qbqo ";

// Lines may have up to 255 characters.
constexpr qsizetype epsLineLength = 200;

constexpr auto epsProlog = R"(/m /moveto load def /l /lineto load def /c /curveto load def /C /setrgbcolor load def
/R { 4 2 roll moveto 1 index 0 rlineto 0 exch rlineto neg 0 rlineto closepath } bind def
)";

QByteArray operands(std::initializer_list<double> values) {
    QByteArray text;
    for (const double value : values)
        text += QByteArray::number(value, 'g', 7) + ' ';
    return text;
}

QByteArray inLines(const QByteArray& text, const QByteArray& lineStart = {}) {
    QByteArray lines;
    for (qsizetype start = 0; start < text.size(); start += epsLineLength)
        lines += lineStart + text.mid(start, epsLineLength) + '\n';
    return lines;
}

template <class Rect>
QByteArray rectanglePath(const QList<Rect>& rects) {
    QByteArray path;
    for (const QRectF rect : rects) {
        if (!rect.isEmpty())
            path += operands({rect.x(), rect.y(), rect.width(), rect.height()}) + "R\n";
    }
    return path;
}

QByteArray outlinePath(const QPainterPath& outline) {
    QByteArray path;
    for (int i = 0; i < outline.elementCount(); ++i) {
        const QPainterPath::Element element = outline.elementAt(i);
        path += operands({element.x, element.y});
        if (element.isMoveTo() || element.isLineTo())
            path += element.isMoveTo() ? "m\n" : "l\n";
        else if (i >= 2 && outline.elementAt(i - 2).isCurveTo())
            path += "c\n";
    }
    return path;
}

class EpsWriter {
public:
    explicit EpsWriter(int dpi) : dpi_(dpi) {}

    void writeItems(std::span<const Item> items, const Progress& progress = {}) {
        for (std::size_t i = 0; i < items.size(); ++i) {
            progress.report(static_cast<double>(i) / static_cast<double>(items.size()));
            const auto* boxes = std::get_if<Boxes>(&items[i]);
            if (boxes == nullptr || boxes->colour.alpha() == 255)
                std::visit(*this, items[i]);
            else if (!tint_)
                writeTint(*boxes, items.first(i));
        }
    }

    QByteArray finish(QSizeF size, const QByteArray& metadata) const {
        const QByteArray head = "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 " +
                                operands({std::ceil(size.width()), std::ceil(size.height())}) +
                                "\n%%HiResBoundingBox: 0 0 " + operands({size.width(), size.height()}) +
                                "\n%%Creator: qbqo\n%%LanguageLevel: " + (hasImages_ ? "3" : "2") + "\n%%EndComments\n";
        return head + inLines(metadata, recipeComment.data()) + "save " +
               operands({static_cast<double>(glyphs_.size() + 8)}) + "dict begin\n" + epsProlog + glyphProcedures_ +
               "0 " + operands({size.height()}) + "translate 1 -1 scale 1 setlinejoin\n1 1 1 C 0 0 " +
               operands({size.width(), size.height()}) + "rectfill\n" + body_ + "end restore showpage\n%%EOF\n";
    }

    void operator()(const Boxes& boxes) { body_ += colour(boxes.colour) + rectanglePath(boxes.rects) + "fill\n"; }

    void operator()(const Stroke& stroke) {
        QPainterPath line;
        line.addPolygon(stroke.points);
        if (stroke.isFilled) {
            body_ += colour(stroke.colour) + outlinePath(line) + "fill\n";
            return;
        }
        QByteArray dashes;
        if (stroke.dashes)
            dashes = operands({stroke.dashes->front() * stroke.width, stroke.dashes->back() * stroke.width});
        body_ += colour(stroke.colour) + operands({stroke.width}) + "setlinewidth [" + dashes + "] 0 setdash\n" +
                 outlinePath(line) + "stroke\n";
    }

    void operator()(const Discs& discs) {
        body_ += colour(discs.colour) + operands({discs.ringWidth}) + "setlinewidth [] 0 setdash\n";
        for (const QPointF& centre : discs.centres)
            body_ += operands({centre.x(), centre.y(), discs.radius}) + "0 360 arc closepath " +
                     (discs.ringWidth > 0 ? "stroke\n" : "fill\n");
    }

    void operator()(const Label& label) {
        const SetText set = typeset(label.text, label.font);
        for (const Stroke& rule : label.rules(set))
            (*this)(rule);
        body_ += colour(label.colour);
        for (const PlacedRun& placed : set.runs) {
            const QByteArray name = procedureFor(placed.run, label.font.family);
            const QPointF start = label.offset(set.width) + QPointF(placed.left, placed.drop);
            for (const QPointF& anchor : label.anchors)
                body_ += "gsave " + operands({anchor.x(), anchor.y()}) + "translate " +
                         (label.upward ? "-90 rotate " : "") + operands({start.x(), start.y()}) + "translate " +
                         operands({placed.size / referenceSize}) + "dup scale " + name + " grestore\n";
        }
    }

    void operator()(const Cells& cells) {
        body_ += "gsave " + operands({cells.rect.left(), cells.rect.top()}) + "translate\n";
        if (drawsAsShapes(cells)) {
            const double across = cells.window.width();
            body_ += operands({cells.rect.width() / across}) + "dup scale\n" + colour(cells.zero) +
                     operands({0, 0, across, across}) + "rectfill\n";
            body_ += colour(cells.one) + rectanglePath(mergedOnes(cells)) + "fill\n";
        } else {
            body_ += operands({cells.rect.width()}) + "dup scale\n";
            writeImage(indexedImage(printImage(cells, dpi_)));
        }
        body_ += "grestore\n";
    }

    void operator()(const Plot& plot) { writeItems(plotScene(plot).items); }

private:
    QColor tinted(const QColor& own) const { return tint_ ? blend(own, *tint_, tint_->alphaF()) : own; }

    QByteArray colour(const QColor& own) const {
        const QColor shown = tinted(own);
        return operands({shown.redF(), shown.greenF(), shown.blueF()}) + "C ";
    }

    // PostScript has no transparency, so what lies under the boxes is drawn again inside them, in mixed colours.
    void writeTint(const Boxes& boxes, std::span<const Item> under) {
        body_ += "gsave\n" + rectanglePath(boxes.rects) + "clip newpath\n";
        tint_ = boxes.colour;
        writeItems(under);
        tint_.reset();
        body_ += "grestore\n";
    }

    // Text goes out as outlines, so the file needs no font. Each word is defined once, however often it is used.
    QByteArray procedureFor(const Run& run, const QString& family) {
        const QFont font = referenceFont(family, run);
        const QString key = font.key() + ' ' + run.text;
        if (!glyphs_.contains(key)) {
            QPainterPath outline;
            outline.addText(0, 0, font, run.text);
            const QByteArray name = glyphs_[key] = 'T' + QByteArray::number(glyphs_.size());
            glyphProcedures_ += '/' + name + " {\n" + inBlocks(outlinePath(outline)) + "fill } def\n";
        }
        return glyphs_[key];
    }

    // A procedure may hold only so many operands, so a long one is a run of short ones.
    static QByteArray inBlocks(const QByteArray& path) {
        constexpr qsizetype linesPerBlock = 50;
        const QByteArrayList lines = path.split('\n');
        QByteArray blocks;
        for (qsizetype start = 0; start < lines.size(); start += linesPerBlock)
            blocks += '{' + lines.mid(start, linesPerBlock).join('\n') + "} exec\n";
        return blocks;
    }

    void writeImage(const QImage& image) {
        hasImages_ = true;
        QByteArray palette;
        for (const QRgb entry : image.colorTable())
            palette += tinted(QColor(entry)).name().mid(1).toLatin1();
        QByteArray pixels;
        for (int y = 0; y < image.height(); ++y)
            pixels.append(reinterpret_cast<const char*>(image.constScanLine(y)), image.width());
        const QByteArray side = QByteArray::number(image.width());
        body_ += "[/Indexed /DeviceRGB " + QByteArray::number(image.colorCount() - 1) + " <\n" + inLines(palette) +
                 ">] setcolorspace\n" + "/hex currentfile /ASCIIHexDecode filter def\n{ << /ImageType 1 /Width " +
                 side + " /Height " + side + " /BitsPerComponent 8 /Decode [0 255] /Interpolate false\n/ImageMatrix [" +
                 side + " 0 0 " + side + " 0 0] /DataSource hex /FlateDecode filter >> image hex flushfile } exec\n" +
                 inLines(deflated(pixels).toHex()) + ">\n";
    }

    int dpi_;
    QByteArray body_;
    QMap<QString, QByteArray> glyphs_;
    QByteArray glyphProcedures_;
    std::optional<QColor> tint_;
    bool hasImages_ = false;
};

QByteArray writeEps(const Figure& figure, const Progress& progress) {
    EpsWriter writer(figure.dpi());
    writer.writeItems(figure.pages.front().items, progress);
    return writer.finish(figure.pages.front().size, figure.metadata);
}

QByteArray metadataInEps(const QByteArray& bytes) {
    QByteArray metadata;
    std::string_view rest = viewOf(bytes);
    for (std::size_t at = 0; (at = rest.find(recipeComment)) != std::string_view::npos;) {
        rest.remove_prefix(at + recipeComment.size());
        const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
        metadata.append(line.data(), std::ssize(line));
        rest.remove_prefix(line.size());
    }
    return metadata;
}

} // namespace

FigureFormat epsFormat() {
    return {.extensions = {"eps"},
            .title = "EPS",
            .mimeType = "application/postscript",
            .write = writeEps,
            .recognizes = [](const QByteArray& bytes) { return bytes.startsWith("%!PS"); },
            .metadataIn = metadataInEps};
}

} // namespace qbqo
