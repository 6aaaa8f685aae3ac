#include "fuzz.h"

using namespace qbqo;

void exercise(std::string_view input) {
    Notes notes;
    if (input.size() % 4 == 0) {
        for (const FirstRow& row : readFirstRows(input, notes))
            require(!firstRepeat(row));
        return;
    }
    const Verdict verdict = judgeMatrix(readMatrix(input, notes), Field(), notes);
    require(verdict.orthogonal == verdict.reason.empty());
}
