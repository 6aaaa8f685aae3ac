#pragma once

#include "canvas.h"
#include "ui/views/matrices/panels.h"
#include "zoom.h"

namespace qbqo {

/// Matrices side by side that zoom and pan as one. A transposed one shows the mirror image of the region,
/// so that a cell's partner is always in sight.
class MatrixCanvas : public Canvas {
    Q_OBJECT

public:
    using Decorator = std::function<void(Scene& scene, const Panel& panel, const CellMap& map, const Style& style)>;

    /// The drawer calls drawLinked for each matrix that it shows.
    MatrixCanvas(Workspace& workspace, const QString& name, Drawer drawer);

    /// A matrix of another size than the live one shows the same share of itself.
    void drawLinked(Scene& scene, const std::vector<Panel>& panels, const QRectF& area, const Style& style,
                    const Decorator& decorator);

    /// The cell at the same place in a matrix of size n.
    Cell scaled(Cell cell, int n) const;

    /// Is asked first, and may take a click for itself.
    std::function<bool(QPointF)> takesClick;

    const Zoom& zoom() const { return zoom_; }
    void magnify(double factor);
    void zoomIn() { magnify(2); }
    void zoomOut() { magnify(0.5); }
    void fit();

    /// The region in view and the pinned loupe, as a figure names them.
    void describe(Place& place) const;
    void showPlace(const Place& place);

    /// The loupe stays where it is, and no longer follows the pointer; or the reverse.
    void togglePin();
    bool isPinned() const { return pinned_.has_value(); }

    /// As last painted.
    const std::optional<Region>& loupe() const { return loupe_; }
    const std::vector<CellMap>& maps() const { return maps_; }

signals:
    /// Cells are given as cells of P, with the panel that the pointer is on. The panel is −1 off the cells.
    void pointedAt(int panel, qbqo::Cell cell);

    /// By a click, or by Enter on the selected cell.
    void activated(int panel, qbqo::Cell cell);
    void zoomChanged();
    void loupeChanged();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void draw(Scene& scene, const QRectF& area, const Style& style);
    std::optional<Region> loupeFor(const Panel& panel, const CellMap& map, const Style& style) const;
    int panelAt(QPointF point) const;
    QPointF toCellsOfP(int panel, QPointF point) const;
    void hover(QPointF point);
    void pointAgain();
    void moveSelection(Cell step);
    void showZoom();

    Workspace& workspace_;
    Drawer matrices_;
    Zoom zoom_;
    std::vector<CellMap> maps_;
    std::vector<bool> transposed_;
    QRectF minimap_;
    std::optional<Cell> hovered_;
    int hoveredPanel_ = -1;
    std::optional<Region> pinned_;
    std::optional<Region> loupe_;
    QPointF dragFrom_;
    int dragPanel_ = -1;
    bool dragged_ = false;
    bool onMinimap_ = false;
    bool hasNewCells_ = false;
};

} // namespace qbqo
