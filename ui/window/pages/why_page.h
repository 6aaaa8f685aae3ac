#pragma once

#include "page.h"
#include "ui/scene/panel_layout.h"
#include "ui/views/matrices/entry_scene.h"
#include "vector_sender.h"

namespace qbqo {

/// Why the product is I: one entry term by term, and a vector sent through and back.
class WhyPage : public Page {
    Q_OBJECT

public:
    explicit WhyPage(Workspace& workspace);

    Place place() const override;
    bool showPlace(const Place& place) override;

    /// As last painted.
    const EntryMaps& maps() const { return maps_; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void refresh() override;
    void pickCell(int panel, Cell cell) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void draw(Scene& scene, const QRectF& area, const Style& style);
    void pick(QPointF point);
    /// The working on the Field page of the sum or product at this point.
    std::optional<Place> workingAt(QPointF point) const;
    Place workingOfSum() const;

    Reason reason() const { return static_cast<Reason>(reason_->currentIndex()); }
    void sayHint();

    QComboBox* reason_;
    QSpinBox* row_;
    QSpinBox* column_;
    Remark* hint_;
    Canvas* canvas_;
    VectorSender* vectorBox_;
    EntryMaps maps_;
};

} // namespace qbqo
