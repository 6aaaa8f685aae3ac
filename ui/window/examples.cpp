#include "examples.h"

#include "core/construction/known.h"
#include "core/construction/recipe_edits.h"
#include "ui/model/strings.h"

namespace qbqo {

std::vector<Example> examples() {
    const auto with = [](const RecipeEdits& edits) {
        Notes notes;
        return edited({}, edits, notes);
    };
    const auto known = [&](std::string_view name) { return with({.ownRows = knownMatrixNamed(name).firstRows}); };
    const Place start{.view = View::Step,
                      .after = 1,
                      .stage = Stage::Permutation,
                      .stride = Stride::Stage,
                      .at = 0,
                      .showsAlgorithm = true};
    const auto endOfRound = [](int round) { return Place{.view = View::Step, .after = round, .showsAlgorithm = true}; };
    return {{tr("The paper's 8 × 8 matrix (Example 1)"), paperExample()},
            {tr("The same, round by round (Examples 2 and 3, Table II)"), paperExample(), start},
            {tr("16 × 16, like the paper's Figures 1 and 2"), {}},
            {tr("Longer blocks: n = 18, k = 5 (Table I)"), with({.n = "18"}), endOfRound(1)},
            {tr("32 × 32 over the AES field"), with({.n = "32", .poly = "0x11B", .a = "0x53", .b = "0xCA"})},
            {tr("144 × 144 over Edon-K's field"), with({.n = "144", .poly = "x^128+x^7+x^2+x+1"})},
            {tr("Weights at n = 256, the largest size in Table I"), with({.n = "256"}), {.view = View::Weights}},
            {tr("Six rounds are too few: n = 4096"), with({.n = "4096"}), {.view = View::Convergence}},
            {tr("A light vector stays light: n = 256"), with({.n = "256"}), {.view = View::Trail}},
            {tr("The Golay code: n = 12"), known("golay"), {.view = View::Trail}},
            {tr("The cipher ARIA's diffusion layer: three rounds"), known("aria"), endOfRound(3)},
            {tr("A block of the cipher PRINCE: one round"), known("prince"), endOfRound(1)},
            {tr("An odd size, padded: n = 15"), with({.n = "15", .anySize = true})},
            {tr("Odd characteristic: n = 20 over GF(9)"), with({.n = "20", .p = "3", .m = "2", .a = "1", .b = "5"})},
            {tr("Four billion cells: n = 65,536"), with({.n = "65536", .rounds = "12"})}};
}

} // namespace qbqo
