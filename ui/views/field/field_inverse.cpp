#include "digit_table.h"
#include "field_scene.h"
#include "ui/model/markup.h"
#include "ui/model/strings.h"

#include <QRegularExpression>

//      a, b, c and d as digits
//   why      formula = numbers = result

namespace qbqo {
namespace {

constexpr double workingLineEms = 1.75;
constexpr int mostValueCharacters = 14;

struct WorkingLine {
    QString purpose;
    QString formula;
    QString numbers;
    QString result;
};

class InverseWorking {
public:
    InverseWorking(const Snapshot& snapshot, Notation notation)
        : field_(snapshot.recipe.field), values_(snapshot.values), n_(snapshot.size()), notation_(notation) {}

    std::vector<WorkingLine> lines() const {
        const bool isThePapersCase = field_.characteristic() == 2 && n_ % 2 == 0;
        return isThePapersCase ? inThePapersCase() : inGeneral();
    }

private:
    QString result(const Element& value) const {
        const Notation notation = value.size() > 1 ? notation_ : Notation::Integer;
        return elementMarkup(value, field_, notation, mostValueCharacters);
    }

    QString operand(const Element& value) const {
        const QString text = result(value);
        return text.contains(QRegularExpression("[+^]")) ? '(' + text + ')' : text;
    }

    std::vector<WorkingLine> inThePapersCase() const {
        const auto& [a, b, c, d] = values_;
        const Element squares = field_.add(field_.multiply(a, a), field_.multiply(b, b));
        const Element reciprocal = field_.divide({1}, squares);
        const auto sumOf = [&](const Element& u, const Element& v, const QString& purpose, const QString& formula) {
            return WorkingLine{purpose, formula, operand(u) + " + " + operand(v), result(field_.add(u, v))};
        };
        return {sumOf(field_.multiply(a, a), field_.multiply(b, b), tr("The divisor"), "$s$ = $a^2$ + $b^2$"),
                {tr("Its reciprocal"), "1 / $s$", "1 / " + operand(squares), result(reciprocal)},
                {tr("In place of 0"), "$c$ = $a$ / $s$", operand(a) + " · " + operand(reciprocal),
                 result(field_.multiply(a, reciprocal))},
                {tr("In place of 1"), "$d$ = $b$ / $s$", operand(b) + " · " + operand(reciprocal),
                 result(field_.multiply(b, reciprocal))},
                sumOf(field_.multiply(a, c), field_.multiply(b, d), tr("On the diagonal"), "$ac$ + $bd$"),
                sumOf(field_.multiply(a, d), field_.multiply(b, c), tr("Off the diagonal"), "$ad$ + $bc$")};
    }

    std::vector<WorkingLine> inGeneral() const {
        const auto& [a, b, c, d] = values_;
        const Element allButOne = field_.fromCount(n_ - 1);
        const Element allButTwo = field_.fromCount(n_ - 2);
        const Element gap = field_.subtract(b, a);
        const Element rowSum = field_.add(b, field_.multiply(allButOne, a));
        const Element ac = field_.multiply(a, c);
        const Element ad = field_.multiply(a, d);
        const Element bc = field_.multiply(b, c);
        const Element bd = field_.multiply(b, d);
        return {{tr("The gap"), "$g$ = $b$ − $a$", operand(b) + " − " + operand(a), result(gap)},
                {tr("A row's sum"), "$s$ = $b$ + ($n$ − 1)$a$",
                 operand(b) + " + " + operand(allButOne) + " · " + operand(a), result(rowSum)},
                {tr("In place of 0"), "$c$ = −$a$ / ($gs$)",
                 "−" + operand(a) + " / " + operand(field_.multiply(gap, rowSum)), result(c)},
                {tr("In place of 1"), "$d$ = $c$ + 1 / $g$", operand(c) + " + " + operand(field_.divide({1}, gap)),
                 result(d)},
                {tr("On the diagonal"), "($n$ − 1)$ac$ + $bd$",
                 operand(allButOne) + " · " + operand(ac) + " + " + operand(bd),
                 result(field_.add(field_.multiply(allButOne, ac), bd))},
                {tr("Off the diagonal"), "($n$ − 2)$ac$ + $ad$ + $bc$",
                 operand(allButTwo) + " · " + operand(ac) + " + " + operand(ad) + " + " + operand(bc),
                 result(field_.add(field_.multiply(allButTwo, ac), field_.add(ad, bc)))}};
    }

    const Field& field_;
    const Values& values_;
    int n_;
    Notation notation_;
};

/// Purpose, formula and the rest, for each line. They give up the purposes, and then the numbers, to fit.
struct WorkingColumns {
    std::vector<std::array<Text, 3>> lines;
    std::array<double, 3> widths{};

    double width() const { return widths[0] + widths[1] + widths[2]; }
};

WorkingColumns setWorking(const std::vector<WorkingLine>& lines, const Style& style, bool withNumbers,
                          bool withPurposes) {
    WorkingColumns columns;
    for (const WorkingLine& line : lines) {
        const Text purpose = withPurposes ? plain(line.purpose + "    ") : Text();
        const QString lead = withNumbers ? " = " + line.numbers + " = " : " = ";
        const bool isHidden = style.concealed || style.withholds;
        const Text rest = isHidden ? plain(" = ?") : math(lead) + math(line.result).inBold();
        const auto& set = columns.lines.emplace_back(std::array{purpose, math(line.formula), rest});
        for (std::size_t i = 0; i < set.size(); ++i)
            columns.widths[i] = std::max(columns.widths[i], widthOf(set[i], style.font));
    }
    return columns;
}

DigitTable fourValuesTable(const Snapshot& snapshot, bool concealed) {
    const auto& [a, b, c, d] = snapshot.values;
    const int highest = snapshot.recipe.field.degree() - 1;
    return {math(tr("From $a$ and $b$ to $c$ and $d$, for $n$ = %1").arg(snapshot.size())),
            {{math("$a$"), a, DigitRow::Role::Given, 0, highest},
             {math("$b$"), b, DigitRow::Role::Given, 0, highest},
             {math("$c$"), c, DigitRow::Role::Result, 0, highest, true, concealed},
             {math("$d$"), d, DigitRow::Role::Result, 0, highest, false, concealed}}};
}

} // namespace

double drawInverseWorking(Scene& scene, const Snapshot& snapshot, const QRectF& area, const Style& style) {
    const std::vector<WorkingLine> lines = InverseWorking(snapshot, style.notation).lines();
    const DigitTable table = fourValuesTable(snapshot, style.concealed || style.withholds);
    const auto heightAt = [&](const Style& some) {
        return digitTableHeight(table, some) +
               (1 + workingLineEms * static_cast<double>(lines.size())) * some.font.size;
    };
    const double widest = setWorking(lines, style, true, true).width();
    const Style fitted = fittedStyle(style, area, [&](const Style& some) {
        const double scale = some.font.size / style.font.size;
        return heightAt(some) <= area.height() && (scale <= 1 || scale * widest <= area.width());
    });
    WorkingColumns columns = setWorking(lines, fitted, true, true);
    for (const bool withNumbers : {true, false}) {
        if (columns.width() > area.width())
            columns = setWorking(lines, fitted, withNumbers, false);
    }

    const double em = fitted.font.size;
    const double top = area.top() + std::max(0.0, (area.height() - heightAt(fitted)) / 2);
    drawDigitTable(scene, table, snapshot.recipe.field, {area.left(), top, area.width(), 0}, fitted);
    const double left = std::max(area.left(), area.center().x() - columns.width() / 2);
    const double equals = left + columns.widths[0] + columns.widths[1];
    double y = top + digitTableHeight(table, fitted) + (1 + workingLineEms / 2) * em;
    for (const auto& [purpose, formula, rest] : columns.lines) {
        scene.write(purpose, {left, y}, fitted.font, fitted.ink.faint);
        scene.write(formula, {equals, y}, fitted.font, fitted.ink.text, Align::Right);
        scene.write(rest, {equals, y}, fitted.font, fitted.ink.text, Align::Left, area.right() - equals);
        y += workingLineEms * em;
    }
    return std::max(area.bottom(), top + heightAt(fitted));
}

} // namespace qbqo
