#include "differences.h"

#include "ui/model/strings.h"

namespace qbqo {

DifferenceWords describeDifferences(const Differences& differences, const Recipe& first, const Recipe& second,
                                    View view) {
    const qint64 cells = qint64{first.blueprint.n} * first.blueprint.n;
    const qint64 inPattern = differences.inPattern();
    const bool sharesValues = first.field == second.field && first.a == second.a && first.b == second.b;
    if (sharesValues || view == View::Binary)
        return {.note = tr("%1 of the %2 cells differ.").arg(inPattern).arg(cells)};
    QString patterns = tr("The two patterns are the same.");
    if (inPattern > 0)
        patterns = tr("The marks are for the %1 where the patterns differ.").arg(inPattern);
    if (first.field != second.field)
        return {.caveat = tr("The cells hold values of different fields. ") + patterns};
    const auto valuesOf = [view](const Recipe& recipe) {
        const Values values = recipe.values();
        return view == View::Inverse ? std::array{values.c, values.d} : std::array{values.a, values.b};
    };
    const QString matrix = view == View::Inverse ? tr("the inverse") : "$P_{a,b}$";
    return {.caveat = tr("The values differ in %1 of the %2 cells of %3. %4")
                          .arg(differences.inValue(valuesOf(first), valuesOf(second)))
                          .arg(cells)
                          .arg(matrix, patterns)};
}

Differences differencesOf(const Snapshot& first, const Snapshot& second) {
    return differencesOf(first.construction->bits(), second.construction->bits());
}

} // namespace qbqo
