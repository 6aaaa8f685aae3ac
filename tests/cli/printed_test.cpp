#include "tests/support/process.h"

using namespace qbqo;
using namespace qbqo::test;

/// Real programs print fresh matrices, good and with one wrong cell, in each way that they have.
class PrintedTest : public QObject {
    Q_OBJECT

    static QString toolOf(const QString& system) {
        const QMap<QString, QString> tools{{"octave", "octave-cli"}, {"python", "python:numpy, sympy"}};
        return tools.value(system, system);
    }

    struct Sample {
        Grid pattern;
        bool isGood = true;
    };

    // The larger ones make every program wrap its lines.
    static std::vector<Sample> samples(Prime p) {
        std::mt19937 random(p);
        std::vector<Sample> all;
        for (const int n : p == 2 ? std::vector{8, 13, 44} : std::vector{10, 40}) {
            for (const bool isGood : {true, false}) {
                Blueprint blueprint{.n = n,
                                    .p = p,
                                    .anySize = true,
                                    .seed = static_cast<std::uint32_t>(random()),
                                    .rounds = p == 2 ? 5 : 1};
                if (!isGood)
                    blueprint.flips = {{static_cast<int>(random() % n), static_cast<int>(random() % n)}};
                all.push_back({gridOf(buildMatrix(blueprint)), isGood});
            }
        }
        return all;
    }

    static QString listed(const Grid& grid, const QString& rowGap) {
        QStringList rows;
        for (const std::vector<int>& row : grid)
            rows << QString::fromStdString(joined(row, ","));
        return rows.join(rowGap);
    }

    static Outcome runScript(const QString& system, const QString& script) {
        writeFile("script.m", script.toUtf8());
        if (system == "gap")
            return runProgram("sh", {"-c", "gap -q -A < script.m"});
        if (system == "gp")
            return runProgram("sh", {"-c", "gp -q -f < script.m"});
        return system == "octave" ? runProgram("octave-cli", {"script.m"})
                                  : runProgram(python(), {"-X", "utf8", "script.m"});
    }

    static QString assignment(const QString& system, const Grid& pattern) {
        if (system == "gp" || system == "octave")
            return "B = [" + listed(pattern, ";") + "];\n";
        return (system == "gap" ? "B := [[%1]];;\n" : QString("B = [[%1]]\n")).arg(listed(pattern, "],\n["));
    }

    Scratch scratch_;

private slots:
    void getsTheRightVerdict_data() {
        QTest::addColumn<QString>("system");
        QTest::addColumn<QString>("preamble");
        QTest::addColumn<QStringList>("printers");
        QTest::addColumn<int>("p");
        QTest::addColumn<QString>("facts");
        const auto add = [](const char* name, const QString& system, const QString& preamble,
                            const QStringList& printers, int p = 2, const QString& facts = {}) {
            QTest::newRow(name) << system << preamble << printers << p << facts;
        };
        add("GAP, binary", "gap", "",
            {"Print(B);", "Display(B*Z(2));", "Print(B*Z(2));", "PrintArray(B*Z(2));", "Display(B);"});
        add("GAP, GF(16)", "gap", "Q := B -> List(B, r -> List(r, e -> [Z(16)^5, Z(16)^7][e+1]));;",
            {"Print(Q(B));", "Display(Q(B));", "Q(B);"}, 2, "poly=19 a=6 b=11");
        add("GAP, GF(2^20)", "gap", "Q := B -> List(B, r -> List(r, e -> [Z(2,20), Z(2,20)^5+1][e+1]));;",
            {"Print(Q(B));", "Display(Q(B));"}, 2, "a=2 b=33");
        add("GAP, GF(9)", "gap", "Q := B -> List(B, r -> List(r, e -> [Z(3), Z(9)^3][e+1]));;",
            {"Print(Q(B));", "Display(Q(B));"}, 3, "poly=17 a=2 b=7");
        add("GAP, GF(3)", "gap", "", {"Print(B*Z(3)^0);"}, 3);
        add("PARI, binary", "gp", "", {"print(B)", "B", "Mod(B,2)", "print(B*Mod(1,2))", "printtex(B)"});
        add("PARI, GF(3)", "gp", "", {"print(Mod(B,3))"}, 3);
        add("PARI, elements", "gp", "w = ffgen(Mod(1,2)*(x^4+x^3+1), 'w); Q(B) = apply(e -> if(e, w^11, w^7), B);",
            {"print(Q(B))", "Q(B)", "printtex(Q(B))"}, 2, "a=7 b=13");
        add("PARI, residues", "gp", "Q(B) = apply(e -> Mod(Mod(1,2)*(x^2+e), x^3+x^2+1), B);", {"print(Q(B))"}, 2,
            "poly=13 a=4 b=5");
        add("Octave", "octave", "",
            {"B", "disp(B)", "logical(B)", "int32(B)", "disp(mat2str(B))", "save('-text', '-', 'B')",
             "save('-ascii', '-', 'B')"});
        add("Octave, gf", "octave", "pkg load communications", {"A = gf(7+6*B, 4, 25)"}, 2, "poly=25 a=7 b=13");
        add("NumPy", "python", "import numpy as np, sys\nnp.set_printoptions(threshold=10**6)",
            {"print(np.array(B))", "print(repr(np.array(B, dtype='u1')))", "print(np.array(B, float))",
             "print(repr(np.array(B, bool)))", "print(list(np.array(B)))", "print(repr(np.matrix(B)))",
             "np.savetxt(sys.stdout, B)", "print(np.array(B).astype(str).tolist())"});
        add("SymPy", "python", "from sympy import *",
            {"print(Matrix(B))", "pprint(Matrix(B), use_unicode=True)",
             "pprint(Matrix(B), use_unicode=False, wrap_line=False)", "print(latex(Matrix(B)))",
             "print(srepr(Matrix(B)))", "print([[GF(2)(e) for e in r] for r in B])"});
        add("SymPy, symbols", "python",
            "from sympy import *\nQ = lambda B: Matrix(B).applyfunc(lambda e: symbols('alpha beta')[e])",
            {"print(Q(B))", "print(latex(Q(B)))", "pprint(Q(B), use_unicode=True)"});
    }

    void getsTheRightVerdict() {
        QFETCH(QString, system);
        QFETCH(QString, preamble);
        QFETCH(QStringList, printers);
        QFETCH(int, p);
        QFETCH(QString, facts);
        SKIP_WITHOUT(toolOf(system));
        const QString parting = "\nNEXT\n";
        const QMap<QString, QString> sayNext{{"gap", R"(Print("\nNEXT\n");)"},
                                             {"gp", R"(print("\nNEXT"))"},
                                             {"octave", R"(printf("\nNEXT\n"))"},
                                             {"python", R"(print("\nNEXT"))"}};
        QString script = preamble + '\n';
        for (const Sample& sample : samples(p))
            script +=
                assignment(system, sample.pattern) + (printers + QStringList{""}).join('\n' + sayNext[system] + '\n');
        const Outcome printed = runScript(system, script);
        QStringList texts = QString(printed.out).split(parting);
        QVERIFY2(texts.size() == std::ssize(samples(p)) * printers.size() + 1,
                 qPrintable(printed.err + printed.out.left(500)));

        for (const Sample& sample : samples(p)) {
            for (const QString& printer : printers) {
                writeFile("printed.txt", texts.takeFirst().toUtf8());
                const Outcome outcome = run("check printed.txt --json");
                const QByteArray context =
                    (printer + '\n' + outcome.err + outcome.out + contentsOf("printed.txt").left(400)).toUtf8();
                QVERIFY2(outcome.exit == (sample.isGood ? 0 : 1), context);
                QVERIFY2(outcome.json()["n"].toInt() == std::ssize(sample.pattern), context);
                for (const QString& fact : sample.isGood ? facts.split(' ', Qt::SkipEmptyParts) : QStringList())
                    QVERIFY2(outcome.json()[fact.section('=', 0, 0)] == fact.section('=', 1), context);
            }
        }
    }

    void permutationsComeBackFromEachProgram_data() {
        QTest::addColumn<QString>("system");
        QTest::addColumn<QString>("script");
        QTest::newRow("GAP cycles") << "gap"
                                    << "Print(List(B+1, PermList));";
        QTest::newRow("GAP, one a line") << "gap"
                                         << R"(for r in B do Print(PermList(r+1), "\n"); od;)";
        QTest::newRow("PARI") << "gp"
                              << "for(i=1, 3, print(Vecsmall(B[i,])))";
        QTest::newRow("Octave") << "octave"
                                << "R = B + 1";
        QTest::newRow("Octave, in columns") << "octave"
                                            << "R = B'";
        QTest::newRow("NumPy") << "python"
                               << "import numpy as np\nfor r in B: print(np.array(r))";
        QTest::newRow("NumPy, named") << "python"
                                      << "import numpy as np\nprint({f'pi{i}': np.array(r) for i, r in enumerate(B)})";
        QTest::newRow("SymPy") << "python"
                               << "from sympy.combinatorics import Permutation\nfor r in B: print(Permutation(r))";
    }

    void permutationsComeBackFromEachProgram() {
        QFETCH(QString, system);
        QFETCH(QString, script);
        SKIP_WITHOUT(toolOf(system));
        for (const int n : {12, 60}) {
            writeFile("rows.txt",
                      runScript(system, assignment(system, seededPermutations(n, 3, 3)) + script + '\n').out);
            QCOMPARE(outputOf(QString("matrix --permutations rows.txt --n %1").arg(n)),
                     outputOf(QString("matrix --n %1 --seed 3 --rounds 3").arg(n)));
        }
    }
};

QBQO_SUITE(PrintedTest)
#include "printed_test.moc"
