#pragma once

#include "page.h"
#include "search_bar.h"
#include "ui/views/diffusion/trail_scene.h"
#include "ui/window/widgets/canvas.h"
#include "ui/window/widgets/text_input.h"

namespace qbqo {

class ChartWidget;

/// Whether a light vector can come out light: its trail, and the likely branch number by round.
class DiffusionPage : public Page {
    Q_OBJECT

public:
    explicit DiffusionPage(Workspace& workspace);

    /// As last painted: one for each trail.
    const std::vector<PositionRuler>& rulers() const { return rulers_; }

    bool advance(int direction) override;
    Place place() const override;
    bool showPlace(const Place& place) override;

protected:
    void refresh() override;
    bool showsKept() const override { return true; }
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    bool showsTrail() const;
    void draw(Scene& scene, QRectF area, const Style& style);
    void drawCompared(Scene& scene, const QRectF& area, const Style& style);
    void drawCursor(Scene& scene, const PositionRuler& ruler, const Style& style) const;
    void hover(QPointF point);
    void trace();
    void showChart();
    void showPictures(bool withCanvas, bool withChart);
    void showVerdict();
    void sayFindings();
    void sayComparedFindings();
    Text verdictOnMember(int member);
    void takeTyped(const QString& text);
    void pointAt(std::optional<int> position);
    void toggle(int position);
    std::optional<int> positionAt(QPointF point) const;

    QComboBox* choice_;
    TextInput* typed_;
    QPushButton* toWitness_;
    Canvas* canvas_;
    ChartWidget* chart_;
    Remark* verdict_;
    SearchBar* searches_;
    std::vector<PositionRuler> rulers_;
    Ones own_; ///< Empty for the witness.
    std::optional<int> cursor_;
    QString problem_;
    /// What was last sent to be traced.
    std::weak_ptr<const Construction> tracedIn_;
    Ones traced_;
};

} // namespace qbqo
