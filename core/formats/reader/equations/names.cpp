#include "names.h"

#include <charconv>
#include <limits>

namespace qbqo::reader::equations {
namespace {

constexpr std::size_t longestScript = 40;
constexpr std::size_t longestName = 200;
constexpr std::string_view digitAlphabet = "0123456789";
constexpr std::string_view fontCommands =
    " bm boldsymbol hbox mathbb mathbf mathbin mathcal mathit mathrm mathsf mathtt mbox operatorname text textbf "
    "textit textnormal textrm textsc textsf texttt vec ";
constexpr std::string_view accentCommands = " bar hat tilde widehat widetilde ";

/// In bytes, or 0. Past ASCII, the letters are those of two bytes, such as Greek, and the mathematical ones of four.
std::size_t letterLength(std::string_view text) {
    if (text.empty())
        return 0;
    if (isLetter(text[0]))
        return 1;
    const auto lead = static_cast<unsigned char>(text[0]);
    if (lead >= 0xC3 && lead < 0xE0 && !text.starts_with("×") && !text.starts_with("÷"))
        return std::min<std::size_t>(2, text.size());
    return lead >= 0xF0 ? std::min<std::size_t>(4, text.size()) : 0;
}

/// Takes a short pair of brackets that is all on one line, and returns what it holds.
std::optional<std::string_view> takeEnclosed(std::string_view& text, std::string_view opener, std::string_view closer) {
    if (!text.starts_with(opener))
        return std::nullopt;
    const std::string_view ahead = text.substr(opener.size(), longestScript);
    const std::size_t length = ahead.find(closer);
    if (length == std::string_view::npos || contains(ahead.substr(0, length), "\n"))
        return std::nullopt;
    text.remove_prefix(opener.size() + length + closer.size());
    return trimmed(ahead.substr(0, length));
}

/// Gathers the parts of a name, such as out, ->v and [ 3], into one spelling: out.v_3.
class NameReader {
public:
    explicit NameReader(std::string_view text) : rest_(text) {}

    bool read() {
        if (!takeStart())
            return false;
        bool goesOn = true;
        while (goesOn && !rest_.empty() && spelling_.size() < longestName)
            goesOn = takeCharacter() || takeIndex() || takeScript() || takeMember();
        return true;
    }

    std::string_view rest() const { return rest_; }

    // The index is the last run of digits, as in x3, t1_3, x3_in and s_{3,c}.
    void fill(Lexeme& lexeme) {
        const std::size_t end = spelling_.find_last_of(digitAlphabet) + 1;
        if (end > 0 && (end == spelling_.size() || isIn(spelling_[end], "_.,"))) {
            const std::size_t start = spelling_.find_last_not_of(digitAlphabet, end - 1) + 1;
            lexeme.number = wholeNumberOf(std::string_view(spelling_).substr(start, end - start));
            const std::size_t cut = start > 1 && spelling_[start - 1] == '_' ? start - 1 : start;
            spelling_.erase(cut, end - cut);
        }
        lexeme.word = std::move(spelling_);
        lexeme.word += marks_;
    }

private:
    bool takeStart() {
        if (letterLength(rest_) > 0 || (rest_.starts_with('_') && letterLength(rest_.substr(1)) > 0))
            return true;
        if (takeWrapped("{", '}') || takeWrapped("(*", ')'))
            return true;
        if (!takePrefix(rest_, "\\"))
            return false;
        const std::string_view command = takeWhile(rest_, isLetter);
        const bool isAccent = isAmong(command, accentCommands);
        if ((isAccent || isAmong(command, fontCommands)) && takeWrapped("{", '}')) {
            if (isAccent)
                marks_ += concat('\'', command);
            return !isAccent || !isDigit(spelling_.back()); // A bar over a whole variable negates it.
        }
        spelling_ = concat('\\', command); // Such as \alpha_1.
        return !command.empty() && rest_.starts_with('_');
    }

    /// As in {x_1}, \mathbf{x} and (*out).
    bool takeWrapped(std::string_view opener, char closer) {
        std::string_view inside = rest_.substr(0, longestScript);
        const char* const start = inside.data();
        if (!takePrefix(inside, opener))
            return false;
        takeRun(inside, " ");
        NameReader inner(inside);
        if (letterLength(inside) == 0 || !inner.read())
            return false;
        takeRun(inner.rest_, " ");
        if (!inner.rest_.starts_with(closer))
            return false;
        rest_.remove_prefix(inner.rest_.data() + 1 - start);
        spelling_ = std::move(inner.spelling_);
        marks_ = std::move(inner.marks_);
        return true;
    }

    bool takeCharacter() {
        const bool isPlain = isDigit(rest_[0]) || (rest_[0] == '_' && !rest_.starts_with("_{"));
        const std::size_t length = isPlain ? 1 : letterLength(rest_);
        if (length > 0) {
            spelling_ += rest_.substr(0, length);
            rest_.remove_prefix(length);
            return true;
        }
        const bool isLoweredDigit = rest_.size() >= 3 && rest_.substr(0, 3) >= "₀" && rest_.substr(0, 3) <= "₉";
        if (isLoweredDigit) {
            spelling_ += digitAlphabet[rest_[2] & 0xF];
            rest_.remove_prefix(3);
            return true;
        }
        if (!takePrefix(rest_, "\\_"))
            return false;
        spelling_ += '_';
        return true;
    }

    bool takeIndex() {
        std::string_view ahead = rest_;
        const bool hasIndex = !spelling_.empty() && isDigit(spelling_.back());
        if (!hasIndex) // In "x3 (2)", the brackets number the equation.
            takePrefix(ahead, " ");
        if (ahead.empty() || !isIn(ahead[0], "[("))
            return false;
        std::optional<std::string_view> inside = takeEnclosed(ahead, "[[", "]]");
        if (!inside)
            inside = takeEnclosed(ahead, "[", "]");
        if (!inside)
            inside = takeEnclosed(ahead, "(", ")");
        const std::optional<std::uint64_t> index = inside ? wholeNumberOf(*inside) : std::nullopt;
        const bool isColumn = hasIndex && inside && inside->size() == 1 && isLetter(inside->front()); // As in s[3][c].
        if (!index && !isColumn)
            return false;
        spelling_ += '_';
        spelling_ += index ? std::to_string(*index) : std::string(*inside);
        rest_ = ahead;
        return true;
    }

    bool takeScript() {
        if (isSpace(rest_[0]))
            return false;
        if (const std::optional<std::string_view> lower = takeEnclosed(rest_, "_{", "}")) {
            spelling_ += '_';
            spelling_ += *lower;
            if (lower->find_first_of("+-") != std::string_view::npos)
                spelling_ += '}'; // So that the 1 of x_{i+1} is no index.
            return true;
        }
        if (const std::optional<std::string_view> upper = takeEnclosed(rest_, "^{(", ")}")) {
            marks_ += concat("'(", *upper, ')');
            return true;
        }
        const auto isTaken = [&](std::string_view prime) { return takePrefix(rest_, prime); };
        if (!std::ranges::any_of(std::array{"'", "′", "^\\prime", "^{\\prime}", "^{'}"}, isTaken))
            return false;
        marks_ += '\'';
        return true;
    }

    bool takeMember() {
        std::string_view ahead = rest_;
        if ((!takePrefix(ahead, ".") && !takePrefix(ahead, "->")) || letterLength(ahead) == 0)
            return false;
        spelling_ += '.';
        rest_ = ahead;
        return true;
    }

    std::string_view rest_;
    std::string spelling_;
    std::string marks_; ///< Primes and accents, which may stand before or after the index.
};

} // namespace

bool takeName(std::string_view& text, Lexeme& lexeme) {
    NameReader reader(text);
    if (!reader.read())
        return false;
    text = reader.rest();
    reader.fill(lexeme);
    return true;
}

std::string_view rootOf(std::string_view word) {
    std::string_view root = word.substr(0, word.find_first_of(".,'0123456789"));
    const std::size_t script = root.rfind('_');
    const bool hasLetterForIndex =
        script != std::string_view::npos && script > 0 && (script + 2 >= root.size() || !isLetter(root[script + 2]));
    return hasLetterForIndex ? root.substr(0, script) : root;
}

std::optional<std::uint64_t> wholeNumberOf(std::string_view text) {
    const int base = takePrefix(text, "0x") || takePrefix(text, "0X") ? 16 : 10;
    const char* const last = text.data() + text.size();
    std::uint64_t value = std::numeric_limits<std::uint64_t>::max(); // It stays so for a number that is too large.
    const char* const end = std::from_chars(text.data(), last, value, base).ptr;
    if (end == text.data() || (end != last && !consistsOf({end, last}, "uUlL")))
        return std::nullopt;
    return value;
}

} // namespace qbqo::reader::equations
