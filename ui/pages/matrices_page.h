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

    Place place() const override;
    bool showPlace(const Place& place) override;

protected:
    void refresh() override;

private:
    View view() const;
    QLayout* zoomControls();
    void readOut(int panel, Cell cell);

    QComboBox* choice_;
    MatrixView* view_;
};

} // namespace qbqo
