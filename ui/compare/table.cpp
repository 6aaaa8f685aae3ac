#include "table.h"

#include "core/support/parallel.h"
#include "facts.h"
#include "ui/model/markup.h"
#include "ui/model/snapshot.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

// Past this size one matrix keeps all cores busy, and two would take twice the memory.
constexpr int largestSharedSize = 4096;

QStringList variedNames(const Comparison& comparison) {
    QStringList names;
    for (const Variation& variation : comparison.variations)
        names << variation.name;
    return names;
}

std::vector<Member> usableMembers(const Recipe& recipe, const Comparison& comparison, const Progress& progress) {
    if (comparison.varies("view"))
        throw InputError(tr("A table or a sweep has no views to vary.").toStdString(), "vary");
    std::vector<Member> members = membersOf(recipe, comparison, maxRecipes, progress);
    requireUsable(members);
    return members;
}

Table measureMembers(const std::vector<Member>& members, const Comparison& comparison, const QStringList& columns,
                     const Progress& progress) {
    Table table{columns, std::vector<std::vector<Table::Entry>>(members.size())};
    const QStringList varied = variedNames(comparison);
    const QStringList measures = measureNames();
    const auto count = static_cast<int>(members.size());
    SharedLaws laws;
    for (const Member& member : members)
        laws.expect(member.recipe.blueprint);
    std::atomic<int> done = 0;
    const Progress byRows([&](double) { progress.report(1.0 * done / count); });
    const auto fill = [&](int row, int threads) {
        const Member& member = members[row];
        const Blueprint& whole = member.recipe.blueprint;
        Specimen specimen(whole.after(member.after.value_or(whole.rounds)), laws, threads, byRows);
        for (const QString& column : columns) {
            Table::Entry& entry = table.rows[row].emplace_back();
            if (!measures.contains(column))
                entry = member.values[varied.indexOf(column)];
            else if (const std::optional<double> amount = measureNamed(column).of(specimen))
                entry = *amount;
        }
        ++done;
    };
    const auto isSmall = [&](int row) { return count > 1 && members[row].recipe.blueprint.n <= largestSharedSize; };
    parallelFor(count, coreCount(), byRows, [&](int row, int) {
        if (isSmall(row))
            fill(row, 1);
    });
    for (int row = 0; row < count; ++row) {
        if (!isSmall(row))
            fill(row, 0);
    }
    return table;
}

QString optionTitle(const QString& name) {
    if (name == "after")
        return tr("round");
    if (name == "from" || name == "known")
        return tr("matrix");
    return name.size() == 1 ? '$' + name + '$' : name;
}

/// Such as "n = 64", for the values of all variations but the first.
QString lineName(const Comparison& comparison, const Member& member) {
    QStringList parts;
    for (qsizetype axis = 1; axis < member.values.size(); ++axis) {
        const Variation& variation = comparison.variations[axis];
        const QString& value = member.values[axis];
        if (!variation.values.contains(',') && !variation.values.contains(".."))
            continue;
        if (variation.name == "uniform")
            parts << (member.recipe.blueprint.uniform ? tr("uniform") : tr("by rounds"));
        else if (variation.name == "known")
            parts << qs(knownMatrixNamed(value.toStdString()).title);
        else
            parts << (namesFiles(variation) ? literally(value)
                                            : optionTitle(variation.name) + " = " + literally(value));
    }
    return parts.join(", ");
}

} // namespace

QStringList usualColumns(const Comparison& comparison) {
    QStringList columns = variedNames(comparison);
    columns.removeIf([](const QString& name) { return measureNames().contains(name); });
    return columns + QStringList{"n", "k", "rot", "rounds", "seed", "density", "mean", "deviation", "distance"};
}

QStringList parseColumns(const QString& text, const Comparison& comparison) {
    QStringList known = measureNames() + variedNames(comparison);
    known.removeDuplicates();
    QStringList columns;
    for (const QString& name : text.split(','))
        columns << known[parseChoice(name, known, "columns")];
    return columns;
}

Table measureAll(const Recipe& recipe, const Comparison& comparison, const QStringList& columns,
                 const Progress& progress) {
    return measureMembers(usableMembers(recipe, comparison, progress.part(0, 0.05)), comparison, columns,
                          progress.part(0.05, 1));
}

Sweep sweepOf(const Recipe& recipe, Comparison comparison, const QString& measure, const Progress& progress) {
    const Blueprint& blueprint = recipe.blueprint;
    if (comparison.variations.empty() && !blueprint.isMadeOfRounds())
        throw InputError(
            tr("A sweep needs an option to vary, and this matrix has no rounds. Vary one, such as seed=1..20.")
                .toStdString(),
            "view");
    if (comparison.variations.empty()) {
        const bool canGoOn = blueprint.usesSeed() && blueprint.p == 2;
        comparison = {
            .variations = {{"rounds", QString("1..%1").arg(std::max(blueprint.rounds, canGoOn ? leastLawRounds : 1))}}};
    }
    const std::vector<Member> members = usableMembers(recipe, comparison, progress.part(0, 0.05));

    const Variation& first = comparison.variations.front();
    const QStringList values = axesOf(recipe, comparison, maxRecipes).front();
    Sweep sweep{
        optionTitle(first.name),           measureNamed(measure).title, {}, {}, sortFacts(comparison, members).common,
        measureNamed(measure).spansDecades};
    if (!std::ranges::all_of(values,
                             [](const QString& value) { return allDigits(value.toStdString()) && value.size() <= 12; }))
        std::ranges::transform(values, std::back_inserter(sweep.categories), literally);
    const auto lines = static_cast<qsizetype>(members.size()) / values.size();
    if (lines > maxPanels)
        throw InputError(tr("A sweep may have at most %1 lines. Vary the option with many values first.")
                             .arg(maxPanels)
                             .toStdString(),
                         "vary");

    const Table table = measureMembers(members, comparison, {measure}, progress.part(0.05, 1));
    for (qsizetype line = 0; line < lines; ++line) {
        QList<QPointF>& points = sweep.lines.emplace_back(Sweep::Line{lineName(comparison, members[line])}).points;
        for (qsizetype value = 0; value < values.size(); ++value) {
            if (const auto* amount = std::get_if<double>(&table.rows[value * lines + line].front()))
                points.append(
                    {sweep.categories.isEmpty() ? values[value].toDouble() : static_cast<double>(value), *amount});
        }
        std::ranges::stable_sort(points, {}, &QPointF::x);
    }
    if (std::ranges::all_of(sweep.lines, [](const Sweep::Line& line) { return line.points.isEmpty(); }))
        throw InputError(tr("The measure %1 applies to none of these matrices.").arg(measure).toStdString(), "view");
    return sweep;
}

} // namespace qbqo
