#include "round_words.h"

#include "ui/model/markup.h"
#include "ui/model/strings.h"

#include <QRegularExpression>
#include <QStringList>

#include <cassert>

namespace qbqo {
namespace {

constexpr std::array<std::size_t, 5> listLengths{24, 18, 12, 8, 5};

/// At most so many words: all the items, or else the first few, an ellipsis and the last.
template <class Write>
QString listOf(const std::vector<int>& items, std::size_t most, const QString& separator, const Write& write) {
    assert(most >= 2);
    const bool isCut = items.size() > most;
    const std::size_t leading = isCut ? most - 2 : items.size();
    QStringList words;
    for (std::size_t i = 0; i < leading; ++i)
        words << write(items[i]);
    if (isCut)
        words << "…" << write(items.back());
    return words.join(separator);
}

QString setOf(const std::vector<int>& items, std::size_t most) {
    QString set = '{' + numbersOf(items, most) + '}';
    if (items.size() > most)
        set += tr(" (%1 members)").arg(items.size());
    return set;
}

QString setEquation(Prime p, const Moment& moment, const ColumnStep& step, std::size_t most, bool withSources,
                    bool concealed) {
    const QString plus = ' ' + sumSign(p) + ' ';
    const auto nameOfSource = [&](int column) { return productMarkup(moment.round - 1, column); };
    QStringList sides{productMarkup(moment.round, moment.column),
                      listOf(step.members, most / 4 + 2, plus, nameOfSource)};
    if (withSources && step.members.size() > 1) {
        QStringList sets;
        for (const std::vector<int>& source : step.sources)
            sets << setOf(source, most);
        sides << sets.join(plus);
    }
    sides << (concealed ? "?" : setOf(step.result, most));
    return sides.join(" = ");
}

QString verdictOnRectangle(const Shape& shape, bool permutes) {
    if (shape.span < shape.n)
        return tr("In this padded extension, columns from %1 on keep their one entry.").arg(shape.span);
    if (shape.isLatin() && permutes)
        return tr("No number repeats in a row or a column: that is what Latin means.");
    return tr("A number repeats, so the rectangle is not Latin.");
}

QStringList arithmeticOf(const Snapshot& snapshot, Notation notation) {
    const Field& field = snapshot.recipe.field;
    const auto& [a, b, c, d] = snapshot.values;
    constexpr int mostCharacters = 18;
    const auto result = [&](const Element& value) { return elementMarkup(value, field, notation, mostCharacters); };
    const auto operand = [&](const Element& value) -> QString {
        if (result(value).contains(QRegularExpression("[+^]")))
            return '(' + result(value) + ')';
        return result(value);
    };
    const QString where = tr("In %1 modulo %2:").arg(qs(fieldName(field)), polynomialMarkup(field));
    if (field.characteristic() == 2 && snapshot.size() % 2 == 0) {
        const Element aSquared = field.multiply(a, a);
        const Element bSquared = field.multiply(b, b);
        const Element sum = field.add(aSquared, bSquared);
        return {where +
                    QString("  $a^2$ + $b^2$ = %1 + %2 = %3").arg(operand(aSquared), operand(bSquared), result(sum)),
                QString("$c$ = $a$ / ($a^2$ + $b^2$) = %1 / %2 = %3").arg(operand(a), operand(sum), result(c)),
                QString("$d$ = $b$ / ($a^2$ + $b^2$) = %1 / %2 = %3").arg(operand(b), operand(sum), result(d))};
    }
    const Element gap = field.subtract(b, a);
    const Element rowSum = field.add(b, field.multiply(field.fromCount(snapshot.size() - 1), a));
    return {where + QString("  $b$ − $a$ = %1,  $b$ + ($n$ − 1)$a$ = %2").arg(result(gap), result(rowSum)),
            QString("$c$ = −$a$ / (($b$ − $a$)($b$ + ($n$ − 1)$a$)) = −%1 / (%2 · %3) = %4")
                .arg(operand(a), operand(gap), operand(rowSum), result(c)),
            QString("$d$ = $c$ + 1 / ($b$ − $a$) = %1 + 1 / %2 = %3").arg(operand(c), operand(gap), result(d))};
}

QString wordsOnFlips(const Snapshot& snapshot) {
    const std::size_t flips = snapshot.recipe.blueprint.flips.size();
    if (flips == 0 || snapshot.rounds() == 0)
        return {};
    const QString cells = flips == 1 ? tr("one cell") : tr("%1 cells").arg(flips);
    return tr("$P$ is %1 with %2 flipped. ").arg(productMarkup(snapshot.rounds()), cells);
}

QStringList wordsOf(const Snapshot& snapshot, const Moment& moment, Notation notation) {
    switch (moment.stage) {
    case Stage::Values:
        return {wordsOnFlips(snapshot) + tr("Write $a$ for each 0 of $P$, and $b$ for each 1."),
                tr("Two values, in the pattern of a binary matrix: that is quasi-binary.")};
    case Stage::Transpose: {
        const QString mirror = tr("Mirror $P$ in its diagonal: column %1 becomes row %1.").arg(moment.column);
        if (!snapshot.verified)
            return {mirror, tr("This $P$ is not orthogonal, so $P^{T}$ does not undo it.")};
        return {mirror, tr("$P$ is orthogonal, so $P^{T}$ is already its inverse.")};
    }
    case Stage::InverseValues: return arithmeticOf(snapshot, notation);
    default:
        if (!snapshot.verified)
            return {explainFailure(snapshot)};
        return {tr("The product is the identity, and no elimination was needed to find the inverse."),
                tr("An inverse with the transposed pattern: that is quasi-orthogonal.")};
    }
}

/// The bit of a product at a cell, where the history keeps its bits.
std::optional<int> bitOfProduct(const Snapshot& snapshot, int round, Cell cell) {
    const BitMatrix* bits = snapshot.history->at(round).product->bits();
    if (bits == nullptr)
        return std::nullopt;
    return bits->at(cell.row, cell.column) ? 1 : 0;
}

std::vector<Text> formulasOfRotation(const Shape& shape, const FirstRow& row) {
    std::vector<Text> formulas;
    formulas.reserve(listLengths.size());
    FirstRow rotated = row;
    rotated.resize(shape.span);
    std::ranges::rotate(rotated, rotated.begin() + shape.rot % shape.span);
    for (const std::size_t most : listLengths)
        formulas.push_back(math(QString("RotateLeft($R$, %1) = (%2)").arg(shape.rot).arg(numbersOf(rotated, most))));
    return formulas;
}

} // namespace

QString numbersOf(const std::vector<int>& items, std::size_t most) {
    return listOf(items, most, ", ", [](int item) { return QString::number(item); });
}

QString sumSign(Prime p) {
    return p == 2 ? "⊕" : "∪";
}

Text explanationOfBlocks(const Shape& shape, int coloured) {
    QString which;
    if (shape.blockCount() > coloured)
        which = tr("Of the %1 blocks, %2 have a colour here. ").arg(shape.blockCount()).arg(coloured);
    QString share = tr("Each takes $k$ = %1 of them.").arg(shape.k);
    if (shape.leavesOneOut())
        share = tr("Each column leaves out one of them.");
    return math(which + tr("Columns of one colour lie %1 apart, and form a block. They draw on the same $t$ = %2 "
                           "numbers, and share none with any other block. %3")
                            .arg(shape.blockCount())
                            .arg(shape.blockLength())
                            .arg(share));
}

Text headingOf(const Snapshot& snapshot, const Moment& moment, bool concealed) {
    const QString transpose = concealed ? tr("Invert") : tr("Transpose");
    const QStringList stages{tr("Draw a permutation"),        tr("Rotate it into a rectangle"),
                             tr("Mark the incidence matrix"), tr("Combine the columns"),
                             tr("Put in $a$ and $b$"),        transpose,
                             tr("Put in $c$ and $d$"),        tr("Multiply")};
    const int stage = static_cast<int>(moment.stage);
    QString place = tr("Round %1 of %2").arg(moment.round).arg(snapshot.rounds());
    if (moment.isClosing())
        place = tr("Closing step %1 of 4").arg(stage - static_cast<int>(Stage::Combine));
    return plain(place).inBold() + math("  ·  " + stages[stage]);
}

Text explanationOf(const Snapshot& snapshot, const Moment& moment) {
    const Shape& shape = snapshot.construction->shape;
    const bool permutes = !firstRepeat(snapshot.construction->firstRows[moment.round - 1]);
    switch (moment.stage) {
    case Stage::Permutation:
        if (!permutes)
            return math(tr("This row $R$ should hold each of 0 to %1 once, but it repeats a number.").arg(shape.n - 1));
        return math(tr("Shuffle the numbers 0 to %1. This row $R$ is the round's only choice: all the rest "
                       "follows from it.")
                        .arg(shape.n - 1));
    case Stage::Rectangle:
        return math(tr("Each row is the one above, rotated left by rot = %1, until there are $k$ = %2. ")
                        .arg(shape.rot)
                        .arg(shape.k) +
                    verdictOnRectangle(shape, permutes));
    case Stage::Incidence:
        return math(tr("Read column %1 of the rectangle as a set, $C_{%1}$. Column %1 of $M_{%2}$ has a one in each "
                       "row that this set names.")
                        .arg(moment.column)
                        .arg(moment.round));
    default: {
        const QString pairs = snapshot.recipe.blueprint.p == 2 ? tr("Ones cancel in pairs.") : tr("No two ones meet.");
        return math(tr("The ones in column %1 of $M_{%2}$ name columns of Before. Their sum is column %1 of After. %3")
                        .arg(moment.column)
                        .arg(moment.round)
                        .arg(pairs));
    }
    }
}

std::vector<Text> formulasOf(const Snapshot& snapshot, const Moment& moment, const ColumnStep* step, bool concealed) {
    const Construction& built = *snapshot.construction;
    const FirstRow& row = built.firstRows[moment.round - 1];
    if (moment.stage == Stage::Rectangle)
        return concealed ? std::vector<Text>() : formulasOfRotation(built.shape, row);
    constexpr std::size_t mostSourcesInFull = 5;
    std::vector<Text> formulas;
    const bool combining = moment.stage == Stage::Combine && step != nullptr;
    if (combining && step->members.size() <= mostSourcesInFull && step->result.size() <= listLengths.front())
        formulas.push_back(math(setEquation(built.blueprint.p, moment, *step, listLengths.front(), true, concealed)));
    const std::vector<int> members = Rectangle(built.shape, row).members(moment.column);
    for (const std::size_t most : listLengths) {
        if (combining) {
            formulas.push_back(math(setEquation(built.blueprint.p, moment, *step, most, false, concealed)));
        } else if (moment.stage == Stage::Permutation) {
            formulas.push_back(math("$R$ = (" + numbersOf(row, most) + ")"));
        } else {
            const QString set = concealed ? "?" : setOf(members, most);
            formulas.push_back(math(QString("$C_{%1}$ = %2").arg(moment.column).arg(set)));
        }
    }
    return formulas;
}

std::vector<Text> formulasOfCell(const Snapshot& snapshot, int round, Cell cell) {
    const Construction& built = *snapshot.construction;
    const std::vector<int> members = Rectangle(built.shape, built.firstRows[round - 1]).members(cell.column);
    const QString plus = ' ' + sumSign(2) + ' ';
    const auto entry = [&](int ofRound, int column) {
        return productMarkup(ofRound) + QString("[%1][%2]").arg(cell.row).arg(column);
    };
    const auto source = [&](int member) { return entry(round - 1, member); };
    const auto bit = [&](int member) {
        return QString::number(bitOfProduct(snapshot, round - 1, {cell.row, member}).value_or(0));
    };
    const std::optional<int> sum = bitOfProduct(snapshot, round, cell);
    QString values;
    if (sum && bitOfProduct(snapshot, round - 1, cell))
        values = " = " + listOf(members, listLengths.back(), plus, bit) + QString(" = %1").arg(*sum);
    std::vector<Text> formulas;
    for (const std::size_t most : {5, 3})
        formulas.push_back(math(entry(round, cell.column) + " = " + listOf(members, most, plus, source) + values));
    formulas.push_back(math(entry(round, cell.column) + values));
    return formulas;
}

std::vector<Text> generalRulesOf(const Snapshot& snapshot, Stage stage) {
    const Shape& shape = snapshot.construction->shape;
    QStringList forms;
    switch (stage) {
    case Stage::Permutation:
        forms = {tr("$R$ is a permutation of 0, …, $n$ − 1, drawn afresh in each round"),
                 tr("$R$ is a permutation of 0, …, $n$ − 1")};
        break;
    case Stage::Rectangle:
        forms = {tr("row $i$ of $L$ is RotateLeft($R$, $i$·rot), for $i$ = 0, …, $k$ − 1"),
                 tr("row $i$ is RotateLeft($R$, $i$·rot)")};
        if (shape.span < shape.n)
            forms.front() = tr("row $i$ of $L$ is RotateLeft($R$, $i$·rot), on the first %1 places").arg(shape.span);
        break;
    case Stage::Incidence:
        forms = {tr("column $i$ of $M$ has a one in row $ℓ$ exactly when $ℓ$ is in $C_{i}$"),
                 tr("$M$[$ℓ$][$i$] = 1 when $ℓ$ is in $C_{i}$")};
        break;
    case Stage::Combine: {
        const QString sum = tr("$D^{(j)}_{i}$ is the sum of $D^{(j−1)}_{ℓ}$ over all $ℓ$ in $C_{i}$");
        forms = {sum + tr(", so $D^{(j)}$ = $D^{(j−1)}$·$M_{j}$"), sum};
        break;
    }
    case Stage::Values: forms = {tr("$P_{a,b}$ has $a$ where $P$ has 0, and $b$ where $P$ has 1")}; break;
    case Stage::Transpose: forms = {"$P^{T}$[$i$][$ℓ$] = $P$[$ℓ$][$i$]"}; break;
    case Stage::InverseValues: forms = {tr("$P_{c,d}^{T}$ has $c$ where $P^{T}$ has 0, and $d$ where it has 1")}; break;
    case Stage::Multiply:
        forms = {tr("if $P$·$P^{T}$ = $I$ and $P_{a,b}$ has an inverse, that is $P_{c,d}^{T}$")};
        break;
    }
    std::vector<Text> rules;
    for (const QString& form : forms)
        rules.push_back(math(tr("In general, %1.").arg(form)));
    return rules;
}

Text closingWordsOf(const Snapshot& snapshot, const Moment& moment, Notation notation) {
    return math(wordsOf(snapshot, moment, notation).join('\n'));
}

} // namespace qbqo
