#include "tests/support/driver.h"
#include "ui/scene/speech.h"
#include "ui/teaching/answers.h"
#include "ui/teaching/built_in_lesson.h"
#include "ui/teaching/lesson_words.h"

#include <QAccessible>
#include <QApplication>
#include <QToolTip>

using namespace qbqo;
using namespace qbqo::test;

class LecturingTest : public QObject {
    Q_OBJECT

    static int stepOf(const Driver& driver) { return driver.words("Lesson text").section(' ', 0, 0).toInt(); }

    static void goTo(const Driver& driver, int step) {
        for (const QChar digit : QString::number(step))
            driver.key(static_cast<Qt::Key>(digit.unicode()));
        driver.key(Qt::Key_Return);
    }

private slots:
    void everySpellingOfAnAnswerIsTaken() {
        const Exercise row = makeExercise(ExerciseKind::NextRow, 1);
        for (const char* text : {"3, 0, 1, 2, 4, 6, 7, 5", "[3 0 1 2 4 6 7 5]", "30124675", "3\t0\t1\t2\t4\t6\t7\t5\n",
                                 "(3,0,1,2,4,6,7,5)."})
            QCOMPARE(parseAnswer(row, text), row.right);
        const Exercise value = makeExercise(ExerciseKind::InverseValue, 1);
        for (const char* text : {"x^9", "x^2+1", "0101", "5", "0x5", "c = x² + 1"})
            QCOMPARE(parseAnswer(value, text), Answer{5});
        VERIFY_REFUSED(parseAnswer(row, "3 0 nine"), "nine");
    }

    void theWordsForRowAndColumnAreHeeded() {
        const Exercise cell = makeExercise(ExerciseKind::FlippedCell, 1);
        for (const char* text : {"column 7, row 4", "row 4, column 7", "col 7 row 4", "c7 r4", "R4C7",
                                 "column=7; row=4", "COLUMN 7 AND ROW 4.", "Col. 7, Row: 4", "7th column, 4th row",
                                 "(column, row) = (7, 4)", "column 7, 4", "4, column 7", "4, 7", "(4,7)", "47"})
            QVERIFY2(marksAsText(cell, parseAnswer(cell, text)) == "4, 7", text);
        for (const char* text : {"row 4, row 7", "7 column, 4", "4 row 7", "row 4, 7, column, row"})
            VERIFY_REFUSED(parseAnswer(cell, text), "not clear which number is the row");
        for (const char* text : {"row 47", "column 7", "row 4, column 7, 2"})
            QVERIFY_THROWS_EXCEPTION(InputError, parseAnswer(cell, text));
        VERIFY_REFUSED(parseAnswer(cell, "x=7, y=4"), "“x”");

        Exercise column = makeExercise(ExerciseKind::IncidenceColumn, 1);
        column.column = 3;
        for (const char* text : {"Column 3: rows 1, 4 and 6", "rows 1, 4, 6 of column 3", "col 3: 1 4 6", "1 4 6"})
            QVERIFY2(marksAsText(column, parseAnswer(column, text)) == "1, 4, 6", text);
        for (const char* text : {"column 2: rows 1, 4, 6", "columns 1, 4, 6", "column 3, 4, 6"})
            VERIFY_REFUSED(parseAnswer(column, text), "Give the rows");
    }

    void aCellNamedColumnFirstIsMarkedRight() {
        const Driver driver;
        driver.menu("Ask Me");
        choose(driver.find<QComboBox>("Kind of question"), "The flipped cell");
        const Cell flipped = driver.window().findChild<Practice*>()->exercise().snapshot.recipe.blueprint.flips.front();
        QVERIFY(flipped.row != flipped.column);
        driver.enter("Your answer", "row 4, row 7");
        QVERIFY(driver.words("Feedback").contains("costs no mark"));
        driver.enter("Your answer", QString("column %1, row %2").arg(flipped.column).arg(flipped.row));
        QCOMPARE(driver.words("Score"), "1 of 1 right");
    }

    void whatCannotBeReadCostsNoMark() {
        const Driver driver;
        driver.menu("Ask Me");
        for (const char* text : {"3, 0, what", "3, 0, 1"}) {
            driver.enter("Your answer", text);
            QVERIFY(driver.words("Feedback").contains("costs no mark"));
            QCOMPARE(driver.find<QLineEdit>("Your answer")->text(), text);
        }
        driver.enter("Your answer", "3, 0, 1, 2, 4, 6, 7, 5");
        QCOMPARE(driver.words("Score"), "1 of 1 right");
    }

    void aNumberBoxSaysWhatItDidNotTake() {
        const Driver driver;
        driver.key(Qt::Key_4, Qt::ControlModifier);
        typeInto(driver.find("Row of the matrix"), "1x7");
        QCOMPARE(driver.find<QSpinBox>("Row of the matrix")->text(), "1x7");
        driver.key(Qt::Key_Return);
        QVERIFY2(QToolTip::text().contains("1x7"), qPrintable(QToolTip::text()));
        driver.enter("Row of the matrix", "99");
        QCOMPARE(driver.workspace().selection().row, 15);
    }

    void aLessonResumesAndGoesToAnyStep() {
        const Driver driver;
        driver.key(Qt::Key_L, Qt::ControlModifier);
        goTo(driver, 20);
        QCOMPARE(stepOf(driver), 20);
        driver.key(Qt::Key_Escape);
        driver.key(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(stepOf(driver), 20);
        driver.key(Qt::Key_End);
        QCOMPARE(stepOf(driver), std::ssize(builtInLesson().steps));
        driver.key(Qt::Key_Home);
        driver.key(Qt::Key_O);
        driver.key(Qt::Key_Down);
        driver.key(Qt::Key_Down);
        driver.key(Qt::Key_Return);
        QCOMPARE(stepOf(driver), 3);
        QVERIFY(!driver.find("Steps of the lesson")->isVisible());
    }

    void picturesStayInPlaceUnderLargeCaptions() {
        const Driver driver;
        driver.key(Qt::Key_L, Qt::ControlModifier);
        driver.key(Qt::Key_F5);
        goTo(driver, 3);
        const QWidget* caption = driver.find("Lesson text");
        const int usual = caption->font().pixelSize();
        QVERIFY(!driver.pages().tabBar()->isVisible() && !driver.find("Step by")->isVisible());
        const QWidget* picture = driver.find("Round");
        const auto placeOfPicture = [&] { return QRect(picture->mapTo(&driver.window(), QPoint()), picture->size()); };
        const QRect first = placeOfPicture();
        for (int press = 0; press < 9; ++press) {
            driver.key(Qt::Key_Right);
            QCOMPARE(placeOfPicture(), first);
        }
        goTo(driver, 3);
        driver.key(Qt::Key_Plus, Qt::ControlModifier);
        QVERIFY(caption->font().pixelSize() > usual);
    }

    void theAnswerIsForTheMatrixOnScreen() {
        const Driver driver;
        driver.key(Qt::Key_L, Qt::ControlModifier);
        driver.key(Qt::Key_N);
        driver.enter("Quick n", "12");
        driver.key(Qt::Key_PageDown);
        QVERIFY(!driver.workspace().isConcealed());
        QCOMPARE(driver.recipe().blueprint.n, 12);
        QVERIFY(driver.words("Lesson text").contains("\nIn the example: Two other values"));
    }

    void aCaptionSaysWhenItSpeaksOfTheExample() {
        const Driver driver;
        const auto speaksOfExample = [&] {
            return driver.words("Lesson text").contains("These words are about the example (n\u00a0=\u00a08).");
        };
        driver.key(Qt::Key_L, Qt::ControlModifier);
        goTo(driver, 4);
        QVERIFY(!speaksOfExample());
        driver.key(Qt::Key_N);
        driver.enter("Quick n", "12");
        QVERIFY(speaksOfExample() && driver.workspace().isConcealed());
        const QWidget* control = driver.find("Step by");
        const QPoint corner = control->mapTo(&driver.pages(), control->rect().bottomLeft());
        QVERIFY(driver.find("Quick n")->parentWidget()->geometry().contains(corner)); // No control is cut in half.
        driver.key(Qt::Key_PageDown);
        QVERIFY(speaksOfExample());
        driver.key(Qt::Key_PageDown);
        QVERIFY(!speaksOfExample());
        driver.enter("a", "3");
        QVERIFY(speaksOfExample());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!speaksOfExample());

        driver.key(Qt::Key_T, Qt::ControlModifier);
        goTo(driver, 14);
        auto* view = driver.find<MatrixCanvas>("P and its product with its transpose");
        view->grab();
        QVERIFY(!speaksOfExample());
        QTest::mouseClick(view, Qt::LeftButton, {}, view->maps()[0].rectOf(Cell{2, 3}).center().toPoint());
        driver.settle();
        QVERIFY(speaksOfExample());
    }

    void aLessonStartsWithTheFocusOnItsPicture() {
        const Driver driver;
        for (const Qt::Key key : {Qt::Key_L, Qt::Key_T}) {
            driver.find("seed")->setFocus();
            driver.key(key, Qt::ControlModifier);
            QCOMPARE(driver.window().focusWidget(), driver.find("Matrices"));
            driver.key(Qt::Key_Escape);
        }
    }

    void mathematicsThatCannotBeSetIsNamed() {
        const Driver driver;
        const Lesson lesson{
            {{.title = "Fine"}, {.title = "Bad", .text = R"($\foo$)", .answer = "$x"}, {.title = "Last"}}};
        writeFile("course.qbqo", documentBytes({.look = {.setsMathematics = true}, .lesson = lesson}));
        const auto namesBoth = [](const QString& words) {
            return words.contains(R"(The text of step 2 is shown as typed. \foo is not mathematics)") &&
                   words.contains("The answer of step 2 is shown as typed. Some mathematics lacks its closing $");
        };
        const Outcome outcome = run("lesson course.qbqo -o slides.pdf");
        QVERIFY2(outcome.exit == 0 && namesBoth(outcome.err), qPrintable(outcome.err));
        QVERIFY(contentsOf("slides.pdf").startsWith("%PDF"));

        driver.drop("course.qbqo");
        answerWithFile("window.pdf");
        driver.menu("Export Your Lesson as Slides");
        QTRY_VERIFY(namesBoth(driver.window().banner().message()));

        driver.menu("Edit Your Lesson");
        auto* steps = driver.find<QListWidget>("Steps");
        QCOMPARE(steps->item(1)->text(), "2. ✗ Bad");
        steps->setFocus();
        driver.key(Qt::Key_End);
        QCOMPARE(driver.words("Lesson problem"), QString());
        driver.key(Qt::Key_Up);
        QVERIFY(namesBoth(driver.words("Lesson problem")));
        driver.key(Qt::Key_Up);
        QTest::keyClicks(driver.find("Step question"), "$a^$");
        QVERIFY(driver.words("Lesson problem").startsWith("✗ The question of step 1 is shown as typed."));
        driver.press("Set mathematics");
        QCOMPARE(driver.words("Lesson problem"), QString());
    }

    void aStepCanKeepBackWhatComesLater() {
        const Driver driver;
        driver.key(Qt::Key_D, Qt::ControlModifier);
        driver.press("Keep back what comes later");
        const QByteArray saved = documentBytes(driver.workspace().document().own());
        QVERIFY(saved.contains(R"("version": 4)") && parseDocument(saved).lesson.steps.front().withholds);
        driver.key(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(!driver.description("Matrices").contains("15"));
    }

    void theBuiltInLessonCanBeCopiedAndEachStepSeen() {
        const Driver driver;
        driver.menu("Copy the Built-in Lesson");
        const Contents copied = parseDocument(documentBytes(driver.workspace().document().own()));
        QCOMPARE(copied.lesson.steps, builtInLesson().steps);
        for (const Beat beat : copied.lesson.beats())
            QCOMPARE(wordsAt(copied.lesson, beat, copied.look.setsMathematics).body().flat(),
                     wordsAt(builtInLesson(), beat, false).body().flat());
        driver.find("Steps")->setFocus();
        driver.key(Qt::Key_Down);
        QTRY_VERIFY_WITH_TIMEOUT(driver.find("Picture of the step")->accessibleDescription().contains("ARIA"), 30'000);
        QVERIFY(driver.find("Picture of the step")->isVisible());
        QCOMPARE(driver.recipe(), Recipe());
        driver.press("Open This View");
        QCOMPARE(driver.recipe(), copied.lesson.steps[1].recipe);
    }

    void mathematicsIsSpokenInWords() {
        QCOMPARE(spoken(math("$D^{(1)}_{0}$ = {1, 4}")), "D after round 1 sub 0 equals the set 1, 4");
        QCOMPARE(spoken(math("$P$·$P^{T}$ ≠ $I$")), "P times P transposed is not I");
    }

    void aMatrixIsATableThatHidesWhatThePictureHides() {
        const Driver driver;
        driver.enter("n", "8192");
        const auto tableOf = [&](int index) {
            driver.find("Matrices")->grab();
            return QAccessible::queryAccessibleInterface(driver.find("Matrices"))->child(index);
        };
        QCOMPARE(tableOf(0)->tableInterface()->rowCount(), 8192);
        QCOMPARE(tableOf(0)->childCount(), 0);
        const BitMatrix& bits = driver.workspace().snapshot().construction->bits();
        for (int column = 8000; column < 8192; column += 21) {
            QCOMPARE(tableOf(0)->tableInterface()->cellAt(77, column)->text(QAccessible::Name),
                     bits.at(77, column) ? "13" : "7");
            QCOMPARE(tableOf(1)->tableInterface()->cellAt(column, 77)->text(QAccessible::Name),
                     bits.at(77, column) ? "15" : "4");
        }
        driver.key(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(tableOf(1)->tableInterface()->cellAt(0, 0)->text(QAccessible::Name), "hidden");
    }

    void theFieldsTablesTakeKeysAndTermsExplainThemselves() {
        const Driver driver;
        driver.pages().showPlace({.view = View::Field, .topic = FieldTopic::Tables});
        driver.find("The field")->setFocus();
        driver.settle();
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Down, Qt::Key_Down, Qt::Key_Right, Qt::Key_Right,
                                  Qt::Key_Right, Qt::Key_Right, Qt::Key_Right, Qt::Key_Return})
            driver.key(key);
        QVERIFY(driver.recipe().a != Recipe().a);
        driver.find("rounds")->setFocus();
        driver.key(Qt::Key_Tab);
        QTRY_VERIFY2(QToolTip::text().contains("with the same chance"), qPrintable(QToolTip::text()));
        QHelpEvent hover(QEvent::ToolTip, {4, 4}, {4, 4});
        QApplication::sendEvent(driver.find("Size: facts"), &hover);
        QVERIFY2(QToolTip::text().contains("rotated left"), qPrintable(QToolTip::text()));
    }
};

QBQO_SUITE(LecturingTest)
#include "lecturing_test.moc"
