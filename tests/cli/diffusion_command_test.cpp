#include "tests/support/process.h"
#include "ui/document/command_line.h"
#include "ui/document/snippets.h"

#include <QJsonArray>

using namespace qbqo;
using namespace qbqo::test;

class DiffusionCommandTest : public QObject {
    Q_OBJECT

    static QJsonObject found(const QString& options) { return run("diffusion --json " + options).json(); }

private slots:
    void reportsTheGolayCode() {
        const QJsonObject json = found("--n 12 --rounds 3 --best-of 400 --seconds 1000");
        QVERIFY(json["n"] == 12 && json["seed"] == 189 && json["seeds_tried"] == 400);
        QVERIFY(json["lower"] == 8 && json["upper"] == 8 && json["exact"] == true);
        QCOMPARE(json["words"], (QJsonObject{{"0", 1}, {"8", 759}, {"12", 2576}, {"16", 759}, {"24", 1}}));
        const QJsonArray trail = json["trail"].toArray();
        QVERIFY(trail.size() == 4 && trail.first() == json["witness"].toArray().size() &&
                trail.first().toInt() + trail.last().toInt() == 8);
        QVERIFY(outputOf("diffusion --n 12 --rounds 3 --seed 189").contains("8, exactly"));
    }

    void givesBoundsWhenTheTimeRunsOut() {
        const QJsonObject json = found("--n 256 --rounds 10 --seconds 0.3");
        QVERIFY(json["exact"] == false && json["lower"].toInt() >= 4 && json["upper"].toInt() > json["lower"].toInt());
        QVERIFY(json["likely"] == 58 && json["uniform"] == 58 && json["rounds_needed"] == 8 && !json.contains("words"));
        const QJsonObject large = found("--n 2052 --seconds 0.3");
        QVERIFY(large["likely"].isNull() && large["uniform"].isNull());
        QVERIFY(run("diffusion --n 128 --best-of 1000000 --seconds 0.3").err.contains("The time ran out after"));
    }

    void takesEverySource() {
        const Scratch scratch;
        const QJsonObject uniform = found("--n 24 --uniform");
        QVERIFY(uniform["upper"] == 6 && uniform["likely"] == uniform["uniform"] &&
                uniform["trail"].toArray().size() == 2);
        const auto bits = std::make_shared<const BitMatrix>(uniformMatrix(24, 1));
        writeFile("import.qbqo", documentBytes({recipeWith({.imported = bits})}));
        const QJsonObject imported = found("--from import.qbqo");
        QVERIFY(imported["words"] == uniform["words"] && imported["seed"].isNull() && imported["likely"].isNull());
        QCOMPARE(found("--n 13 --any-size")["exact"], true);
    }

    void saysWhatIsWrong() {
        for (const auto& [options, cause] : {std::pair{"--p 3 --n 10", "needs p = 2"},
                                             {"--n 4100 --flip 1,1", "not orthogonal"},
                                             {"--seconds 0", "above 0"},
                                             {"--seconds nan", "above 0"},
                                             {"--best-of 0", "best-of"},
                                             {"--example --best-of 2", "from a seed"},
                                             {"--uniform --rounds 3", "place of the rounds"},
                                             {"--uniform --example", "place of the rounds"}}) {
            const Outcome outcome = run(QString("diffusion ") + options);
            QVERIFY2(outcome.exit == 2 && outcome.err.contains(cause), qPrintable(outcome.err));
        }
    }

    void aUniformMatrixSurvivesEveryWayOut() {
        const Scratch scratch;
        const Recipe recipe = recipeWith({.n = "9", .seed = "2", .uniform = true});
        const QByteArray bits = outputOf("matrix --uniform --n 9 --seed 2 --which binary");
        QVERIFY(bits.startsWith("0,0,0,0,1,1,0,1,0\n"));
        VERIFY_RAN(runShell(commandLineFor({recipe}).replace("qbqo", "\"$0\"")));
        QCOMPARE(outputOf("matrix --from figure.pdf --which binary"), bits);
        SKIP_WITHOUT("python:numpy");
        QCOMPARE(
            runProgram(python(), {"-c", pythonFor(recipe, true) + "import sys; np.savetxt(sys.stdout, P, '%d', ',')"})
                .out,
            bits);
        const QJsonObject info = run("info --from figure.pdf --json").json();
        QVERIFY(info["uniform"] == true && info["verified"] == true && info["k"].isNull() && info["seed"] == 2);
    }
};

QBQO_SUITE(DiffusionCommandTest)
#include "core/construction/uniform.h"
#include "diffusion_command_test.moc"
