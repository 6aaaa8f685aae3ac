#pragma once

#include "section.h"

#include <QScrollArea>

namespace qbqo {

/// The controls for the recipe. It passes on what none of its sections can show.
class ParameterPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ParameterPanel(Workspace& workspace);

    QSize sizeHint() const override;

signals:
    void unshown(const QString& message);

private:
    std::vector<Section*> sections_;
};

} // namespace qbqo
