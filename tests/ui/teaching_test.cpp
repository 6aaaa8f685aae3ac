#include "tests/support/driver.h"
#include "ui/teaching/built_in_lesson.h"
#include "ui/teaching/lesson_words.h"

#include <QApplication>
#include <QJsonArray>

using namespace qbqo;
using namespace qbqo::test;

/// The window, used by a lecturer and by a student.
class TeachingTest : public QObject {
    Q_OBJECT

    static Lesson lessonOf(const Driver& driver) { return driver.workspace().document().own().lesson; }

    static QStringList titlesOf(const Driver& driver) {
        QStringList titles;
        for (const LessonStep& step : lessonOf(driver).steps)
            titles << step.title;
        return titles;
    }

    // Each pass of the event loop carries a change of layout one level further.
    static QImage pictureOfPages(const Driver& driver) {
        for (int pass = 0; pass < 6; ++pass)
            driver.settle();
        return driver.pages().grab().toImage();
    }

    static void type(const Driver& driver, const QString& text) {
        QTest::keyClicks(driver.window().focusWidget(), text);
        driver.settle();
    }

    static void addStep(const Driver& driver, const QString& title) {
        driver.key(Qt::Key_D, Qt::ControlModifier);
        type(driver, title);
    }

    static void answerByKeys(const Driver& driver, const Exercise& exercise, const Answer& entries) {
        for (const int entry : entries) {
            if (exercise.numberLimit() > 0)
                type(driver, QString::number(entry));
            if (exercise.numberLimit() > 0 || entry == 1)
                driver.key(Qt::Key_Space);
            if (exercise.numberLimit() == 0)
                driver.key(Qt::Key_Right);
        }
        driver.key(Qt::Key_Return);
    }

private slots:
    void theWholeLessonRunsForwardsAndBackOnAClicker() {
        const Driver driver;
        driver.enter("seed", "5");
        driver.key(Qt::Key_3, Qt::ControlModifier);
        const Contents before = driver.workspace().document().contents();
        const Lesson lesson = builtInLesson();
        const std::vector<Beat> beats = lesson.beats();
        driver.key(Qt::Key_F5);
        driver.key(Qt::Key_L, Qt::ControlModifier);

        QList<QImage> pictures;
        for (const Beat& beat : beats) {
            const LessonStep& step = lesson.steps[beat.step];
            const QString words = driver.words("Lesson text");
            QVERIFY2(words.startsWith(QString("%1 of %2").arg(beat.step + 1).arg(lesson.steps.size())),
                     qPrintable(words));
            QVERIFY(words.endsWith(wordsAt(lesson, beat, false).body().flat()) && !words.contains('$'));
            QCOMPARE(driver.workspace().snapshot().recipe, step.recipe);
            QCOMPARE(driver.pages().shownPlace().view, step.place.view);
            pictures << pictureOfPages(driver);
            if (!step.question.isEmpty() && !beat.isAsking)
                QVERIFY2(pictures.back() != pictures[pictures.size() - 2], "The picture gave the answer away");
            driver.key(Qt::Key_PageDown);
        }
        QVERIFY(driver.window().player().isRunning()); // One press too many ends nothing.
        for (qsizetype beat = pictures.size() - 1; beat >= 0; --beat) {
            QVERIFY2(pictureOfPages(driver) == pictures[beat], qPrintable(driver.words("Lesson text")));
            driver.key(Qt::Key_PageUp);
        }
        driver.key(Qt::Key_Escape);
        driver.key(Qt::Key_Escape);
        QCOMPARE(driver.workspace().document().contents(), before);
        QCOMPARE(driver.pages().currentWidget(), driver.pages().weights);
    }

    void theManualListsTheBuiltInSteps() {
        const QString manual = contentsOf(sourcePath("docs/lesson.md"));
        for (int number = 1; const LessonStep& step : builtInLesson().steps)
            QVERIFY2(manual.contains(QString("%1. %2").arg(number++).arg(math(step.title).flat())),
                     qPrintable(step.title));
    }

    void theManualsExercisesCanBeDoneAsWritten() {
        const Driver driver;
        driver.enter("n", "14");
        driver.followLink("Size: problem", 2);
        driver.key(Qt::Key_5, Qt::ControlModifier);
        driver.enter("Rows of the rectangle, k", "13");
        driver.enter("Rotation, rot", "1");
        QVERIFY(driver.recipe().blueprint.shape() == (Shape{14, 13, 1}) && driver.workspace().snapshot().verified);
        QCOMPARE(driver.workspace().snapshot().construction->weights.rows, std::vector(14, 1));
        driver.menu("Odd characteristic");
        driver.enter("b", "2");
        QVERIFY2(driver.words("Values: problem").contains("singular"), qPrintable(driver.words("Values: problem")));

        driver.menu("The paper's 8");
        driver.enter("polynomial", "x^4+x^3+x^2+x+1");
        driver.key(Qt::Key_7, Qt::ControlModifier);
        choose(driver.find<QComboBox>("Field topic"), "Tables and powers");
        QVERIFY(driver.description("The field").contains("after only 5 steps") &&
                driver.workspace().snapshot().verified);
        driver.enter("n", "12");
        driver.enter("seed", "189");
        driver.enter("rounds", "3");
        driver.key(Qt::Key_8, Qt::ControlModifier);
        QTRY_VERIFY(driver.workspace().snapshot().branch);
        QCOMPARE(driver.workspace().snapshot().branch->lower, 8);
    }

    void aQuestionFromTheRoomIsAnsweredInPlace() {
        const Driver driver;
        driver.key(Qt::Key_F5);
        driver.key(Qt::Key_L, Qt::ControlModifier);
        driver.key(Qt::Key_N);
        type(driver, "256");
        driver.key(Qt::Key_Return);
        QVERIFY(driver.window().isFullScreen() && driver.workspace().snapshot().size() == 256);
        driver.key(Qt::Key_PageDown);
        QVERIFY(driver.recipe().blueprint.n == 256 && !driver.find("Quick n")->isVisible());
        driver.key(Qt::Key_PageUp);
        QCOMPARE(driver.recipe(), paperExample());
        const QString words = driver.words("Lesson text");
        driver.key(Qt::Key_B);
        QCOMPARE(driver.window().grab().toImage().pixelColor(300, 200), QColor(Qt::black));
        driver.key(Qt::Key_PageDown);
        QVERIFY(!driver.find("Blank screen")->isVisible() && driver.words("Lesson text") == words);

        auto* view = driver.find<MatrixCanvas>("Matrices");
        const QImage plainImage = view->grab().toImage();
        const QPoint lit = view->maps()[0].rectOf(Cell{2, 2}).topLeft().toPoint() + QPoint(9, 9);
        const QPoint elsewhere = view->maps()[0].rectOf(Cell{0, 0}).topLeft().toPoint() + QPoint(9, 9);
        driver.key(Qt::Key_S);
        QTest::mouseMove(driver.window().windowHandle(), view->mapTo(&driver.window(), lit));
        const QImage spotlit = view->grab().toImage();
        QVERIFY(spotlit.pixel(lit) == plainImage.pixel(lit) && spotlit.pixel(elsewhere) != plainImage.pixel(elsewhere));
    }

    void aLecturerMakesALessonAndAStudentPlaysIt() {
        Driver driver;
        const QString awkward = "<b>$x^2$</b> & 100%";
        addStep(driver, "First");
        driver.enter("n", "24");
        driver.key(Qt::Key_7, Qt::ControlModifier);
        addStep(driver, awkward);
        for (const QString text : {"Look.", "Why?", "Because."}) {
            driver.key(Qt::Key_Tab);
            type(driver, text);
        }
        addStep(driver, "Third");
        driver.key(Qt::Key_Z, Qt::ControlModifier); // The typing undoes as one.
        QCOMPARE(titlesOf(driver), (QStringList{"First", awkward, ""}));
        driver.press("Delete");
        driver.press("Up");
        QCOMPARE(titlesOf(driver), (QStringList{awkward, "First"}));
        driver.press("Delete");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        const Lesson made = lessonOf(driver);
        QCOMPARE(titlesOf(driver), (QStringList{awkward, "First"}));
        answerWithFile("course.qbqo");
        driver.key(Qt::Key_S, Qt::ControlModifier);
        const QByteArray saved = contentsOf("course.qbqo");

        driver.restart();
        driver.drop("course.qbqo");
        QVERIFY(lessonOf(driver) == made);
        driver.press("Play the lesson");
        QCOMPARE(driver.words("Lesson text"), "1 of 2: " + awkward + "\nLook.\nWhy?");
        QCOMPARE(driver.pages().currentWidget(), driver.pages().field);
        driver.key(Qt::Key_PageDown);
        QVERIFY(driver.words("Lesson text").endsWith("Because."));
        driver.key(Qt::Key_PageDown);
        QCOMPARE(driver.recipe().blueprint.n, 16);
        driver.enter("seed", "9");
        QVERIFY(!driver.window().isWindowModified());
        driver.key(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(contentsOf("course.qbqo"), saved);

        VERIFY_RAN(run("lesson course.qbqo -o slides.pdf"));
        SKIP_WITHOUT("pdftotext");
        QVERIFY(textOfPdf("slides.pdf").contains(awkward) && textOfPdf("slides.pdf").count("Because.") == 1);
    }

    void aDamagedLessonIsRefusedWithItsStep() {
        const LessonStep good{.title = "Fine"};
        const QJsonObject whole = QJsonDocument::fromJson(documentBytes({.lesson = {{good}}})).object();
        for (const auto& [step, cause] : {std::pair{"7", "must be an object"},
                                          {"{}", "\"place\""},
                                          {R"({"place": {"view": "nope"}})", "nope"},
                                          {R"({"place": {}, "titel": "x"})", "titel"},
                                          {R"({"place": {"width": "9mm"}})", "width"},
                                          {R"({"place": {}, "text": 4})", "\"text\""},
                                          {R"({"place": {"view": "entry", "cell": "16,0"}})", "outside"},
                                          {R"({"place": {"view": "step", "after": 7}})", "after"},
                                          {R"({"place": {}, "recipe": {"n": 16}})", "missing"}}) {
            QJsonObject damaged = whole;
            damaged["lesson"] = whole["lesson"].toArray()
                                << QJsonDocument::fromJson('[' + QByteArray(step) + ']').array().first();
            VERIFY_REFUSED(parseDocument(QJsonDocument(damaged).toJson()), "In step 2 of the lesson");
            VERIFY_REFUSED(parseDocument(QJsonDocument(damaged).toJson()), cause);
        }
        VERIFY_REFUSED(parseDocument(documentBytes({.lesson = {std::vector(maxLessonSteps + 1, good)}})),
                       "limit is 200");
    }

    void eachKindOfQuestionIsAnsweredWronglyAndRightly() {
        const Driver driver;
        driver.key(Qt::Key_F5); // Where the arrows and Space have other uses.
        driver.key(Qt::Key_K, Qt::ControlModifier);
        const auto* practice = driver.window().findChild<Practice*>();
        driver.key(Qt::Key_Return);
        QVERIFY(driver.words("Feedback").startsWith("Give an answer first"));
        const QStringList reasons{"of the row above", "of the rectangle, so row", "of the three sets|in all three sets",
                                  "so c = ", "even count"};
        for (int asked = 0; asked < 20; ++asked) {
            const Exercise exercise = practice->exercise();
            QCOMPARE(exercise.kind, exerciseKinds()[asked % 5].kind);
            const bool isRight = asked >= 5;
            Answer entries = exercise.right;
            if (!isRight)
                std::ranges::rotate(entries, entries.begin() + 1);
            if (!isRight && entries.size() == 1)
                entries[0] = (entries[0] + 1) % 16;
            answerByKeys(driver, exercise, entries);
            const QString feedback = driver.words("Feedback");
            QVERIFY2(isRight ? feedback.startsWith("✓")
                             : feedback.startsWith("✗") && feedback.contains(QRegularExpression(reasons[asked])),
                     qPrintable(feedback));
            driver.key(Qt::Key_Return);
        }
        QCOMPARE(driver.words("Score"), "15 of 20 right");
        driver.key(Qt::Key_K, Qt::ControlModifier);
        QVERIFY(driver.pages().isVisible() && !driver.window().isWindowModified());
    }

    void aCancelledOneIsExplained() {
        const Driver driver;
        driver.menu("Ask Me");
        choose(driver.find<QComboBox>("Kind of question"), "A column of the product");
        typeInto(driver.find("Question seed"), "7");
        driver.key(Qt::Key_Return);
        const auto* practice = driver.window().findChild<Practice*>();
        QWidget* canvas = driver.find("Exercise");
        canvas->grab();
        for (const int row : {0, 1, 3, 5, 6, 7}) // The sets are {1, 4, 7}, {0, 3, 5} and {1, 4, 6}.
            QTest::mouseClick(canvas, Qt::LeftButton, {}, practice->places()[row].center().toPoint());
        driver.press("Check");
        QCOMPARE(driver.words("Feedback"), "✗ Not quite. 1 is in two of the three sets, so it cancels.");
    }

    void theFileMenuPrintsWorksheets() {
        const Driver driver;
        whenAsked([](QWidget& dialog) {
            typeInto(find(dialog, "Copies"), "2");
            click(find(dialog, "Also save an answer key"));
            answerWithFile("sheets.pdf");
            click(find(dialog, "Save"));
        });
        driver.menu("Worksheets");
        SKIP_WITHOUT("pdftotext");
        QVERIFY(textOfPdf("sheets.pdf").contains("Sheet 2, page 2") && !textOfPdf("sheets.pdf").contains("Answer"));
    }
};

QBQO_SUITE(TeachingTest)
#include "teaching_test.moc"
