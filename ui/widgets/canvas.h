#pragma once

#include "ui/document/workspace.h"
#include "ui/render/scene.h"

#include <QVariantAnimation>
#include <QWidget>

namespace qbqo {

/// Shows a scene that it asks for afresh at each paint, in the theme and the document's look.
class Canvas : public QWidget {
    Q_OBJECT

public:
    using Drawer = std::function<void(Scene& scene, const QRectF& area, const Style& style)>;

    Canvas(Workspace& workspace, const QString& name, Drawer drawer);

    /// The next picture fades in over the present one.
    void beginFade();

signals:
    void pressed(QPointF point);
    void hovered(QPointF point);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    Workspace& workspace_;
    Drawer drawer_;
    std::optional<QPointF> pointer_;
    QPixmap fading_;
    QVariantAnimation fade_;
    bool showsFocus_ = false;
};

} // namespace qbqo
