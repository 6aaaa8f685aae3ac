#pragma once

#include "core/field/field.h"
#include "ui/scene/scene.h"

namespace qbqo {

/// A polynomial as its coefficients, each under its power of x.
struct DigitRow {
    enum class Role { Given, Working, Result, LeftOut };

    Text label;
    Polynomial digits;
    Role role = Role::Working;
    /// The powers that get a digit. Others stay blank, as in long multiplication.
    int lowest = 0;
    int highest = 0;
    bool isRuledAbove = false;
    bool isHidden = false; ///< Question marks stand for its digits.
};

/// A sum set out as on paper. Given rows and results are also written as a polynomial and as an element.
struct DigitTable {
    Text title;
    std::vector<DigitRow> rows;
    /// Where powers that hold digits must be left out, those next to this one are kept, as well as both ends.
    std::optional<int> pivot;
};

double digitTableHeight(const DigitTable& table, const Style& style);

/// The width at which nothing is left out.
double digitTableWidth(const DigitTable& table, const Field& field, const Style& style);

/// Centred at the top of the area.
void drawDigitTable(Scene& scene, const DigitTable& table, const Field& field, const QRectF& area, const Style& style);

} // namespace qbqo
