#pragma once

#include "page.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/matrix_view.h"

namespace qbqo {

/// P_{a,b} beside its inverse, or any one of the three matrices.
class MatricesPage : public Page {
    Q_OBJECT

public:
    explicit MatricesPage(Workspace& workspace);

    void describeView(Look& look) const override;
    bool showView(const Look& look) override;

protected:
    void refresh() override;

private:
    std::vector<Panel> panels(const Style& style) const;
    void decorate(Scene& scene, const Panel& panel, const CellMap& map, const Style& style) const;
    void readOut(int panel, Cell cell);
    QString describe(Which which, Cell cell) const;

    QComboBox* choice_;
    MatrixView* view_;
};

} // namespace qbqo
