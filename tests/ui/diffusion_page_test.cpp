#include "tests/support/driver.h"
#include "ui/views/weights/histogram.h"

using namespace qbqo;
using namespace qbqo::test;

class DiffusionPageTest : public QObject {
    Q_OBJECT

    static QStringList weightsOf(const Driver& driver) {
        QStringList weights;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"(: weight (\d+))").globalMatch(driver.description("Trail")))
            weights << match.captured(1);
        return weights;
    }

private slots:
    void showsTheWeakTrailAndLinksToTheRoundsNeeded() {
        const Driver driver;
        driver.menu("A light vector stays light");
        QCOMPARE(weightsOf(driver), (QStringList{"6", "2", "2", "2", "2", "6", "10"}));
        QVERIFY2(driver.words("Diffusion verdict").contains("to 16, where a uniform matrix has about 58"),
                 qPrintable(driver.words("Diffusion verdict")));
        driver.followLink("Diffusion verdict");
        QCOMPARE(driver.recipe().blueprint.rounds, 8);
        QVERIFY(driver.workspace().snapshot().branch->upper > 16);
    }

    void aVectorOfOnesOwnSpreads() {
        const Driver driver;
        driver.key(Qt::Key_8, Qt::ControlModifier);
        QWidget* canvas = driver.find("Trail");
        canvas->grab();
        for (const int position : {3, 9, 12, 9})
            QTest::mouseClick(canvas, Qt::LeftButton, {},
                              driver.pages().diffusion->rulers().front().rectOf(position, 0).center().toPoint());
        driver.settle();
        const Grid bits = gridOf(buildMatrix({}));
        const int weight =
            std::inner_product(bits[3].begin(), bits[3].end(), bits[12].begin(), 0, std::plus(), std::bit_xor());
        QCOMPARE(weightsOf(driver).front(), "2");
        QCOMPARE(weightsOf(driver).back(), QString::number(weight));
        QCOMPARE(driver.pages().shownPlace().vector, (Ones{3, 12}));

        driver.enter("Ones of your vector", "1, 16");
        QVERIFY(driver.words("Diffusion verdict").contains("0 to 15") &&
                driver.pages().shownPlace().vector == (Ones{3, 12}));
        driver.enter("Ones of your vector", "{15, 0}");
        driver.enter("n", "8");
        QCOMPARE(driver.pages().shownPlace().vector, Ones{0});
        driver.press("Show the Worst Vector");
        QCOMPARE(driver.workspace().snapshot().spread->layers.front().ones,
                 driver.workspace().snapshot().branch->witness);
    }

    void findsABetterSeedAndUndoesIt() {
        const Driver driver;
        driver.enter("n", "12");
        driver.enter("rounds", "3");
        driver.key(Qt::Key_8, Qt::ControlModifier);
        driver.press("Find a Better Seed");
        QCOMPARE(driver.recipe().blueprint.seed, 189);
        QVERIFY(driver.words("Diffusion verdict").startsWith("The branch number is 8,"));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.recipe().blueprint.seed, 1);
    }

    void cancellingKeepsTheBoundsAndTheSeed() {
        const Driver driver;
        driver.enter("n", "200");
        driver.enter("rounds", "10");
        driver.key(Qt::Key_8, Qt::ControlModifier);
        const BranchNumber quick = *driver.workspace().snapshot().branch;
        for (const QString button : {"Search Longer", "Find a Better Seed"}) {
            click(driver.find(button));
            QTRY_VERIFY(driver.find("Progress")->isVisible());
            driver.press("Cancel");
            const BranchNumber& now = *driver.workspace().snapshot().branch;
            QVERIFY(now.lower >= quick.lower && now.upper <= quick.upper && !now.isExact());
            QVERIFY(driver.recipe().blueprint.seed == 1 &&
                    driver.words("Diffusion verdict").startsWith("The branch number is from"));
        }
    }

    void aUniformMatrixWorksOnEveryPage() {
        const Driver driver;
        driver.press("Uniform");
        driver.enter("n", "13");
        for (int page = 0; page < driver.pages().count(); ++page) {
            driver.pages().setCurrentIndex(page);
            driver.settle();
            const Contents shown{driver.recipe(), driver.pages().shownLook()};
            QCOMPARE(parseDocument(documentBytes(shown)), shown);
            driver.menu("Copy Figure");
            QCOMPARE(driver.words("Readout"), "Copied the figure to the clipboard");
        }
        QVERIFY(driver.words("Diffusion verdict").startsWith("The branch number is 4,"));
        driver.press("Uniform");
        QVERIFY(driver.recipe().blueprint.isPadded() && driver.recipe().blueprint.rounds == paperRounds);
    }

    void theUniformLawFillsTheGapsOfTheRounds() {
        Snapshot snapshot = takeSnapshot(recipeWith({.n = "8"}));
        snapshot.addLaws();
        const Chart chart = histogramsOf(snapshot, 6, Ink::light(), nullptr, true).rowChart;
        const Series uniform = *std::ranges::find(chart.series, plain("uniform matrix"), &Series::name);
        QCOMPARE(uniform.points, (QList<QPointF>{{1, 0.5}, {3, 3.5}, {5, 3.5}, {7, 0.5}})); // 8·C(8, w) / 128
        QVERIFY(chart.series[0].points[1] == QPointF(3, 0) && chart.series[0].points[3] == QPointF(7, 0));

        const Driver driver;
        driver.key(Qt::Key_3, Qt::ControlModifier);
        driver.press("Uniform law");
        QVERIFY(driver.pages().shownPlace().withUniformLaw);
    }
};

QBQO_SUITE(DiffusionPageTest)
#include "diffusion_page_test.moc"
