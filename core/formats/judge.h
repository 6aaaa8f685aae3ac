#pragma once

#include "../matrix/quasi_binary.h"
#include "read_matrix.h"

namespace qbqo {

/// What a matrix from elsewhere turns out to be.
struct Verdict {
    /// Its pattern P, with a as 0 and b as 1.
    std::shared_ptr<const BitMatrix> bits;
    Orthogonality pattern;

    bool orthogonal = false;
    bool binary = false;

    /// For two different non-zero values. c and d are empty unless the matrix is orthogonal.
    std::optional<Values> values;

    /// Why it is not orthogonal.
    std::string reason;
    /// Its values were two symbols, so that only the pattern was judged.
    bool isSymbolic = false;
};

/// Throws InputError when the values are not in the field.
Verdict judgeMatrix(ForeignMatrix matrix, const Field& field, Notes& notes, const Progress& progress = {});

/// `preferred` if it holds the matrix's values, else the least standard field of its characteristic that does.
Field fieldHolding(const ForeignMatrix& matrix, const Field& preferred, const Progress& progress = {});

/// What a person said of the field: nothing, its characteristic, or all of it.
struct FieldRequest {
    std::optional<Prime> p;
    std::optional<Field> field;
    /// It was chosen only by its degree, so a file's own polynomial of that degree goes before it.
    bool isByDegree = false;
    /// For when neither the person nor the file says anything.
    Field fallback;
    AdviceWords advice = {};
};

enum class FieldOrigin {
    Given,
    Stated,  ///< By the file.
    Assumed, ///< The fallback, which holds the values.
    Guessed, ///< Some field that holds them. The verdict stands, but c and d mean little.
};

struct Assessment {
    Verdict verdict;
    Field field;
    FieldOrigin origin = FieldOrigin::Given;
};

/// Settles the field, with a note on whatever was assumed or contradicted, and judges the matrix in it.
Assessment assessMatrix(ForeignMatrix matrix, const FieldRequest& request, Notes& notes, const Progress& progress = {});

/// One sentence that gives the verdict.
std::string describeVerdict(const Verdict& verdict);

} // namespace qbqo
