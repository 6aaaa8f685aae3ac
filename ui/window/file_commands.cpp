#include "file_commands.h"

#include "examples.h"
#include "session.h"
#include "ui/formats/format.h"
#include "ui/formats/metadata.h"
#include "ui/system/files.h"
#include "ui/system/system.h"
#include "ui/window/dialogs/file_chooser.h"
#include "ui/window/dialogs/import_dialog.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QMimeData>
#include <QUrl>

namespace qbqo {
namespace {

bool isDocumentPath(const QString& path) {
    return path.endsWith(".qbqo", Qt::CaseInsensitive);
}

// QUrl::toLocalFile loses bytes that are not UTF-8.
QString localNameOf(const QUrl& url) {
    const QString name = decodeName(viewOf(QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1())));
    return isRegularFile(name) ? name : url.toLocalFile();
}

} // namespace

FileCommands::FileCommands(Workspace& workspace, Pages& pages, Player& player, Banner& banner)
    : workspace_(workspace), pages_(pages), player_(player), banner_(banner) {}

void FileCommands::adopt(const Contents& contents, const QString& path, const QByteArray& bytes) {
    player_.end();
    workspace_.document().reset(contents, isDocumentPath(path) ? FileLink::to(path, bytes) : FileLink());
    Place place = contents.look.place;
    const ViewKind& view = viewKind(place.view);
    if (view.roundUse == RoundUse::StopsThere && !view.charts && place.after && contents.comparison.isEmpty()) {
        const bool isEarlier = *place.after < contents.recipe.blueprint.rounds;
        if (isEarlier && isDocumentPath(path)) {
            offerToStopAfter(*place.after);
        } else {
            if (isEarlier)
                stopAfter(*place.after);
            place.after.reset();
        }
    }
    pages_.rounds->rewind();
    pages_.showPlace(place);
    pages_.focusPicture();
    if (!contents.lesson.steps.empty())
        banner_.offer(tr("This document holds its own %1-step lesson.").arg(contents.lesson.steps.size()),
                      {{tr("Play the lesson"), [this] {
                            player_.play(Lesson(workspace_.document().own().lesson), Player::PastTheEnd::Stays);
                        }}});
    if (isRegularFile(path))
        addRecentFile(path);
}

// Most pages draw the last round, so a figure of an earlier one needs the later ones taken off.
void FileCommands::stopAfter(int round) {
    Recipe recipe = workspace_.document().recipe();
    const int rounds = recipe.blueprint.rounds;
    if (round == 0) {
        banner_.tell(
            tr("That figure shows the identity, before any round. This is the matrix after round %1.").arg(rounds));
        return;
    }
    recipe.blueprint = recipe.blueprint.after(round);
    workspace_.document().setRecipe(recipe, tr("Stop after round %1").arg(round));
    banner_.tell(tr("That figure stops after round %1, and so does this matrix. Undo brings back all %2 rounds.")
                     .arg(round)
                     .arg(rounds));
}

// A document has a file to lose its rounds from, so it changes only when asked.
void FileCommands::offerToStopAfter(int round) {
    const QString message = tr("This document's figure stops after round %1. The window shows all %2 rounds.")
                                .arg(round)
                                .arg(workspace_.document().recipe().blueprint.rounds);
    if (round == 0)
        banner_.tell(message);
    else
        banner_.offer(message, {{tr("Take the later rounds off"), [this, round] { stopAfter(round); }}});
}

void FileCommands::startNew() {
    if (mayDiscard())
        adopt({});
}

// In an untitled document, or one with a lesson, this is an edit like any other. Otherwise the file is let go of.
bool FileCommands::replaceRecipe(const Recipe& recipe, const QString& title) {
    Document& document = workspace_.document();
    const bool leavesFile = !document.file().path.isEmpty() && !isWritingLesson_ && document.own().lesson.steps.empty();
    if (leavesFile && !mayDiscard())
        return false;
    player_.end();
    document.replaceRecipe(recipe, title, leavesFile);
    pages_.rounds->rewind();
    pages_.focusPicture();
    return true;
}

void FileCommands::openExample(const Example& example) {
    if (!replaceRecipe(example.recipe, tr("Open an example")))
        return;
    pages_.showPlace(example.place);
    if (const KnownMatrix* known = knownMatrixOf(example.recipe.blueprint))
        banner_.tell(qs(known->origin));
}

void FileCommands::chooseAndOpen() {
    QStringList patterns{"*.qbqo"};
    for (const FigureFormat& format : formatTable()) {
        if (!format.metadataIn)
            continue;
        for (const QString& extension : format.extensions)
            patterns << "*." + extension;
    }
    open(chooseFileToOpen(&pages_, tr("Open"), tr("Documents and figures (%1)").arg(patterns.join(' '))));
}

void FileCommands::chooseAndImport() {
    open(chooseFileToOpen(&pages_, tr("Import Matrix"),
                          tr("Matrices (*.csv *.tsv *.txt *.npy *.pbm *.mtx *.alist *.tex *.json *.m *.py *.g *.gp *.c "
                             "*.sage *.magma *.wl)")));
}

void FileCommands::open(const QString& path, const std::optional<QByteArray>& alreadyRead) {
    if (!path.isEmpty())
        receive(path, alreadyRead);
}

void FileCommands::receive(const QString& path, const std::optional<QByteArray>& alreadyRead) {
    using Arrival = std::pair<QByteArray, std::optional<Contents>>;
    workspace_.fileJobs().enqueue(
        tr("Reading"),
        [path, alreadyRead](const Progress&) {
            Arrival arrival{alreadyRead ? *alreadyRead : readFile(path), std::nullopt};
            if (isDocumentPath(path))
                arrival.second = parseNamed(path, arrival.first, parseDocument);
            else if (mayHoldContents(arrival.first))
                arrival.second = parseNamed(path, arrival.first, readContents);
            return arrival;
        },
        [this, path](const Arrival& arrival) {
            const auto& [bytes, contents] = arrival;
            const bool wasModified = workspace_.document().isModified();
            if (!contents)
                importMatrix(path, bytes);
            else if (!mayDiscard())
                return;
            else if (wasModified && !workspace_.document().isModified() && isRegularFile(path))
                receive(path, std::nullopt); // The save may have gone to this very file.
            else
                adopt(*contents, path, bytes);
        });
}

void FileCommands::importMatrix(const QString& path, const QByteArray& bytes) {
    ImportDialog dialog(path, bytes, workspace_.document().own().recipe, &pages_);
    if (dialog.exec() != QDialog::Accepted || !replaceRecipe(dialog.import().recipe, tr("Import a matrix")))
        return;
    const Verdict& verdict = dialog.import().verdict;
    if (const std::optional<int> rank = dialog.import().rank) {
        const int n = verdict.bits->size();
        pages_.showPlace({.view = View::Pair});
        if (*rank == n)
            banner_.tell(tr("Imported. It is not orthogonal, so its inverse over GF(2) is found by elimination."));
        else
            banner_.tell(tr("Imported. It is singular, with rank %1 of %2, so it has no inverse.").arg(*rank).arg(n));
        return;
    }
    if (!verdict.pattern.holds())
        pages_.showPlace({.view = View::Errors});
    else
        pages_.showPlace({.view = verdict.binary ? View::Binary : View::Pair});
    const QString words = qs(describeVerdict(verdict));
    if (!verdict.orthogonal) {
        banner_.warn(words);
    } else if (dialog.import().recipe.blueprint.p == 2) {
        banner_.offer("✓ " + words, {{tr("Find its rounds"), [this] { pages_.findRounds(); }}});
        banner_.leaveOn(&pages_.rounds->finder(), &FinderBar::started);
        banner_.leaveOn(&pages_, &QTabWidget::currentChanged); // The Rounds page makes the same offer.
    } else {
        banner_.tell("✓ " + words, Remark::Tone::Good);
    }
}

void FileCommands::take(const QMimeData& data) {
    if (data.hasUrls() && !data.urls().isEmpty() && data.urls().front().isLocalFile()) {
        open(localNameOf(data.urls().front()));
        return;
    }
    QByteArray bytes = data.text().toUtf8();
    for (const FigureFormat& format : formatTable()) {
        if (bytes.isEmpty())
            bytes = data.data(format.mimeType);
    }
    if (bytes.isEmpty())
        banner_.warn(tr("There is nothing to paste. Copy a matrix as text first."));
    else
        receive({}, bytes);
}

void FileCommands::finishTyping() {
    emit aboutToRead();
    workspace_.document().typedEdits().finish();
}

bool FileCommands::saveTo(const QString& path) {
    if (path.isEmpty())
        return false;
    try {
        workspace_.document().save(path, player_.ownPlace());
    } catch (const std::exception& error) {
        lastFailureToSave_ = messageOf(error);
        banner_.warn(lastFailureToSave_);
        return false;
    }
    banner_.withdrawWarning(std::exchange(lastFailureToSave_, {}));
    addRecentFile(path);
    emit succeeded(tr("Saved %1").arg(QFileInfo(path).fileName()));
    return true;
}

bool FileCommands::save() {
    finishTyping();
    const FileLink file = workspace_.document().file();
    if (file.path.isEmpty())
        return saveAs();
    if (!file.changedOnDisk())
        return saveTo(file.path);

    QMessageBox question(
        QMessageBox::Warning, tr("The File Has Changed"),
        tr("Another window or program has changed %1 since it was opened here. Overwriting it loses those changes.")
            .arg(QFileInfo(file.path).fileName()),
        QMessageBox::Cancel, &pages_);
    question.setTextFormat(Qt::PlainText);
    QPushButton* elsewhere = named(question.addButton(tr("Save &As…"), QMessageBox::AcceptRole), tr("Save As"));
    const QPushButton* overwrite =
        named(question.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole), tr("Overwrite"));
    question.setDefaultButton(elsewhere);
    question.exec();
    if (question.clickedButton() == elsewhere)
        return saveAs();
    return question.clickedButton() == overwrite && saveTo(file.path);
}

bool FileCommands::saveAs() {
    finishTyping();
    const QString path = workspace_.document().file().path;
    const QString suggestion = path.isEmpty() ? tr("matrix") + ".qbqo" : path;
    return saveTo(chooseFileToSave(&pages_, tr("Save As"), suggestion));
}

bool FileCommands::mayDiscard() {
    finishTyping();
    if (!workspace_.document().isModified())
        return true;
    const auto answer =
        QMessageBox::question(&pages_, tr("Unsaved Changes"), tr("Save the changes to this document?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

} // namespace qbqo
