#include "driver.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QMimeData>
#include <QSettings>
#include <QStandardPaths>

namespace qbqo::test {

void typeInto(QWidget* field, const QString& text) {
    field->setFocus();
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(field, Qt::Key_Delete);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, field, Qt::Key_unknown, QString(character), Qt::NoModifier);
}

void click(QWidget* widget) {
    QTest::mouseClick(widget, Qt::LeftButton, {}, QPoint(8, widget->height() / 2));
}

void choose(QComboBox* box, const QString& title) {
    if (box->findText(title) < 0)
        qFatal("There is no choice named %s", qPrintable(title));
    box->showPopup();
    QAbstractItemView* list = box->view();
    const QRect entry = list->visualRect(list->model()->index(box->findText(title), 0)); // It can outgrow the list.
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, entry.intersected(list->viewport()->rect()).center());
    box->hidePopup();
}

void whenAsked(const std::function<void(QWidget&)>& answer) {
    auto* watch = new QTimer(qApp);
    QObject::connect(watch, &QTimer::timeout, [watch, answer, before = QApplication::activeModalWidget()] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog == nullptr || dialog == before)
            return;
        watch->stop();
        answer(*dialog);
        watch->deleteLater();
    });
    watch->start(5);
}

void answerWithFile(const QString& path) {
    whenAsked([path = QFileInfo(path).absoluteFilePath()](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void answerPrompt(QMessageBox::StandardButton button) {
    whenAsked([button](QWidget& dialog) { click(dynamic_cast<QMessageBox&>(dialog).button(button)); });
}

void answerWithButton(const QString& name) {
    whenAsked([name](QWidget& dialog) {
        if (!QTest::qWaitFor([&] { return find(dialog, name)->isEnabled(); }, 60'000))
            qFatal("The button %s stayed disabled", qPrintable(name));
        click(find(dialog, name));
    });
}

void Driver::drop(const QString& path) const {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath())});
    QDragEnterEvent enter({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(window_.get(), &enter);
    QCoreApplication::sendEvent(window_.get(), &release);
    settle();
}

void Driver::paste(const QString& text) const {
    QApplication::clipboard()->setText(text);
    answerWithButton("Import");
    menu("Paste Matrix");
}

Driver::Driver() {
    qputenv("XDG_DATA_HOME", QDir::current().filePath("data").toUtf8());
    QCoreApplication::setOrganizationName("qbqo tests");
#ifdef Q_OS_WIN
    // Windows has no variable for this folder, so the tests share one.
    QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).removeRecursively();
#endif
    QSettings::setDefaultFormat(QSettings::IniFormat);
    for (const auto format : {QSettings::IniFormat, QSettings::NativeFormat})
        QSettings::setPath(format, QSettings::UserScope, QDir::current().filePath("settings"));
    QSettings().setValue("animate", false);
    restart();
}

void Driver::restart() {
    window_.reset();
    window_ = std::make_unique<MainWindow>();
    window_->session().resume();
    window_->greet();
    window_->resize(1280, 800);
    window_->show();
    if (!QTest::qWaitForWindowActive(window_.get()))
        qFatal("The window did not open");
    settle();
}

void Driver::settle() const {
    do { // The end of one job can start another.
        if (!QTest::qWaitFor([this] { return !workspace().isBusy(); }, 240'000))
            qFatal("The window stayed busy");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QCoreApplication::processEvents();
    } while (workspace().isBusy());
    if (!window_->isActiveWindow() &&
        window_->isVisible()) { // With no window manager, nothing gives focus back after a dialog.
        window_->activateWindow();
        QCoreApplication::processEvents();
    }
}

void Driver::enter(const QString& name, const QString& text) const {
    typeInto(find(name), text);
    QTest::keyClick(find(name), Qt::Key_Return);
    settle();
}

void Driver::press(const QString& name) const {
    click(find<QAbstractButton>(name));
    settle();
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) const {
    QTest::keyClick(window_->windowHandle(), key, modifiers);
    settle();
}

void Driver::menu(const QString& title) const {
    const QList<QAction*> actions = window_->findChildren<QAction*>();
    const auto action = std::ranges::find_if(
        actions, [&](const QAction* candidate) { return candidate->iconText().startsWith(title); });
    if (action == actions.end())
        qFatal("There is no menu entry named %s", qPrintable(title));
    (*action)->trigger();
    settle();
}

void Driver::vary(const QString& title) const {
    for (const QMenu* menu : window_->findChildren<QMenu*>()) {
        for (QAction* action : menu->actions()) {
            if (menu->title() == "&Vary" && action->text() == title) {
                action->trigger();
                settle();
                return;
            }
        }
    }
    qFatal("The Vary menu has no entry named %s", qPrintable(title));
}

void Driver::followLink(const QString& name, int index) const {
    find(name)->setFocus(Qt::OtherFocusReason);
    for (int link = 0; link <= index; ++link)
        key(Qt::Key_Tab);
    key(Qt::Key_Return);
}

QString Driver::description(const QString& name) const {
    find(name)->grab(); // It is that of the last paint.
    return find(name)->accessibleDescription();
}

QString Driver::words(const QString& name) const {
    return find<Remark>(name)->words();
}

std::vector<std::vector<QRgb>> paintedCells(const QImage& image, const CellMap& map) {
    const int n = qRound(map.window.width());
    std::vector<std::vector<QRgb>> colours(n, std::vector<QRgb>(n));
    for (int row = 0; row < n; ++row) {
        for (int column = 0; column < n; ++column) {
            QPointF point = map.rectOf(Cell{row, column}).topLeft() + QPointF(0.5, 0.17) * map.cellSide();
            point *= image.devicePixelRatio();
            colours[row][column] = image.pixel(static_cast<int>(point.x()), static_cast<int>(point.y()));
        }
    }
    return colours;
}

Grid paintedBits(const QImage& image, const CellMap& map, const QColor& zero, const QColor& one) {
    Grid grid;
    for (const std::vector<QRgb>& row : paintedCells(image, map)) {
        grid.emplace_back();
        for (const QRgb colour : row)
            grid.back().push_back(colour == zero.rgb() ? 0 : colour == one.rgb() ? 1 : -1);
    }
    return grid;
}

} // namespace qbqo::test
