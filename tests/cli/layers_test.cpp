#include "tests/support/process.h"

#include <QDir>

using namespace qbqo::test;

/// The check that the build runs, on a small tree of its own.
class LayersTest : public QObject {
    Q_OBJECT

private slots:
    void aFileMayIncludeOnlyEarlierLayers_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<QString>("complaint");
        const auto add = [](const char* file, const QByteArray& header, const QString& complaint) {
            QTest::addRow("%s", file) << QString(file) << header << complaint;
        };
        add("ui/views/rounds/down.cpp", R"("ui/scene/scene.h")", "");
        add("ui/window/pages/widget.cpp", "<QtWidgets/QLabel>", "");
        add("ui/scene/up.cpp", R"("ui/views/view.h")", "later layer");
        add("core/field/up.h", R"("ui/model/look.h")", "later layer");
        add("ui/views/sideways.cpp", R"("rounds/filmstrip.h")", "later layer");
        add("ui/model/relative.cpp", R"("../views/rounds/filmstrip.h")", "later layer");
        add("ui/formats/widget.cpp", "<QtWidgets/QLabel>", "includes widgets");
        add("ui/extras/new.cpp", "<vector>", "does not list");
    }

    void aFileMayIncludeOnlyEarlierLayers() {
        QFETCH(QString, file);
        QFETCH(QByteArray, header);
        QFETCH(QString, complaint);
        const Scratch scratch;
        addFile("ui/views/rounds/filmstrip.h", "");
        addFile(file, "#include " + header + '\n');

        const Outcome checked =
            runProgram("cmake", {"-DROOT=" + QDir::currentPath(), "-P", sourcePath("cmake/CheckLayers.cmake")});
        QCOMPARE(checked.exit == 0, complaint.isEmpty());
        QVERIFY2(checked.err.simplified().contains(complaint), qPrintable(checked.err));
    }

private:
    static void addFile(const QString& path, const QByteArray& text) {
        QDir().mkpath(QFileInfo(path).path());
        writeFile(path, text);
    }
};

QBQO_SUITE(LayersTest)
#include "layers_test.moc"
