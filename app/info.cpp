#include "options.h"
#include "terminal.h"
#include "ui/model/snapshot.h"

#include <QJsonArray>

namespace qbqo {
namespace {

QJsonObject infoJson(const Snapshot& snapshot) {
    const Construction& built = *snapshot.construction;
    const Blueprint& blueprint = built.blueprint;
    const Values& values = snapshot.values;
    const auto decimal = [&](const Polynomial& value) { return qs(integerText(value, blueprint.p)); };

    QJsonObject json{{"n", blueprint.n},
                     {"k", jsonIf(blueprint.isMadeOfRounds(), built.shape.k)},
                     {"rot", jsonIf(blueprint.isMadeOfRounds(), built.shape.rot)},
                     {"rounds", blueprint.rounds},
                     {"seed", jsonIf(blueprint.usesSeed(), qint64{blueprint.seed})},
                     {"padded", blueprint.isPadded()},
                     {"uniform", blueprint.comesFrom<UniformDraw>()},
                     {"p", qint64{blueprint.p}},
                     {"m", snapshot.recipe.field.degree()},
                     {"poly", decimal(snapshot.recipe.field.modulus())},
                     {"a", decimal(values.a)},
                     {"b", decimal(values.b)},
                     {"c", decimal(values.c)},
                     {"d", decimal(values.d)},
                     {"verified", snapshot.verified},
                     {"verification", built.orthogonality.exact ? "exact" : "randomized"},
                     {"row_weights", jsonList(built.weights.rows)},
                     {"column_weights", jsonList(built.weights.columns)}};

    json["rank"] = jsonOrNull(built.rank());
    json["involution"] = jsonOrNull(built.isInvolution());
    json["xors"] = jsonOrNull(std::optional<qint64>(xorsByRounds(blueprint)));
    json["direct_xors"] = jsonIf(blueprint.p == 2, qint64{directXors(built.weights)});
    if (built.inversion && !built.inversion->inverse)
        json["null_rows"] = jsonList(built.inversion->nullRows);
    if (!snapshot.verified)
        json["reason"] = explainFailure(snapshot);
    return json;
}

QString describeWeights(const std::vector<int>& weights) {
    const Summary summary = summarize(tallyOf(weights));
    return tr("mean %1, standard deviation %2, from %3 to %4")
        .arg(summary.mean, 0, 'f', 2)
        .arg(summary.spread, 0, 'f', 2)
        .arg(summary.least)
        .arg(summary.most);
}

QString describeVerification(const Snapshot& snapshot) {
    if (!snapshot.verified)
        return tr("no. %1").arg(explainFailure(snapshot));
    if (snapshot.construction->orthogonality.exact)
        return tr("yes, exactly: the matrix times its inverse is I");
    return tr("yes, by a randomized check that errs with a chance below 2^-32");
}

QString describeElement(const Element& value, const Field& field) {
    constexpr int mostCharacters = 60;
    const bool isConstant = value.size() <= 1;
    if (isConstant)
        return qs(elementText(value, field));
    return qs(elementText(value, field) + " = " + shortPolynomialText(value, mostCharacters));
}

QString valuesText(const Snapshot& snapshot) {
    const Field& field = snapshot.recipe.field;
    const Prime p = field.characteristic();
    const std::string asNumber = p == 2 ? hexText(field.modulus(), 2) : integerText(field.modulus(), p);
    QString text = reportLine(tr("field"), tr("%1 modulo %2 (%3), %4")
                                               .arg(qs(fieldName(field)), qs(polynomialText(field.modulus())),
                                                    qs(asNumber), describePrimitivity(field)));
    const Values& values = snapshot.values;
    for (const auto& [name, value] : {std::pair{"a", values.a}, {"b", values.b}, {"c", values.c}, {"d", values.d}})
        text += reportLine(name, describeElement(value, field));
    return text + reportLine(tr("verified"), describeVerification(snapshot));
}

QString infoText(const Snapshot& snapshot) {
    const Construction& built = *snapshot.construction;
    const Blueprint& blueprint = built.blueprint;
    const QString padding = blueprint.isPadded() ? tr(" (padded construction, an extension of the paper)") : QString();
    QString text = reportLine("n", QString::number(blueprint.n) + padding);
    if (blueprint.isMadeOfRounds()) {
        text += reportLine("k, rot", QString("%1, %2").arg(built.shape.k).arg(built.shape.rot));
        text += reportLine(tr("rounds"), QString::number(blueprint.rounds));
        text += reportLine(tr("seed"), blueprint.usesSeed() ? QString::number(blueprint.seed)
                                                            : tr("none: the permutations are given"));
    } else {
        text += reportLine(tr("source"), qs(describeSource(blueprint)));
    }
    if (const KnownMatrix* known = knownMatrixOf(blueprint))
        text += reportLine(tr("origin"), qs(known->origin));
    text += snapshot.isPlainBinary() ? reportLine(tr("orthogonal"), tr("no")) : valuesText(snapshot);
    if (built.inversion)
        text += reportLine(tr("over GF(2)"), describeRank(built));
    if (built.isInvolution() == true)
        text += reportLine(tr("involution"), tr("yes: P is its own inverse"));
    if (blueprint.p == 2)
        text += reportLine(tr("XORs"), describeXors(built));
    text += reportLine(tr("row weights"), describeWeights(built.weights.rows));
    text += reportLine(tr("column weights"), describeWeights(built.weights.columns));
    return text;
}

Exit info(const QCommandLineParser& arguments) {
    bool isBareMatrix = false;
    const Recipe recipe = contentsOf(arguments, Use::OneMatrix, {}, &isBareMatrix).recipe;
    const Snapshot snapshot = takeSnapshot(recipe, {}, terminalProgress());
    if (arguments.isSet("json"))
        print(infoJson(snapshot));
    else
        print(infoText(snapshot));
    // Scripts rely on status 1 for a document that fails the check.
    return snapshot.verified || (isBareMatrix && snapshot.isPlainBinary()) ? Exit::Done : Exit::Failed;
}

} // namespace

Command infoCommand() {
    return {"info", "[recipe] [--json]",
            tr("Prints the parameters, c and d, the result of verification, and the weights."),
            recipeOptions() << jsonOption(), info};
}

} // namespace qbqo
