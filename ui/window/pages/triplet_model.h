#pragma once

#include "core/construction/shape.h"

#include <QAbstractListModel>
#include <QSize>

namespace qbqo {

/// Every triplet for one characteristic. The paper's are in bold.
class TripletModel : public QAbstractListModel {
    Q_OBJECT

public:
    void setCharacteristic(Prime p);
    void setItemSize(QSize size) { itemSize_ = size; }
    const Shape& shapeAt(const QModelIndex& index) const { return triplets_.at(index.row()); }

    /// Invalid when n has no triplet.
    QModelIndex indexOf(int n) const;

    int rowCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    Prime p_ = 0;
    QSize itemSize_;
    std::vector<Shape> triplets_;
};

} // namespace qbqo
