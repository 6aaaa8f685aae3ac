#include "command.h"
#include "core/support/vector_unit.h"
#include "startup.h"
#include "terminal.h"
#include "ui/system/files.h"
#include "ui/system/system.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSettings>

namespace qbqo {
namespace {

std::vector<Command> commands() {
    return {windowCommand(),  infoCommand(),      matrixCommand(),   figureCommand(),   tableCommand(),
            weightsCommand(), diffusionCommand(), roundsCommand(),   tripletsCommand(), checkCommand(),
            saveCommand(),    lessonCommand(),    worksheetCommand()};
}

QString forms() {
    QString text;
    for (const Command& command : commands())
        text += QString("  %1\n      %2\n")
                    .arg(("qbqo " + command.name + ' ' + command.usage).simplified(), command.summary);
    return text;
}

QString helpFor(const Command& command, const QCommandLineParser& parser) {
    // Qt lists one-letter options with one dash. Both spellings work, and the manual uses two.
    const QRegularExpression oneLetter(R"(^  -(\w <\w+>) )", QRegularExpression::MultilineOption);
    const QString options = parser.helpText().section('\n', 1).trimmed().replace(oneLetter, "  --\\1");
    if (command.name.isEmpty())
        return tr("Draws quasi-binary, quasi-orthogonal matrices over finite fields.\n\nUsage:\n%1\n%2\n\nEach form "
                  "has its own --help.\n")
            .arg(forms(), options);
    return tr("Usage: qbqo %1 %2\n%3\n\n%4\n").arg(command.name, command.usage, command.summary, options);
}

Command takeCommand(QStringList& words) {
    for (const Command& command : commands()) {
        if (words.size() > 1 && !command.name.isEmpty() && words[1] == command.name) {
            words.removeAt(1);
            return command;
        }
    }
    if (words.size() > 1 && !words[1].contains(QRegularExpression("^-|[./]")) &&
        !std::filesystem::exists(nativePath(words[1])))
        refuseInput(tr("\"%1\" is neither a command nor a file. The forms are:\n%2").arg(words[1], forms()));
    return windowCommand();
}

// Qt allocates in destructors and in functions that may not throw, where running out of memory ends the process.
[[noreturn]] void reportLackOfMemory() {
    try {
        if (const std::exception_ptr cause = std::current_exception())
            std::rethrow_exception(cause);
    } catch (const std::bad_alloc&) {
        std::fputs("qbqo: There is not enough memory. Choose a smaller n or figure, or close other programs.\n",
                   stderr);
        std::_Exit(static_cast<int>(Exit::Failed));
    } catch (const std::exception& error) {
        warn(error.what());
    }
    std::abort();
}

Exit run(int count, char** arguments) {
    limitVectorUnit(qgetenv("QBQO_VECTOR_UNIT").toStdString());
    QStringList words = processArguments(count, arguments);
    const Command command = takeCommand(words);
    QCommandLineParser parser;
    parser.addOptions(command.options);
    parser.addOptions({{{"h", "help"}, tr("Show this help.")}, {"version", tr("Show the version.")}});
    const bool understood = parser.parse(words);
    const bool onlyAsks = parser.isSet("help") || parser.isSet("version");
    const QString seeHelp = tr("See \"%1\".").arg(("qbqo " + command.name + " --help").simplified());
    if (!understood && !onlyAsks)
        refuseInput(parser.errorText() + ' ' + seeHelp);
    if (parser.positionalArguments().size() > command.maxFiles && !onlyAsks)
        refuseInput(tr("\"%1\" belongs to no option; a value with spaces needs quotation marks. %2")
                        .arg(parser.positionalArguments().at(command.maxFiles), seeHelp));

    int ownCount = 1; // Qt must not take options such as --title or --style for itself.
    const auto application = startQt(onlyAsks ? Needs::Nothing : command.needs, ownCount, arguments,
                                     tr("All but the first of these forms work without one:\n%1").arg(forms()));
    if (isMacOs) // It sends each file of the command line again as an event, unless Qt finds it among the arguments.
        ownCount = count;
    QCoreApplication::setOrganizationName("qbqo");
    QCoreApplication::setApplicationName("qbqo");
    QSettings::setDefaultFormat(settingsFormat());
    QCoreApplication::setApplicationVersion(QBQO_VERSION);
    if (!onlyAsks)
        return command.run(parser);
    print(parser.isSet("help") ? helpFor(command, parser) : "qbqo " QBQO_VERSION "\n");
    return Exit::Done;
}

} // namespace
} // namespace qbqo

int main(int count, char** arguments) {
    using namespace qbqo;
    std::set_terminate(reportLackOfMemory);
    prepareStreams();
    try {
        const Exit exit = run(count, arguments);
        clearProgress();
        return finishProcess(static_cast<int>(exit));
    } catch (const std::exception& error) {
        warn(messageOf(error));
        alertWithoutConsole(messageOf(error));
        const bool isBadInput = dynamic_cast<const InputError*>(&error) != nullptr;
        return finishProcess(static_cast<int>(isBadInput ? Exit::BadInput : Exit::Failed));
    }
}
