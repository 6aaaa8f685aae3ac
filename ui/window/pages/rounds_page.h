#pragma once

#include "finder_bar.h"
#include "page.h"
#include "ui/views/rounds/filmstrip.h"
#include "ui/views/rounds/round_scene.h"
#include "ui/window/widgets/canvas.h"
#include "ui/window/widgets/controls.h"
#include "ui/window/widgets/transport.h"

namespace qbqo {

/// Steps through the construction by round, by stage or by column.
class RoundsPage : public Page {
    Q_OBJECT

public:
    explicit RoundsPage(Workspace& workspace);

    /// The moment may be of a matrix that is still being built.
    void goTo(const Moment& moment, Stride stride);
    Moment moment() const;
    void setAnimated(bool animated) { animated_ = animated; }

    FinderBar& finder() const { return *finder_; }

    /// As last painted.
    const RoundMaps& maps() const { return maps_; }
    const std::vector<FilmFrame>& frames() const { return frames_; }

    bool advance(int direction) override { return transport_->step(direction); }
    Place place() const override;
    bool showPlace(const Place& place) override;

protected:
    void refresh() override;
    bool showsKept() const override { return true; }
    void pickCell(int panel, Cell cell) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Timeline timeline() const;
    void moveTo(const Moment& next);
    void findStep();
    void draw(Scene& scene, const QRectF& area, const Style& style);
    void drawFilm(Scene& scene, const QRectF& area, const Style& style);
    void pick(QPointF point);

    int round_ = 1;
    Stage stage_ = Stage::Combine;

    bool animated_ = true;

    FinderBar* finder_;
    Transport* transport_;
    QComboBox* stride_;
    QCheckBox* blocks_;
    Canvas* stageCanvas_;
    Canvas* film_;
    RoundMaps maps_;
    double roundSide_ = 240; ///< Of the matrices of the round that was last drawn.
    std::vector<FilmFrame> frames_;
    QVariantAnimation turning_;

    /// The column step on show, and what it is the step of.
    std::optional<ColumnStep> step_;
    std::weak_ptr<const History> stepHistory_;
    Moment stepMoment_;
    JobRunner stepFinder_;
};

} // namespace qbqo
