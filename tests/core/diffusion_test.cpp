#include "core/diffusion/scan.h"
#include "core/qbqo.h"
#include "core/support/vector_unit.h"
#include "tests/support/support.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonObject>
#include <bit>
#include <hwy/targets.h>

using namespace qbqo;
using namespace qbqo::test;

class DiffusionTest : public QObject {
    Q_OBJECT

    static QList<QJsonObject> casesOf(const QString& kind) {
        QList<QJsonObject> cases;
        for (const auto& value : vectors("diffusion.json").array()) {
            if (value.toObject()["kind"] == kind)
                cases << value.toObject();
        }
        if (cases.isEmpty())
            qFatal("There are no vectors of this kind");
        return cases;
    }

    static Blueprint blueprintOf(const QJsonObject& vector) {
        return {.n = vector["n"].toInt(),
                .anySize = true,
                .seed = static_cast<std::uint32_t>(vector["seed"].toInt()),
                .rounds = vector["rounds"].toInt(),
                .uniform = !vector["rounds"].isDouble()};
    }

    static QByteArray rowsOf(const BitMatrix& bits) {
        QByteArray text;
        for (const std::vector<int>& row : gridOf(bits))
            text += QByteArray::fromStdString(joined(row, "")) + '\n';
        return text;
    }

    static int weightOfWord(const Ones& x, const BitMatrix& bits) {
        int weight = static_cast<int>(x.size());
        for (int column = 0; column < bits.size(); ++column)
            weight += static_cast<int>(std::ranges::count_if(x, [&](int row) { return bits.at(row, column); }) % 2);
        return weight;
    }

    static std::vector<std::uint64_t> countsByBruteForce(const BitMatrix& bits) {
        std::vector<std::uint64_t> counts(2 * bits.size() + 1);
        counts[0] = 1;
        Word image = 0;
        for (Word step = 1; step < Word{1} << bits.size(); ++step) {
            image ^= bits.word(std::countr_zero(step), 0);
            ++counts[std::popcount(step ^ (step >> 1)) + std::popcount(image)];
        }
        return counts;
    }

    /// A uniform matrix, changed by a transvection so that it sends a random x of this weight to another.
    static Blueprint withPlantedWord(int n, int weight, std::mt19937& random) {
        const auto bits = std::make_shared<BitMatrix>(uniformMatrix(n, random()));
        const auto draw = [&] { return Ones(seededPermutations(n, random(), 1).front()); };
        Ones x = draw();
        x.resize(weight);
        const Ones image = imageOf(x, *bits);
        const auto share = [](const Ones& ones, const auto& holds) {
            return std::ranges::count_if(ones, holds) % 2 == 1;
        };
        std::vector<bool> step;
        do {
            step.assign(n, false);
            Ones y = draw();
            y.resize(weight);
            for (const Ones& ones : {image, y}) {
                for (const int position : ones)
                    step[position] = !step[position];
            }
        } while (!share(image, [&](int position) { return step[position]; }));
        for (int row = 0; row < n; ++row) {
            const bool moves = share(imageOf({row}, *bits), [&](int position) { return step[position]; });
            for (int column = 0; column < n && moves; ++column) {
                if (step[column])
                    bits->flip(row, column);
            }
        }
        return {.n = n, .rounds = 0, .imported = bits};
    }

private slots:
    // Nothing but the proof's own scan can find these, and a uniform matrix of such a size has no word as light.
    void theLowerBoundNeverPassesAPlantedWord() {
        std::mt19937 random(16);
        for (const int n : {96, 127, 128, 129, 200, 257, 520}) {
            for (const int weight : {2, 3}) {
                const Construction built(withPlantedWord(n, weight, random));
                int highestLower = 0;
                const BranchNumber found =
                    findBranchNumber(built, {.work = quickSearchWork}, {}, [&](const BranchNumber& bounds) {
                        highestLower = std::max(highestLower, bounds.lower);
                    });
                QCOMPARE(highestLower, 2 * weight);
                QCOMPARE(found.upper, 2 * weight);
            }
        }
    }

    void aGainIsProvedOnlyWhenTheBoundsPart() {
        const BestSeed golay = findBestSeed({.n = 12, .rounds = 3}, 200, 600);
        QVERIFY(golay.branchNumber.lower == 8 && golay.ofFirstSeed.upper == 4 && golay.isGainProved());
        const BestSeed open = findBestSeed({.n = 128, .rounds = 9}, 7, 1);
        QVERIFY(open.branchNumber.lower < open.ofFirstSeed.upper && !open.isGainProved());
    }
    void uniformMatricesMatchTheVectors() {
        for (const QJsonObject& vector : casesOf("uniform")) {
            const QByteArray rows = rowsOf(buildMatrix(blueprintOf(vector)));
            QCOMPARE(QString(QCryptographicHash::hash(rows, QCryptographicHash::Sha256).toHex()),
                     vector["sha256"].toString());
        }
    }

    void theUniformSamplerPassesAChiSquaredTest() {
        // The limits are the 0.1% and 99.9% points, for 47 and 719 degrees of freedom.
        for (const auto& [n, groupSize, least, most] : {std::tuple{4, 48, 22.6, 82.8}, {5, 720, 607.4, 841.9}}) {
            constexpr int expected = 50;
            QHash<QByteArray, int> seen;
            for (int seed = 0; seed < expected * groupSize; ++seed)
                ++seen[rowsOf(uniformMatrix(n, seed))];
            double chiSquared = 0;
            for (const int count : seen)
                chiSquared += 1.0 * (count - expected) * (count - expected) / expected;
            QCOMPARE(seen.size(), groupSize);
            QVERIFY2(chiSquared > least && chiSquared < most, qPrintable(QString::number(chiSquared)));
        }
    }

    void exactValuesMatchGuava() {
        for (const QJsonObject& vector : casesOf("exact")) {
            const Construction built(blueprintOf(vector));
            const BranchNumber found = findBranchNumber(built, {});
            QCOMPARE(found.lower, vector["branch_number"].toInt());
            QCOMPARE(found.upper, found.lower);
            QCOMPARE(weightOfWord(found.witness, built.bits()), found.upper);
            if (!vector.contains("words"))
                continue;
            const std::vector<std::uint64_t> counts = countWordsByWeight(built);
            for (std::size_t weight = 0; weight < counts.size(); ++weight)
                QCOMPARE(qint64(counts[weight]), vector["words"][QString::number(weight)].toInteger());
        }
    }

    void boundsAreMetOrBeaten() {
        for (const QJsonObject& vector : casesOf("bound")) {
            const Construction built(blueprintOf(vector));
            const BranchNumber found = findBranchNumber(built, {.work = quickSearchWork / 4});
            QVERIFY(found.lower >= 4 && found.lower < found.upper && found.upper <= vector["at_most"].toInt());
            QCOMPARE(weightOfWord(found.witness, built.bits()), found.upper);
        }
    }

    void likelyValuesMatchTheVectors() {
        for (const QJsonObject& vector : casesOf("likely")) {
            const LikelyBranchNumbers likely =
                likelyBranchNumbers(blueprintOf({{"n", vector["n"]}, {"rounds", 1}}).shape(), 14);
            QCOMPARE(likely.uniform, vector["uniform"].toInt());
            for (int round = 1; round <= 14; ++round)
                QCOMPARE(likely.byRound[round], vector["by_round"][round - 1].toInt());
        }
    }

    // No double holds the terms here, so the rounds are held against the uniform value, which takes another route.
    void likelyValuesSettleAtTheLargestSize() {
        const LikelyBranchNumbers likely = likelyBranchNumbers(Blueprint{.n = maxLikelySize}.shape(), 12);
        QVERIFY(std::abs(likely.uniform - 0.22 * maxLikelySize) < 4);
        QCOMPARE(likely.byRound[6], 36); // As in aLargeMatrixHasALightWitness.
        QCOMPARE(likely.byRound[12], likely.uniform);
    }

    void agreesWithBruteForceOnEveryVectorUnit() {
        std::mt19937 random(13);
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            for (int trial = 0; trial < 40; ++trial) {
                const bool isUniform = trial % 4 == 0;
                const Construction built({.n = minSize + static_cast<int>(random() % 17),
                                          .anySize = true,
                                          .seed = static_cast<std::uint32_t>(random()),
                                          .rounds = isUniform ? 0 : 1 + static_cast<int>(random() % 8),
                                          .uniform = isUniform});
                const std::vector<std::uint64_t> counts = countsByBruteForce(built.bits());
                const auto least = std::find_if(counts.begin() + 1, counts.end(), std::identity()) - counts.begin();
                const BranchNumber found = findBranchNumber(built, {});
                QVERIFY(found.lower == least && found.upper == least &&
                        weightOfWord(found.witness, built.bits()) == least);
                QCOMPARE(countWordsByWeight(built), counts);
            }
            QCOMPARE(findBranchNumber(Construction({.n = 40, .rounds = 0, .uniform = true}), {}).lower, 10);
        }
        hwy::SetSupportedTargetsForTest(0);
    }

    void noVectorUnitPassesOverACloseSum() {
        std::mt19937_64 random(28);
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            limitVectorUnit(hwy::TargetName(target));
            for (int trial = 0; trial < 1000; ++trial) {
                const std::size_t count = 1 + random() % 30;
                const std::size_t first = random() % count;
                const Word sum = random();
                const int most = trial % 24;
                std::vector<Line> tiles(count);
                for (Line& tile : tiles)
                    std::ranges::generate(tile.words, std::ref(random));
                // One sum is just close enough, and one is just too far.
                for (const int distance : {most + 1, most}) {
                    Word flips = 0;
                    while (std::popcount(flips) < distance)
                        flips |= Word{1} << (random() % wordBits);
                    tiles[random() % count].words[random() % lineWords] = sum ^ flips;
                }
                const auto isClose = [&](Word word) { return std::popcount(word ^ sum) <= most; };
                std::size_t expected = first;
                while (expected < count && std::ranges::none_of(tiles[expected].words, isClose))
                    ++expected;
                const std::vector<diffusion::Sieve> sieves = diffusion::sievesOf(tiles, 1);
                QCOMPARE(diffusion::firstCloseTile(tiles.data(), sieves.data(), first, count, {&sum, 1}, most),
                         expected);
            }
        }
        limitVectorUnit({});
    }

    void everyVectorUnitFindsTheSameWitness() {
        const Construction built({.n = 56, .rounds = 7});
        const BranchNumber usual = findBranchNumber(built, {});
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            limitVectorUnit(hwy::TargetName(target));
            QCOMPARE(vectorUnit(), hwy::TargetName(target));
            QVERIFY(findBranchNumber(built, {}) == usual);
        }
        limitVectorUnit({});
        VERIFY_REFUSED(limitVectorUnit("MMX"), "no vector unit");
    }

    void aSearchCutShortNeverClaimsTooMuch() {
        const Construction built({.n = 56, .rounds = 7}); // Its branch number is 16.
        for (const double work : {0.0, 1e3, 1e4, 1e5, 1e6, 3e6}) {
            BranchNumber last{0, maxSize};
            const BranchNumber found = findBranchNumber(built, {.work = work}, {}, [&](const BranchNumber& now) {
                QVERIFY(now.lower >= last.lower && now.upper <= last.upper);
                last = now;
            });
            QVERIFY(found.lower < 16 && found.upper >= 16 && found == last);
        }
        QVERIFY(!findBranchNumber(built, {.seconds = 1e-9}).isExact());
        const Progress cancelling([](double) { throw Cancelled(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled, findBranchNumber(built, {}, cancelling));
    }

    void theWitnessDoesNotDependOnTheThreads() {
        for (const Blueprint& blueprint : {Blueprint{.n = 48, .rounds = 9},
                                           {.n = 128, .rounds = 9},
                                           {.n = 100, .rounds = 0, .uniform = true},
                                           {.n = 2050, .anySize = true}}) {
            const Construction built(blueprint);
            const BranchNumber alone = findBranchNumber(built, {.work = 1e8, .threads = 1});
            for (const int threads : {2, 7})
                QVERIFY(findBranchNumber(built, {.work = 1e8, .threads = threads}) == alone);
        }
    }

    void aLargeMatrixHasALightWitness() {
        const Construction built({.n = 20000});
        const BranchNumber found = findBranchNumber(built, {.work = quickSearchWork});
        QVERIFY(found.upper <= 36); // Two ones that pass two rounds untouched, and then triple twice on each side.
        QCOMPARE(weightOfWord(found.witness, built.bits()), found.upper);
    }

    void aTrailFollowsThePlainProducts() {
        for (const Blueprint& blueprint :
             {Blueprint{.n = 16}, {.n = 18}, {.n = 15, .anySize = true}, {.n = 9, .rotation = Rotation{1, 2}}}) {
            const Construction built(blueprint);
            const Ones x{0, 3, 8};
            const std::vector<TrailLayer> layers = trailOf(x, built);
            QCOMPARE(layers.size(), 7);
            for (int round = 1; round <= 6; ++round) {
                const Grid product = plainProduct(built.shape, blueprint.after(round).firstRows());
                const Grid incidence = plainProduct(built.shape, {built.firstRows[round - 1]});
                const TrailLayer& layer = layers[round];
                for (int column = 0; column < blueprint.n; ++column) {
                    const auto feeds = std::ranges::count_if(layers[round - 1].ones,
                                                             [&](int row) { return incidence[row][column] == 1; });
                    QCOMPARE(std::ranges::count(layer.ones, column),
                             product[0][column] ^ product[3][column] ^ product[8][column]);
                    QCOMPARE(std::ranges::count(layer.links, column, &std::pair<int, int>::second), feeds);
                    QCOMPARE(std::ranges::count(layer.cancelled, column), feeds > 0 && feeds % 2 == 0 ? 1 : 0);
                }
            }
        }
    }

    void findsTheGolayCodeAmongSeeds() {
        const BestSeed best = findBestSeed({.n = 12, .rounds = 3}, 300, 1e6);
        QVERIFY(best.seed == 189 && best.branchNumber.lower == 8 && best.seedsTried == 300);
        VERIFY_REFUSED(findBestSeed(paperExample().blueprint, 5, 1), "made from a seed");
    }

    void saysWhyItDoesNotApply() {
        VERIFY_REFUSED(findBranchNumber(Construction({.n = 4100, .flips = {{1, 2}}}), {}), "not orthogonal");
        VERIFY_REFUSED(findBranchNumber(Construction({.n = 10, .p = 3, .rounds = 1}), {}), "needs p = 2");
    }

    void aUniformSourceLastsUntilRoundsAreNamed() {
        Notes notes;
        const Recipe uniform = recipeWith({.n = "13", .uniform = true});
        QVERIFY(edited(uniform, {.n = "7", .seed = "4"}, notes).blueprint.comesFrom<UniformDraw>());
        const Blueprint back = edited(uniform, {.rounds = "3"}, notes).blueprint;
        QVERIFY(back.comesFrom<SeededRounds>() && back.isPadded() && back.rounds == 3);
        VERIFY_REFUSED(recipeWith({.n = "4100", .uniform = true}), "4 to 4096");
        VERIFY_REFUSED(recipeWith({.rounds = "3", .uniform = true}), "takes the place of the rounds");
        VERIFY_REFUSED(recipeWith({.p = "5", .uniform = true}), "p = 2");
    }
};

QBQO_SUITE(DiffusionTest)
#include "diffusion_test.moc"
