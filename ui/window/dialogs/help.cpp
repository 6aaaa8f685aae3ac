#include "help.h"

#include "ui/model/strings.h"
#include "ui/model/terms.h"
#include "ui/window/widgets/controls.h"

#include <QAction>
#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>
#include <QMessageBox>
#include <QTextBrowser>

namespace qbqo {
namespace {

using Entries = QList<std::pair<QString, QString>>;

QString tableOf(const QString& heading, const Entries& entries) {
    QString html = "<h3>" + heading.toHtmlEscaped() + "</h3><table cellpadding=3>";
    for (const auto& [term, meaning] : entries)
        html += "<tr><td width=190>" + math(term).inBold().html() + "</td><td>" + math(meaning).html() + "</td></tr>";
    return html + "</table>";
}

void showPage(QWidget* window, const QString& title, const QString& html) {
    auto* dialog = new QDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* browser = named(new QTextBrowser, title);
    browser->document()->setDocumentMargin(12);
    browser->setHtml(html);
    QPushButton* close = pushButton(tr("Close"));
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::close);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(browser);
    column->addLayout(rowOf({nullptr, close}));
    resizeWithinScreen(*dialog, {720, 600});
    dialog->show();
}

} // namespace

void showShortcuts(QWidget* window) {
    Entries commands;
    for (const QAction* action : window->actions()) {
        if (!action->shortcut().isEmpty())
            commands.append({action->shortcut().toString(QKeySequence::NativeText), action->iconText()});
    }
    showPage(
        window, tr("Shortcuts"),
        tableOf(tr("On a matrix"), {{tr("Wheel, +, −, 0"), tr("Zoom in, zoom out, fit")},
                                    {tr("Drag, Shift+arrows"), tr("Pan")},
                                    {tr("Click, arrows"), tr("Select a cell and its column; Esc clears that")},
                                    {tr("L, right-click"), tr("Pin the loupe, or let it follow the pointer")},
                                    {tr("Enter"), tr("On What if: flip the selected cell")}}) +
            tableOf(tr("On any picture, for a screen reader"),
                    {{tr("Ctrl+arrows"), tr("Walk the cells of a table")},
                     {tr("Ctrl+Shift+Left, Right"), tr("The table before, and the next")},
                     {tr("Ctrl+R"), tr("Read out what the picture shows")}}) +
            tableOf(tr("On the Rounds page"), {{tr("Left, Right"), tr("Back and forward")},
                                               {tr("Home, End"), tr("First and last")},
                                               {tr("Space, Shift+Space"), tr("Play or pause, forward and in reverse")},
                                               {tr("Up, Down"), tr("Select another column")}}) +
            tableOf(tr("On other pages"),
                    {{tr("Arrows"), tr("Choose a bar, an entry of the product, a triplet, a pair "
                                       "($k$, rot), an element, or a position above the trail")},
                     {tr("Enter"), tr("Use that triplet, pair or element, or switch that position")}}) +
            tableOf(tr("While presenting, and in a lesson"),
                    {{tr("Right, Space, Page Down"), tr("Next step")},
                     {tr("Left, Page Up"), tr("Previous step")},
                     {tr("A number, then Enter"), tr("Go to that step")},
                     {tr("Home, End"), tr("First and last step")},
                     {"O", tr("List the steps")},
                     {tr("Ctrl and +, − or 0"), tr("Larger, smaller or usual captions")},
                     {"N", tr("Change $n$, the seed, the rounds, $a$ and $b$ in place")},
                     {tr("B, full stop"), tr("Blank the screen")},
                     {"S", tr("Spotlight the cell under the pointer")},
                     {tr("Esc"), tr("Leave")}}) +
            tableOf(tr("In Ask Me"), {{tr("Arrows, Space"), tr("Move, and mark a cell")},
                                      {tr("Digits"), tr("Type the answer")},
                                      {tr("Enter"), tr("Check the answer, then go on")}}) +
            tableOf(tr("Anywhere"), commands));
}

void showTerms(QWidget* window) {
    Entries entries;
    for (const Term& term : terms())
        entries.append({term.name, term.meaning});
    showPage(window, tr("Terms"), tableOf(tr("Terms"), entries));
}

QString paperAsBibtex() {
    return R"(@misc{gligoroski2018quasibinary,
  author        = {Danilo Gligoroski and Kristian Gj{\o}steen and Katina Kralevska},
  title         = {On the Construction of Quasi-Binary and Quasi-Orthogonal Matrices over Finite Fields},
  year          = {2018},
  eprint        = {1801.06736},
  archivePrefix = {arXiv},
  howpublished  = {arXiv:1801.06736}
}
)";
}

void showAbout(QWidget* window) {
    QMessageBox box(QMessageBox::NoIcon, tr("About qbqo"),
                    tr("<b>qbqo %1</b><p>Draws the matrices of D. Gligoroski, K. Gjøsteen and K. Kralevska, <i>On the "
                       "Construction of Quasi-Binary and Quasi-Orthogonal "
                       "Matrices over Finite Fields</i>, arXiv:1801.06736, 2018.<p>Seeds make figures reproducible. "
                       "They are not for making keys.")
                        .arg(QCoreApplication::applicationVersion()),
                    QMessageBox::Ok, window);
    box.setIconPixmap(window->windowIcon().pixmap(64));
    const QPushButton* copy =
        named(box.addButton(tr("Copy as &BibTeX"), QMessageBox::ActionRole), tr("Copy as BibTeX"));
    box.exec();
    if (box.clickedButton() == copy)
        QGuiApplication::clipboard()->setText(paperAsBibtex());
}

} // namespace qbqo
