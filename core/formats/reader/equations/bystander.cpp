#include "bystander.h"

#include "names.h"

namespace qbqo::reader::equations {
namespace {

using Kind = Lexeme::Kind;

constexpr std::string_view controlWords = " case do elif else elsif endif for foreach goto if ifdef ifndef loop repeat "
                                          "switch unless until when while ";
constexpr std::string_view headerWords =
    " always always_comb def define fn fun func function lambda macro module procedure process subroutine ";
constexpr std::string_view declaringWords =
    " auto const entity extern final inline inout input let local logic output port private protected pub public reg "
    "register signal static val var variable void volatile wire ";
constexpr std::string_view measuringCalls = " len length numel shape size sizeof zeros_like empty_like ";
constexpr std::string_view copyingCalls = " array asarray bytearray bytes c clone copy list memcpy memmove new ok some "
                                          "to_vec tolist tuple vec vector ";
constexpr std::string_view namingWords =
    " be bits bytes define defined defines denote equations follows function given input inputs layer let map mapping "
    "maps matrix output outputs transformation variables vector where words ";
constexpr std::string_view changingWords =
    " complement complemented exchange exchanged invert inverted negate negated permute permuted reorder reordered "
    "reverse reversed rotate rotated shift shifted swap swapped ";
constexpr std::string_view everydayWords = " A I a bit bits block byte data in input out output result state word ";

/// In lower case, and without its module.
std::string plainWord(const Lexeme& lexeme) {
    if (!lexeme.isName())
        return lexeme.word;
    return lexeme.isIndexed() ? "" : lowered(lexeme.word.substr(lexeme.word.rfind('.') + 1));
}

bool hasWord(Words words, std::string_view spacedWords) {
    return std::ranges::any_of(words, [&](const Lexeme& lexeme) { return isAmong(plainWord(lexeme), spacedWords); });
}

bool hasKind(Words words, Kind kind) {
    return std::ranges::count(words, kind, &Lexeme::kind) > 0;
}

/// Whether so many plain words follow one another, as they do in a sentence.
bool hasRunOfWords(Words words, int length) {
    int run = 0;
    for (const Lexeme& lexeme : words) {
        run = lexeme.isName() && !lexeme.isIndexed() ? run + 1 : 0;
        if (run == length)
            return true;
    }
    return false;
}

bool isProse(Words words) {
    const auto isCall = [](const Lexeme& name, const Lexeme& next) {
        return name.isName() && next.gap == Gap::None && next.isAmong(" ( [ ");
    };
    return hasRunOfWords(words, 2) && !hasKind(words, Kind::Equals) && !hasKind(words, Kind::Plus) &&
           std::ranges::adjacent_find(words, isCall) == words.end();
}

bool isHeader(Words words) {
    const bool hasKeyword = isAmong(words[0].word, headerWords) || (hasWord(words, headerWords) && !isProse(words));
    const bool opensBody = words.back().is("{") && hasWord(words, " ) ") && !isLoopOrCondition(words);
    return hasKeyword || opensBody || hasWord(words, " => ");
}

/// Whether a value is only fetched, converted or made new: nothing is added, shifted, sliced or passed to an unknown
/// call.
bool isFetched(Words value) {
    bool isInUnknownCall = false;
    for (std::size_t i = 0; i < value.size(); ++i) {
        const Lexeme& lexeme = value[i];
        const Words after = value.subspan(i + 1);
        if (!lexeme.isName() && lexeme.kind != Kind::Number && !lexeme.isAmong(" ( ) [ ] { } , ; : * & ! . ' = mod "))
            return false;
        const bool isKnown = lexeme.isType() || isAmong(lowered(lexeme.word), " gf ") ||
                             isAmong(plainWord(lexeme), copyingCalls) || isAmong(plainWord(lexeme), " symbols var ");
        if (!lexeme.isName() || isKnown)
            continue;
        const bool isCall = !after.empty() && after[0].is("(");
        const bool isSliced = after.size() > 2 && after[0].is("[") && !(after[1].is(":") && after[2].is("]"));
        if (isInUnknownCall || isSliced || (lexeme.isIndexed() && !isCall && hasWord(value, " , ")))
            return false;
        isInUnknownCall = isCall;
    }
    return true;
}

/// One statement that is no equation.
class Bystander {
public:
    Bystander(Words words, const Names& names, const Setting& setting)
        : words_(words), names_(names), setting_(setting), isProse_(isProse(words)) {
        const auto sign = std::ranges::find(words, Kind::Equals, &Lexeme::kind);
        if (sign != words.end() && sign->isAmong(" = <= ")) {
            destination_ = {words.begin(), sign};
            source_ = {sign + 1, words.end()};
        } else if (words.size() > 2 && isAmong(plainWord(words[0]), " copy memcpy memmove ")) {
            const auto comma = std::ranges::find(words, ",", &Lexeme::word);
            destination_ = {words.begin() + 1, comma};
            source_ = {comma, std::find_if(std::min(comma + 1, words.end()), words.end(), isComma)};
            count_ = {source_.end(), words.end()};
        } else {
            source_ = words.subspan(words[0].isAmong(" return \\Return \\RETURN ") ? 1 : 0);
        }
    }

    std::vector<const Lexeme*> mentions() const { return mentionsIn(words_); }

    bool isHarmless() const {
        if (isDeclaration() || isPrinting())
            return true;
        if (setting_.place == Place::Before)
            return isPreparation() || isIntroduction();
        const bool explainsNames = words_[0].isAmong(" Here here where with ") && isProse_ && isIntroduction();
        return explainsNames || handsOutputsOver();
    }

    /// The name that it hands the outputs to, if it does.
    const Lexeme* receiver() const {
        const auto last =
            std::find_if(destination_.rbegin(), destination_.rend(), [](const Lexeme& word) { return word.isName(); });
        return last != destination_.rend() && !last->isType() && handsOutputsOver() ? &*last : nullptr;
    }

private:
    static bool isComma(const Lexeme& lexeme) { return lexeme.is(","); }

    std::vector<const Lexeme*> mentionsIn(Words part) const {
        std::vector<const Lexeme*> found;
        for (std::size_t i = 0; i < part.size(); ++i) {
            const bool isMeasured = (i >= 2 && isAmong(plainWord(part[i - 2]), measuringCalls)) ||
                                    isAmong(plainWord(part[i]), measuringCalls);
            if (names_.find(part[i]) != nullptr && !isMeasured && !(isProse_ && part[i].isAmong(everydayWords)))
                found.push_back(&part[i]);
        }
        return found;
    }

    std::vector<const Lexeme*> inputsIn(Words part) const {
        std::vector<const Lexeme*> found = mentionsIn(part);
        std::erase_if(found, [&](const Lexeme* mention) { return !names_.find(*mention)->isInput; });
        return found;
    }

    bool callsMethod() const {
        return std::ranges::any_of(mentions(), [&](const Lexeme* mention) {
            return contains(mention->word, ".") && !mention->isIndexed() && !names_.isWhole(*mention);
        });
    }

    /// Such as x0, x1, x2, x3: all of one family, in order.
    bool isWholeList(const std::vector<const Lexeme*>& list) const {
        if (list.size() < 2)
            return false;
        const Names::Family& family = *names_.find(*list[0]);
        const bool isHighFirst = setting_.isVerilog && hasWord(words_, " { ");
        for (std::size_t i = 0; i < list.size(); ++i) {
            const std::uint64_t expected = isHighFirst ? family.last - i : family.first + i;
            if (list[i]->word != list[0]->word || list[i]->number != expected)
                return false;
        }
        return list.size() == family.last + 1 - family.first;
    }

    /// Whether a name has no index or slice after it, but for [:].
    bool standsWhole(const Lexeme* mention) const {
        const Words after(mention + 1, words_.data() + words_.size());
        const bool isCut = after.size() > 2 && after[0].is("[") && !(after[1].isAmong(" : ... ") && after[2].is("]"));
        const bool isCalled = after.size() > 1 && after[0].is("(") && after[0].gap == Gap::None && !after[1].is(")");
        return names_.isWhole(*mention) && !isCut && !isCalled;
    }

    bool isOneWhole(const std::vector<const Lexeme*>& list) const { return list.size() == 1 && standsWhole(list[0]); }

    bool startsWithType() const {
        const Lexeme& first = words_[0];
        const bool isCall = words_.size() > 1 && words_[1].is("(") && !isAmong(plainWord(first), " port ");
        const bool isCapitalised = first.word.size() > 1 && first.word[0] < 'a' && first.word[1] >= 'a';
        const bool isKeyword = isAmong(plainWord(first), declaringWords) && !isCapitalised;
        const bool isVariable = names_.find(first) != nullptr && (words_.size() == 1 || !words_[1].isName());
        const bool mayBeSentence = setting_.place != Place::Before && first.isAmong(" input output let ");
        return (first.isType() || isKeyword) && !isCall && !isVariable && !mayBeSentence;
    }

    bool isDeclaration() const {
        if (callsMethod() || hasKind(words_, Kind::Plus) || hasWord(words_, " ++ ~ ! "))
            return false;
        const bool redefinesVariable = words_.size() > 2 && words_[0].is("#") && names_.find(words_[2]) != nullptr;
        if (isHeader(words_))
            return !redefinesVariable && setting_.place == Place::Before;
        const bool isPort = words_.size() > 2 && words_[1].is(":") && hasWord(words_.subspan(2, 1), " in out ");
        return (startsWithType() || isPort) && !hasKind(words_, Kind::Equals);
    }

    bool isPrinting() const {
        const std::string first = plainWord(words_[0]);
        const bool prints = contains(first, "print") || isAmong(first, " assert cout disp display log show ");
        return prints && !callsMethod() && destination_.empty();
    }

    // Nothing that is done to a temporary or an output matters before it is given. The inputs may be given, but not
    // changed.
    bool isPreparation() const {
        const std::vector<const Lexeme*> given = mentionsIn(destination_);
        const std::vector<const Lexeme*> read = inputsIn(source_);
        const bool isSentence = hasRunOfWords(words_, 3) || words_.back().is(".");
        if (destination_.empty())
            return read.empty() && !isSentence && !hasKind(words_, Kind::Equals);
        const bool declaresInputs = hasWord(source_, " var symbols ") && isWholeList(read);
        const Words value(source_.begin(),
                          std::ranges::find(source_, "}", &Lexeme::word)); // Others may be declared next.
        if (!inputsIn(destination_).empty() && !declaresInputs && !isFetched(value))
            return false;
        if (isWholeList(given))
            return read.empty() || isOneWhole(read) || declaresInputs;
        const bool isSized = startsWithType() && !source_.empty() && source_[0].is("{");
        const auto isWhole = [&](const Lexeme* name) { return standsWhole(name); };
        return read.empty() && (isSized || std::ranges::all_of(given, isWhole));
    }

    // Such as "Let x0, …, x15 be the input", and "y = A(x)".
    bool isIntroduction() const {
        const std::vector<const Lexeme*> all = mentions();
        const bool hasDots = hasWord(words_, " ... ");
        std::map<std::string, std::vector<const Lexeme*>> lists;
        for (const Lexeme* mention : all) {
            if (mention->isIndexed())
                lists[mention->word].push_back(mention);
        }
        const auto namesAll = [&](const auto& list) {
            const bool isElided = hasDots && !hasKind(words_, Kind::Plus);
            return isElided || isWholeList(list.second);
        };
        if (callsMethod() || isLoopOrCondition(words_) || hasWord(words_, changingWords) ||
            !std::ranges::all_of(lists, namesAll))
            return false;
        const bool isHeading = words_.back().is(":") || (words_.size() > 1 && words_[1].is(":"));
        const bool isSentence = hasRunOfWords(words_, 3) || isHeading || (hasDots && !lists.empty());
        const auto isCapital = [](const Lexeme& name) { return name.word.size() == 1 && name.word[0] < 'a'; };
        const bool isFormula =
            std::ranges::any_of(source_, [&](const Lexeme& name) { return name.isName() && isCapital(name); }) &&
            isOneWhole(mentionsIn(destination_)) && inputsIn(destination_).empty();
        const bool listsBoth =
            hasDots && lists.size() == 2 && lists.begin()->second.size() > 1 && lists.rbegin()->second.size() > 1;
        const bool onlyLists = std::ranges::count(words_, Kind::Name, &Lexeme::kind) == std::ssize(all) &&
                               std::ranges::all_of(all, &Lexeme::isIndexed) && !hasKind(words_, Kind::Equals);
        const bool headsAlgorithm = words_[0].isAmong(" \\Ensure \\ENSURE \\Input \\KwData \\KwIn \\KwOut \\KwResult "
                                                      "\\Output \\Require \\REQUIRE ");
        return isFormula || listsBoth || onlyLists || headsAlgorithm || (isSentence && hasWord(words_, namingWords));
    }

    /// Whether all that a part does is to name, wrap, copy, or reduce modulo 2.
    bool onlyCopies(Words part, bool mayNameOthers) const {
        const bool reduces = hasWord(part, " mod ");
        return std::ranges::all_of(part, [&](const Lexeme& lexeme) {
            if (lexeme.kind == Kind::Number)
                return mayNameOthers || (reduces && lexeme.number == 2U);
            if (!lexeme.isName() || lexeme.is("mod"))
                return lexeme.isAmong(" ( ) [ ] { } , : * & ! ... . mod ");
            return mayNameOthers || names_.find(lexeme) != nullptr || lexeme.isType() ||
                   isAmong(plainWord(lexeme), copyingCalls);
        });
    }

    // Such as "return y", "state = [y0, y1, y2, y3]" and "memcpy(state, y, 16)".
    bool handsOutputsOver() const {
        const std::vector<const Lexeme*> given = mentionsIn(destination_);
        const std::vector<const Lexeme*> read = mentionsIn(source_);
        const bool isPlainSource = (isOneWhole(read) || isWholeList(read)) && inputsIn(source_).empty() &&
                                   onlyCopies(source_, false) && !negates(source_);
        if (setting_.place != Place::After || !isPlainSource || !onlyCopies(destination_, true))
            return false;
        const Names::Family& outputs = *names_.find(*read[0]);
        const bool copiesTooFew = count_.size() == 3 && count_[1].kind == Kind::Number &&
                                  outputs.first <= outputs.last && count_[1].number <= outputs.last - outputs.first;
        const bool feedsLoop = setting_.mayRepeat && !inputsIn(destination_).empty();
        return !copiesTooFew && (given.empty() || (isOneWhole(given) && !feedsLoop));
    }

    /// A ! is harmless only in Rust's vec![…].
    static bool negates(Words part) { return hasWord(part, " ! ") && !hasWord(part, " vec "); }

    Words words_;
    const Names& names_;
    Setting setting_;
    bool isProse_;
    Words destination_;
    Words source_;
    Words count_; ///< What follows the source in a call such as memcpy().
};

} // namespace

Names::Names(const Variables& variables, const Program& program) {
    for (const int number : program.usedVariables()) {
        const Variable& variable = variables[number];
        const std::string& name = variables.nameOf(variable.family);
        const bool isInput = variable.family == program.inputs();
        for (const std::string_view key : {std::string_view(name), rootOf(name)}) {
            Family& family = families_[std::string(key)];
            family.isInput = family.isInput || isInput;
        }
        const bool isTemporaryAmongInputs = isInput && variable.isAssigned;
        if (variable.index && !isTemporaryAmongInputs) {
            Family& family = families_[name];
            family.first = std::min(family.first, *variable.index);
            family.last = std::max(family.last, *variable.index);
        }
    }
}

const Names::Family* Names::find(const Lexeme& lexeme) const {
    if (!lexeme.isName())
        return nullptr;
    auto found = families_.find(lexeme.word);
    if (found == families_.end())
        found = families_.find(std::string(rootOf(lexeme.word)));
    return found == families_.end() ? nullptr : &found->second;
}

bool Names::isWhole(const Lexeme& lexeme) const {
    const bool isCopy = contains(lexeme.word, ".") && isAmong(plainWord(lexeme), copyingCalls);
    return !lexeme.isIndexed() && (families_.contains(lexeme.word) || isCopy);
}

bool isLoopOrCondition(Words words) {
    const Lexeme& first = words.size() > 1 && words[0].is("#") ? words[1] : words[0];
    const bool startsSentence = first.isName() && first.word != lowered(first.word) && isProse(words);
    const bool isSentence = startsSentence || (isProse(words) && hasRunOfWords(words, 4) && !hasWord(words, " in "));
    const std::string word = lowered(first.word.substr(first.word.starts_with('\\') ? 1 : 0));
    return isAmong(word, controlWords) && !isSentence;
}

bool startsOtherEquations(Words words) {
    const bool isTitle = words.back().is(":") || !hasRunOfWords(words, 4);
    return isHeader(words) || words[0].is("return") || (isTitle && hasWord(words, " decryption inverse "));
}

bool saysThatOutputsChange(Words words) {
    return hasWord(words, " output outputs ") && hasWord(words, changingWords);
}

const Lexeme* harmfulMention(Words words, Names& names, const Setting& setting) {
    const Bystander bystander(words, names, setting);
    const std::vector<const Lexeme*> mentions = bystander.mentions();
    if (mentions.empty())
        return nullptr;
    if (!bystander.isHarmless())
        return mentions.front();
    if (const Lexeme* receiver = bystander.receiver())
        names.addAlias(*receiver);
    return nullptr;
}

} // namespace qbqo::reader::equations
