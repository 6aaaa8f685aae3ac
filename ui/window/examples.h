#pragma once

#include "ui/document/contents.h"

namespace qbqo {

struct Example {
    QString title;
    Recipe recipe;
    Place place;
};

std::vector<Example> examples();

} // namespace qbqo
