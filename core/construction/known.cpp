#include "known.h"

#include "../support/errors.h"
#include "../support/text.h"

namespace qbqo {

const std::vector<KnownMatrix>& knownMatrices() {
    static const std::vector<KnownMatrix> known{
        {"aria",
         "ARIA",
         "The diffusion layer of the block cipher ARIA (RFC 5794, section 2.4.3) equals these three rounds.",
         {{8, 7, 1, 14, 0, 15, 9, 6, 12, 3, 5, 10, 4, 11, 13, 2},
          {0, 1, 2, 3, 5, 4, 7, 6, 11, 10, 9, 8, 14, 15, 12, 13},
          {0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15}}},
        {"prince",
         "PRINCE",
         "A block of the linear layer of the cipher PRINCE (Borghoff and others, 2012) equals this one round.",
         {{12, 1, 6, 11, 8, 13, 2, 7, 4, 9, 14, 3, 0, 5, 10, 15}}},
        {"golay", "Golay",
         "With these three rounds, [I | P] generates the extended Golay code, whose words differ in at least 8 places.",
         seededPermutations(12, 189, 3)}};
    return known;
}

const KnownMatrix& knownMatrixNamed(std::string_view name) {
    std::vector<std::string_view> names;
    for (const KnownMatrix& known : knownMatrices()) {
        if (known.name == lowered(trimmed(name)))
            return known;
        names.push_back(known.name);
    }
    throw InputError(concat(inQuotes(name), " is not a known matrix. Choose one of: ", joined(names, ", "), "."),
                     "known");
}

const KnownMatrix* knownMatrixOf(const Blueprint& blueprint) {
    if (!blueprint.comesFrom<GivenRounds>() || blueprint.p != 2 || blueprint.rotation || blueprint.isAltered())
        return nullptr;
    const auto found = std::ranges::find(knownMatrices(), blueprint.firstRows(), &KnownMatrix::firstRows);
    return found == knownMatrices().end() ? nullptr : &*found;
}

} // namespace qbqo
