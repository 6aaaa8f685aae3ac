#include "description.h"

#include "speech.h"
#include "ui/model/strings.h"

namespace qbqo {

QRectF DescribedTable::rectOf(Cell at) const {
    const QSizeF size(rect.width() / window.width(), rect.height() / window.height());
    const QPointF offset((at.column - window.left()) * size.width(), (at.row - window.top()) * size.height());
    return QRectF(rect.topLeft() + offset, size) & rect;
}

QString Description::summary() const {
    QStringList sentences;
    for (const Text& passage : passages) {
        QString words = spoken(passage);
        if (words.isEmpty())
            continue;
        if (!QStringView(u".?!:").contains(words.back()))
            words += '.';
        sentences << words;
    }
    return sentences.join(' ');
}

void Description::hide(const QRectF& rect) {
    for (DescribedTable& table : tables) {
        if (rect.contains(table.rect.center()))
            table.cell = [](Cell) { return plain(tr("hidden")); };
    }
}

} // namespace qbqo
