#pragma once

#include "ui/model/look.h"

#include <QWidget>

class QButtonGroup;

namespace qbqo {

/// What a figure is for: a paper, a slide or the web. Each has a size, a font and a format that suit it.
class DestinationChoice : public QWidget {
    Q_OBJECT

public:
    DestinationChoice();

    /// Marks the destination that a figure of this size is for.
    void follow(const Look& look);

    /// The extension of the format that was last used for the marked destination, or else of the one that suits it.
    QString usualFormat() const;
    void rememberFormat(const QString& extension) const;

signals:
    void chosen(const qbqo::Look& sized, const QString& extension);

private:
    QButtonGroup* buttons_;
    int marked_ = 0;
};

} // namespace qbqo
