// What a newcomer meets first: where the keys go, the buttons beside the tabs, the Export dialog and the banner.
#include "tests/support/driver.h"
#include "ui/formats/metadata.h"
#include "ui/teaching/lesson_words.h"

#include <QAccessible>
#include <QRadioButton>

using namespace qbqo;
using namespace qbqo::test;

class FirstStepsTest : public QObject {
    Q_OBJECT

    static QString focusedName(const Driver& driver) { return driver.window().focusWidget()->accessibleName(); }

    /// As a person types: each key goes to whatever has the focus.
    static void typeAndEnter(const Driver& driver, const QString& field, const QString& text) {
        typeInto(driver.find(field), text);
        driver.key(Qt::Key_Return);
    }

    static void clickTab(const Driver& driver, int index) {
        QTabBar* tabs = driver.pages().tabBar();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
        driver.settle();
    }

    static QStringList visibleControlsOf(const QWidget& dialog) {
        QStringList names;
        for (const QWidget* control : dialog.findChildren<QWidget*>()) {
            if (control->isVisible() && control->focusPolicy() != Qt::NoFocus && !control->accessibleName().isEmpty() &&
                !control->inherits("QLabel"))
                names << control->accessibleName();
        }
        names.sort();
        return names;
    }

    static void saveAs(QWidget& dialog, const QString& path) {
        answerWithFile(path);
        click(find(dialog, "Save"));
    }

private slots:
    void afterEnterTheKeysGoToThePicture() {
        const Driver driver;
        typeAndEnter(driver, "n", "32");
        QCOMPARE(focusedName(driver), "Matrices");
        driver.key(Qt::Key_Down);
        QVERIFY(driver.workspace().hasSelection());
        driver.key(Qt::Key_K);
        QCOMPARE(driver.workspace().document().comparison().kept.value().blueprint.n, 32);

        driver.vary("Rounds");
        typeAndEnter(driver, "Values", "3,6");
        QCOMPARE(focusedName(driver), "Matrices");
        driver.key(Qt::Key_K, Qt::ShiftModifier);
        driver.key(Qt::Key_5, Qt::ControlModifier);
        typeAndEnter(driver, "Rotation, rot", "2");
        QCOMPARE(driver.recipe().blueprint.shape().rot, 2);
        QCOMPARE(focusedName(driver), "P and its product with its transpose");
        driver.key(Qt::Key_Escape);
        driver.key(Qt::Key_Return);
        QVERIFY(driver.recipe().blueprint.flips.empty());
    }

    void aRefusedTextKeepsTheFocus_data() {
        QTest::addColumn<int>("page");
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("refused");
        QTest::addColumn<QString>("mended");
        QTest::newRow("sidebar") << 0 << "n"
                                 << "14"
                                 << "12";
        QTest::newRow("what if") << 4 << "First row"
                                 << "1 2"
                                 << "1 0 2 3 4 5 6 7 8 9 10 11 12 13 14 15";
        QTest::newRow("diffusion") << 7 << "Ones of your vector"
                                   << "99"
                                   << "0, 3";
    }

    void aRefusedTextKeepsTheFocus() {
        QFETCH(const int, page);
        QFETCH(const QString, field);
        QFETCH(const QString, refused);
        QFETCH(const QString, mended);
        const Driver driver;
        clickTab(driver, page);
        const QString picture = focusedName(driver);
        typeAndEnter(driver, field, refused);
        driver.key(Qt::Key_Return);
        QCOMPARE(focusedName(driver), field);
        typeAndEnter(driver, field, mended);
        QCOMPARE(focusedName(driver), picture);
    }

    void aChangeOfTabFocusesAPictureThatAScreenReaderCanName() {
        const Driver driver;
        const QStringList pictures{
            "Matrices", "Round",     "Upper chart", "One entry of the product", "P and its product with its transpose",
            "Triplets", "The field", "Trail"};
        for (int page = 0; page < driver.pages().count(); ++page) {
            driver.find("seed")->setFocus();
            clickTab(driver, page);
            QCOMPARE(focusedName(driver), pictures[page]);
            const QAccessible::Role role = QAccessible::queryAccessibleInterface(driver.window().focusWidget())->role();
            QVERIFY2(role != QAccessible::Client, qPrintable(pictures[page])); // Which AT-SPI calls a filler.
        }
        QVERIFY(driver.pages().front().advance(1));
        QCOMPARE(focusedName(driver), "Branch number chart");
        driver.key(Qt::Key_Tab, Qt::ControlModifier);
        QCOMPARE(focusedName(driver), "Matrices");

        driver.pages().tabBar()->setFocus();
        driver.key(Qt::Key_Right);
        driver.key(Qt::Key_Right);
        QCOMPARE(driver.pages().currentIndex(), 2);
    }

    // On X11 a line edit would take Ctrl+E, Ctrl+K and Ctrl+D. It accepts the offer of a key by which it takes one.
    void noFieldTakesAWindowShortcut() {
        const Driver driver;
        driver.key(Qt::Key_D, Qt::ControlModifier);
        int fields = 0;
        for (QWidget* field : driver.window().findChildren<QWidget*>()) {
            if (!field->testAttribute(Qt::WA_InputMethodEnabled))
                continue;
            ++fields;
            for (const Qt::Key key : {Qt::Key_E, Qt::Key_K, Qt::Key_D, Qt::Key_S, Qt::Key_2}) {
                QKeyEvent offer(QEvent::ShortcutOverride, key, Qt::ControlModifier);
                offer.accept();
                QCoreApplication::sendEvent(field, &offer);
                QVERIFY2(!offer.isAccepted(), qPrintable(field->accessibleName()));
            }
        }
        QVERIFY(fields > 10);

        typeInto(driver.find("n"), "32");
        whenAsked([](QWidget& dialog) { click(find(dialog, "Cancel")); });
        driver.key(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(driver.recipe().blueprint.n, 32);
    }

    void theTwoButtonsLeadToAPdfOfThreeRoundsBesideSix() {
        const Driver driver;
        typeAndEnter(driver, "rounds", "3");
        driver.press("Keep to Compare");
        typeAndEnter(driver, "rounds", "6");
        whenAsked([](QWidget& dialog) { saveAs(dialog, "three-and-six.pdf"); });
        driver.press("Export Figure");
        const Contents figure = readContents(contentsOf("three-and-six.pdf"));
        QCOMPARE(figure.comparison.kept.value().blueprint.rounds, 3);
        QCOMPARE(figure.recipe.blueprint.rounds, 6);
    }

    void theButtonsLeaveTheTabsTheirRoomOnASmallLaptop() {
        const Driver driver;
        driver.window().resize(970, 500);
        driver.settle();
        const QTabBar* tabs = driver.pages().tabBar();
        QVERIFY(driver.find("Export Figure")->isVisible() && driver.find("Keep to Compare")->isVisible());
        QVERIFY(tabs->tabRect(tabs->count() - 1).right() < driver.pages().buttons->x());
    }

    void theExportDialogOpensOnTheDestinationAndTheFormat() {
        const Driver driver;
        whenAsked([](QWidget& dialog) {
            QCOMPARE(visibleControlsOf(dialog).join(' '), "Cancel Copy Format More Paper Save Slide Web");
            QVERIFY(find<QRadioButton>(dialog, "Paper")->isChecked());
            click(find(dialog, "Web"));
            QTRY_VERIFY(find<Remark>(dialog, "Figure facts")->words().contains(", 1200 × "));
            click(find(dialog, "Slide"));
            QTRY_VERIFY(find<Remark>(dialog, "Figure facts")->words().contains("1920 × 1080 pixels"));
            click(find(dialog, "More"));
            QVERIFY(visibleControlsOf(dialog).contains("Width"));
            choose(find<QComboBox>(dialog, "Preset"), "IEEE, one column");
            QVERIFY(find<QRadioButton>(dialog, "Paper")->isChecked());
            click(find(dialog, "Paper"));
            QCOMPARE(find<QLineEdit>(dialog, "Width")->text(), "88.5mm");
            click(find(dialog, "Slide"));
            saveAs(dialog, "slide.png");
        });
        driver.press("Export Figure");
        QCOMPARE(QImage("slide.png").size(), QSize(1920, 1080));

        whenAsked([](QWidget& dialog) {
            QVERIFY(find<QRadioButton>(dialog, "Slide")->isChecked());
            click(find(dialog, "Paper"));
            saveAs(dialog, "paper");
        });
        driver.press("Export Figure");
        QCOMPARE(readContents(contentsOf("paper.pdf")).look.width, Look().width);
    }

    void aPaperStaysAPdfAfterASlideAndAFilm() {
        Driver driver;
        driver.enter("n", "8");
        driver.enter("rounds", "1");
        whenAsked([](QWidget& dialog) {
            click(find(dialog, "More"));
            choose(find<QComboBox>(dialog, "View"), "A film of the construction");
            click(find(dialog, "Copy"));
        });
        driver.press("Export Figure");
        whenAsked([](QWidget& dialog) {
            click(find(dialog, "Slide"));
            click(find(dialog, "Copy"));
        });
        driver.press("Export Figure");
        driver.restart();
        QString format;
        whenAsked([&format](QWidget& dialog) {
            format = find<QComboBox>(dialog, "Format")->currentText();
            click(find(dialog, "Cancel"));
        });
        driver.press("Export Figure");
        QCOMPARE(format, "PDF");
    }

    void whenTheFocusedControlGoesThePictureTakesTheKeys() {
        const Driver driver;
        driver.key(Qt::Key_D, Qt::ControlModifier);
        QVERIFY(focusedName(driver) != "Matrices");
        driver.menu("Edit Your Lesson");
        QCOMPARE(focusedName(driver), "Matrices");
    }

    void theReadoutIsOfTheMatrixOnScreen_data() {
        QTest::addColumn<bool>("keeps");
        QTest::newRow("alone") << false;
        QTest::newRow("beside a kept one") << true;
    }

    void theReadoutIsOfTheMatrixOnScreen() {
        QFETCH(const bool, keeps);
        const Driver driver;
        if (keeps)
            driver.key(Qt::Key_K);
        driver.description("Matrices");
        driver.key(Qt::Key_Down);
        QVERIFY(driver.words("Readout").contains("row 0, column 0: b = 13"));
        driver.enter("b", "5");
        QTRY_VERIFY(driver.words("Readout").contains("row 0, column 0: b = 5"));
    }

    void aTitleOfTwoLinesKeepsItsWordsApart() {
        Lesson lesson;
        lesson.steps.emplace_back().title = "One\ntwo";
        QCOMPARE(wordsAt(lesson, {0, false}, true).title.flat(), "One two");
    }

    void theOfferOfATourLeavesOnceWorkStarts_data() {
        QTest::addColumn<QString>("work");
        for (const char* work : {"tab", "key", "shortcut", "click"})
            QTest::newRow(work) << work;
    }

    void theOfferOfATourLeavesOnceWorkStarts() {
        QFETCH(const QString, work);
        const Driver driver;
        driver.key(Qt::Key_Tab);
        QTest::mouseClick(driver.find("Message"), Qt::LeftButton);
        QVERIFY(driver.window().banner().message().contains("tour"));
        driver.pages().focusPicture();
        if (work == "tab")
            clickTab(driver, 2);
        else if (work == "key")
            driver.key(Qt::Key_Plus);
        else if (work == "shortcut")
            driver.key(Qt::Key_3, Qt::ControlModifier);
        else
            QTest::mouseClick(driver.window().focusWidget(), Qt::LeftButton);
        QCOMPARE(driver.window().banner().message(), "");
    }

    void aMessageDoesNotLeaveForTheOneBeforeIt() {
        const Driver driver;
        driver.drop("missing.qbqo");
        clickTab(driver, 2);
        QVERIFY(driver.window().banner().message().contains("missing.qbqo"));
    }

    void aNoteOnACopiedFigureLeavesWithItsPage() {
        const Driver driver;
        Look look;
        look.fontSize = 4;
        driver.workspace().document().setLook(look, "Small type");
        driver.menu("Copy Figure");
        QVERIFY(driver.window().banner().message().contains("Set the font size to 8"));
        clickTab(driver, 1);
        QCOMPARE(driver.window().banner().message(), "");
    }

    void inATalkOnlyTheTopEdgeBringsTheControls() {
        const Driver driver;
        driver.key(Qt::Key_2, Qt::ControlModifier);
        driver.key(Qt::Key_F5);
        QWindow* window = driver.window().windowHandle();
        const QWidget* control = driver.find("Step by");
        const QWidget* picture = driver.find("Round");
        const QRect before = picture->geometry();
        for (const QPoint cell : {QPoint(300, 300), QPoint(310, 40)}) {
            QTest::mouseMove(window, cell);
            QVERIFY(!control->isVisible() && !driver.find("Export Figure")->isVisible());
        }
        QTest::mouseMove(window, {310, 1});
        QVERIFY(control->isVisible() && driver.find("Page tabs while presenting")->isVisible());
        QTest::mouseMove(window, control->mapTo(&driver.window(), control->rect().center()));
        QTest::qWait(900);
        QVERIFY(control->isVisible());
        QCOMPARE(picture->geometry(), before);
        QTest::mouseMove(window, {300, 400});
        QTRY_VERIFY(!control->isVisible());
    }
};

QBQO_SUITE(FirstStepsTest)
#include "first_steps_test.moc"
