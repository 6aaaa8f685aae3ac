#include "tests/support/driver.h"
#include "ui/document/metadata.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>

using namespace qbqo;
using namespace qbqo::test;

namespace {

void answerPrompt(QMessageBox::StandardButton button) {
    whenAsked([button](QWidget& dialog) { click(dynamic_cast<QMessageBox&>(dialog).button(button)); });
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

    static void drop(const Driver& driver, const QString& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath())});
        QDragEnterEvent enter({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window(), &enter);
        QCoreApplication::sendEvent(&driver.window(), &release);
        driver.settle();
    }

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
        QCOMPARE(FileCommands::recentFiles(), {QFileInfo("mine.qbqo").absoluteFilePath()});

        driver.enter("seed", "78");
        answerPrompt(QMessageBox::Cancel);
        QVERIFY(!driver.window().close());
        answerPrompt(QMessageBox::Discard);
        QVERIFY(driver.window().close());
        driver.restart();
        QCOMPARE(driver.recipe(), saved);
        QCOMPARE(driver.pages().currentWidget(), driver.pages().weights);
    }

    void aRefusedFileChangesNothing() {
        const Driver driver;
        driver.enter("seed", "3");
        writeFile("cut.qbqo", documentBytes({}).left(90));
        writeFile("newer.qbqo", documentBytes({}).replace("\"version\": 1", "\"version\": 2"));
        writeFile("ragged.csv", "1,0,0\n0,1\n0,0,1\n");
        for (const auto& [name, cause] :
             {std::pair{"cut.qbqo", "damaged"}, {"newer.qbqo", "newer"}, {"ragged.csv", "Line 2"}}) {
            drop(driver, name);
            const QString message = driver.window().banner().message();
            QVERIFY2(message.contains(name) && message.contains(cause), qPrintable(message));
            QCOMPARE(driver.recipe(), recipeWith({.seed = "3"}));
        }
    }

    void pipedInputOpensAndIsNoRecentFile() {
        const Driver driver;
        driver.window().files().open("-", run("matrix --example --which binary").out);
        driver.settle();
        QCOMPARE(driver.window().banner().message().left(1), "✓");
        answerPrompt(QMessageBox::Discard);
        driver.window().files().open("-", run("save --n 36 -o -").out);
        driver.settle();
        QCOMPARE(driver.recipe(), recipeWith({.n = "36"}));
        QCOMPARE(FileCommands::recentFiles(), QStringList());
    }

    void anExportedFigureRestoresItself() {
        Driver driver;
        driver.menu("32 × 32");
        const Recipe recipe = driver.recipe();
        whenAsked([](QWidget& dialog) {
            choose(find<QComboBox>(dialog, "Format"), "PDF");
            choose(find<QComboBox>(dialog, "Column preset"), "Springer, one column");
            choose(find<QComboBox>(dialog, "Palette"), "Grey");
            click(find<QCheckBox>(dialog, "Grid"));
            typeInto(find(dialog, "Caption"), "50% é");
            QTRY_VERIFY_WITH_TIMEOUT(find<Remark>(dialog, "Figure facts")->words().startsWith("84.0"), 30'000);
            answerWithFile("figure.pdf");
            click(find(dialog, "Save"));
        });
        driver.key(Qt::Key_E, Qt::ControlModifier);
        const Look look = driver.workspace().document().look();
        QCOMPARE(look.get("width") + look.get("palette") + look.caption, "84mmgray50% é");
        QVERIFY(!look.parts.grid);
        driver.restart();
        QCOMPARE(driver.recipe(), Recipe());
        drop(driver, "figure.pdf");
        QCOMPARE(driver.workspace().document().contents(), (Contents{recipe, look}));
    }

    void anOpenedFigureExportsAsItWas_data() {
        QTest::addColumn<QString>("options");
        for (const char* options :
             {"--view pair --after 2", "--view binary --example --after 1", "--view inverse", "--view round --after 3",
              "--view rounds", "--view rounds --after 4 --rounds 9", "--view weights --after 2", "--view convergence"})
            QTest::newRow(options) << options;
    }

    void anOpenedFigureExportsAsItWas() {
        QFETCH(const QString, options);
        const Driver driver;
        QCOMPARE(run("figure --width 600px -o first.png " + options).exit, 0);
        drop(driver, "first.png");
        driver.menu("Copy Figure");
        const QByteArray again = QApplication::clipboard()->mimeData()->data("image/png");
        QCOMPARE(QImage::fromData(again), QImage("first.png"));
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

    void aCopiedMatrixPastesBack() {
        const Driver driver;
        driver.menu("The paper's 8");
        whenAsked([](QWidget& dialog) {
            choose(find<QComboBox>(dialog, "Matrix"), "Inverse");
            choose(find<QComboBox>(dialog, "Format"), "LaTeX");
            click(find(dialog, "Copy"));
        });
        driver.key(Qt::Key_M, Qt::ControlModifier);
        driver.menu("Paste Matrix");
        const Snapshot& pasted = driver.workspace().snapshot();
        QCOMPARE(gridOf(pasted.construction->bits(), 4, 15), gridOf(vectors("paper.json")["inverse"]));
        QCOMPARE(integerText(pasted.values.c, 2) + ' ' + integerText(pasted.values.d, 2), "7 13");
        QVERIFY(driver.window().banner().message().contains("is quasi-binary and quasi-orthogonal"));

        QApplication::clipboard()->setText("[[1,1,0],[0,1,0],[0,0,1]]");
        driver.menu("Paste Matrix");
        QCOMPARE(driver.pages().currentWidget(), driver.pages().whatIf);
        QVERIFY(driver.window().banner().message().contains("Row 0 holds 2 ones"));

        QApplication::clipboard()->setText("0111\n1011\n1101\n1110");
        driver.menu("Paste Matrix");
        driver.enter("seed", "2");
        QCOMPARE(driver.recipe().blueprint, (Blueprint{.n = 4, .anySize = true, .seed = 2}));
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

    void exportsThePageAndTheCounts() {
        const Driver driver;
        answerWithFile("page.png");
        driver.menu("Export Page");
        QCOMPARE(QImage("page.png").size(), driver.pages().matrices->size());
        answerWithFile("counts.csv");
        driver.menu("Export Histogram Counts");
        QCOMPARE(contentsOf("counts.csv"), run("weights --counts").out);
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"
