#include "command.h"
#include "options.h"
#include "terminal.h"
#include "ui/formats/metadata.h"
#include "ui/model/strings.h"
#include "ui/system/files.h"
#include "ui/teaching/built_in_lesson.h"
#include "ui/teaching/lesson_words.h"
#include "ui/teaching/slides.h"

namespace qbqo {
namespace {

Exit writeSlides(const QCommandLineParser& arguments) {
    const QStringList paths = outputsOf(arguments);
    std::ranges::for_each(paths, checkPdfPath);
    const QStringList files = arguments.positionalArguments();
    const Contents contents =
        files.isEmpty() ? Contents{.lesson = builtInLesson()} : readNamed(files.front(), readContents);
    writeFiles(paths, [&](const QString&, const Sink& sink) {
        sink(viewOf(slidesPdf(contents.lesson, contents.look, terminalProgress())));
    });
    for (const QString& sentence : unsetWordsOf(contents.lesson, contents.look.setsMathematics))
        warn(sentence);
    if (const QString note = slidesFontNote(); !note.isEmpty())
        warn(note);
    return Exit::Done;
}

} // namespace

Command lessonCommand() {
    return {"lesson",
            "[FILE] -o FILE.pdf",
            tr("Writes the built-in lesson, or that of a document, as 16:9 slides."),
            {outputOption()},
            writeSlides,
            Needs::Fonts,
            1};
}

} // namespace qbqo
