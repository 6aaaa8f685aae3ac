#pragma once

#include "page.h"
#include "ui/views/field/field_scene.h"
#include "ui/window/widgets/canvas.h"
#include "ui/window/widgets/controls.h"

namespace qbqo {

/// What the polynomial does: sums and products by hand, c and d, and the whole of a small field.
class FieldPage : public Page {
    Q_OBJECT

public:
    explicit FieldPage(Workspace& workspace);

    /// As last painted.
    const std::vector<ElementTarget>& targets() const { return targets_; }

    bool advance(int direction) override;
    Place place() const override;
    bool showPlace(const Place& place) override;

protected:
    void refresh() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void draw(Scene& scene, const QRectF& area, const Style& style);
    const ElementTarget* targetAt(QPointF point) const;
    void readOut(QPointF point);
    void pick(QPointF point);
    void moveCursor(Cell direction);

    QComboBox* topic_;
    QComboBox* operands_;
    Remark* hint_;
    Canvas* canvas_;
    std::vector<ElementTarget> targets_;
    std::optional<QPointF> cursor_; ///< The middle of the target that the keys have come to.
};

} // namespace qbqo
