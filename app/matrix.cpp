#include "options.h"
#include "terminal.h"
#include "ui/document/files.h"
#include "ui/document/spellings.h"
#include "ui/model/snapshot.h"

#include <QFileInfo>

namespace qbqo {
namespace {

constexpr int maxTypesetSize = 128;

QStringList formatNames() {
    QStringList names;
    for (const MatrixFormatInfo& info : matrixFormats())
        names << qs(info.name);
    return names;
}

MatrixFormat formatOf(const QCommandLineParser& arguments) {
    if (arguments.isSet("format"))
        return matrixFormats()[parseChoice(arguments.value("format"), formatNames(), "--format")].format;
    for (const MatrixFormatInfo& info : matrixFormats()) {
        if (QFileInfo(arguments.value("o")).suffix().toLower() == qs(info.extension))
            return info.format;
    }
    return MatrixFormat::Csv;
}

Exit matrix(const QCommandLineParser& arguments) {
    const Which which =
        std::array{Which::Forward, Which::Inverse,
                   Which::Binary}[parseChoice(arguments.value("which"), {"forward", "inverse", "binary"}, "--which")];
    const MatrixFormat format = formatOf(arguments);
    checkFormat(which, format);
    Recipe recipe = contentsOf(arguments).recipe;
    recipe.blueprint = recipe.blueprint.after(roundOf(arguments, recipe));
    if (format == MatrixFormat::Latex && recipe.blueprint.n > maxTypesetSize)
        warn(tr("pdflatex can run out of memory on an array past n = %1. For a paper, draw a figure.")
                 .arg(maxTypesetSize));
    const Progress progress = terminalProgress();
    writeFile(arguments.isSet("o") ? outputOf(arguments) : "-", [&](const Sink& sink) {
        const BitMatrix bits = buildMatrix(recipe.blueprint, progress.part(0, 0.1));
        const bool invertible =
            which == Which::Inverse && (recipe.blueprint.isOrthogonalByRule() ||
                                        checkOrthogonality(bits, recipe.blueprint.p, progress.part(0.1, 0.2)).holds());
        writeCheckedMatrix(bits, recipe, invertible, which, format, sink, progress.part(0.2, 1));
    });
    return Exit::Done;
}

} // namespace

Command matrixCommand() {
    const QList<QCommandLineOption> own{
        {"which", tr("forward, inverse or binary (forward)."), "W", "forward"},
        {"format", tr("%1 (by the file's extension, or else csv).").arg(formatNames().join(", ")), "F"},
        lookOption("after"),
        outputOption()};
    return {"matrix", "[recipe] [--which W] [--after ROUND] [--format F] [-o FILE]", tr("Writes a matrix's entries."),
            own + recipeOptions(), matrix};
}

} // namespace qbqo
