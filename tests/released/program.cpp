// Written against the headers of release 1.0, and compiled against the installed ones. It is never brought up to date.

#include <qbqo/qbqo.h>
#include <qbqo/support/parallel.h>

using namespace qbqo;

namespace {

bool builds() {
    Blueprint blueprint{16, 2, false, 7, paperRounds, Rotation{3, 4}, {}, {}, nullptr};
    blueprint.check();
    const Construction built(blueprint, Progress([](double) {}));
    const History history = buildHistory(built);
    const ColumnStep step = explainColumn(built, history, 1, 0);
    const Product product(blueprint.shape(), seededPermutations(16, 7, 6));
    const FirstRow row = paperPermutations().front();
    const Rectangle rectangle(*tripletFor(8), row);
    parallelFor(coreCount(), 1, {}, [](int, int) {});
    return product.matrix() == buildMatrix(blueprint) && blueprint.usesSeed() && !blueprint.isPadded() &&
           blueprint.isOrthogonalByRule() && blueprint.after(1).firstRows().size() == 1 && !step.result.empty() &&
           rectangle.height(0) == 3 && built.picture->squareFor(1) == 1 && countWeights(built.bits()) == built.weights;
}

bool computes() {
    Notes notes;
    const Recipe recipe = edited({}, {.n = "20", .poly = "0x11B", .a = "83", .anySize = true}, notes);
    const Field field = parseField("x^8+x^4+x^3+x+1", 2, notes);
    const Construction built(recipe.blueprint);
    const Vector x(20, parseElement("3", field, "x"));
    const Values values = solveValues(field, 20, recipe.a, recipe.b);
    const WeightLaws laws = computeWeightLaws(built.shape, 6);
    return applyInverse(built, field, values, applyForward(built, field, values, x)) == x &&
           verifyInverse(built.bits(), checkExactly(built.bits(), 2), field, values) && laws.exact &&
           poolEnsemble({built.shape, 6, 1, 2}).seeds == 2 && elementText(values.a, field, Notation::Hex) == "0x53" &&
           standardPolynomial(2, 4) == matlabPolynomial(4);
}

bool readsAndWrites() {
    Notes notes;
    const Recipe recipe = paperExample();
    std::string text;
    writeMatrix(buildMatrix(recipe.blueprint), recipe, Which::Forward, MatrixFormat::Csv,
                [&](std::string_view piece) { text += piece; });
    ForeignMatrix matrix = readMatrix(decodeText(text), notes);
    const ForeignMatrix own{BitMatrix(2), {"0", "1"}};
    const Field field = fieldHolding(own, Field());
    const Verdict verdict = judgeMatrix(std::move(matrix), field, notes);
    return verdict.orthogonal && !describeVerdict(verdict).empty() && readFirstRows("1 0 2", notes).size() == 1 &&
           readFirstRows("1 1 0", notes, Repeats::Allowed).size() == 1;
}

} // namespace

int main() {
    try {
        return builds() && computes() && readsAndWrites() ? 0 : 1;
    } catch (const std::exception&) {
        return 1;
    }
}
