#pragma once

#include "page.h"
#include "ui/render/panel_layout.h"
#include "vector_box.h"

namespace qbqo {

/// Why the product is I: one entry term by term, and a vector sent through and back.
class WhyPage : public Page {
    Q_OBJECT

public:
    explicit WhyPage(Workspace& workspace);

protected:
    void refresh() override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void pick(QPointF point);

    QSpinBox* row_;
    QSpinBox* column_;
    Canvas* canvas_;
    VectorBox* vectorBox_;
    std::vector<CellMap> maps_;
};

} // namespace qbqo
