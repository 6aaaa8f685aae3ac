#include "table.h"

#include "measuring.h"
#include "ui/model/markup.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"

#include <QRegularExpression>

#include <cassert>

namespace qbqo {
namespace {

constexpr auto deviationSuffix = "-sd";
constexpr auto orthogonalColumn = "orthogonal";

/// An element or a polynomial is mathematics, in the notation that it was typed in. A number stays as it is.
QString markupOfValue(const QString& option, const QString& typed, const Recipe& recipe) {
    static const QRegularExpression number(R"(\A(\d+|0[xb][[:xdigit:]]+)\z)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression power(R"(\A\$?(?:(\\?alpha|α)|(\pL))\s*(?:\^|\*\*)?\s*\{?([-−]?\d+)\}?\$?\z)");
    const bool isElement = option == "a" || option == "b";
    if ((!isElement && option != "poly") || number.match(typed).hasMatch())
        return literally(typed);
    const QRegularExpressionMatch match = power.match(typed.normalized(QString::NormalizationForm_KC));
    if (isElement && match.hasMatch())
        return QString("$%1^{%2}$").arg(match.captured(1).isEmpty() ? match.captured(2) : "α", match.captured(3));
    if (isElement)
        return termsMarkup(option == "a" ? recipe.a : recipe.b, std::numeric_limits<int>::max());
    return polynomialMarkup(recipe.field, std::numeric_limits<int>::max());
}

Table::Value valueOf(const Table::Column& column, const Comparison& comparison, const Member& member,
                     const Measured& measured, const QStringList& measures) {
    if (column.name == orthogonalColumn) {
        const QString answer = measured.isOrthogonal ? "yes" : "no";
        return Table::Words{answer, answer};
    }
    if (column.measure == nullptr) {
        const auto varied = std::ranges::find(comparison.variations, column.name, &Variation::name);
        assert(varied != comparison.variations.end());
        const QString& typed = member.values[varied - comparison.variations.begin()];
        return Table::Words{typed, markupOfValue(column.name, typed, member.recipe)};
    }
    const std::optional<Amount>& amount = measured.amounts[measures.indexOf(column.measure->name)];
    if (amount && column.name == column.measure->name)
        return *amount;
    if (amount && amount->deviation)
        return Amount{*amount->deviation, Certainty::Exact, amount->deviation};
    return {};
}

Caveats caveatsOfRow(const Measured& measured, const QStringList& measures, const QStringList& columns) {
    Caveats caveats = measured.caveats();
    for (qsizetype index = 0; index < measures.size(); ++index) {
        if (const std::optional<Amount>& amount = measured.amounts[index])
            std::ranges::copy(measured.caveatsOf(measureNamed(measures[index]), *amount), std::back_inserter(caveats));
    }
    if (columns.contains(orthogonalColumn))
        std::erase(caveats, notOrthogonalCaveat());
    return caveats;
}

} // namespace

std::vector<Table::Column> possibleColumns(const Comparison& comparison, bool isMean) {
    std::vector<Table::Column> columns;
    for (const Variation& variation : comparison.variations) {
        if (!measureNames().contains(variation.name))
            columns.push_back({variation.name, optionMarkup(variation.name)});
    }
    for (const Measure& measure : measureTable()) {
        columns.push_back({measure.name, measure.title, &measure});
        if (isMean)
            columns.push_back({measure.name + deviationSuffix, tr("%1, s.d. over seeds").arg(measure.title), &measure});
    }
    columns.push_back({orthogonalColumn, tr("orthogonal")});
    return columns;
}

QStringList usualColumns(const Comparison& comparison, bool isMean) {
    QStringList columns;
    for (const Variation& variation : comparison.variations) {
        const bool isRenamed = namesFiles(variation) && comparison.variations.size() == 1 &&
                               valuesOf(variation).size() == comparison.labels.size();
        if (!measureNames().contains(variation.name) && !isRenamed)
            columns << variation.name;
    }
    columns += {"n", "k", "rot", "rounds", "seed"};
    for (const QString ofMatrix : {"density", "mean", "deviation"}) {
        columns << ofMatrix;
        if (isMean)
            columns << ofMatrix + deviationSuffix;
    }
    return columns << "distance";
}

QStringList parseColumns(const QString& text, const Comparison& comparison, bool isMean) {
    QStringList known;
    std::ranges::transform(possibleColumns(comparison, isMean), std::back_inserter(known), &Table::Column::name);
    known << caveatsColumn;
    QStringList columns;
    for (const QString& name : text.split(',')) {
        if (!isMean && name.trimmed().endsWith(deviationSuffix, Qt::CaseInsensitive))
            refuseInput(tr("The column %1 is a standard deviation over seeds. Give --ensemble too.")
                            .arg(quotedText(name.trimmed())),
                        "columns");
        columns << known[parseChoice(name, known, "columns")];
    }
    return columns;
}

Table measureAll(const Recipe& recipe, const Comparison& comparison, const QStringList& columns,
                 std::optional<int> ensemble, const Progress& progress) {
    const std::vector<Member> members = measurableMembers(recipe, comparison, ensemble, progress.part(0, 0.05));
    const std::vector<Table::Column> possible = possibleColumns(comparison, ensemble.has_value());
    Table table{.asksForCaveats = columns.contains(caveatsColumn)};
    QStringList measures;
    for (const QString& name : columns) {
        if (name == caveatsColumn) // The writers add it, last.
            continue;
        const Table::Column& column =
            table.columns.emplace_back(*std::ranges::find(possible, name, &Table::Column::name));
        if (column.measure != nullptr && !measures.contains(column.measure->name))
            measures << column.measure->name;
    }
    const std::vector<Measured> measured = measureMembers(members, measures, progress.part(0.05, 1));
    for (std::size_t index = 0; index < members.size(); ++index) {
        std::vector<Table::Value>& row = table.rows.emplace_back();
        if (!members[index].label.isEmpty())
            row.emplace_back(Table::Words{members[index].label});
        for (const Table::Column& column : table.columns)
            row.push_back(valueOf(column, comparison, members[index], measured[index], measures));
        table.caveats.push_back(caveatsOfRow(measured[index], measures, columns));
    }
    if (!members.front().label.isEmpty())
        table.columns.insert(table.columns.begin(), {"label", tr("name")});
    return table;
}

} // namespace qbqo
