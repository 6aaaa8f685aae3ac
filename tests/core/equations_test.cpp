#include "tests/support/support.h"

using namespace qbqo;
using namespace qbqo::test;

class EquationsTest : public QObject {
    Q_OBJECT

    /// Not symmetric, so that a transpose would show.
    static Grid layer() { return {{0, 1, 1, 1}, {1, 1, 0, 0}, {0, 0, 1, 0}, {1, 0, 1, 1}}; }

    static std::string inC() {
        return "y[0] = x[1] ^ x[2] ^ x[3];\ny[1] = x[0] ^ x[1];\ny[2] = x[2];\ny[3] = x[0] ^ x[2] ^ x[3];\n";
    }

    /// The same layer, with its first right side, or all of its first equation, in other words.
    static std::string withFirstSum(const std::string& sum) { return withFirst("y0 = " + sum); }
    static std::string withFirst(const std::string& first) {
        return first + "\ny1 = x0 + x1\ny2 = x2\ny3 = x0 + x2 + x3\n";
    }

    /// The same layer, with each # of a pattern replaced by an index.
    static std::string spelt(const std::string& output, const std::string& input, const std::string& plus,
                             const std::string& end = "\n", int base = 0) {
        const auto withIndex = [&](std::string pattern, int index) {
            replaceAll(pattern, "#", concat(index + base));
            return pattern;
        };
        std::string text;
        for (int row = 0; row < 4; ++row) {
            std::vector<std::string> terms;
            for (int column = 0; column < 4; ++column) {
                if (layer()[row][column] == 1)
                    terms.push_back(withIndex(input, column));
            }
            text += concat(withIndex(output, row), joined(terms, plus), end);
        }
        return text;
    }

    Grid read(const std::string& text, const std::string& pick = {}) {
        notes_.clear();
        return gridOf(readMatrix(text, notes_, pick).bits);
    }

    /// Lists all the texts that do not give the layer, with what became of them.
    QString misread(const std::vector<std::string>& texts) {
        QString report;
        for (const std::string& text : texts) {
            Grid found;
            const QString refusal = refusalOf([&] { found = read(text); });
            if (found != layer())
                report += QString("\n%1\n%2").arg(refusal, text.c_str());
        }
        return report;
    }

    /// Lists all the texts that are not refused in those words.
    QString unrefused(const std::vector<std::pair<std::string, const char*>>& cases) {
        QString report;
        for (const auto& entry : cases) {
            const QString refusal = refusalOf([&] { read(entry.first); });
            if (!refusal.contains(entry.second))
                report += QString("\n%1\n%2").arg(refusal, entry.first.c_str());
        }
        return report;
    }

    bool noted(std::string_view words) const { return contains(joined(notes_, " "), words); }

    Notes notes_;

private slots:
    void variablesComeInAnySpelling() {
        const QString report = misread({
            spelt("y# = ", "x#", " + "),
            spelt("y#=", "x#", "^", ", ", 1),
            spelt("out->v[ #] = ", "in->v[ #]", " ^ ", ";\n"),
            spelt("(*out)[0x#] = ", "(*in)[ 0# ]", " ^ ", ";\n"),
            spelt("y(#) <= ", "x(#)", " xor ", "; -- a row\n"),
            spelt("assign y#_o = ", "x#_i", " ^ ", ";\n"),
            spelt("y[#] <- ", "x[#]", " + ", "\n", 1),
            spelt("y[[#]] == ", "x[[#]]", " + ", ",\n", 1),
            spelt("$y[#] = ", "$x[#]", " ^ ", ";\n"),
            spelt("s[1][#] := ", "s[0][#]", " ^^ ", ";\n"),
            spelt("z'# = ", "z#", " ⊕ "),
            spelt("z#′ ← ", "z#", " XOR "),
            spelt("z_{#}^{\\prime} &= ", "z_{#}", " \\oplus ", " \\\\\n"),
            spelt("z''_# & = & ", "z'_#", " + ", " \\nonumber \\\\[2pt]\n"),
            spelt("x^{(1)}_# &= ", "x_#^{(0)}", R"(\,\oplus\,)", " \\label{eq:a} \\\\\n"),
            spelt("$\\mathit{out}_{#} \\gets ", "\\mathbf{x}_#", " \\mathbin{\\oplus} ", "$\n\n"),
            spelt("\\[ \\beta_# = ", "\\alpha_#", " + ", ". \\]\n"),
            spelt("{y_#} = ", "{x_#}", " \\oplus ", ", \\quad "),
            spelt("y_# &= ", "x_#", " + ", " & ") + "\\\\",
            spelt("β# = ", "α#", " + ", "   (2.1)\n"),
            spelt("- `y# = ", "x#", " ^ ", "`\n"),
            spelt("\"y# = ", "x#", " ^ ", "\"\r\n"),
            spelt("*y# = ", "*x#", " ^ ", ";\n"),
            spelt("t[#][c] = ", "s[#][c]", " ^ ", ";\n"),
            spelt("s'_{#,c} &=& ", "s_{#,c}", "~\\oplus~", "~, \\\\\n"),
            "y0 = x1 ^ x2 ^ x3 // 0\ny1 = x0 ^ x1 // 1\ny2 = x2 // 2\ny3 = x0 ^ x2 ^ x3 // 3",
            spelt("Row #: y# = ", "x#", " + "),
            spelt("let y#: u8 = ", "x#", " ^ ", ";\n"),
            "y₁ = x₂ ⊕ x₃ ⊕ x₄   y₂ = x₁ ⊕ x₂\ny₃ = x₃ and y₄ = x₁ ⊕ x₃ ⊕ x₄.",
            "\\begin{array}{rcl}\n" + spelt("y_# & = & ", "x_#", " \\oplus ", " \\\\\n") + "\\end{array}",
        });
        QVERIFY2(report.isEmpty(), qPrintable(report));
    }

    void aSumComesInAnySpelling() {
        std::vector<std::string> texts;
        for (const char* sum : {"(x1 + x2 + x3) % 2",
                                "(x1+x2+x3)%2",
                                "(x1 + x2 + x3) %% 2",
                                "x1 + x2 + x3 mod 2",
                                "x1 + x2 + x3 (mod 2)",
                                "x1 + x2 + x3 \\pmod{2}",
                                R"(\left(x1 + x2 + x3\right) \bmod 2)",
                                "mod(x1 + x2 + x3, 2);",
                                "(x1 + x2 + x3) & 1",
                                "(byte) ((x1 ^ x2 ^ x3) & 0xFF);",
                                "uint8(x1 ^ x2) ^ (unsigned char)x3",
                                "xor(x1, bitxor(x2, x3))",
                                "XOR(x1, x2, x3)",
                                "0*x0 + 1*x1 + 1·x2 + x3 + 0",
                                "x1 + x0 + x2 + x0 + x3",
                                "x1 + x2\n+ x3",
                                "x1 + x2 +\n\n x3",
                                "x1 + x2 +\n + x3",
                                "x1 ^ x2 // and\n // one more\n  ^ x3;",
                                "x1 ^ x2 /* not x0 */ ^ x3",
                                "x1 ^ x2 \\\n ^ x3",
                                "x1 ^ x2 ^   \\\n x3",
                                "x1 + x2 + ...\n x3",
                                "x1 + x2 ... one more\n + x3",
                                "x1 \\oplus x2 \\\\\n &\\qquad {} \\oplus x3 \\\\",
                                "x1 + x2 \\\\ + x3",
                                "(x1 + x2\n + x3)"})
            texts.push_back(withFirstSum(sum));
        const QString report = misread(texts);
        QVERIFY2(report.isEmpty(), qPrintable(report));
        QCOMPARE(read("y0 = x1\ny1 = x0"), Grid({{0, 1}, {1, 0}}));
        QVERIFY(read("y0 = x0 + x1\ny1 = 0\ny2 = x1") == Grid({{1, 1, 0}, {0, 0, 0}, {0, 1, 0}}) && noted("x2"));
    }

    void temporariesStandForTheirSums() {
        const QString report = misread({
            "t = x2 ^ x3\ny0 = t ^ x1\ny3 = t ^ x0\ny1 = y0 ^ y3\ny2 = x2",
            "T = x2 ^ x3; y0 = T ^ x1; y3 = T ^ x0; T = x0 ^ x1; y1 = T; y2 = x2;",
            "x4 = x2 + x3\nx5 = x0 + x1\ny0 = x4 + x1\ny1 = x5\ny2 = x2\ny3 = x4 + x0",
            "u8 t0 = 0, t1 = 0;\nt0 = x2 ^ x3, t1 = t0 ^ x0;\ny3 = t1; y0 = t0 ^ x1; y1 = t1 ^ y0; y2 = x2;",
            "int x0 = x[0], x1 = x[1];\n" + inC(),
            spelt("t# = ", "x#", " + ") + "y0 = t0\ny1 = t1\ny2 = t2\ny3 = t3",
            inC() + "parity = y[0] ^ y[1] ^ y[2] ^ y[3];",
        });
        QVERIFY2(report.isEmpty(), qPrintable(report));
        QVERIFY(noted("No output uses the result of line 5"));
    }

    void whatChangesNothingMayStandAround() {
        const QString report = misread({
            "#include <stdint.h>\nstatic void mix(const uint8_t x[4],\n  uint8_t *y) {\n" + inC() + "}\n",
            "void mix(u8 *state) {\n u8 x[4], y[4] = {0};\n memcpy(x, state, 4);\n" + inC() + "memcpy(state, y, 4);\n}",
            "#define MIX(b, a) { \\\n uint8_t *x = (uint8_t *) (a); \\\n" + spelt("b[#] = ", "x[#]", " ^ ", "; \\\n") +
                "}\n",
            "func mix(x [4]byte) (y [4]byte) {\n" + inC() + "return\n}",
            "#[inline]\nfn mix(y: &mut [u8; 4]) {\n let x = *y;\n" + inC() + "}",
            "def mix(x):\n  \"\"\"Gives y from x, as y[0] = x[1] does.\"\"\"\n  assert len(x) == 4\n  y = [0] * "
            "len(x)\n" +
                inC() + "  return bytes(y)",
            "x0, x1, x2, x3 = x\n" + spelt("y# = ", "x#", " ^ ") + "return [y0, y1,\n y2, y3]",
            "F = GF(2)\ny = bytearray(4)\n" + inC() + "print(y)",
            "R.<x0,x1,x2,x3> = BooleanPolynomialRing()\n" + spelt("y# = ", "x#", " + "),
            "function y = mix(x)\ny = zeros(1, 4);\n" + spelt("y(#) = ", "x(#)", " + ", "; % a row\n", 1) + "end",
            "module mix(input [3:0] x, output [3:0] y);\nwire t;\n" + spelt("assign y[#] = ", "x[#]", " ^ ", ";\n") +
                "endmodule",
            "entity mix is\nport (x : in std_logic_vector(3 downto 0);\n y : out std_logic_vector(3 downto 0));\n"
            "end mix;\nbegin\n" +
                spelt("y(#) <= ", "x(#)", " xor ", ";\n") + "end;",
            "Let x0, ..., x3 be the input bytes. The layer is y = A(x), where\n\n" + spelt("y# = ", "x#", " ^ ", ",\n"),
            "API Block mix(const Block &x)\n{\n Block y;\n" + inC() + "return y;\n}",
            "assign {x3, x2, x1, x0} = in;\n" + spelt("wire y# = ", "x#", " ^ ", ";\n") +
                "assign out = {y3, y2, y1, y0};",
            "\\KwIn{$x$}\n\\Ensure output $y$\n" + spelt("$y_# \\leftarrow ", "x_#", " + ", "$\\;\n") + "\\Return{$y$}",
            "x = np.array(state) % 2\n" + inC() + "y = mod(y, 2)\nout = y\nreturn out",
            inC() + "where x0, ..., x3 are the input bytes.",
            "int x[4] = {1, 0, 1, 1}, y[4];\n" + inC(),
            "always @(x) begin\n" + inC() + "end",
            "4 inputs\nx0 x1 x2 x3\n4 outputs\ny0 y1 y2 y3\n" + inC(),
            "\\Require $x_0, \\ldots, x_3$\n" + spelt("\\State $y_# \\gets ", "x_#", " + ", "$\n") + "\\Return $y$",
            "Input: x\nOutput: y\n" + inC(),
            spelt("y# = ", "x#", " + ") + "XOR count: 5\nXOR depth 2",
            withFirst("XOR count = 5\ny0 = x1 + x2 + x3\n\nFor the other rows we have, in a word:"),
            spelt("out[#] = ", "in[#]", " ^ ") + "This is defined in the standard.",
            "const int sbox[2][4] = {{7, 3, 9, 1}, {0, 5, 2, 8}};\n" + inC(),
        });
        QVERIFY2(report.isEmpty(), qPrintable(report));
    }

    void whatIsNoSumIsRefusedWithItsLine() {
        std::vector<std::pair<std::string, const char*>> cases;
        for (const char* sum : {"x1 + x2 + 1",
                                "x1 + x2 x3",
                                "x1 + x2x3",
                                "x1 + x2*x3",
                                "x1 + x2·x3",
                                "x1 + x2.x3",
                                "x1 + x2 \\cdot x3",
                                "x1 + x2 \\, k",
                                "x1 ^ x2 & x3",
                                "x1 ^ x2 & mask",
                                "x1 ^ x2 & 2",
                                "x1 ^ (x2 & 0x0f)",
                                "(x1 + x2) ^ x3",
                                "x1 ^ x2 | x3",
                                "x1 ^ ~x2",
                                "x1 - x2",
                                "x1 ^ (x2 << 1)",
                                "x1 + 2x2",
                                "x1 + 2*x2",
                                "x1^2 + x2",
                                "x1 ^ S[x2]",
                                "x1 ^ xtime(x2)",
                                "x1 ^ k0",
                                "x1 + key",
                                "x1 + x'2",
                                "x1 + \\bar{x}_2",
                                "\\overline{x_1} + x2",
                                "(x1 + x2) % 3",
                                "(x1 + x2) // 2",
                                "x1 + x2 mod 4",
                                "x1 + ... + x3",
                                "x1 + x_{i+1}",
                                "x1 ^ x2 if c else x3",
                                "x1 ^ x2 and x3",
                                "x1 +",
                                "x1 + x2 = x3",
                                "x1 ^ x2; y0++;"})
            cases.emplace_back(withFirstSum(sum), "Line 1:");
        for (const char* tail : {"+ 1", "x3", "& mask", "* 3", "<< 1", "| k", ".rotate_left(1)", "\\cdot k"})
            cases.emplace_back(withFirstSum(concat("x1 + x2\n", tail)), "Line 2:");
        for (const char* first : {"~y0 = x1 + x2", "k + y0 = x1 + x2", "2y0 = x1 + x2", "\\overline{y_0} = x1 + x2",
                                  "if (c) y0 = x1 + x2", "y0 = x1 + x2, + k"})
            cases.emplace_back(withFirst(first), "Line 1:");
        const QString report = unrefused(cases);
        QVERIFY2(report.isEmpty(), qPrintable(report));
    }

    void anAmpersandLinesUpOnlyInTex() {
        const std::string rest = "y[1] = x[0] ^ x[1];\ny[2] = x[2];\ny[3] = x[0] ^ x[2] ^ x[3];\n";
        const std::string first = "y[0] &= x[1] ^ x[2] ^ x[3];";
        QString report = unrefused({{concat(first, '\n', rest), "Line 1: &= changes y[0]"},
                                    {concat(rest, first), "Line 4: &= changes y[0]"},
                                    {concat(first, R"( puts("\\\n");)", '\n', rest), "Line 1: &="},
                                    {concat("\\begin{verbatim}\n", rest, first, "\n\\end{verbatim}"), "Line 5: &="},
                                    {spelt("y[#] &= ", "x[#]", " ^ "), "Line 1: &="},
                                    {spelt("y_# &= ", "x_#", " ^ ", ";\n"), "Line 1: &="}});
        report += misread({spelt("y_# &= ", "x_#", " \\oplus "), spelt("y_{#} &= ", "x_{#}", " + "),
                           spelt("y[#] &= ", "x[#]", " + ", "; \\\\\n"),
                           R"(y0 &= x1 + x2 + x3 \\ y1 &= x0 + x1 \\ y2 &= x2 \\ y3 &= x0 + x2 + x3)"});
        QVERIFY2(report.isEmpty(), qPrintable(report));
    }

    void aLoopInPlaceOfEquationsIsNamed() {
        const QString report =
            unrefused({{"for (i=0;i<8;i++) y[i] = x[i] ^ x[(i+1)%8];", "is a loop"},
                       {"void mix(u8 *x, u8 *y) {\nfor (i = 0; i < 8; i++) {\n  y[i] = x[i] ^ x[i + 1];\n}\n}",
                        "Line 2: \"for (i = 0; i < 8; i++) {\" is a loop"},
                       {"for i in range(8):\n    y[i] = x[i] ^ x[(i+1)%8]", "Line 1: \"for i in range(8):\" is a loop"},
                       {"for i = 1:8\n  y(i) = xor(x(i), x(mod(i,8)+1));\nend", "is a loop"}});
        QVERIFY2(report.isEmpty(), qPrintable(report));
        QCOMPARE(read("M = [[0,1,1,1], [1,1,0,0], [0,0,1,0], [1,0,1,1]]\nfor i in range(4):\n    y[i] = dot(M[i], x)"),
                 layer());
    }

    void whatMayChangeTheResultIsRefusedWithItsLine() {
        std::vector<std::pair<std::string, const char*>> cases;
        for (const char* after : {"y[2] |= x[0];",
                                  "y[2] &= x[0];",
                                  "y[2] = x[0];",
                                  "y2 = x0",
                                  "y[2] = 0;",
                                  "y[2]++;",
                                  "y[2] = ~y[2];",
                                  "for (i = 1; i < 4; i++) y[i] ^= y[i - 1];",
                                  "for i in range(4): y[i] ^= 1",
                                  "y.reverse()",
                                  "reverse(y);",
                                  "y = y[::-1]",
                                  "y = y'",
                                  "y = x",
                                  "y = 0",
                                  "y = sbox(y)",
                                  "y >>= 1;",
                                  "y[0], y[1] = y[1], y[0]",
                                  "swap(y[0], y[1]);",
                                  "return y[::-1]",
                                  "return reversed(y)",
                                  "return ~y;",
                                  "return y ^ key",
                                  "return [y[3], y[2], y[1], y[0]]",
                                  "return x",
                                  "out[3 - i] = y[i];",
                                  "memset(y, 0, 2);",
                                  "memcpy(y, x, 2);",
                                  "memcpy(out + 1, y, 3);",
                                  "assign y[7:4] = x[3:0];",
                                  "y_i = x_i for i > 3",
                                  "y'2 = y2 + x0",
                                  "z0 = y0 + y1",
                                  "Then swap y0 and y1.",
                                  "Finally, reverse y.",
                                  "int r = reverse(y);",
                                  "int z = y[0] & y[1];",
                                  "x[0] = y[1];",
                                  "del y[3]",
                                  "assign z = {y0, y1, y2, y3};",
                                  "out = y; return out[::-1]",
                                  "memcpy(s, y, 4); swap(s[0], s[1]);",
                                  "memcpy(s, y, 3);",
                                  "The outputs are then reversed.",
                                  "where y0, ..., y3 are the outputs, reversed",
                                  "y = mod(y, 3)"})
            cases.emplace_back(inC() + after, "Line 5:");
        for (const char* before : {"for (i = 0; i < 4; i++) x[i] ^= x[3 - i];",
                                   "x[0] = x[1] ^ x[2];",
                                   "x[3] = 0;",
                                   "x[3] = 1;",
                                   "x[0] ^= 1",
                                   "x = x[::-1]",
                                   "x = layer(x)",
                                   "x = s[::-1]",
                                   "x = np.roll(s, 1)",
                                   "x = s >> 1",
                                   "x = [s[0] ^ s[1], s[1], s[2], s[3]]",
                                   "u8 x[4] = {s[1], s[0], s[2], s[3]};",
                                   "if (flag)",
                                   "x.reverse()",
                                   "reverse(x);",
                                   "x >>= 1;",
                                   "x3, x2, x1, x0 = x",
                                   "First swap x0 and x1.",
                                   "Reverse x first.",
                                   "#define x3 x2",
                                   "assign y[7:4] = 0;",
                                   "y[4] = 1;",
                                   "while (x[0]) {"})
            cases.emplace_back(concat(before, '\n', inC()), "Line 1:");
        cases.emplace_back(withFirst("y0 = x1 + x2\nif (wide) {"), "Line 2: \"if (wide) {\" is a loop or a condition");
        cases.emplace_back("for (r = 0; r < 2; r++) {\n" + inC() + "memcpy(x, y, 4);\n}", "Line 6:");
        const QString report = unrefused(cases);
        QVERIFY2(report.isEmpty(), qPrintable(report));
    }

    void otherProgramsAreRefusedByName() {
        const QString report = unrefused({
            {"x0 ^= x1;\nx2 ^= x3;", "in place"},
            {"x[ 7] = x[ 7] ^ x[15]\nx[ 9] = x[ 9] ^ x[ 1]    y[ 1]", "in place"},
            {"x0 = x1 + x2\nx1 = x0 + x3\nx2 = x1 + x3", "in place"},
            {"t = x0; x0 = x1; x1 = t;", "in place"},
            {withFirst("y0 = x1\ny0 += x2"), "in place"},
            {withFirst("t = x1 + x2\nt = t + x3\ny0 = t"), "in place"},
            {inC() + spelt("x[#] = ", "y[#]", " ^ "), "in place"},
            {"OPENQASM 2.0;\nqreg q[4];\ncx q[0],q[1];\ncx q[2],q[3];", "gate list"},
            {"3 7\n1 4\n1 4\n\n2 1 0 1 4 XOR\n2 1 2 3 5 XOR\n2 1 4 5 6 XOR", "gate list"},
            {"CNOT(0, 1)\nCNOT(2, 3)", "gate list"},
            {"qc.cx(0, 1)\nqc.cx(2, 3)", "gate list"},
            {"xor g1(t0, x0, x1);\nxor g2(y0, t0, x2);", "gate list"},
            {withFirst("y0 = t + x3\nt = x1 + x2"), "Line 1: the term t is used before"},
            {"y0 = x0 ^ x1\ny2 = x0 ^ x2", "no equation for y1"},
            {"y0 = x0 ^ x1\ny1 = x0 ^ x2", "not square"},
            {"t0 = x0 + x1\nt1 = t0 + x1\nt2 = t1 + t0\nt3 = t2 + x0", "the inputs end at x1"},
            {"y0 = a ^ b\ny1 = b ^ c", "no index"},
            {"void mix(u8 *y, u8 *x) {\n" + inC() + "}\nvoid undo() {\n" + spelt("z[#] = ", "y[#]", " ^ "), "Line 7:"},
            {inC() + "Its inverse:\n" + spelt("z[#] = ", "y[#]", " ^ "), "two sets of equations"},
            {"t <= x0 ^ x1; y0 <= t; t <= x1; y1 <= t;", "in place"},
            {"y0 = " + std::string(300, '(') + "x0 + x1\ny1 = x0 + x1", "nested"},
        });
        QVERIFY2(report.isEmpty(), qPrintable(report));
    }

    void twoStagesAreMultipliedWithANote() {
        const Grid square{{0, 1, 0, 1}, {1, 0, 1, 1}, {0, 0, 1, 0}, {1, 1, 1, 0}};
        QVERIFY(read(inC() + spelt("z[#] = ", "y[#]", " ^ ")) == square && noted("for y make a square matrix"));
    }

    void sumsThatCancelAreNotJudgedInAnOddCharacteristic() {
        const auto judge = [&](const std::string& text, const FieldRequest& request) {
            return assessMatrix(readMatrix(text, notes_), request, notes_).field.characteristic();
        };
        VERIFY_REFUSED(judge("over GF(3)\n" + withFirstSum("x1 + x1"), {}), "modulo 2");
        VERIFY_REFUSED(judge(withFirstSum("x1 + x1"), {.p = 3}), "modulo 2");
        QCOMPARE(judge(withFirstSum("x1 + x2"), {.p = 3}), 3U);
    }

    void aTableAndEquationsAreBothOffered() {
        const std::string table = "M = [[1,0,0,0], [0,0,1,0], [0,1,0,0], [0,0,0,1]]\n";
        const Grid swap{{1, 0, 0, 0}, {0, 0, 1, 0}, {0, 1, 0, 0}, {0, 0, 0, 1}};
        VERIFY_REFUSED(read(table + inC()), "1: M, 4 × 4 on line 1; 2: equations for y, 4 × 4 on lines 2 to 5");
        QCOMPARE(read(table + inC(), "M"), swap);
        QCOMPARE(read(table + inC(), "2"), layer());
        QCOMPARE(read(inC() + table, "y"), layer());
        QCOMPARE(read(inC() + table, "2"), swap);
        VERIFY_REFUSED(read(inC() + spelt("z[#] = ", "x[#]", " ^ x[0] ^ ")), "2: equations for z");

        const std::string same = "\\begin{pmatrix}0&1&1&1\\\\1&1&0&0\\\\0&0&1&0\\\\1&0&1&1\\end{pmatrix}\n";
        for (const char* pick : {"", "1", "2"})
            QVERIFY(read(same + spelt("y_# &= ", "x_#", " + ", "\\\\\n"), pick) == layer() &&
                    noted("same matrix 2 times"));

        const std::string inPlace = "x[0] = x[0] ^ x[3]\nx[ 2] = x[ 2] ^ x[ 1]   y[ 1]\n";
        QVERIFY(read(table + inPlace) == swap && noted("Line 2: this changes x[0] in place"));
        VERIFY_REFUSED(read(table + inPlace, "2"), "in place");
        QVERIFY(read("/*\n" + inC() + "*/\n" + table) == swap && notes_.empty());
        QCOMPARE(read(table + "s0 = a0 + a1\n"), swap);
        VERIFY_REFUSED(read(table + "M[0][1] = M[1][1] ^ M[2][1]\n"), "changes the entries");
    }
};

QBQO_SUITE(EquationsTest)
#include "equations_test.moc"
