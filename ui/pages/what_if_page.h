#pragma once

#include "page.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/entry.h"
#include "ui/widgets/matrix_view.h"

namespace qbqo {

/// Breaks the rules on purpose, and shows what that does to P·Pᵀ.
class WhatIfPage : public Page {
    Q_OBJECT

public:
    explicit WhatIfPage(Workspace& workspace);

    void describeView(Look& look) const override { look.view = View::Binary; }

protected:
    void refresh() override;

private:
    void edit(const RecipeEdits& edits, const QString& title);
    void editFirstRow(const QString& text);
    void activate(int panel, Cell cell);
    void restore();
    void decorate(Scene& scene, const Panel& panel, const CellMap& map, const Style& style) const;
    void readOut(int panel, Cell cell);
    void showVerdict(const QString& refusal = {});

    QSpinBox* k_;
    QSpinBox* rot_;
    QSpinBox* round_;
    Entry* firstRow_;
    QPushButton* restore_;
    MatrixView* view_;
    Remark* verdict_;
};

} // namespace qbqo
