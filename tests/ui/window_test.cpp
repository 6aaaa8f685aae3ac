// The window as a whole: what it opens and cancels, its theme, its size and its order of focus.
#include "tests/support/driver.h"

#include <QFileOpenEvent>
#include <QListView>
#include <QScreen>
#include <QSettings>

using namespace qbqo;
using namespace qbqo::test;

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void cancellingABuildLeavesTheDocumentAlone() {
        const Driver driver;
        typeInto(driver.find("n"), "32768");
        QTest::keyClick(driver.find("n"), Qt::Key_Return);
        QVERIFY(driver.workspace().isBusy());
        driver.press("Cancel");
        QCOMPARE(driver.recipe().blueprint.n, 32768);
        QVERIFY(driver.find("Why there is no picture")->isVisible() && !driver.pages().isVisible());
        driver.press("Undo the Edit");
        QVERIFY(driver.pages().isVisible());
        QCOMPARE(driver.recipe(), Recipe());
        QCOMPARE(driver.workspace().snapshot().size(), 16);
    }

    void aFileFromTheFinderOpens() {
        const Driver driver;
        writeFile("given.qbqo", documentBytes({paperExample()}));
        QFileOpenEvent event(QDir::current().filePath("given.qbqo"));
        QCoreApplication::sendEvent(qApp, &event);
        driver.settle();
        QCOMPARE(driver.recipe(), paperExample());
    }

    void anImportHasNoPlaceOnTheMapOfSizes() {
        const Driver driver;
        driver.paste(outputOf("matrix"));
        driver.key(Qt::Key_6, Qt::ControlModifier);
        QVERIFY(!RotationMap::pairOf(driver.recipe().blueprint));
        QVERIFY(!driver.find<QListView>("Triplets")->selectionModel()->hasSelection());
    }

    void aCheckBoxShowsInTheDark() {
        const Driver driver;
        driver.menu("Dark");
        driver.key(Qt::Key_3, Qt::ControlModifier);
        const QImage box = driver.find("Pool seeds")->grab({0, 0, 15, -1}).toImage();
        driver.menu("Light");
        int lightest = 0;
        for (int y = 0; y < box.height(); ++y)
            lightest = std::max(lightest, qGray(box.pixel(6, y)));
        QVERIFY(lightest > 140);
    }

    void everyPageFitsASmallScreen() {
        const Driver driver;
        const QSize room(1920 / 2 - 8, 1080 / 2 - 70);
        driver.window().resize(driver.window().minimumSize());
        for (int page = 0; page < driver.pages().count(); ++page) {
            driver.pages().setCurrentIndex(page);
            driver.settle();
            QCOMPARE(driver.window().size().boundedTo(room), driver.window().size());
            const QWidget* shown = driver.pages().currentWidget();
            QVERIFY2(shown->minimumSizeHint().width() <= shown->width(), qPrintable(shown->windowTitle()));
        }
    }

    void aWindowThatStuckOutReopensOnTheScreen() {
        const Driver driver;
        const QRect screen = driver.window().screen()->availableGeometry();
        QWidget earlier;
        earlier.setGeometry(screen.translated(screen.width() / 4, screen.height() / 4));
        QSettings().setValue("geometry", earlier.saveGeometry());
        const MainWindow window;
        QVERIFY(window.x() <= std::max(screen.left(), screen.right() - window.width()));
        QVERIFY(window.y() <= std::max(screen.top(), screen.bottom() - window.height()));
    }

    void everyControlHasANameAndTabReachesIt() {
        const Driver driver;
        for (int page = 0; page < driver.pages().count(); ++page) {
            driver.pages().setCurrentIndex(page);
            QSet<QWidget*> reached;
            for (int step = 0; step < 60; ++step) {
                QTest::keyClick(driver.window().windowHandle(), Qt::Key_Tab);
                reached << driver.window().focusWidget();
            }
            for (QWidget* widget : driver.window().findChildren<QWidget*>()) {
                if (!widget->isVisible() || !widget->isEnabled() || (widget->focusPolicy() & Qt::TabFocus) == 0 ||
                    widget->focusProxy() != nullptr)
                    continue;
                QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className());
                QVERIFY2(reached.contains(widget), qPrintable(widget->accessibleName()));
            }
        }
    }
};

QBQO_SUITE(WindowTest)
#include "window_test.moc"
