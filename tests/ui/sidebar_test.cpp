// Typing and stepping in the sidebar's inputs.
#include "tests/support/driver.h"

using namespace qbqo;
using namespace qbqo::test;

class SidebarTest : public QObject {
    Q_OBJECT

private slots:
    void refusesBesideTheInputAndKeepsThePicture_data() {
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("section");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const char* input, const char* text, const char* section,
                            const char* message) { QTest::newRow(name) << input << text << section << message; };
        add("reducible", "polynomial", "x^4+x^2+1", "Field", "x^2+x+1");
        add("top bit", "polynomial", "0x1B", "Field", "0x11B");
        add("huge", "polynomial", "x^999999999+1", "Field", "1024");
        add("markup", "polynomial", "<b>x</b>", "Field", "<b>x</b>");
        add("not prime", "characteristic", "9", "Field", "prime");
        add("zero", "a", "0", "Values", "1 to 15");
        add("equal", "a", "13", "Values", "different");
        add("too large", "b", "16", "Values", "1 to 15");
        add("size", "n", "70000", "Size", "65536");
        add("rounds", "rounds", "65", "Permutations", "64");
    }

    void refusesBesideTheInputAndKeepsThePicture() {
        QFETCH(QString, input);
        QFETCH(QString, text);
        QFETCH(QString, section);
        QFETCH(QString, message);
        const Driver driver;
        driver.enter(input, text);
        QVERIFY2(driver.words(section + ": problem").contains(message),
                 qPrintable(driver.words(section + ": problem")));
        QVERIFY(driver.find(section + ": problem")->isVisible());
        QCOMPARE(driver.workspace().snapshot().recipe, Recipe());
    }

    void stepsThroughSizesAndOffersTheNearest() {
        const Driver driver;
        driver.find("n")->setFocus();
        for (const int n : {18, 20, 24}) {
            driver.key(Qt::Key_Up);
            QCOMPARE(driver.recipe().blueprint.n, n);
        }
        driver.enter("n", "22");
        driver.followLink("Size: problem");
        QCOMPARE(driver.recipe().blueprint.n, 20);
        driver.enter("n", "15");
        driver.followLink("Size: problem", 2);
        QCOMPARE(driver.workspace().snapshot().construction->shape, paddedShape(15));
        QVERIFY(driver.words("Size: facts").contains("extension"));
        QVERIFY(driver.find("n")->hasFocus());
    }

    void undoesAndRedoesFromInsideAnInput() {
        const Driver driver;
        driver.enter("seed", "9");
        driver.enter("a", "3");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.find<TextInput>("a")->text(), "7");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!driver.window().isWindowModified());
        driver.key(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(driver.workspace().snapshot().recipe, recipeWith({.seed = "9"}));
    }

    void followsTypingAfterAPauseButYieldsToTheDice() {
        const Driver driver;
        driver.menu("AES");
        typeInto(driver.find("a"), "x+1");
        QTRY_COMPARE(driver.recipe().a, (Element{1, 1}));
        QCOMPARE(driver.find<TextInput>("a")->text(), "x+1");
        driver.press("Random a");
        const Element drawn = driver.recipe().a;
        driver.key(Qt::Key_Tab);
        QCOMPARE(driver.recipe().a, drawn);
        QCOMPARE(driver.find<TextInput>("a")->text().toStdString(), integerText(drawn, 2));
    }

    void newValuesRebuildNothing() {
        const Driver driver;
        const auto built = driver.workspace().snapshot().construction;
        driver.menu("Edon-K 128");
        driver.press("Random a");
        choose(driver.find<QComboBox>("Notation"), "Hex");
        QCOMPARE(driver.find<TextInput>("b")->text(), "0xD");
        QVERIFY(driver.recipe().a.size() > 64 && driver.workspace().snapshot().verified);
        QCOMPARE(driver.workspace().snapshot().construction, built);
    }

    void labelsARandomizedCheckAndOffersMoreRounds() {
        const Driver driver;
        driver.enter("n", "4100");
        QVERIFY(driver.words("Verification").contains("randomized"));
        driver.enter("n", "256");
        QVERIFY(driver.words("Permutations: facts").contains("Too few"));
        driver.followLink("Permutations: facts");
        QCOMPARE(driver.recipe().blueprint.rounds, 7);
        driver.enter("n", "1024");
        driver.enter("rounds", "auto");
        QCOMPARE(driver.recipe().blueprint.rounds, 8);
    }

    void anOddCharacteristicTakesSizesThatWork() {
        const Driver driver;
        driver.enter("characteristic", "5");
        QCOMPARE(driver.recipe().blueprint.shape(), (Shape{17, 16, 1}));
        QVERIFY(driver.workspace().snapshot().verified && !driver.find("rounds")->isEnabled());
        QVERIFY(driver.words("Permutations: facts").contains("one round"));
        driver.enter("a", "1");
        QVERIFY(driver.words("Values: problem").contains("singular")); // 4 + 16·1 is 0 modulo 5.
        driver.find("n")->setFocus();
        driver.key(Qt::Key_Up);
        QCOMPARE(driver.recipe().blueprint.n, 21);
    }
};

QBQO_SUITE(SidebarTest)
#include "sidebar_test.moc"
