#pragma once

#include "falling_copy.h"
#include "finder_bar.h"
#include "page.h"
#include "row_swapper.h"
#include "step_track.h"
#include "ui/views/rounds/algorithm.h"
#include "ui/views/rounds/filmstrip.h"

namespace qbqo {

/// Plays the construction by round, by stage or by column, beside the paper's algorithm.
class RoundsPage : public Page {
    Q_OBJECT

public:
    explicit RoundsPage(Workspace& workspace);

    /// The moment may be of a matrix that is still being built. Where the stride passes over it, the page steps by
    /// stage.
    void goTo(const Moment& moment, Stride stride, double at = 1);
    /// Goes to the start of the construction.
    void rewind();
    Moment moment() const;
    /// The frame on show.
    StepState state() const;
    void setAnimated(bool animated);

    /// Plays the present step from its start, as soon as its matrix is there.
    void playStep();
    /// Plays the part of it that a question has been hiding.
    void playAnswer();
    /// Never leaves the step, so that a lesson's words stay true.
    void pauseOrGoOn();

    FinderBar& finder() const { return *finder_; }

    /// As last painted.
    const RoundMaps& maps() const { return maps_; }
    const std::vector<FilmFrame>& frames() const { return frames_; }
    const std::vector<AlgorithmLine>& lines() const { return lines_; }

    bool advance(int direction) override { return transport_->step(direction); }
    Place place() const override;
    bool showPlace(const Place& place) override;

protected:
    void refresh() override;
    bool showsKept() const override { return true; }
    Place drawnPlace() const override;
    void pickCell(int panel, Cell cell) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    // In rounds_page.cpp: where it stands, and how it moves.
    void connectControls();
    StepTrack steps() const;
    void setFrame(const Moment& moment, double at);
    void followTransport(double position);
    void playFrom(double at);
    void findSumAhead();
    bool takeTransportKey(const QKeyEvent& key);
    void showWholeStep();
    void fitControls();
    void fitPanes();

    // In rounds_page_pictures.cpp: what it draws, and what the pointer does there.
    void connectCanvases();
    void showFrame();
    void dropFinishedRound();
    void draw(Scene& scene, const QRectF& area, const Style& style);
    void drawRowHelp(Scene& scene, const QRectF& area, const Style& style) const;
    void drawFilm(Scene& scene, const QRectF& area, const Style& style);
    void drawPane(Scene& scene, const QRectF& area, const Style& style);
    std::optional<Cell> pointedCell() const;
    bool findsSumsAtOnce() const;
    void pick(QPointF point);
    void point(QPointF point);
    std::optional<AlgorithmLine> lineAt(QPointF point) const;
    void goToLine(QPointF point);

    int round_ = 1;
    Stage stage_ = Stage::Permutation;
    double at_ = 0;
    bool animated_ = true;
    bool playsWhenReady_ = false;

    FinderBar* finder_;
    Transport* transport_;
    QComboBox* stride_;
    QCheckBox* blocks_;
    QCheckBox* followsBack_;
    QCheckBox* showsAlgorithm_;
    QBoxLayout* controlRows_;
    Canvas* stageCanvas_;
    Canvas* film_;
    Canvas* algorithm_;
    FallingCopy* fallingCopy_;
    RowSwapper swapper_;

    RoundMaps maps_;
    double roundSide_ = 240; ///< Of a round's products at their largest. The filmstrip takes its shades from them.
    std::vector<FilmFrame> frames_;
    std::vector<AlgorithmLine> lines_;
    std::optional<Cell> hovered_; ///< Of the product.

    /// The sum that is being found, and the history that it is of.
    std::weak_ptr<const History> soughtIn_;
    Moment sought_;
    JobRunner sumFinder_;
};

} // namespace qbqo
