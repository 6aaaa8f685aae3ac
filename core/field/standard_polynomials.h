#pragma once

#include "../support/progress.h"
#include "polynomial.h"

namespace qbqo {

std::optional<Polynomial> conwayPolynomial(Prime p, int m);

/// Conway's polynomial, or the least irreducible one (as an integer) where none is known.
Polynomial standardPolynomial(Prime p, int m, const Progress& progress = {});

/// What MATLAB's gf() uses for GF(2^m), for m from 2 to 16.
Polynomial matlabPolynomial(int m);
constexpr int maxMatlabDegree = 16;

} // namespace qbqo
