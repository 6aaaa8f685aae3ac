#include "tests/support/support.h"

using namespace qbqo;
using namespace qbqo::test;

class ReaderTest : public QObject {
    Q_OBJECT

    Assessment assessed(const std::string& text, const FieldRequest& request = {}, const std::string& pick = {}) {
        notes_.clear();
        return assessMatrix(readMatrix(text, notes_, pick), request, notes_);
    }

    Grid rowsIn(const std::string& text, const RowsRequest& request = {}) {
        notes_.clear();
        return readFirstRows(text, notes_, request);
    }

    bool noted(std::string_view words) const { return contains(joined(notes_, " "), words); }

    /// A 4 × 4 permutation matrix, with its cells and rows put together in the given way.
    static std::string spelt(const std::string& zero, const std::string& one, const std::string& cellGap = ", ",
                             const std::string& rowGap = "], [", const std::string& start = "[[",
                             const std::string& end = "]]") {
        std::vector<std::string> rows;
        for (const int place : {1, 2, 0, 3}) {
            std::vector<std::string> cells(4, zero);
            cells[place] = one;
            rows.push_back(joined(cells, cellGap));
        }
        return start + joined(rows, rowGap) + end;
    }

    static std::string plainly(const std::string& zero, const std::string& one) {
        return spelt(zero, one, " ", "\n", "", "\n");
    }

    Notes notes_;

private slots:
    void everyLayoutGivesTheSameCells() {
        const std::string rows = plainly("0", "1");
        for (const std::string& text : std::vector<std::string>{
                 spelt("np.uint8(0)", "np.uint8(1)"),
                 spelt("np.False_", "np.True_"),
                 spelt("0 mod 2", "1 mod 2"),
                 spelt("0L", "1L"),
                 spelt("np.float64(0.0)", "np.float64(1.0)"),
                 spelt("0", "1") + "*Z(2);",
                 "M := One(GF(2)) * " + spelt("0", "1"),
                 "tensor(" + spelt("0.", "1.") + ", dtype=torch.float64)",
                 plainly("F", "T"),
                 plainly("⋅", "1"),
                 spelt("0", "1", ",", "), c(", "rbind(c(", "))"),
                 spelt("0", "1", ", ", "), (", "((", "))"),
                 spelt("0", "1", ", ", "}, (* a row *)\n{", "MatrixForm[{{", "}}]"),
                 spelt("0", "1", "", "\", \"", "[\"", "\"]"),
                 spelt("0", "1", ",", ",", "Matrix(GF(2), 4, 4, [", "])"),
                 spelt("0", "1", ", ", "]\n- [", "- [", "]"),
                 spelt("0", "1", " | ", " |\n+---+---+\n| ", "+---+---+\n| ", " |\n+---+---+"),
                 spelt("0", "1", " | ", " |\n| ", "| A | B | C | D |\n|:--|--|--|--|\n| ", " |"),
                 spelt("0", "1", " ", "]\n[", "sage: M\n[", "]\nsage: "),
                 spelt("0", "1", ", ", "],\n...      [", ">>> M = [[", "]]\n>>> len(M)\n4\n"),
                 spelt("0", "1", " ", "; ...\n", "M = [", "];"),
                 spelt("0", "1", " & ", " \\\\\n", "", ""),
                 spelt("0", "\\textcolor{red}{\\mathbf 1}", "&", "\\cr", "$$\\pmatrix{", "}$$"),
                 R"(\begin{tabular}{c|cccc}&0&1&2&3\\\hline 0&0&1&0&0\\1&0&0&1&0\\2&1&0&0&0\\3&0&0&0&1\end{tabular})",
                 "4×4 Matrix{Int64}:\n" + rows,
                 "M <- matrix(c(" + spelt("0", "1", ",", ",", "", "") + "), 4, byrow=TRUE)",
                 "np.array(" + spelt("0", "1") + ").T.T.astype(int)",
                 "The matrix is " + spelt("0", "1") + ", as we saw.",
                 "galois.GF(2)(" + spelt("0", "1") + ")",
                 "MatrixSpace(GF(2), 4)(" + spelt("0", "1") + ")",
                 spelt("0", "1", " ", "; ", "Bool[", "]"),
                 "let m: Vec<Vec<u8>> = " + spelt("0", "1", ",", "], vec![", "vec![vec![", "]];"),
                 spelt("0", "1", ",", "},{", "int[][] m = new int[][]{{", "}};"),
                 "M = " + spelt("0", "1") + "\nM = np.array(M)\nprint(M.T)",
                 "4\n" + rows,
                 "```\n" + rows + "```\n",
                 "In [1]: M\nOut[1]:\n" + rows,
                 "int main() {\n int M[4][4] = " + spelt("0", "1", ",", "},{", "{{", "}}") + ";\n return 0; }",
                 "r0 = [0,1,0,0]\nr1 = [0,0,1,0]\nr2 = [1,0,0,0]\nr3 = [0,0,0,1]",
                 "v = [1, 1, 0, 1]\nM = " + spelt("0", "1"),
                 concat("     [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 0 0 1\n[3,] 1 0 0\n[4,] 0 0 0\n",
                        "     [,4]\n[1,] 0\n[2,] 0\n[3,] 0\n[4,] 1\n"),
                 "%%MatrixMarket matrix coordinate pattern general\n4 4 4\n1 2\n2 3\n3 1\n4 4\n",
                 "4 4\n1 1\n1 1 1 1\n1 1 1 1\n3\n1\n2\n4\n2\n3\n1\n4\n"}) {
            Grid found;
            const QString refusal = refusalOf([&] { found = gridOf(*assessed(text).verdict.bits); });
            QVERIFY2(found == Grid({{0, 1, 0, 0}, {0, 0, 1, 0}, {1, 0, 0, 0}, {0, 0, 0, 1}}),
                     qPrintable(refusal + '\n' + text.c_str()));
        }
    }

    void dataIsNeverDropped() {
        const std::string rows = plainly("0", "1");
        const std::string other = plainly("1", "0");
        const std::string latex = spelt("0", "1", "&", "\\\\", "\\begin{pmatrix}", "\\end{pmatrix}\n");
        for (const std::string& text :
             {concat(rows, '\n', other), concat("A =\n", rows, "B =\n", other), spelt("0", "1") + '\n' + other,
              '[' + spelt("0", "1") + ',' + spelt("1", "0") + ']', latex + other,
              latex + spelt("1", "0", "&", "\\\\", "\\begin{bmatrix}", "\\end{bmatrix}"),
              spelt("0", "1") + "\n1 1 0 1\n"})
            VERIFY_REFUSED(assessed(text), "2 matrices");
        const std::string two = "A = " + spelt("0", "1") + "\nB = " + spelt("1", "0");
        VERIFY_REFUSED(assessed(two), "2: B, 4 × 4 on line 2");
        VERIFY_REFUSED(assessed(two, {}, "C"), "does not name");
        QVERIFY(assessed(two, {}, "B").verdict.bits->at(0, 0) && !assessed(two, {}, "1").verdict.bits->at(0, 0));
        VERIFY_REFUSED(assessed("[[1,0], 1, [0,1]]"), "between the rows");
        VERIFY_REFUSED(assessed(spelt("0", "1") + " + 1"), "calculation");
        VERIFY_REFUSED(assessed("M = 3*np.array(" + spelt("0", "1") + ")"), "calculation");
        VERIFY_REFUSED(assessed("  (1, 1) -> 1\n  (2, 2) -> 1\n"), "sparse");
        VERIFY_REFUSED(assessed(spelt("0", "sqrt(1)")), "sqrt(1)");
        VERIFY_REFUSED(assessed(spelt("1", "\\bar{\\omega}", "&", "\\\\", "\\begin{matrix}", "\\end{matrix}")), "bar");
        assessed("# 1 0 0 1\n" + rows);
        QVERIFY(noted("numbers in comments on line 1"));
    }

    void aTransposeIsApplied() {
        const std::string lists = spelt("0", "1");
        const std::string braces = spelt("0", "1", ",", "},{", "{{", "}}");
        const std::string matlab = spelt("0", "1", " ", "; ", "[", "]");
        const std::string flat = spelt("0", "1", ",", ",", "", "");
        for (const std::string& text : std::vector<std::string>{
                 "np.array(" + lists + ").T", "np.transpose(" + lists + ")", "matrix(GF(2), " + lists + ").transpose()",
                 "M = " + matlab + "';", matlab + ".'", matlab + "~", "Transpose[" + braces + "]",
                 braces + " // Transpose // MatrixForm", "TransposedMat(" + lists + "*Z(2));",
                 "M <- matrix(c(" + flat + "), 4)", "t(matrix(c(" + flat + "), nrow = 4, byrow = TRUE))",
                 "array(c(" + flat + "), dim = c(4, 4))", "np.array([" + flat + "]).reshape(4, 4, order='F')",
                 spelt("0", "1", ",", "), c(", "cbind(c(", "))"), "M = np.array(" + lists + ")\nM = M.T\n",
                 "M = " + matlab + "; M = M';",
                 spelt("0", "1", "&", "\\\\", "\\begin{pmatrix}", "\\end{pmatrix}^{\\top}")}) {
            Grid found;
            const QString refusal = refusalOf([&] { found = gridOf(*assessed(text).verdict.bits); });
            QVERIFY2(found == Grid({{0, 0, 1, 0}, {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 0, 1}}),
                     qPrintable(refusal + '\n' + text.c_str()));
        }
    }

    void whatIsNotKnownToBeHarmlessIsRefusedByName() {
        const std::string lists = spelt("0", "1");
        const std::string rows = plainly("7", "13");
        for (const auto& [text, words] : std::vector<std::pair<std::string, const char*>>{
                 {"np.flipud(" + lists + ")", "np.flipud"},
                 {"M = inv (" + lists + ")", "inv"},
                 {"np.array(" + lists + ")[::-1]", "[::-1]"},
                 {"Matrix(" + lists + ").inverse()", ".inverse"},
                 {"-" + lists, "\"-\""},
                 {"1 - np.array(" + lists + ")", "1 -"},
                 {"~np.array(" + lists + ")", "~"},
                 {lists + "^-1", "^-1"},
                 {"[[0,1], reversed([0,1])]", "reversed"},
                 {"[flip(r) for r in " + lists + "]", " in"},
                 {"reshape([" + spelt("0", "1", " ", " ", "", "") + "], 4, 4)", "reshape"},
                 {"Matrix(" + lists + ", scan=columns)", "scan"},
                 {"np.array(" + lists + ").reshape(2, 8)", "shape"},
                 {"M = " + lists + "\nM[0][0] = 1", "changes the entries"},
                 {"M = " + lists + "\nM = np.rot90(M)", "rot90"},
                 {"np.array(" + spelt("7", "13") + ") % 2", "modulo 2"},
                 {"Mod[" + lists + ", 4]", "no prime"},
                 {spelt("0", "1", "&", "\\\\", "\\begin{pmatrix}", "\\end{pmatrix}^{-1}"), "^-1"},
                 {spelt("0", "1", "&", "\\\\", "\\frac{1}{2}\\begin{pmatrix}", "\\end{pmatrix}"), "frac"},
                 {"Matrix mod 26\n" + rows, "Line 1"},
                 {"matrix(Zmod(4), " + lists + ")", "Line 1"},
                 {"over GF(6)\n" + rows, "Line 1"},
                 {"polynomial x^4+x^2+1\n" + rows, "polynomial"},
                 {spelt("0z", "1"), "0z"},
                 {"y0 = x0 ^ x1 ^ 1\ny1 = x0 ^ x1", "term"},
                 {"y0 = x0 ^ x1 & x0\ny1 = x0 ^ x1", "&"},
                 {"y0 = x0 ^ x1\ny2 = x0 ^ x2", "y1"}})
            VERIFY_REFUSED(assessed(text), words);
        QVERIFY(assessed("polynomial x^4+x^2+1\n" + rows, {.field = Field()}).verdict.orthogonal);
    }

    void aModulusInAnyWordsIsHeeded() {
        const std::string lists = spelt("0", "1");
        for (const std::string& text :
             {"over Z/3Z\n" + lists, "# modulo 3\n" + lists, "characteristic 3\n" + lists, lists + " (mod 3)",
              "np.array(" + lists + ") % 3", "matrix(Integers(3), " + lists + ")", "nmod_mat(" + lists + ", 3)",
              "mod(" + lists + ", 3)", "A matrix over F_3\n" + lists, lists + "\nAll entries are mod 3."})
            QVERIFY2(assessed(text).field.characteristic() == 3, text.c_str());
        for (const std::string title : {"poly = 0x11B\n", "# AES polynomial x^8+x^4+x^3+x+1\n", "GF(2^8) modulo 283\n",
                                        "GF256, modulus: 0x11b\n"})
            QVERIFY2(integerText(assessed(title + spelt("7", "13")).field.modulus(), 2) == "283", title.c_str());
    }

    void equationsComeAsSpecificationsWriteThem() {
        for (const char* text :
             {"y0 = x0 ^ x1;\ny1 = x1 ^ x2;\ny2 = x2;",
              "y[0] = x[0] ^\n   x[1]; y[2] = x[2];\ny[1] = x[2] ^ x[1]; // last",
              "y₁ = x₁ ⊕ x₂   y₃ = x₃\ny₂ = x₂ ⊕ x₃",
              R"(\begin{align} y_0 &= x_0 \oplus x_1 \\ y_{1} &= x_1 + x_2 \\ y_2 &= x_2 \end{align})"}) {
            Grid found;
            const QString refusal = refusalOf([&] { found = gridOf(*assessed(text).verdict.bits); });
            QVERIFY2(found == Grid({{1, 1, 0}, {0, 1, 1}, {0, 0, 1}}), qPrintable(refusal + '\n' + text));
        }
    }

    void aCycleIsNeverTakenForAFirstRow() {
        for (const char* text : {"Permutation(0, 2, 3, 1)", "Permutation([[0, 2, 3, 1]])", "cperm([1, 3, 4, 2])",
                                 "CycleFromList([1,3,4,2]);", "Permutation((1,3,4,2))", "Permutation('(1,3,4,2)')",
                                 "PermutationGroupElement([(1,3,4,2)])", "In cycle notation:\n(1 3 4 2)",
                                 "Permutation([2, 0, 3, 1])", "PermList([3,1,4,2])"}) {
            Grid found;
            const QString refusal = refusalOf([&] { found = rowsIn(text); });
            QVERIFY2(found == Grid({{2, 0, 3, 1}}), qPrintable(refusal + '\n' + text));
        }
        QCOMPARE(rowsIn("Permutation(1, 2)(3, 4)"), Grid({{0, 2, 1, 4, 3}}));
        VERIFY_REFUSED(rowsIn("np.argsort([2, 0, 3, 1])"), "argsort");
        VERIFY_REFUSED(rowsIn("(1,3,4,2)^-1"), "^-1");
    }

    void aFileCutAnywhereIsRefused() {
        const std::string mtx = "%%MatrixMarket matrix array integer general\n2 2\n1\n0\n0\n1";
        for (const std::string& text : {spelt("0", "1"), spelt("Mod(0, 2)", "Mod(1, 2)", ", ", "; ", "[", "]"),
                                        spelt("0", "1", " ", "]\n[", "[", "]"),
                                        spelt("0", "1", "&", "\\\\", "\\begin{pmatrix}", "\\end{pmatrix"), mtx}) {
            for (std::size_t length = 3; length < text.size(); ++length)
                QVERIFY2(refusalOf([&] { assessed(text.substr(0, length)); }) != "(accepted)",
                         text.substr(0, length).c_str());
        }
    }

    void floatsAreExactOrRefused() {
        QCOMPARE(integerText(assessed(plainly("1e+05", "7.000e+00")).verdict.values->b, 2), "100000");
        for (const char* rounded : {"1.0000e+06", "9007199254740992.0", "1.180591620717411303e+21", "1,18E+21"})
            VERIFY_REFUSED(assessed(spelt(rounded, "7", ";", "\n", "", "")), "rounded");
        VERIFY_REFUSED(assessed("1.0e+03 *\n\n" + plainly("0", "1.0000")), "scaled");
    }

    void aStatedFieldIsUsedAndAnAssumedOneNamed() {
        const std::string rows = spelt("7", "13");
        for (const auto& [text, modulus] : std::vector<std::pair<std::string, std::string>>{
                 {"F.<a> = GF(2^4, modulus=x^4 + x^3 + x^2 + x + 1)\nM = " + rows, "31"},
                 {"GF(" + rows + ", order=2^8)", "285"},
                 {"GF = galois.GF(2**8, irreducible_poly=\"x^8 + x^4 + x^3 + x + 1\")\nGF(" + rows + ")", "283"},
                 {"F<w> := ext<GF(2) | x^4+x+1>;\nM := " + rows, "19"},
                 {spelt("7", "13", " ", ";", "gf([", "], 6)"), "67"},
                 {"# over GF(32)\n" + rows, "37"},
                 {spelt("z6", "z6^2 + 1"), "91"}}) {
            const Assessment found = assessed(text);
            QVERIFY2(found.origin == FieldOrigin::Stated && integerText(found.field.modulus(), 2) == modulus,
                     text.c_str());
        }
        QVERIFY(assessed(rows).origin == FieldOrigin::Assumed && noted("x^4+x^3+1"));
        QVERIFY(assessed("over GF(2)\n" + rows).verdict.orthogonal && noted("does not hold"));
        QVERIFY(assessed("GF(" + rows + ", order=2^4)", {.field = Field()}).field == Field() && noted("x^4+x+1"));
        QVERIFY(assessed(spelt("g", "g^16")).verdict.orthogonal); // They would be equal in the default field.
        VERIFY_REFUSED(assessed(spelt("1", "-1")), "--p");
        QCOMPARE(assessed(spelt("1", "-2"), {.p = 7}).verdict.values->b, Element{5});
        QVERIFY(assessed(plainly("a", "b")).verdict.isSymbolic && noted("symbols a and b"));
        QCOMPARE(assessed(plainly("7", "D")).verdict.values->b, polynomialFromInteger(13, 2));
    }

    void matlabStatesItsFieldByTheNameOfTheMatrix() {
        const std::string list = spelt("7", "13", " ", ";\n", "[", "]");
        const std::string matrix = concat("M = ", list, ";\n");
        for (const auto& [text, modulus] : std::vector<std::pair<std::string, std::string>>{
                 {matrix + "G = gf(M, 4);", "19"},
                 {matrix + "G = gf(M, 4, 19);", "19"},
                 {matrix + "G = gf(M,4,25)", "25"},
                 {matrix + "M = gf(M, 8);", "285"},
                 {matrix + "G = gf (double(M'), 7);", "137"},
                 {matrix + "G = gf(M, ...\n  4, 'D^4+D^3+1');", "25"},
                 {matrix + "G = gf(M, 5, 'D5+D4+D3+D+1');", "59"},
                 {matrix + "m = 4; prim = 25;\nG = gf(M, m, prim);", "25"},
                 {matrix + "% G = gf(M, 8);\nG = gf(M, 4);\nH = gf(M, 4, 19);", "19"},
                 {matrix + "a = gf(7, 4);\nG = gf(M, 4);", "19"},
                 {concat("% over GF(128)\n", matrix, "G = gf(M, 7);"), "137"},
                 {concat("M = ", list, "; G = gf(M, 4);"), "19"},
                 {concat("m = 4;\nG = gf( uint8(", list, "), m);"), "19"}}) {
            const Assessment found = assessed(text);
            QVERIFY2(found.origin == FieldOrigin::Stated && integerText(found.field.modulus(), 2) == modulus,
                     text.c_str());
        }
        // For even n in characteristic 2, c = a / (a + b)^2 and d = b / (a + b)^2.
        const Values values = *assessed(matrix + "G = gf(M, 4);").verdict.values;
        QCOMPARE(integerText(values.c, 2), "11");
        QCOMPARE(integerText(values.d, 2), "7");

        const std::string other = spelt("2", "3", " ", ";", "[", "];\n");
        const std::string two = concat(matrix, "N = ", other, "G = gf(M, 4);\nH = gf(N, 8);");
        QCOMPARE(integerText(assessed(two, {}, "M").field.modulus(), 2), "19");
        QCOMPARE(integerText(assessed(two, {}, "N").field.modulus(), 2), "285");
        QVERIFY(assessed(concat(matrix, "M = ", other, "G = gf(M, 8);"), {}, "1").origin == FieldOrigin::Assumed);
        QVERIFY(assessed(matrix + "G = gf(M2, 8);").origin == FieldOrigin::Assumed && noted("gf on line 5"));
        for (const char* call : {"G = gf(M, m);", "G = gf(M, 4, prim);", "G = gf(M, 4, 17);", "G = gf(M, 4, 285);",
                                 "G = gf(M, 17);", "m = 4; m = m + 1; G = gf(M, m);"})
            VERIFY_REFUSED(assessed(matrix + call), "Line 5 gives the field's");
        VERIFY_REFUSED(assessed(matrix + "G = gf(M, 4);\nH = gf(M, 8);"), "not state the same field");
    }

    void aNamedModulusIsLookedUpOrRefused() {
        const std::string matrix = concat("\nM = ", spelt("7", "13"));
        for (const char* call : {"F.<a> = GF(2^4, modulus=f)", "F = GF(2^4,\n  modulus = f)", "F = GF(16, 'a', f)",
                                 "F = galois.GF(2**4, irreducible_poly=f)", "F<w> := ext<GF(2) | f>;", "F := GF(2, f);",
                                 "F := AlgebraicExtension(GF(2), f);", "F = GF(2).extension(f, 'a')",
                                 "K = GF(2^4, modulus=x^4+x+1); F = GF(2^4, modulus=f)"}) {
            const std::string text = call + matrix;
            QVERIFY2(integerText(assessed("f = x^4 + x^3 + 1\n" + text).field.modulus(), 2) == "25", call);
            for (const char* before : {"", "f = choose()\n", "f = x^4+x+1\nf += x^3 + x\n", "f = x^4+1\n"})
                VERIFY_REFUSED(assessed(before + text), "polynomial as \"f\"");
        }
        const std::string named = "F = GF(2^4, modulus=f)";
        QVERIFY(assessed(named + matrix, {.field = Field()}).field == Field() && !noted("not the field given"));
        VERIFY_REFUSED(assessed(named + matrix, {.field = Field(), .isByDegree = true}), "--poly");
        QVERIFY(assessed(concat(named, "\nM = ", spelt("0", "1"))).verdict.orthogonal && noted("passed over"));
        VERIFY_REFUSED(assessed("F = GF(2^4, modulus='random')" + matrix), "Line 1");
        for (const char* call : {"F = GF(2^4, modulus='conway')", "F = GF(16, 'a')", "F := GF(2, 4);"})
            QVERIFY2(integerText(assessed(call + matrix).field.modulus(), 2) == "19", call);
    }

    void theLineThatStatesTheFieldIsNotCalledSkipped() {
        assessed("over GF(3)\n" + plainly("0", "1"));
        QVERIFY(noted("Line 1 states GF(3)") && !noted("Skipped"));
        assessed("Our first try\nover GF(3)\n" + plainly("0", "1"));
        QVERIFY(noted("Line 2 states GF(3)") && noted("code on line 1."));
        assessed(concat("M = ", spelt("7", "13"), ";\nG = gf(M, 4); mangle(M);"));
        QVERIFY(noted("Line 2 states") && noted("code on line 2."));
    }

    void everyExportReadsBackWithItsField() {
        std::mt19937 random(10);
        for (int trial = 0; trial < 60; ++trial) {
            const Prime p = std::array<Prime, 4>{2, 2, 3, 7}[trial % 4];
            const int m = std::array{2, 3, 8, 17, 70}[random() % 5];
            Recipe recipe = recipeWith({.n = concat(p == 2 ? 4 + random() % 30 : (p + 2) * (1 + random() % 3)),
                                        .p = concat(p),
                                        .m = concat(m),
                                        .a = "1",
                                        .b = "x",
                                        .seed = concat(random()),
                                        .anySize = true});
            if (trial % 5 == 0 && p == 2)
                recipe.field = Field(2, polynomialFromInteger(0x11B, 2));
            const auto draw = [&] {
                Element value(recipe.field.degree());
                std::ranges::generate(value, [&] { return random() % p; });
                dropLeadingZeros(value);
                return value;
            };
            do {
                recipe.a = draw();
                recipe.b = draw();
            } while (refusalOf([&] { recipe.check(); }) != "(accepted)" || recipe.values().d.empty());
            const BitMatrix bits = buildMatrix(recipe.blueprint);
            for (const MatrixFormatInfo& info : matrixFormats()) {
                const Which which = info.format == MatrixFormat::Pbm
                                        ? Which::Binary
                                        : std::array{Which::Forward, Which::Inverse, Which::Binary}[random() % 3];
                std::string bytes;
                writeMatrix(bits, recipe, which, info.format, [&](std::string_view piece) { bytes += piece; });
                const bool statesField = info.isText && info.format != MatrixFormat::Csv;
                std::optional<Assessment> found;
                const QString refusal = refusalOf([&] {
                    found = assessed(bytes, statesField ? FieldRequest() : FieldRequest{p, recipe.field});
                });
                const QByteArray context = refusal.toUtf8() + '\n' + bytes.substr(0, 400).c_str();
                QVERIFY2(found && found->verdict.orthogonal && found->field == recipe.field, context);
                const Grid pattern = which == Which::Inverse ? transposed(gridOf(bits)) : gridOf(bits);
                if (which == Which::Binary) {
                    QVERIFY2(gridOf(*found->verdict.bits) == pattern, context);
                    continue;
                }
                const auto [a, b, c, d] = recipe.values();
                const Values& values = *found->verdict.values;
                const std::array own = which == Which::Forward ? std::array{a, b, c, d} : std::array{c, d, a, b};
                const bool isSwapped = !statesField && values.a != own[0];
                QVERIFY2(gridOf(*found->verdict.bits, isSwapped ? 1 : 0, isSwapped ? 0 : 1) == pattern, context);
                QVERIFY2(own == (isSwapped ? std::array{values.b, values.a, values.d, values.c}
                                           : std::array{values.a, values.b, values.c, values.d}),
                         context);
            }
        }
    }

    // A comment sends the text through the full reader.
    void theShortcutForBareGridsAgreesWithTheFullReader() {
        std::mt19937 random(10);
        const auto outcomeOf = [](const std::string& text) {
            Notes notes;
            std::pair<Grid, std::vector<std::string>> outcome;
            refusalOf([&] {
                const ForeignMatrix matrix = readMatrix(text, notes);
                outcome = {gridOf(matrix.bits), matrix.values};
            });
            return outcome;
        };
        for (int trial = 0; trial < 120; ++trial) {
            const std::string delimiter(1, ",;\t "[trial % 4]);
            std::string text;
            for (const std::vector<int>& row : gridOf(randomBits(64 + trial % 3, random), trial % 5 * 60, 7))
                text += joined(row, delimiter) + (trial % 2 == 0 ? "\n" : "\r\n");
            const bool isDamaged = trial >= 20;
            if (isDamaged)
                text.replace(random() % text.size(), random() % 2, std::string(random() % 2, "05-x.\n,"[random() % 7]));
            QVERIFY(outcomeOf(text) == outcomeOf("# a comment\n" + text));
            QVERIFY(isDamaged || !outcomeOf(text).first.empty());
        }
    }

    void permutationsComeAsPeopleWriteThem() {
        const Grid expected{{2, 0, 3, 1, 4}, {1, 3, 4, 0, 2}};
        for (
            const char* text :
            {"pi 1 = 2 0 3 1 4\npi 2 = 1 3 4 0 2", "Round 1\n2 0 3 1 4\nRound 2\n1 3 4 0 2",
             "1) 2 0 3 1 4\n2) 1 3 4 0 2", "2 5\n2 0 3 1 4\n1 3 4 0 2", "2 0 3\n1 4\n1 3 4\n0 2",
             "2 1\n0 3\n3 4\n1 0\n4 2", ",r1,r2\n0,2,1\n1,0,3\n2,3,4\n3,1,0\n4,4,2", "0,1\n2,1\n0,3\n3,4\n1,0\n4,2",
             "R = [3 1 4 2 5\n2 4 5 1 3]", "[[1]]\n[1] 3 1 4\n[4] 2 5\n\n[[2]]\n[1] 2 4 5 1 3",
             "list(c(3, 1, 4, 2, 5), c(2, 4, 5, 1, 3))", R"({"first": [2,0,3,1,4], "second": [1,3,4,0,2]})",
             "(1 3 4 2)\n(1 2 4)(3 5)", "[ (1,3,4,2), (1,2,4)\n (3,5) ]", "(4)(0 2 3 1)\n(0 1 3)(2 4)",
             "Cycles[{{1,3,4,2}}]\nCycles[{{1,2,4},{3,5}}]", "1 2 3 4 5\n3 1 4 2 5\n\n1 2 3 4 5\n2 4 5 1 3",
             R"(\pi_1=\begin{pmatrix}1&2&3&4&5\\3&1&4&2&5\end{pmatrix}, \pi_2=\begin{pmatrix}1&2&3&4&5\\2&4&5&1&3\end{pmatrix})"}) {
            Grid found;
            const QString refusal = refusalOf([&] { found = rowsIn(text); });
            QVERIFY2(found == expected, qPrintable(refusal + '\n' + text));
        }
    }

    void emptyListsAreNoRows() {
        for (const RowReading reading :
             {RowReading::Rows, RowReading::Header, RowReading::Columns, RowReading::TwoLine}) {
            for (const char* text : {"()", "()()", "()\n()", "(()())"})
                VERIFY_REFUSED(rowsIn(text, {reading}), "no rows of numbers");
        }
    }

    void oneValueOfTwoSymbolsIsRefused() { VERIFY_REFUSED(assessed("a+b,a+b\na+b,a+b"), R"(Cannot read "a + b")"); }

    void anAmbiguousTextSaysHowToGetTheOtherReading() {
        QVERIFY(rowsIn("(1,3,4,2)") == Grid({{0, 2, 3, 1}}) && noted("--read-as cycles"));
        QCOMPARE(rowsIn("(1,3,4,2)", {RowReading::Cycles}), Grid({{2, 0, 3, 1}}));
        QCOMPARE(rowsIn("(1,2)", {.reading = RowReading::Cycles, .n = 4}), Grid({{1, 0, 2, 3}}));
        QCOMPARE(rowsIn("(1,3)", {RowReading::CyclesFromZero}), Grid({{0, 3, 2, 1}}));
        const std::string headed = "0,1,2,3\n2,0,3,1\n1,3,0,2";
        QVERIFY(rowsIn(headed).size() == 3 && noted("--read-as header"));
        QCOMPARE(rowsIn(headed, {RowReading::Header}), Grid({{2, 0, 3, 1}, {1, 3, 0, 2}}));
        QVERIFY(rowsIn("0 1 2 3\n2 0 3 1").size() == 1 && noted("--read-as rows"));
        QCOMPARE(rowsIn("0 1 2 3\n2 0 3 1", {RowReading::Rows}).size(), 2);
        QCOMPARE(rowsIn("4 3 2 1\n2 4 1 3", {RowReading::TwoLine}), Grid({{2, 0, 3, 1}}));
        VERIFY_REFUSED(rowsIn("(1,2,3)(3,4)"), "disjoint");
        VERIFY_REFUSED(rowsIn("[[2,0,3,1],[NA,NA,NA,NA]]"), "NA");
    }

    void spellingsFromAlgebraSystems() {
        for (const char* text :
             {"f(x) = x^4 + x + 1", "p := x^4+x+1;", "Mod(1, 2)*x^4 + Mod(1, 2)*x + Mod(1, 2)", "x_1^4+x_1+Z(2)^0",
              "Poly(x^4 + x + 1, GF(2))", "Poly(x**4 + x + 1, x, modulus=2)", "$.1^4 + $.1 + 1", "D^4+D+1 (decimal 19)",
              "1 + #1 + #1^4 &", "Mod(1,2)*(x^4+x+1)", "\\omega^4+\\omega+1"})
            QCOMPARE(integerText(parseField(text, 2, notes_).modulus(), 2), "19");
        const Field conway = recipeWith({.m = "4"}).field;
        for (const char* text : {"Z(2^4)^7", "F.1^7", "\\omega^{7}", "a = 11", "np.int64(11)", "GF(11, order=2^4)"})
            QCOMPARE(integerText(parseElement(text, conway, "a"), 2), "11");
        VERIFY_REFUSED(parseElement("Z(16)^7", Field(), "a"), "Conway");
        VERIFY_REFUSED(parseElement("1b", conway, "a"), "0x1b");
        VERIFY_REFUSED(parseField("Mod(1,3)*x^2+Mod(1,3)", 2, notes_), "Set p to 3");
        QCOMPARE(parseElement("2a", recipeWith({.n = "10", .p = "3", .m = "2", .a = "1", .b = "x"}).field, "a"),
                 (Element{0, 2}));
    }
};

QBQO_SUITE(ReaderTest)
#include "reader_test.moc"
