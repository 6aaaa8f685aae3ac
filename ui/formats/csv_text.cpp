#include "csv_text.h"

#include <QRegularExpression>

namespace qbqo {

QString csvCell(QString text, Quoting quoting) {
    static const QRegularExpression formula(R"(\A(?!-\d+\z)\s*[-=+@])");
    static const QRegularExpression separator("[\",;\t\r\n]"); // Some spreadsheets part cells at a semicolon or a tab.
    if (text.contains(formula))
        text.prepend('\'');
    if (quoting == Quoting::Always || text.contains(separator))
        return '"' + text.replace('"', "\"\"") + '"';
    return text;
}

QString csvNumber(double value) {
    return QString::number(value, 'g', 15);
}

} // namespace qbqo
