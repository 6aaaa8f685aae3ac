#include "tests/support/driver.h"
#include "ui/document/look_options.h"
#include "ui/formats/metadata.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>

using namespace qbqo;
using namespace qbqo::test;

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void savesPromptsAndComesBack() {
        Driver driver;
        driver.enter("n", "36");
        driver.key(Qt::Key_3, Qt::ControlModifier);
        typeInto(driver.find("seed"), "77"); // Not yet entered, but a save must not lose it.
        QVERIFY(driver.window().isWindowModified());
        answerWithFile("mine");
        driver.key(Qt::Key_S, Qt::ControlModifier);
        const Recipe saved = recipeWith({.n = "36", .seed = "77"});
        QCOMPARE(parseDocument(contentsOf("mine.qbqo")).recipe, saved);
        QVERIFY(!driver.window().isWindowModified() && driver.window().windowTitle().startsWith("mine.qbqo"));
        QCOMPARE(recentFiles(), {QDir::toNativeSeparators(QFileInfo("mine.qbqo").absoluteFilePath())});

        driver.enter("seed", "78");
        answerPrompt(QMessageBox::Cancel);
        QVERIFY(!driver.window().close());
        answerPrompt(QMessageBox::Discard);
        QVERIFY(driver.window().close());
        driver.restart();
        QCOMPARE(driver.recipe(), saved);
        QCOMPARE(driver.pages().currentWidget(), driver.pages().weights);
    }

    void aFailureToWriteLeavesOnceTheFileIsWritten() {
        const Driver driver;
        QDir().mkdir("share");
        answerWithFile("share/mine.qbqo");
        driver.menu("Save");
        driver.enter("seed", "2");
        QVERIFY(QDir().rename("share", "away"));
        driver.menu("Save");
        QVERIFY(driver.window().banner().message().contains("Cannot write"));
        answerWithFile("first.png");
        driver.menu("Export Page");
        QVERIFY2(driver.window().banner().message().contains("Cannot write"), "The document is still unsaved");
        QVERIFY(QDir().rename("away", "share"));
        driver.menu("Save");
        QCOMPARE(driver.window().banner().message(), "");

        driver.window().banner().warn("Cannot write " + QFileInfo("again.png").absoluteFilePath());
        answerWithFile("again.png");
        driver.menu("Export Page");
        QCOMPARE(driver.window().banner().message(), "");
    }

    void aRefusedFileChangesNothing() {
        const Driver driver;
        driver.enter("seed", "3");
        writeFile("cut.qbqo", documentBytes({}).left(90));
        writeFile("newer.qbqo", documentBytes({}).replace("\"version\": 1", "\"version\": 99"));
        writeFile("ragged.csv", "1,0,0\n0,1\n0,0,1\n");
        whenAsked([](QWidget& dialog) {
            QTRY_VERIFY(find<Remark>(dialog, "Verdict on the import")->words().contains("Line 2"));
            QVERIFY(!find(dialog, "Import")->isEnabled());
            click(find(dialog, "Cancel"));
        });
        driver.drop("ragged.csv");
        for (const auto& [name, cause] : {std::pair{"cut.qbqo", "damaged"}, {"newer.qbqo", "newer"}}) {
            driver.drop(name);
            const QString message = driver.window().banner().message();
            QVERIFY2(message.contains(name) && message.contains(cause), qPrintable(message));
            QCOMPARE(driver.recipe(), recipeWith({.seed = "3"}));
        }
    }

    void pipedInputOpensAndIsNoRecentFile() {
        const Driver driver;
        answerWithButton("Import");
        driver.window().files().open("-", outputOf("matrix --example --which binary"));
        driver.settle();
        QCOMPARE(driver.window().banner().message().left(1), "✓");
        answerPrompt(QMessageBox::Discard);
        driver.window().files().open("-", outputOf("save --n 36 -o -"));
        driver.settle();
        QCOMPARE(driver.recipe(), recipeWith({.n = "36"}));
        QCOMPARE(recentFiles(), QStringList());
    }

    void anExportedFigureRestoresItself() {
        Driver driver;
        driver.menu("32 × 32");
        const Recipe recipe = driver.recipe();
        whenAsked([](QWidget& dialog) {
            choose(find<QComboBox>(dialog, "Format"), "PDF");
            click(find(dialog, "More"));
            choose(find<QComboBox>(dialog, "Preset"), "Springer, one column");
            choose(find<QComboBox>(dialog, "Named palette"), "Grey");
            click(find<QCheckBox>(dialog, "Grid"));
            typeInto(find(dialog, "Caption"), "50% é");
            QTRY_VERIFY_WITH_TIMEOUT(find<Remark>(dialog, "Figure facts")->words().startsWith("84.0"), 30'000);
            answerWithFile("figure.pdf");
            click(find(dialog, "Save"));
        });
        driver.key(Qt::Key_E, Qt::ControlModifier);
        const Look look = driver.workspace().document().look();
        QCOMPARE(optionText(look, "width") + optionText(look, "palette") + look.caption, "84mmgray50% é");
        QVERIFY(!look.parts.grid);
        driver.restart();
        QCOMPARE(driver.recipe(), Recipe());
        driver.drop("figure.pdf");
        QCOMPARE(driver.workspace().document().contents(), (Contents{recipe, look}));
    }

    void anOpenedFigureExportsAsItWas_data() {
        QTest::addColumn<QString>("options");
        for (const char* options :
             {"--view pair --after 2", "--view binary --example --after 1", "--view inverse", "--view round --after 3",
              "--view rounds", "--view rounds --after 4 --rounds 9", "--view weights --after 2", "--view convergence",
              "--view step --after 2 --column 5 --stage incidence", "--view entry --cell 3,4",
              "--view errors --flip 2,2", "--view sizes", "--view row-weights",
              "--n 4096 --region 100,200,40 --column 210", "--n 2048 --loupe 9,9,8"})
            QTest::newRow(options) << options;
    }

    void anOpenedFigureExportsAsItWas() {
        QFETCH(const QString, options);
        const Driver driver;
        QCOMPARE(run("figure --width 600px -o first.png " + options).exit, 0);
        driver.drop("first.png");
        driver.menu("Copy Figure");
        const QByteArray again = QApplication::clipboard()->mimeData()->data("image/png");
        QCOMPARE(QImage::fromData(again), QImage("first.png"));
        QVERIFY(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains("<svg"));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.recipe(), readContents(contentsOf("first.png")).recipe);
    }

    void offersPdfWhenTexCannotCope() {
        const Driver driver;
        driver.enter("n", "512");
        whenAsked([](QWidget& dialog) {
            choose(find<QComboBox>(dialog, "Format"), "TikZ");
            QTRY_VERIFY_WITH_TIMEOUT(!find(dialog, "Save")->isEnabled(), 30'000);
            QVERIFY(find<Remark>(dialog, "Figure facts")->text().contains("Use&nbsp;PDF"));
            choose(find<QComboBox>(dialog, "Format"), "SVG");
            click(find(dialog, "Copy"));
        });
        driver.key(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(readContents(QApplication::clipboard()->mimeData()->data("image/svg+xml")).recipe, driver.recipe());
    }

    void aFilmIsWholeWhicheverRoundWasOnShow() {
        const Driver driver;
        driver.menu("The same, round by round");
        whenAsked([](QWidget& dialog) {
            click(find(dialog, "More"));
            choose(find<QComboBox>(dialog, "View"), "A film of the construction");
            QTRY_VERIFY_WITH_TIMEOUT(find<Remark>(dialog, "Figure facts")->words().contains("film of 81"), 60'000);
            click(find(dialog, "Cancel"));
        });
        driver.key(Qt::Key_E, Qt::ControlModifier);
    }

    void aCopiedMatrixPastesBack() {
        const Driver driver;
        driver.menu("The paper's 8");
        whenAsked([](QWidget& dialog) {
            choose(find<QComboBox>(dialog, "Matrix"), "Inverse");
            choose(find<QComboBox>(dialog, "Format"), "LaTeX");
            click(find(dialog, "Copy"));
        });
        driver.key(Qt::Key_M, Qt::ControlModifier);
        driver.paste(QApplication::clipboard()->text());
        const Snapshot& pasted = driver.workspace().snapshot();
        QCOMPARE(gridOf(pasted.construction->bits(), 4, 15), gridOf(vectors("paper.json")["inverse"]));
        QCOMPARE(integerText(pasted.values.c, 2) + ' ' + integerText(pasted.values.d, 2), "7 13");
        QVERIFY(driver.window().banner().message().contains("is quasi-binary and quasi-orthogonal"));

        driver.paste("[[1,1,0],[0,1,0],[0,0,1]]");
        QCOMPARE(driver.pages().currentWidget(), driver.pages().matrices);
        QVERIFY(driver.window().banner().message().contains("not orthogonal"));

        driver.paste("0111\n1011\n1101\n1110");
        driver.enter("seed", "2");
        QCOMPARE(driver.recipe().blueprint, (Blueprint{.n = 4, .anySize = true, .seed = 2}));
    }

    void anImportShowsWhatWasUnderstoodFirst() {
        const Driver driver;
        QApplication::clipboard()->setText("Our two tries\nA = [[0, 1], [1, 0]]\nB = [[7, 13], [13, 7]]");
        whenAsked([&](QWidget& dialog) {
            QTRY_VERIFY(find(dialog, "Which matrix")->isVisible());
            choose(find<QComboBox>(dialog, "Which matrix"), "B, 2 × 2 on line 3");
            QTRY_VERIFY(find<Remark>(dialog, "What was understood")->words().contains("c = 4, d = 15"));
            QVERIFY(find<Remark>(dialog, "What was skipped or assumed")->words().contains("line 1"));
            typeInto(find(dialog, "Polynomial of the import"), "0x13");
            QTRY_VERIFY(find<Remark>(dialog, "What was understood")->words().contains("c = 11, d = 7"));
            QCOMPARE(driver.recipe(), Recipe());
            QTRY_VERIFY(find(dialog, "Import")->isEnabled());
            click(find(dialog, "Import"));
        });
        driver.menu("Paste Matrix");
        QCOMPARE(driver.recipe().field.modulus(), polynomialFromInteger(0x13, 2));
        QCOMPARE(gridOf(*driver.recipe().blueprint.imported), Grid({{0, 1}, {1, 0}}));
    }

    void eachPageExportsWhatItShowsWithNoDeadControls() {
        const Driver driver;
        driver.enter("n", "1024");
        driver.find("Matrices")->setFocus();
        driver.press("Zoom in");
        const std::array views{View::Pair, View::Step, View::Weights, View::Entry, View::Errors, View::Sizes};
        for (int page = 0; page < std::ssize(views); ++page) {
            driver.pages().setCurrentIndex(page);
            whenAsked([page](QWidget& dialog) {
                click(find(dialog, "More"));
                QCOMPARE(find(dialog, "Region")->isVisible(), page == 0 || page == 4);
                QCOMPARE(find(dialog, "Stage")->isVisible(), page == 1);
                QCOMPARE(find<QComboBox>(dialog, "Format")->findText("CSV of the numbers") >= 0, page == 2);
                choose(find<QComboBox>(dialog, "Format"), "SVG");
                click(find(dialog, "Copy"));
            });
            driver.key(Qt::Key_E, Qt::ControlModifier);
            const Place place = readContents(QApplication::clipboard()->mimeData()->data("image/svg+xml")).look.place;
            QCOMPARE(place.view, views[page]);
            QCOMPARE(place.region, page == 0 ? std::optional(Region{256, 256, 512}) : std::nullopt);
        }
    }

    void takesOwnPermutations() {
        const Driver driver;
        whenAsked([](QWidget& dialog) {
            find<QPlainTextEdit>(dialog, "First rows")->setPlainText("1 2 3 4 5 6 7 7");
            QVERIFY(!find(dialog, "Use These Rows")->isEnabled());
            find<QPlainTextEdit>(dialog, "First rows")
                ->setPlainText("7 6 5 4 2 8 1 3\n4 7 2 8 5 3 1 6\n5 3 6 7 4 2 1 8");
            QVERIFY(find<Remark>(dialog, "How the rows were read")->words().contains("from 1"));
            click(find(dialog, "Use These Rows"));
        });
        driver.menu("Your Own Permutations");
        QCOMPARE(driver.recipe(), paperExample());
    }

    void adviceOnRowsNamesTheDialogsInputs() {
        const Driver driver;
        whenAsked([](QWidget& dialog) {
            const char* square = "0 1 2 3\n1 0 3 2\n2 3 0 1\n3 2 1 0";
            for (const auto& [text, advice] : std::vector<std::pair<const char*, const char*>>{
                     {square, "for those, read them as “A round in every column”."},
                     {square, "If it is a header, read them as “Rows under a header”."},
                     {"[[0,2],[1,0],[2,3],[3,1]]", "If it is a round, read them as “A round in every column”."},
                     {"[0,1]\n[2,3]", "If they are the cycles of one, read them as “Cycles”."},
                     {"(0,1,2,7)", "from 0 to 3. If these are cycles, read them as “Cycles”."},
                     {"0 1 2 3\n2 0 3 1", "as rounds too, read them as “A round in every row”."},
                     {"(1,3,4,2)", "If it is one cycle, read them as “Cycles”."},
                     {"(1 2)(3 4)", "If later points stay fixed, give n. If"},
                     {"(1 2)(3 4)", "If they count from 0, read them as “Cycles, counted from 0”."},
                     {"()", "they do not tell the size. Give n."},
                     {"A = [[2,0,3,1],[1,3,0,2]]\nB = [[1,3,0,2],[2,0,3,1]]", "on line 2). Choose one."}}) {
                find<QPlainTextEdit>(dialog, "First rows")->setPlainText(text);
                const QString said = find<Remark>(dialog, "How the rows were read")->words();
                QVERIFY2(said.contains(advice), qPrintable(said));
            }
            click(find(dialog, "Cancel"));
        });
        driver.menu("Your Own Permutations");
    }

    void adviceOnAnImportNamesTheDialogsInputs() {
        const Driver driver;
        const auto expect = [&](const char* text, const char* remark, const char* advice) {
            QApplication::clipboard()->setText(text);
            whenAsked([=](QWidget& dialog) {
                QTRY_VERIFY2(find<Remark>(dialog, remark)->words().endsWith(advice), advice);
                click(find(dialog, "Cancel"));
            });
            driver.menu("Paste Matrix");
        };
        const char* notes = "What was skipped or assumed";
        expect("7 13\n13 7", notes, "x^4+x^3+1. Type a polynomial for another.");
        expect("20 1\n1 20", notes, "has the entries. Type a polynomial to find c and d.");
        expect("1 1\n0 1", notes, "Assumed characteristic 2. Type p for another.");
        expect("1 -1\n-1 1", "Verdict on the import", "depends on the characteristic: type p.");
    }

    void exportsThePageAndTheCounts() {
        const Driver driver;
        answerWithFile("page.png");
        driver.menu("Export Page");
        QCOMPARE(QImage("page.png").size(), driver.pages().matrices->size());
        answerWithFile("counts.csv");
        driver.menu("Export Histogram Counts");
        QCOMPARE(contentsOf("counts.csv"), outputOf("weights --counts"));
    }
};

QBQO_SUITE(FilesTest)
#include "files_test.moc"
