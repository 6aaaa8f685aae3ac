#include "matrices_page.h"

#include "ui/model/strings.h"
#include "ui/views/matrices/matrix_views.h"
#include "ui/window/widgets/icons.h"

#include <QToolButton>

namespace qbqo {
namespace {

constexpr std::array matrixViews{View::Pair, View::Forward, View::Inverse, View::Binary, View::Three};

QString describeValue(const Element& value, const Field& field, Notation notation) {
    constexpr int mostCharacters = 24;
    constexpr std::size_t mostTermsShown = 8;
    QString text = elementMarkup(value, field, notation, mostCharacters);
    if (notation != Notation::Terms && value.size() > 1 && value.size() <= mostTermsShown)
        text += " = " + elementMarkup(value, field, Notation::Terms);
    return text;
}

/// `cell` is of P, and the panel shows its mirror image where it is transposed.
QString describeCell(const Recipe& recipe, const Panel& panel, const Picture& picture, Cell cell, Notation notation) {
    const int bit = picture.bits()->at(cell.row, cell.column) ? 1 : 0;
    const Cell shown = panel.transposed ? Cell{cell.column, cell.row} : cell;
    const QString place = tr("row %1, column %2: ").arg(shown.row).arg(shown.column);
    const Text& letter = panel.letters[bit];
    if (letter.isEmpty())
        return place + QString::number(bit);
    const auto [a, b, c, d] = recipe.values();
    const std::array values = panel.transposed ? std::array{c, d} : std::array{a, b};
    return place + '$' + letter.flat() + "$ = " + describeValue(values[bit], recipe.field, notation);
}

} // namespace

MatricesPage::MatricesPage(Workspace& workspace)
    : Page(workspace, tr("Matrices")),
      choice_(comboBox(tr("Matrices shown"), {tr("Matrix and inverse"), tr("Matrix alone"), tr("Inverse alone"),
                                              tr("Binary P"), tr("All three")})),
      canvas_(new MatrixCanvas(workspace, tr("Matrices"), std::bind_front(&MatricesPage::draw, this))) {
    QHBoxLayout* controls = rowOf({labelFor(choice_, tr("Show")), choice_});
    controls->addLayout(zoomControls(), 1);
    arrange(controls, canvas_, canvas_);
    setFocusProxy(canvas_);
    connect(choice_, &QComboBox::currentIndexChanged, this, &MatricesPage::followComparison);
    connect(canvas_, &MatrixCanvas::zoomChanged, this, &MatricesPage::followComparison);
    connect(canvas_, &MatrixCanvas::loupeChanged, this, &MatricesPage::followComparison);
    connect(canvas_, &MatrixCanvas::pointedAt, this, &MatricesPage::readOut);
    canvas_->takesClick = [this](QPointF point) { return isComparing() && compared().click(point); };
    connect(canvas_, &MatrixCanvas::activated, this, [&workspace](int, Cell cell) {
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
    auto* pin = checkBox(tr("Pin loupe"));
    pin->setToolTip(tr("Or right-click on the matrix, or press L"));
    pin->hide();
    Remark* zoomHint = hintLabel();
    const auto follow = [=, this] {
        const Zoom& zoom = canvas_->zoom();
        out->setEnabled(!zoom.isFitted());
        fit->setEnabled(!zoom.isFitted());
        in->setEnabled(!zoom.isClosest());
        if (!zoom.isFitted())
            zoomHint->say(plain(tr("%1 of %2 columns in view").arg(qRound(zoom.window().width())).arg(zoom.size())));
        else if (compared().layout().seatsOutOfView().isNull())
            zoomHint->say(plain(tr("Scroll to zoom, drag to pan")));
        else
            zoomHint->say(plain(tr("Hold Ctrl and scroll to zoom, drag to pan")));
    };
    connect(&compared(), &PageComparison::refitted, this, follow);
    connect(canvas_, &MatrixCanvas::zoomChanged, this, follow);
    connect(canvas_, &MatrixCanvas::loupeChanged, this, [=, this] {
        pin->setVisible(canvas_->loupe() || canvas_->isPinned());
        pin->setChecked(canvas_->isPinned());
    });
    connect(pin, &QCheckBox::clicked, canvas_, &MatrixCanvas::togglePin);
    connect(out, &QToolButton::clicked, canvas_, &MatrixCanvas::zoomOut);
    connect(in, &QToolButton::clicked, canvas_, &MatrixCanvas::zoomIn);
    connect(fit, &QToolButton::clicked, canvas_, &MatrixCanvas::fit);
    zoomHint->setParent(this);
    follow();
    return rowOf({zoomHint, pin, out, in, fit});
}

View MatricesPage::view() const {
    return matrixViews.at(choice_->currentIndex());
}

void MatricesPage::refresh() {
    const bool hasInverse = snapshot().verified || snapshot().isPlainBinary();
    choice_->setItemText(choiceIndex(matrixViews, View::Pair),
                         hasInverse ? tr("Matrix and inverse") : tr("Matrix and transpose"));
    choice_->setItemText(choiceIndex(matrixViews, View::Inverse),
                         hasInverse ? tr("Inverse alone") : tr("Transpose alone"));
}

Drawn MatricesPage::drawLinked(Scene& scene, const ViewRequest& request) {
    const Snapshot& own = request.snapshot;
    const std::vector<Panel> panels = matrixPanels(own, request.place().view, request.style);
    for (const Panel& panel : panels)
        shown_.push_back({{.transposed = panel.transposed, .letters = panel.letters}, own.recipe, panel.picture});
    canvas_->drawLinked(scene, panels, request.area, request.style,
                        [&](Scene&, const Panel& panel, const CellMap& map, const Style& style) {
                            drawMatrixHighlights(scene, own, request.place(), panel, map, style);
                        });
    return {request.area.bottom()};
}

void MatricesPage::draw(Scene& scene, const QRectF& area, const Style& style) {
    shown_.clear();
    if (!isComparing()) {
        drawLinked(scene, {snapshot(), Look().showing(place()), style, area});
        return;
    }
    const auto drawMember = [this](Scene& into, const ViewRequest& request, int) {
        const bool showsCells = std::ranges::count(matrixViews, request.place().view) > 0;
        return showsCells ? drawLinked(into, request) : viewKind(request.place().view).draw(into, request);
    };
    Place shown = comparedPlace();
    shown.region.reset(); // The canvas's own zoom stands for it.
    compared().draw(scene, area, style, shown, drawMember);
}

void MatricesPage::readOut(int panel, Cell cell) {
    const bool isWithheld = workspace().isConcealed() || workspace().withholdsWhatComesLater();
    if (panel < 0 || panel >= std::ssize(shown_) || isWithheld) {
        emit readout({});
        return;
    }
    const auto describe = [&](const Shown& some) {
        const std::shared_ptr<const Picture> picture = some.picture.lock();
        if (!picture)
            return QString();
        return describeCell(some.recipe, some.panel, *picture, canvas_->scaled(cell, picture->size()),
                            workspace().document().look().notation);
    };
    QString text = describe(shown_[panel]);
    const auto count = static_cast<int>(shown_.size());
    if (workspace().document().comparison().kept && count % 2 == 0) {
        const QString other = panel < count / 2 ? tr("  ·  current, %1") : tr("  ·  kept, %1");
        if (const QString ofOther = describe(shown_[(panel + count / 2) % count]); !ofOther.isEmpty())
            text += other.arg(ofOther);
    } else if (!isComparing() && count > 1 && !snapshot().isPlainBinary()) {
        const int partner = panel == count - 1 ? panel - 1 : count - 1;
        text += tr("  ·  its partner, %1").arg(describe(shown_[partner]));
    }
    emit readout(text);
}

Place MatricesPage::place() const {
    Place shown{.view = view(), .marked = workspace().marked()};
    if (workspace().hasSelection())
        shown.column = workspace().selection().column;
    canvas_->describe(shown);
    return shown;
}

bool MatricesPage::showPlace(const Place& place) {
    const int choice = choiceIndex(matrixViews, place.view);
    if (choice < 0)
        return false;
    choice_->setCurrentIndex(choice);
    canvas_->showPlace(place);
    workspace().clearSelection();
    if (place.column)
        workspace().select({workspace().selection().row, *place.column});
    workspace().mark(place.marked);
    return true;
}

} // namespace qbqo
