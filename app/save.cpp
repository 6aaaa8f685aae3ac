#include "comparison_options.h"
#include "options.h"
#include "ui/system/files.h"
#include "ui/views/figure.h"

namespace qbqo {
namespace {

Exit save(const QCommandLineParser& arguments) {
    const QStringList paths = outputsOf(arguments);
    const Contents contents = contentsOf(arguments, Use::Boxes);
    checkTypedPlace(arguments, contents);
    if (contents.comparison.isEmpty()) {
        checkTypedRound(arguments, contents.recipe);
        checkPlace(contents.recipe, contents.look.place);
    }
    writeFiles(paths, [bytes = documentBytes(contents)](const QString&, const Sink& sink) { sink(viewOf(bytes)); });
    return Exit::Done;
}

} // namespace

Command saveCommand() {
    return {"save", "[recipe] [look] -o FILE.qbqo", tr("Writes a document."),
            (recipeOptions() << outputOption()) + lookOptions(), save};
}

} // namespace qbqo
