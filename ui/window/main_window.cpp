#include "main_window.h"

#include "menus.h"
#include "ui/widgets/theme.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace qbqo {

MainWindow::MainWindow()
    : panel_(new ParameterPanel(workspace_)), banner_(new Banner), pages_(new Pages(workspace_)),
      tour_(new Tour(workspace_, *pages_)), status_(new StatusBar(workspace_)), files_(workspace_, *pages_, *banner_),
      exports_(workspace_, *pages_), presenter_(*this, *pages_, *tour_, {panel_, menuBar()}) {
    QSettings settings;
    applyTheme(static_cast<Theme>(settings.value("theme").toInt()));
    setWindowIcon(QIcon(":/qbqo.png"));
    setAcceptDrops(true);
    arrangeParts();
    connectParts();
    buildMenus({*this, workspace_, *pages_, files_, exports_, *tour_, presenter_});
    showTitle();
    const bool restored = restoreGeometry(settings.value("geometry").toByteArray());
    const QSize room = screen()->availableSize() - QSize(8, 48); // Less the window's frame.
    if (!isMaximized())
        resize((restored ? size() : QSize(1360, 800)).boundedTo(room));
    if (!settings.value("tourOffered").toBool())
        banner_->offer(tr("New to these matrices? A short tour builds the paper's example step by step."),
                       tr("Take the tour"), [this] { tour_->start(); });
    settings.setValue("tourOffered", true);
    pages_->currentWidget()->setFocus();
}

// The widgets use the workspace, so they must go first.
MainWindow::~MainWindow() {
    workspace_.document().undoStack().disconnect();
    delete takeCentralWidget();
    delete status_;
}

void MainWindow::arrangeParts() {
    auto* right = new QVBoxLayout;
    right->setContentsMargins(0, 4, 0, 0);
    right->setSpacing(4);
    right->addWidget(banner_);
    right->addWidget(pages_, 1);
    right->addWidget(tour_);
    auto* body = new QWidget;
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(0);
    row->addWidget(panel_);
    row->addLayout(right, 1);
    setCentralWidget(body);
    setStatusBar(status_);
    setMinimumSize(900, 600);
}

void MainWindow::connectParts() {
    const Document* document = &workspace_.document();
    const auto confirm = [this](const QString& message) { status_->showReadout(plain(message)); };
    connect(document, &Document::fileStateChanged, this, &MainWindow::showTitle);
    connect(document, &Document::changed, banner_, &QWidget::hide);
    connect(document, &Document::noted, banner_, [this](const QString& notes) { banner_->tell(notes); });
    connect(&workspace_, &Workspace::problem, banner_, &Banner::warn);
    connect(panel_, &ParameterPanel::unshown, banner_, &Banner::warn);
    connect(pages_, &Pages::readout, status_, [this](const QString& markup) { status_->showReadout(math(markup)); });
    connect(&files_, &FileCommands::aboutToRead, panel_, &ParameterPanel::finishTyping);
    connect(&files_, &FileCommands::succeeded, status_, confirm);
    connect(&exports_, &ExportCommands::succeeded, status_, confirm);
}

void MainWindow::showTitle() {
    const Document& document = workspace_.document();
    setWindowTitle((document.path().isEmpty() ? tr("Untitled") : QFileInfo(document.path()).fileName()) + "[*] — qbqo");
    setWindowModified(document.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    tour_->end();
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
    files_.rememberForResume();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasUrls() || event->mimeData()->hasText())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.take(*event->mimeData());
}

} // namespace qbqo
