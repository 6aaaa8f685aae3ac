#include "blanking.h"
#include "layouts.h"
#include "lists.h"

#include <algorithm>
#include <cassert>

namespace qbqo::reader {
namespace {

constexpr auto notFound = std::string_view::npos;
constexpr std::size_t longestLatexName = 40;

/// How many arguments of a command that changes only the looks are no part of the cell; none for any other command.
std::optional<int> argumentsToDrop(std::string_view command) {
    if (isAmong(command, " multicolumn rule "))
        return 2;
    if (isAmong(command, " phantom hphantom vphantom cellcolor rowcolor color textcolor colorbox cline cmidrule hhline "
                         "hspace vspace noalign label "))
        return 1;
    if (isAmong(command, " mathbf textbf mathtt texttt mathrm textrm mathsf textsf mathit textit text mbox boldsymbol "
                         "bm pmb emph underline boxed fbox ensuremath mathclap "
                         "bf tt it rm sf bfseries ttfamily itshape tiny scriptsize footnotesize small large "
                         "displaystyle textstyle scriptstyle "
                         "hline hdashline toprule midrule bottomrule hfill strut mathstrut quad qquad left right "))
        return 0;
    return std::nullopt;
}

void skipBracketed(std::string_view& text, char opener) {
    constexpr std::size_t mostSpace = 80;
    if (!trimmed(text.substr(0, mostSpace)).starts_with(opener))
        return;
    text.remove_prefix(text.find(opener));
    takeBracketed(text);
}

std::string_view takeCommandName(std::string_view& text) {
    assert(text.starts_with('\\'));
    text.remove_prefix(1);
    std::string_view name(text.begin(), std::ranges::find_if_not(text, isLetter));
    if (name.empty())
        name = text.substr(0, 1);
    text.remove_prefix(name.size());
    return name;
}

/// Cuts the body of an environment into rows and cells, without their decorations.
class LatexBody {
public:
    LatexBody(std::string_view body, int line, Source& source)
        : rest_(body), counted_(body.data()), line_(line), source_(source) {}

    Table read() {
        while (!rest_.empty()) {
            const char c = rest_.front();
            if (c == '\\') {
                takeCommand(takeCommandName(rest_));
                continue;
            }
            if (c == '&')
                endCell();
            else if (!isSpace(c) && !isIn(c, "{}$~"))
                append({&c, 1});
            else if (isSpace(c) && !cell_.empty() && isDigit(cell_.back()) && rest_.size() > 1 && isDigit(rest_[1]))
                cell_ += "  "; // Two numbers with no & between them must not run into one.
            rest_.remove_prefix(1);
        }
        endRow();
        table_.lastLine = presentLine();
        return std::move(table_);
    }

private:
    int presentLine() {
        line_ += static_cast<int>(std::count(counted_, rest_.data(), '\n'));
        counted_ = rest_.data();
        return line_;
    }

    void append(std::string_view text) {
        if (row_.line == 0)
            row_.line = presentLine();
        cell_ += text;
    }

    void takeCommand(std::string_view name) {
        if (name == "\\" || name == "cr" || name == "tabularnewline") {
            skipBracketed(rest_, '[');
            endRow();
        } else if (const std::optional<int> dropped = argumentsToDrop(name)) {
            if (*dropped > 0) {
                skipBracketed(rest_, '[');
                skipBracketed(rest_, '(');
            }
            for (int argument = 0; argument < *dropped; ++argument)
                skipBracketed(rest_, '{');
        } else if (name.ends_with("dots")) {
            append("...");
        } else if (name == "cdot") {
            append(cell_.empty() ? "." : "*");
        } else if (!name.empty() && isLetter(name.front())) { // A Greek letter, or else something to report.
            append(concat('\\', name, rest_.starts_with('{') ? " " : ""));
        }
    }

    void endCell() {
        if (!cell_.empty())
            row_.cells.push_back(source_.token(cell_));
        else
            row_.noteGap();
        cell_.clear();
    }

    void endRow() {
        if (!cell_.empty() || !row_.cells.empty()) {
            endCell();
            table_.rows.push_back(std::move(row_));
        }
        row_ = {};
        if (table_.rows.size() > 2 * source_.longestRow())
            source_.refuseSize();
    }

    std::string_view rest_;
    const char* counted_;
    int line_;
    Source& source_;
    Table table_{.form = Form::Listed};
    Row row_;
    std::string cell_;
};

struct Environment {
    std::size_t start = 0;
    std::string_view name;
    std::string_view body; ///< With all that follows it, until its end is found.
};

std::optional<Environment> nextEnvironment(std::string_view text, std::size_t from) {
    for (std::size_t at = text.find('\\', from); at != notFound; at = text.find('\\', at + 2)) {
        std::string_view rest = text.substr(at);
        const std::string_view command = takeCommandName(rest);
        if (command.ends_with("matrix") && rest.starts_with('{')) // Plain TeX, as PARI/GP prints it.
            return Environment{at, {}, rest};
        if (command != "begin" || !rest.starts_with('{'))
            continue;
        const std::string_view name = rest.substr(1, rest.substr(0, longestLatexName).find('}') - 1);
        const std::string kind = lowered(name.substr(0, longestLatexName));
        const bool hasColumnSpec = contains(kind, "array") || kind == "tabular" || kind == "longtable";
        if ((!hasColumnSpec && !contains(kind, "matrix")) || kind.starts_with("eqn"))
            continue;
        skipBracketed(rest, '{');
        if (hasColumnSpec || name.ends_with('*') || contains(kind, "nice") || rest.starts_with('['))
            skipBracketed(rest, '[');
        if (hasColumnSpec)
            skipBracketed(rest, '{');
        return Environment{at, name, rest};
    }
    return std::nullopt;
}

/// The X of "X = \begin{…}".
std::string nameAtEndOf(std::string_view earlier) {
    const std::string_view before = tailOf(earlier, longestLatexName);
    const std::size_t sign = before.rfind('=');
    const std::vector<std::string_view> words = wordsOf(before.substr(0, sign));
    if (sign == notFound || words.empty() || contains(before.substr(sign), "\\end"))
        return {};
    std::string name(words.back().substr(words.back().find_last_of("$[") + 1));
    std::erase_if(name, [](char c) { return isIn(c, "{}&\\"); });
    return name;
}

/// Takes a transpose after an environment, and refuses another power, or a factor before it.
void heedLatexSurroundings(Table& table, std::string_view before, std::string_view after) {
    constexpr std::size_t reach = 60;
    const auto plain = [](std::string_view tex) {
        std::string text(tex);
        for (const std::string_view mark : {"\\left", "\\right", "\\mathsf", "\\mathrm", "\\text", "\\!", "\\,", "\\;"})
            replaceAll(text, mark, "");
        std::erase_if(text, [](char c) { return isIn(c, " \t()[]{}"); });
        return text;
    };
    const std::string suffix = plain(after.substr(0, std::min(reach, after.find('\n'))));
    std::string prefix = plain(tailOf(before, reach));
    prefix.erase(0, prefix.find_last_of("=$\n&:") + 1);
    const auto startsSuffix = [&](std::string_view mark) { return suffix.starts_with(mark); };
    table.isTransposed =
        std::ranges::any_of(std::array{"^T", "^t", "^\\top", "^\\intercal", "^\\prime", "'"}, startsSuffix);
    const bool hasFactor =
        !prefix.empty() && (consistsOf(prefix, "-0123456789") || contains(prefix, "frac") ||
                            prefix.ends_with("\\cdot") || prefix.ends_with('+') || prefix.ends_with('-'));
    if (hasFactor)
        table.calculation = prefix;
    else if (!table.isTransposed && !suffix.empty() && isIn(suffix[0], "^+-"))
        table.calculation = suffix.substr(0, suffix.find_first_of("$\\", 2));
}

void addLatexTable(Table table, Source& source) {
    if (!table.rows.empty() && 2 * std::ranges::count_if(table.rows, looksLikeEntries) >= std::ssize(table.rows))
        source.tables.push_back(std::move(table));
    else if (!table.rows.empty())
        source.skippedLines.push_back(table.firstLine());
}

/// Plain TeX's body ends with its braces. LaTeX's is notFound unless its \end comes within reach.
std::size_t bodyLength(const Environment& environment, std::size_t reach) {
    if (!environment.name.empty())
        return environment.body.substr(0, reach).find(concat("\\end{", environment.name));
    std::string_view after = environment.body;
    skipBracketed(after, '{');
    return environment.body.size() - after.size();
}

} // namespace

void readLatex(std::string text, Source& source) {
    std::optional<Environment> found = nextEnvironment(text, 0);
    if (!found && contains(text, "&")) // The rows alone, copied from inside an environment.
        return addLatexTable(LatexBody(text, 1, source).read(), source);

    int line = 1;
    std::size_t counted = 0;
    while (found) {
        const std::size_t bodyStart = found->body.data() - text.data();
        line += static_cast<int>(std::count(&text[counted], &text[bodyStart], '\n'));
        counted = bodyStart;
        const std::optional<Environment> next = nextEnvironment(text, bodyStart);
        const std::size_t reach = next ? next->start - bodyStart : found->body.size();
        const std::size_t length = bodyLength(*found, reach);
        if (length == notFound && !next)
            refuseAtLine(line, concat("the environment ", found->name,
                                      " that begins here never ends. The file may be cut short."));
        if (length <= reach) { // Otherwise it only holds other environments.
            Table table = LatexBody(found->body.substr(0, length), line, source).read();
            const std::string_view before = std::string_view(text).substr(0, found->start);
            std::string_view after = found->body.substr(length);
            if (!found->name.empty())
                after.remove_prefix(after.find('}') + 1);
            table.name = nameAtEndOf(before);
            if (found->name == "tabular" || found->name == "array")
                table.form = Form::Plain;
            heedLatexSurroundings(table, before, after);
            addLatexTable(std::move(table), source);
            blank(text, found->start, bodyStart + length);
        }
        found = next;
    }

    // What is left is prose, unless it holds rows of numbers too. Its brackets are TeX's, and need not match.
    const auto isBracket = [](char c) { return isIn(c, "[]{}()"); };
    std::ranges::replace_if(text, isBracket, ' ');
    const std::size_t notedBefore = source.skippedLines.size();
    readLinesAndLists(std::move(text), source);
    source.skippedLines.resize(notedBefore);
    std::ranges::stable_sort(source.tables, {}, &Table::firstLine);
}

bool isLatex(std::string_view text) {
    return contains(text, "\\") &&
           (contains(text, "\\begin{") || contains(text, "matrix{") || (contains(text, "&") && contains(text, "\\\\")));
}

} // namespace qbqo::reader
