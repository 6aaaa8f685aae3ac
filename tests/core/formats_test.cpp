#include "tests/support/support.h"

using namespace qbqo;
using namespace qbqo::test;
using namespace std::string_literals;

namespace {

ForeignMatrix read(const std::string& bytes) {
    Notes notes;
    return readMatrix(bytes, notes);
}

Grid valuesOf(const ForeignMatrix& matrix) {
    return gridOf(matrix.bits, std::stoi(matrix.values.front()), std::stoi(matrix.values.back()));
}

std::string written(const Recipe& recipe, Which which, MatrixFormat format) {
    std::string bytes;
    writeMatrix(buildMatrix(recipe.blueprint), recipe, which, format, [&](std::string_view piece) { bytes += piece; });
    return bytes;
}

Verdict judged(const std::string& bytes, const Field& field = {}) {
    Notes notes;
    return judgeMatrix(read(bytes), field, notes);
}

std::string widened(const std::string& ascii, bool bigEndian) {
    std::string bytes;
    for (const char c : ascii)
        bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
    return bytes;
}

} // namespace

class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormatReadsBackCellByCell() {
        for (const char* n : {"4", "13", "16", "516"}) {
            const Recipe recipe = recipeWith({.n = n, .anySize = true});
            const BitMatrix bits = buildMatrix(recipe.blueprint);
            const Values values = recipe.values();
            const Grid inverse =
                transposed(gridOf(bits, std::stoi(integerText(values.c, 2)), std::stoi(integerText(values.d, 2))));
            for (const MatrixFormatInfo& info : matrixFormats()) {
                QVERIFY2(valuesOf(read(written(recipe, Which::Binary, info.format))) == gridOf(bits), info.name.data());
                if (info.format == MatrixFormat::Pbm)
                    continue;
                QVERIFY2(valuesOf(read(written(recipe, Which::Forward, info.format))) == gridOf(bits, 7, 13),
                         info.name.data());
                QVERIFY2(valuesOf(read(written(recipe, Which::Inverse, info.format))) == inverse, info.name.data());
            }
        }
    }

    void wideElementsSurvive() {
        for (const char* b : {"300", "18446744073709551615", "340282366920938463463374607431768211455"}) {
            const Recipe recipe = recipeWith({.m = "128", .b = b});
            for (const MatrixFormat format :
                 {MatrixFormat::Csv, MatrixFormat::Json, MatrixFormat::Npy, MatrixFormat::Gap})
                QCOMPARE(read(written(recipe, Which::Forward, format)).values, std::vector<std::string>({"7", b}));
        }
    }

    void filesAsPeopleSaveThemReadLikeTheCleanOne() {
        const std::string clean = "7,9,9\n9,7,7\n9,9,7\n";
        const std::vector<std::string> variants = {
            "\xEF\xBB\xBF" + clean,
            "\xFF\xFE" + widened(clean, false),
            "\xFE\xFF" + widened(clean, true),
            widened(clean, false),
            "7;9;9\r\n\r\n9;7;7\r\n9;9;7",
            "7\t9\t9\r9\t7\t7\r9\t9\t7\r",
            "  7  9  9\n 9 7 7\n9 9 7\n\n\n",
            "799\n977\n997\n",
            "Matrix P_{7,9} (n = 3)\n" + clean,
            "Matrice \xE9tudi\xE9"
            "e\n" +
                clean,
            "c0,c1,c2\n" + clean,
            "0,1,2\n" + clean,
            "3 3\n" + clean,
            ",0,1,2\n0,7,9,9\n1,9,7,7\n2,9,9,7\n",
            "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",7,9,9\n\"2\",9,7,7\n\"3\",9,9,7\n",
            "row 1,7,9,9\nrow 2,9,7,7\nrow 3,9,9,7\n",
            "sep=;\n7,0;9,00;9\n9;7;7\n9;9;7;\n;;;\n",
            "# saved\n7.0 9. 9\n9 7.000e+00 7\n0.9E1 0x9 07\n",
            "\"7,0\",9,9\n9,7,7\n9,9,7\nSource: our own run\n",
            "[[7, 9, 9], [9, 7, 7], [9, 9, 7]]",
            "((7, 9, 9), (9, 7, 7), (9, 9, 7))",
            "array([[7., 9.,\n        9.],\n       [9., 7., 7.],\n       [9., 9., 7.]], dtype=float32)",
            "[7 9 9]\n[9 7 7]\n[9 9 7]",
            "Out[3]= {{7, 9, 9}, {9, 7, 7}, {9, 9, 7}}",
            "P = [7 9 9; 9 7 7; 9,9,7];",
            "[7 9 9\n9 7 7\n9 9 7]",
            "P =\n\n  Columns 1 through 2\n\n 7 9\n 9 7\n 9 9\n\n  Column 3\n\n 9\n 7\n 7\n",
            R"($\left(\begin{array}{c|cc} 7&9&9\\ \hline 9 & \mathbf{7} & 7 \\[2pt] % row
               9&9&7\\ \end{array}\right)$)",
            R"(\begin{bmatrix}7&9&9\\9&7&7\\9&9&7\end{bmatrix})",
        };
        for (const std::string& variant : variants) {
            Grid found;
            const QString refusal = refusalOf([&] { found = valuesOf(read(variant)); });
            QVERIFY2(found == Grid({{7, 9, 9}, {9, 7, 7}, {9, 9, 7}}), qPrintable(refusal + variant.c_str()));
        }
        for (const char* variant : {"P1\n# comment\n2 2\n0 1\n1 1\n", "[[False, True], [True, True]]", "01\n11\n"})
            QCOMPARE(valuesOf(read(variant)), Grid({{0, 1}, {1, 1}}));
        QCOMPARE(read("[     z4 z4^2 + 1]\n[z4^2 + 1     z4]").values, std::vector<std::string>({"z4", "z4^2 + 1"}));
    }

    void badTablesAreRefusedWithTheirPlace() {
        VERIFY_REFUSED(read("1,0,0\n\n0,1\n0,0,1\n"), "Line 3, column 3: this row has 2 entries");
        VERIFY_REFUSED(read("1,0\n0,1,0\n0,0,1\n"), "Line 1, column 3");
        VERIFY_REFUSED(read("1,0,0\n0,,0\n0,0,1\n"), "Line 2, column 2: this cell is empty");
        VERIFY_REFUSED(read("1,0,0\n0,1,0\n"), "Line 1, column 3: the matrix is not square");
        VERIFY_REFUSED(read("title\n5,0,1\n0,1,0\n0,0,1\n"), "Line 2, column 1: 5 is a third value");
        VERIFY_REFUSED(read("1,O,0\n0,1,0\n0,0,1\n"), "Line 1, column 2: \"O\"");
        VERIFY_REFUSED(read("[[1,0,0],\n [0,0.5,0],\n [0,0,1]]"), "Line 2, column 2: \"0.5\"");
        VERIFY_REFUSED(read("[[1 0 ... 0]\n [0 1 ... 0]]"), "left out");
        VERIFY_REFUSED(read(""), "no rows");
        VERIFY_REFUSED(read("PK\x03\x04"), "CSV");
        VERIFY_REFUSED(read("\x89PNG\r\n\x1A\n\0\0\0\rIHDR"s), "not a text file");
        VERIFY_REFUSED(read(std::string(1000000, '[')), "nested");
        VERIFY_REFUSED(read("P4\n99999999999 99999999999\n"), "limit of 4096");
        VERIFY_REFUSED(read("P4\n16 16\nab"), "cut short");
        VERIFY_REFUSED(read(std::string(4097, '1')), "limit of 4096");
        VERIFY_REFUSED(read(written({}, Which::Forward, MatrixFormat::Npy).substr(0, 200)), "cut short");
    }

    void judgesMatrices() {
        const Verdict paper = judged(written(paperExample(), Which::Forward, MatrixFormat::Csv));
        QVERIFY(paper.orthogonal && !paper.binary);
        QCOMPARE(paper.values.value_or(Values{}).d, Element({1, 1, 1, 1}));

        const Recipe odd = recipeWith({.n = "13", .a = "9", .b = "2", .anySize = true});
        const Verdict swapped = judged(written(odd, Which::Forward, MatrixFormat::Csv));
        QCOMPARE(swapped.values.value_or(Values{}).c, odd.values().c);
        QCOMPARE(*swapped.bits, buildMatrix(odd.blueprint));

        QVERIFY(judged("0111\n1011\n1101\n1110").orthogonal);
        QCOMPARE(judged("1000\n0100\n0010\n0111").reason,
                 "Rows 1 and 3 share 1 one, but two rows must share an even number (rows count from 0).");
        QVERIFY(contains(judged("5 0\n0 5").reason, "non-zero"));
        QVERIFY(contains(judged("2 1\n1 2", recipeWith({.p = "3"}).field).reason, "singular"));
        VERIFY_REFUSED(judged("20 1\n1 20"), "1 to 15");
        QCOMPARE(fieldHolding(read("20 1\n1 20"), {}).degree(), 5);
    }

    void readsFirstRows() {
        Notes notes;
        const Grid expected = {{2, 0, 3, 1}, {1, 3, 2, 0}};
        for (const char* text : {"2 0 3 1\n1 3 2 0", "R1: 2,0,3,1\nR2: 1,3,2,0", ",0,1,2,3\n0,2,0,3,1\n1,1,3,2,0",
                                 "{{3,1,4,2},{2,4,3,1}}"})
            QCOMPARE(readFirstRows(text, notes), expected);
        QVERIFY(contains(notes.back(), "count from 1"));
        QCOMPARE(readFirstRows("0 1 2 3\n1 0 2 3\n2 0 1 3", notes), Grid({{0, 1, 2, 3}, {1, 0, 2, 3}, {2, 0, 1, 3}}));
        for (const char* error : {"#DIV/0!", "#N/A", "#NAME?"})
            VERIFY_REFUSED(readFirstRows(concat(error, ",0,3,1\n1,3,2,0"), notes), "Line 1, column 1: \"#");
        VERIFY_REFUSED(readFirstRows("2 0 3 1\n1 3 3 0", notes), "Line 2, column 3: 3 occurs twice");
        VERIFY_REFUSED(readFirstRows("2 0 3 1\n1 3 2 4", notes), "Line 2, column 4: 4 is out of range");
    }
};

QBQO_SUITE(FormatsTest)
#include "formats_test.moc"
