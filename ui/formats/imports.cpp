#include "imports.h"

#include "metadata.h"
#include "ui/model/snapshot.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

FieldRequest fieldRequestOf(const ImportRequest& request, Prime statedP, Notes& notes, const Progress& progress) {
    FieldRequest wanted{.fallback = request.fallback, .advice = request.advice};
    RecipeEdits typed = request.field;
    if (typed.p)
        wanted.p = editedField({}, {.p = typed.p}, notes).characteristic();
    else if (statedP != 0)
        typed.p = concat(statedP);
    if (typed.poly || typed.m) {
        wanted.field = editedField({}, typed, notes, progress);
        wanted.isByDegree = !typed.poly;
    }
    return wanted;
}

// A document may be far larger than any import, and says itself which value is a.
Assessment assessRecipe(Recipe recipe, const ImportRequest& request, Notes& notes, const Progress& progress) {
    const Field own = recipe.field;
    recipe = edited(recipe, request.field, notes, progress);
    if (recipe.field != own)
        notes.push_back(concat("The document states ", fieldName(own), " modulo ", shortPolynomialText(own.modulus()),
                               ", which is not the field given."));
    const Snapshot snapshot = takeSnapshot(recipe, {}, progress);
    const Construction& built = *snapshot.construction;
    if (!built.orthogonality.exact && snapshot.verified)
        notes.emplace_back("The check was randomized, and errs with a chance below 2^-32.");
    return {{.bits = {snapshot.construction, &built.bits()},
             .pattern = built.orthogonality,
             .orthogonal = snapshot.verified,
             .values = snapshot.values,
             .reason = explainFailure(snapshot).toStdString()},
            recipe.field,
            recipe.field == own ? FieldOrigin::Stated : FieldOrigin::Given};
}

} // namespace

Assessment assessBytes(const QByteArray& bytes, const ImportRequest& request, Notes& notes, const Progress& progress) {
    if (mayHoldContents(bytes))
        return assessRecipe(readContents(bytes).recipe, request, notes, progress);
    ForeignMatrix matrix = readMatrix(viewOf(bytes), notes, request.pick);
    const FieldRequest wanted = fieldRequestOf(request, matrix.stated.p, notes, progress);
    return assessMatrix(std::move(matrix), wanted, notes, progress);
}

Recipe recipeOfImport(const Assessment& assessment, const Recipe& base, Notes& notes) {
    const Verdict& verdict = assessment.verdict;
    const Prime p = assessment.field.characteristic();
    const int n = verdict.bits->size();
    RecipeEdits edits{.field = assessment.field, .imported = verdict.bits};
    if (verdict.values && !isSingular(assessment.field, n, verdict.values->a, verdict.values->b)) {
        edits.a = integerText(verdict.values->a, p);
        edits.b = integerText(verdict.values->b, p);
        return edited(base, edits, notes);
    }
    if (!verdict.binary)
        notes.push_back(tr("Its pattern is drawn with other values for a and b.").toStdString());
    // GF(2) and GF(3) may have no pair that will do. In a larger field, 1 and x always do.
    if (p == base.blueprint.p && !isSingular(base.field, n, base.a, base.b))
        return edited(base, {.imported = verdict.bits}, notes);
    return edited(base, {.p = concat(p), .m = "2", .a = "1", .b = "x", .imported = verdict.bits}, notes);
}

} // namespace qbqo
