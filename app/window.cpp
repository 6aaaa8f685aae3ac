#include "options.h"
#include "ui/formats/metadata.h"
#include "ui/system/files.h"
#include "ui/window/main_window.h"

#include <QApplication>

namespace qbqo {
namespace {

Exit openWindow(const QCommandLineParser& arguments) {
    const QString path = arguments.positionalArguments().value(0);
    QByteArray bytes = path.isEmpty() ? QByteArray() : readFile(path); // Only once, as it may be a pipe.
    const bool isMatrix = !path.isEmpty() && !path.endsWith(".qbqo", Qt::CaseInsensitive) && !mayHoldContents(bytes);
    std::optional<Contents> stored;
    if (!path.isEmpty() && !isMatrix)
        stored = parseNamed(path, bytes, readContents);
    const Contents contents = contentsOf(arguments, Use::Document, stored);

    QApplication::setDesktopFileName("org.qbqo.qbqo");
    MainWindow* window = MainWindow::create();
    if (path.isEmpty() && arguments.optionNames().isEmpty())
        window->session().resume();
    else
        window->files().adopt(contents, contents == stored ? path : QString(), bytes);
    window->greet();
    if (isMatrix)
        window->files().open(path, bytes);
    bytes.clear();
    window->show();
    QApplication::exec();
    return Exit::Done;
}

} // namespace

Command windowCommand() {
    return {"",
            "[FILE] [recipe]",
            tr("Opens the window, on a document, an exported figure or a matrix."),
            recipeOptions() + lookOptions(),
            openWindow,
            Needs::Display,
            1};
}

} // namespace qbqo
