#include "format.h"
#include "tex_text.h"
#include "ui/model/strings.h"
#include "ui/scene/cells.h"
#include "ui/scene/chart_drawing.h"

namespace qbqo {
namespace {

constexpr int maxTikzSize = 256;
constexpr qsizetype maxTikzRectangles = 40000;
constexpr double maxTikzPoints = 16000;

// LaTeX sets \@nodocument to \relax at \begin{document}, which tells \input from a run of its own.
constexpr auto preamble = R"(% Made by qbqo. Compile it alone, or \input it after \usepackage{%1}.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\qbqofinish{}%
\else
  \documentclass{article}
  \usepackage[paperwidth=%2bp,paperheight=%3bp,margin=0pt]{geometry}
  \usepackage{%1}
  \ifdefined\pgfplotsset\pgfplotsset{compat=1.14}\fi
  \def\qbqofinish{\egroup\hoffset=-1in\voffset=-1in\shipout\box0\end{document}}
  \begin{document}
  \setbox0=\hbox\bgroup
\fi
\ifvmode\noindent\fi
\begin{tikzpicture}[x=1bp,y=1bp,inner sep=0pt,outer sep=0pt]
\def\R#1 #2 #3 #4;{\csname pgfsys@rect\endcsname{#1bp}{#2bp}{#3bp}{#4bp}}
\useasboundingbox (0,0) rectangle (%2,-%4);
)";

QString texNumber(double value) {
    QString text = QString::number(value, 'f', 4);
    while (text.endsWith('0'))
        text.chop(1);
    return text.endsWith('.') ? text.chopped(1) : text;
}

QString place(QPointF point) {
    return QString("(%1bp,%2bp)").arg(texNumber(point.x()), texNumber(-point.y()));
}

QString dashOption(const std::optional<std::array<double, 2>>& dashes, double width) {
    if (!dashes)
        return "solid";
    return QString("dash pattern=on %1bp off %2bp")
        .arg(texNumber(dashes->front() * width), texNumber(dashes->back() * width));
}

QString anchorName(Align align) {
    if (align == Align::Left)
        return "base west";
    if (align == Align::Right)
        return "base east";
    return "base";
}

QString turnOption(const Label& label) {
    return label.upward ? ",rotate=90" : "";
}

QString axisOptions(const QString& name, const Axis& axis) {
    QStringList values;
    QStringList labels;
    for (const Tick& tick : axis.ticks) {
        values << QString::number(tick.value, 'g', 12);
        labels << '{' + texOf(tick.label) + '}';
    }
    return QString("%1mode=%2, %1min=%3, %1max=%4, %1tick={%5}, %1ticklabels={%6},\n")
        .arg(name, axis.logarithmic ? "log" : "normal", QString::number(axis.least, 'g', 12),
             QString::number(axis.most, 'g', 12), values.join(','), labels.join(','));
}

class TikzWriter {
public:
    QString finish(QSizeF size, bool isSans) const {
        QString tex = QString(preamble).arg(hasPlots_ ? "pgfplots" : "tikz", texNumber(size.width()),
                                            texNumber(size.height()), texNumber(size.height()));
        for (const QString& name : colours_)
            tex += QString("\\definecolor{qbqo%1}{HTML}{%1}\n").arg(name);
        return tex + texMacros(isSans) + body_ + "\\end{tikzpicture}%\n\\qbqofinish\n";
    }

    void operator()(const Boxes& boxes) {
        if (boxes.rects.isEmpty())
            return;
        const QString opacity = boxes.colour.alpha() < 255 ? ",opacity=" + texNumber(boxes.colour.alphaF()) : "";
        body_ += QString("\\fill[%1%2]").arg(colour(boxes.colour), opacity);
        for (const QRectF& rect : boxes.rects)
            body_ += QString("\n  %1 rectangle %2").arg(place(rect.topLeft()), place(rect.bottomRight()));
        body_ += ";\n";
    }

    void operator()(const Stroke& stroke) {
        QStringList points;
        for (const QPointF& point : stroke.points)
            points << place(point);
        if (stroke.isFilled) {
            body_ += QString("\\fill[%1] %2 -- cycle;\n").arg(colour(stroke.colour), points.join(" -- "));
            return;
        }
        body_ += QString("\\draw[%1,line width=%2bp,%3] %4;\n")
                     .arg(colour(stroke.colour), texNumber(stroke.width), dashOption(stroke.dashes, stroke.width),
                          points.join(" -- "));
    }

    void operator()(const Discs& discs) {
        for (const QPointF& centre : discs.centres)
            body_ += QString("\\%1[%2,line width=%3bp] %4 circle (%5bp);\n")
                         .arg(discs.ringWidth > 0 ? "draw" : "fill", colour(discs.colour), texNumber(discs.ringWidth),
                              place(centre), texNumber(discs.radius));
    }

    void operator()(const Label& label) {
        if (!label.text.isPlain()) {
            writeFormula(label);
            return;
        }
        const double drop = label.offset(0).y();
        const QPointF toBaseline = label.upward ? QPointF(drop, 0) : QPointF(0, drop);
        for (const QPointF& anchor : label.anchors)
            body_ += QString("\\node[%1,anchor=%2%3,font=\\qbqofont{%4}] at %5 {%6};\n")
                         .arg(colour(label.colour), anchorName(label.align), turnOption(label),
                              texNumber(label.font.size), place(anchor + toBaseline), texOf(label.text));
    }

    // TikZ's own paths take quadratic time, so the cells go straight to the driver, still as one fill.
    void operator()(const Cells& cells) {
        (*this)(Boxes{{cells.rect}, cells.zero});
        const QList<QRect> ones = mergedOnes(cells);
        if (ones.isEmpty())
            return;
        const QString scale = QString::number(cells.rect.width() / cells.window.width(), 'f', 6);
        body_ += QString("\\begin{pgfscope}\\pgfsetfillcolor{%1}\n\\pgflowlevel{\\pgftransformcm{%2}{0}{0}{-%2}{"
                         "\\pgfqpoint{%3bp}{%4bp}}}")
                     .arg(colour(cells.one), scale, texNumber(cells.rect.left()), texNumber(-cells.rect.top()));
        for (qsizetype i = 0; i < ones.size(); ++i)
            body_ += QString("%1\\R%2 %3 %4 %5;")
                         .arg(i % 8 == 0 ? "%\n" : "")
                         .arg(ones[i].x())
                         .arg(ones[i].y())
                         .arg(ones[i].width())
                         .arg(ones[i].height());
        body_ += "\n\\csname pgfsys@fill\\endcsname\\end{pgfscope}\n";
    }

    void operator()(const Plot& plot) {
        hasPlots_ = true;
        const Style& style = plot.style;
        const double small = style.smallFont().size;
        body_ += QString("\\begin{axis}[at={%1}, anchor=south west, scale only axis, width=%2bp, height=%3bp,\n")
                     .arg(place(plot.rect.bottomLeft()), texNumber(plot.rect.width()), texNumber(plot.rect.height()));
        body_ += axisOptions("x", plot.chart.x) + axisOptions("y", plot.chart.y);
        body_ += QString("axis lines*=left, scaled ticks=false, tick align=outside, major tick length=%1bp, "
                         "clip=false, log origin=infty, ymajorgrids=%2,\n"
                         "axis line style={%3,line width=%4bp}, tick style={%3,line width=%4bp}, grid style={%5,line "
                         "width=%4bp},\n"
                         "tick label style={%3,inner sep=%1bp,font=\\qbqofont{%6}}]\n")
                     .arg(texNumber(0.3 * small), style.parts.grid ? "true" : "false", colour(style.ink.faint),
                          texNumber(style.hairline()), colour(blend(style.ink.rule, style.ink.paper, 0.4)),
                          texNumber(small));
        for (const Series& series : plot.chart.series) {
            if (!series.points.isEmpty())
                writeSeries(series, plot);
        }
        body_ += "\\end{axis}\n";
    }

private:
    QString colour(const QColor& value) {
        const QString name = value.name().mid(1).toUpper();
        if (!colours_.contains(name))
            colours_ << name;
        return "qbqo" + name;
    }

    // Each piece goes where it stands in the other formats, so the paper needs no further package.
    void writeFormula(const Label& label) {
        const SetText set = typeset(label.text, label.font);
        for (const Stroke& rule : label.rules(set))
            (*this)(rule);
        for (PlacedRun piece : set.runs) {
            piece.run.level = Level::Base;
            for (const QPointF& anchor : label.anchors)
                body_ += QString("\\node[%1,anchor=base west%2,font=\\qbqofont{%3}] at %4 {%5};\n")
                             .arg(colour(label.colour), turnOption(label), texNumber(piece.size),
                                  place(label.placed({piece.left, piece.drop}, anchor, set)), texOf({{piece.run}}));
        }
    }

    QString optionsOf(const Series& series, const Plot& plot) {
        const QString ink = colour(series.colour);
        if (series.mark == Mark::Bars)
            return QString("ybar,draw=none,fill=%1,bar width=%2bp").arg(ink, texNumber(barWidthOf(series, plot)));
        if (series.mark == Mark::Band && series.points.size() > 2)
            return QString("draw=none,mark=none,fill=%1").arg(ink);
        if (series.mark == Mark::Band)
            return QString("%1,mark=none,line width=%2bp").arg(ink, texNumber(bandBarWidthOf(plot.style)));
        const double width = lineWidthOf(plot.style);
        const QStringList marks{"none", "*", "o", "square*", "triangle", "diamond", "x", "triangle*", "triangle*"};
        const QString& mark = marks[static_cast<int>(series.marker())];
        double reach = dotRadiusOf(series, plot.style);
        if (mark != "*" && mark != "o" && mark != "square*")
            reach *= 1.3;
        if (mark.endsWith('*')) // A filled mark has an edge too.
            reach -= width / 2;
        const QString line = series.hasLine() ? dashOption(dashesOf(series), width) : "only marks";
        const QString turn = series.marker() == Marker::Ceiling ? ",rotate=180" : "";
        return QString("%1,line width=%2bp,%3,mark=%4,mark options={solid%5},mark size=%6bp")
            .arg(ink, texNumber(width), line, mark, turn, texNumber(reach));
    }

    void writeSeries(const Series& series, const Plot& plot) {
        body_ += QString("\\addplot[%1] coordinates {").arg(optionsOf(series, plot));
        for (const QPointF& point : series.points)
            body_ +=
                QString("\n  (%1,%2)").arg(point.x(), 0, 'g', 10).arg(point.y() < 1e-15 ? 0 : point.y(), 0, 'g', 10);
        body_ += "};\n";
    }

    QString body_;
    QStringList colours_;
    bool hasPlots_ = false;
};

[[noreturn]] void refuseAsTooLarge() {
    refuseFormat(tr("This figure is too large for TeX, which has room for two full matrices of n = %1. Export it as "
                    "PDF and use \\includegraphics, or choose a region.")
                     .arg(maxTikzSize));
}

void checkTikzRequest(const Contents& contents) {
    const Look& look = contents.look;
    if (look.font != "serif" && look.font != "sans")
        refuseFormat(tr("TeX cannot use an installed font. Choose serif or sans, or export the figure as PDF."));
    const ViewKind& view = viewKind(look.place.view);
    const bool hasCells = usesOption(view, "shading");
    const int across =
        usesOption(view, "region") && look.place.region ? look.place.region->size : contents.recipe.blueprint.n;
    if (hasCells && across > maxTikzSize && contents.comparison.isEmpty())
        refuseAsTooLarge();
    checkTexCanSet(plain(QString(look.caption).remove('\n')));
}

void checkTikzPages(const Figure& figure) {
    qsizetype rectangles = 0;
    for (const Item& item : figure.pages.front().items) {
        const auto* cells = std::get_if<Cells>(&item);
        if (cells != nullptr && (!drawsAsShapes(*cells) || cells->window.width() > maxTikzSize))
            refuseAsTooLarge();
        if (cells != nullptr)
            rectangles += mergedOnes(*cells).size();
        if (const auto* label = std::get_if<Label>(&item))
            checkTexCanSet(label->text);
    }
    if (rectangles > maxTikzRectangles || figure.pages.front().size.height() > maxTikzPoints)
        refuseAsTooLarge();
}

QByteArray writeTikz(const Figure& figure, const Progress& progress) {
    const Scene& page = figure.pages.front();
    TikzWriter writer;
    double done = 0;
    for (const Item& item : page.items) {
        progress.report(done++ / static_cast<double>(page.items.size()));
        std::visit(writer, item);
    }
    return writer.finish(page.size, figure.look.font == "sans").toUtf8();
}

} // namespace

FigureFormat tikzFormat() {
    return {.extensions = {"tex", "tikz"},
            .title = "TikZ",
            .mimeType = "text/x-tex",
            .isText = true,
            .ignores = {"dpi", "shading"},
            .checkRequest = checkTikzRequest,
            .checkPages = checkTikzPages,
            .write = writeTikz,
            .recognizes = [](const QByteArray& bytes) { return bytes.startsWith("% Made by qbqo. Compile"); }};
}

} // namespace qbqo
