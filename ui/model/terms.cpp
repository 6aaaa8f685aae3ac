#include "terms.h"

#include "strings.h"

#include <QRegularExpression>

namespace qbqo {

const std::vector<Term>& terms() {
    static const std::vector<Term> all{
        {tr("The paper"),
         tr("On the Construction of Quasi-Binary and Quasi-Orthogonal Matrices over Finite Fields, by Gligoroski, "
            "Gjøsteen and Kralevska (2018)."),
         "the paper"},
        {tr("Latin rectangle"), tr("$k$ rows of the numbers 0 to $n$ − 1, with no number twice in a row or a column."),
         "latin"},
        {"$k$", tr("The number of rows in each round's rectangle, and so of ones in each column of its $M$."),
         R"(\bk\b)"},
        {"rot", tr("Each row of the rectangle is the one above, rotated left by so many places."), R"(\brot\b)"},
        {tr("Block, $t$"),
         tr("Columns of a rectangle that lie rot apart draw on the same $t$ numbers. A round mixes each such block on "
            "its own."),
         R"(\bblocks?\b|\bt\s=)"},
        {tr("Triplet"), tr("Numbers $n$, $k$ and rot for which every such rectangle gives an orthogonal matrix."),
         "triplet"},
        {"$C_{j}$", tr("The set of numbers in column $j$ of the rectangle.")},
        {tr("Incidence matrix $M$"),
         tr("It has a one in row $i$ of column $j$ when $i$ is in column $j$ of the rectangle."), "incidence"},
        {tr("Round"), tr("One permutation, its rectangle, and a multiplication by its incidence matrix."),
         R"(\Arounds\b)"},
        {tr("Seed"), tr("The number from which the permutations are drawn. One seed always gives the same matrix."),
         R"(\Aseed\b)"},
        {"$D^{(r)}_{j}$",
         tr("The rows where column $j$ has ones after round $r$. $D^{(r)}$ is that whole product, and $P$ is the "
            "last."),
         R"(\bD\(\d)"},
        {"⊕", tr("Symmetric difference: what lies in an odd number of the sets. On bits it is XOR."), "⊕"},
        {tr("Orthogonal"), tr("$P$·$P^{T}$ = $I$: the transpose is the inverse."), R"((?<!-)\borthogonal)"},
        {tr("Quasi-binary"), tr("Holding just two values. $P_{a,b}$ is $P$ with $a$ for 0 and $b$ for 1."),
         "quasi-binary"},
        {tr("Quasi-orthogonal"),
         tr("The inverse has the transposed pattern. $P_{c,d}^{T}$ is $P^{T}$ with $c$ for 0 and $d$ for 1."),
         "quasi-orthogonal"},
        {"GF($p^{m}$)",
         tr("The field of polynomials with coefficients modulo $p$, taken modulo an irreducible one of degree "
            "$m$. An element's integer has those coefficients as its digits in base $p$."),
         R"(\bGF\()"},
        {tr("Primitive"),
         tr("The powers of $x$ run through every non-zero element. The construction does not need this."), "primitiv"},
        {tr("Weight"), tr("The number of ones in a row or column of $P$."), R"(\bweights?\b)"},
        {tr("Law"), tr("The chance of each weight that a row can have."), R"((?<!exact |limit )\blaws?\b)"},
        {tr("Exact law"),
         tr("The chance of each weight after so many rounds, worked out over all permutations and not sampled."),
         "exact law"},
        {tr("Limit law"), tr("The law that a weight tends to: the binomial, on the weights that are possible."),
         "limit law"},
        {tr("Total variation distance"), tr("The most by which two laws differ on the chance of any event."),
         "total variation"},
        {tr("Rounds needed"),
         tr("The first round whose weight law is within 0.01 of the limit law, in total variation."),
         "rounds needed|they settle"},
        {tr("Branch number"),
         tr("The least number of ones that a binary vector $x$ ≠ 0 and its image $x$·$P$ hold between them."),
         "branch number"},
        {tr("Estimated branch number"),
         tr("The one to expect of a random seed, from the expected counts of vectors with few ones."),
         "estimated branch|estimate for"},
        {tr("Worst vector"),
         tr("The $x$ with the fewest ones in $x$ and $x$·$P$ together. It is also called the witness."),
         "witness|worst"},
        {tr("Trail"), tr("What a vector is after each round."), R"(\btrail\b)"},
        {tr("Random $x$"), tr("The mean weight after each round, for vectors that start with as many ones as $x$."),
         "random x"},
        {tr("Uniform matrix"),
         tr("One drawn from all binary orthogonal matrices of its size, each with the same chance."), "uniform"},
        {tr("Kept, current"),
         tr("The current matrix is the one that the fields at the left describe. A kept one stays as it was."),
         R"(\b(kept|current)\b)"},
        {tr("Sweep"), tr("A chart of a measure, such as the mean weight, against the rounds or another option."),
         R"(\bsweep\b)"},
        {tr("Loupe"), tr("A magnifier, which shows single cells of a matrix that is too large to show them all."),
         "loupe"},
        {"XORs", tr("Additions of two bits. The rounds can need fewer than adding up each column of $P$ directly."),
         R"(\bXORs\b)"},
        {tr("Rank"),
         tr("The most rows of which no selection adds up to zero. A matrix has an inverse when that is all of them."),
         R"(\brank\b)"},
        {tr("Padded construction"),
         tr("An extension of the paper to sizes with no triplet: up to three columns of each round pass through."),
         "padded"}};
    return all;
}

std::vector<Term> termsIn(const QString& words) {
    std::vector<Term> found;
    for (const Term& term : terms()) {
        if (!term.pattern.isEmpty() &&
            words.contains(QRegularExpression(term.pattern, QRegularExpression::CaseInsensitiveOption |
                                                                QRegularExpression::UseUnicodePropertiesOption)))
            found.push_back(term);
    }
    return found;
}

} // namespace qbqo
