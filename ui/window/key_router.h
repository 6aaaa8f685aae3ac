#pragma once

#include "ui/window/pages/pages.h"

namespace qbqo {

/// Keeps a window's fields from swallowing its keys: shortcuts work in any field, and Enter returns to the picture.
class KeyRouter : public QObject {
    Q_OBJECT

public:
    /// `ownFields` are the parts of the window whose fields make their own use of Enter.
    KeyRouter(QWidget& window, Pages& pages, QList<const QWidget*> ownFields);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool takeEnter(QWidget& field, QKeyEvent& key);

    QWidget& window_;
    Pages& pages_;
    QList<const QWidget*> ownFields_;
};

} // namespace qbqo
