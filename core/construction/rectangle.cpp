#include "rectangle.h"

namespace qbqo {

std::vector<int> Rectangle::members(int column) const {
    std::vector<int> distinct;
    std::vector<bool> seen(shape_.n);
    for (int row = 0; row < height(column); ++row) {
        if (const int member = at(row, column); !seen[member]) {
            seen[member] = true;
            distinct.push_back(member);
        }
    }
    return distinct;
}

} // namespace qbqo
