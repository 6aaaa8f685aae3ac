#pragma once

#include "page.h"
#include "ui/window/widgets/controls.h"
#include "ui/window/widgets/matrix_canvas.h"

namespace qbqo {

/// P_{a,b} beside its inverse, or any one of the three matrices.
class MatricesPage : public Page {
    Q_OBJECT

public:
    explicit MatricesPage(Workspace& workspace);

    Place place() const override;
    bool showPlace(const Place& place) override;

protected:
    void refresh() override;
    bool showsKept() const override { return true; }

private:
    View view() const;
    QLayout* zoomControls();
    void draw(Scene& scene, const QRectF& area, const Style& style);
    Drawn drawLinked(Scene& scene, const ViewRequest& request);
    void readOut(int panel, Cell cell);

    QComboBox* choice_;
    MatrixCanvas* canvas_;

    /// A panel as it was last painted. Its picture is held weakly, so that no large matrix is kept alive.
    struct Shown {
        Panel panel;
        Recipe recipe;
        std::weak_ptr<const Picture> picture;
    };
    std::vector<Shown> shown_;
};

} // namespace qbqo
