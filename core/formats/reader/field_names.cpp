#include "field_names.h"

#include "../../field/spelling.h"
#include "../../support/scanning.h"

namespace qbqo::reader {
namespace {

constexpr std::string_view texFonts = " Bbb bf it mathbb mathbf mathds mathit mathop mathrm mathsf mathtt mbox "
                                      "operatorname rm sf text textbf textit textnormal textrm textsc textsf textup ";

/// Takes a command from after its backslash, with the word that it sets in another font, and gives the plain text.
std::string takePlainCommand(std::string_view& text) {
    std::string_view word = takeWhile(text, isLetter);
    if (word.empty()) { // A space, a line end or a bracket of TeX's.
        text.remove_prefix(std::min<std::size_t>(1, text.size()));
        return " ";
    }
    if (isAmong(word, " big bigl bigr left right "))
        return {};
    if (isAmong(word, texFonts)) {
        takeRun(text, " {");
        word = takeWhile(text, isLetter);
        takeRun(text, " }");
    }
    if (isAmong(word, " F FF "))
        return "𝔽";
    if (isAmong(word, " Z ZZ "))
        return "ℤ";
    return ' ' + std::string(word) + ' ';
}

std::string withoutTex(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const char c = text.front();
        text.remove_prefix(1);
        if (c == '\\')
            plain += takePlainCommand(text);
        else if (c != '$')
            plain += c == '~' ? ' ' : c;
    }
    return plain;
}

} // namespace

std::string withPlainFieldNames(std::string_view line) {
    std::string text = contains(line, "\\") ? withoutTex(line) : std::string(line);
    replaceAll(text, "**", "^");
    replaceAll(text, " *)", ";");
    replaceAll(text, " */", ";");
    if (contains(text, "\xE2\x82")) { // The first two bytes of a lowered digit.
        constexpr std::string_view loweredDigits = "₀₁₂₃₄₅₆₇₈₉";
        for (std::size_t digit = 0; digit < 10; ++digit)
            replaceAll(text, loweredDigits.substr(3 * digit, 3), std::to_string(digit));
    }
    const bool mayHaveRaisedDigits = contains(text, "\xE2\x81") || contains(text, "\xC2");
    return mayHaveRaisedDigits ? spelling::withCarets(text) : text;
}

} // namespace qbqo::reader
