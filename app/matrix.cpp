#include "core/formats/write_rectangle.h"
#include "options.h"
#include "terminal.h"
#include "ui/model/snapshot.h"
#include "ui/model/spellings.h"
#include "ui/system/files.h"

#include <QFileInfo>

namespace qbqo {
namespace {

QStringList formatNames() {
    QStringList names;
    for (const MatrixFormatInfo& info : matrixFormats())
        names << qs(info.name);
    return names;
}

MatrixFormat formatOf(const QCommandLineParser& arguments, const QString& path) {
    if (arguments.isSet("format"))
        return matrixFormats()[parseChoice(arguments.value("format"), formatNames(), "--format")].format;
    for (const MatrixFormatInfo& info : matrixFormats()) {
        if (QFileInfo(path).suffix().toLower() == qs(info.extension))
            return info.format;
    }
    return MatrixFormat::Csv;
}

/// The Latin rectangle of one round, or its incidence matrix.
Exit writePartOfRound(const QCommandLineParser& arguments, const QStringList& paths, bool isRectangle) {
    if (isRectangle) {
        for (const QString& path : paths)
            checkRectangleFormat(formatOf(arguments, path));
    }
    Recipe recipe = contentsOf(arguments, Use::OneMatrix).recipe;
    Blueprint& blueprint = recipe.blueprint;
    const int round = roundOf(arguments, recipe);
    if (round == 0 && blueprint.isMadeOfRounds())
        refuseInput(tr("Rounds count from 1, so give a round after 0."));
    if (round == 0)
        refuseInput(tr("This matrix came with no rounds, so it has no rectangles."));
    blueprint.ownRows = {blueprint.firstRows()[round - 1]};
    blueprint.rounds = 1;
    blueprint.removeAlterations();
    writeFiles(paths, [&](const QString& path, const Sink& sink) {
        if (isRectangle)
            writeRectangle({blueprint.shape(), blueprint.ownRows.front()}, formatOf(arguments, path), sink,
                           terminalProgress());
        else
            writeMatrix(buildMatrix(blueprint), recipe, Which::Binary, formatOf(arguments, path), sink,
                        terminalProgress());
    });
    return Exit::Done;
}

Exit matrix(const QCommandLineParser& arguments) {
    const QStringList names{"forward", "inverse", "binary", "binary-inverse", "rectangle", "incidence"};
    const int choice = parseChoice(arguments.value("which"), names, "--which");
    const QStringList paths = arguments.isSet("o") ? outputsOf(arguments) : QStringList{"-"};
    if (names[choice] == "rectangle" || names[choice] == "incidence")
        return writePartOfRound(arguments, paths, names[choice] == "rectangle");
    const Which which = std::array{Which::Forward, Which::Inverse, Which::Binary, Which::BinaryInverse}.at(choice);
    for (const QString& path : paths)
        checkFormat(which, formatOf(arguments, path));
    Recipe recipe = contentsOf(arguments, Use::OneMatrix).recipe;
    recipe.blueprint = recipe.blueprint.after(roundOf(arguments, recipe));
    const Progress progress = terminalProgress();
    writeFiles(paths, [&](const QString& path, const Sink& sink) {
        const MatrixFormat format = formatOf(arguments, path);
        if (const QString advice = adviceOnMatrixFile(recipe, which, format); !advice.isEmpty())
            warn(advice);
        const BitMatrix bits = buildMatrix(recipe.blueprint, progress.part(0, 0.1));
        const bool invertible = (which == Which::Inverse || which == Which::BinaryInverse) &&
                                (recipe.blueprint.isOrthogonalByRule() ||
                                 checkOrthogonality(bits, recipe.blueprint.p, progress.part(0.1, 0.2)).holds());
        writeCheckedMatrix(bits, recipe, invertible, which, format, sink, progress.part(0.2, 1));
    });
    return Exit::Done;
}

} // namespace

Command matrixCommand() {
    const QList<QCommandLineOption> own{
        {"which", tr("forward, inverse, binary or binary-inverse; or a round's rectangle or incidence (forward)."), "W",
         "forward"},
        {"format", tr("%1 (by the file's extension, or else csv).").arg(formatNames().join(", ")), "F"},
        lookOption("after"),
        outputOption()};
    return {"matrix", "[recipe] [--which W] [--after ROUND] [--format F] [-o FILE]", tr("Writes a matrix's entries."),
            own + recipeOptions(), matrix};
}

} // namespace qbqo
