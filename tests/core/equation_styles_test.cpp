#include "tests/support/support.h"

using namespace qbqo;
using namespace qbqo::test;

struct EquationStyle {
    std::string head;
    std::string lead;     ///< Before each equation.
    std::string variable; ///< With @ for the name, and # for the index.
    std::string equals;
    std::string plus;
    std::string wrappedPlus;
    std::string end;
    std::string comment; ///< With @ for its words.
    std::string tail;
};

/// A matrix as a straight-line program, in which pairs of terms are shared at random.
class WrittenProgram {
public:
    WrittenProgram(const Grid& grid, EquationStyle style, std::mt19937& random)
        : style_(std::move(style)), random_(random), base_(static_cast<int>(random() % 2)) {
        const auto n = static_cast<int>(grid.size());
        std::vector<std::vector<std::string>> sums(n);
        for (int row = 0; row < n; ++row) {
            for (int column = 0; column < n; ++column) {
                if (grid[row][column] == 1)
                    sums[row].push_back(name("x", column));
            }
        }
        const auto temporaries = static_cast<int>(random() % 2 == 0 ? 0 : random() % n);
        for (int made = 0; made < temporaries; ++made)
            shareAPair(sums, name("t", made));
        std::vector<int> order(n);
        std::iota(order.begin(), order.end(), 0);
        std::ranges::shuffle(order, random);
        for (const int row : order) {
            statements_.push_back(equation(name("y", row), sums[row]));
            rows_.push_back(row);
        }
    }

    std::string text() const { return style_.head + joined(statements_, "") + style_.tail; }

    /// Inserts a statement that changes an output which is already given, and returns its line.
    int spoil() {
        const std::size_t later = random_() % rows_.size();
        const std::string output = name("y", rows_[random_() % (rows_.size() - later)]);
        const std::string input = name("x", static_cast<int>(random_() % rows_.size()));
        const std::vector<std::string> changes{output + " ^= " + input,
                                               output + " |= " + input,
                                               output + style_.equals + output + style_.plus + input,
                                               output + style_.equals + input + " * " + output,
                                               output + style_.equals + "1",
                                               "flip(" + output + ")",
                                               "for (i = 0; i < 2; i++) y[i] ^= 1"};
        const auto place = statements_.end() - static_cast<std::ptrdiff_t>(later);
        const std::string before = style_.head + joined(std::span(statements_.begin(), place), "");
        statements_.insert(place, changes[random_() % changes.size()] + style_.end + '\n');
        return 1 + static_cast<int>(std::ranges::count(before, '\n'));
    }

private:
    std::string name(std::string_view letter, int index) const {
        std::string spelt = style_.variable;
        replaceAll(spelt, "@", letter);
        replaceAll(spelt, "#", concat(index + base_));
        return spelt;
    }

    // The pair is added to other sums too, where it must cancel.
    void shareAPair(std::vector<std::vector<std::string>>& sums, const std::string& temporary) {
        std::vector<std::string>& sum = sums[random_() % sums.size()];
        if (sum.size() < 2)
            return;
        std::ranges::shuffle(sum, random_);
        const std::vector<std::string> pair(sum.end() - 2, sum.end());
        sum.resize(sum.size() - 2);
        sum.push_back(temporary);
        statements_.push_back(equation(temporary, pair));
        std::vector<std::string>& other = sums[random_() % sums.size()];
        other.insert(other.end(), {pair[0], temporary, pair[1]});
    }

    std::string equation(const std::string& target, const std::vector<std::string>& terms) {
        std::string text = style_.lead + target + style_.equals + (terms.empty() ? "0" : terms[0]);
        for (std::size_t i = 1; i < terms.size(); ++i)
            text += (random_() % 4 == 0 ? style_.wrappedPlus : style_.plus) + terms[i];
        text += style_.end;
        if (random_() % 3 == 0) {
            std::string comment = style_.comment;
            replaceAll(comment, "@", concat("was ", target, " = ", name("x", 0), " + ", name("x", 1)));
            text += (random_() % 2 == 0 ? " " : "\n") + comment;
        }
        return text + '\n';
    }

    EquationStyle style_;
    std::mt19937& random_;
    int base_;
    std::vector<std::string> statements_;
    std::vector<int> rows_; ///< Those of the last statements, in turn.
};

class EquationStylesTest : public QObject {
    Q_OBJECT

    static std::vector<EquationStyle> equationStyles() {
        return {
            {"", "", "@#", " = ", " + ", "\n  + ", "", "# @", ""},
            {"The layer is given below.\n\n", "", "@_#", " := ", " ⊕ ", " ⊕\n", ",", "% @", "\nThat is all."},
            {"void mix(const u8 *x, u8 *y) {\nu8 t[99];\n", "  ", "@[ #]", " = ", " ^ ", "\n    ^ ", ";", "/* @ */",
             "}"},
            {"def mix(x):\n  y, t = {}, {}\n", "  ", "@[#]", " = ", " ^ ", " ^ \\\n    ", "", "# @", "  return y"},
            {"function y = mix(x)\n", "", "@(#)", " = ", " + ", " + ...\n ", ";", "% @", "end"},
            {"module mix(input [63:0] x, output [63:0] y);\n", "assign ", "@[#]", " = ", "^", "^\n", ";", "// @",
             "endmodule"},
            {"signal t : std_logic_vector(99 downto 0);\n", "", "@(#)", " <= ", " xor ", "\n xor ", ";", "-- @",
             "end;"},
            {"\\begin{align*}\n", "", "@_{#}", " &= ", " \\oplus ", " \\\\\n &\\quad \\oplus ", " \\\\", "% @",
             "\\end{align*}"},
            {"\\begin{eqnarray}\n", "", "@^{\\prime}_{#}", " & = & ", " + ", " \\nonumber \\\\\n & & + ", " \\\\",
             "% @", "\\end{eqnarray}"},
        };
    }

private slots:
    void anyMatrixInAnyStyleComesBackAndAnyChangeIsRefused() {
        std::mt19937 random(27);
        const std::vector<EquationStyle> styles = equationStyles();
        for (int trial = 0; trial < 900; ++trial) {
            const auto n = static_cast<int>(4 + random() % 21);
            Grid grid = gridOf(randomBits(n, random));
            grid[random() % n][n - 1] = 1; // With temporaries, the last input must be in use.
            WrittenProgram program(grid, styles[trial % styles.size()], random);
            Notes notes;
            Grid found;
            QString refusal = refusalOf([&] { found = gridOf(readMatrix(program.text(), notes).bits); });
            QVERIFY2(found == grid, qPrintable(refusal + '\n' + program.text().c_str()));

            const int line = program.spoil();
            refusal = refusalOf([&] { readMatrix(program.text(), notes); });
            QVERIFY2(refusal.startsWith(QString("Line %1:").arg(line)),
                     qPrintable(QString("%1\n%2\n%3").arg(line).arg(refusal, program.text().c_str())));
        }
    }

    void aWideLayerIsReadAcrossItsStripes() {
        std::mt19937 random(27);
        const Grid grid = gridOf(randomBits(1100, random, 0.01));
        std::string text;
        for (std::size_t row = 0; row < grid.size(); ++row) {
            text += concat("t", row, " = x1099");
            for (std::size_t column = 0; column < grid.size(); ++column)
                text += grid[row][column] == 1 ? concat(" + x", column) : "";
            text += concat("\ny", row, " = t", row, " + x1099\n");
        }
        Notes notes;
        QVERIFY(gridOf(readMatrix(text, notes).bits) == grid);
    }

    void inputPastTheLimitsIsRefused() {
        Notes notes;
        std::string wide;
        for (int row = 0; row <= maxImportSize; ++row)
            wide += concat("y", row, " = x0 + x", row, '\n');
        VERIFY_REFUSED(readMatrix(wide, notes), "limit of 4096");
        std::string chain = "t0 = x0 + x1\n";
        for (int step = 1; step <= 200'000; ++step)
            chain += concat("t", step, " = x0 + x1\n");
        VERIFY_REFUSED(readMatrix(chain, notes), "200000 equations");
    }
};

QBQO_SUITE(EquationStylesTest)
#include "equation_styles_test.moc"
