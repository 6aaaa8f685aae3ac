#pragma once

#include "ui/document/workspace.h"

#include <QWidget>

namespace qbqo {

/// One tab of the window. It follows the workspace only while it is in view.
class Page : public QWidget {
    Q_OBJECT

public:
    Page(Workspace& workspace, const QString& title);

    /// A presenter's step. False when the page has no more in that direction.
    virtual bool advance(int /*direction*/) { return false; }

    /// What the page shows, as a figure or a lesson would name it.
    virtual Place place() const = 0;

    /// Goes there, as far as the matrix on screen allows. False for a place on another page.
    virtual bool showPlace(const Place& place) = 0;

signals:
    /// Markup for math(), about what the pointer is on.
    void readout(const QString& markup);

    /// A link to another page was followed.
    void leadsTo(const qbqo::Place& place);

protected:
    virtual void refresh() {}

    Workspace& workspace() const { return workspace_; }
    const Snapshot& snapshot() const { return workspace_.snapshot(); }

    /// Controls on top, with a margin, and the drawing edge to edge below.
    void arrange(QLayout* controls, QWidget* body);

    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refreshIfVisible();

    Workspace& workspace_;
};

} // namespace qbqo
