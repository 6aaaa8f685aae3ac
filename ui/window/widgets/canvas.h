#pragma once

#include "ui/document/workspace.h"
#include "ui/scene/scene.h"

#include <QWidget>

namespace qbqo {

/// Shows a scene that it asks for afresh at each paint, in the theme and the document's look.
class Canvas : public QWidget {
    Q_OBJECT

public:
    using Drawer = std::function<void(Scene& scene, const QRectF& area, const Style& style)>;

    Canvas(Workspace& workspace, const QString& name, Drawer drawer);

    /// While the words are held, the description stays as it is. So a screen reader hears nothing of passing frames.
    void holdWords(bool held) { holdsWords_ = held; }

    /// As last painted.
    const Description& description() const { return description_; }
    QString wordsAt(QPointF point) const;

    /// Where Ctrl and the arrows have walked to, in the description's tables.
    struct ReadingCursor {
        int table = 0;
        Cell cell;
        bool operator==(const ReadingCursor&) const = default;
    };
    const std::optional<ReadingCursor>& readingCursor() const { return reading_; }

signals:
    void pressed(QPointF point);
    void released(QPointF point);
    void hovered(QPointF point);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    void keepWordsOf(Scene& scene);
    bool takeReadingKey(const QKeyEvent& key);

    Workspace& workspace_;
    Drawer drawer_;
    std::optional<QPointF> pointer_;
    Description description_;
    std::vector<Label> labels_;
    std::optional<ReadingCursor> reading_;
    bool holdsWords_ = false;
    bool showsFocus_ = false;
};

} // namespace qbqo
