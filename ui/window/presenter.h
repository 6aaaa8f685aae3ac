#pragma once

#include "tour.h"

#include <QMainWindow>
#include <QShortcut>

namespace qbqo {

/// Full screen with large type, and the keys that drive a talk or the tour.
class Presenter : public QObject {
    Q_OBJECT

public:
    /// `hidden` are the widgets that an audience need not see.
    Presenter(QMainWindow& window, Pages& pages, Tour& tour, QList<QWidget*> hidden);

    bool isPresenting() const { return presenting_; }
    void setPresenting(bool presenting);

signals:
    void presentingChanged(bool presenting);

private:
    void armKeys();

    QMainWindow& window_;
    Pages& pages_;
    Tour& tour_;
    QList<QWidget*> hidden_;
    std::vector<QShortcut*> keys_;
    Qt::WindowStates before_;
    bool presenting_ = false;
};

} // namespace qbqo
