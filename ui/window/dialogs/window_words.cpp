#include "window_words.h"

#include "ui/model/strings.h"

#include <QRegularExpression>

namespace qbqo {

AdviceWords windowWords() {
    const auto readAs = [](RowReading reading) {
        return tr("read them as “%1”").arg(qs(rowReadingInfo(reading).title)).toStdString();
    };
    return {.givePolynomial = tr("Type a polynomial").toStdString(),
            .giveP = tr("Type p").toStdString(),
            .giveItAsP = tr("type p").toStdString(),
            .nameOfN = "n",
            .chooseTable = tr("Choose one").toStdString(),
            .readAs = readAs};
}

QString withoutFlags(QString notes) {
    static const QRegularExpression aside(R"( \(--[a-z][a-z -]*\))");
    return notes.remove(aside);
}

} // namespace qbqo
