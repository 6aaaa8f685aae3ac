#include "tests/support/support.h"

#include <QCryptographicHash>

using namespace qbqo;
using namespace qbqo::test;

namespace {

bool isOrthogonalOver(const Grid& matrix, int p) {
    for (const auto& left : matrix) {
        for (const auto& right : matrix) {
            if (std::inner_product(left.begin(), left.end(), right.begin(), 0) % p != (&left == &right ? 1 : 0))
                return false;
        }
    }
    return true;
}

std::vector<int> supportOf(const BitMatrix& bits, int column) {
    std::vector<int> rows;
    for (int row = 0; row < bits.size(); ++row) {
        if (bits.at(row, column))
            rows.push_back(row);
    }
    return rows;
}

} // namespace

class ConstructionTest : public QObject {
    Q_OBJECT

private slots:
    void reproducesThePaper() {
        const QJsonObject paper = vectors("paper.json").object();
        Grid triplets;
        for (const Shape& shape : tripletsUpTo(256))
            triplets.push_back({shape.n, shape.k, shape.rot});
        QCOMPARE(triplets, gridOf(paper["triplets"]));

        const Recipe recipe = paperExample();
        const Values values = recipe.values();
        const auto number = [](const Element& element) {
            return static_cast<int>(smallInteger(element, 2).value_or(0));
        };
        QCOMPARE(polynomialText(recipe.field.modulus()), paper["poly"].toString().toStdString());
        QCOMPARE(QList({number(values.a), number(values.b), number(values.c), number(values.d)}),
                 QList({paper["a"].toInt(), paper["b"].toInt(), paper["c"].toInt(), paper["d"].toInt()}));

        const Construction built(recipe.blueprint);
        const History history = buildHistory(built);
        for (int round = 0; round < 3; ++round) {
            const Grid expected = gridOf(paper["rectangles"][round]);
            for (int column = 0; column < 8; ++column)
                QCOMPARE(Rectangle(built.shape, built.firstRows[round]).members(column),
                         std::vector({expected[0][column], expected[1][column], expected[2][column]}));
            QCOMPARE(gridOf(*history[round + 1].incidence->bits()), gridOf(paper["incidence"][round]));
        }
        QCOMPARE(gridOf(built.bits()), gridOf(paper["binary"]));
        QCOMPARE(gridOf(built.bits(), number(values.a), number(values.b)), gridOf(paper["forward"]));
        QCOMPARE(transposed(gridOf(built.bits(), number(values.c), number(values.d))), gridOf(paper["inverse"]));
    }

    void reproducesTheSeededMatrices() {
        for (const auto& entry : vectors("matrices.json").array()) {
            const QJsonObject expected = entry.toObject();
            const Construction built(
                {expected["n"].toInt(), static_cast<Prime>(expected["p"].toInt()), expected["any_size"].toBool(),
                 static_cast<std::uint32_t>(expected["seed"].toInteger()), expected["rounds"].toInt()});
            QCOMPARE(built.shape.k, expected["k"].toInt());
            QCOMPARE(built.shape.rot, expected["rot"].toInt());
            const std::vector<int> start = gridOf(QJsonArray{expected["first_permutation_starts"], {}}).front();
            QVERIFY(std::equal(start.begin(), start.end(), built.firstRows[0].begin()));
            QByteArray text;
            for (const auto& row : gridOf(built.bits())) {
                for (const int cell : row)
                    text += static_cast<char>('0' + cell);
                text += '\n';
            }
            QCOMPARE(QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex(),
                     expected["sha256"].toString().toLatin1());
            QVERIFY(built.orthogonality.holds());
            QCOMPARE(built.orthogonality.exact, built.shape.n <= 4096);
        }
    }

    void theRuleForOrthogonalShapesHoldsByBruteForce() {
        for (int n = 4; n <= 26; ++n) {
            for (int rot = 1; rot < n; ++rot) {
                for (int k = 1; Shape{n, k, rot}.isLatin(); ++k) {
                    const Shape shape{n, k, rot};
                    const Grid incidence = plainProduct(shape, seededPermutations(n, rot, 1));
                    for (const int p : {2, 3, 5, 7, 11})
                        QVERIFY2(isOrthogonalOver(incidence, p) == shape.isOrthogonal(p),
                                 concat(n, ' ', k, ' ', rot, ' ', p).c_str());
                }
            }
        }
    }

    void anyShapeMatchesThePlainProduct() {
        std::mt19937 random(2);
        const auto below = [&](int bound) { return static_cast<int>(random() % bound); };
        for (int trial = 0; trial < 400; ++trial) {
            const int n = 4 + below(trial % 20 == 0 ? 130 : 30);
            Shape shape{n, 1 + below(n), 1 + below(n - 1)};
            if (trial % 3 == 0)
                shape.k = shape.blockLength() - 1;
            if (trial % 7 == 0)
                shape = paddedShape(n);
            std::vector<FirstRow> rows = seededPermutations(n, trial, below(5));
            if (trial % 5 == 0 && !rows.empty())
                rows.back()[below(n)] = below(n);
            QCOMPARE(gridOf(Product(shape, rows).matrix()), plainProduct(shape, rows));
        }
    }

    void explainsColumnsWithAndWithoutStoredBits() {
        for (const int n : {18, 13, 4100}) {
            const Construction built({.n = n, .anySize = true, .rounds = 3});
            const History history = buildHistory(built);
            for (int round = 1; round <= 3; ++round) {
                const BitMatrix before = buildMatrix(built.blueprint.after(round - 1));
                const BitMatrix after = buildMatrix(built.blueprint.after(round));
                QCOMPARE(history[round].weights, countWeights(after));
                for (const int column : {0, 7, n - 1}) {
                    const ColumnStep step = explainColumn(built, history, round, column);
                    QCOMPARE(step.result, supportOf(after, column));
                    for (std::size_t i = 0; i < step.members.size(); ++i)
                        QCOMPARE(step.sources[i], supportOf(before, step.members[i]));
                }
            }
        }
        const Construction example(paperExample().blueprint);
        const ColumnStep step = explainColumn(example, buildHistory(example), 2, 0);
        QCOMPARE(step.members, std::vector({3, 1, 4}));
        QCOMPARE(step.cancelled, std::vector({3, 7}));
    }

    void aCutIsThatSquareOfThePlainProduct() {
        std::mt19937 random(6);
        const auto upTo = [&](int most) { return static_cast<int>(random() % (most + 1)); };
        const auto agrees = [](const Construction& built, int skipped, int rounds, Cell corner, int size) {
            const auto first = built.firstRows.begin() + skipped;
            const Grid whole = plainProduct(built.shape, {first, first + rounds});
            Grid square;
            for (const std::vector<int>& row : std::span(whole).subspan(corner.row, size))
                square.emplace_back(row.begin() + corner.column, row.begin() + corner.column + size);
            return gridOf(cutFromRounds(built, skipped, rounds, corner, size)) == square;
        };
        for (int trial = 0; trial < 40; ++trial) {
            const int n = 4 + upTo(40);
            const Construction built({.n = n, .anySize = true, .rounds = 4, .flips = {{1, 1}}});
            const int skipped = upTo(4);
            const int size = 1 + upTo(n - 1);
            QVERIFY(agrees(built, skipped, upTo(4 - skipped), {upTo(n - size), upTo(n - size)}, size));
        }
        QVERIFY(agrees(Construction({.n = 600, .rounds = 3}), 1, 2, {70, 3}, 530)); // More than one stripe.

        const Construction built(Blueprint{});
        VERIFY_REFUSED(cutFromRounds(built, 1, 6, {}, 4), "among the matrix's 6");
        VERIFY_REFUSED(cutFromRounds(built, -1, 1, {}, 4), "among the matrix's 6");
        VERIFY_REFUSED(cutFromRounds(built, 0, 1, {13, 0}, 4), "0 to 15");
        VERIFY_REFUSED(cutFromRounds(built, 0, 1, {0, -1}, 4), "0 to 15");
        VERIFY_REFUSED(cutFromRounds(built, 0, 1, {}, 0), "0 to 15");
    }

    void appliesTheMatrixAsThePlainProductDoes() {
        std::mt19937 random(3);
        for (const RecipeEdits& edits : std::vector<RecipeEdits>{{},
                                                                 {.n = "13", .anySize = true},
                                                                 {.n = "14", .p = "5", .m = "2"},
                                                                 {.k = "3", .rot = "12"},
                                                                 {.k = "5", .rot = "3"},
                                                                 {.flips = {{{1, 2}}}}}) {
            const Recipe recipe = recipeWith(edits);
            const Field& field = recipe.field;
            const Construction built(recipe.blueprint);
            Vector x(built.shape.n);
            std::ranges::generate(x, [&] { return polynomialFromInteger(random() % 16, field.characteristic()); });
            Vector expected(x.size());
            for (int row = 0; row < built.shape.n; ++row) {
                for (int column = 0; column < built.shape.n; ++column)
                    expected[row] = field.add(
                        expected[row], field.multiply(built.bits().at(row, column) ? recipe.b : recipe.a, x[column]));
            }
            QCOMPARE(applyForward(built, field, recipe.values(), x), expected);
            QCOMPARE(applyInverse(built, field, recipe.values(), expected) == x, recipe.blueprint.isOrthogonalByRule());
        }
    }

    void refusesRecipesWithTheWayOut() {
        VERIFY_REFUSED(recipeWith({.n = "10"}), "8 and 12; or use --any-size");
        VERIFY_REFUSED(recipeWith({.n = "4"}), "is 8; or use --any-size");
        VERIFY_REFUSED(recipeWith({.n = "65537"}), "4 to 65536");
        VERIFY_REFUSED(recipeWith({.n = "1e3"}), "whole number");
        VERIFY_REFUSED(recipeWith({.seed = "4294967296"}), "0 to 4294967295");
        VERIFY_REFUSED(recipeWith({.rounds = "0"}), "1 to 64");
        VERIFY_REFUSED(recipeWith({.p = "3", .rounds = "6"}), "one round only");
        VERIFY_REFUSED(recipeWith({.n = "8", .p = "3"}), "singular pair");
        VERIFY_REFUSED(recipeWith({.p = "5"}), "14 and 17");
        VERIFY_REFUSED(recipeWith({.p = "2147483647"}), "No size works");
        VERIFY_REFUSED(recipeWith({.m = "1"}), "only one non-zero");
        VERIFY_REFUSED(recipeWith({.poly = "0x13", .m = "5"}), "degree 4");
        VERIFY_REFUSED(recipeWith({.n = "65536", .k = "100"}), "k up to 16");
        VERIFY_REFUSED(recipeWith({.rounds = "auto", .k = "2"}), "never reach");
        VERIFY_REFUSED(recipeWith({.flips = {{{16, 0}}}}), "0 to 15");
        VERIFY_REFUSED(buildMatrix({.rounds = 0, .flips = {{0, 16}}}), "outside");
    }

    void editsKeepWhatStillMakesSense() {
        QCOMPARE(recipeWith({.n = "65,536"}).blueprint.n, 65536);
        QCOMPARE(recipeWith({.n = "1024", .rounds = "Auto"}).blueprint.rounds, 8);
        QCOMPARE(recipeWith({.m = "2"}).a, Element({0, 1}));
        QCOMPARE(recipeWith({.m = "3"}).b, Element({1, 1, 1}));
        QCOMPARE(recipeWith({.k = "3", .rot = "4", .flips = {{{1, 1}, {1, 1}}}}), Recipe());
        Notes notes;
        QCOMPARE(edited(paperExample(), {.n = "16"}, notes), Recipe());
        QCOMPARE(edited(recipeWith({.p = "3"}), {.p = "2"}, notes), Recipe());
        QCOMPARE(edited(paperExample(), {.a = "2"}, notes).blueprint, paperExample().blueprint);
        QCOMPARE(edited(recipeWith({.a = "5"}), {.poly = "0x11B"}, notes).a, Element({1, 0, 1}));
    }

    void stopsWhenCancelled() {
        const Progress cancelling([](double fraction) {
            if (fraction > 0.1)
                throw Cancelled();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, Construction({.n = 8192}, cancelling));
    }
};

QBQO_SUITE(ConstructionTest)
#include "construction_test.moc"
