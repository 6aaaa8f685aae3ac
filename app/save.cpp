#include "options.h"
#include "ui/document/files.h"
#include "ui/views/figure.h"

namespace qbqo {
namespace {

Exit save(const QCommandLineParser& arguments) {
    const QString path = outputOf(arguments);
    const Contents contents = contentsOf(arguments);
    roundOf(arguments, contents.recipe); // Refuses a round that the document would not have.
    checkPlace(contents.recipe, contents.look.place);
    writeBytes(path, documentBytes(contents));
    return Exit::Done;
}

} // namespace

Command saveCommand() {
    return {"save", "[recipe] [look] -o FILE.qbqo", tr("Writes a document."),
            (recipeOptions() << outputOption()) + lookOptions(), save};
}

} // namespace qbqo
