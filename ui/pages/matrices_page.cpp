#include "matrices_page.h"

#include "ui/model/strings.h"
#include "ui/views/kinds.h"
#include "ui/widgets/icons.h"

#include <QCheckBox>
#include <QToolButton>

namespace qbqo {
namespace {

constexpr std::array matrixViews{View::Pair, View::Forward, View::Inverse, View::Binary, View::Three};

QString describeCell(const Snapshot& snapshot, const Panel& panel, Cell cell) {
    const int value = snapshot.construction->bits().at(cell.row, cell.column) ? 1 : 0;
    const QString place = tr("row %1, column %2: ")
                              .arg(panel.transposed ? cell.column : cell.row)
                              .arg(panel.transposed ? cell.row : cell.column);
    if (panel.letters[value].isEmpty())
        return place + QString::number(value);
    return place + '$' + panel.letters[value].flat() + "$ = ";
}

QString describeValue(const Snapshot& snapshot, const Panel& panel, Cell cell, Notation notation) {
    constexpr std::size_t mostTermsShown = 8;
    const bool one = snapshot.construction->bits().at(cell.row, cell.column);
    const auto& [a, b, c, d] = snapshot.values;
    const Element value = (panel.transposed ? std::array{c, d} : std::array{a, b})[one ? 1 : 0];
    QString text = elementMarkup(value, snapshot.recipe.field, notation, 24);
    if (notation != Notation::Terms && value.size() > 1 && value.size() <= mostTermsShown)
        text += " = " + elementMarkup(value, snapshot.recipe.field, Notation::Terms);
    return text;
}

} // namespace

MatricesPage::MatricesPage(Workspace& workspace)
    : Page(workspace, tr("Matrices")),
      choice_(comboBox(tr("Matrices shown"), {tr("Matrix and inverse"), tr("Matrix alone"), tr("Inverse alone"),
                                              tr("Binary P"), tr("All three")})),
      view_(new MatrixView(
          workspace, tr("Matrices"), [this](const Style& style) { return matrixPanels(snapshot(), view(), style); },
          [this](Scene& scene, const Panel& panel, const CellMap& map, const Style& style) {
              drawMatrixHighlights(scene, snapshot(), place(), panel, map, style);
          })) {
    QHBoxLayout* controls = rowOf({labelFor(choice_, tr("Show")), choice_});
    controls->addLayout(zoomControls(), 1);
    arrange(controls, view_);
    setFocusProxy(view_);
    connect(choice_, &QComboBox::currentIndexChanged, view_, qOverload<>(&QWidget::update));
    connect(view_, &MatrixView::pointedAt, this, &MatricesPage::readOut);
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
        inView->say(plain(zoom.isFitted()
                              ? tr("Scroll to zoom, drag to pan")
                              : tr("%1 of %2 columns in view").arg(qRound(zoom.window().width())).arg(zoom.size())));
    };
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
    rename(View::Pair, snapshot().verified ? tr("Matrix and inverse") : tr("Matrix and transpose"));
    rename(View::Inverse, snapshot().verified ? tr("Inverse alone") : tr("Transpose alone"));
}

void MatricesPage::readOut(int panel, Cell cell) {
    const std::vector<Panel> shown = matrixPanels(snapshot(), view(), {});
    if (panel < 0 || panel >= std::ssize(shown) || workspace().isConcealed()) {
        emit readout({});
        return;
    }
    const auto describe = [&](const Panel& some) {
        const bool isBinary = some.letters[0].isEmpty();
        return describeCell(snapshot(), some, cell) +
               (isBinary ? "" : describeValue(snapshot(), some, cell, workspace().document().look().notation));
    };
    QString text = describe(shown[panel]);
    if (shown.size() > 1)
        text += tr("  ·  its partner, %1").arg(describe(shown[panel].transposed ? shown[panel - 1] : shown.back()));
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
