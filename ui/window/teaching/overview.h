#pragma once

#include "player.h"

#include <QListWidget>

namespace qbqo {

/// All steps of the lesson that is playing, over the pages. Enter or a click goes to one.
class Overview : public QListWidget {
    Q_OBJECT

public:
    Overview(Player& player, Pages& pages);

    void open();
    void dismiss();

protected:
    bool event(QEvent* event) override;

private:
    Player& player_;
    Pages& pages_;
};

} // namespace qbqo
