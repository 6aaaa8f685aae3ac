// A statement that names none of the equations' variables is harmless, unless it is a loop or a condition among them,
// parts them in two, or says in words that the outputs change.

#include "harmless.h"

#include "bystander.h"

#include <cassert>

namespace qbqo::reader::equations {
namespace {

using Kind = Lexeme::Kind;

/// Enough to list each of the inputs and outputs of the largest matrix.
constexpr std::size_t longestHarmlessStatement = 20'000;

class Surroundings {
public:
    Surroundings(std::string_view text, const Statements& statements, const Program& program)
        : text_(text), names_(statements.variables, program), first_(statements.equations.front().span.from),
          last_(statements.equations.back().span.from) {
        const auto isInText = [&](std::string_view word) { return findWord(text, word) != std::string_view::npos; };
        setting_.isVerilog = std::ranges::any_of(std::array{"always", "assign", "endmodule", "wire"}, isInText);
    }

    std::optional<std::string> whyHarmful(const OtherStatement& other) {
        std::vector<Lexeme> words;
        std::optional<Lexeme> lateMention;
        Lexemes lexemes(text_, other.span, other.line);
        for (Lexeme lexeme = lexemes.next(); lexeme.kind != Kind::End && !lateMention; lexeme = lexemes.next()) {
            if (words.size() < longestHarmlessStatement)
                words.push_back(std::move(lexeme));
            else if (names_.find(lexeme) != nullptr)
                lateMention = std::move(lexeme);
        }
        if (words.empty())
            return std::nullopt;
        setting_.place = placeOf(other);
        if (std::optional<std::string_view> cause = whyOutOfPlace(words, other))
            return refusal(other, *cause);
        setting_.mayRepeat = setting_.mayRepeat || isLoopOrCondition(words);
        const Lexeme* mention = lateMention ? &*lateMention : harmfulMention(words, names_, setting_);
        if (mention == nullptr)
            return std::nullopt;
        if (!other.fault.empty())
            return other.fault;
        const Span name = mention->span;
        return refusal(other, concat("names ", shortened(text_.substr(name.from, name.to - name.from)),
                                     ", and is no equation that can be read. If it changes the result, write that as "
                                     "sums; if not, make it a comment."));
    }

private:
    /// What is wrong with a statement whatever variables it names.
    std::optional<std::string_view> whyOutOfPlace(Words words, const OtherStatement& other) const {
        const bool isAmongThem = setting_.place == Place::Among;
        const bool governsFirstAlone = words[0].is("if") && words.back().is(")") && other.span.to <= first_ &&
                                       trimmed(text_.substr(other.span.to, first_ - other.span.to)).empty();
        if (isLoopOrCondition(words) && (isAmongThem || other.leadsEquation || governsFirstAlone))
            return "is a loop or a condition, which is not carried out. Write each equation out.";
        if (isAmongThem && startsOtherEquations(words))
            return "parts two sets of equations. Give one of them.";
        if (setting_.place == Place::Before)
            return std::nullopt;
        if (words[0].kind == Kind::Plus && !other.leadsEquation && other.fault.empty())
            return "goes on with a sum that has already ended.";
        if (saysThatOutputsChange(words))
            return "says that the outputs change. Write that as sums, or else make it a comment.";
        return std::nullopt;
    }

    Place placeOf(const OtherStatement& other) const {
        if (other.span.from < first_)
            return Place::Before;
        return other.span.from < last_ ? Place::Among : Place::After;
    }

    std::string refusal(const OtherStatement& other, std::string_view cause) const {
        const std::string_view words = text_.substr(other.span.from, other.span.to - other.span.from);
        return concat("Line ", other.line, ": ", inQuotes(joined(wordsOf(words), " ")), ' ', cause);
    }

    std::string_view text_;
    Names names_;
    std::size_t first_;
    std::size_t last_;
    Setting setting_;
};

} // namespace

std::optional<Fault> firstHarmfulStatement(std::string_view text, const Statements& statements,
                                           const Program& program) {
    assert(!statements.equations.empty());
    Surroundings surroundings(text, statements, program);
    for (const OtherStatement& other : statements.others) {
        if (std::optional<std::string> message = surroundings.whyHarmful(other))
            return Fault{other.line, std::move(*message)};
    }
    return std::nullopt;
}

} // namespace qbqo::reader::equations
