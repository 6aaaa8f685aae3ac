#pragma once

#include "diffusion_page.h"
#include "field_page.h"
#include "matrices_page.h"
#include "picture_buttons.h"
#include "rounds_page.h"
#include "sizes_page.h"
#include "weights_page.h"
#include "what_if_page.h"
#include "why_page.h"

#include <QTabWidget>

namespace qbqo {

/// The window's tabs, and the link between them and figure views.
class Pages : public QTabWidget {
    Q_OBJECT

public:
    explicit Pages(Workspace& workspace);

    /// Where every page stood, with the one in front last.
    struct Bookmark {
        std::vector<Place> places;
        std::optional<Cell> selection;
    };

    Place shownPlace() const;
    /// The document's look, at that place.
    Look shownLook() const;

    /// The recipe, look and comparison of the picture in front.
    Contents shownContents() const;
    Page& front() const { return page(currentIndex()); }

    /// Gives the keys to the picture in front.
    void focusPicture() const { front().setFocus(); }

    /// The place may be in the document's matrix while that is still being built.
    void showPlace(const Place& place);

    /// Turns to the Rounds page, and starts its search.
    void findRounds();

    Bookmark bookmark() const;
    void returnTo(const Bookmark& bookmark);

    /// For presenting: the tabs and the pages' controls give up their room, and lie over the picture when revealed.
    void floatControls(bool floating);
    void revealControls(bool revealed);
    /// With the pointer at this point of the screen.
    bool areControlsInUse(QPoint pointer) const;

    /// A presenter's step: within the page while it has more, and then to the next.
    void advance(int direction);
    void turnPage(int direction);

    MatricesPage* const matrices;
    RoundsPage* const rounds;
    WeightsPage* const weights;
    WhyPage* const why;
    WhatIfPage* const whatIf;
    SizesPage* const sizes;
    FieldPage* const field;
    DiffusionPage* const diffusion;
    PictureButtons* const buttons;

signals:
    void readout(const QString& markup);
    void comparisonRefitted();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Page& page(int index) const { return *static_cast<Page*>(widget(index)); }

    void visit();

    Workspace& workspace_;
    QTabBar* floatingTabs_;
    bool isFloating_ = false;
    /// What was last asked for, and of which recipe.
    Bookmark asked_;
    Recipe askedOf_;
    bool awaitsMatrix_ = false;
    /// How the page named that place. Until it moves, it stands for the place as asked, with what it cannot show.
    std::optional<Place> echo_;
};

} // namespace qbqo
