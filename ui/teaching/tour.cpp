#include "tour.h"

#include "ui/model/strings.h"

namespace qbqo {

Place stepAt(int round, Stage stage, int column) {
    return {.view = View::Step, .after = round, .column = column, .stage = stage, .stride = Stride::Stage};
}

Lesson guidedTour() {
    const Recipe example = paperExample();
    Recipe oneRound = example;
    oneRound.blueprint.rounds = 1;
    Recipe flipped = example;
    flipped.blueprint.flips = {{2, 3}};
    Recipe large;
    large.blueprint.n = paperLargestSize;
    return {
        {{tr("The goal"),
          tr("On the left is a matrix with just two values. On the right is its inverse: the same pattern, mirrored "
             "in the diagonal, with two other values. We will build both with no elimination."),
          example,
          {.view = View::Pair}},
         {tr("A permutation"),
          tr("Each round starts from the numbers 0 to 7 in some order. This is the first of the three orders in the "
             "paper's example."),
          example, stepAt(1, Stage::Permutation)},
         {tr("A Latin rectangle"),
          tr("Write the row twice more, each time rotated left by two. Follow the tinted 6 to see the turn. No "
             "column holds a number twice."),
          example, stepAt(1, Stage::Rectangle)},
         {tr("The incidence matrix"),
          tr("Column 0 of the rectangle holds 6, 4 and 1, so column 0 of $M$ gets ones in those rows. Now look at "
             "column 2: it shares 4 and 1 with column 0. Column 1 shares nothing."),
          example, stepAt(1, Stage::Incidence)},
         {tr("Why that is orthogonal"),
          tr("Each column takes three of the same four numbers, or three of the other four. So columns, and rows "
             "too, have three ones and share two or none. Modulo 2, three is 1 and two is 0: the identity."),
          oneRound,
          {.view = View::Errors}},
         {tr("The next round"),
          tr("A product of orthogonal matrices is orthogonal. To multiply, just add the three old columns that the "
             "new rectangle names. Where two ones meet, they cancel."),
          example, stepAt(2, Stage::Combine)},
         {tr("Two values"),
          tr("After three rounds we have $P$. Choose two different non-zero field elements, here 7 and 13, and "
             "write them for 0 and 1."),
          example, stepAt(3, Stage::Values)},
         {tr("The inverse"),
          tr("Transpose $P$, and write in $c$ and $d$. They come from $a$ and $b$ by two divisions, however large "
             "the matrix is."),
          example, stepAt(3, Stage::InverseValues)},
         {tr("Off the diagonal"),
          tr("A row times a different column: most terms cancel in pairs. One $ad$ and one $bc$ remain, and $c$ and "
             "$d$ were chosen to make those equal, so they cancel too."),
          example,
          {.view = View::Entry, .cell = Cell{0, 1}}},
         {tr("On the diagonal"),
          tr("A row times its own column: $a$ always meets $c$, and $b$ meets $d$, each an odd number of times. "
             "What remains is $ac$ + $bd$, which was chosen to be 1."),
          example,
          {.view = View::Entry, .cell = Cell{1, 1}}},
         {tr("Break it"),
          tr("Flip one cell, and its row has an even number of ones. Entries along that row and column of the "
             "product go wrong with it. Click the ringed cell to mend it."),
          flipped,
          {.view = View::Errors}},
         {tr("How many rounds?"),
          tr("Rounds spread the ones until about half the cells hold one. The paper takes six. At $n$ = 256 the "
             "exact law is still a little to the left of its limit, and a seventh round settles it."),
          large,
          {.view = View::Weights}}},
        true};
}

} // namespace qbqo
