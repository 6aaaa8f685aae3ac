#include "main_window.h"

#include "key_router.h"
#include "menus.h"
#include "tour_offer.h"
#include "ui/teaching/built_in_lesson.h"
#include "ui/window/dialogs/window_words.h"
#include "ui/window/pages/unbuilt_notice.h"
#include "ui/window/widgets/term_tips.h"
#include "ui/window/widgets/theme.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QFileOpenEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace qbqo {

MainWindow::MainWindow()
    : sidebar_(new Sidebar(workspace_)), banner_(new Banner), pages_(new Pages(workspace_)),
      compare_(new CompareBar(workspace_, *pages_)), player_(new Player(workspace_, *pages_)), desk_(new QWidget),
      editor_(new LessonEditor(workspace_, *pages_, *player_)), practice_(new Practice(workspace_)),
      status_(new StatusBar(workspace_)), files_(workspace_, *pages_, *player_, *banner_),
      session_(workspace_, *pages_, *player_, *banner_, files_), exports_(workspace_, *pages_),
      presenter_(*this, workspace_, *pages_, *player_, {sidebar_, menuBar()}),
      classroom_(workspace_, *pages_, *player_, presenter_, *desk_, *editor_, *practice_) {
    const QSettings settings;
    applyTheme(static_cast<Theme>(settings.value("theme").toInt()));
    setWindowIcon(QIcon(":/qbqo.png"));
    setAcceptDrops(true);
    qApp->installEventFilter(this);
    new KeyRouter(*this, *pages_, {editor_, practice_});
    new TermTips(*this);
    classroom_.setParent(this);
    arrangeParts();
    connectParts();
    connectBanner();
    buildMenus({*this, workspace_, *pages_, files_, exports_, *player_, session_, presenter_, classroom_, *compare_,
                [] { create()->show(); }});
    showTitle();
    const bool restored = restoreGeometry(settings.value("geometry").toByteArray());
    if (!isMaximized())
        resizeWithinScreen(*this, restored ? size() : QSize(1360, 800));
    pages_->focusPicture();
}

MainWindow* MainWindow::create() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    return window;
}

void MainWindow::greet() {
    QSettings settings;
    if (session_.offerLostWork() || settings.value("tourOffered").toBool() || !banner_->message().isEmpty())
        return;
    new TourOffer(*banner_, [this] { player_->play(guidedTour(), Player::PastTheEnd::Ends); });
    settings.setValue("tourOffered", true);
}

// The widgets use the workspace, so they must go first.
MainWindow::~MainWindow() {
    for (const QUndoStack* stack : workspace_.document().history().stacks())
        stack->disconnect();
    pages_->disconnect(&classroom_);
    pages_->disconnect(compare_);
    delete takeCentralWidget();
    delete status_;
}

void MainWindow::arrangeParts() {
    auto* right = new QVBoxLayout;
    right->setContentsMargins(0, 4, 0, 0);
    right->setSpacing(4);
    right->addWidget(banner_);
    right->addWidget(compare_);
    right->addWidget(pages_, 1);
    right->addWidget(new UnbuiltNotice(workspace_, *pages_), 1);
    right->addWidget(player_);
    auto* row = new QHBoxLayout(desk_);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(0);
    row->addWidget(sidebar_);
    row->addLayout(right, 1);
    row->addWidget(editor_);
    auto* body = new QWidget;
    QVBoxLayout* column = tightColumn(body);
    column->addWidget(desk_);
    column->addWidget(practice_);
    setCentralWidget(body);
    setStatusBar(status_);
    setMinimumSize(780, 440); // Within 1366 × 768 at 140%, and 1920 × 1080 at 200%, with a frame and a task bar.
}

void MainWindow::connectParts() {
    Document* document = &workspace_.document();
    const auto confirm = [this](const QString& message) { status_->showReadout(plain(message)); };
    connect(document, &Document::fileStateChanged, this, &MainWindow::showTitle);
    connect(pages_->buttons->keep, &QPushButton::clicked, compare_, &CompareBar::keep);
    connect(pages_->buttons->exportFigure, &QPushButton::clicked, &exports_, &ExportCommands::exportFigure);
    connect(&workspace_, &Workspace::problem, status_, [this] { status_->showReadout({}); });
    connect(pages_, &Pages::readout, status_, [this](const QString& markup) { status_->showReadout(math(markup)); });
    connect(&files_, &FileCommands::aboutToRead, this, [this] {
        for (TextInput* input : findChildren<TextInput*>())
            input->finish();
    });
    connect(&files_, &FileCommands::succeeded, status_, confirm);
    connect(&classroom_.editing, &QAction::toggled, &files_, &FileCommands::setWritingLesson);
    connect(compare_, &CompareBar::succeeded, status_, confirm);
    const auto showCompareBar = [this] { compare_->setSuppressed(player_->isRunning() || presenter_.isPresenting()); };
    connect(player_, &Player::runningChanged, this, showCompareBar);
    connect(&presenter_, &Presenter::presentingChanged, this, showCompareBar);
    connect(&exports_, &ExportCommands::succeeded, status_, confirm);
}

void MainWindow::connectBanner() {
    Document* document = &workspace_.document();
    connect(document, &Document::changed, banner_, &Banner::dismiss);
    connect(&document->typedEdits(), &TypedEdits::noted, banner_,
            [this](const QString& notes) { banner_->tell(notes); });
    connect(&workspace_, &Workspace::problem, banner_, &Banner::warn);
    connect(&exports_, &ExportCommands::lackedMatrix, banner_,
            [this] { banner_->leaveOn(&workspace_, &Workspace::snapshotChanged); });
    connect(sidebar_, &Sidebar::unshown, banner_, [this](const QString& refusal) {
        banner_->warn(refusal);
        banner_->leaveOn(&presenter_, &Presenter::presentingChanged);
    });
    connect(&exports_, &ExportCommands::wrote, banner_, &Banner::withdrawWarning);
    connect(&exports_, &ExportCommands::noted, banner_, [this](const QString& notes) {
        banner_->tell("⚠ " + withoutFlags(notes));
        banner_->leaveOn(pages_, &QTabWidget::currentChanged);
        banner_->leaveOn(&exports_, &ExportCommands::succeeded);
    });
}

void MainWindow::showTitle() {
    const Document& document = workspace_.document();
    const QString& path = document.file().path;
    const QString name = path.isEmpty() ? tr("Untitled") : QFileInfo(path).fileName();
    setWindowTitle(name + "[*] — qbqo");
    setWindowModified(document.isModified());
}

// Qt also calls this when the focused control is hidden. The next control could be n, where an arrow would then
// replace the matrix.
bool MainWindow::focusNextPrevChild(bool next) {
    const bool hasVanished = focusWidget() != nullptr && !focusWidget()->isVisible();
    const QWidget* picture = pages_->front().focusProxy();
    if (!hasVanished || picture == nullptr || !picture->isVisible())
        return moveFocusByLayout(*this, next);
    pages_->focusPicture();
    return true;
}

// macOS gives a double-clicked file to the application, and not as an argument. The window in front takes it.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::FileOpen)
        return QMainWindow::eventFilter(watched, event);
    const auto* front = qobject_cast<MainWindow*>(QApplication::activeWindow());
    if (front != nullptr && front != this)
        return false;
    files_.open(static_cast<QFileOpenEvent*>(event)->file());
    return true;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    player_->end();
    const bool waitForFile =
        workspace_.fileJobs().isBusy() &&
        QMessageBox::question(this, tr("Still Working"),
                              tr("A file is still being read or written. Stop that, and quit?")) != QMessageBox::Yes;
    if (waitForFile || !files_.mayDiscard()) {
        event->ignore();
        return;
    }
    if (!presenter_.isPresenting())
        QSettings().setValue("geometry", saveGeometry());
    session_.close();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() || event->mimeData()->hasText())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.take(*event->mimeData());
}

} // namespace qbqo
