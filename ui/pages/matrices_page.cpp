#include "matrices_page.h"

#include "ui/widgets/icons.h"

#include <QToolButton>

namespace qbqo {
namespace {

// The first four choices are the figure views of the same number.
constexpr int allThree = 4;

std::vector<Which> matricesOf(int choice) {
    if (choice == allThree)
        return {Which::Binary, Which::Forward, Which::Inverse};
    return choice == 0 ? std::vector{Which::Forward, Which::Inverse} : std::vector{static_cast<Which>(choice - 1)};
}

} // namespace

MatricesPage::MatricesPage(Workspace& workspace)
    : Page(workspace, tr("Matrices")),
      choice_(comboBox(tr("Matrices shown"), {tr("Matrix and inverse"), tr("Matrix alone"), tr("Inverse alone"),
                                              tr("Binary P"), tr("All three")})),
      view_(new MatrixView(workspace, tr("Matrices"), std::bind_front(&MatricesPage::panels, this),
                           std::bind_front(&MatricesPage::decorate, this))) {
    QToolButton* out = iconButton(Glyph::ZoomOut, tr("Zoom out"));
    QToolButton* in = iconButton(Glyph::ZoomIn, tr("Zoom in"));
    QToolButton* fit = iconButton(Glyph::Fit, tr("Fit"));
    auto* inView = new Remark;
    inView->setWordWrap(false);
    arrange(rowOf({labelFor(choice_, tr("Show")), choice_, nullptr, inView, out, in, fit}), view_);
    setFocusProxy(view_);

    const auto followZoom = [=, this] {
        const Zoom& zoom = view_->zoom();
        out->setEnabled(!zoom.isFitted());
        fit->setEnabled(!zoom.isFitted());
        in->setEnabled(!zoom.isClosest());
        inView->say(plain(zoom.isFitted()
                              ? tr("Scroll to zoom, drag to pan")
                              : tr("%1 of %2 columns in view").arg(qRound(zoom.window().width())).arg(zoom.size())));
    };
    followZoom();
    connect(view_, &MatrixView::zoomChanged, this, followZoom);
    connect(choice_, &QComboBox::currentIndexChanged, view_, qOverload<>(&QWidget::update));
    connect(out, &QToolButton::clicked, this, [this] { view_->magnify(0.5); });
    connect(in, &QToolButton::clicked, this, [this] { view_->magnify(2); });
    connect(fit, &QToolButton::clicked, view_, &MatrixView::fit);
    connect(view_, &MatrixView::pointedAt, this, &MatricesPage::readOut);
    connect(view_, &MatrixView::activated, this, [&workspace](int, Cell cell) {
        if (workspace.hasSelection() && workspace.selection() == cell)
            workspace.clearSelection();
        else
            workspace.select(cell);
    });
}

void MatricesPage::refresh() {
    choice_->setItemText(static_cast<int>(View::Pair),
                         snapshot().verified ? tr("Matrix and inverse") : tr("Matrix and transpose"));
    choice_->setItemText(static_cast<int>(View::Inverse),
                         snapshot().verified ? tr("Inverse alone") : tr("Transpose alone"));
}

std::vector<Panel> MatricesPage::panels(const Style& style) const {
    std::vector<Panel> shown;
    for (const Which which : matricesOf(choice_->currentIndex()))
        shown.push_back((which == Which::Forward   ? forwardPanel
                         : which == Which::Inverse ? inversePanel
                                                   : binaryPanel)(snapshot(), style));
    return shown;
}

void MatricesPage::decorate(Scene& scene, const Panel& panel, const CellMap& map, const Style& style) const {
    drawMarks(scene, workspace().marks(), map, panel.transposed, style);
    const int column = workspace().selection().column;
    if (workspace().hasSelection())
        highlight(scene, panel.transposed ? map.rowRect(column) : map.columnRect(column), style.ink.selected, style);
}

QString MatricesPage::describe(Which which, Cell cell) const {
    const bool one = snapshot().construction->bits().at(cell.row, cell.column);
    const bool inverse = which == Which::Inverse;
    const QString place =
        tr("row %1, column %2: ").arg(inverse ? cell.column : cell.row).arg(inverse ? cell.row : cell.column);
    if (which == Which::Binary)
        return place + (one ? "1" : "0");
    const Values& values = snapshot().values;
    const int letter = (inverse ? 2 : 0) + (one ? 1 : 0);
    const Element value = std::array{values.a, values.b, values.c, values.d}[letter];
    const Field& field = snapshot().recipe.field;
    const Notation notation = workspace().document().look().notation;
    QString text = place + QString("$%1$ = ").arg(QChar('a' + letter)) + elementMarkup(value, field, notation, 24);
    if (notation != Notation::Terms && value.size() > 1 && value.size() <= 8)
        text += " = " + elementMarkup(value, field, Notation::Terms);
    return text;
}

void MatricesPage::readOut(int panel, Cell cell) {
    const std::vector<Which> shown = matricesOf(choice_->currentIndex());
    if (panel < 0 || panel >= std::ssize(shown)) {
        emit readout({});
        return;
    }
    const Which partner = shown[panel] == Which::Inverse ? Which::Forward : Which::Inverse;
    emit readout(describe(shown[panel], cell) +
                 (shown.size() > 1 ? tr("  ·  its partner, %1").arg(describe(partner, cell)) : QString()));
}

void MatricesPage::describeView(Look& look) const {
    look.view = static_cast<View>(choice_->currentIndex() % allThree);
}

bool MatricesPage::showView(const Look& look) {
    if (look.view <= View::Binary)
        choice_->setCurrentIndex(static_cast<int>(look.view));
    return look.view <= View::Binary;
}

} // namespace qbqo
