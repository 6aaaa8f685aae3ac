#include "command.h"
#include "core/qbqo.h"
#include "terminal.h"

namespace qbqo {
namespace {

Exit triplets(const QCommandLineParser& arguments) {
    const auto most = static_cast<int>(parseWholeNumber(arguments.value("max").toStdString(), 0, maxSize, "max"));
    const auto p = static_cast<Prime>(parseWholeNumber(arguments.value("p").toStdString(), 2, maxPrime, "p"));
    checkFieldSize(p, 1, "p");
    QString text;
    for (const Shape& shape : tripletsUpTo(most, p))
        text += QString("%1 %2 %3\n").arg(shape.n).arg(shape.k).arg(shape.rot);
    print(text);
    return Exit::Done;
}

} // namespace

Command tripletsCommand() {
    return {"triplets",
            "[--max 256] [--p 2]",
            tr("Prints one \"n k rot\" a line, for each size that has a triplet."),
            {{"max", tr("The largest size (256)."), "N", "256"}, {"p", tr("The characteristic (2)."), "P", "2"}},
            triplets};
}

} // namespace qbqo
