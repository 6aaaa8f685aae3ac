#pragma once

#include "scene.h"

namespace qbqo {

/// What a reader cannot make out in a finished scene.
struct Damage {
    QStringList cutWords; ///< Shortened to fit, or over the edge of the page.
    QList<std::pair<QString, QString>> overlaps;
    int lostPictures = 0; ///< Charts and matrices that have next to no room.

    qsizetype count() const { return cutWords.size() + overlaps.size() + lostPictures; }
};

Damage damageWithin(const Scene& scene, const QRectF& page);

inline Damage damageOf(const Scene& page) {
    return damageWithin(page, {{}, page.size});
}

} // namespace qbqo
