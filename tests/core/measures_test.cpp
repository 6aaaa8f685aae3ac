#include "core/support/parallel.h"
#include "tests/support/support.h"

using namespace qbqo;
using namespace qbqo::test;

class MeasuresTest : public QObject {
    Q_OBJECT

    static bool isNear(double found, double expected) { return std::abs(found - expected) < 1e-9; }

private slots:
    void differencesAreThoseOfTheCells() {
        std::mt19937 random(7);
        for (const int n : {1, 5, 64, 65, 513}) {
            const BitMatrix first = randomBits(n, random, 0.2);
            const BitMatrix second = randomBits(n, random, 0.6);
            const Differences found = differencesOf(first, second);
            const Grid ours = gridOf(first);
            const Grid theirs = gridOf(second);
            Grid cells = ours;
            std::array<std::array<std::int64_t, 2>, 2> counts{};
            std::int64_t inPattern = 0;
            std::int64_t inValue = 0;
            for (int row = 0; row < n; ++row) {
                for (int column = 0; column < n; ++column) {
                    ++counts[ours[row][column]][theirs[row][column]];
                    cells[row][column] ^= theirs[row][column];
                    inPattern += cells[row][column];
                    if (1 + ours[row][column] != 2 + theirs[row][column]) // Values 1 and 2, against 2 and 3.
                        ++inValue;
                }
            }
            QCOMPARE(gridOf(*found.cells), cells);
            QVERIFY(found.counts == counts);
            QCOMPARE(found.inPattern(), inPattern);
            QCOMPARE(found.inValue({Element{1}, Element{2}}, {Element{2}, Element{3}}), inValue);
        }
        VERIFY_REFUSED(differencesOf(BitMatrix(4), BitMatrix(5)), "one size");
    }

    void weightsAndXorsAreThoseOfThePlainProduct() {
        SharedLaws laws;
        for (const Blueprint& blueprint : {Blueprint{.n = 24, .rounds = 2}, Blueprint{.n = 13, .anySize = true},
                                           Blueprint{.rounds = 2, .rotation = Rotation{2, 3}}, Blueprint().after(0)}) {
            const int n = blueprint.n;
            const Grid grid = plainProduct(blueprint.shape(), blueprint.firstRows());
            double ones = 0;
            double squares = 0;
            for (const std::vector<int>& row : grid) {
                const double weight = std::accumulate(row.begin(), row.end(), 0);
                ones += weight;
                squares += weight * weight;
            }
            std::int64_t xors = 0;
            for (const std::vector<int>& column : transposed(grid))
                xors += std::max(0, std::accumulate(column.begin(), column.end(), -1));
            MatrixMeasures measures(blueprint, laws);
            QVERIFY(isNear(measures.density(), ones / n / n));
            QCOMPARE(measures.isOrthogonal(), !blueprint.rotation); // From here on, an experiment is built whole.
            QVERIFY(isNear(measures.rowWeights().mean, ones / n));
            QVERIFY(isNear(measures.rowWeights().spread, std::sqrt(squares / n - ones * ones / n / n)));
            QCOMPARE(measures.directXors().value_or(-1), xors);
        }
    }

    // The rounds rise, so what is shared has to grow where they were not expected.
    void distancesAreThoseOfTheVectors() {
        for (const bool isExpected : {false, true}) {
            SharedLaws laws;
            for (const auto& ofSize : vectors("weight_laws.json").array()) {
                const QJsonObject expected = ofSize.toObject();
                Blueprint blueprint{.n = expected["n"].toInt(), .anySize = true, .rounds = 10};
                if (blueprint.n > 256)
                    continue;
                if (isExpected)
                    laws.expect(blueprint);
                for (const auto& ofRound : expected["rounds"].toArray()) {
                    blueprint.rounds = ofRound.toObject()["round"].toInt();
                    const LawMeasures found = MatrixMeasures(blueprint, laws).byLaws().value();
                    QVERIFY(found.exact && isNear(found.distance, ofRound.toObject()["distance"].toDouble()));
                    QCOMPARE(found.roundsNeeded.value_or(0), expected["rounds_needed"].toInt());
                }
            }
        }
    }

    void branchNumbersAreThoseOfTheVectors() {
        SharedLaws laws;
        const QJsonObject known = vectors("known.json").object();
        for (const char* name : {"aria", "prince"}) {
            const QJsonObject expected = known[name].toObject();
            const Grid firstRows = gridOf(expected["first_rows"]);
            MatrixMeasures measures({.rounds = static_cast<int>(firstRows.size()), .ownRows = firstRows}, laws);
            QCOMPARE(measures.branchNumber().value().lower, expected["branch_number"].toInt());
            QCOMPARE(measures.branchNumber().value().upper, expected["branch_number"].toInt());
        }
    }

    void threadsMayShareTheLaws() {
        constexpr int mostRounds = 12;
        const auto blueprintAt = [](int index) { return Blueprint{.n = 32 << (index % 2), .rounds = index / 2}; };
        SharedLaws laws;
        std::vector<int> found(2 * mostRounds);
        parallelFor(2 * mostRounds, 4, {}, [&](int index, int) {
            found[index] = MatrixMeasures(blueprintAt(index), laws).likelyBranchNumber().value_or(-1);
        });
        for (int index = 0; index < 2 * mostRounds; ++index)
            QCOMPARE(found[index], likelyBranchNumbers(blueprintAt(index).shape(), mostRounds).byRound[index / 2]);
        QCOMPARE(MatrixMeasures({.n = 64, .rounds = 0, .uniform = true}, laws).likelyBranchNumber().value_or(-1),
                 likelyUniformBranchNumber(64));
    }

    void aMeasureThatDoesNotApplyIsEmpty() {
        SharedLaws laws;
        MatrixMeasures odd({.p = 3, .rounds = 1}, laws);
        QVERIFY(!odd.directXors() && !odd.byLaws() && !odd.likelyBranchNumber() && !odd.branchNumber());
        MatrixMeasures flipped({.flips = {{1, 2}}}, laws);
        QVERIFY(!flipped.isOrthogonal() && !flipped.byLaws() && !flipped.likelyBranchNumber());
        MatrixMeasures large({.n = 4096}, laws);
        QVERIFY(!large.likelyBranchNumber() && !large.byLaws().value().exact);
    }

    void refusesWhatIsNoMatrix() {
        SharedLaws laws;
        VERIFY_REFUSED(MatrixMeasures({.rounds = -1}, laws), "rounds must be");
        VERIFY_REFUSED(MatrixMeasures({.n = 0, .rounds = 0}, laws), "n must be");
        VERIFY_REFUSED(MatrixMeasures({.rounds = 0, .flips = {{16, 0}}}, laws), "flip must be");
        VERIFY_REFUSED(laws.expect({.rounds = 1000}), "rounds must be");
    }

    void theRunningMeanIsThePlainOne() {
        std::mt19937 random(8);
        RunningMean running;
        std::vector<double> values;
        for (int count = 1; count <= 50; ++count) {
            running.add(values.emplace_back(static_cast<double>(random() % 1000) / 7));
            const double mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
            double squares = 0;
            for (const double value : values)
                squares += (value - mean) * (value - mean);
            QVERIFY(isNear(running.mean(), mean));
            QCOMPARE(running.deviation().has_value(), count > 1);
            if (count > 1)
                QVERIFY(isNear(running.deviation().value(), std::sqrt(squares / (count - 1))));
        }
    }

    void theMeanOfAConstantIsExact() {
        RunningMean running;
        for (int count = 0; count < 10; ++count)
            running.add(0.1);
        QVERIFY(running.mean() == 0.1 && running.deviation() == 0.0);
    }
};

QBQO_SUITE(MeasuresTest)
#include "measures_test.moc"
