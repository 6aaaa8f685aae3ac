#include "core/qbqo.h"
#include "options.h"
#include "terminal.h"
#include "ui/document/files.h"

namespace qbqo {
namespace {

/// What can be said of a matrix's values: c and d need a field that was given, or a default that holds them.
QJsonObject verdictJson(const Verdict& verdict, const Field& field, bool fieldKnown) {
    QJsonObject json{{"n", verdict.bits->size()}, {"orthogonal", verdict.orthogonal}, {"binary", verdict.binary}};
    const auto decimal = [&](const Polynomial& value) { return qs(integerText(value, field.characteristic())); };
    if (verdict.values) {
        json["a"] = decimal(verdict.values->a);
        json["b"] = decimal(verdict.values->b);
    }
    if (verdict.values && verdict.orthogonal && fieldKnown) {
        json["poly"] = decimal(field.modulus());
        json["c"] = decimal(verdict.values->c);
        json["d"] = decimal(verdict.values->d);
    }
    if (!verdict.orthogonal)
        json["reason"] = qs(verdict.reason);
    return json;
}

QString verdictText(const Verdict& verdict, const Field& field, const QJsonObject& facts) {
    QString text = qs(describeVerdict(verdict)) + '\n';
    if (facts.contains("poly"))
        text += tr("field: %1 modulo %2\n").arg(qs(fieldName(field)), qs(polynomialText(field.modulus())));
    for (const QString name : {"a", "b", "c", "d"}) {
        if (facts.contains(name))
            text += name + " = " + facts[name].toString() + '\n';
    }
    return text;
}

Exit check(const QCommandLineParser& arguments) {
    if (arguments.positionalArguments().isEmpty())
        throw InputError(tr("Name the file to check, or - for standard input.").toStdString());
    const Progress progress = terminalProgress();
    const RecipeEdits edits = fieldEditsOf(arguments);
    Notes notes;
    const Field asked = editedField({}, edits, notes, progress);
    Field field = asked;
    const Verdict verdict = readNamed(arguments.positionalArguments().constFirst(), [&](const QByteArray& bytes) {
        ForeignMatrix matrix = readMatrix(viewOf(bytes), notes);
        if (!edits.poly && !edits.m)
            field = fieldHolding(matrix, asked, progress);
        return judgeMatrix(std::move(matrix), field, notes, progress);
    });
    if (verdict.values && verdict.orthogonal && !edits.poly && !edits.m)
        notes.push_back((field == asked ? tr("c and d are for the default polynomial; give --poly for another.")
                                        : tr("Give --poly to find c and d."))
                            .toStdString());
    printNotes(notes);
    const QJsonObject facts = verdictJson(verdict, field, field == asked);
    if (arguments.isSet("json"))
        print(facts);
    else
        print(verdictText(verdict, field, facts));
    return verdict.orthogonal ? Exit::Done : Exit::Failed;
}

} // namespace

Command checkCommand() {
    return {"check",
            "FILE [--poly TEXT] [--json]",
            tr("Says whether a matrix from elsewhere is orthogonal, or quasi-binary and quasi-orthogonal."),
            fieldOptions() << jsonOption(),
            check,
            Needs::Nothing,
            1};
}

} // namespace qbqo
