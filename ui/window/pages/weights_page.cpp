#include "weights_page.h"

#include "ui/views/matrices/panels.h"
#include "ui/views/weights/law_charts.h"
#include "ui/window/widgets/chart_widget.h"
#include "ui/window/widgets/theme.h"

#include <QToolTip>

#include <cassert>

namespace qbqo {
namespace {

constexpr std::array chartViews{View::Weights, View::Convergence, View::Needed, View::Sweep};

/// A figure may show one chart of a pair, but the page shows both.
View wholeViewOf(View view) {
    if (view == View::RowWeights || view == View::ColumnWeights)
        return View::Weights;
    if (view == View::MeanWeight || view == View::Distance)
        return View::Convergence;
    return view;
}

} // namespace

WeightsPage::WeightsPage(Workspace& workspace)
    : Page(workspace, tr("Weights")),
      choice_(comboBox(tr("Chart"), {tr("Histograms"), tr("Convergence"), tr("Rounds needed"), tr("Sweep")})),
      sweep_(new SweepBar), histogramControls_(new QWidget), afterRound_(spinBox(tr("After round"), 0, maxRounds)),
      uniformLaw_(checkBox(tr("Uniform law"))), ensemble_(new EnsembleBar(workspace)),
      charts_{new ChartWidget(tr("Upper chart")), new ChartWidget(tr("Lower chart"))},
      matrix_(new Canvas(workspace, tr("Marked rows or columns"), std::bind_front(&WeightsPage::drawMatrix, this))),
      remark_(proseLabel(Remark::Tone::Plain)) {
    histogramControls_->setLayout(
        rowOf({labelFor(afterRound_, tr("Round")), afterRound_, nullptr, uniformLaw_, ensemble_}));
    uniformLaw_->setToolTip(tr("Also show the weights to expect of a uniform matrix"));
    histogramControls_->layout()->setContentsMargins(8, 0, 0, 0);
    matrix_->setFocusPolicy(Qt::NoFocus);
    remark_->setContentsMargins(10, 4, 10, 8);
    auto* body = new QWidget;
    auto* grid = new QGridLayout(body);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(0);
    grid->addWidget(charts_[0], 0, 0);
    grid->addWidget(charts_[1], 1, 0);
    grid->addWidget(matrix_, 0, 1, 2, 1);
    grid->addWidget(remark_, 2, 0, 1, 2);
    grid->setColumnStretch(0, 7);
    connect(sweep_, &SweepBar::changed, this, &WeightsPage::refresh);
    QHBoxLayout* controls = rowOf({choice_, sweep_, histogramControls_, nullptr});
    controls->setStretch(1, 1);
    controls->setStretch(2, 1);
    arrange(controls, body);
    setFocusProxy(charts_[0]);

    connect(choice_, &QComboBox::currentIndexChanged, this, [this, &workspace] {
        if (view() == View::Needed)
            workspace.requestNeeds();
        workspace.resume();
        refresh();
    });
    connect(ensemble_, &EnsembleBar::grown, this, &WeightsPage::refresh);
    connect(uniformLaw_, &QCheckBox::clicked, this, &WeightsPage::clearMark);
    connect(afterRound_, &QSpinBox::valueChanged, this, [this](int round) {
        round_ = round < mostRounds() ? std::optional(round) : std::nullopt;
        clearMark();
    });
    connect(matrix_, &Canvas::pressed, this, [this, &workspace](QPointF point) {
        if (const std::optional<Cell> cell = matrixMap_.cellAt(point)) {
            clearMark();
            workspace.select(*cell);
        }
    });
    connectChart(false);
    connectChart(true);
}

void WeightsPage::connectChart(bool columns) {
    const ChartWidget* chart = charts_[columns ? 1 : 0];
    connect(chart, &ChartWidget::hovered, this, [=, this](double weight, QPoint where) {
        const std::optional<int> bin = histograms_.bins.nearest(weight);
        const QString text = bin && !workspace().isConcealed() ? describeBin(columns, *bin) : QString();
        QToolTip::showText(where, text, this);
        emit readout(text);
    });
    connect(chart, &ChartWidget::clicked, this, [=, this](double weight) {
        const std::optional<int> bin = histograms_.bins.nearest(weight);
        const bool isMarked = bin == markedBin_ && columns == marked_.columns;
        markBin(columns, isMarked ? std::nullopt : bin);
    });
    connect(chart, &ChartWidget::nudged, this, [=, this](int direction) {
        if (histograms_.bins.count == 0)
            return;
        const int wanted = markedBin_ ? *markedBin_ + direction : histograms_.bins.count / 2;
        const int bin = std::clamp(wanted, 0, histograms_.bins.count - 1);
        emit readout(describeBin(columns, bin));
        markBin(columns, bin);
    });
}

View WeightsPage::view() const {
    return chartViews.at(choice_->currentIndex());
}

int WeightsPage::askedRound() const {
    return hasComparison() ? std::min(round_.value_or(maxRounds), mostRounds()) : shownRound();
}

int WeightsPage::shownRound() const {
    if (!round_ || !snapshot().history)
        return snapshot().rounds();
    return std::min(*round_, snapshot().rounds());
}

QString WeightsPage::describeBin(bool columns, int bin) const {
    const Bins& bins = histograms_.bins;
    assert(bin >= 0 && bin < bins.count);
    const Chart& chart = columns ? histograms_.columnChart : histograms_.rowChart;
    const auto count = static_cast<qint64>(chart.series.front().points[bin].y());
    QString weights = QString::number(bins.least(bin));
    if (bins.step > bins.spacing)
        weights = tr("%1 to %2").arg(bins.least(bin)).arg(bins.most(bin));
    const QString words = columns ? tr("Columns of weight %1: %2") : tr("Rows of weight %1: %2");
    return words.arg(weights).arg(count);
}

void WeightsPage::markBin(bool columns, std::optional<int> bin) {
    markedBin_ = bin;
    markedIn_ = snapshot().construction;
    if (bin)
        marked_ = {columns, histograms_.bins.least(*bin), histograms_.bins.most(*bin)};
    if (bin && shownRound() == snapshot().rounds())
        workspace().mark(marked_);
    else
        workspace().mark(std::nullopt);
}

QString WeightsPage::hintOnMarks(const Weights& weights) const {
    if (!markedBin_)
        return tr("Click a bar to mark its rows or columns here.");
    const QString words = marked_.columns ? tr("Columns marked: %1") : tr("Rows marked: %1");
    return words.arg(linesWeighing(weights, marked_).size());
}

void WeightsPage::drawMatrix(Scene& scene, const QRectF& area, const Style& style) {
    const int round = shownRound();
    const bool last = round == snapshot().rounds();
    const double em = style.font.size;
    assert(last || snapshot().history);
    const QString title = last ? QString("$P$") : tr("After round %1").arg(round);
    const auto picture = last ? snapshot().construction->picture : snapshot().history->at(round).product;
    const Panel panel = bitsPanel(title, picture, style);
    const PanelLayout layout = drawPanels(scene, {panel}, area.adjusted(0, 0, -em / 3, -4 * em), style);
    matrixMap_ = layout.maps.front();
    const Weights& weights = weightsAfter(snapshot(), round);
    if (markedBin_)
        drawMarks(scene, weights, marked_, matrixMap_, false, style);
    else if (workspace().hasSelection())
        highlight(scene, matrixMap_.columnRect(workspace().selection().column), style.ink.selected, style);
    scene.paragraph(plain(hintOnMarks(weights)), {area.left(), layout.bottom + em, area.width(), 0}, style.font,
                    style.ink.faint, Align::Centre);
}

void WeightsPage::showCharts(const std::vector<Chart>& charts, const Text& remark) {
    for (std::size_t i = 0; i < charts_.size(); ++i) {
        const Chart chart = i < charts.size() ? charts[i] : Chart();
        charts_[i]->display(workspace().isConcealed() ? chart.blanked() : chart);
        charts_[i]->setVisible(i == 0 || i < charts.size());
    }
    auto* grid = static_cast<QGridLayout*>(matrix_->parentWidget()->layout());
    grid->setColumnStretch(1, view() == View::Weights ? 3 : 0);
    grid->setRowStretch(0, 1);
    grid->setRowStretch(1, charts.size() > 1 ? 1 : 0);
    remark_->say(charts.empty() || workspace().isConcealed() ? Text() : remark);
    if (charts.empty())
        charts_[0]->display({remark});
}

void WeightsPage::showHistograms(const Ink& ink) {
    const Snapshot& shown = snapshot();
    ensemble_->follow(shownRound(), isComparing());
    const bool isUniform = shown.recipe.blueprint.comesFrom<UniformDraw>() && !isComparing();
    uniformLaw_->setVisible(hasUniformLaw(shown) && !isUniform);
    const Ensemble* pooled = pool() ? &pool()->ensemble : nullptr;
    histograms_ = histogramsOf(shown, shownRound(), ink, pooled, place().withUniformLaw);
    const Text caveats = math(sortCaveats({histograms_.caveats}).sentences());
    showCharts({histograms_.rowChart, histograms_.columnChart}, joinedTexts({caveats, histograms_.remark}, " "));
}

void WeightsPage::refresh() {
    sweep_->setVisible(view() == View::Sweep);
    followComparison();
    const Snapshot& shown = snapshot();
    histogramControls_->setVisible(view() == View::Weights);
    matrix_->setVisible(view() == View::Weights);
    matrix_->update();
    const int firstRound = shown.history || hasComparison() ? 0 : shown.rounds();
    showQuietly(*afterRound_, firstRound, mostRounds(), askedRound());
    if (markedIn_.lock() != shown.construction)
        markedBin_.reset();
    const Ink ink = currentInk().following(workspace().document().look().palette);
    histograms_ = {};
    if (view() == View::Weights) {
        showHistograms(ink);
    } else if (view() == View::Convergence && shown.laws) {
        Text remark = plain(
            tr("The distance says how far the law of a row's weight is from the limit law, in total variation. "));
        if (!shown.laws->exact)
            remark = remark + math(estimatedLawCaveat().meaning);
        showCharts(convergenceCharts(shown, ink), remark);
    } else if (view() == View::Needed && shown.recipe.blueprint.p != 2) {
        showCharts({}, plain(whyNoRoundsNeeded(shown.recipe.blueprint)));
    } else if (view() == View::Needed && shown.needs) {
        showCharts({neededChart(shown, ink)}, neededRemark(*shown.needs));
    } else if (view() == View::Convergence && !shown.followsLaws()) {
        showCharts({}, plain(tr("No weight law is known for this matrix.")));
    } else if (workspace().isBusy()) {
        showCharts({}, plain(tr("Working it out…")));
    } else {
        showCharts({}, plain(tr("Stopped. Choose another chart and come back to go on.")));
    }
}

QByteArray WeightsPage::countsCsv() const {
    if (pool() && isVisible())
        return tallyCsv(pool()->ensemble.rows, pool()->ensemble.columns);
    const Weights& weights = weightsAfter(snapshot(), isVisible() ? shownRound() : snapshot().rounds());
    return tallyCsv(tallyOf(weights.rows), tallyOf(weights.columns));
}

bool WeightsPage::advance(int direction) {
    if (direction >= 0 && view() == View::Needed) // A talk skips the sweep.
        return false;
    return stepChoice(*choice_, direction);
}

Place WeightsPage::place() const {
    if (view() == View::Sweep)
        return sweep_->place();
    Place shown{.view = view()};
    if (view() != View::Weights)
        return shown;
    if (askedRound() < mostRounds())
        shown.after = askedRound();
    if (hasComparison())
        shown.ensemble = ensemble_->seedsAsked();
    else if (pool())
        shown.ensemble = pool()->ensemble.seeds;
    shown.withUniformLaw = uniformLaw_->isChecked() && hasUniformLaw(snapshot());
    return shown;
}

bool WeightsPage::showPlace(const Place& place) {
    const int choice = choiceIndex(chartViews, wholeViewOf(place.view));
    if (choice < 0)
        return false;
    round_ = place.after;
    if (place.view == View::Sweep)
        sweep_->showPlace(place);
    else
        ensemble_->request(place.ensemble);
    uniformLaw_->setChecked(place.withUniformLaw);
    markedBin_.reset();
    choice_->setCurrentIndex(choice);
    refresh();
    return true;
}

} // namespace qbqo
