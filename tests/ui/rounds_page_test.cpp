// Playing, scrubbing and interfering on the Rounds page.
#include "tests/support/driver.h"

using namespace qbqo;
using namespace qbqo::test;

class RoundsPageTest : public QObject {
    Q_OBJECT

    static RoundsPage& openExample(const Driver& driver) {
        driver.menu("The same, round by round");
        driver.find("Round")->setFocus();
        return *driver.pages().rounds;
    }

    static void animateAtTopSpeed(const Driver& driver) {
        driver.menu("Animate Steps");
        QTest::keyClick(driver.find("Speed"), Qt::Key_End);
    }

    static bool isMoving(const Driver& driver) { return driver.pages().rounds->findChild<Transport*>()->isMoving(); }

    static void pressRight(const Driver& driver, int times) {
        for (int press = 0; press < times; ++press)
            driver.key(Qt::Key_Right);
    }

    static QPoint placeInRow(const Driver& driver, int column) {
        driver.find("Round")->grab();
        return driver.pages().rounds->maps().rectangle.tileAt(0, column).rect.center().toPoint();
    }

    static void dragNumber(const Driver& driver, int from, int to) {
        QWidget* canvas = driver.find("Round");
        QTest::mousePress(canvas, Qt::LeftButton, {}, placeInRow(driver, from));
        QTest::mouseMove(canvas, placeInRow(driver, to));
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, placeInRow(driver, to));
        driver.settle();
    }

private slots:
    void itOpensAtTheStartAndStepsAreImmediateWithoutAnimation() {
        const Driver driver;
        driver.key(Qt::Key_2, Qt::ControlModifier);
        const RoundsPage& page = *driver.pages().rounds;
        QCOMPARE(driver.find<QComboBox>("Step by")->currentText(), "By stage");
        QVERIFY(driver.description("Round").contains("0 to 15, in order") && driver.find("The algorithm")->isVisible());
        for (const Stage stage : {Stage::Permutation, Stage::Rectangle, Stage::Incidence}) {
            driver.key(Qt::Key_Right);
            QVERIFY(page.moment().stage == stage && page.state().at == 1 && !isMoving(driver));
        }
    }

    void aKeyFinishesAMotionAndLeftPlaysItBackwards() {
        const Driver driver;
        const RoundsPage& page = openExample(driver);
        driver.menu("Animate Steps");
        QTest::keyClick(driver.find("Speed"), Qt::Key_Home);
        pressRight(driver, 3);
        QVERIFY(page.moment().stage == Stage::Incidence && page.state().at < 0.5 && isMoving(driver));
        QCOMPARE(page.place().at, 1);
        driver.key(Qt::Key_Down);
        QVERIFY(page.moment() == (Moment{1, Stage::Incidence, 1}) && page.state().at == 1 && !isMoving(driver));

        driver.key(Qt::Key_Left);
        QTRY_VERIFY(page.state().at < 1);
        QVERIFY(page.moment().stage == Stage::Incidence && page.state().at > 0.5);
        QTest::mouseClick(driver.find("Round"), Qt::LeftButton);
        QVERIFY(page.moment().stage == Stage::Rectangle && page.state().at == 1);

        driver.key(Qt::Key_Right);
        driver.press("Blocks"); // It leaves the focus where it is.
        driver.key(Qt::Key_Space);
        QVERIFY(!isMoving(driver) && page.place().stage == Stage::Incidence && page.place().at < 0.5);
    }

    void itPlaysBothWaysAndThenRests() {
        const Driver driver;
        const RoundsPage& page = openExample(driver);
        driver.enter("rounds", "1");
        animateAtTopSpeed(driver);
        driver.press("Play");
        QTRY_VERIFY_WITH_TIMEOUT(page.moment().stage == Stage::Multiply && !isMoving(driver), 60'000);
        const QList<QTimer*> timers = page.findChildren<QTimer*>();
        QVERIFY(std::ranges::none_of(timers, &QTimer::isActive) && !page.findChild<Transport*>()->isPlaying());
        driver.press("Play in reverse");
        QTRY_VERIFY_WITH_TIMEOUT(page.moment().stage <= Stage::Transpose, 60'000);
        driver.find("Round")->setFocus();
        driver.key(Qt::Key_Space);
        QVERIFY(!isMoving(driver) && !page.findChild<Transport*>()->isPlaying());
        driver.key(Qt::Key_Home);
        driver.key(Qt::Key_End);
        QCOMPARE(page.moment(), Moment{1});
    }

    void theSliderScrubsAndADocumentKeepsTheFrame() {
        Driver driver;
        openExample(driver);
        driver.menu("Animate Steps");
        auto* slider = driver.find<QSlider>("Step");
        const QPoint handle(7, slider->height() / 2);
        QTest::mousePress(slider, Qt::LeftButton, {}, handle);
        QImage earlier;
        for (const int distance : {30, 33, 36}) {
            QTest::mouseMove(slider, handle + QPoint(distance, 0));
            QVERIFY(std::exchange(earlier, driver.find("Round")->grab().toImage()) != earlier);
        }
        QTest::mouseRelease(slider, Qt::LeftButton, {}, handle + QPoint(36, 0));
        const Place paused = driver.pages().shownPlace();
        QVERIFY(paused.at > 0 && paused.at < 1 && paused.showsAlgorithm);
        driver.workspace().document().save("paused.qbqo", paused);
        driver.restart();
        driver.drop("paused.qbqo");
        QCOMPARE(driver.pages().rounds->place(), paused);
        QCOMPARE(driver.window().focusWidget(), driver.find("Round"));
    }

    void theFilmstripKeepsItsShadesFromStageToStage() {
        const Driver driver;
        driver.window().resize(1360, 860);
        driver.enter("n", "256");
        driver.key(Qt::Key_2, Qt::ControlModifier);
        driver.find("Round")->grab();
        const QImage atStart = driver.find("Filmstrip")->grab().toImage();
        pressRight(driver, 4);
        driver.find("Round")->grab();
        QCOMPARE(driver.find("Filmstrip")->grab().toImage(), atStart);
    }

    void aScreenReaderHearsAStepOnce() {
        const Driver driver;
        openExample(driver);
        pressRight(driver, 3);
        animateAtTopSpeed(driver);
        QStringList heard{driver.description("Round")};
        driver.key(Qt::Key_Right);
        for (bool moves = true; moves; QTest::qWait(10)) {
            moves = isMoving(driver);
            if (const QString words = driver.description("Round"); words != heard.back())
                heard << words;
        }
        QCOMPARE(heard.size(), 2);
        QVERIFY(heard.back().contains("Combine the columns"));
    }

    void theAlgorithmLightsItsLineAndLeadsToIt() {
        const Driver driver;
        const RoundsPage& page = openExample(driver);
        pressRight(driver, 5);
        QWidget* pane = driver.find("The algorithm");
        pane->grab();
        QTest::mouseClick(pane, Qt::LeftButton, {}, page.lines().at(5).rect.center().toPoint());
        QCOMPARE(page.moment(), (Moment{2, Stage::Incidence}));
        const QString words = driver.description("The algorithm");
        QVERIFY2(words.contains("Line 6 is running") && words.contains("j equals 2 of 3") &&
                     words.contains("i equals 0, C sub 0 equals the set 3, 1, 4"),
                 qPrintable(words));
        QVERIFY(driver.description("Round").contains("In general, column i of M"));
        QTest::mouseClick(pane, Qt::LeftButton, {}, page.lines().at(9).rect.center().toPoint());
        QVERIFY(driver.description("The algorithm").contains("c equals 4, d equals 15"));
        QTest::mouseClick(pane, Qt::LeftButton, {}, page.lines().at(0).rect.center().toPoint());
        QVERIFY(page.moment() == (Moment{1, Stage::Permutation}) && page.state().at == 0);
        driver.press("Algorithm");
        QVERIFY(!pane->isVisible() && !page.place().showsAlgorithm);
    }

    void twoNumbersSwapByDraggingOrByKeys() {
        const Driver driver;
        driver.key(Qt::Key_2, Qt::ControlModifier);
        const Recipe seeded = driver.recipe();
        std::vector<FirstRow> rows = seeded.blueprint.firstRows();
        pressRight(driver, 6);
        dragNumber(driver, 1, 6);
        std::swap(rows[1][1], rows[1][6]);
        QCOMPARE(gridOf(driver.workspace().snapshot().construction->bits()),
                 plainProduct(seeded.blueprint.shape(), rows));
        QCOMPARE(driver.pages().rounds->moment(), (Moment{2, Stage::Rectangle, 1}));

        driver.key(Qt::Key_F5); // The presenter has uses of its own for these keys.
        QWidget* canvas = driver.find("Round");
        canvas->grab();
        for (const Qt::Key key :
             {Qt::Key_X, Qt::Key_Right, Qt::Key_Escape, Qt::Key_X, Qt::Key_Right, Qt::Key_Down, Qt::Key_X})
            driver.key(key);
        std::swap(rows[1][2], rows[1][4]);
        QCOMPARE(driver.recipe().blueprint.firstRows(), rows);
        QVERIFY(driver.window().isFullScreen());

        // A number that is let go of anywhere else goes back.
        QTest::mousePress(canvas, Qt::LeftButton, {}, placeInRow(driver, 1));
        QTest::mouseMove(canvas, {5, 5});
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, {5, 5});
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.recipe(), seeded);
    }

    void aNumberCanBeDraggedWhileAStepIsPaused() {
        const Driver driver;
        driver.key(Qt::Key_2, Qt::ControlModifier);
        driver.menu("Animate Steps");
        std::vector<FirstRow> rows = driver.recipe().blueprint.firstRows();
        driver.pages().rounds->goTo({2, Stage::Rectangle}, Stride::Stage, 0.6);
        dragNumber(driver, 1, 6);
        std::swap(rows[1][1], rows[1][6]);
        QCOMPARE(driver.recipe().blueprint.firstRows(), rows);
    }

    void pointingAtACellRingsItsSources() {
        const Driver driver;
        const RoundsPage& page = openExample(driver);
        pressRight(driver, 8);
        QWidget* canvas = driver.find("Round");
        canvas->grab();
        const QPoint point = page.maps().panels[2].rectOf(Cell{5, 3}).center().toPoint();
        QTest::mouseMove(driver.window().windowHandle(), canvas->mapTo(&driver.window(), point));
        const QImage image = canvas->grab().toImage();
        std::vector<Cell> ringed;
        for (int cell = 0; cell < 64; ++cell) {
            const QRectF rect = page.maps().panels[0].rectOf(Cell{cell / 8, cell % 8});
            const QPointF onRing = rect.center() + QPointF(1, 1) * rect.width() / std::sqrt(8);
            if (image.pixelColor(static_cast<int>(onRing.x()), static_cast<int>(onRing.y())) == currentInk().rows)
                ringed.push_back({cell / 8, cell % 8});
        }
        QCOMPARE(ringed, (std::vector<Cell>{{5, 2}, {5, 5}, {5, 7}})); // The second row is 3 6 1 7 4 2 0 5.

        // A pointer that rests there does not keep the next column from a screen reader.
        driver.key(Qt::Key_Down);
        QVERIFY(driver.description("Round").contains("The ones in column 1 of M"));
    }

    void theKeysStayWithThePicture() {
        const Driver driver;
        const RoundsPage& page = openExample(driver);
        QWidget* pane = driver.find("The algorithm");
        const QWidget* picture = driver.find("Round");
        for (const char* clicked : {"The algorithm", "Step", "Filmstrip", "Forward", "Blocks"}) {
            driver.find("n")->setFocus();
            QWidget* widget = driver.find(clicked);
            QTest::mouseClick(driver.window().windowHandle(), Qt::LeftButton, {},
                              widget->mapTo(&driver.window(), QPoint(8, widget->height() / 2)));
            QVERIFY2(driver.window().focusWidget() == picture, clicked);
        }
        pane->setFocus(); // As Tab does. Following back hides it.
        driver.press("Follow back");
        driver.key(Qt::Key_Down);
        QCOMPARE(page.place(), (Place{.view = View::Lineage, .column = 1}));
        QCOMPARE(driver.recipe(), paperExample());
    }

    void aPausedStepGoesOnOrGivesUpANumber() {
        const Driver driver;
        const RoundsPage& page = openExample(driver);
        driver.menu("Animate Steps");
        QTest::keyClick(driver.find("Speed"), Qt::Key_Home);
        driver.key(Qt::Key_F5);
        pressRight(driver, 2);
        driver.key(Qt::Key_P);
        QVERIFY(!isMoving(driver) && page.moment().stage == Stage::Rectangle && page.state().at < 1);
        driver.key(Qt::Key_P);
        QVERIFY(isMoving(driver) && page.place().stage == Stage::Rectangle && page.place().at == 1);
        for (const Qt::Key key : {Qt::Key_P, Qt::Key_X, Qt::Key_Right, Qt::Key_X})
            driver.key(key);
        QCOMPARE(driver.recipe().blueprint.firstRows().front(), (FirstRow{5, 6, 4, 3, 1, 7, 0, 2}));
    }

    void anotherMatrixStartsAtTheStart() {
        const Driver driver;
        const RoundsPage& page = openExample(driver);
        pressRight(driver, 6);
        driver.menu("An odd size, padded");
        driver.key(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(page.state().isAtStart());
    }

    void aColumnIsFollowedBack() {
        const Driver driver;
        const RoundsPage& page = openExample(driver);
        driver.press("Follow back");
        QTest::mouseClick(driver.find("Round"), Qt::LeftButton, {}, placeInRow(driver, 3));
        QCOMPARE(page.place(), (Place{.view = View::Lineage, .column = 3}));
        QVERIFY(driver.description("Round").startsWith("Column 3 of P, followed back"));
        driver.key(Qt::Key_Right);
        QCOMPARE(page.place().view, View::Step);
    }

    void comparedMatricesMoveTogether() {
        const Driver driver;
        driver.key(Qt::Key_K);
        driver.enter("seed", "2");
        driver.key(Qt::Key_2, Qt::ControlModifier);
        driver.menu("Animate Steps");
        std::vector<QImage> frames;
        for (const int tick : {130, 160, 200}) {
            driver.find<QSlider>("Step")->setValue(tick);
            driver.settle();
            frames.push_back(driver.find("Comparison")->grab().toImage());
        }
        for (const QRectF& box : driver.pages().rounds->compared().layout().boxes) {
            const auto part = [&](int frame) { return frames[frame].copy(box.toRect()); };
            QVERIFY(part(0) != part(1) && part(1) != part(2));
        }
        QCOMPARE(driver.pages().rounds->compared().layout().boxes.size(), 2U);
    }

    void aLessonPlaysItsStepAndThenTheAnswer() {
        const Driver driver;
        const RoundsPage& page = *driver.pages().rounds;
        driver.menu("Animate Steps");
        driver.key(Qt::Key_L, Qt::ControlModifier);
        while (driver.pages().currentWidget() != &page)
            driver.key(Qt::Key_Right);
        QVERIFY(isMoving(driver) && page.moment().stage == Stage::Permutation);
        driver.key(Qt::Key_Right);
        QVERIFY(isMoving(driver) && driver.workspace().isConcealed());
        QVERIFY(!driver.find("Play")->isEnabled() && !driver.find("Blocks")->isEnabled());
        driver.key(Qt::Key_P);
        driver.find("Round")->setFocus();
        driver.key(Qt::Key_Space, Qt::ShiftModifier);
        QVERIFY(!isMoving(driver));
        driver.key(Qt::Key_P);
        QVERIFY(isMoving(driver));
        page.findChild<Transport*>()->finish();
        driver.key(Qt::Key_Right);
        QVERIFY(isMoving(driver) && !driver.workspace().isConcealed() && page.moment().stage == Stage::Rectangle);
        QVERIFY(page.state().at > 0.2 && page.state().at < 1);
    }
};

QBQO_SUITE(RoundsPageTest)
#include "rounds_page_test.moc"
