#include "tests/support/support.h"

#include <bit>
#include <hwy/targets.h>

using namespace qbqo;
using namespace qbqo::test;

namespace {

Weights plainWeights(const BitMatrix& bits) {
    Weights weights{std::vector<int>(bits.size()), std::vector<int>(bits.size())};
    for (int row = 0; row < bits.size(); ++row) {
        for (int column = 0; column < bits.size(); ++column) {
            weights.rows[row] += bits.at(row, column) ? 1 : 0;
            weights.columns[column] += bits.at(row, column) ? 1 : 0;
        }
    }
    return weights;
}

bool isTrueShade(const BitMatrix& bits, int side, Cell square, int shade) {
    int ones = 0;
    int cells = 0;
    for (int row = square.row * side; row < std::min(bits.size(), (square.row + 1) * side); ++row) {
        for (int column = square.column * side; column < std::min(bits.size(), (square.column + 1) * side);
             ++column, ++cells)
            ones += bits.at(row, column) ? 1 : 0;
    }
    return std::abs(shade - 255.0 * ones / cells) < 1 && (shade == 0) == (ones == 0) &&
           (shade == 255) == (ones == cells);
}

bool showsTrueDensity(const Picture& picture, const BitMatrix& bits) {
    for (int wanted = 1; wanted < 2 * bits.size(); wanted *= 2) {
        const int side = picture.squareFor(wanted);
        const int across = (bits.size() + side - 1) / side;
        for (const SquareRange range : {SquareRange{across / 5, across / 3, across - across / 5, across - across / 3},
                                        SquareRange{0, 0, (across + 6) / 7, (2 * across + 2) / 3}}) {
            std::vector<std::uint8_t> shades(static_cast<std::size_t>(range.rows) * range.columns);
            picture.readShades(side, range, shades.data());
            for (int i = 0; i < std::ssize(shades); ++i) {
                if (!isTrueShade(bits, side, {range.top + i / range.columns, range.left + i % range.columns},
                                 shades[i]))
                    return false;
            }
        }
    }
    return true;
}

bool plainProductIsIdentity(const BitMatrix& bits, const Field& field, const Values& values) {
    for (int row = 0; row < bits.size(); ++row) {
        for (int column = 0; column < bits.size(); ++column) {
            Element sum;
            for (int i = 0; i < bits.size(); ++i)
                sum = field.add(sum, field.multiply(bits.at(row, i) ? values.b : values.a,
                                                    bits.at(column, i) ? values.d : values.c));
            if (sum != field.fromCount(row == column ? 1 : 0))
                return false;
        }
    }
    return true;
}

} // namespace

class MatrixTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void everyVectorTargetMatchesThePlainCode_data() {
        QTest::addColumn<qint64>("target");
        for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
            QTest::newRow(hwy::TargetName(target)) << qint64{target};
    }

    void everyVectorTargetMatchesThePlainCode() {
        QFETCH(const qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        std::mt19937 random(4);
        for (const FirstRow& row : seededPermutations(1500, 4, 3)) {
            FirstRow plain(1500);
            std::iota(plain.begin(), plain.end(), 0);
            for (unsigned place = 1499; place > 0;) {
                if (const auto draw = random() % std::bit_ceil(place + 1); draw <= place)
                    std::swap(plain[place--], plain[draw]);
            }
            QCOMPARE(row, plain);
        }
        const Blueprint sparseStart{.n = 1539, .anySize = true, .rounds = 2};
        QCOMPARE(gridOf(buildMatrix(sparseStart)), plainProduct(sparseStart.shape(), sparseStart.firstRows()));
        for (const int n : {5, 63, 64, 65, 66, 242, 513, 1025}) {
            const auto bits = std::make_shared<const BitMatrix>(randomBits(n, random, n % 2 == 0 ? 0.01 : 0.7));
            QCOMPARE(countWeights(*bits), plainWeights(*bits));
            QVERIFY(showsTrueDensity(Picture(bits), *bits));
            QVERIFY(showsTrueDensity(Picture::overview(*bits), *bits));
            const Grid grid = gridOf(*bits);
            QCOMPARE(sharedOnes(*bits, 3).back(),
                     std::inner_product(grid[3].begin(), grid[3].end(), grid.back().begin(), 0));
            if (n < 1000) {
                const Blueprint blueprint{.n = n, .anySize = true, .rounds = 4};
                QCOMPARE(gridOf(buildMatrix(blueprint)), plainProduct(blueprint.shape(), blueprint.firstRows()));
            }
        }
    }

    void threadsCountAsOneDoes() {
        BitMatrix bits = buildMatrix({.n = 2500});
        bits.complement();
        QCOMPARE(countWeights(bits), plainWeights(bits));
    }

    void verificationAgreesWithThePlainProduct() {
        for (const RecipeEdits& edits : std::vector<RecipeEdits>{{},
                                                                 {.n = "18", .poly = "0x11B"},
                                                                 {.n = "13", .anySize = true},
                                                                 {.n = "10", .p = "3", .m = "2"},
                                                                 {.n = "14", .p = "5", .m = "2"},
                                                                 {.k = "2"},
                                                                 {.flips = {{{3, 5}}}}}) {
            const Recipe recipe = recipeWith(edits);
            const Construction built(recipe.blueprint);
            const bool expected = plainProductIsIdentity(built.bits(), recipe.field, recipe.values());
            QCOMPARE(expected, recipe.blueprint.isOrthogonalByRule());
            QCOMPARE(verifyInverse(built.bits(), built.orthogonality, recipe.field, recipe.values()), expected);
        }
    }

    void oneFlippedBitFailsBothChecks() {
        std::mt19937 random(5);
        for (const Blueprint& blueprint :
             {Blueprint{.n = 16}, Blueprint{.n = 4096}, Blueprint{.n = 1030, .p = 3, .rounds = 1}}) {
            BitMatrix bits = buildMatrix(blueprint);
            QVERIFY(checkExactly(bits, blueprint.p).holds());
            QVERIFY(checkRandomly(bits, blueprint.p).holds());
            const int row = static_cast<int>(random() % blueprint.n);
            bits.flip(row, static_cast<int>(random() % blueprint.n));
            for (const Orthogonality& result : {checkExactly(bits, blueprint.p), checkRandomly(bits, blueprint.p)}) {
                const Cell witness = result.witness.value_or(Cell{-1, -1});
                QVERIFY(witness.row == row || witness.column == row);
                QVERIFY(!result.exact || result.wrongEntries->at(row, row));
            }
        }
    }

    void aChangedValueFails() {
        const Recipe recipe;
        const Construction built(recipe.blueprint);
        for (int c = 0; c < 16; ++c) {
            for (int d = 0; d < 16; ++d) {
                const Values values{recipe.a, recipe.b, polynomialFromInteger(c, 2), polynomialFromInteger(d, 2)};
                QCOMPARE(verifyInverse(built.bits(), built.orthogonality, recipe.field, values), c == 4 && d == 15);
            }
        }
    }
};

QBQO_SUITE(MatrixTest)
#include "matrix_test.moc"
