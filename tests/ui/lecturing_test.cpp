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
        QVERIFY(driver.words("Lesson text").contains("for this matrix"));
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
