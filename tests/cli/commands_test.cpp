#include "tests/support/process.h"

#include <QCryptographicHash>

using namespace qbqo;
using namespace qbqo::test;

namespace {

Grid csvGrid(const QByteArray& csv) {
    return gridOf(QJsonDocument::fromJson("[[" + csv.trimmed().replace("\n", "],[") + "]]").array());
}

} // namespace

class CommandsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

private slots:
    void theVectorUnitCanBeLimited() {
        const Outcome refusal = runShell(R"(QBQO_VECTOR_UNIT=nonesuch "$0" info)");
        QVERIFY2(refusal.exit == 2 && refusal.err.contains("no vector unit"), qPrintable(refusal.err));
        const QString narrowest = refusal.err.simplified().section(' ', -1).chopped(1);
        const QString words = "matrix --n 600 --which binary --format pbm";
        QCOMPARE(runShell("QBQO_VECTOR_UNIT=" + narrowest + R"( "$0" )" + words).out, outputOf(words));
    }

    void printsThePapersExampleAndTable() {
        const QJsonDocument paper = vectors("paper.json");
        for (const QString which : {"forward", "inverse", "binary"}) {
            QCOMPARE(csvGrid(outputOf("matrix --example --which " + which)), gridOf(paper[which]));
            QCOMPARE(gridOf(run("matrix --example --format json --which " + which).json()["matrix"]),
                     gridOf(paper[which]));
        }
        QCOMPARE(csvGrid(outputOf("matrix --example --which binary --after 1")), gridOf(paper["incidence"][0]));
        QCOMPARE(csvGrid(outputOf("triplets").replace(' ', ',')), gridOf(paper["triplets"]));
    }

    void aSeedGivesTheReferenceMatrix() {
        for (const auto& entry : vectors("matrices.json").array()) {
            const QVariantMap expected = entry.toObject().toVariantMap();
            QStringList options;
            for (const QString name : {"n", "seed", "rounds", "p"})
                options << "--" + name << expected[name].toString();
            QByteArray bits = outputOf("matrix --any-size --which binary --m 2 --a 1 --b x", options);
            QCOMPARE(QCryptographicHash::hash(bits.replace(",", ""), QCryptographicHash::Sha256).toHex(),
                     expected["sha256"].toByteArray());
        }
    }

    void infoHasItsKeys() {
        const QJsonObject info = run("info --example --json").json();
        const QJsonObject expected =
            QJsonDocument::fromJson(
                R"({"n": 8, "k": 3, "rot": 2, "rounds": 3, "seed": null, "p": 2, "m": 4, "poly": "25",
            "a": "7", "b": "13", "c": "4", "d": "15", "verified": true, "verification": "exact", "padded": false,
                        "uniform": false, "rank": 8, "involution": false, "xors": 36, "direct_xors": 16,
            "row_weights": [3,3,3,3,3,3,3,3], "column_weights": [3,3,3,3,3,3,3,3]})")
                .object();
        QCOMPARE(info, expected);
        QCOMPARE(run("info --n 512 --rounds auto --json").json()["rounds"], 7);
        QVERIFY(outputOf("info --poly 0x11B").contains("not primitive"));
        const Outcome noted = run("info --poly 11001");
        QVERIFY(noted.exit == 0 && noted.err.contains("binary"));
    }

    void weightsAreShapedAsTheVectors() {
        const QJsonObject expected = vectors("weight_laws.json")[0].toObject();
        const QJsonObject found = run("weights --n 8 --json").json();
        QCOMPARE(found["rounds_needed"], expected["rounds_needed"]);
        QCOMPARE(found["exact"], true);
        for (int round = 0; round < 10; ++round) {
            QCOMPARE(found["rounds"][round].toObject().keys(), expected["rounds"][round].toObject().keys());
            QCOMPARE(found["rounds"][round]["mean"].toDouble(), expected["rounds"][round]["mean"].toDouble());
        }
        QCOMPARE(run("weights --n 8192 --json").json()["exact"], false);
        QVERIFY(outputOf("weights --example --counts").contains("\n3,8,8\n"));
        const QByteArrayList lines = outputOf("weights --n 8 --csv").split('\n');
        QCOMPARE(lines[0], "round,weight,chance,mean,distance");
        QVERIFY(lines[1].startsWith("1,3,1,3,"));
        QCOMPARE(lines[2].split(',')[2].toDouble(), expected["rounds"][1]["law"]["1"].toDouble());
    }

    void checkJudgesWhatMatrixWrote() {
        for (const QString format : {"csv", "json", "npy", "latex", "sage", "gap", "magma", "mathematica", "matlab"}) {
            VERIFY_RAN(run("matrix --n 20 --poly 0x11B --a 83 --b 202 -o m --format " + format));
            const QJsonObject verdict = run("check m --poly 0x11B --json").json();
            const QJsonObject info = run("info --n 20 --poly 0x11B --a 83 --b 202 --json").json();
            for (const char* key : {"n", "a", "b", "c", "d"})
                QVERIFY2(verdict[key] == info[key], qPrintable(format + ' ' + key));
        }
        QCOMPARE(run("check m --json").json()["poly"], "283");
        VERIFY_RAN(run("matrix --n 20 --poly 0x11B --a 83 --b 202 -o m.csv"));
        const QJsonObject unstated = run("check m.csv --json").json();
        QVERIFY(unstated["a"] == "83" && !unstated.contains("c"));
        VERIFY_RAN(run("matrix --which binary --flip 3,3 -o broken.pbm"));
        const Outcome broken = run("check broken.pbm --json");
        QVERIFY(broken.exit == 1 && broken.json()["orthogonal"] == false &&
                broken.json()["reason"].toString().contains("3"));
    }

    void checkTakesDocumentsAndFigures() {
        for (const QString made :
             {"save -o f.qbqo", "figure -o f.pdf", "figure --dpi 72 -o f.png", "figure -o f.eps"}) {
            VERIFY_RAN(run(made + " --n 20 --p 3 --m 2 --a 5 --b 1"));
            const QJsonObject verdict = run("check --json " + made.section(' ', -1)).json();
            const QJsonObject info = run("info --n 20 --p 3 --m 2 --a 5 --b 1 --json").json();
            for (const char* key : {"n", "poly", "a", "b", "c", "d"})
                QVERIFY2(verdict[key] == info[key], qPrintable(made + ' ' + key));
            QVERIFY(QFile::remove(made.section(' ', -1)));
        }
        VERIFY_RAN(run("figure --width 300px -o rounds.gif"));
        const Outcome gif = run("check rounds.gif");
        QVERIFY2(gif.exit == 2 && gif.err.contains("GIF file carries no recipe"), qPrintable(gif.err));
    }

    void aFailedExperimentIsNeverAnInverse() {
        const Outcome info = run("info --k 2 --rot 4 --json");
        QVERIFY(info.exit == 1 && info.json()["verified"] == false);
        const Outcome inverse = run("matrix --k 2 --rot 4 --which inverse");
        QVERIFY(inverse.exit == 1 && inverse.out.isEmpty());
        const Outcome figure = run("figure --k 2 --rot 4 --view inverse --bare -o failed.svg");
        QVERIFY(figure.exit == 0 && figure.err.contains("no inverse"));
    }

    void optionsOverrideADocument() {
        VERIFY_RAN(run("save --n 36 --seed 9 --m 6 --a 33 -o d.qbqo"));
        QCOMPARE(outputOf("matrix --from d.qbqo --seed 10"), outputOf("matrix --n 36 --seed 10 --m 6 --a 33"));
        writeFile("rows.txt", "7 6 5 4 2 8 1 3\r\n4 7 2 8 5 3 1 6\r\n5 3 6 7 4 2 1 8\r\n");
        const Outcome own = run("matrix --permutations rows.txt");
        QCOMPARE(own.out, outputOf("matrix --example"));
        QVERIFY(own.exit == 0 && own.err.contains("from 1"));
    }

    void helpAndVersionWorkEverywhere() {
        for (const QString command : {"", "info", "matrix", "figure", "weights", "triplets", "check", "save"}) {
            QVERIFY(outputOf(command + " --help").contains("qbqo " + command.toUtf8()));
            QVERIFY(outputOf(command + " --version").startsWith("qbqo 1."));
        }
    }

    void badInputExitsWithTwo_data() {
        QTest::addColumn<QString>("message");
        const std::initializer_list<std::pair<const char*, const char*>> cases{
            {" ", "qbqo figure"},
            {"figure --region 10,10,8 -o f.png", "can be up to 16"},
            {"figure --region 1,2 -o f.png", "ROW,COLUMN,SIZE"},
            {"figure --view weights --region 0,0,4 -o f.png", "It is for: pair"},
            {"figure --n 512 --loupe 0,0,300 -o f.png", "1 to 128"},
            {"figure --view step --column 16 -o f.png", "0 to 15"},
            {"figure --view entry --cell 3,16 -o f.png", "0 to 15"},
            {"figure --view step --stage end -o f.png", "permutation, rectangle"},
            {"figure --font Nonesuch -o f.png", "DejaVu Sans"},
            {"figure --font \"DejaVu Sans\" -o f.tex", "serif or sans"},
            {"figure --preset nature -o f.png", "ieee, ieee-wide"},
            {"figure -o f.csv", "numbers behind a chart"},
            {"figure --n 65536 --rounds 64 --view rounds -o f.tex", "too large for TeX"},
            {"figrue", "neither a command nor a file"},
            {"info --n 22", "20 and 24; or use --any-size"},
            {"info --n 3", "4 to 65536"},
            {"info --poly x^4+x^2+1", "x^2+x+1"},
            {"info --poly 0x1B", "0x11B"},
            {"info --poly \"[1 1 0 0 1]\"", "x^4+x+1"},
            {"info --poly x^999999999+1", "1024"},
            {"info --a 16", "1 to 15"},
            {"info --a 13", "different"},
            {"info --p 5 --n 17 --a 1 --b 4", "singular"},
            {"info --p 3 --n 20 --m 2 --rounds 2", "one round"},
            {"info --seed 2 --example", "only one"},
            {"info --nn 8", "Unknown option"},
            {"info --poly x^4 + 1", "quotation marks"},
            {"matrix --after 7", "0 to 6"},
            {"matrix --format pbm", "--which binary"},
            {"matrix --format xls", "csv, json"},
            {"figure", "-o FILE"},
            {"figure -o f.jpg", "png, pdf"},
            {"figure --width 1000000mm -o f.pdf", "2000mm"},
            {"figure --width 1km -o f.pdf", "2000mm"},
            {"figure --width 2000mm -o f.png", "pixels"},
            {"figure --n 512 -o f.tex", "PDF"},
            {"figure --caption 漢 -o f.tex", "PDF"},
            {"figure --view weights --bare -o f.png", "no cells"},
            {"figure --view round --after 0 -o f.png", "from 1"},
            {"figure --palette red,blue -o f.png", "four"},
            {"check missing.csv", "missing.csv"},
            {"info --from .", "folder"},
            {"save --after 9 -o f.qbqo", "0 to 6"}};
        for (const auto& [words, message] : cases)
            QTest::newRow(words) << message;
    }

    void badInputExitsWithTwo() {
        QFETCH(QString, message);
        if (qEnvironmentVariableIsSet("QBQO_PROGRAM") && QByteArray(QTest::currentDataTag()).trimmed().isEmpty())
            QSKIP("The build for Windows always has a display, and would open its window.");
        const Outcome outcome = run(QTest::currentDataTag());
        QVERIFY2(outcome.exit == 2 && outcome.err.contains(message), qPrintable(outcome.err));
        QCOMPARE(outcome.out, QByteArray());
        QCOMPARE(QDir().entryList({"f.*"}), QStringList());
    }
};

QBQO_SUITE(CommandsTest)
#include "commands_test.moc"
