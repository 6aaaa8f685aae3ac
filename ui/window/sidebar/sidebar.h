#pragma once

#include "section.h"

#include <QScrollArea>

namespace qbqo {

/// The controls for the recipe. It passes on what none of its sections can show.
class Sidebar : public QScrollArea {
    Q_OBJECT

public:
    explicit Sidebar(Workspace& workspace);

    QSize sizeHint() const override;

signals:
    void unshown(const QString& message);

private:
    void showRefusal(const QString& message, const QString& option, const RecipeEdits& edits);

    std::vector<Section*> sections_;
};

} // namespace qbqo
