#pragma once

#include "core/support/progress.h"
#include "ui/scene/scene.h"

#include <functional>

namespace qbqo {

/// The pages have one size. `dpi` is that of any matrix too large for shapes, and `metadata` may be empty.
QByteArray pdfBytes(const std::vector<Scene>& pages, int dpi, const QByteArray& metadata,
                    const Progress& progress = {});

/// The same for pages that are made one at a time, so that only one is ever held.
QByteArray pdfBytes(int pageCount, const std::function<Scene(int page, const Progress&)>& makePage, int dpi,
                    const QByteArray& metadata, const Progress& progress = {});

} // namespace qbqo
