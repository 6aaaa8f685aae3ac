#pragma once

#include "ui/views/matrices/round_trip.h"
#include "ui/window/widgets/canvas.h"
#include "ui/window/widgets/controls.h"

#include <QLineEdit>

namespace qbqo {

/// Sends a typed vector or text through P_{a,b}, and back through P_{c,d}.
class VectorSender : public QWidget {
    Q_OBJECT

public:
    explicit VectorSender(Workspace& workspace);

    /// Sends the input again, unless it and the recipe are those of the last time.
    void send();

private:
    void draw(Scene& scene, QRectF area, const Style& style) const;
    void showOutcome(const Text& outcome);

    Workspace& workspace_;
    QComboBox* payload_;
    QLineEdit* input_;
    Canvas* canvas_;
    std::optional<std::tuple<Recipe, QString, int>> asked_;
    RoundTrip trip_;
    Text outcome_;
    JobRunner runner_;
};

} // namespace qbqo
