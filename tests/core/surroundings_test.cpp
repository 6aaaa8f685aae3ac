#include "core/support/scanning.h"
#include "tests/support/support.h"

using namespace qbqo;
using namespace qbqo::test;

/// The remarks, the code and the further columns that may stand around a matrix.
class SurroundingsTest : public QObject {
    Q_OBJECT

    static Grid cycle() { return {{0, 1, 0, 0}, {0, 0, 1, 0}, {1, 0, 0, 0}, {0, 0, 0, 1}}; }
    static std::string rows() { return "0 1 0 0\n0 0 1 0\n1 0 0 0\n0 0 0 1\n"; }
    static std::string lists() { return "[[0,1,0,0], [0,0,1,0], [1,0,0,0], [0,0,0,1]]"; }

    ForeignMatrix read(const std::string& text) {
        notes_.clear();
        return readMatrix(text, notes_);
    }

    /// Lists all the texts that do not give the cycle, with what became of them.
    QString misread(const std::vector<std::string>& texts) {
        QString report;
        for (const std::string& text : texts) {
            Grid found;
            const QString refusal = refusalOf([&] { found = gridOf(read(text).bits); });
            if (found != cycle())
                report += QString("\n%1\n%2").arg(refusal, text.c_str());
        }
        return report;
    }

    /// Lists all the titles that do not state this field. With p = 0, they must state none, and get a note.
    QString misjudged(const std::vector<std::string>& titles, Prime p, int degree) {
        QString report;
        for (const std::string& title : titles) {
            const FieldStatement stated = read(concat("% ", title, '\n', rows())).stated;
            if (stated.p != p || stated.degree != degree || !stated.unread.empty() ||
                (p == 0 && !noted("remark on line 1")))
                report += concat('\n', title, ": ", stated.p, '^', stated.degree, ' ', stated.unread).c_str();
        }
        return report;
    }

    bool noted(std::string_view words) const { return contains(joined(notes_, " "), words); }

    Notes notes_;

private slots:
    void wordsAboutTheMatrixStateItsField() {
        QString report = misjudged({"mod 3",
                                    "(mod 3)",
                                    "over GF(3)",
                                    "GF(3)",
                                    "entries modulo 3",
                                    "All entries are taken mod 3.",
                                    "The entries are 0 and 1 mod 3",
                                    "entries from GF(3)",
                                    "Entries in Z_3",
                                    "elements of F_3",
                                    "orthogonal mod 3",
                                    "Table 2 (mod 3)",
                                    "4 x 4, mod 3",
                                    "4x4 mod 3",
                                    "We work modulo 3",
                                    "The ternary Golay code over GF(3)",
                                    "A square matrix of weight 5 over GF(3)",
                                    "M M^T = I mod 3",
                                    "over the integers modulo 3",
                                    "over a field of characteristic 3",
                                    "Over GF(3), from the squares mod 11",
                                    "From the squares mod 11, with entries mod 3",
                                    "Full MatrixSpace of 4 by 4 dense matrices over Finite Field of size 3",
                                    R"($M \in \mathbb{Z}_3^{4\times 4}$)",
                                    R"($M \in \mathbb{F}_3^{n \times n}$)",
                                    R"($M \in \mathrm{GL}_4(\mathbb{F}_3)$)",
                                    "a map over $\\mathbb F_3^4$",
                                    "over $\\mathbb{Z}/3\\mathbb{Z}$",
                                    "M ∈ ℤ₃⁴ˣ⁴",
                                    "$M \\pmod{3}$"},
                                   3, 1);
        report +=
            misjudged({"over F16, 8 x 8", "over GF(16), 8 x 8", "over GF(2, 4)", "over GF(2⁴)", "over 𝔽₁₆",
                       "MixColumns over GF(2^4)", R"(Let $P \in \mathrm{GF}(16)^{8\times 8}$ be)",
                       R"(over $\operatorname{GF}\left(2^{4}\right)$)", "over ${\\rm GF}(16)$", "over \\text{GF}(16)",
                       "over $\\GF{16}$", "over $\\mathbb{F}_{2^4}$", R"($P \in \F_{16}^{8 \times 8}$)",
                       "Let $a, b \\in \\mathbf{F}_{16}$", "P in GF(16)^(8x8)", "field polynomial x^4+x+1",
                       "GF(2)[x] modulo x^4+x+1", "GF(16), generator polynomial x^4+x+1"},
                      2, 4);
        QVERIFY2(report.isEmpty(), qPrintable(report));
    }

    void anyOtherRemarkSetsNoField() {
        const QString report = misjudged({"built from the squares mod 11",
                                          "squares modulo 11",
                                          "The quadratic residue matrix mod 11",
                                          "weight 1(mod 4)",
                                          "$q \\equiv 3 \\pmod 4$",
                                          "built from the squares (mod 11)",
                                          "From the squares, modulo 11",
                                          "Matrix of the quadratic residues in GF(11)",
                                          "the squares over GF(11)",
                                          "Paley construction over GF(11)",
                                          "entries are 1 where j - i is a square mod 11",
                                          "each row has weight 1 mod 4",
                                          "row sums are 1 (mod 4)",
                                          "n = 0 mod 4",
                                          "N = 0 mod 4",
                                          "1 mod 4",
                                          "Modulo 4, every weight is 1",
                                          "indices are taken mod 8",
                                          "rows are indexed by the elements of GF(11)",
                                          "$i, j \\in \\mathbb{Z}_8$",
                                          "the rank of the matrix mod 3 is 4",
                                          "It is not orthogonal mod 3",
                                          "derived from a code over GF(4)",
                                          "the number of ones in M is 1 mod 3",
                                          "Incidence matrix of the plane over GF(3)",
                                          "GF(11) squares",
                                          "The S-box works in GF(2^8)",
                                          "generator polynomial x^11+x^9+x^7+x^6+x^5+x+1",
                                          "characteristic polynomial x^4+1",
                                          "circulant, shifted modulo x^4+1"},
                                         0, 0);
        QVERIFY2(report.isEmpty(), qPrintable(report));
        QCOMPARE(read("squares = [i^2 for i in GF(11)]\nM = " + lists()).stated.p, 0U);
    }

    void eachLanguageHasItsOwnCommentSigns() {
        const std::string python = "B = np.array(" + lists() + ")\n";
        const std::string c = "int B[4][4] = {{0,1,0,0}, {0,0,1,0}, // 2) the second\n{1,0,0,0}, {0,0,0,1}};\n";
        const QString report = misread({
            python + "print(B @ B.T % 2)",
            python + "half = int(len(B) // 2)  # or so :)",
            python + "print(sum(B[i % 4]\n  for i in range(n // 2)))",
            python + "print(\"row # %d\" % k, (*B,), glob('data/*.txt'))",
            python + "B = B % 2",
            "B = " + lists() + "\nf(n % 2, g(n // 2))",
            "B = " + lists() + "\nok = all(\n  sum(r) % 2 == 1 for r in B)",
            "def f():\n  \"\"\"Was [[1, 1], [0, 1]].\"\"\"\n  return " + lists(),
            "B <- matrix(c(0,1,0,0, 0,0,1,0, 1,0,0,0, 0,0,0,1), 4, byrow = TRUE) %% 2\nall((B %*% t(B)) %% 2 == I)",
            c + "int (*p)[4] = B;\nfor (i = 0; i < n % 4; i++) { s = (s + B[i][i]) % 2; }",
            "#ifndef B_H\n#define N 4\n" + c + "#endif",
            "B := " + lists() + ";\nprint(1, #Rows(B));",
            "#= Was\n[1 1; 0 1] =#\nB = [0 1 0 0; 0 0 1 0; 1 0 0 0; 0 0 0 1]",
            "B = [0 1 0 0 % 1) first\n0 0 1 0 % 2\n1 0 0 0 % 3\n0 0 0 1] % 4",
            "B = [...\n0 1 ...\n0 0;...\n0, 0, 1, ...\n0; ... the second\n1 0 0...\n0\n0 0 0 1 ... % last\n];",
            "B = ...\n [[0 1 0 0]; ...\n [0 0 1 0]; ...\n [1 0 0 0]; ...\n [0 0 0 1]];",
        });
        QVERIFY2(report.isEmpty(), qPrintable(report));
        const FieldStatement reduced = read(python + "B = B % 3").stated;
        QVERIFY(reduced.p == 3 && reduced.line == 2 && notes_.empty());
        QCOMPARE(gridOf(read(python + "k = n % m; B = B.T").bits), transposed(cycle()));
        VERIFY_REFUSED(read(python + "B = B // 2"), "// 2");
        VERIFY_REFUSED(read("[0 1 0 0\n ...\n0 0 0 1]"), "left out");
        QCOMPARE(readFirstRows("R = [2, 0, 3, 1]\nhalf = int(len(R)//2)", notes_), Grid({{2, 0, 3, 1}}));
    }

    void aTableThatIsChangedLaterIsRefused() {
        const std::string table = "M = " + lists() + '\n';
        for (const char* change : {"for (i = 0; i < 4; i++) M[i][i] = 1;", "for i in range(4): M[i, i] ^= 1",
                                   "if c: M[0][0] = 1", "for i in [1..4] do M[i][1] := 1; od;",
                                   "np.fill_diagonal(M, 1)", "M.swap_rows(0, 1)", "M.reverse()", "random.shuffle(M)"})
            VERIFY_REFUSED(read(table + change), "Line 2:");
        const QString report = misread({table + "M.rank()", table + "if (c) M[0][0] == 1", table + "N[0] = M[0]"});
        QVERIFY2(report.isEmpty(), qPrintable(report));
        VERIFY_REFUSED(read("# y0 = x0 ^ x1\n# y1 = x1\n"), "nothing but comments");
    }

    void aGeneratorMatrixIsReadOrNamed() {
        const std::string systematic = "1 0 0 0 0 1 0 0\n0 1 0 0 0 0 1 0\n0 0 1 0 1 0 0 0\n0 0 0 1 0 0 0 1\n";
        const std::string parityFirst = "01001000\n00100100\n10000010\n00010001\n";
        const QString report =
            misread({parityFirst, "4 8\n" + systematic, "8 4\n" + parityFirst, "8 4 2\n" + systematic,
                     "[8, 4, 2]\n" + systematic, "4 8\n0100 1000\n0010 0100\n1000 0010\n0001 0001\n",
                     "Matrix(GF(2), 4, 8, [" + joined(wordsOf(systematic), ",") + "])"});
        QVERIFY2(report.isEmpty(), qPrintable(report));
        const QString refusal = refusalOf([&] { read("1 1 0 1 1 0\n0 1 1 0 1 1\n0 0 1 1 0 1\n"); });
        QVERIFY2(refusal.contains("generator matrix") && !refusal.contains("cut short"), qPrintable(refusal));
        VERIFY_REFUSED(read("7 4\n1000110\n0100101\n0010011\n0001111\n"), "[7, 4] code");
        VERIFY_REFUSED(read("0 1 0 0\n0 0 1 0\n1 0 0 0\n"), "cut short");
    }
};

QBQO_SUITE(SurroundingsTest)
#include "surroundings_test.moc"
