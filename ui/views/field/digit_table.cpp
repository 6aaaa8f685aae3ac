#include "digit_table.h"

#include "ui/model/markup.h"
#include "ui/model/strings.h"

#include <numeric>

//              title
//          x⁹ x⁸ … x  1
//   label  [1][0]…[1][1]  note

namespace qbqo {
namespace {

constexpr double digitRowEms = 1.55;
constexpr double digitTitleEms = 1.7;
constexpr double digitHeaderEms = 1.4;
constexpr double digitGapEms = 0.6;
constexpr int mostNoteTerms = 26;
constexpr int mostDescribedTerms = 80;
constexpr int leftOutPower = -1;

Text powerName(int power) {
    if (power == 0)
        return math("1");
    if (power <= 1)
        return math("$x$");
    return math(QString("$x^{%1}$").arg(power));
}

Text noteOn(const DigitRow& row, const Field& field, const Style& style, bool isBrief) {
    if (row.isHidden || (row.role != DigitRow::Role::Given && row.role != DigitRow::Role::Result))
        return {};
    QStringList forms;
    if (row.digits.size() > 1 && !isBrief)
        forms << termsMarkup(row.digits, mostNoteTerms);
    QString element;
    if (field.holds(row.digits) && field.size().value_or(UINT64_MAX) <= UINT32_MAX)
        element = elementMarkup(row.digits, field, style.notation);
    if (!element.isEmpty() && !forms.contains(element))
        forms << element;
    return forms.isEmpty() ? Text() : math("= " + forms.join(" = "));
}

Text rowInWords(const DigitRow& row) {
    Text value = row.isHidden ? plain("?") : math(termsMarkup(row.digits, mostDescribedTerms));
    if (row.label.isEmpty())
        return value;
    return row.label + plain(": ") + value;
}

struct DigitMeasures {
    int columns = 0;
    double label = 0;
    double column = 0;
    double note = 0;

    double width(std::size_t shown) const { return label + static_cast<double>(shown) * column + note; }
};

DigitMeasures measureDigits(const DigitTable& table, const Field& field, const Style& style, bool isBrief) {
    const double em = style.font.size;
    DigitMeasures measures;
    for (const DigitRow& row : table.rows) {
        measures.columns = std::max(measures.columns, row.highest + 1);
        measures.label = std::max(measures.label, widthOf(row.label, style.font) + digitGapEms * em);
        measures.note =
            std::max(measures.note, widthOf(noteOn(row, field, style, isBrief), style.font) + digitGapEms * em);
    }
    const double digit = widthOf(plain(field.characteristic() - 1), style.font);
    measures.column = std::max(
        {digitRowEms * em, digit + 0.5 * em, widthOf(powerName(measures.columns - 1), style.smallFont()) + 0.3 * em});
    return measures;
}

std::uint32_t digitOf(const DigitRow& row, int power) {
    return power < std::ssize(row.digits) && !row.isHidden ? row.digits[power] : 0;
}

/// From the highest down. Powers with a digit in some row are kept before those with only zeros.
std::vector<int> shownPowers(const DigitTable& table, int columns, int most) {
    const auto worthOf = [&](int power) {
        const bool hasDigit =
            std::ranges::any_of(table.rows, [&](const DigitRow& row) { return digitOf(row, power) != 0; });
        const int fromMark = std::min({power, columns - 1 - power, std::abs(power - table.pivot.value_or(0))});
        return std::pair(hasDigit, -fromMark);
    };
    std::vector<int> byWorth(columns);
    std::iota(byWorth.begin(), byWorth.end(), 0);
    std::ranges::stable_sort(byWorth, std::greater{}, worthOf);

    std::vector<bool> isKept(columns, columns <= most);
    const auto listed = [&] {
        std::vector<int> powers;
        for (int power = columns - 1; power >= 0; --power) {
            const bool isAlone = (power == 0 || isKept[power - 1]) && (power == columns - 1 || isKept[power + 1]);
            if (isKept[power] || isAlone)
                powers.push_back(power);
            else if (powers.empty() || powers.back() != leftOutPower)
                powers.push_back(leftOutPower);
        }
        return powers;
    };
    if (columns <= most)
        return listed();
    constexpr std::pair leastWorth(false, -2); // Zeros further from a mark would only be more zeros.
    for (int tried = 0; tried < std::min(columns, 4 * most); ++tried) {
        const int power = byWorth[tried];
        if (worthOf(power) < leastWorth)
            break;
        isKept[power] = true;
        if (std::ssize(listed()) > most)
            isKept[power] = false;
    }
    return listed();
}

/// Says what a row has between two powers that are shown: nothing, zeros alone, or other digits too.
void drawLeftOut(Scene& scene, const DigitRow& row, int above, int below, const QRectF& cell, const Style& style) {
    const int highest = std::min(row.highest, above - 1);
    const int lowest = std::max(row.lowest, below + 1);
    if (lowest > highest)
        return;
    bool hasDigits = row.isHidden;
    for (int power = lowest; power <= highest; ++power)
        hasDigits = hasDigits || digitOf(row, power) != 0;
    const Text sign = plain(hasDigits ? "***" : "0··0");
    const QColor ink = hasDigits ? style.ink.text : style.ink.faint;
    scene.write(sign, cell.center(), style.smallFont(), ink, Align::Centre, cell.width());
}

QColor digitFill(DigitRow::Role role, std::uint32_t digit, const Ink& ink) {
    if (digit == 0)
        return ink.wash;
    if (role == DigitRow::Role::Given)
        return ink.one;
    if (role == DigitRow::Role::Result)
        return ink.selected;
    return blend(ink.wash, ink.source, 0.5);
}

void drawDigit(Scene& scene, const DigitRow& row, int power, const QRectF& cell, const Style& style) {
    if (power < row.lowest || power > row.highest)
        return;
    const std::uint32_t digit = digitOf(row, power);
    const QColor fill = digitFill(row.role, digit, style.ink);
    const double hair = style.hairline();
    scene.fill(style.snapped(cell).adjusted(hair, hair, -hair, -hair), fill);
    const Text text = row.isHidden ? plain("?") : plain(digit);
    const QColor ink = digit == 0 ? style.ink.faint : inkOn(fill);
    scene.write(text, cell.center(), style.font, ink, Align::Centre);
}

} // namespace

double digitTableHeight(const DigitTable& table, const Style& style) {
    return (digitTitleEms + digitHeaderEms + digitRowEms * static_cast<double>(table.rows.size())) * style.font.size;
}

double digitTableWidth(const DigitTable& table, const Field& field, const Style& style) {
    const DigitMeasures measures = measureDigits(table, field, style, false);
    return std::max(measures.width(measures.columns), widthOf(table.title, style.font));
}

void drawDigitTable(Scene& scene, const DigitTable& table, const Field& field, const QRectF& area, const Style& style) {
    constexpr int columnsBeforeNotes = 11;
    const double em = style.font.size;
    DigitMeasures measures = measureDigits(table, field, style, false);
    const bool isBrief = measures.width(std::min(measures.columns, columnsBeforeNotes)) > area.width();
    if (isBrief)
        measures = measureDigits(table, field, style, true);
    const auto most = static_cast<int>((area.width() - measures.width(0)) / measures.column + 1e-6);
    const std::vector<int> powers = shownPowers(table, measures.columns, most);
    const double left = area.center().x() - measures.width(powers.size()) / 2 + measures.label;
    const double right = left + static_cast<double>(powers.size()) * measures.column;
    Text title = table.title;
    if (std::ranges::count(powers, leftOutPower) > 0)
        title = title + plain(tr("  (0··0: only zeros; ***: other digits too)"));
    scene.write(title, {area.center().x(), area.top() + 0.7 * em}, style.font, style.ink.text, Align::Centre,
                area.width());

    QRectF line(left, area.top() + digitTitleEms * em, measures.column, digitHeaderEms * em);
    const auto cellAt = [&](std::size_t index) {
        return line.translated(static_cast<double>(index) * measures.column, 0);
    };
    for (std::size_t i = 0; i < powers.size(); ++i) {
        const Text heading = powers[i] == leftOutPower ? plain("…") : powerName(powers[i]);
        scene.write(heading, cellAt(i).center(), style.smallFont(), style.ink.faint, Align::Centre);
    }
    for (const DigitRow& row : table.rows) {
        line = {left, line.bottom(), measures.column, digitRowEms * em};
        const double middle = line.center().y();
        if (row.role == DigitRow::Role::LeftOut) {
            scene.write(row.label, {(left + right) / 2, middle}, style.smallFont(), style.ink.faint, Align::Centre);
            continue;
        }
        scene.describe(rowInWords(row));
        scene.label(row.label, {left - digitGapEms * em, middle}, style.font, style.ink.text, Align::Right);
        for (std::size_t i = 0; i < powers.size(); ++i) {
            if (powers[i] != leftOutPower) {
                drawDigit(scene, row, powers[i], cellAt(i), style);
                continue;
            }
            const int above = i > 0 ? powers[i - 1] : measures.columns;
            const int below = i + 1 < powers.size() ? powers[i + 1] : -1;
            drawLeftOut(scene, row, above, below, cellAt(i), style);
        }
        scene.write(noteOn(row, field, style, isBrief), {right + digitGapEms * em, middle}, style.font, style.ink.text);
        if (row.isRuledAbove)
            scene.fill(style.snapped({left, line.top() - style.hairline(), right - left, 2 * style.hairline()}),
                       style.ink.text);
    }
}

} // namespace qbqo
