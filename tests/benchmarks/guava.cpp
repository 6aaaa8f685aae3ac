#include "comparison.h"
#include "core/diffusion/branch_number.h"
#include "core/support/text.h"
#include "processes.h"

namespace qbqo::bench {
namespace {

/// Prints the minimum weight of [I | P], and the nanoseconds that GUAVA took for it. So GAP's start-up is left out.
QByteArray guavaScript(const BitMatrix& bits) {
    std::vector<std::string> rows;
    for (int row = 0; row < bits.size(); ++row) {
        std::vector<int> word(2 * static_cast<std::size_t>(bits.size()));
        word[row] = 1;
        for (int column = 0; column < bits.size(); ++column)
            word[bits.size() + column] = bits.at(row, column) ? 1 : 0;
        rows.push_back('[' + joined(word, ",") + ']');
    }
    return QByteArray::fromStdString(concat("LoadPackage(\"guava\");; C := GeneratorMatCode([", joined(rows, ",\n"),
                                            "] * Z(2), GF(2));;\n",
                                            "t := NanosecondsSinceEpoch();; w := MinimumWeight(C);;\n",
                                            R"(Print("\n", w, " ", NanosecondsSinceEpoch() - t);)", '\n'));
}

Sides againstGuava(int n, int rounds) {
    const Blueprint blueprint{.n = n, .rounds = rounds};
    const auto ours = std::make_shared<BranchNumber>();
    const auto answer = std::make_shared<QByteArrayList>();
    return {.ours = [=] { *ours = findBranchNumber(Construction(blueprint), {}); },
            .peer =
                [answer, script = guavaScript(buildMatrix(blueprint))] {
                    *answer = outputOf({"gap", "-q"}, script).trimmed().split('\n').back().split(' ');
                },
            .agree = [=] { return ours->isExact() && ours->upper == answer->front().toInt(); },
            .peerSeconds = [answer] { return answer->back().toDouble() / 1e9; }};
}

} // namespace

std::vector<Comparison> guavaComparisons() {
    return {
        {"Exact branch number, n = 64, 8 rounds", "GUAVA", Goal::TimesFaster, 60, [] { return againstGuava(64, 8); }},
        {"Exact branch number, n = 72, 9 rounds", "GUAVA", Goal::TimesFaster, 60, [] { return againstGuava(72, 9); }}};
}

} // namespace qbqo::bench
