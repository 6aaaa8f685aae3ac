#pragma once

#include "ensemble_bar.h"
#include "page.h"
#include "sweep_bar.h"
#include "ui/scene/panel_layout.h"
#include "ui/views/weights/histogram.h"
#include "ui/window/widgets/canvas.h"

namespace qbqo {

class ChartWidget;

/// Weight histograms under their laws, convergence by round, and the rounds needed by size.
class WeightsPage : public Page {
    Q_OBJECT

public:
    explicit WeightsPage(Workspace& workspace);

    /// The counts on show, for any chart of this page.
    QByteArray countsCsv() const;
    const std::shared_ptr<const Pool>& pool() const { return ensemble_->pool(); }

    bool advance(int direction) override;
    Place place() const override;
    bool showPlace(const Place& place) override;

protected:
    void refresh() override;
    bool showsKept() const override { return true; }

private:
    View view() const;
    /// The round asked for, which a comparison can take past those of the live matrix; and the one shown of that.
    int askedRound() const;
    int shownRound() const;
    void showHistograms(const Ink& ink);
    void showCharts(const std::vector<Chart>& charts, const Text& remark);
    void connectChart(bool columns);
    QString describeBin(bool columns, int bin) const;
    void markBin(bool columns, std::optional<int> bin);
    void clearMark() { markBin(false, std::nullopt); }
    QString hintOnMarks(const Weights& weights) const;
    void drawMatrix(Scene& scene, const QRectF& area, const Style& style);

    QComboBox* choice_;
    SweepBar* sweep_;
    QWidget* histogramControls_;
    QSpinBox* afterRound_;
    QCheckBox* uniformLaw_;
    EnsembleBar* ensemble_;
    std::array<ChartWidget*, 2> charts_;
    Canvas* matrix_;
    CellMap matrixMap_;
    Remark* remark_;

    std::optional<int> round_; ///< Empty to follow the last.
    Histograms histograms_;
    std::optional<int> markedBin_;
    WeightRange marked_;
    std::weak_ptr<const Construction> markedIn_;
};

} // namespace qbqo
