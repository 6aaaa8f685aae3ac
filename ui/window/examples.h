#pragma once

#include "ui/document/contents.h"

namespace qbqo {

struct Example {
    QString title;
    Recipe recipe;
    View view = View::Pair;
};

std::vector<Example> examples();

} // namespace qbqo
