#include "tests/support/process.h"

#include <QDir>

using namespace qbqo::test;

/// The cases of tests/inputs/cases.json; try.py there says what each kind of expectation means.
class InputsTest : public QObject {
    Q_OBJECT

private slots:
    void isReadRightly_data() {
        QVERIFY(QDir::setCurrent(sourcePath("tests/inputs")));
        QTest::addColumn<QVariantMap>("expected");
        const QJsonArray cases = QJsonDocument::fromJson(contentsOf("cases.json")).array();
        QVERIFY(cases.size() >= 107);
        for (const auto& entry : cases) {
            const QVariantMap expected = entry.toObject().toVariantMap();
            QTest::newRow(qPrintable(expected["args"].toStringList().join(' '))) << expected;
        }
    }

    void isReadRightly() {
        QFETCH(QVariantMap, expected);
        const QStringList arguments = expected["args"].toStringList();
        const Outcome outcome = run({}, arguments);
        const bool mayBeRefused = outcome.exit == 2 && expected.contains("or_refused");
        if (expected.contains("json") && !mayBeRefused) {
            const QVariantMap wanted = expected["json"].toMap();
            QVERIFY2(outcome.exit == (wanted.value("orthogonal", true).toBool() ? 0 : 1), qPrintable(outcome.err));
            for (const QString& key : wanted.keys())
                QCOMPARE(outcome.json()[key], QJsonValue::fromVariant(wanted[key]));
            return;
        }
        if (expected.contains("prints") && !mayBeRefused) {
            VERIFY_RAN(outcome);
            QCOMPARE(outcome.out, expected["prints"].toByteArray());
            return;
        }
        QString message = outcome.err.toLower();
        for (const QString& argument : arguments)
            message.remove(QFileInfo::exists(argument) ? argument.toLower() : QString());
        const QStringList phrases =
            expected.value("refused", expected.value("says", expected["or_refused"])).toStringList();
        QVERIFY(expected.contains("refused") ? outcome.exit == 2 : outcome.exit >= 0);
        QVERIFY2(std::ranges::any_of(phrases, [&](const QString& phrase) { return message.contains(phrase); }),
                 qPrintable(message));
    }
};

QBQO_SUITE(InputsTest)
#include "inputs_test.moc"
