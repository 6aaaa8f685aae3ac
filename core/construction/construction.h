#pragma once

#include "../matrix/inversion.h"
#include "../matrix/picture.h"
#include "../weights/counts.h"
#include "recipe.h"

namespace qbqo {

/// The bits of P with its flips applied, and nothing more.
BitMatrix buildMatrix(const Blueprint& blueprint, const Progress& progress = {});

/// P with all that follows from its bits alone. It never changes, and holds no field elements.
struct Construction {
    explicit Construction(const Blueprint& source, const Progress& progress = {});

    const BitMatrix& bits() const { return *picture->bits(); }

    Blueprint blueprint;
    Shape shape;
    std::vector<FirstRow> firstRows;
    std::shared_ptr<const Picture> picture;
    Weights weights;
    Orthogonality orthogonality;
    /// Only where the transpose is no inverse, for p = 2 and up to maxExactSize.
    std::optional<Inversion> inversion;

    /// Over GF(p). Both are empty where neither orthogonality nor the inversion tells.
    std::optional<int> rank() const;
    std::optional<bool> isInvolution() const;
};

struct RoundState {
    std::shared_ptr<const Picture> incidence; ///< Null for round 0.
    std::shared_ptr<const Picture> product;
    Weights weights;
};

/// The state after each round, from the identity at index 0. Past maxExactSize, earlier rounds keep only overviews.
using History = std::vector<RoundState>;
History buildHistory(const Construction& construction, const Progress& progress = {});

} // namespace qbqo
