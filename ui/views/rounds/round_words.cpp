#include "round_words.h"

#include "ui/model/markup.h"
#include "ui/model/strings.h"

#include <QStringList>

#include <cassert>

namespace qbqo {
namespace {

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

QString numbersOf(const std::vector<int>& items, std::size_t most) {
    return listOf(items, most, ", ", [](int item) { return QString::number(item); });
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
    if (withSources) {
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

} // namespace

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
    default: return math(tr("Finding the columns that make column %1…").arg(moment.column));
    }
}

std::vector<Text> formulasOf(const Snapshot& snapshot, const Moment& moment, const ColumnStep* step, bool concealed) {
    const Construction& built = *snapshot.construction;
    const FirstRow& row = built.firstRows[moment.round - 1];
    if (moment.stage == Stage::Rectangle)
        return {math(QString("$L$[$i$][$j$] = $R$[($j$ + %1$i$) mod %2]").arg(built.shape.rot).arg(built.shape.span))};
    constexpr std::array<std::size_t, 5> listLengths{24, 18, 12, 8, 5};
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

} // namespace qbqo
