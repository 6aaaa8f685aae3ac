#pragma once

#include "page.h"
#include "triplet_model.h"
#include "ui/views/rounds/rotation_map.h"
#include "ui/window/widgets/canvas.h"
#include "ui/window/widgets/controls.h"

#include <QListView>

namespace qbqo {

/// The table of triplets, and the map of (k, rot) for the present size.
class SizesPage : public Page {
    Q_OBJECT

public:
    explicit SizesPage(Workspace& workspace);

    Place place() const override { return {.view = View::Sizes}; }
    bool showPlace(const Place& place) override { return place.view == View::Sizes; }

    /// As last painted.
    const RotationMap& map() const { return map_; }

protected:
    void refresh() override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    std::optional<Rotation> current() const;
    void pointAt(std::optional<Rotation> pair);
    void choosePair(std::optional<Rotation> pair);
    void chooseTriplet(const QModelIndex& index);

    TripletModel triplets_;
    QListView* table_;
    Remark* heading_;
    Canvas* canvas_;
    RotationMap map_{minSize, 2};
    std::optional<Rotation> cursor_;
};

} // namespace qbqo
