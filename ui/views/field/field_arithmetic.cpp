#include "core/field/working.h"
#include "digit_table.h"
#include "field_scene.h"
#include "ui/model/strings.h"

//   Low:  sum | product | reduction      Usual:  sum     | reduction      Narrow:  sum
//                                                product |                         product
//                                                                                  reduction

namespace qbqo {
namespace {

using Role = DigitRow::Role;

constexpr int mostPartialsShown = 5;
constexpr int mostReductionsShown = 5;
constexpr double tableGapEms = 1.2;
constexpr double leastUsualScale = 0.86;

struct NamedElement {
    QString name; ///< Such as "a" or "bd".
    Element value;
};

std::array<NamedElement, 2> operandsOf(Operands operands, const Values& values, const Field& field) {
    const NamedElement a{"a", values.a};
    const NamedElement b{"b", values.b};
    const NamedElement c{"c", values.c};
    const NamedElement d{"d", values.d};
    const auto product = [&](const NamedElement& u, const NamedElement& v) {
        return NamedElement{u.name + v.name, field.multiply(u.value, v.value)};
    };
    switch (operands) {
    case Operands::AC: return {a, c};
    case Operands::AD: return {a, d};
    case Operands::BC: return {b, c};
    case Operands::BD: return {b, d};
    case Operands::AcBd: return {product(a, c), product(b, d)};
    case Operands::AdBc: return {product(a, d), product(b, c)};
    case Operands::AB: break;
    }
    return {a, b};
}

QString multiplierMarkup(const Multiplier& by, const QString& name) {
    QString factor = by.coefficient == 1 ? QString() : QString::number(by.coefficient);
    if (by.shift > 0)
        factor += by.shift == 1 ? QString("$x$") : QString("$x^{%1}$").arg(by.shift);
    if (!factor.isEmpty())
        factor += "·";
    return factor + '$' + name + '$';
}

/// Where there are too many steps, it adds the first two, a line that counts those left out, and the last.
void addSteps(DigitTable& table, int count, int most, const std::function<void(int)>& addStep) {
    for (int step = 0; step < count; ++step) {
        if (count <= most || step < 2 || step + 1 == count)
            addStep(step);
        else if (step == 2)
            table.rows.push_back({plain(tr("… %1 more steps …").arg(count - 3)), {}, Role::LeftOut});
    }
}

DigitRow givenRow(const QString& sign, const NamedElement& element, const Field& field) {
    return {math(sign + '$' + element.name + '$'), element.value, Role::Given, 0, field.degree() - 1};
}

DigitTable sumTable(const NamedElement& u, const NamedElement& v, const Field& field, bool concealed) {
    const Prime p = field.characteristic();
    const QString how = p == 2 ? tr(": digit by digit, and 1 + 1 = 0") : tr(": digit by digit, modulo %1").arg(p);
    return {plain(tr("Add")).inBold() + plain(how),
            {givenRow({}, u, field),
             givenRow("+ ", v, field),
             {math(QString("$%1$ + $%2$").arg(u.name, v.name)), field.add(u.value, v.value), Role::Result, 0,
              field.degree() - 1, true, concealed}}};
}

DigitTable productTable(const NamedElement& u, const NamedElement& v, const LongProduct& product, const Field& field,
                        bool concealed) {
    const int m = field.degree();
    DigitTable table{plain(tr("Multiply")).inBold() +
                         math(tr(": a shifted $%1$ for each term of $%2$").arg(u.name, v.name)),
                     {givenRow({}, u, field), givenRow("× ", v, field)},
                     m};
    addSteps(table, static_cast<int>(product.partials().size()), mostPartialsShown, [&](int step) {
        const Multiplier& by = product.partials()[step];
        table.rows.push_back({math(multiplierMarkup(by, u.name)), by.times(u.value, field.characteristic()),
                              Role::Working, by.shift, by.shift + m - 1, step == 0, concealed});
    });
    table.rows.push_back({plain(tr("total")), product.unreduced(), Role::Working, 0, 2 * m - 2, true, concealed});
    return table;
}

DigitTable reductionTable(const QString& name, const LongProduct& product, const Field& field, bool concealed) {
    const int m = field.degree();
    const int steps = concealed ? 0 : static_cast<int>(product.reductions().size());
    QString how = tr(": take off $f$ until the degree is below %1");
    if (steps == 0 && !concealed)
        how = tr(": the degree is below %1 already");
    DigitTable table{plain(tr("Reduce")).inBold() + math(how.arg(m)),
                     {{plain(tr("total")), product.unreduced(), Role::Working, 0, 2 * m - 2, false, concealed}},
                     m};
    addSteps(table, steps, mostReductionsShown, [&](int step) {
        const Multiplier& by = product.reductions()[step];
        table.rows.push_back({math("− " + multiplierMarkup(by, "f")), by.times(field.modulus(), field.characteristic()),
                              Role::Working, by.shift, by.shift + m});
        if (step + 1 < steps)
            table.rows.push_back({{}, product.remainderAfter(step + 1), Role::Working, 0, by.shift + m - 1, true});
    });
    table.rows.push_back({math(name), product.remainderAfter(steps), Role::Result, 0, m - 1, true, concealed});
    return table;
}

using TableColumn = std::vector<const DigitTable*>;

double columnHeight(const TableColumn& tables, const Style& style) {
    double height = -tableGapEms * style.font.size;
    for (const DigitTable* table : tables)
        height += digitTableHeight(*table, style) + tableGapEms * style.font.size;
    return height;
}

/// The tables in columns, and the type at which they then fit.
struct TablePlan {
    std::vector<TableColumn> columns;
    Style style;
    double width = 0;     ///< Of a column.
    bool isWhole = false; ///< No power has to be left out.

    double heightAt(const Style& some) const {
        double tallest = 0;
        for (const TableColumn& column : columns)
            tallest = std::max(tallest, columnHeight(column, some));
        return tallest;
    }
};

// The type grows only while nothing has to be left out for it.
TablePlan planTables(const std::vector<TableColumn>& columns, double widest, const QRectF& area, const Style& style) {
    const double gap = tableGapEms * style.font.size;
    TablePlan plan{columns, style, (area.width() + gap) / static_cast<double>(columns.size()) - gap};
    plan.style = fittedStyle(style, area, [&](const Style& some) {
        const double scale = some.font.size / style.font.size;
        return plan.heightAt(some) <= area.height() && (scale <= leastUsualScale || scale * widest <= plan.width);
    });
    plan.isWhole = plan.style.font.size / style.font.size * widest <= plan.width;
    return plan;
}

} // namespace

double drawFieldArithmetic(Scene& scene, const Snapshot& snapshot, Operands operands, const QRectF& area,
                           const Style& style) {
    const Field& field = snapshot.recipe.field;
    const std::array<NamedElement, 2> pair = operandsOf(operands, snapshot.values, field);
    const auto& [u, v] = pair;
    const LongProduct product(u.value, v.value, field);
    const DigitTable sum = sumTable(u, v, field, style.concealed);
    const DigitTable partials = productTable(u, v, product, field, style.concealed);
    const DigitTable reduction =
        reductionTable(QString("$%1$·$%2$").arg(u.name, v.name), product, field, style.concealed);

    const double widest = std::max({digitTableWidth(sum, field, style), digitTableWidth(partials, field, style),
                                    digitTableWidth(reduction, field, style)});
    // More columns are worth it when they give larger type. Where the height is free, they must leave nothing out.
    TablePlan plan = planTables({{&sum, &partials, &reduction}}, widest, area, style);
    const TablePlan two = planTables({{&sum, &partials}, {&reduction}}, widest, area, style);
    const bool helpsToFit = two.style.font.size > plan.style.font.size || plan.heightAt(plan.style) > area.height();
    const bool takesTwo = area.height() > 0 ? helpsToFit : two.isWhole;
    if (takesTwo)
        plan = two;
    if (const TablePlan three = planTables({{&sum}, {&partials}, {&reduction}}, widest, area, style);
        three.isWhole && three.style.font.size > plan.style.font.size)
        plan = three;

    const Style& fitted = plan.style;
    const double height = plan.heightAt(fitted);
    const double top = area.top() + std::max(0.0, (area.height() - height) / 2);
    double left = area.left();
    for (const TableColumn& column : plan.columns) {
        QRectF place(left, top, plan.width, 0);
        for (const DigitTable* table : column) {
            drawDigitTable(scene, *table, field, place, fitted);
            place.translate(0, digitTableHeight(*table, fitted) + tableGapEms * fitted.font.size);
        }
        left += plan.width + tableGapEms * style.font.size;
    }
    return std::max(area.bottom(), top + height);
}

} // namespace qbqo
