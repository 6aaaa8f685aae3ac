#include "options.h"
#include "ui/document/files.h"
#include "ui/document/metadata.h"
#include "ui/window/main_window.h"

#include <QApplication>

namespace qbqo {
namespace {

Exit openWindow(const QCommandLineParser& arguments) {
    const QString path = arguments.positionalArguments().value(0);
    const bool isMatrix =
        !path.isEmpty() && !path.endsWith(".qbqo", Qt::CaseInsensitive) && !readNamed(path, mayHoldContents);
    const Contents stored = path.isEmpty() || isMatrix ? Contents() : readNamed(path, readContents);
    const Contents contents = contentsOf(arguments, stored);

    QApplication::setDesktopFileName("org.qbqo.qbqo");
    MainWindow window;
    if (path.isEmpty() && arguments.optionNames().isEmpty())
        window.files().resume();
    else
        window.files().adopt(contents, isMatrix || contents != stored ? QString() : path);
    if (isMatrix)
        window.files().open(path);
    window.show();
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
