#include "window_words.h"

#include "ui/model/strings.h"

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

} // namespace qbqo
