#include "tests/support/driver.h"
#include "ui/formats/figure_file.h"
#include "ui/formats/metadata.h"
#include "ui/model/fonts.h"
#include "ui/scene/cells.h"
#include "ui/scene/user_text.h"
#include "ui/views/figure.h"
#include "ui/views/matrices/panels.h"
#include "ui/views/rounds/rectangle_strip.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QPlainTextEdit>
#include <QToolButton>

#include <set>

using namespace qbqo;
using namespace qbqo::test;

class HonestPicturesTest : public QObject {
    Q_OBJECT

    static Scene pageOf(const Contents& contents) {
        return prepareFigure(contents, formatWithExtension("pdf")).pages.front();
    }

    static Chart chartOf(const Contents& contents) {
        const Scene page = pageOf(contents);
        return std::get<Plot>(*std::ranges::find_if(
                                  page.items, [](const Item& item) { return std::holds_alternative<Plot>(item); }))
            .chart;
    }

    static QList<QRectF> boxesIn(const Scene& scene, const QColor& colour) {
        QList<QRectF> rects;
        for (const Item& item : scene.items) {
            if (const auto* boxes = std::get_if<Boxes>(&item); boxes != nullptr && boxes->colour == colour)
                rects += boxes->rects;
        }
        return rects;
    }

    static double meanGreyOf(const QImage& image) {
        return greyOf(image.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0));
    }

    // By a key, since the menus of Qt 6.8 ignore a click from a pointer that has never moved.
    static void chooseFromButton(QToolButton* button, const QString& title) {
        QTimer::singleShot(0, button, [=] {
            QMenu* menu = button->menu();
            const QList<QAction*> actions = menu->actions();
            menu->setActiveAction(*std::ranges::find(actions, title, &QAction::text));
            QTest::keyClick(menu, Qt::Key_Return);
        });
        click(button);
    }

private slots:
    void aTrailJoinsNoMoreOnesThanABlockHolds() {
        std::mt19937 random(24);
        int joined = 0;
        for (int trial = 0; trial < 12; ++trial) {
            std::set<int> ones;
            while (ones.size() < 9)
                ones.insert(static_cast<int>(random() % 32));
            const Look look = Look().showing({.view = View::Trail, .vector = {ones.begin(), ones.end()}});
            const Scene page = pageOf({recipeWith({.n = "32", .seed = concat(trial), .rounds = "3"}), look});
            const Ink ink = printStyle(look, 0).ink;
            QList<QRectF> shapes; // What touches is seen as one.
            for (QRectF rect : boxesIn(page, ink.selected) + boxesIn(page, ink.source)) {
                for (const QRectF& earlier : shapes)
                    rect = earlier.intersects(rect) ? rect | earlier : rect;
                shapes.removeIf([&](const QRectF& earlier) { return rect.contains(earlier); });
                shapes << rect;
            }
            for (const QRectF& shape : shapes) {
                const auto inside = std::ranges::count_if(
                    boxesIn(page, ink.one), [&](const QRectF& node) { return shape.contains(node.center()); });
                if (inside == 0) // The sample in the key.
                    continue;
                QVERIFY2(inside >= 2 && inside <= 4, qPrintable(QString::number(inside)));
                ++joined;
            }
        }
        QVERIFY(joined > 50);
    }

    void columnsOfOneColourAreOneBlock() {
        for (const Ink& ink : {Ink::light(), Ink::print().following(namedPalettes().back().colours)}) {
            for (const int n : {8, 32, 36, 50, 256}) {
                const Shape shape = *tripletFor(n);
                for (const int selected : {0, n / 2 - 1, n - 1}) {
                    QVERIFY(blockColour(shape, selected, selected, ink));
                    std::map<QRgb, int> counts;
                    for (int column = 0; column < n; ++column) {
                        if (const std::optional<QColor> colour = blockColour(shape, column, selected, ink))
                            ++counts[colour->rgb()];
                    }
                    for (const auto& [colour, count] : counts)
                        QCOMPARE(count, shape.k + 1);
                }
            }
        }
    }

    void theInverseIsNamedAsATranspose() {
        const Snapshot snapshot = takeSnapshot(recipeWith({.a = "6", .b = "7"}));
        QCOMPARE(inversePanel(snapshot, {}).title, math("$P_{6,7}^{−1}$ = $P_{6,7}^{T}$"));
    }

    void onesAreNearerTheInkOnEveryScale() {
        for (const Ink& ink : {Ink::light(), Ink::dark()}) {
            const auto awayFromPaper = [&](double shade) {
                return std::abs(greyOf(colourOfShade(shade, ink.zero, ink.one, true)) - greyOf(ink.paper));
            };
            QVERIFY(awayFromPaper(0) < 0.15 && awayFromPaper(1) > 0.7);
        }
    }

    void underOneColourBarTheDenserMatrixIsDarker() {
        const Look look{.place = {.view = View::Rounds}, .dpi = 100};
        const Contents sizes{recipeWith({.rounds = "1"}), look, {}, {.variations = {{"n", "1024,4096"}}}};
        const Figure figure = prepareFigure(sizes, formatWithExtension("png"));
        std::vector<double> greys;
        for (const Item& item : figure.pages.front().items) {
            if (const auto* cells = std::get_if<Cells>(&item))
                greys.push_back(meanGreyOf(rasterize(*cells, (cells->rect.size() * 100 / pointsPerInch).toSize())));
        }
        QCOMPARE(greys.size(), 2U);
        QVERIFY2(greys[0] < greys[1] - 0.02, qPrintable(QString("%1, %2").arg(greys[0]).arg(greys[1])));
    }

    void aWidgetShowsAFractionAsOne() {
        Remark remark;
        remark.say(userText(R"($\frac{1}{2}n$ in $\mathbb{F}_{2^m}$)", true));
        QCOMPARE(remark.text().count("<img"), 2);
        QVERIFY(!remark.text().contains("2^m"));
    }

    void aFrameOfTheFilmstripLooksLikeItsPicture() {
        const Driver driver;
        for (const QString n : {"64", "256", "1024"}) {
            driver.enter("n", n);
            driver.pages().showPlace({.view = View::Step, .after = 1});
            driver.settle();
            driver.find("Round")->grab();
            const QImage film = driver.find("Filmstrip")->grab().toImage();
            const QImage stage = driver.find("Round")->grab().toImage();
            const RoundsPage& page = *driver.pages().rounds;
            const auto inner = [](const QRectF& rect) { return rect.adjusted(4, 4, -4, -4).toRect(); };
            const double small = meanGreyOf(film.copy(inner(page.frames().front().rect)));
            const double large = meanGreyOf(stage.copy(inner(page.maps().panels.back().rect)));
            QVERIFY2(std::abs(small - large) < 0.06, qPrintable(QString("%1: %2, %3").arg(n).arg(small).arg(large)));
            const auto values = std::ranges::find(page.frames(), Stage::Values,
                                                  [](const FilmFrame& frame) { return frame.moment.stage; });
            QVERIFY(values != page.frames().end());
            const QColor mixed = film.copy(inner(values->rect))
                                     .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                                     .pixelColor(0, 0);
            QVERIFY2(mixed.red() > 2 * mixed.green() && mixed.red() > 2 * mixed.blue(), qPrintable(mixed.name()));
        }
    }

    void aSingularImportIsNotSaidToHaveAnInverse() {
        const Driver driver;
        driver.paste("1 1 0\n0 1 1\n1 0 1\n");
        QVERIFY2(driver.words("Message").contains("singular, with rank 2 of 3"), qPrintable(driver.words("Message")));
        driver.paste("1 1 0\n0 1 1\n0 0 1\n");
        QVERIFY(driver.words("Message").contains("by elimination"));
    }

    void aBandReachesOneDeviationEitherSide() {
        const Chart chart = chartOf({recipeWith({.n = "32"}),
                                     Look().showing({.view = View::Sweep, .ensemble = 6}),
                                     {},
                                     {.variations = {{"rounds", "2..4"}}}});
        const Series& band = chart.series.front();
        QCOMPARE(band.mark, Mark::Band);
        QCOMPARE(chart.data.size(), 3U);
        for (const Datum& datum : chart.data) {
            QVERIFY(datum.amount.deviation > 0);
            for (const int side : {-1, 1})
                QVERIFY(band.points.contains(QPointF(datum.x, datum.amount.value + side * *datum.amount.deviation)));
        }
    }

    void noLineJoinsSizesOfTwoKinds() {
        for (const Variation& second : {Variation{"rounds", "3"}, Variation{"rounds", "2,3"}}) {
            int points = 0;
            for (const Series& line :
                 chartOf({{}, Look().showing({.view = View::Sweep}), {}, {.variations = {{"n", "8..60"}, second}}})
                     .series) {
                for (const QPointF& point : line.points) {
                    QCOMPARE(tripletFor(qRound(point.x()))->k, tripletFor(qRound(line.points.front().x()))->k);
                    ++points;
                }
            }
            QCOMPARE(points, std::ssize(tripletsUpTo(60)) * (second.values.contains(',') ? 2 : 1));
        }
    }

    void anEstimateIsNotDrawnBelowWhatItCanTell() {
        const Recipe recipe = recipeWith({.n = "2052", .rounds = "1"});
        for (const Place& place :
             {Place{.view = View::Distance}, Place{.view = View::Sweep, .measures = {"distance"}}}) {
            int unresolved = 0;
            for (const Series& series : chartOf({recipe, Look().showing(place)}).series) {
                if (series.isRule() || !series.hasDots())
                    continue;
                for (const QPointF& point : series.points) {
                    QVERIFY(point.y() >= 0.005);
                    if (series.certainty == Certainty::AtMost && !series.hasLine())
                        ++unresolved;
                }
            }
            QCOMPARE(unresolved, 2); // Rounds 9 and 10.
        }
    }

    void noNameIsLeftOffAnAxis() {
        QStringList cells{"none"};
        for (int cell = 0; cell < 16; ++cell) {
            cells << QString("%1 %1").arg(cell);
            const Look look{.place = {.view = View::Sweep}, .width = {88.5, "mm"}};
            const Chart chart = chartOf({{}, look, {}, {.variations = {{"flip", cells.join(',')}}}});
            QCOMPARE(std::ssize(chart.x.ticks), cells.size());
        }
    }

    void matricesWithNoRoundsGetNoAxisOfRounds() {
        const Comparison uniform{.variations = {{"seed", "1,2"}}, .isOverlaid = true};
        QVERIFY(chartOf({recipeWith({.uniform = true}), Look().showing({.view = View::Diffusion}), {}, uniform})
                    .x.ticks.empty());
    }

    void everyChartTakesEveryScale() {
        for (const ViewKind& kind : viewTable()) {
            for (const Scale scale : {Scale::Linear, Scale::Log}) {
                for (const Comparison& comparison :
                     {Comparison(), {.variations = {{"rounds", "2,4"}}, .isOverlaid = true}}) {
                    if (!kind.charts || kind.id == View::Needed) // Its survey takes long.
                        continue;
                    const Chart chart = chartOf(
                        {{}, Look().showing({.view = kind.id, .xScale = scale, .yScale = scale}), {}, comparison});
                    QVERIFY2(chart.x.logarithmic == (scale == Scale::Log) && chart.y.logarithmic == chart.x.logarithmic,
                             qPrintable(kind.name));
                    QVERIFY(chart.x.ticks.size() >= 2 && chart.y.ticks.size() >= 2);
                    for (const Series& series : chart.series) {
                        if (series.mark == Mark::Bars)
                            continue;
                        for (const QPointF& point : series.points)
                            QVERIFY2(std::abs(chart.y.fractionOf(point.y()) - 0.5) < 0.501, qPrintable(kind.name));
                    }
                }
            }
        }
    }

    void formulasStandAsTheyDoInTex() {
        const auto placed = [](const QString& formula) {
            return typeset(userText(formula, true), {installedFamily("serif"), 10});
        };
        const SetText field = placed(R"($\mathbb{F}_{2^m}$)");
        QCOMPARE(field.runs[0].run.text, "𝔽");
        QVERIFY(field.runs[1].drop > 0 && field.runs[2].drop < field.runs[1].drop &&
                field.runs[2].size < field.runs[1].size);
        const SetText fraction = placed(R"($\frac{a}{a^2+b^2}$)");
        const QRectF bar = fraction.rules.at(0).points.boundingRect();
        QVERIFY(fraction.runs[0].drop < bar.top() && fraction.runs[1].drop - 0.5 * fraction.runs[1].size > bar.top());
        QVERIFY(bar.width() > 0.9 * fraction.width && std::abs(fraction.runs[0].left + 2 - fraction.width / 2) < 1);
        QVERIFY(placed(R"($\sqrt{n}$)").rules.at(0).points.back().y() < -5);
        QCOMPARE(userText(R"($\mathbb{Z}\mathcal{L}\ell\Pr$)", true).flat(), "ℤℒℓPr");
        QCOMPARE(wrapped(userText(R"($\frac{a + b}{c + d}$)", true), {installedFamily("serif"), 10}, 5).size(), 1U);
        VERIFY_REFUSED(userText(R"($\frac{a}$)", true), "not complete");
    }

    void aSweepIsShapedInTheWindowAndSaved() {
        const Driver driver;
        driver.key(Qt::Key_3, Qt::ControlModifier);
        choose(driver.find<QComboBox>("Chart"), "Sweep");
        chooseFromButton(driver.find<QToolButton>("More measures"), "density of ones");
        chooseFromButton(driver.find<QToolButton>("Axes"), "Logarithmic Y Axis");
        driver.enter("Seeds to average", "4");
        driver.vary("Rounds");
        driver.enter("Values", "2,3");
        whenAsked([](QWidget& dialog) {
            auto* names = find<QPlainTextEdit>(dialog, "Names");
            QCOMPARE(names->toPlainText(), "rounds = 2\nrounds = 3");
            names->setPlainText("few\nmore\nmost");
            QVERIFY(!find<QPushButton>(dialog, "Use These Names")->isEnabled());
            names->setPlainText("few\nmore");
            click(find<QPushButton>(dialog, "Use These Names"));
        });
        driver.menu("Your Own Names");
        const QString shown = driver.description("Comparison");
        QVERIFY2(shown.contains("Mean of 4 seeds") && shown.contains("density") && shown.contains("mean row weight"),
                 qPrintable(shown));
        QVERIFY2(shown.contains("6.69 at few, 6.81 at more"), qPrintable(shown));
        answerWithFile("sweep.qbqo");
        driver.menu("Save");
        const Contents saved = readContents(contentsOf("sweep.qbqo"));
        QCOMPARE(saved.look.place,
                 Place({.view = View::Sweep, .ensemble = 4, .measures = {"mean", "density"}, .yScale = Scale::Log}));
        QCOMPARE(saved.comparison.labels, QStringList({"few", "more"}));

        answerWithButton("Copy");
        driver.menu("Export Table");
        QCOMPARE(QApplication::clipboard()->text().split('\n'),
                 QString(outputOf("table --from sweep.qbqo")).split('\n'));
        QVERIFY(QApplication::clipboard()->text().startsWith("label,") &&
                QApplication::clipboard()->text().contains("mean-sd"));
        driver.enter("Values", "4,5");
        QVERIFY(driver.workspace().document().comparison().labels.isEmpty());
    }

    void theWindowMarksWhatIsNotOrthogonal() {
        const Driver driver;
        driver.workspace().document().setComparison({.variations = {{"k", "2,3"}}}, "Vary");
        driver.settle();
        const QString shown = driver.description("Matrices");
        QVERIFY2(shown.contains("k equals 2. not orthogonal") && !shown.contains("k equals 3. not orthogonal"),
                 qPrintable(shown));
    }
};

QBQO_SUITE(HonestPicturesTest)
#include "honest_pictures_test.moc"
