#include "remarks.h"

#include "../../support/scanning.h"

#include <span>

namespace qbqo::reader {
namespace {

using Words = std::span<const std::string>;

constexpr std::size_t reachOfClause = 200;

/// These may stand between a subject and its field.
constexpr std::string_view joiningWords =
    " all an are as be belong being considered defined done end everywhere field finite from galois here in integer "
    "integers is its left lie live of over prime quad qquad read reduced right ring sobre sur taken text the their "
    "to use uses using we where with within work working über ∈ ";
constexpr std::string_view overWords = " over sobre sur über ";
constexpr std::string_view entryWords = " cells coefficients element elements entries entry numbers values ";
constexpr std::string_view matrixWords =
    " addition algebra arithmetic array calculations code computations equations everything example inverse invertible "
    "involution involutory it layer map matrices mds operations orthogonal orthonormal space table tabular this ";
/// What a remark is about, when it is not about the entries.
constexpr std::string_view otherTopics =
    " based box built comes constructed construction derived det determinant difference differences eigenvalues "
    "exponent exponents group index indexed indices legendre lift lifted lifts nonresidues number obtained paley plane "
    "points position positions rank residues sbox shift shifted shifts squares trace weight weights ";
constexpr std::string_view otherPolynomials =
    " characteristic check circulant connection crc enumerator feedback generating generator lfsr weight ";

/// Runs of letters or of digits, and each sign that matters, as a word of its own.
std::vector<std::string> wordsAndSigns(std::string_view text) {
    const auto isInWord = [](char c) { return isLetter(c) || (c & 0x80) != 0; };
    std::vector<std::string> words;
    while (!text.empty()) {
        const bool startsWord = isInWord(text[0]);
        std::string_view word = startsWord ? takeWhile(text, isInWord) : takeWhile(text, isDigit);
        if (word.empty()) {
            word = text.substr(0, 1);
            text.remove_prefix(1);
        }
        if (startsWord || isDigit(word[0]) || isIn(word[0], ",;.:=#%"))
            words.emplace_back(word.size() == 1 ? std::string(word) : lowered(word));
    }
    return words;
}

bool endsClause(const std::string& word) {
    return isAmong(word, " , ; . : # % ");
}

bool hasAny(Words words, std::string_view spacedWords) {
    return std::ranges::any_of(words, [&](const std::string& word) { return isAmong(word, spacedWords); });
}

Words lastClause(Words words) {
    return {std::find_if(words.rbegin(), words.rend(), endsClause).base(), words.end()};
}

/// Matrices go by capitals, but for the N and K of sizes. The paper's values are a and b, and c and d.
bool namesMatrix(const std::string& word) {
    const bool isSymbol =
        word.size() == 1 && ((word[0] >= 'A' && word[0] <= 'Z' && !isIn(word[0], "NK")) || word == "b");
    return isSymbol || word.ends_with("matrix") || isAmong(word, matrixWords) || isAmong(word, entryWords);
}

/// As in "the rank of the matrix", and "indexed by the elements".
bool isPartOfOtherTopic(Words clause) {
    const auto topic = std::ranges::find_if(clause, [](const std::string& word) { return isAmong(word, otherTopics); });
    return hasAny({topic, clause.end()}, " by from of on to ");
}

/// As in "F = GF(3)", "matrix(GF(3), …)" and "galois.GF(3)".
bool isInCode(std::string_view before) {
    const bool isArgument = before.size() > 1 && isIn(before.back(), "([<.") && !isSpace(before[before.size() - 2]);
    before = trimmed(before);
    return isArgument || (!before.empty() && isIn(before.back(), "=|!")) || before.ends_with("<-");
}

/// What is said after a field that starts its clause must not be about something else.
bool goesOnAboutMatrix(std::string_view from) {
    const std::vector<std::string> all = wordsAndSigns(from.substr(0, reachOfClause));
    const bool isModulus = lowered(from.substr(0, 3)) == "mod";
    const auto end = std::ranges::find_if(all, [&](const std::string& word) {
        return (endsClause(word) && !(isModulus && word == ",")) || word.starts_with("poly") || word == "with";
    });
    const Words rest(all.begin(), end);
    const auto isOtherWord = [](const std::string& word) {
        return word.size() > 2 && isLetter(word[0]) && !isAmong(word, joiningWords) && !word.starts_with("mod");
    };
    constexpr int wordsOfASentence = 4;
    return !hasAny(rest, otherTopics) &&
           (std::ranges::count_if(rest, isOtherWord) < wordsOfASentence || std::ranges::any_of(rest, namesMatrix));
}

/// What lies between a mention and the word that it belongs to.
struct Approach {
    Words rest; ///< Up to and with that word.
    bool hasOver = false;
    bool hasNumber = false;
    bool isCongruence = false; ///< As in "is 1 mod 4" and "= 0 mod 4".
    bool isShape = false;      ///< As in "8 x 8 mod 3".
};

Approach approachThrough(Words words) {
    Approach approach;
    for (; !words.empty(); words = words.first(words.size() - 1)) {
        const std::string& word = words.back();
        const bool followsNumber = words.size() > 1 && allDigits(words[words.size() - 2]);
        if (approach.hasNumber && followsNumber && isAmong(word, " by times x × "))
            approach.isShape = true;
        else if (allDigits(word))
            approach.hasNumber = true;
        else if (isAmong(word, joiningWords) || word == "a" || word == "=")
            approach.isCongruence = approach.isCongruence || approach.hasNumber;
        else if (!isAmong(word, " and or ") || !approach.hasNumber)
            break;
        approach.hasOver = approach.hasOver || isAmong(word, overWords);
    }
    approach.rest = words;
    return approach;
}

} // namespace

bool speaksOfMatrix(const FieldMention& mention) {
    const std::string_view before = tailOf(mention.before, reachOfClause);
    const std::vector<std::string> words = wordsAndSigns(before);
    const Words clause = lastClause(words);
    const bool hasTopic = hasAny(clause, otherTopics);
    if (hasAny(clause, " not singular unlike "))
        return false;
    const bool isModulus = lowered(mention.from.substr(0, 4)) == "mod ";
    if ((isInCode(before) && !isModulus) || contains(tailOf(before, 5), "[x]"))
        return !hasTopic;

    const Approach approach = approachThrough(clause);
    const bool isInComment = hasAny(words, " # % ") || contains(before, "//") || contains(before, "/*");
    if (mention.isOnTable && approach.hasNumber && !hasTopic && !isInComment)
        return true;
    if (approach.rest.empty()) {
        // After a comma, a bare modulus still belongs to what came before.
        const Words earlier(words.data(), words.size() - clause.size());
        const bool followsTopic = !earlier.empty() && earlier.back() == "," &&
                                  lowered(mention.from).starts_with("mod") && clause.empty() &&
                                  hasAny(lastClause(earlier.first(earlier.size() - 1)), otherTopics);
        const bool isBareCongruence = approach.hasNumber && !approach.isShape && !approach.hasOver;
        return !followsTopic && !isBareCongruence && goesOnAboutMatrix(mention.from);
    }
    const std::string& subject = approach.rest.back();
    if (approach.isShape || namesMatrix(subject)) {
        const bool isCount =
            approach.isCongruence && !approach.isShape && !approach.hasOver && !isAmong(subject, entryWords);
        // "The quadratic residue matrix mod 11" says how its entries were chosen.
        const bool isRecipe = hasAny(clause, " legendre paley residue residues squares ") && !approach.hasOver &&
                              !isAmong(subject, entryWords);
        return !isCount && !isRecipe && !isPartOfOtherTopic(clause);
    }
    const bool describesMatrix = approach.hasNumber && std::ranges::any_of(clause, namesMatrix);
    return approach.hasOver && (!hasTopic || describesMatrix);
}

bool namesOtherPolynomial(std::string_view before) {
    const std::vector<std::string> words = wordsAndSigns(tailOf(before, reachOfClause));
    const Words clause = lastClause(words);
    return hasAny(clause, otherPolynomials) && !hasAny(clause, " field irreducible primitive ");
}

} // namespace qbqo::reader
