// The numbers in tables and sweeps, against answers that share no code with the measures.
#include "tests/support/drawn_chart.h"
#include "tests/support/process.h"

#include <QRegularExpression>

#include <bit>
#include <cmath>
#include <numeric>

using namespace qbqo;
using namespace qbqo::test;

namespace {

/// By the name of the measure. One that does not apply is left out.
using Answers = QMap<QString, double>;

double averageOf(const QList<double>& values) {
    return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

/// `divisor` is the count for a whole population, and one less for a sample.
double deviationOf(const QList<double>& values, qsizetype divisor) {
    const double mean = averageOf(values);
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    return std::sqrt(squares / static_cast<double>(divisor));
}

QList<double> rowWeightsOf(const Grid& bits) {
    QList<double> weights;
    for (const std::vector<int>& row : bits)
        weights << std::reduce(row.begin(), row.end());
    return weights;
}

/// The least wt(x) + wt(x·P), over every x but 0.
int branchNumberByTryingAll(const Grid& bits) {
    std::vector<unsigned> images{0}; // Of each x in turn.
    for (const std::vector<int>& row : bits) {
        unsigned word = 0;
        for (const int bit : row)
            word = 2 * word + bit;
        for (std::size_t x = 0, count = images.size(); x < count; ++x)
            images.push_back(images[x] ^ word);
    }
    int least = std::numeric_limits<int>::max();
    for (unsigned x = 1; x < images.size(); ++x)
        least = std::min(least, std::popcount(x) + std::popcount(images[x]));
    return least;
}

Answers weightAnswers(const Grid& bits) {
    const QList<double> weights = rowWeightsOf(bits);
    const auto n = static_cast<double>(bits.size());
    return {{"n", n},
            {"density", averageOf(weights) / n},
            {"mean", averageOf(weights)},
            {"deviation", deviationOf(weights, weights.size())}};
}

Answers binaryAnswers(const Grid& bits) {
    Answers answers = weightAnswers(bits);
    answers["lower"] = answers["upper"] = branchNumberByTryingAll(bits);
    for (const double terms : rowWeightsOf(transposed(bits)))
        answers["direct-xors"] += std::max(0.0, terms - 1);
    return answers;
}

QJsonObject vectorFor(const QString& file, int n, const QString& kind = {}) {
    for (const auto& one : vectors(file).array()) {
        QJsonObject vector = one.toObject();
        if (vector["n"] == n && vector["kind"].toString() == kind)
            return vector;
    }
    qFatal("%s has no case of n = %d", qPrintable(file), n);
}

/// What is the same for every seed.
Answers roundsAnswers(int n, int k, int rot, int rounds) {
    const QJsonObject laws = vectorFor("weight_laws.json", n);
    const int xorsOfABlock = 2 * (k + 1) - 2;
    return {{"k", k},
            {"rot", rot},
            {"rounds", rounds},
            {"distance", laws["rounds"][rounds - 1]["distance"].toDouble()},
            {"rounds-needed", laws["rounds_needed"].toDouble()},
            {"likely", vectorFor("diffusion.json", n, "likely").value("by_round")[rounds - 1].toDouble()},
            {"xors", rounds * rot * xorsOfABlock}};
}

Grid writtenBits(const QString& recipe) {
    return gridOf(run("matrix --which binary --format json -o - " + recipe).json().value("matrix"));
}

Grid seededBits(int n, int seed, int rounds) {
    return plainProduct(*tripletFor(n), seededPermutations(n, seed, rounds));
}

/// No cell here has a comma in it.
QList<QMap<QString, QString>> csvRecords(const QString& csv) {
    const QStringList lines = csv.split('\n', Qt::SkipEmptyParts);
    const QStringList names = lines.value(0).split(',');
    QList<QMap<QString, QString>> records;
    for (QString line : lines.mid(1)) {
        const QStringList cells = line.remove('"').split(',');
        records.emplace_back();
        for (qsizetype column = 0; column < names.size(); ++column)
            records.back()[names[column]] = cells.value(column, "missing");
    }
    return records;
}

bool isWritten(const QString& cell, double value) {
    bool isNumber = false;
    return std::abs(cell.toDouble(&isNumber) - value) < 1e-11 && isNumber;
}

/// As GitHub reads it: a bar parts cells unless a backslash escapes it, and a blank line ends the table.
struct MarkdownTable {
    explicit MarkdownTable(const QString& text) : note(text.section("\n\n", 1).trimmed()) {
        static const QRegularExpression cell(R"(\|((?:\\.|[^\\|])*)(?=\|))");
        for (const QString& line : text.section("\n\n", 0, 0).split('\n', Qt::SkipEmptyParts)) {
            rows.emplace_back();
            for (const QRegularExpressionMatch& match : cell.globalMatch(line))
                rows.back() << match.captured(1).trimmed();
        }
    }

    QList<QStringList> rows; ///< With the names and the rule under them. Escapes are left in.
    QString note;
};

} // namespace

class ValuesTest : public QObject {
    Q_OBJECT

    /// Every measure of every row, in CSV and in JSON.
    static void checkTable(const QString& options, const QList<Answers>& rows) {
        const QString columns =
            "n,k,rot,rounds,seed,density,mean,deviation,distance,rounds-needed,likely,lower,upper,xors,direct-xors";
        VERIFY_RAN(run("table -o t.csv -o t.json --columns " + columns + ' ' + options));
        const auto csv = csvRecords(contentsOf("t.csv"));
        const QJsonArray json = QJsonDocument::fromJson(contentsOf("t.json")).array();
        QCOMPARE(csv.size(), rows.size());
        QCOMPARE(json.size(), rows.size());
        for (qsizetype row = 0; row < rows.size(); ++row) {
            for (const QString& measure : columns.split(',')) {
                const QString cell = csv[row][measure];
                const QJsonValue value = json[row][measure];
                const QString where = QString("%1: row %2 has %3 = %4").arg(options).arg(row).arg(measure, cell);
                if (rows[row].contains(measure))
                    QVERIFY2(isWritten(cell, rows[row][measure]) && value.isDouble() &&
                                 isWritten(cell, value.toDouble()),
                             qPrintable(where + QString(", and not %1").arg(rows[row][measure])));
                else
                    QVERIFY2(cell.isEmpty() && value.isNull(), qPrintable(where));
            }
        }
    }

    static void drawSweep(const QString& options) {
        VERIFY_RAN(run("figure --view sweep -o s.csv -o s.svg " + options));
    }

    /// In the last sweep's CSV, and as it is drawn.
    static void checkLine(const QString& name, const QList<QPointF>& points, bool isLogarithmic = false) {
        auto records = csvRecords(contentsOf("s.csv"));
        records.removeIf([&](const auto& record) { return record["series"] != name; });
        const DrawnChart chart(contentsOf("s.svg"), isLogarithmic);
        const QList<QPointF> marks = chart.marksOf(name);
        QCOMPARE(records.size(), points.size());
        QCOMPARE(marks.size(), points.size());
        for (qsizetype index = 0; index < points.size(); ++index) {
            const QPointF& point = points[index];
            const QString wanted = QString("%1, %2 of \"%3\"").arg(point.x()).arg(point.y()).arg(name);
            QVERIFY2(isWritten(records[index]["x"], point.x()) && isWritten(records[index]["y"], point.y()),
                     qPrintable(wanted + " is not in " + contentsOf("s.csv")));
            QVERIFY2(chart.shows(marks[index], point),
                     qPrintable(wanted + QString(" is drawn at %1, %2").arg(marks[index].x()).arg(marks[index].y())));
        }
    }

    static MarkdownTable markdownOf(const QString& options, const QStringList& more = {}) {
        return MarkdownTable(outputOf("table --format markdown " + options, more));
    }

    static QString fixed(double value, int decimals) { return QString::number(value, 'f', decimals); }

    Scratch scratch_;

private slots:
    void everyMeasureOfSeededRoundsIsRight() {
        QList<Answers> rows;
        for (const auto& [n, k, rot] : {std::array{8, 3, 2}, {13, 3, 3}, {18, 5, 3}}) { // 13 is padded.
            for (const int rounds : {3, 2}) {
                const QString recipe = QString("--any-size --seed 5 --n %1 --rounds %2").arg(n).arg(rounds);
                Answers& answers = rows.emplace_back(binaryAnswers(writtenBits(recipe)));
                answers.insert(roundsAnswers(n, k, rot, rounds));
                answers["seed"] = 5;
            }
        }
        checkTable("--any-size --seed 5 --vary n=8,13,18 --vary rounds=3,2", rows);
    }

    void anEarlierRoundIsMeasuredAsItStoodThen() {
        QList<Answers> rows;
        for (const int after : {1, 2}) {
            Answers& answers = rows.emplace_back(binaryAnswers(seededBits(8, 1, after)));
            answers.insert(roundsAnswers(8, 3, 2, after));
            answers["seed"] = 1;
        }
        checkTable("--n 8 --rounds 5 --vary after=1,2", rows);
    }

    void aMatrixWithoutRoundsHasOnlyTheMeasuresOfItsBits() {
        Answers uniform = binaryAnswers(writtenBits("--n 13 --seed 3 --uniform"));
        uniform["seed"] = 3;
        uniform["likely"] = vectorFor("diffusion.json", 13, "likely").value("uniform").toDouble();
        checkTable("--n 13 --seed 3 --uniform", {uniform});

        // Rows and columns give other answers: one has another branch number, and one has a column of zeros.
        QStringList lopsided;
        for (const auto& row : vectors("known.json")["lopsided"]["rows"].toArray())
            lopsided << row.toString();
        writeFile("lopsided.txt", lopsided.join('\n').toUtf8());
        writeFile("singular.txt", "1 1 1 0\n0 1 1 0\n1 0 0 0\n0 1 0 0\n");
        checkTable("--vary from=lopsided.txt,singular.txt", {binaryAnswers(writtenBits("--from lopsided.txt")),
                                                             binaryAnswers(writtenBits("--from singular.txt"))});
    }

    void alteredRoundsLoseTheMeasuresThatNoLongerHold() {
        const Answers recipe{{"k", 3}, {"rot", 2}, {"rounds", 2}, {"seed", 1}};
        Answers flipped = binaryAnswers(writtenBits("--n 8 --rounds 2 --flip 1,2"));
        flipped.insert(recipe);
        checkTable("--n 8 --rounds 2 --flip 1,2", {flipped});

        Answers even = binaryAnswers(writtenBits("--n 8 --rounds 2 --k 2"));
        even.insert(recipe);
        even.insert({{"k", 2}, {"xors", 2 * 8}}); // One for each column in each round.
        checkTable("--n 8 --rounds 2 --k 2", {even});

        Answers ternary = weightAnswers(writtenBits("--n 10 --p 3"));
        ternary.insert({{"k", 4}, {"rot", 2}, {"rounds", 1}, {"seed", 1}});
        checkTable("--n 10 --p 3", {ternary});
    }

    void boundsAreTheRightWayRoundAndSaidToBeBounds() {
#ifdef QBQO_SANITIZED
        QSKIP("The search is then slow.");
#endif
        VERIFY_RAN(run("table --vary n=16,256 --columns n,lower,upper -o t.md -o t.json"));
        const QJsonArray rows = QJsonDocument::fromJson(contentsOf("t.json")).array();
        const int lower = rows[1]["lower"].toInt();
        const int upper = vectorFor("diffusion.json", 256, "bound").value("at_most").toInt();
        QVERIFY(lower > 0 && lower < upper);
        QCOMPARE(rows[1]["upper"], upper);
        QCOMPARE(rows[1]["kinds"].toObject(), QJsonObject({{"lower", "at least"}, {"upper", "at most"}}));
        QVERIFY(rows[0]["kinds"].isUndefined());

        const MarkdownTable table(contentsOf("t.md"));
        const QString exact = fixed(branchNumberByTryingAll(seededBits(16, 1, 6)), 0);
        QCOMPARE(table.rows.mid(2),
                 (QList<QStringList>{{"16", exact, exact}, {"256", fixed(lower, 0), fixed(upper, 0)}}));
        QVERIFY2(table.note.contains("higher than a lower bound") && table.note.contains("lower than an upper bound"),
                 qPrintable(table.note));
    }

    void aSweepOfOneVariationMarksEachValueInOrder() {
        QList<QPointF> deviations;
        for (const int rounds : {1, 2, 3, 5})
            deviations.emplace_back(rounds, weightAnswers(seededBits(16, 4, rounds))["deviation"]);
        drawSweep("--seed 4 --measure deviation --vary rounds=5,1..3");
        checkLine("", deviations);

        QList<QPointF> distances;
        for (int rounds = 1; rounds <= 5; ++rounds)
            distances.emplace_back(rounds, roundsAnswers(8, 3, 2, rounds)["distance"]);
        drawSweep("--n 8 --measure distance --vary rounds=1..5");
        checkLine("", distances, true);
    }

    void aSweepOfTwoVariationsHasALineForEachValueOfTheSecond() {
        drawSweep("--vary rounds=2..4 --vary n=12,20");
        for (const int n : {12, 20}) {
            QList<QPointF> means;
            for (const int rounds : {2, 3, 4})
                means.emplace_back(rounds, weightAnswers(seededBits(n, 1, rounds))["mean"]);
            checkLine(QString("n = %1").arg(n), means);
        }
    }

    void aSweepOfTwoMeasuresHasALineForEach() {
        QList<QPointF> byRounds;
        QList<QPointF> direct;
        for (const int rounds : {1, 2, 3}) {
            byRounds.emplace_back(rounds, roundsAnswers(8, 3, 2, rounds)["xors"]);
            direct.emplace_back(rounds, binaryAnswers(seededBits(8, 1, rounds))["direct-xors"]);
        }
        drawSweep("--n 8 --measure xors,direct-xors --vary rounds=1..3");
        checkLine("XORs by rounds", byRounds);
        checkLine("XORs directly", direct);
    }

    void aSweepOverSeedsMarksTheirMeanInABandOfOneDeviation() {
        drawSweep("--seed 7 --ensemble 4 --vary rounds=2..4 --vary n=12,20");
        const DrawnChart chart(contentsOf("s.svg"));
        auto records = csvRecords(contentsOf("s.csv"));
        QCOMPARE(records.size(), 6);
        int line = 0;
        for (const int n : {12, 20}) {
            QList<QPointF> means;
            for (const int rounds : {2, 3, 4}) {
                QList<double> ofSeeds;
                for (const int seed : {7, 8, 9, 10})
                    ofSeeds << weightAnswers(seededBits(n, seed, rounds))["mean"];
                const double mean = averageOf(ofSeeds);
                const double deviation = deviationOf(ofSeeds, ofSeeds.size() - 1);
                means.emplace_back(rounds, mean);
                QVERIFY(isWritten(records.takeFirst()["sd"], deviation));
                const QLineF band = chart.bandsAt(rounds).value(line);
                QVERIFY(chart.shows(band.p1(), QPointF(rounds, mean - deviation)));
                QVERIFY(chart.shows(band.p2(), QPointF(rounds, mean + deviation)));
            }
            checkLine(QString("n = %1").arg(n), means);
            ++line;
        }
    }

    void markdownRoundsEachValueAndLeavesTheRestEmpty() {
        QList<QStringList> rows{{"uniform", "k", "density", "mean", "deviation", "distance", "xors", "likely"},
                                QStringList(8, "---:")};
        const auto weightCells = [](const Grid& bits) {
            const Answers answers = weightAnswers(bits);
            return QStringList{fixed(answers["density"], 4), fixed(answers["mean"], 2), fixed(answers["deviation"], 2)};
        };
        const Answers laws = roundsAnswers(18, 5, 3, 2);
        rows << QStringList{"no", "5"} + weightCells(seededBits(18, 1, 2)) +
                    QStringList{fixed(laws["distance"], 4), fixed(laws["xors"], 0), fixed(laws["likely"], 0)};
        const double likely = vectorFor("diffusion.json", 18, "likely").value("uniform").toDouble();
        rows << QStringList{"yes", ""} + weightCells(writtenBits("--n 18 --uniform")) +
                    QStringList{"", "", fixed(likely, 0)};
        const MarkdownTable table =
            markdownOf("--n 18 --rounds 2 --vary uniform=no,yes --columns " + rows[0].join(','));
        QCOMPARE(table.rows, rows);
        QVERIFY(table.note.startsWith("An estimate is the value to expect"));
    }

    void markdownKeepsTheDigitsOfAMeanAndOfATinyDistance() {
        QList<double> bounds;
        for (const int seed : {1, 2, 3})
            bounds << branchNumberByTryingAll(seededBits(8, seed, 4));
        const MarkdownTable table = markdownOf("--n 8 --rounds 4 --ensemble 3 --columns upper,upper-sd,xors,distance");
        QCOMPARE(table.rows.value(2), QStringList({fixed(averageOf(bounds), 2), fixed(deviationOf(bounds, 2), 2), "48",
                                                   QString::number(roundsAnswers(8, 3, 2, 4)["distance"], 'e', 1)}));
        QVERIFY(table.note.startsWith("Mean of 3 seeds."));
    }

    void markdownMarksTheEstimatesAndOnlyThose() {
        VERIFY_RAN(
            run("table --vary n=32,2052 --vary rounds=8,12 --columns n,distance,rounds-needed -o t.md -o t.json"));
        const QJsonArray exact = QJsonDocument::fromJson(contentsOf("t.json")).array();
        const MarkdownTable table(contentsOf("t.md"));
        QCOMPARE(table.rows.size(), 6);
        QCOMPARE(table.rows[2],
                 QStringList({"32", QString::number(roundsAnswers(32, 3, 8, 8)["distance"], 'e', 1), "5", ""}));
        QCOMPARE(table.rows[4],
                 QStringList({"2052", "≈ " + fixed(exact[2]["distance"].toDouble(), 4), "≈ 9", "estimated law"}));
        QCOMPARE(table.rows[5], QStringList({"2052", R"(\< 0.005)", "≈ 9", "estimated law"}));
    }

    void aLabelStaysInItsMarkdownCell() {
        const QString options = "--vary k=2,3 --columns k";
        QCOMPARE(markdownOf(options, {"--label", "[I | P]", "--label", R"(*a_b* \|)"}).rows,
                 (QList<QStringList>{{"label", "k", "caveats"},
                                     {"---:", "---:", "---:"},
                                     {R"(\[I \| P])", "2", "not orthogonal"},
                                     {R"(\*a\_b\* \\\|)", "3", ""}}));
        QCOMPARE(markdownOf(options + " --math", {"--label", "$P_1$", "--label", "$|x|$"}).rows.mid(2),
                 (QList<QStringList>{{"$P_1$", "2", "not orthogonal"}, {R"($\|x\|$)", "3", ""}}));
    }
};

QBQO_SUITE(ValuesTest)
#include "values_test.moc"
