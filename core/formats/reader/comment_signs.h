#pragma once

#include <array>
#include <string_view>

namespace qbqo::reader {

/// Tells comments from code. A text does not name its language, so its comment signs are inferred: from marks that only
/// some languages have, from how the text itself uses a sign, and from what stands on either side of it.
class CommentSigns {
public:
    explicit CommentSigns(std::string_view text);

    /// A quick test, which spares most characters the question below.
    static bool mayStartAt(std::string_view text, std::size_t at) {
        const char next = at + 1 < text.size() ? text[at + 1] : '\n';
        switch (text[at]) {
        case '#':
        case '%':
        case '/': return true;
        case '(': return next == '*';
        case '\\':
        case '-':
        case '"':
        case '\'': return next == text[at];
        case ' ': return at > 0 && text[at - 1] == '.';
        default: return false;
        }
    }

    /// What ends the comment that starts here: a closing sign, or a line end. Empty where none starts. The places must
    /// be asked about in order, and earlier comments must be blank by then.
    std::string_view closerAt(std::string_view text, std::size_t at);

private:
    enum Sign { Hash, Percent, Slashes, Backslashes, SignCount };

    void heedLine(std::string_view line);
    std::string_view blockCloserAt(std::string_view text, std::size_t at) const;
    bool startsLineComment(Sign sign, std::string_view text, std::size_t at);
    bool isCode(Sign sign, std::string_view before, std::string_view after) const;

    bool isLikePython_ = false; ///< Or Sage, R or Julia, where % and // calculate.
    bool isLikeC_ = false;      ///< Or Java, Go, Rust or Verilog, where % calculates.
    bool isVhdl_ = false;
    bool isTex_ = false;
    bool closesStarComments_ = false;
    bool closesJuliaComments_ = false;
    std::array<bool, SignCount> isUsedForComments_{};
    /// Once a sign is code, it is so to the end of its line. That keeps the work linear.
    std::array<std::size_t, SignCount> codeUntil_{};
};

/// Such as #define and #endif, from the # on.
bool isDirective(std::string_view line);

} // namespace qbqo::reader
