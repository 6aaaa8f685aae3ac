#pragma once

// Says each thing about compared matrices once: for all of them, for a row or a column, or else for one.

#include "ui/scene/text.h"

#include <array>

namespace qbqo {

/// Where the members stand.
struct Seating {
    int count = 1;
    int rows = 1;
    int columns = 1;
    bool isHeaded = false; ///< Its rows and columns are those of two variations.
    bool isTurned = false; ///< The members run down the columns, and not along the rows.

    /// At least `count` for an empty seat.
    int memberAt(int row, int column) const { return isTurned ? column * rows + row : row * columns + column; }
    int rowOf(int member) const { return isTurned ? member % rows : member / columns; }
    int columnOf(int member) const { return isTurned ? member / rows : member % columns; }
};

/// What there is to say of one member.
struct MemberWords {
    std::vector<Text> facts;    ///< Those of its recipe that not all share. None where there is no such recipe.
    std::vector<Text> captions; ///< Those of its picture. None where there is no picture.
    std::array<Text, 2> typed;  ///< Its values for a row and a column of a seating that is not turned.
};

struct Headings {
    Text title;
    std::vector<Text> rows;
    std::vector<Text> columns;
    std::vector<Text> own;
};

Headings headingsOf(std::vector<MemberWords> words, const Seating& seating);

} // namespace qbqo
