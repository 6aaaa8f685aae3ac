#include "blanking.h"

#include "comment_signs.h"

#include <algorithm>
#include <cassert>
#include <set>
#include <utility>

namespace qbqo::reader {
namespace {

constexpr auto nowhere = std::string_view::npos;

/// Blanks comments from the start of a text to its end, and keeps count of the lines.
class CommentBlanker {
public:
    explicit CommentBlanker(std::string& text) : text_(text) {}

    std::size_t toLineEnd(std::size_t from) {
        return blankComment(from, std::min(text_.size(), text_.find('\n', from)));
    }

    std::size_t toCloser(std::size_t from, std::string_view closer) {
        const std::size_t end = text_.find(closer, from + 2);
        if (end == nowhere)
            refuseAtLine(lineOf(from), "the comment that starts here never ends. The file may be cut short.");
        return blankComment(from, end + closer.size());
    }

    void noteData(Source& source) const {
        if (!linesWithData_.empty())
            source.notes.push_back(concat("Skipped numbers in comments on ", describeLines(linesWithData_), "."));
    }

private:
    int lineOf(std::size_t at) {
        assert(at >= counted_);
        line_ += static_cast<int>(std::count(&text_[counted_], &text_[at], '\n'));
        counted_ = at;
        return line_;
    }

    std::size_t blankComment(std::size_t from, std::size_t to) {
        const std::string_view comment = std::string_view(text_).substr(from, to - from);
        constexpr int leastLeadOfDigits = 4;
        if (std::ranges::count_if(comment, isDigit) >= leastLeadOfDigits + std::ranges::count_if(comment, isLetter))
            linesWithData_.push_back(lineOf(from));
        blank(text_, from, to);
        return to;
    }

    std::string& text_;
    std::size_t counted_ = 0;
    int line_ = 1;
    std::vector<int> linesWithData_;
};

std::size_t promptLength(std::string_view line) {
    constexpr std::size_t longestPrompt = 24;
    const std::size_t indent = std::min(line.size(), line.find_first_not_of(' '));
    const std::string_view rest = line.substr(indent, longestPrompt);
    for (const std::string_view prompt :
         {">>> ", ">> ", "> ", "? ", "...: ", "....: ", "sage: ", "gap> ", "julia> ", "gp > ", "magma> "}) {
        if (rest.starts_with(prompt))
            return indent + prompt.size();
    }
    if (line.starts_with("... ") && !contains(line.substr(3), "..")) // Python's, and not a row that was left out.
        return 4;
    for (const auto& [opener, closer] : {std::pair<std::string_view, std::string_view>{"In [", "]:"},
                                         {"In[", "]:="},
                                         {"Out[", "]:"},
                                         {"Out[", "]="},
                                         {"octave:", ">"},
                                         {"%", " ="}}) {
        const std::size_t end = rest.starts_with(opener) ? rest.find(closer) : nowhere;
        if (end != nowhere && end > opener.size() && allDigits(rest.substr(opener.size(), end - opener.size())))
            return indent + end + closer.size();
    }
    return 0;
}

bool isRule(std::string_view line) {
    return consistsOf(line, "-=+|:_[] \t") &&
           (contains(line, "--") || contains(line, "==") || contains(line, "__") || contains(line, "-+-"));
}

void blankPromptsAndRules(std::string& text) {
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.size(), text.find('\n', start));
        const std::string_view line = std::string_view(text).substr(start, end - start);
        const bool isBalanced = isRule(line) && std::ranges::count(line, '[') == std::ranges::count(line, ']');
        const std::size_t length = isBalanced ? line.size() : promptLength(line);
        blank(text, start, start + length);
        start = end + 1;
    }
}

// The pieces of tall brackets, U+239B to U+23AD, of box drawings, U+2500 to U+257F, and SymPy's arrow for a wrapped
// line.
void blankDrawnLines(std::string& text) {
    for (std::size_t at = text.find('\xE2'); at != nowhere && at + 2 < text.size(); at = text.find('\xE2', at + 1)) {
        const int point = 0x2000 + ((text[at + 1] & 0x3F) << 6) + (text[at + 2] & 0x3F);
        if ((point >= 0x239B && point <= 0x23AD) || (point >= 0x2500 && point <= 0x257F) || point == 0x21AA)
            blank(text, at, at + 3);
    }
}

// GAP and shells carry a line on with a backslash. pandas only ends the heading of a block of columns with one.
bool carriesLineOn(std::string_view before) {
    if (before.ends_with('\\'))
        return false;
    constexpr std::size_t longestHeading = 400;
    const std::string_view end = tailOf(before, longestHeading);
    const std::vector<std::string_view> words = wordsOf(end.substr(end.rfind('\n') + 1));
    return !before.ends_with("  ") || words.size() < 4 || std::set(words.begin(), words.end()).size() < words.size();
}

// Such codes and breaks can fall inside a number, so they are taken out and not blanked. The line ends that go with
// them are put back after the line, so that later lines keep their numbers.
std::string withoutTerminalBreaks(std::string_view text) {
    if (text.find('\x1B') == nowhere && !contains(text, "\\\n"))
        return std::string(text);
    std::string whole;
    int owedLines = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at);

        if (rest.starts_with("\x1B[")) {
            at += std::ranges::find_if(rest, isLetter) - rest.begin();
        } else if (rest.starts_with("\\\n") && carriesLineOn(text.substr(0, at))) {
            ++owedLines;
            ++at;
        } else {
            whole += text[at];
            if (text[at] == '\n')
                whole.append(std::exchange(owedLines, 0), '\n');
        }
    }
    return whole;
}

} // namespace

void blank(std::string& text, std::size_t from, std::size_t to) {
    assert(from <= to && to <= text.size());
    std::replace_if(
        &text[from], &text[to], [](char c) { return c != '\n'; }, ' ');
}

std::string withoutDecoration(std::string_view given, Source& source) {
    std::string text = withoutTerminalBreaks(given);
    blankDrawnLines(text);
    blankPromptsAndRules(text);
    CommentSigns signs(given);
    CommentBlanker comments(text);
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view closer = CommentSigns::mayStartAt(text, at) ? signs.closerAt(text, at) : "";
        if (closer.empty())
            ++at;
        else if (closer == "\n")
            at = comments.toLineEnd(at);
        else
            at = comments.toCloser(at, closer);
    }
    comments.noteData(source);
    return text;
}

void blankWhatOnlyEquationsNeed(std::string& text) {
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.size(), text.find('\n', start));
        const std::string_view line = std::string_view(text).substr(start, end - start);
        if (line.starts_with("+ "))
            text[start] = ' ';
        else if (isDirective(trimmed(line)))
            blank(text, start, end);
        start = end + 1;
    }
}

std::string withoutLatexComments(std::string_view given, Source& source) {
    std::string text(given);
    CommentBlanker comments(text);
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view rest = std::string_view(text).substr(at);
        if (rest.front() == '%')
            at = comments.toLineEnd(at);
        else if (rest.front() != '\\')
            ++at;
        else if (rest.starts_with("\\iffalse"))
            at = comments.toCloser(at, "\\fi");
        else if (rest.starts_with("\\begin{comment}"))
            at = comments.toCloser(at, "\\end{comment}");
        else
            at += 2;
    }
    comments.noteData(source);
    return text;
}

} // namespace qbqo::reader
