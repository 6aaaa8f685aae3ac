#include "table_text.h"

#include "core/support/overloaded.h"
#include "csv_text.h"
#include "latex_text.h"
#include "ui/model/strings.h"
#include "ui/scene/user_text.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <cassert>
#include <cmath>

namespace qbqo {
namespace {

/// With a last column of these tags, if there are any.
Table withColumnOfTags(Table table, const std::vector<QStringList>& tags) {
    if (std::ranges::all_of(tags, &QStringList::isEmpty) && !table.asksForCaveats)
        return table;
    table.columns.push_back({caveatsColumn, tr("note")});
    for (std::size_t row = 0; row < tags.size(); ++row)
        table.rows[row].emplace_back(Table::Words{math(tags[row].join("; ")).flat(), tags[row].join("; ")});
    return table;
}

/// A program reads each row by itself, so each has all of its tags.
Table forAProgram(const Table& table) {
    std::vector<QStringList> tags;
    std::ranges::transform(table.caveats, std::back_inserter(tags), tagsOf);
    return withColumnOfTags(table, tags);
}

Table folded(const Table& table, int across) {
    assert(across > 0 && !table.rows.empty());
    Table wide;
    for (int group = 0; group < across; ++group)
        std::ranges::copy(table.columns, std::back_inserter(wide.columns));
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        if (row % across == 0)
            wide.rows.emplace_back();
        std::ranges::copy(table.rows[row], std::back_inserter(wide.rows.back()));
    }
    wide.rows.back().resize(wide.columns.size());
    return wide;
}

using NumberWriter = std::function<QString(const Amount&, const Measure&)>;
using WordsWriter = std::function<QString(const Table::Words&)>;

std::vector<QStringList> cellsOf(const Table& table, const NumberWriter& writeNumber, const WordsWriter& writeWords) {
    std::vector<QStringList> rows;
    for (const std::vector<Table::Value>& values : table.rows) {
        QStringList& row = rows.emplace_back();
        const auto number = [&](const Amount& amount) {
            return writeNumber(amount, *table.columns[row.size()].measure);
        };
        for (const Table::Value& value : values)
            row << std::visit(Overloaded{[](std::monostate) { return QString(); }, number, writeWords}, value);
    }
    return rows;
}

QStringList namesOfColumns(const Table& table) {
    QStringList names;
    std::ranges::transform(table.columns, std::back_inserter(names), &Table::Column::name);
    return names;
}

/// A number as a reader gets it.
struct Rounded {
    QString sign; ///< Empty, "≈" or "<".
    QString digits;
};

Rounded roundedOf(const Amount& amount, const Measure& measure) {
    if (measure.isUnresolved(amount))
        return {"<", QString::number(leastEstimatedDistance)};
    const bool isEstimate = amount.certainty == Certainty::Estimated && measure.stated != Certainty::Estimated;
    const int decimals = amount.deviation && measure.variesBySeed ? std::max(measure.decimals, 2) : measure.decimals;
    const bool isTiny = measure.spansDecades && amount.value > 0 && amount.value < std::pow(10, 1 - decimals);
    const QString digits =
        isTiny ? QString::number(amount.value, 'e', 1) : QString::number(amount.value, 'f', decimals);
    return {isEstimate ? "≈" : "", digits};
}

QByteArray tableCsv(const Table& measured, const TableLayout& layout) {
    const bool hasCaveats = !layout.hasFixedColumns || measured.asksForCaveats;
    const Table table = folded(hasCaveats ? forAProgram(measured) : measured, layout.across);
    const auto number = [](const Amount& amount, const Measure&) { return csvNumber(amount.value); };
    QString csv = namesOfColumns(table).join(',') + '\n';
    for (const QStringList& row :
         cellsOf(table, number, [](const Table::Words& words) { return csvCell(words.typed); }))
        csv += row.join(',') + '\n';
    return csv.toUtf8();
}

QByteArray tableMarkdown(const Table& measured, const TableLayout& layout) {
    const SortedCaveats caveats = sortCaveats(measured.caveats);
    const Table table = folded(withColumnOfTags(measured, caveats.own), layout.across);
    const auto escaped = [](QString text) { return text.replace(QRegularExpression(R"(([\\|*_`<\[$]))"), R"(\\1)"); };
    const auto number = [&](const Amount& amount, const Measure& measure) {
        const Rounded rounded = roundedOf(amount, measure);
        return (escaped(rounded.sign) + ' ' + rounded.digits).trimmed();
    };
    QString text = "| " + namesOfColumns(table).join(" | ") + " |\n|" +
                   QString(" ---: |").repeated(std::ssize(table.columns)) + '\n';
    const auto written = [&](const Table::Words& words) { // Markdown reads mathematics between dollar signs too.
        const bool isMathematics = layout.setsMathematics && words.markup.isEmpty();
        return isMathematics ? QString(words.typed).replace('|', R"(\|)") : escaped(words.typed);
    };
    for (const QStringList& row : cellsOf(table, number, written))
        text += "| " + row.join(" | ") + " |\n";
    if (const QString sentences = caveats.sentences(); !sentences.isEmpty())
        text += '\n' + math(sentences).flat() + '\n';
    return text.toUtf8();
}

QString latexNumber(const Amount& amount, const Measure& measure) {
    auto [sign, digits] = roundedOf(amount, measure);
    if (sign.isEmpty() && !digits.contains('e'))
        return digits;
    if (digits.contains('e'))
        digits = QString(R"(%1\cdot10^{%2})").arg(digits.section('e', 0, 0)).arg(digits.section('e', 1).toInt());
    return '$' + sign.replace("≈", R"(\approx)") + digits + '$';
}

/// On two lines where it is much wider than the numbers under it.
QStringList headingLines(const Table::Column& column) {
    constexpr qsizetype widest = 9;
    const QString& title = column.title;
    const qsizetype comma = title.indexOf(", ");
    qsizetype gap = comma >= 0 ? comma + 1 : title.lastIndexOf(' ', title.size() / 2 + 3);
    if (gap < 0)
        gap = title.indexOf(' ');
    if (title.size() <= widest || gap < 0)
        return {title};
    return {title.left(gap), title.mid(gap + 1)};
}

/// It is about as wide as the table, so that it does not stretch the last column.
QString latexFootnote(const QString& sentences, const Table& table, const std::vector<QStringList>& cells) {
    constexpr double characterEms = 0.36;
    constexpr double gapEms = 1.3;
    constexpr double leastEms = 10;
    constexpr qsizetype mostCounted = 12; // A cell's commands take no room.
    double ems = -gapEms;
    for (qsizetype column = 0; column < std::ssize(table.columns); ++column) {
        qsizetype characters = std::ranges::max(headingLines(table.columns[column]), {}, &QString::size).size();
        for (const QStringList& row : cells)
            characters = std::max(characters, std::min(mostCounted, row[column].size()));
        ems += characterEms * static_cast<double>(characters) + gapEms;
    }
    return QString(R"(\multicolumn{%1}{l}{\parbox[t]{%2em}{\footnotesize\raggedright %3}} \\)")
               .arg(table.columns.size())
               .arg(qRound(std::max(leastEms, ems)))
               .arg(latexOf(math(sentences))) +
           '\n';
}

QByteArray tableLatex(const Table& measured, const TableLayout& layout) {
    const SortedCaveats caveats = sortCaveats(measured.caveats);
    const Table table = folded(withColumnOfTags(measured, caveats.own), layout.across);
    const std::size_t perGroup = table.columns.size() / layout.across;
    QString columns;
    QStringList headings;
    for (const Table::Column& column : table.columns) {
        const bool isTight = layout.across > 1 && headings.size() % perGroup != 0 && column.title.size() < 4;
        if (!headings.isEmpty()) // The gaps are given, since LNCS leaves next to none.
            columns += isTight ? R"(@{\hspace{0.5em}})" : R"(@{\hspace{1.3em}})";
        columns += column.measure != nullptr ? 'r' : 'l';
        const QStringList lines = headingLines(column);
        if (lines.size() == 1)
            headings << lines.front();
        else
            headings << R"(\begin{tabular}[b]{@{}r@{}})" + lines.join(R"(\\ )") + R"(\end{tabular})";
    }
    const std::vector<QStringList> cells = cellsOf(table, latexNumber, [&](const Table::Words& words) {
        return latexOf(words.markup.isEmpty() ? userText(words.typed, layout.setsMathematics) : math(words.markup));
    });
    QString tex = "\\begin{tabular}{" + columns + "}\n\\toprule\n" + headings.join(" & ") + " \\\\\n\\midrule\n";
    for (const QStringList& row : cells)
        tex += row.join(" & ") + " \\\\\n";
    tex += "\\bottomrule\n";
    if (const QString sentences = caveats.sentences(); !sentences.isEmpty())
        tex += latexFootnote(sentences, table, cells);
    const QString packages = tex.contains(R"(\mathbb)") ? "booktabs,amssymb" : "booktabs";
    return ("% Made by qbqo. \\input it after \\usepackage{" + packages + "}.\n" + tex + "\\end{tabular}\n").toUtf8();
}

QByteArray tableJson(const Table& measured, const TableLayout&) {
    const Table table = forAProgram(measured);
    const auto valueOf = Overloaded{[](std::monostate) { return QJsonValue(); },
                                    [](const Amount& amount) { return QJsonValue(amount.value); },
                                    [](const Table::Words& words) { return QJsonValue(words.typed); }};
    QJsonArray rows;
    for (const std::vector<Table::Value>& values : table.rows) {
        QJsonObject row;
        QJsonObject kinds;
        for (std::size_t column = 0; column < values.size(); ++column) {
            const QString& name = table.columns[column].name;
            row[name] = std::visit(valueOf, values[column]);
            const auto* amount = std::get_if<Amount>(&values[column]);
            if (amount != nullptr && amount->certainty != Certainty::Exact)
                kinds[name] = nameOf(amount->certainty);
        }
        if (!kinds.isEmpty())
            row["kinds"] = kinds;
        rows << row;
    }
    return QJsonDocument(rows).toJson(QJsonDocument::Compact) + '\n';
}

} // namespace

const std::vector<TableFormat>& tableFormats() {
    static const std::vector<TableFormat> formats{{"csv", "csv", tableCsv},
                                                  {"latex", "tex", tableLatex},
                                                  {"markdown", "md", tableMarkdown},
                                                  {"json", "json", tableJson}};
    return formats;
}

const TableFormat& tableFormatOf(const QString& path) {
    const auto found = std::ranges::find(tableFormats(), QFileInfo(path).suffix().toLower(), &TableFormat::extension);
    return found == tableFormats().end() ? tableFormats().front() : *found;
}

} // namespace qbqo
