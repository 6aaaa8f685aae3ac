#include "options.h"
#include "terminal.h"
#include "ui/formats/imports.h"
#include "ui/system/files.h"

namespace qbqo {
namespace {

/// c and d need a field that was given or stated, or the default where that holds the values.
QJsonObject verdictJson(const Assessment& assessment) {
    const Verdict& verdict = assessment.verdict;
    const Field& field = assessment.field;
    QJsonObject json{{"n", verdict.bits->size()},
                     {"orthogonal", verdict.orthogonal},
                     {"binary", verdict.binary},
                     {"p", qint64{field.characteristic()}}};
    const auto decimal = [&](const Polynomial& value) { return qs(integerText(value, field.characteristic())); };
    if (verdict.values) {
        json["a"] = decimal(verdict.values->a);
        json["b"] = decimal(verdict.values->b);
    }
    if (verdict.values && verdict.orthogonal && assessment.origin != FieldOrigin::Guessed) {
        json["poly"] = decimal(field.modulus());
        json["c"] = decimal(verdict.values->c);
        json["d"] = decimal(verdict.values->d);
    }
    if (!verdict.orthogonal)
        json["reason"] = qs(verdict.reason);
    return json;
}

QString verdictText(const Assessment& assessment, const QJsonObject& facts) {
    const Field& field = assessment.field;
    QString text = qs(describeVerdict(assessment.verdict)) + '\n';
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
        refuseInput(tr("Name the file to check, or - for standard input."));
    const ImportRequest request{fieldEditsOf(arguments), arguments.value("pick").toStdString()};
    Notes notes;
    const Assessment assessment = readNamed(arguments.positionalArguments().constFirst(), [&](const QByteArray& bytes) {
        return assessBytes(bytes, request, notes, terminalProgress());
    });
    printNotes(notes);

    const QJsonObject facts = verdictJson(assessment);
    if (arguments.isSet("json"))
        print(facts);
    else
        print(verdictText(assessment, facts));
    return assessment.verdict.orthogonal ? Exit::Done : Exit::Failed;
}

} // namespace

Command checkCommand() {
    return {"check",
            "FILE [--poly TEXT] [--p P] [--pick WHICH] [--json]",
            tr("Says whether a matrix from elsewhere is orthogonal, or quasi-binary and quasi-orthogonal."),
            fieldOptions() << pickOption() << jsonOption(),
            check,
            Needs::Nothing,
            1};
}

} // namespace qbqo
