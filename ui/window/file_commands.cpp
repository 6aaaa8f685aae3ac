#include "file_commands.h"

#include "ui/dialogs/file_chooser.h"
#include "ui/document/files.h"
#include "ui/document/metadata.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QUrl>

namespace qbqo {
namespace {

constexpr int maxRecentFiles = 8;
constexpr qsizetype maxRememberedBytes = 1 << 20;

bool isDocumentPath(const QString& path) {
    return path.endsWith(".qbqo", Qt::CaseInsensitive);
}

void addRecent(const QString& path) {
    QStringList recent = FileCommands::recentFiles();
    const QString absolute = QFileInfo(path).absoluteFilePath();
    recent.removeAll(absolute);
    QSettings().setValue("recent", (QStringList{absolute} + recent).mid(0, maxRecentFiles));
}

} // namespace

/// What a file held: whole contents, or a matrix with the verdict on it.
struct FileCommands::Arrival {
    Contents contents;
    std::optional<Verdict> verdict;
    Notes notes;
};

FileCommands::FileCommands(Workspace& workspace, Pages& pages, Banner& banner)
    : workspace_(workspace), pages_(pages), banner_(banner) {}

FileCommands::Arrival FileCommands::examine(const QByteArray& bytes, const Recipe& base, const Progress& progress) {
    if (mayHoldContents(bytes))
        return {readContents(bytes)};
    Arrival arrival;
    ForeignMatrix matrix = readMatrix(viewOf(bytes), arrival.notes);
    const Field field = fieldHolding(matrix, base.field, progress);
    const Verdict& verdict = arrival.verdict.emplace(judgeMatrix(std::move(matrix), field, arrival.notes, progress));
    RecipeEdits edits{.field = field, .imported = verdict.bits};
    if (verdict.values && !isSingular(field, verdict.bits->size(), verdict.values->a, verdict.values->b)) {
        edits.a = integerText(verdict.values->a, field.characteristic());
        edits.b = integerText(verdict.values->b, field.characteristic());
        arrival.notes.push_back(
            tr("Its values are read in the field shown on the left; change that for other c and d.").toStdString());
    } else if (!verdict.binary) {
        arrival.notes.push_back(tr("Its pattern is drawn with the present a and b.").toStdString());
    }
    arrival.contents.recipe = edited(base, edits, arrival.notes);
    return arrival;
}

void FileCommands::receive(const Arrival& arrival, const QString& path) {
    if (!arrival.verdict) {
        if (mayDiscard())
            adopt(arrival.contents, path);
        return;
    }
    const Verdict& verdict = *arrival.verdict;
    workspace_.document().setRecipe(arrival.contents.recipe, tr("Import a matrix"));
    if (verdict.pattern.holds())
        pages_.showView({.view = verdict.binary ? View::Binary : View::Pair});
    else
        pages_.setCurrentWidget(pages_.whatIf);
    banner_.tell(
        qs(concat(verdict.orthogonal ? "✓ " : "✗ ", describeVerdict(verdict), ' ', joined(arrival.notes, " "))),
        verdict.orthogonal ? Remark::Tone::Good : Remark::Tone::Bad);
}

void FileCommands::adopt(const Contents& contents, const QString& path) {
    workspace_.document().reset(contents, isDocumentPath(path) ? QFileInfo(path).absoluteFilePath() : QString());
    pages_.showView(contents.look);
    if (contents.look.view <= View::Binary && contents.look.after &&
        *contents.look.after < contents.recipe.blueprint.rounds)
        stopAfter(*contents.look.after);
    if (QFileInfo(path).isFile())
        addRecent(path);
}

// The Matrices page draws the last round, so a figure of an earlier one needs the later ones taken off.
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

void FileCommands::startNew() {
    if (mayDiscard())
        adopt({}, {});
}

void FileCommands::chooseAndOpen() {
    open(chooseFileToOpen(&pages_, tr("Open"), tr("Documents and figures (*.qbqo *.png *.svg *.pdf)")));
}

void FileCommands::chooseAndImport() {
    open(chooseFileToOpen(&pages_, tr("Import Matrix"),
                          tr("Matrices (*.csv *.tsv *.txt *.npy *.pbm *.tex *.json *.m *.sage *.wl)")));
}

void FileCommands::open(const QString& path, const std::optional<QByteArray>& alreadyRead) {
    if (path.isEmpty())
        return;
    workspace_.fileJobs().enqueue(
        tr("Reading"),
        [path, alreadyRead, base = workspace_.document().recipe()](const Progress& progress) {
            return parseNamed(path, alreadyRead ? *alreadyRead : readFile(path), [&](const QByteArray& bytes) {
                return isDocumentPath(path) ? Arrival{parseDocument(bytes)} : examine(bytes, base, progress);
            });
        },
        [this, path](const Arrival& arrival) { receive(arrival, path); });
}

void FileCommands::take(const QMimeData& data) {
    if (data.hasUrls() && data.urls().front().isLocalFile()) {
        open(data.urls().front().toLocalFile());
        return;
    }
    QByteArray bytes = data.text().toUtf8();
    for (const char* type : {"application/pdf", "image/png"})
        bytes = bytes.isEmpty() ? data.data(type) : bytes;
    if (bytes.isEmpty())
        banner_.warn(tr("There is nothing to paste. Copy a matrix as text first."));
    else
        workspace_.fileJobs().enqueue(tr("Reading"), std::bind_front(examine, bytes, workspace_.document().recipe()),
                                      [this](const Arrival& arrival) { receive(arrival, {}); });
}

bool FileCommands::saveTo(const QString& path) {
    if (path.isEmpty())
        return false;
    emit aboutToRead();
    try {
        workspace_.document().save(path, pages_.shownLook());
    } catch (const std::exception& error) {
        banner_.warn(messageOf(error));
        return false;
    }
    addRecent(path);
    emit succeeded(tr("Saved %1").arg(QFileInfo(path).fileName()));
    return true;
}

bool FileCommands::save() {
    return workspace_.document().path().isEmpty() ? saveAs() : saveTo(QString(workspace_.document().path()));
}

bool FileCommands::saveAs() {
    const QString& path = workspace_.document().path();
    return saveTo(chooseFileToSave(&pages_, tr("Save As"), path.isEmpty() ? tr("matrix") + ".qbqo" : path));
}

bool FileCommands::mayDiscard() {
    emit aboutToRead();
    if (!workspace_.document().isModified())
        return true;
    const auto answer =
        QMessageBox::question(&pages_, tr("Unsaved Changes"), tr("Save the changes to this document?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

QStringList FileCommands::recentFiles() {
    return QSettings().value("recent").toStringList();
}

void FileCommands::rememberForResume() const {
    const Document& document = workspace_.document();
    const QByteArray bytes = documentBytes({document.recipe(), pages_.shownLook()});
    QSettings settings;
    settings.setValue("path", document.path());
    settings.setValue("contents", bytes.size() <= maxRememberedBytes ? bytes : QByteArray());
    settings.setValue("page", pages_.currentIndex());
}

void FileCommands::resume() {
    const QSettings settings;
    const QString path = settings.value("path").toString();
    const QByteArray bytes = settings.value("contents").toByteArray();
    try {
        if (QFileInfo::exists(path))
            adopt(readNamed(path, parseDocument), path);
        else if (!bytes.isEmpty())
            adopt(parseDocument(bytes), {});
    } catch (const std::exception& error) {
        banner_.warn(tr("The last document could not be reopened. %1").arg(messageOf(error)));
    }
    pages_.setCurrentIndex(settings.value("page").toInt());
}

} // namespace qbqo
