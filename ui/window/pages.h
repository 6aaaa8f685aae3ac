#pragma once

#include "ui/pages/matrices_page.h"
#include "ui/pages/rounds_page.h"
#include "ui/pages/sizes_page.h"
#include "ui/pages/weights_page.h"
#include "ui/pages/what_if_page.h"
#include "ui/pages/why_page.h"

#include <QTabWidget>

namespace qbqo {

/// The window's tabs, and the link between them and figure views.
class Pages : public QTabWidget {
    Q_OBJECT

public:
    explicit Pages(Workspace& workspace);

    /// The document's look, with the view of the page in front.
    Look shownLook() const;
    void showView(const Look& look);

    /// A presenter's step: within the page while it has more, and then to the next.
    void advance(int direction);
    void turnPage(int direction);

    MatricesPage* const matrices;
    RoundsPage* const rounds;
    WeightsPage* const weights;
    WhyPage* const why;
    WhatIfPage* const whatIf;
    SizesPage* const sizes;

signals:
    void readout(const QString& markup);

private:
    Page& page(int index) const { return *static_cast<Page*>(widget(index)); }

    Workspace& workspace_;
};

} // namespace qbqo
