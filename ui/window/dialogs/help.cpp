#include "help.h"

#include "ui/model/strings.h"
#include "ui/model/terms.h"
#include "ui/window/widgets/controls.h"
#include "ui/window/widgets/keys.h"

#include <QAction>
#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>
#include <QMessageBox>
#include <QTextBrowser>

namespace qbqo {
namespace {

QString tableOf(const QString& heading, const QList<HelpLine>& lines) {
    QString html = "<h3>" + heading.toHtmlEscaped() + "</h3><table cellpadding=3>";
    for (const auto& [term, meaning] : lines)
        html += "<tr><td width=190>" + math(term).inBold().html() + "</td><td>" + math(meaning).html() + "</td></tr>";
    return html + "</table>";
}

QList<HelpLine> linesOfRows(const std::vector<KeyRow>& rows) {
    QList<HelpLine> lines;
    for (const KeyRow& row : rows) {
        if (!row.help.term.isEmpty() && !lines.contains(row.help))
            lines << row.help;
    }
    return lines;
}

QList<HelpLine> linesOfActions(const QList<QAction*>& actions) {
    QList<HelpLine> lines;
    for (const QAction* action : actions) {
        if (!action->shortcut().isEmpty())
            lines.append({action->shortcut().toString(QKeySequence::NativeText), action->iconText()});
    }
    return lines;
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
    QString html;
    for (const KeyGroup& group : keyTable()) {
        const bool isOfMenus = group.scope == KeyScope::Menus;
        html += tableOf(group.heading, isOfMenus ? linesOfActions(window->actions()) : linesOfRows(group.rows));
    }
    showPage(window, tr("Shortcuts"), html);
}

void showTerms(QWidget* window) {
    QList<HelpLine> lines;
    for (const Term& term : terms())
        lines.append({term.name, term.meaning});
    showPage(window, tr("Terms"), tableOf(tr("Terms"), lines));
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
    QMessageBox about(
        QMessageBox::NoIcon, tr("About qbqo"),
        tr("<b>qbqo %1</b><p>Draws the matrices of D. Gligoroski, K. Gjøsteen and K. Kralevska, <i>On the "
           "Construction of Quasi-Binary and Quasi-Orthogonal "
           "Matrices over Finite Fields</i>, arXiv:1801.06736, 2018.<p>Seeds make figures reproducible. "
           "They are not for making keys.")
            .arg(QCoreApplication::applicationVersion()),
        QMessageBox::Ok, window);
    about.setIconPixmap(window->windowIcon().pixmap(64));
    const QPushButton* copy =
        named(about.addButton(tr("Copy as &BibTeX"), QMessageBox::ActionRole), tr("Copy as BibTeX"));
    about.exec();
    if (about.clickedButton() == copy)
        QGuiApplication::clipboard()->setText(paperAsBibtex());
}

} // namespace qbqo
