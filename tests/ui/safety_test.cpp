#include "tests/support/driver.h"

#include <QApplication>
#include <QDir>
#include <QPointer>
#include <QSignalSpy>
#include <QStandardPaths>

using namespace qbqo;
using namespace qbqo::test;

/// The window, used by someone with work to lose.
class SafetyTest : public QObject {
    Q_OBJECT

    static Recipe mine() { return recipeWith({.n = "36", .seed = "77"}); }
    static Recipe storedIn(const QString& path) { return parseDocument(contentsOf(path)).recipe; }

    static void openMine(const Driver& driver) {
        writeFile("mine.qbqo", documentBytes({mine()}));
        driver.drop("mine.qbqo");
    }

    static QStringList safetyCopies() {
        return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved")
            .entryList({"*.link"});
    }

    /// Waits after each key until the window has acted on the text so far.
    static void typeSlowly(const Driver& driver, const QString& name, const QString& text) {
        auto* entry = driver.find<TextInput>(name);
        typeInto(entry, {});
        for (const QChar character : text) {
            QSignalSpy handedOver(entry, &TextInput::entered);
            QTest::keyClicks(entry, QString(character));
            QVERIFY(handedOver.wait());
            driver.settle();
        }
        driver.key(Qt::Key_Return);
    }

private slots:
    void whatReplacesTheDocumentLetsGoOfItsFile_data() {
        QTest::addColumn<bool>("byExample");
        QTest::newRow("example") << true;
        QTest::newRow("paste") << false;
    }

    void whatReplacesTheDocumentLetsGoOfItsFile() {
        QFETCH(const bool, byExample);
        const Driver driver;
        openMine(driver);
        if (byExample)
            driver.menu("The paper's 8");
        else
            driver.paste("0 1\n1 0");
        QVERIFY(driver.window().windowTitle().startsWith("Untitled"));
        answerWithFile("other.qbqo");
        driver.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(storedIn("mine.qbqo"), mine());
        QCOMPARE(storedIn("other.qbqo"), driver.recipe());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.recipe() == mine() && driver.window().windowTitle().startsWith("mine"));
    }

    void anExampleAsksBeforeItLeavesAFilesChanges() {
        const Driver driver;
        openMine(driver);
        driver.enter("seed", "78");
        answerPrompt(QMessageBox::Save);
        driver.menu("The paper's 8");
        QCOMPARE(storedIn("mine.qbqo").blueprint.seed, 78U);
    }

    void theTourLeavesTheFileThePageAndTheLook() {
        const Driver driver;
        openMine(driver);
        driver.pages().showPlace(
            {.view = View::Step, .after = 4, .column = 30, .stage = Stage::Incidence, .stride = Stride::Stage});
        const Look before = driver.pages().shownLook();
        driver.key(Qt::Key_T, Qt::ControlModifier);
        for (int step = 0; step < 8; ++step)
            driver.key(Qt::Key_PageDown);
        driver.menu("Grey");
        driver.enter("a", "3");
        driver.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(parseDocument(contentsOf("mine.qbqo")), (Contents{mine(), before}));
        driver.key(Qt::Key_Escape);
        QCOMPARE(driver.recipe(), mine());
        QCOMPARE(driver.pages().shownLook(), before);
        QVERIFY(!driver.window().isWindowModified());
    }

    void aFileThatChangedIsNotOverwrittenUnasked() {
        const Driver driver;
        openMine(driver);
        driver.menu("New Window");
        const QWidgetList all = QApplication::topLevelWidgets();
        const QPointer second = qobject_cast<MainWindow*>(*std::ranges::find_if(all, [&](QWidget* widget) {
            return widget != &driver.window() && qobject_cast<MainWindow*>(widget) != nullptr;
        }));
        second->files().open("mine.qbqo");
        QTRY_COMPARE(second->workspace().document().recipe(), mine());
        second->workspace().document().edit({.seed = "2"}, {});
        QVERIFY(second->files().save() && second->close());
        QTRY_VERIFY(!second);
        driver.settle();

        driver.enter("seed", "3");
        answerPrompt(QMessageBox::Cancel);
        driver.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(storedIn("mine.qbqo").blueprint.seed == 2 && driver.window().isWindowModified());
        answerWithButton("Overwrite");
        driver.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(storedIn("mine.qbqo").blueprint.seed, 3U);
        driver.enter("seed", "4");
        driver.key(Qt::Key_S, Qt::ControlModifier); // Its own save raises no question.
        QCOMPARE(storedIn("mine.qbqo").blueprint.seed, 4U);
    }

    void unsavedWorkIsOfferedBackAfterACrash() {
        Driver driver;
        openMine(driver);
        driver.enter("seed", "78");
        QTRY_COMPARE(safetyCopies().size(), 1);
        QVERIFY(!LostWork::claim()); // A living window keeps its own.
        driver.restart();            // With no chance to close.
        QVERIFY(driver.window().banner().message().contains("unsaved work on mine.qbqo"));
        driver.press("Restore");
        QVERIFY(driver.recipe().blueprint.seed == 78 && driver.window().isWindowModified());
        QCOMPARE(storedIn("mine.qbqo"), mine());
        driver.restart();
        driver.press("Restore");
        driver.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(storedIn("mine.qbqo").blueprint.seed, 78U);
        QCOMPARE(safetyCopies().size(), 0);
    }

    void lostWorkCanBeAskedForAfterItsBannerIsClosed() {
        Driver driver;
        driver.enter("seed", "78");
        QTRY_COMPARE(safetyCopies().size(), 1);
        driver.restart();
        driver.press("Close the message");
        for (int times = 0; times < 2; ++times)
            driver.menu("Recover Unsaved Work");
        driver.press("Restore");
        QCOMPARE(driver.recipe().blueprint.seed, 78U);
    }

    void aBuildThatEndsEarlyLeavesTheDocumentAlone() {
        const Driver driver;
        const Recipe large = recipeWith({.n = "8192", .seed = "4242"});
        writeFile("large.qbqo", documentBytes({large}));
        driver.window().files().adopt({large}, "large.qbqo", contentsOf("large.qbqo"));
        driver.workspace().cancel();
        QVERIFY(!driver.pages().isVisible() && driver.words("Why there is no picture").contains("8192"));
        QVERIFY(!driver.window().isWindowModified());
        driver.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(storedIn("large.qbqo"), large);

        driver.key(Qt::Key_L, Qt::ControlModifier);
        QVERIFY(driver.pages().isVisible());
        driver.window().player().end();
        driver.workspace().cancel();
        QVERIFY(driver.recipe() == large && !driver.window().isWindowModified());
        driver.menu("Export Figure");
        QVERIFY(driver.window().banner().message().contains("not built"));
        driver.press("Build It");
        QCOMPARE(driver.window().banner().message(), "");
        QVERIFY(driver.pages().isVisible() && driver.workspace().isCurrent());
    }

    void aDocumentOfAnEarlierRoundOpensWhole() {
        const Driver driver;
        writeFile("early.qbqo", documentBytes({mine(), Look().showing({.after = 2})}));
        const QByteArray before = contentsOf("early.qbqo");
        driver.drop("early.qbqo");
        driver.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(contentsOf("early.qbqo"), before);
    }

    void anExampleIsAnEditWhileALessonIsWritten() {
        const Driver driver;
        openMine(driver);
        driver.key(Qt::Key_D, Qt::ControlModifier);
        driver.menu("The paper's 8");
        QVERIFY(driver.window().windowTitle().startsWith("mine") && driver.recipe() == paperExample());
        QCOMPARE(driver.workspace().document().own().lesson.steps.size(), 1);
    }

    void discardBeforeAnExampleDropsTheEdits() {
        const Driver driver;
        openMine(driver);
        driver.menu("Grey");
        answerPrompt(QMessageBox::Discard);
        driver.menu("The paper's 8");
        QCOMPARE(driver.workspace().document().own(), Contents{paperExample()});
    }

    void discardReallyDiscards() {
        Driver driver;
        driver.enter("n", "36");
        QTRY_COMPARE(safetyCopies().size(), 1);
        answerPrompt(QMessageBox::Discard);
        QVERIFY(driver.window().close());
        driver.restart();
        QVERIFY(driver.recipe() == Recipe() && driver.window().banner().message().isEmpty());
    }

    void aRestartReturnsToTheSameStep() {
        Driver driver;
        openMine(driver);
        driver.key(Qt::Key_2, Qt::ControlModifier);
        choose(driver.find<QComboBox>("Step by"), "By column");
        driver.find("Round")->setFocus();
        for (int step = 0; step < 69; ++step)
            driver.key(Qt::Key_Right);
        const Place left = driver.pages().shownPlace();
        QVERIFY(left.after == 2 && left.column == 26 && driver.window().close());
        driver.restart();
        QCOMPARE(driver.pages().rounds->place(), left);
        QCOMPARE(driver.pages().currentWidget(), driver.pages().rounds);
    }

    void aSaveWaitsForAFieldThatIsStillBeingRead() {
        const Driver driver;
        openMine(driver);
        typeInto(driver.find("degree"), "600");
        QTest::keyClick(driver.window().windowHandle(), Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(storedIn("mine.qbqo").field.degree(), 600);
    }

    void fieldsThatDependOnEachOtherAreJudgedTogether() {
        const Driver driver;
        typeSlowly(driver, "a", "13");
        QCOMPARE(driver.find<TextInput>("a")->text(), "13");
        driver.enter("b", "7");
        QCOMPARE(driver.recipe(), recipeWith({.a = "13", .b = "7"}));
        driver.enter("a", "200");
        driver.enter("degree", "8");
        QCOMPARE(driver.recipe(), recipeWith({.m = "8", .a = "200", .b = "7"}));
        driver.enter("polynomial", "x^2+1");
        driver.enter("characteristic", "3");
        QCOMPARE(driver.recipe().field, Field(3, {1, 0, 1}));
    }

    void aHalfTypedValueDestroysNothing() {
        const Driver driver;
        const Recipe before = recipeWith({.n = "120", .m = "8", .a = "83", .b = "202", .flips = {{{1, 2}}}});
        driver.workspace().document().reset({before});
        typeSlowly(driver, "n", "120");
        QCOMPARE(driver.recipe(), before);
        for (const char* degree : {"16", "32"}) {
            typeSlowly(driver, "degree", degree);
            QCOMPARE(driver.recipe().field.degree(), QString(degree).toInt());
            QVERIFY(driver.recipe().a == before.a && driver.recipe().b == before.b);
            driver.key(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(driver.recipe(), before);
        }
    }
};

QBQO_SUITE(SafetyTest)
#include "safety_test.moc"
