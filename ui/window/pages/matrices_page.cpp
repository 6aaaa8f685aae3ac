#include "matrices_page.h"

#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"
#include "ui/window/widgets/icons.h"

#include <QCheckBox>
#include <QToolButton>

namespace qbqo {
namespace {

constexpr std::array matrixViews{View::Pair, View::Forward, View::Inverse, View::Binary, View::Three};

QString describeValue(const Recipe& recipe, bool isOne, bool isOfInverse, Notation notation) {
    constexpr std::size_t mostTermsShown = 8;
    const auto [a, b, c, d] = recipe.values();
    const Element value = (isOfInverse ? std::array{c, d} : std::array{a, b})[isOne ? 1 : 0];
    QString text = elementMarkup(value, recipe.field, notation, 24);
    if (notation != Notation::Terms && value.size() > 1 && value.size() <= mostTermsShown)
        text += " = " + elementMarkup(value, recipe.field, Notation::Terms);
    return text;
}

/// `cell` is of P, and the panel shows its mirror image where it is transposed.
QString describeCell(const Recipe& recipe, const Panel& panel, const Picture& picture, Cell cell, Notation notation) {
    const bool isOne = picture.bits()->at(cell.row, cell.column);
    const QString place = tr("row %1, column %2: ")
                              .arg(panel.transposed ? cell.column : cell.row)
                              .arg(panel.transposed ? cell.row : cell.column);
    const Text& letter = panel.letters[isOne ? 1 : 0];
    if (letter.isEmpty())
        return place + (isOne ? '1' : '0');
    return place + '$' + letter.flat() + "$ = " + describeValue(recipe, isOne, panel.transposed, notation);
}

} // namespace

MatricesPage::MatricesPage(Workspace& workspace)
    : Page(workspace, tr("Matrices")),
      choice_(comboBox(tr("Matrices shown"), {tr("Matrix and inverse"), tr("Matrix alone"), tr("Inverse alone"),
                                              tr("Binary P"), tr("All three")})),
      view_(new MatrixView(workspace, tr("Matrices"), std::bind_front(&MatricesPage::draw, this))) {
    QHBoxLayout* controls = rowOf({labelFor(choice_, tr("Show")), choice_});
    controls->addLayout(zoomControls(), 1);
    arrange(controls, view_, view_);
    setFocusProxy(view_);
    connect(choice_, &QComboBox::currentIndexChanged, this, &MatricesPage::followComparison);
    connect(view_, &MatrixView::zoomChanged, this, &MatricesPage::followComparison);
    connect(view_, &MatrixView::loupeChanged, this, &MatricesPage::followComparison);
    connect(view_, &MatrixView::pointedAt, this, &MatricesPage::readOut);
    view_->takesClick = [this](QPointF point) { return isComparing() && compared().click(point); };
    connect(view_, &MatrixView::activated, this, [&workspace](int, Cell cell) {
        if (workspace.hasSelection() && workspace.selection() == cell)
            workspace.clearSelection();
        else
            workspace.select(cell);
    });
}

QLayout* MatricesPage::zoomControls() {
    QToolButton* out = iconButton(Glyph::ZoomOut, tr("Zoom out"));
    QToolButton* in = iconButton(Glyph::ZoomIn, tr("Zoom in"));
    QToolButton* fit = iconButton(Glyph::Fit, tr("Fit"));
    auto* pin = named(new QCheckBox(tr("Pin loupe")), tr("Pin loupe"));
    pin->setToolTip(tr("Or right-click on the matrix, or press L"));
    pin->hide();
    Remark* inView = hintLabel();
    const auto follow = [=, this] {
        const Zoom& zoom = view_->zoom();
        out->setEnabled(!zoom.isFitted());
        fit->setEnabled(!zoom.isFitted());
        in->setEnabled(!zoom.isClosest());
        if (!zoom.isFitted())
            inView->say(plain(tr("%1 of %2 columns in view").arg(qRound(zoom.window().width())).arg(zoom.size())));
        else if (compared().layout().seatsOutOfView().isNull())
            inView->say(plain(tr("Scroll to zoom, drag to pan")));
        else
            inView->say(plain(tr("Hold Ctrl and scroll to zoom, drag to pan")));
    };
    connect(&compared(), &ComparedPicture::refitted, this, follow);
    connect(view_, &MatrixView::zoomChanged, this, follow);
    connect(view_, &MatrixView::loupeChanged, this, [=, this] {
        pin->setVisible(view_->loupe() || view_->isPinned());
        pin->setChecked(view_->isPinned());
    });
    connect(pin, &QCheckBox::clicked, view_, &MatrixView::togglePin);
    connect(out, &QToolButton::clicked, this, [this] { view_->magnify(0.5); });
    connect(in, &QToolButton::clicked, this, [this] { view_->magnify(2); });
    connect(fit, &QToolButton::clicked, view_, &MatrixView::fit);
    inView->setParent(this);
    follow();
    return rowOf({inView, pin, out, in, fit});
}

View MatricesPage::view() const {
    return matrixViews.at(choice_->currentIndex());
}

void MatricesPage::refresh() {
    const auto rename = [this](View view, const QString& title) {
        choice_->setItemText(static_cast<int>(std::ranges::find(matrixViews, view) - matrixViews.begin()), title);
    };
    const bool hasInverse = snapshot().verified || snapshot().isPlainBinary();
    rename(View::Pair, hasInverse ? tr("Matrix and inverse") : tr("Matrix and transpose"));
    rename(View::Inverse, hasInverse ? tr("Inverse alone") : tr("Transpose alone"));
}

Drawn MatricesPage::drawLinked(Scene& scene, const Subject& subject) {
    const Snapshot& own = subject.snapshot;
    const std::vector<Panel> panels = matrixPanels(own, subject.place().view, subject.style);
    for (const Panel& panel : panels)
        shown_.push_back({{.transposed = panel.transposed, .letters = panel.letters}, own.recipe, panel.picture});
    view_->drawLinked(scene, panels, subject.area, subject.style,
                      [&](Scene&, const Panel& panel, const CellMap& map, const Style& style) {
                          drawMatrixHighlights(scene, own, subject.place(), panel, map, style);
                      });
    return {subject.area.bottom()};
}

void MatricesPage::draw(Scene& scene, const QRectF& area, const Style& style) {
    shown_.clear();
    if (!isComparing()) {
        drawLinked(scene, {snapshot(), Look().showing(place()), style, area});
        return;
    }
    const auto drawMember = [this](Scene& into, const Subject& subject, int) {
        const bool showsCells = std::ranges::count(matrixViews, subject.place().view) > 0;
        return showsCells ? drawLinked(into, subject) : viewKind(subject.place().view).draw(into, subject);
    };
    Place shown = comparedPlace();
    shown.region.reset(); // The view's own zoom stands for it.
    compared().draw(scene, area, style, shown, drawMember);
}

void MatricesPage::readOut(int panel, Cell cell) {
    if (panel < 0 || panel >= std::ssize(shown_) || workspace().isConcealed()) {
        emit readout({});
        return;
    }
    const auto describe = [&](const Shown& some) {
        const std::shared_ptr<const Picture> picture = some.picture.lock();
        return picture ? describeCell(some.recipe, some.panel, *picture, view_->scaled(cell, picture->size()),
                                      workspace().document().look().notation)
                       : QString();
    };
    QString text = describe(shown_[panel]);
    const auto count = static_cast<int>(shown_.size());
    if (workspace().document().comparison().kept && count % 2 == 0) {
        text += (panel < count / 2 ? tr("  ·  live, %1") : tr("  ·  kept, %1"))
                    .arg(describe(shown_[(panel + count / 2) % count]));
    } else if (!isComparing() && count > 1 && !snapshot().isPlainBinary()) {
        text += tr("  ·  its partner, %1").arg(describe(shown_[panel == count - 1 ? panel - 1 : count - 1]));
    }
    emit readout(text);
}

Place MatricesPage::place() const {
    Place shown{.view = view(), .marked = workspace().marked()};
    if (workspace().hasSelection())
        shown.column = workspace().selection().column;
    view_->describe(shown);
    return shown;
}

bool MatricesPage::showPlace(const Place& place) {
    const auto* const found = std::ranges::find(matrixViews, place.view);
    if (found == matrixViews.end())
        return false;
    choice_->setCurrentIndex(static_cast<int>(found - matrixViews.begin()));
    view_->showPlace(place);
    workspace().clearSelection();
    if (place.column)
        workspace().select({workspace().selection().row, *place.column});
    workspace().mark(place.marked);
    return true;
}

} // namespace qbqo
