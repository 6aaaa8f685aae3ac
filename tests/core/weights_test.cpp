#include "tests/support/support.h"

using namespace qbqo;
using namespace qbqo::test;

namespace {

Shape shapeOf(int n) {
    return Blueprint{.n = n, .anySize = true}.shape();
}

Law lawOf(const Tally& tally) {
    return Law::normalized({tally.begin(), tally.end()});
}

} // namespace

class WeightsTest : public QObject {
    Q_OBJECT

private slots:
    void reproducesTheExactLaws() {
        for (const auto& entry : vectors("weight_laws.json").array()) {
            const QJsonObject expected = entry.toObject();
            const int n = expected["n"].toInt();
            const WeightLaws laws = computeWeightLaws(shapeOf(n), 10);
            QVERIFY(laws.exact);
            QCOMPARE(laws.roundsNeeded.value_or(0), expected["rounds_needed"].toInt());
            for (const auto& item : expected["rounds"].toArray()) {
                const QJsonObject round = item.toObject();
                const RoundLaw& found = laws.rounds.at(round["round"].toInt());
                QVERIFY2(std::abs(found.mean - round["mean"].toDouble()) < 1e-9, concat(n, ' ', found.mean).c_str());
                QVERIFY(std::abs(found.distance - round["distance"].toDouble()) < 1e-9);
                for (int weight = 0; weight <= n && round.contains("law"); ++weight)
                    QVERIFY(std::abs(found.law.at(weight) -
                                     round["law"].toObject()[QString::number(weight)].toDouble()) < 1e-9);
            }
        }
    }

    void theEstimateFollowsTheExactLaw() {
        for (const int n : {2048, 2047, 2046, 1922, 2030}) {
            const WeightLaws exact = computeWeightLaws(shapeOf(n), 12);
            const WeightLaws estimate = estimateWeightLaws(shapeOf(n), 12, 512);
            QVERIFY(exact.exact && !estimate.exact);
            QCOMPARE(estimate.roundsNeeded, exact.roundsNeeded);
            for (int round = 1; round <= 12; ++round) {
                const double gap = distanceBetween(estimate.rounds[round].law, exact.rounds[round].law);
                QVERIFY2(gap < 0.005, concat("n ", n, " round ", round, " gap ", gap).c_str());
            }
        }
    }

    void sampledWeightsAgreeWithTheLaw() {
        for (const auto& [n, rounds, seeds] :
             {std::array{64, 4, 4000}, {18, 2, 10000}, {13, 3, 10000}, {8192, 7, 24}}) {
            const Ensemble pool = poolEnsemble({shapeOf(n), rounds, 1, seeds});
            const WeightLaws laws = computeWeightLaws(shapeOf(n), rounds);
            QCOMPARE(summarize(pool.rows).count, std::int64_t{n} * seeds);
            for (const Tally& tally : {pool.rows, pool.columns}) {
                const double gap = distanceBetween(lawOf(tally), laws.rounds[rounds].law);
                QVERIFY2(gap < 0.025, concat("n ", n, " gap ", gap).c_str());
                QVERIFY(distanceBetween(lawOf(tally), laws.rounds[rounds - 1].law) > 0.2);
            }
        }
    }

    void everyWeightKeepsItsClassModuloFour() {
        for (const Shape& shape : tripletsUpTo(256)) {
            for (const int rounds : {3, 4}) {
                const Weights weights = countWeights(buildMatrix({.n = shape.n, .rounds = rounds}));
                for (const int weight : weights.rows)
                    QCOMPARE(weight % 4, weightResidue(shape, rounds));
            }
        }
    }

    void theEnsembleDoesNotDependOnThreads() {
        const Ensemble serial = poolEnsemble({shapeOf(48), 3, 0xFFFFFF00, 3000, 1});
        QCOMPARE(poolEnsemble({shapeOf(48), 3, 0xFFFFFF00, 3000, 5}), serial);
        QCOMPARE(poolEnsemble({shapeOf(16), 6, 1, 1}).columns, tallyOf(countWeights(buildMatrix({})).columns));
    }

    void summarizesATally() {
        const Summary summary = summarize({0, 1, 0, 0, 0, 3});
        QCOMPARE(summary.mean, 4.0);
        QCOMPARE(summary.spread, std::sqrt(3.0));
        QCOMPARE(QList({summary.least, summary.most}), QList({1, 5}));
    }
};

QBQO_SUITE(WeightsTest)
#include "weights_test.moc"
