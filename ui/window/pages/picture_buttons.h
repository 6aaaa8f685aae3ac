#pragma once

#include "ui/window/widgets/controls.h"

namespace qbqo {

/// The two commands that people come for, as buttons beside the tabs.
class PictureButtons : public QWidget {
    Q_OBJECT

public:
    PictureButtons();

    /// Shortens the titles if the long ones need more than this width.
    void fitInto(int room);

    QPushButton* const keep;
    QPushButton* const exportFigure;

private:
    void setTitles(bool areLong);
};

} // namespace qbqo
