#include "fuzz.h"

using namespace qbqo;

void exercise(std::string_view input) {
    Notes notes;
    if (input.size() % 4 == 0) {
        for (const FirstRow& row : readFirstRows(input, notes))
            require(!firstRepeat(row));
        return;
    }
    // In a given field, since finding a large one takes longer than a fuzzer waits.
    ForeignMatrix matrix = readMatrix(input, notes);
    const Verdict verdict = matrix.stated.degree > 32
                                ? judgeMatrix(std::move(matrix), Field(), notes)
                                : assessMatrix(std::move(matrix), {.field = Field()}, notes).verdict;
    require(verdict.orthogonal == verdict.reason.empty());
}
