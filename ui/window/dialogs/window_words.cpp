#include "window_words.h"

#include "core/formats/read_matrix.h"
#include "ui/model/strings.h"

namespace qbqo {

QString inWindowWords(QString message) {
    for (const RowReadingInfo& info : rowReadings())
        message.replace("give --read-as " + qs(info.name) + '.', tr("read them as “%1”.").arg(qs(info.title)));
    return message.replace("Give --poly", tr("Type a polynomial"))
        .replace("Give --p ", tr("Type p "))
        .replace("give it with --p", tr("type p"))
        .replace("--n", "n")
        .replace(" with --pick and its number or name", QString());
}

} // namespace qbqo
