#pragma once

#include "page.h"
#include "ui/window/widgets/controls.h"
#include "ui/window/widgets/matrix_canvas.h"
#include "ui/window/widgets/text_input.h"

namespace qbqo {

/// Breaks the rules on purpose, and shows what that does to P·Pᵀ.
class WhatIfPage : public Page {
    Q_OBJECT

public:
    explicit WhatIfPage(Workspace& workspace);

    Place place() const override;
    bool showPlace(const Place& place) override;

protected:
    void refresh() override;
    void pickCell(int panel, Cell cell) override;

private:
    void edit(const RecipeEdits& edits, const QString& title, int typingRun = 0);
    void editFirstRow(const QString& text, int run);
    void restore();
    void draw(Scene& scene, const QRectF& area, const Style& style);
    void decorate(Scene& scene, const Panel& panel, const CellMap& map, const Style& style) const;
    void readOut(int panel, Cell cell);
    void showRefusal(const QString& refusal);
    void showVerdict();

    QSpinBox* k_;
    QSpinBox* rot_;
    QSpinBox* round_;
    TextInput* firstRow_;
    QPushButton* restore_;
    MatrixCanvas* canvas_;
    Remark* verdict_;
    bool showsRefusal_ = false;
};

} // namespace qbqo
