#include "table.h"

#include <algorithm>
#include <optional>

namespace qbqo {
namespace {

constexpr auto npos = std::string_view::npos;
constexpr int maxNesting = 32;

bool isDelimiter(char c) {
    return c == ',' || c == ';' || c == '\t' || c == '|' || c == '&';
}
bool isPadding(char c) {
    return c == ' ' || c == '\n' || c == '\f' || c == '"' || c == '\'';
}

std::size_t endOfToken(std::string_view text, std::size_t start, bool decimalCommas) {
    const bool quoted = start > 0 && text[start - 1] == '"';
    std::size_t end = start;
    while (end < text.size()) {
        const std::string_view rest = text.substr(end);
        if (rest.front() == ' ' && rest.starts_with(" + ")) { // Sage prints elements as z4^2 + 1.
            end += 3;
        } else if (rest.front() == ',' && rest.starts_with(",0") &&
                   (decimalCommas ||
                    (quoted && rest.substr(std::min(rest.size(), rest.find_first_not_of('0', 1))).starts_with('"')))) {
            end += 2;
        } else if (isDelimiter(rest.front()) || isPadding(rest.front())) {
            break;
        } else {
            ++end;
        }
    }
    return end;
}

void addCells(std::string_view text, TableRow& row, Table& table) {
    // Where semicolons or tabs part the cells, a comma is a decimal mark.
    const bool decimalCommas = trimmed(text).find_first_of(";\t") < trimmed(text).size() - 1;
    bool expectsCell = true;
    for (std::size_t at = 0; at < text.size();) {
        if (isDelimiter(text[at])) {
            if (expectsCell && row.firstGap == 0)
                row.firstGap = static_cast<int>(row.cells.size()) + 1;
            expectsCell = true;
            ++at;
        } else if (isPadding(text[at])) {
            ++at;
        } else {
            const std::size_t end = endOfToken(text, at, decimalCommas);
            table.addCell(row, text.substr(at, end - at));
            expectsCell = false;
            at = end;
        }
    }
}

bool isBlank(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return isDelimiter(c) || isPadding(c); });
}

bool isComment(std::string_view line) {
    line = trimmed(line);
    // A spreadsheet's error, such as #DIV/0! or #N/A, is a cell, and must be reported and not skipped.
    const std::string_view first = line.substr(0, line.find_first_of(",;\t "));
    if (first.starts_with('#') && (first.ends_with('!') || first.ends_with('?') || first == "#N/A" || first == "#NV"))
        return false;
    return line.starts_with('#') || line.starts_with('%') || line.starts_with("//");
}

int linesIn(std::string_view text) {
    return static_cast<int>(std::ranges::count(text, '\n'));
}

/// Calls visit(piece, line) for each piece between separators that holds anything.
template <class Visit>
void forEachPiece(std::string_view text, std::string_view separators, int line, const Visit& visit) {
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.size(), separators.size() == 1 ? text.find(separators[0], start)
                                                                             : text.find_first_of(separators, start));
        const std::string_view piece = text.substr(start, end - start);
        if (!isBlank(piece) && !isComment(piece))
            visit(piece, line + linesIn(piece.substr(0, piece.find_first_not_of(" \t\n"))));
        line += linesIn(text.substr(start, end + 1 - start));
        start = end + 1;
    }
}

// MATLAB and Octave print a wide matrix in blocks, each under "Columns 14 through 16".
std::optional<bool> startsFirstBlock(std::string_view line) {
    line = trimmed(line);
    const bool lone = line.starts_with("Column ") && consistsOf(line.substr(7), "0123456789:");
    if (!lone && !(line.starts_with("Columns ") && (contains(line, " through ") || contains(line, " and "))))
        return std::nullopt;
    return line.starts_with("Columns 1 ");
}

void readPlain(std::string_view text, Table& table) {
    std::optional<std::size_t> firstOfBlock;
    std::optional<std::size_t> continued;
    forEachPiece(text, "\n", 1, [&](std::string_view content, int line) {
        if (const std::optional<bool> first = startsFirstBlock(content)) {
            if (*first)
                firstOfBlock = table.rows.size();
            else
                continued = firstOfBlock;
        } else {
            addCells(content,
                     continued && *continued < table.rows.size() ? table.rows[(*continued)++] : table.addRow(line),
                     table);
        }
    });
}

/// Innermost bracket pairs that follow one another, as the rows of a nested list do.
struct BracketRun {
    std::size_t begin = 0;
    std::size_t end = 0;
    int pairs = 0;
    std::size_t digits = 0;
};

// Source code around a matrix has brackets of its own, and so may a title: the digits decide.
std::optional<BracketRun> findBracketRun(std::string_view text) {
    BracketRun best;
    BracketRun run;
    std::size_t opened = npos;
    std::size_t digitsInside = 0;
    std::size_t digitsOnBareLines = 0;
    int depth = 0;
    bool bareLine = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (at == 0 || text[at - 1] == '\n') {
            const std::string_view line = text.substr(at, text.find('\n', at) - at);
            if (isComment(line)) {
                at += line.size();
                continue;
            }
            bareLine = depth == 0 && line.find_first_of("[{(") == npos;
        }
        const char c = text[at];
        if (isDigit(c) || c == 'T' || c == 'F') { // True and False count as well.
            ++(bareLine ? digitsOnBareLines : digitsInside);
        } else if (c == '[' || c == '{' || c == '(') {
            if (++depth > maxNesting)
                throw InputError(concat("Line ", 1 + linesIn(text.substr(0, at)), ": brackets are nested more than ",
                                        maxNesting, " deep."));
            opened = at;
            digitsInside = 0;
        } else if (c == ']' || c == '}' || c == ')') {
            depth = std::max(0, depth - 1);
            if (opened == npos)
                continue;
            if (run.pairs == 0 || text.substr(run.end, opened - run.end).find_first_not_of(" \t\n,;\\") != npos)
                run = {.begin = opened};
            run = {run.begin, at + 1, run.pairs + 1, run.digits + digitsInside};
            if (run.digits > best.digits)
                best = run;
            opened = npos;
        }
    }
    return best.digits > digitsOnBareLines ? std::optional(best) : std::nullopt;
}

void readBrackets(std::string_view text, const BracketRun& run, Table& table) {
    table.lettersAreValues = true;
    const std::string_view body = text.substr(run.begin + 1, run.end - run.begin - 2);
    // One pair is MATLAB's form, where semicolons or line ends part the rows.
    const std::string_view separators = run.pairs > 1 ? "[]{}()" : contains(body, ";") ? ";" : "\n";
    forEachPiece(body, separators, 1 + linesIn(text.substr(0, run.begin)), [&](std::string_view content, int line) {
        if (!consistsOf(content, " \t\n,;\\"))
            addCells(content, table.addRow(line), table);
    });
}

std::size_t pastGroup(std::string_view text, std::size_t at) {
    int depth = 0;
    do {
        depth += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
    } while (++at < text.size() && depth > 0);
    return at;
}

// Keeps the line ends, for messages, and turns \\ into a semicolon.
std::string withoutMarkup(std::string_view body) {
    std::string plain;
    for (std::size_t at = 0; at < body.size();) {
        const std::string_view rest = body.substr(at);
        if (rest.starts_with("\\\\")) {
            plain += ';';
            at += rest.starts_with("\\\\[") ? std::min(rest.size() - 1, rest.find(']')) + 1 : 2;
        } else if (rest.front() == '%') {
            at += std::min(rest.size(), rest.find('\n'));
        } else if (rest.front() == '\\' && !rest.starts_with("\\alpha")) {
            at += std::max<std::size_t>(2, std::find_if_not(rest.begin() + 1, rest.end(), isLetter) - rest.begin());
        } else {
            if (!contains("{}$", rest.substr(0, 1)))
                plain += rest.front();
            ++at;
        }
    }
    return plain;
}

bool readLatex(std::string_view text, Table& table) {
    for (std::size_t begin = text.find("\\begin{"); begin != npos; begin = text.find("\\begin{", begin + 1)) {
        std::string_view name = text.substr(begin + 7, 16);
        name = name.substr(0, name.find('}'));
        const bool hasColumnSpec = name == "array" || name == "tabular";
        if (!hasColumnSpec && !name.ends_with("matrix"))
            continue;
        std::size_t start = std::min(text.size(), begin + 8 + name.size());
        if (const std::size_t spec = text.find('{', start); hasColumnSpec && spec != npos)
            start = pastGroup(text, spec);
        table.lettersAreValues = name != "tabular";
        forEachPiece(withoutMarkup(text.substr(start, text.find("\\end{", start) - start)), ";",
                     1 + linesIn(text.substr(0, start)),
                     [&](std::string_view content, int line) { addCells(content, table.addRow(line), table); });
        return true;
    }
    return false;
}

} // namespace

void readTextTable(std::string_view text, Table& table) {
    if (readLatex(text, table))
        return;
    const bool bracketed = std::ranges::any_of(std::string_view("[{("), [&](char c) { return text.find(c) != npos; });
    if (const std::optional<BracketRun> run = bracketed ? findBracketRun(text) : std::nullopt)
        readBrackets(text, *run, table);
    else
        readPlain(text, table);
}

} // namespace qbqo
