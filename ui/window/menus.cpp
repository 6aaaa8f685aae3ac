#include "menus.h"

#include "examples.h"
#include "ui/model/strings.h"
#include "ui/teaching/built_in_lesson.h"
#include "ui/window/dialogs/help.h"
#include "ui/window/dialogs/rows_dialog.h"
#include "ui/window/widgets/keys.h"
#include "ui/window/widgets/theme.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>

#include <cassert>

namespace qbqo {
namespace {

template <class Receiver, class Slot>
QAction* addWithKeys(QMenu* menu, const QString& title, Key command, const Receiver* receiver, Slot slot) {
    QAction* action = menu->addAction(title, receiver, std::move(slot));
    action->setShortcuts(keysOf(command));
    return action;
}

void addFileMenu(const MenuTargets& to) {
    QMenu* menu = to.window.menuBar()->addMenu(tr("&File"));
    addWithKeys(menu, tr("&New"), Key::New, &to.files, &FileCommands::startNew);
    addWithKeys(menu, tr("New &Window"), Key::NewWindow, &to.window, to.openWindow);
    addWithKeys(menu, tr("&Open…"), Key::Open, &to.files, &FileCommands::chooseAndOpen);
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    QObject::connect(menu, &QMenu::aboutToShow, recent, [recent, &files = to.files] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), &files,
                              [&files, path] { files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    menu->addAction(tr("Recover &Unsaved Work"), &to.session, [&session = to.session, &files = to.files] {
        if (!session.offerLostWork())
            emit files.succeeded(tr("No other unsaved work was left behind"));
    });
    addWithKeys(menu, tr("&Save"), Key::Save, &to.files, &FileCommands::save);
    addWithKeys(menu, tr("Save &As…"), Key::SaveAs, &to.files, &FileCommands::saveAs);
    menu->addSeparator();
    addWithKeys(menu, tr("&Import Matrix…"), Key::Import, &to.files, &FileCommands::chooseAndImport);
    menu->addSeparator();
    addWithKeys(menu, tr("&Export Figure…"), Key::ExportFigure, &to.exports, &ExportCommands::exportFigure);
    addWithKeys(menu, tr("Export &Matrix…"), Key::ExportMatrix, &to.exports, &ExportCommands::exportMatrix);
    menu->addAction(tr("Export &Histogram Counts…"), &to.exports, &ExportCommands::exportCounts);
    menu->addAction(tr("Export &Page as PNG…"), &to.exports, &ExportCommands::exportPage);
    menu->addAction(tr("Wor&ksheets…"), &to.exports, &ExportCommands::exportWorksheets);
    menu->addSeparator();
    addWithKeys(menu, tr("&Close Window"), Key::CloseWindow, &to.window, &QWidget::close);
    addWithKeys(menu, tr("&Quit"), Key::Quit, &to.window, &QApplication::closeAllWindows);
}

QString titleOfCopying(Shell shell) {
    switch (shell) {
    case Shell::PowerShell: return tr("Copy as &Command Line for PowerShell");
    case Shell::CommandPrompt: return tr("Copy as Command Line for Comman&d Prompt");
    default: return tr("Copy as &Command Line");
    }
}

void addEditMenu(const MenuTargets& to) {
    QMenu* menu = to.window.menuBar()->addMenu(tr("&Edit"));
    Document& document = to.workspace.document();
    QAction* undo = document.history().createUndoAction(menu, tr("&Undo"));
    QAction* redo = document.history().createRedoAction(menu, tr("&Redo"));
    undo->setShortcuts(keysOf(Key::Undo));
    redo->setShortcuts(keysOf(Key::Redo));
    menu->addActions({undo, redo});
    menu->addSeparator();
    addWithKeys(menu, tr("Copy &Figure"), Key::CopyFigure, &to.exports, &ExportCommands::copyFigure);
    for (const Shell shell : systemShells())
        menu->addAction(titleOfCopying(shell), &to.exports,
                        [shell, &exports = to.exports] { exports.copyCommandLine(shell); });
    menu->addAction(tr("Copy as P&ython"), &to.exports, &ExportCommands::copyPython);
    addWithKeys(menu, tr("&Paste Matrix"), Key::PasteMatrix, &to.files, [&files = to.files] {
        if (const QMimeData* data = QGuiApplication::clipboard()->mimeData())
            files.take(*data);
        else
            files.take(QMimeData());
    });
    menu->addSeparator();
    menu->addAction(tr("Your &Own Permutations…"), &document, [&document, &window = to.window] {
        if (RowsDialog dialog(document.recipe(), &window); dialog.exec() == QDialog::Accepted)
            document.setRecipe(dialog.recipe(), tr("Use own permutations"));
    });
}

/// An action that sets one part of the look, and is ticked while that holds.
template <class Value>
void addLookChoice(QMenu* menu, Document& document, const QString& title, Value Look::*part, const Value& value) {
    QAction* action = menu->addAction(title, &document, [=, &document] {
        Look look = document.look();
        look.*part = value;
        document.setLook(look, tr("Change the look"));
    });
    action->setCheckable(true);
    QObject::connect(menu, &QMenu::aboutToShow, action,
                     [=, &document] { action->setChecked(document.look().*part == value); });
}

void addLookMenus(QMenu* menu, Document& document) {
    QMenu* palettes = menu->addMenu(tr("&Palette"));
    for (const NamedPalette& palette : namedPalettes())
        addLookChoice(palettes, document, palette.title, &Look::palette, palette.colours);
    QMenu* large = menu->addMenu(tr("&Large Matrices"));
    addLookChoice(large, document, tr("&Automatic Shading"), &Look::shading, Shading::Auto);
    addLookChoice(large, document, tr("L&inear Shading"), &Look::shading, Shading::Linear);
    addLookChoice(large, document, tr("L&ogarithmic Shading"), &Look::shading, Shading::Log);
    large->addSeparator();
    addLookChoice(large, document, tr("With a &Loupe"), &Look::allowsLoupe, true);
    addLookChoice(large, document, tr("&No Loupe"), &Look::allowsLoupe, false);
}

void addThemeMenu(QMenu* menu) {
    auto* group = new QActionGroup(menu);
    for (const auto& [theme, title] :
         {std::pair{Theme::System, tr("As the &System")}, {Theme::Light, tr("&Light")}, {Theme::Dark, tr("&Dark")}}) {
        QAction* action = group->addAction(menu->addAction(title, menu, [chosen = theme] {
            QSettings().setValue("theme", static_cast<int>(chosen));
            applyTheme(chosen);
        }));
        action->setCheckable(true);
        QObject::connect(menu, &QMenu::aboutToShow, action, [action, own = theme] {
            action->setChecked(QSettings().value("theme").toInt() == static_cast<int>(own));
        });
    }
}

void addViewMenu(const MenuTargets& to) {
    QMenu* menu = to.window.menuBar()->addMenu(tr("&View"));
    Pages& pages = to.pages;
    assert(keysOf(Key::ShowPage).size() == pages.count());
    for (int index = 0; index < pages.count(); ++index)
        menu->addAction(pages.tabText(index), keysOf(Key::ShowPage)[index], &pages,
                        [&pages, index] { pages.turnPage(index - pages.currentIndex()); });
    menu->addSeparator();
    addLookMenus(menu, to.workspace.document());
    addThemeMenu(menu->addMenu(tr("&Theme")));
    QAction* animate = menu->addAction(tr("&Animate Steps"), &pages, [&pages](bool animated) {
        QSettings().setValue("animate", animated);
        pages.rounds->setAnimated(animated);
    });
    animate->setCheckable(true);
    animate->setChecked(QSettings().value("animate", true).toBool());
    pages.rounds->setAnimated(animate->isChecked());
    menu->addSeparator();
    QAction* present = addWithKeys(menu, tr("P&resent"), Key::Present, &to.presenter, &Presenter::setPresenting);
    present->setCheckable(true);
    QObject::connect(&to.presenter, &Presenter::presentingChanged, present, &QAction::setChecked);
}

void addCompareMenu(const MenuTargets& to) {
    QMenu* menu = to.window.menuBar()->addMenu(tr("Comp&are"));
    Document& document = to.workspace.document();
    addWithKeys(menu, tr("&Keep This Matrix to Compare"), Key::Keep, &to.compare, &CompareBar::keep);
    QAction* swap = addWithKeys(menu, tr("S&wap the Kept and the Current Matrix"), Key::SwapWithKept, &document,
                                &Document::swapWithKept);
    menu->addSeparator();
    QMenu* vary = menu->addMenu(tr("&Vary"));
    for (const QString& name : namesWithTrait(RecipeOption::InVaryMenu))
        vary->addAction(variedTitle(name), &to.compare, [name, &compare = to.compare] { compare.vary(name); });
    QAction* next = addWithKeys(menu, tr("Make the &Next Matrix Current"), Key::NextMember, &to.pages,
                                [&pages = to.pages] { pages.front().compared().step(1); });
    QAction* previous = addWithKeys(menu, tr("Make the &Previous Matrix Current"), Key::PreviousMember, &to.pages,
                                    [&pages = to.pages] { pages.front().compared().step(-1); });
    menu->addSeparator();
    menu->addAction(tr("Export &Table…"), &to.exports, &ExportCommands::exportTable);
    QAction* names = menu->addAction(tr("Your Own Na&mes…"), &to.compare, &CompareBar::rename);
    QAction* stop = addWithKeys(menu, tr("&Stop Comparing"), Key::StopComparing, &to.compare, &CompareBar::stop);

    const auto enable = [=, &document] {
        swap->setEnabled(document.comparison().kept.has_value());
        next->setEnabled(!document.comparison().variations.empty());
        previous->setEnabled(next->isEnabled());
        names->setEnabled(!document.comparison().isEmpty());
        stop->setEnabled(!document.comparison().isEmpty());
    };
    QObject::connect(&document, &Document::changed, menu, enable);
    enable();
}

void addExamplesMenu(const MenuTargets& to) {
    QMenu* menu = to.window.menuBar()->addMenu(tr("E&xamples"));
    for (const Example& example : examples())
        menu->addAction(example.title, menu, [example, &files = to.files] { files.openExample(example); });
}

void addLessonMenu(const MenuTargets& to) {
    QMenu* menu = to.window.menuBar()->addMenu(tr("&Lesson"));
    Document& document = to.workspace.document();
    Player& player = to.player;
    ExportCommands& exports = to.exports;
    addWithKeys(menu, tr("Play the &Built-in Lesson"), Key::PlayBuiltInLesson, &player,
                [&player] { player.resume(builtInLesson()); });
    menu->addAction(tr("&Copy the Built-in Lesson to Edit"), &to.classroom,
                    [&classroom = to.classroom] { classroom.copyLesson(builtInLesson()); });
    menu->addAction(tr("Export the Built-in Lesson as &Slides…"), &exports,
                    [&exports] { exports.exportSlides(builtInLesson()); });
    menu->addSeparator();
    menu->addAction(&to.classroom.editing);
    QAction* add =
        addWithKeys(menu, tr("Add This &View as a Step"), Key::AddStep, &to.classroom, &Classroom::addPresentView);
    QAction* play = addWithKeys(menu, tr("&Play Your Lesson"), Key::PlayOwnLesson, &player,
                                [&] { player.resume(Lesson(document.own().lesson)); });
    QAction* slides = menu->addAction(tr("Export &Your Lesson as Slides…"), &exports,
                                      [&] { exports.exportSlides(Lesson(document.own().lesson)); });
    menu->addSeparator();
    menu->addAction(&to.classroom.asking);

    const auto enable = [=, &document, &player] {
        add->setEnabled(!player.isRunning());
        play->setEnabled(!document.own().lesson.steps.empty());
        slides->setEnabled(play->isEnabled());
    };
    QObject::connect(&document, &Document::changed, menu, enable);
    QObject::connect(&player, &Player::runningChanged, menu, enable);
    enable();
}

void addHelpMenu(const MenuTargets& to) {
    QMenu* menu = to.window.menuBar()->addMenu(tr("&Help"));
    QWidget* window = &to.window;
    addWithKeys(menu, tr("Guided &Tour"), Key::Tour, &to.player,
                [&player = to.player] { player.play(guidedTour(), Player::PastTheEnd::Ends); });
    addWithKeys(menu, tr("T&erms"), Key::Terms, window, [window] { showTerms(window); });
    addWithKeys(menu, tr("&Shortcuts"), Key::Shortcuts, window, [window] { showShortcuts(window); });
    menu->addAction(tr("Copy the Paper's Reference as &BibTeX"), window, [&files = to.files] {
        QGuiApplication::clipboard()->setText(paperAsBibtex());
        emit files.succeeded(tr("Copied to the clipboard"));
    });
    menu->addAction(tr("&About qbqo"), window, [window] { showAbout(window); });
}

} // namespace

void buildMenus(const MenuTargets& targets) {
    addFileMenu(targets);
    addEditMenu(targets);
    addViewMenu(targets);
    addCompareMenu(targets);
    addExamplesMenu(targets);
    addLessonMenu(targets);
    addHelpMenu(targets);
    // Shortcuts must outlive the menu bar, which presenting hides.
    for (const QAction* heading : targets.window.menuBar()->actions())
        targets.window.addActions(heading->menu()->actions());
}

} // namespace qbqo
