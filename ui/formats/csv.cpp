#include "csv_text.h"
#include "format.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

QString quotedCell(const Text& text) {
    return csvCell(text.flat(), Quoting::Always);
}

/// A column after the six that every file has. It is there only if some line has something to say in it.
struct FurtherColumn {
    QString name;
    QString (*cellOf)(const Datum&);
    QString usual;
};

std::vector<FurtherColumn> furtherColumns() {
    const auto xText = [](const Datum& one) { return one.place.isEmpty() ? QString() : quotedCell(one.place); };
    const auto kind = [](const Datum& one) { return nameOf(one.amount.certainty); };
    const auto sd = [](const Datum& one) {
        return one.amount.deviation ? csvNumber(*one.amount.deviation) : QString();
    };
    const auto k = [](const Datum& one) { return one.k ? QString::number(*one.k) : QString(); };
    const auto caveats = [](const Datum& one) { return csvCell(math(one.tags.join("; ")).flat()); };
    return {{"x_text", xText}, {"kind", kind, nameOf(Certainty::Exact)}, {"sd", sd}, {"k", k}, {"caveats", caveats}};
}

QByteArray writeChartsCsv(const Figure& figure, const Progress&) {
    std::vector<Datum> data;
    std::vector<QStringList> lines{{"chart", "series", "x_name", "x", "y_name", "y"}};
    for (const Chart& chart : figure.charts) {
        for (const Datum& datum : chart.allData()) {
            data.push_back(datum);
            lines.push_back({quotedCell(chart.heading()), quotedCell(datum.series), quotedCell(chart.x.title),
                             csvNumber(datum.x), quotedCell(datum.measure), csvNumber(datum.amount.value)});
        }
    }
    for (const FurtherColumn& column : furtherColumns()) {
        if (std::ranges::all_of(data, [&](const Datum& one) { return column.cellOf(one) == column.usual; }))
            continue;
        lines.front() << column.name;
        for (std::size_t index = 0; index < data.size(); ++index)
            lines[index + 1] << column.cellOf(data[index]);
    }
    QString csv;
    for (const QStringList& line : lines)
        csv += line.join(',') + '\n';
    return csv.toUtf8();
}

} // namespace

FigureFormat csvFormat() {
    return {.extensions = {"csv"},
            .title = tr("CSV of the numbers"),
            .mimeType = "text/csv",
            .medium = Medium::Numbers,
            .isText = true,
            .ignores = {"preset",  "width",   "aspect", "dpi",    "font",    "font-size", "palette", "caption",
                        "titles",  "legend",  "grid",   "title",  "x-label", "y-label",   "x-range", "y-range",
                        "x-scale", "y-scale", "math",   "across", "notes",   "recipe"},
            .write = writeChartsCsv};
}

} // namespace qbqo
