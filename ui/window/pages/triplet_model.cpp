#include "triplet_model.h"

#include "core/construction/recipe.h"

#include <QFont>

namespace qbqo {

void TripletModel::setCharacteristic(Prime p) {
    if (std::exchange(p_, p) == p)
        return;
    beginResetModel();
    triplets_ = tripletsUpTo(maxSize, p);
    endResetModel();
}

QModelIndex TripletModel::indexOf(int n) const {
    const auto found = std::ranges::find(triplets_, n, &Shape::n);
    return index(static_cast<int>(found - triplets_.begin()));
}

int TripletModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(triplets_.size());
}

QVariant TripletModel::data(const QModelIndex& index, int role) const {
    const Shape& shape = shapeAt(index);
    switch (role) {
    case Qt::DisplayRole: return QString("%1, %2, %3").arg(shape.n).arg(shape.k).arg(shape.rot);
    case Qt::SizeHintRole: return itemSize_;
    case Qt::TextAlignmentRole: return Qt::AlignCenter;
    case Qt::ToolTipRole:
    case Qt::AccessibleTextRole: return QString("n = %1, k = %2, rot = %3").arg(shape.n).arg(shape.k).arg(shape.rot);
    case Qt::FontRole: {
        QFont font;
        font.setBold(p_ == 2 && shape.n <= paperLargestSize);
        return font;
    }
    default: return {};
    }
}

} // namespace qbqo
