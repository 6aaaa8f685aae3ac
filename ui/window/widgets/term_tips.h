#pragma once

#include <QObject>

namespace qbqo {

/// Explains the terms in a window's words, under the pointer and when Tab brings the focus to them.
class TermTips : public QObject {
    Q_OBJECT

public:
    explicit TermTips(QWidget& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& window_;
    bool isTabbing_ = false; ///< The focus also moves on, for the same stated reason, when a button hides.
};

} // namespace qbqo
