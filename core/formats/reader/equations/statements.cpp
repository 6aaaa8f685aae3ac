#include "statements.h"

#include "sums.h"

namespace qbqo::reader::equations {
namespace {

using Kind = Lexeme::Kind;

constexpr int maxVariables = 300'000;
constexpr std::size_t maxEquations = 200'000;
constexpr std::size_t maxTerms = 40'000'000;

[[noreturn]] void refuseTooMany(std::size_t limit, std::string_view things) {
    throw InputError(concat("It holds more than ", limit, ' ', things, ", which is past the limit."));
}

/// Whether an equation may follow this lexeme. After a sign such as ~ or +, a variable is only part of a left side.
bool mayLeadEquation(const Lexeme& previous, const Lexeme& target, bool isFirst) {
    if (target.gap >= Gap::Wide && previous.kind != Kind::Plus)
        return true;
    if (previous.isName() || previous.kind == Kind::Number || previous.word.starts_with('\\'))
        return target.gap != Gap::None && !previous.isAmong(" not NOT \\lnot \\neg ");
    const bool isBullet = isFirst && (previous.is("*") || (previous.isAmong(" - + & ") && target.gap != Gap::None));
    return isBullet || previous.isAmong(" : , . ( ) [ ] { } ");
}

bool startsTexCommand(std::string_view text) {
    return text.size() > 1 && text[0] == '\\' && (isLetter(text[1]) || isIn(text[1], R"(\,;])"));
}

/// Whether an equation has a command of TeX in it, or is followed by one or by a further column.
bool isSetInTex(std::string_view equation, std::string_view after) {
    for (std::size_t at = 0; at < equation.size(); ++at) {
        if (startsTexCommand(equation.substr(at)) || equation.substr(at).starts_with("_{"))
            return true;
    }
    takeRun(after, " \t\r\n,.;$");
    if (takePrefix(after, "\\end{")) // A listing holds code.
        return !isAmong(takeWhile(after, isLetter), " alltt lstlisting minted verbatim Verbatim ");
    return startsTexCommand(after) || after.starts_with('&');
}

/// Tells a gate such as "cx q[0], q[1]" or "2 1 0 8 32 XOR" from its lexemes, given one by one.
class GateSpotter {
public:
    void take(const Lexeme& lexeme) {
        const bool isNamedGate = (lexeme.isName() || lexeme.kind == Kind::Plus) && namesGate(lexeme.word);
        if (isNamedGate && (isFirst_ || words_ == 0))
            hasGate_ = true;
        else if (lexeme.number)
            ++operands_;
        else if (lexeme.isName())
            ++words_;
        isSum_ = isSum_ || lexeme.kind == Kind::Equals || (lexeme.kind == Kind::Plus && !isNamedGate);
        isFirst_ = false;
    }

    bool isGate() const {
        constexpr int mostOperands = 8;
        return hasGate_ && !isSum_ && operands_ >= 2 && operands_ <= mostOperands;
    }

private:
    static bool namesGate(std::string_view word) {
        const std::string name = lowered(word.substr(word.rfind('.') + 1));
        return name.starts_with("xor") || isAmong(name, " ccx cnot cx toffoli ");
    }

    bool isFirst_ = true;
    bool hasGate_ = false;
    bool isSum_ = false;
    int operands_ = 0;
    int words_ = 0;
};

class StatementReader {
public:
    explicit StatementReader(std::string_view text) : cursor_(text) {}

    Statements read() {
        while (here().kind != Kind::End && !found_.hasTooManyOthers) {
            if (here().isAmong(" ; , . { } "))
                cursor_.advance();
            else
                takeStatement();
        }
        return std::move(found_);
    }

private:
    /// An assignment that turned out to be no equation.
    struct Failure {
        std::string fault;
        bool hasTerms = false;
        std::optional<std::size_t> misfitFrom;
    };

    const Lexeme& here() const { return cursor_.here(); }

    /// Takes other words up to the end of a statement, or up to an equation and then that too.
    void takeStatement() {
        OtherStatement other{{here().span.from, here().span.from}, here().line};
        Failure failure;
        GateSpotter gate;
        Lexeme previous;
        int depth = 0;
        for (int count = 0; count == 0 || !endsStatement(previous, depth); ++count) {
            const bool mayStart = startsAssignment(cursor_) && failure.fault.empty() &&
                                  (count == 0 || mayLeadEquation(previous, here(), count == 1));
            const bool isJoined = !here().startsLine();
            if (mayStart && takeEquation(failure)) {
                other.leadsEquation = isJoined;
                previous = {};
                break;
            }
            gate.take(here());
            if (here().isAmong(" ( [ "))
                ++depth;
            else if (here().isAmong(" ) ] "))
                --depth;
            previous = here();
            cursor_.advance();
            const bool isSkipped = skipRowOfTable();
            other.span.to = cursor_.reached();
            if (isSkipped)
                break;
        }
        if (previous.is(")") && cursor_.take("{")) // The brace tells the head of a function from a call.
            other.span.to = cursor_.reached();
        if (gate.isGate())
            failure = {concat("Line ", other.line,
                              ": this is part of a gate list, and gate lists are not read. Give the matrix as a table, "
                              "or each output as a sum of inputs."),
                       true, other.span.from};
        addOther(std::move(other), std::move(failure));
    }

    /// A line that goes on and on with no equation is not worth cutting up.
    bool skipRowOfTable() {
        constexpr int longerThanAnySentence = 256;
        if (std::exchange(countedLine_, here().line) != here().line)
            lexemesOnLine_ = 0;
        return ++lexemesOnLine_ == longerThanAnySentence && cursor_.skipLine();
    }

    bool endsStatement(const Lexeme& previous, int depth) const {
        if (here().gap == Gap::Paragraph)
            return true;
        return depth <= 0 && (here().startsLine() || here().is(";") || (here().is("{") && previous.is(")")));
    }

    void addOther(OtherStatement other, Failure failure) {
        found_.hasTooManyOthers = found_.others.size() == maxOtherStatements;
        if (found_.hasTooManyOthers)
            return;
        if (failure.misfitFrom)
            found_.misfits.push_back({*failure.misfitFrom, other.span.to});
        if (found_.firstFault.empty() && failure.hasTerms)
            found_.firstFault = failure.fault;
        const std::string_view text = cursor_.text().substr(other.span.from, other.span.to - other.span.from);
        const auto mayMatter = [](char c) { return isLetter(c) || c == '+' || c == '^' || (c & 0x80) != 0; };
        if (std::ranges::none_of(text, mayMatter))
            return;
        other.fault = std::move(failure.fault);
        found_.others.push_back(std::move(other));
    }

    /// Leaves the cursor where it is, unless an equation starts there.
    bool takeEquation(Failure& failure) {
        Variables& variables = found_.variables;
        Cursor ahead = cursor_.advanced();
        while (ahead.here().kind != Kind::Equals)
            ahead.advance();
        const Lexeme sign = ahead.here();
        ahead.advance();
        Equation equation{.line = here().line, .target = variables.numberOf(here(), cursor_.text())};
        Sum sum = takeSum(ahead, variables);

        // Such as "n = 0" and "name = other" have nothing to do with a matrix.
        const auto matters = [&](int variable) { return variables[variable].index || variables[variable].isAssigned; };
        const bool hasVariables = std::ranges::any_of(sum.terms, matters);
        if (!hasVariables && !matters(equation.target))
            return false;
        Variable& target = variables[equation.target];
        const bool isCopyOfItself = sum.terms == std::vector{equation.target}; // As x0 = x[0] is.
        const bool readsItself = !isCopyOfItself && std::ranges::count(sum.terms, equation.target) > 0;
        const bool isInPlace = sign.is("+=") || readsItself || (!sign.is("=") && target.isAssigned);
        if (sum.fault.empty() && !hasVariables && !sum.terms.empty()) // As at the end of "x0, x1 = state".
            sum.fault = "has terms with no index, and with no equation before it";
        const bool isAnd = isAndAssignment(sign, ahead);
        if (isInPlace || isAnd || !sum.fault.empty()) {
            failure.hasTerms = !sum.terms.empty();
            if (isAnd)
                failure.fault = concat("Line ", equation.line, ": &= changes ", shortened(target.spelt),
                                       " in place by an AND, and only sums are read. It is an equals sign only in "
                                       "LaTeX; if that is meant, write =.");
            else if (isInPlace)
                failure.fault = inPlaceMessage(equation.line, target.spelt);
            else
                failure.fault = faultMessage(sum, ahead);
            if (hasVariables && (isInPlace || sum.terms.size() > 1))
                failure.misfitFrom = here().span.from;
            return false;
        }
        equation.span = {here().span.from, ahead.reached()};
        equation.terms = std::move(sum.terms);
        cursor_ = ahead;
        if (!isCopyOfItself) {
            target.isAssigned = true;
            addEquation(std::move(equation));
        }
        return true;
    }

    /// Whether the sign of the equation from here to `end` is the &= of code, and not an = that TeX lines up.
    bool isAndAssignment(const Lexeme& sign, const Cursor& end) {
        const std::string_view text = cursor_.text();
        if (!text.substr(sign.span.from).starts_with("&="))
            return false;
        const std::size_t from = here().span.from;
        // The last row of an alignment needs no line end of TeX's, so it goes by the row before.
        const bool goesOnAligning = isAligning_ && !end.here().is(";");
        isAligning_ = goesOnAligning || isSetInTex(text.substr(from, end.reached() - from), text.substr(end.reached()));
        return !isAligning_;
    }

    std::string faultMessage(const Sum& sum, const Cursor& stop) const {
        const std::string_view text = cursor_.text();
        const Span target = here().span;
        const auto linesOn = std::ranges::count(text.substr(target.from, stop.reached() - target.from), '\n');
        const bool isAtNextLexeme = stop.here().kind != Kind::End && !startsAssignment(stop);
        const auto line = isAtNextLexeme ? stop.here().line : here().line + linesOn;
        return concat("Line ", line, ": the equation for ",
                      shortened(text.substr(target.from, target.to - target.from)), ' ', sum.fault,
                      ". Only sums of variables are read.");
    }

    void addEquation(Equation equation) {
        termCount_ += equation.terms.size();
        if (termCount_ > maxTerms)
            refuseTooMany(maxTerms, "terms");
        if (found_.equations.size() == maxEquations)
            refuseTooMany(maxEquations, "equations");
        equation.terms.shrink_to_fit();
        found_.equations.push_back(std::move(equation));
    }

    Cursor cursor_;
    Statements found_;
    std::size_t termCount_ = 0;
    int countedLine_ = 0;
    int lexemesOnLine_ = 0;
    bool isAligning_ = false; ///< The last &= was TeX's.
};

} // namespace

int Variables::numberOf(const Lexeme& name, std::string_view text) {
    const auto [known, isNewFamily] = familyNumbers_.try_emplace(name.word, familyCount());
    if (isNewFamily)
        families_.push_back({name.word});
    const auto [member, isNew] = families_[known->second].members.try_emplace(name.number, count());
    if (isNew && count() == maxVariables)
        refuseTooMany(maxVariables, "different variables");
    if (isNew)
        variables_.push_back(
            {known->second, name.number, text.substr(name.span.from, name.span.to - name.span.from), name.line});
    return member->second;
}

Statements statementsOf(std::string_view text) {
    return StatementReader(text).read();
}

std::string inPlaceMessage(int line, std::string_view variable) {
    return concat("Line ", line, ": this changes ", shortened(variable),
                  " in place, and programs that work in place are not read. Give each output once, as a sum, under a "
                  "name that is not the inputs'.");
}

} // namespace qbqo::reader::equations
