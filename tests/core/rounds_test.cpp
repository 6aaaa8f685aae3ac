#include "tests/support/support.h"

#include <bit>

using namespace qbqo;
using namespace qbqo::test;

class RoundsTest : public QObject {
    Q_OBJECT

    using Outcome = FoundRounds::Outcome;

    static Construction importOf(const Grid& grid) {
        const auto bits = std::make_shared<BitMatrix>(static_cast<int>(grid.size()));
        for (int row = 0; row < bits->size(); ++row) {
            for (int column = 0; column < bits->size(); ++column) {
                if (grid[row][column] == 1)
                    bits->flip(row, column);
            }
        }
        return Construction({.n = bits->size(), .rounds = 0, .imported = bits});
    }

    static Grid gridOfLines(const QJsonValue& lines) {
        Grid grid;
        for (const auto& line : lines.toArray()) {
            std::vector<int>& row = grid.emplace_back();
            for (const QChar digit : line.toString())
                row.push_back(digit.digitValue());
        }
        return grid;
    }

    /// Over every x, with the number of those that are sent to zero.
    static std::pair<int, int> leastWeightAndZeros(const Grid& grid) {
        const auto n = static_cast<int>(grid.size());
        int least = 2 * n;
        int zeros = 1;
        std::vector<int> image(n);
        for (unsigned step = 1; step < 1U << n; ++step) {
            std::ranges::transform(image, grid[std::countr_zero(step)], image.begin(), std::bit_xor());
            const auto weight = static_cast<int>(std::ranges::count(image, 1));
            least = std::min(least, std::popcount(step ^ (step >> 1)) + weight);
            zeros += weight == 0 ? 1 : 0;
        }
        return {least, zeros};
    }

    static Grid productOf(const FoundRounds& found) {
        return plainProduct(found.blueprint.shape(), found.blueprint.ownRows);
    }

private slots:
    void publishedMatricesHaveTheirPublishedValues() {
        const QJsonObject all = vectors("known.json").object();
        QCOMPARE(all.size(), 8);
        for (const auto& value : all) {
            const QJsonObject known = value.toObject();
            const Construction built = importOf(gridOfLines(known["rows"]));
            QCOMPARE(built.rank().value_or(-1), known["rank"].toInt());
            QVERIFY(built.isInvolution() == known["involution"].toBool());
            const BranchNumber own = findBranchNumber(built, {});
            const BranchNumber transposed = findTransposedBranchNumber(built, own, {});
            QVERIFY(own.isExact() && transposed.isExact());
            QCOMPARE(own.upper, known["branch_number"].toInt());
            QCOMPARE(transposed.upper, known["transposed_branch_number"].toInt());
            QCOMPARE(std::ssize(transposed.witness) +
                         std::ssize(imageOf(transposed.witness, built.bits().transposed())),
                     transposed.upper);
        }
        for (const char* name : {"aria", "prince"})
            QCOMPARE(plainProduct(*tripletFor(16), knownMatrixNamed(name).firstRows), gridOfLines(all[name]["rows"]));
        const Construction aria(recipeWith({.ownRows = knownMatrixNamed("aria").firstRows}).blueprint);
        QVERIFY(xorsByRounds(aria.blueprint) == 72);
        QCOMPARE(directXors(aria.weights), 96);
    }

    void anyMatrixAgreesWithTryingEveryVector() {
        std::mt19937 random(19);
        int singular = 0;
        for (int trial = 0; trial < 300; ++trial) {
            const int n = 1 + trial % 15;
            const Grid grid = gridOf(randomBits(n, random, trial % 4 == 0 ? 0.2 : 0.5));
            const Construction built = importOf(grid);
            const auto [least, zeros] = leastWeightAndZeros(grid);
            const BranchNumber found = findBranchNumber(built, {});
            QCOMPARE(found.lower, least);
            QCOMPARE(found.upper, least);
            QCOMPARE(1 << (n - built.rank().value_or(-1)), zeros);
            singular += zeros > 1 ? 1 : 0;
        }
        QVERIFY(singular > 100 && singular < 280);
    }

    // With little work the proof stops early, so a lower bound that is too high would show.
    void aShortSearchNeverClaimsTooMuch() {
        std::mt19937 random(23);
        for (int trial = 0; trial < 60; ++trial) {
            const Grid grid = gridOf(randomBits(16, random));
            const int least = leastWeightAndZeros(grid).first;
            for (const double work : {1.0, 150.0, 300.0, 1000.0}) {
                const BranchNumber found = findBranchNumber(importOf(grid), {.work = work});
                QVERIFY(found.lower <= least && least <= found.upper);
            }
        }
    }

    void eliminationGivesAnInverseOrRowsThatCancel() {
        std::mt19937 random(5);
        for (const int n : {63, 64, 65, 130, 513}) {
            for (int trial = 0; trial < 6; ++trial) {
                const BitMatrix bits = randomBits(n, random);
                const Inversion inversion = invertModTwo(bits);
                QCOMPARE(inversion.inverse == nullptr, inversion.rank < n);
                QVERIFY(inversion.inverse ||
                        (!inversion.nullRows.empty() && imageOf(inversion.nullRows, bits).empty()));
                for (int row = 0; row < n && inversion.inverse; ++row)
                    QCOMPARE(imageOf(imageOf({row}, bits), *inversion.inverse), Ones{row});
            }
        }
    }

    void roundsAreFoundFromTheBits() {
        std::vector<std::pair<int, int>> cases{{16, 3}, {32, 4},  {64, 5},  {144, 6}, {256, 6}, {54, 3},
                                               {98, 3}, {238, 3}, {242, 3}, {162, 4}, {15, 2}};
        for (const Shape& shape : tripletsUpTo(paperLargestSize))
            cases.emplace_back(shape.n, 2);
        for (const auto& [n, rounds] : cases) {
            const Grid grid = gridOf(buildMatrix({.n = n, .anySize = true, .seed = 77, .rounds = rounds}));
            const FoundRounds found = findRounds(importOf(grid), {.seconds = 600});
            QVERIFY2(found.outcome == Outcome::Found && found.columns.empty(), qPrintable(QString::number(n)));
            QVERIFY(found.blueprint.rounds <= rounds);
            QCOMPARE(n <= 64 && n != 15 ? productOf(found) : gridOf(buildMatrix(found.blueprint)), grid);
        }
    }

    void otherRectanglesAndColumnOrdersAreTried() {
        const Grid longBlocks = gridOf(buildMatrix({.n = 48, .rounds = 2, .rotation = Rotation{7, 6}}));
        const FoundRounds other = findRounds(importOf(longBlocks), {.seconds = 600});
        QVERIFY(other.blueprint.rotation == (Rotation{7, 6}));
        QCOMPARE(productOf(other), longBlocks);

        Grid columns = transposed(gridOf(buildMatrix({.n = 64, .rounds = 3})));
        std::ranges::shuffle(columns, std::mt19937(3));
        const FoundRounds found = findRounds(importOf(transposed(columns)), {.seconds = 600});
        QCOMPARE(found.blueprint.rounds, 3);
        QCOMPARE(found.columns.size(), 64U);
        const Grid product = transposed(productOf(found));
        for (int column = 0; column < 64; ++column)
            QCOMPARE(product[column], columns[found.columns[column]]);
    }

    // The paper's C code prints the transpose, with the high bit first.
    void aTransposeIsFoundWithItsColumnsInAnyOrder() {
        for (const auto& [n, rounds] : {std::pair{256, 6}, {64, 5}, {162, 4}, {255, 5}}) {
            Grid printed = transposed(gridOf(buildMatrix({.n = n, .anySize = true, .seed = 77, .rounds = rounds})));
            for (std::vector<int>& row : printed)
                std::ranges::reverse(row);
            const FoundRounds found = findRounds(importOf(printed), {.seconds = 600});
            QCOMPARE(found.blueprint.rounds, rounds);
            QCOMPARE(std::ssize(found.columns), n);
            const Grid product = transposed(n == 64 ? productOf(found) : gridOf(buildMatrix(found.blueprint)));
            const Grid columns = transposed(printed);
            for (int column = 0; column < n; ++column)
                QCOMPARE(product[column], columns[found.columns[column]]);
        }
    }

    void smallPaddedSizesAreFound() {
        for (const int n : {4, 5, 6, 7, 9, 10, 11}) {
            for (std::uint32_t seed = 1; seed <= 6; ++seed) {
                const Blueprint made{.n = n, .anySize = true, .seed = seed, .rounds = static_cast<int>(seed)};
                const Grid grid = gridOf(buildMatrix(made));
                const FoundRounds found = findRounds(importOf(grid), {.seconds = 600});
                QVERIFY(found.outcome == Outcome::Found && found.columns.empty());
                QCOMPARE(gridOf(buildMatrix(found.blueprint)), grid);
            }
        }
    }

    void theThreeAnswersAreNotConfused() {
        const FoundRounds uniform = findRounds(Construction({.n = 64, .rounds = 0, .uniform = true}));
        QVERIFY(uniform.outcome == Outcome::Impossible && uniform.reason.find("modulo 4") != std::string::npos);
        const FoundRounds flipped = findRounds(Construction({.flips = {{1, 2}}}));
        QVERIFY(flipped.outcome == Outcome::Impossible && flipped.reason.find("not orthogonal") != std::string::npos);
        const Construction deep({.n = 128, .rounds = 20});
        QVERIFY(findRounds(deep, {.seconds = 0.05}).outcome == Outcome::OutOfTime);
        QVERIFY_THROWS_EXCEPTION(Cancelled, findRounds(deep, {}, Progress([](double) { throw Cancelled(); })));
        VERIFY_REFUSED(findRounds(Construction({.n = 20, .p = 3, .rounds = 1})), "p = 2");
    }

    void threadsChangeNothing() {
        const Construction built({.n = 1024, .rounds = 4});
        const FoundRounds alone = findRounds(built, {.seconds = 600, .threads = 1});
        QVERIFY(alone.outcome == Outcome::Found);
        QCOMPARE(findRounds(built, {.seconds = 600, .threads = 3}).blueprint.ownRows, alone.blueprint.ownRows);
    }
};

QBQO_SUITE(RoundsTest)
#include "rounds_test.moc"
