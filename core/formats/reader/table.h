#pragma once

// What every layout produces, before anything is known of its meaning. This folder is private to the core.
//
//     bytes → text → tokens → lines and lists → tables → one table → two values, or permutations

#include "../../field/expression.h"
#include "../../support/errors.h"
#include "../../support/scanning.h"
#include "../read_matrix.h"

#include <array>
#include <deque>
#include <unordered_map>

namespace qbqo::reader {

enum class TokenKind {
    Number,    ///< A whole number, however it is spelt or typed.
    Algebraic, ///< With a power, a sum or a call in it, so that it can only be a value.
    Symbol,    ///< A lone letter: a value, or else a label.
    Hex,       ///< Readable only as hexadecimal: a value, or else a word.
    Unusable,  ///< Plainly meant as a value, and to be reported.
    Word,
};

struct Token {
    std::string text;
    TokenKind kind = TokenKind::Word;
    /// One spelling for each value. For an unusable token, what is wrong with it.
    std::string value;
    spelling::Expression expression;
    std::int64_t count = 0;

    bool isSureValue() const {
        return kind == TokenKind::Number || kind == TokenKind::Algebraic || kind == TokenKind::Unusable;
    }

    /// Its text in quotes, and what is wrong with it: its own reason if it is unusable, or else this one.
    std::string complaint(std::string_view otherwise) const;
};

using Cells = std::vector<const Token*>;

/// A stretch of the source's bare text.
struct Span {
    std::size_t from = 0;
    std::size_t to = 0;
};

struct Row {
    int line = 0;
    Cells cells;
    int columnsDropped = 0;
    int firstGap = 0; ///< The column of the first empty cell, from 1; 0 when there is none.
    /// The space above it: 2 for each empty line, and 1 for each that held only spaces, rules or a comment.
    int spaceAbove = 0;
    char opener = 0; ///< Its bracket, if it had one.
    /// It follows the row before with no comma between, as the cycles of one permutation do.
    bool joinsPrevious = false;
    /// Where a list went on to a new line: the index of the cell, and that line.
    std::vector<std::pair<std::size_t, int>> lineBreaks;

    Span span; ///< The list that it is, or is cut from, with its brackets. Empty for a row that is in none.

    /// Records that the next cell is empty.
    void noteGap();
};

enum class Form {
    Plain,   ///< May have headers and an index column.
    Listed,  ///< In brackets or a LaTeX matrix, with nothing but entries.
    Counted, ///< From a format that states its size, and has rows but no lines.
};

struct Table {
    Form form = Form::Plain;
    std::string name;
    std::deque<Row> rows;
    int lastLine = 0;
    /// Its heading says that it holds more columns of the table before.
    bool continuesColumns = false;

    /// What its surroundings say.
    bool isTransposed = false;
    bool holdsCycles = false;
    bool countsFromZero = false;
    std::string calculation; ///< A factor or a power, for which it is refused if it is the one picked.
    Prime prime = 0;         ///< It is taken modulo this, as in [[1, 0], [0, 1]] * Z(2).
    int primeLine = 0;       ///< Where that is said, if it is after the table.

    bool isFromEquations = false; ///< Its rows then all have the line of the first equation.
    bool cancelsModTwo = false;   ///< Its equations would give other entries in an odd characteristic.
    Notes notes = {};             ///< For the caller, if it is the one picked.

    int firstLine() const { return rows.front().line; }
    /// The commonest length of a row.
    std::size_t width() const;
    /// An error that starts with the line and column of a cell.
    InputError errorAt(const Row& row, std::size_t index, const std::string& message) const;
};

/// What the equations of a text came to.
struct FoundEquations {
    std::vector<Table> tables; ///< One for each set of outputs.
    std::string refusal;       ///< Why there is none, if the text has any equation.
    /// They are more than a stray line or two of code beside a table.
    bool arePlainlyMeant = false;
    std::vector<int> lines; ///< On which they start, in order.
    std::vector<int> skippedLines;
};

constexpr std::size_t maxTextLines = 200'000;

enum class Wanted { Matrix, Permutations };

/// One input, and all that has been found in it.
class Source {
public:
    explicit Source(Wanted what, AdviceWords words = {}) : wanted(what), advice(std::move(words)) {}
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    ~Source() = default;

    /// One shared token for each spelling. Throws InputError as soon as the input is plainly past its limits.
    const Token* token(std::string_view spelt) {
        Token*& known = spelt.size() == 1 ? ofOneByte_[static_cast<unsigned char>(spelt[0])] : slotOf(spelt);
        if (known == nullptr)
            known = &addToken(spelt);
        ++known->count;
        if (++cellCount_ > maxCells)
            refuseSize();
        return known;
    }

    /// Whether a token in a plain table is an entry. A letter or a bare hexadecimal number is, if it keeps coming back.
    bool isValue(const Token* token) const;

    /// The start of the text, which is searched for words that say how to read the rest.
    std::string_view opening() const { return std::string_view(text).substr(0, openingLength); }

    std::size_t longestRow() const;
    void checkSize(std::uint64_t rows, std::uint64_t columns) const;
    [[noreturn]] void refuseSize() const;

    const Wanted wanted;
    const AdviceWords advice;
    std::string text;             ///< As decoded, comments and all.
    std::string bareText;         ///< Without them, where it was read as lines and lists.
    std::vector<Span> statements; ///< The lines that hold lists, each with all that its lists run over.
    std::vector<Table> tables;
    FoundEquations equations;
    std::vector<int> skippedLines;
    Notes notes;

private:
    static constexpr std::int64_t maxCells = 40'000'000;
    static constexpr std::size_t openingLength = 4096;

    Token*& slotOf(std::string_view spelt);
    Token& addToken(std::string_view spelt);

    std::deque<Token> tokens_;
    std::deque<std::string> spellings_;
    std::unordered_map<std::string_view, Token*> known_;
    std::array<Token*, 256> ofOneByte_{};
    std::int64_t cellCount_ = 0;
    bool hasSureValues_ = false;
};

/// Such as "line 3", or "lines 1 to 4, 9".
std::string describeLines(std::vector<int> lines);

[[noreturn]] void refuseAtLine(int line, const std::string& message);

} // namespace qbqo::reader
