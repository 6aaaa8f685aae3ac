#include "snippets.h"

#include "core/qbqo.h"
#include "core/support/overloaded.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

std::string pythonImport(const BitMatrix& bits) {
    std::vector<std::string> rows;
    for (int row = 0; row < bits.size(); ++row) {
        rows.emplace_back("\"");
        for (int column = 0; column < bits.size(); ++column)
            rows.back() += bits.at(row, column) ? '1' : '0';
        rows.back() += '"';
    }
    return concat("rows = [", joined(rows, ",\n        "),
                  "]\nP = np.array([list(map(int, row)) for row in rows], dtype=np.uint8)\n");
}

std::string pythonUniform(const Blueprint& blueprint) {
    return concat("n = ", blueprint.n, "\nrng = np.random.RandomState(", blueprint.seed, R"()
P = np.eye(n, dtype=np.uint8)
for m in range(2, n + 1):
    v = np.ones(m, dtype=int)
    while v.all():  # odd weight, and not all ones
        v = rng.randint(2, size=m)
        v[-1] = 1 - v[:-1].sum() % 2
    j = v.argmin()
    P[[j, m - 1]] = P[[m - 1, j]]
    moved = np.append(np.flatnonzero(v), j)
    P[moved] ^= np.bitwise_xor.reduce(P[moved])
)");
}

std::string pythonFirstRows(const Blueprint& blueprint) {
    if (blueprint.usesSeed())
        return concat("rng = np.random.RandomState(", blueprint.seed,
                      ")\nfirst_rows = [rng.permutation(n) for _ in range(", blueprint.rounds, ")]\n");
    std::vector<std::string> rows;
    for (const FirstRow& row : blueprint.firstRows())
        rows.push_back(concat('[', joined(row, ", "), ']'));
    return concat("first_rows = [", joined(rows, ",\n              "), "]\n");
}

/// The numbers in column j of a round's rectangle.
std::string pythonColumn(const Shape& shape) {
    const bool isPadded = shape.span < shape.n;
    if (isPadded)
        return "{R[(j + i * rot) % (4 * rot)] for i in range(k)} if j < 4 * rot else {R[j]}";
    return "{R[(j + i * rot) % n] for i in range(k)}";
}

std::string pythonRounds(const Blueprint& blueprint) {
    const Shape shape = blueprint.shape();
    std::string code = concat("n, k, rot = ", shape.n, ", ", shape.k, ", ", shape.rot, '\n');
    code += pythonFirstRows(blueprint);
    code += "P = np.eye(n, dtype=np.uint8)\nfor R in first_rows:\n";
    code += "    C = [" + pythonColumn(shape) + " for j in range(n)]\n";
    return code + "    P = np.array([np.bitwise_xor.reduce(P.T[list(c)]) for c in C]).T\n";
}

std::string pythonBits(const Blueprint& blueprint) {
    return std::visit(Overloaded{[&](ImportedBits) { return pythonImport(*blueprint.imported); },
                                 [&](UniformDraw) { return pythonUniform(blueprint); },
                                 [&](auto) { return pythonRounds(blueprint); }},
                      blueprint.source());
}

} // namespace

QString pythonFor(const Recipe& recipe, bool invertible) {
    const Prime p = recipe.blueprint.p;
    const Values values = recipe.values();
    const bool small = recipe.field.size().value_or(UINT64_MAX) <= INT64_MAX;
    const auto pair = [&](const Element& zero, const Element& one) {
        return concat("np.array([", integerText(zero, p), ", ", integerText(one, p), small ? "])" : "], dtype=object)");
    };
    std::string code = "import numpy as np\n\n" + pythonBits(recipe.blueprint);
    for (const Cell& cell : recipe.blueprint.flips)
        code += concat("P[", cell.row, ", ", cell.column, "] ^= 1\n");
    code += concat("\n# Entries of ", fieldName(recipe.field), " modulo ", polynomialText(recipe.field.modulus()),
                   ", as integers.\n", "P_ab = ", pair(values.a, values.b), "[P]\n");
    if (invertible)
        code += concat("P_cd = ", pair(values.c, values.d), "[P.T]  # the inverse of P_ab\n");
    return qs(code);
}

} // namespace qbqo
