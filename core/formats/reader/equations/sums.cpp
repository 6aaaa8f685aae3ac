// The grammar of a right side, in which nothing changes a value modulo 2 but adding:
//
//     sum     = term { + term }
//     term    = operand { % 2 | (mod 2) | & 1 | & 0xff | as u8 }
//     operand = variable | 0 | 1 * operand | ( sum ) | (byte) operand | byte(sum) | xor(sum, …) | mod(sum, 2)

#include "sums.h"

namespace qbqo::reader::equations {
namespace {

using Kind = Lexeme::Kind;

constexpr int deepestSum = 256;
constexpr std::string_view modulusWords = " mod MOD Mod modulo rem ";
constexpr std::string_view sumCalls = " bitxor BitXor bitwXor np.bitwise_xor np.logical_xor xor Xor XOR ";
constexpr std::string_view operatorsThatStartProse = " - * | < > ! and or ";
constexpr std::string_view otherOperators =
    " / & ? ~ × ∧ ∨ ⊗ AND OR \\ \\land \\lor \\ll \\gg \\lll \\ggg \\otimes \\times \\vee \\wedge ";

bool isNumber(const Lexeme& lexeme, std::uint64_t value) {
    return lexeme.kind == Kind::Number && lexeme.number == value;
}

/// It keeps the lowest bit, or a whole byte or word, each bit of which is a sum of its own.
bool isMask(const Lexeme& lexeme) {
    return isNumber(lexeme, 1) || isNumber(lexeme, 0xFF) || isNumber(lexeme, 0xFFFF) || isNumber(lexeme, 0xFFFFFFFF);
}

bool startsOperand(const Lexeme& lexeme) {
    return !lexeme.startsLine() && (lexeme.isName() || lexeme.is("("));
}

class SumReader {
public:
    SumReader(Cursor& cursor, Variables& variables) : cursor_(cursor), variables_(variables) {}

    Sum read() {
        if (takeSum(0) && !takeEnd())
            fail(concat("goes on with ", restOfLine(), ", which is not understood"));
        else if (sum_.fault.empty() && hasPlus_ && hasXor_)
            fail("has both + and XOR, so its + may be a sum of integers");
        return std::move(sum_);
    }

private:
    const Lexeme& here() const { return cursor_.here(); }

    std::string restOfLine() const {
        constexpr std::size_t reach = 200;
        std::string_view rest = cursor_.text().substr(here().span.from, reach);
        return inQuotes(trimmed(takeLine(rest)));
    }

    bool fail(std::string fault) {
        sum_.fault = std::move(fault);
        return false;
    }

    bool takeSum(int depth) {
        do {
            if (!takeOperand(depth) || !takeSuffixes())
                return false;
        } while (takePlus());
        return true;
    }

    // MATLAB carries a line on with three dots.
    void skipDots() {
        if (here().is("...") && cursor_.next().startsLine() && cursor_.next().kind != Kind::End)
            cursor_.advance();
    }

    bool takePlus() {
        if (here().is("...") && cursor_.next().kind == Kind::Plus)
            skipDots();
        if (here().kind != Kind::Plus)
            return false;
        if (here().startsLine() && startsAssignment(cursor_.advanced())) // A bullet, or R's prompt.
            return false;
        hasPlus_ = hasPlus_ || here().is("+");
        hasXor_ = hasXor_ || !here().is("+");
        cursor_.advance();
        if (here().startsLine() && here().isAmong(" + ^ ")) // Some repeat it on the next line.
            cursor_.advance();
        return true;
    }

    bool takeCloser(std::string_view closer) {
        if (cursor_.take(closer))
            return true;
        if (here().kind == Kind::End)
            return fail("has a bracket that never closes, so the file may be cut short");
        return fail(concat("goes on with ", restOfLine(), ", which is not understood"));
    }

    bool takeTwo() {
        const bool isBraced = cursor_.take("{");
        if (!isNumber(here(), 2))
            return fail(concat("is taken modulo ", restOfLine(), ", and not modulo 2"));
        cursor_.advance();
        return !isBraced || takeCloser("}");
    }

    bool takeSuffixes() {
        while (here().kind != Kind::Plus) {
            const bool isBracketed = here().is("(") && cursor_.next().isAmong(modulusWords);
            if (isBracketed)
                cursor_.advance();
            const bool isNewStatement = here().startsLine() && cursor_.next().kind != Kind::Number;
            if (here().isAmong(modulusWords) && !isNewStatement) {
                cursor_.advance();
                if (!takeTwo() || (isBracketed && !takeCloser(")")))
                    return false;
            } else if ((here().is("&") && isMask(cursor_.next())) || (here().is("as") && cursor_.next().isType())) {
                cursor_.advance();
                cursor_.advance();
            } else {
                break;
            }
        }
        return true;
    }

    /// Passes a cast such as (unsigned char), if one comes next.
    bool takeCast() {
        if (!cursor_.next().isType())
            return false;
        Cursor ahead = cursor_.advanced();
        while (ahead.here().isType())
            ahead.advance();
        if (!ahead.take(")") || !startsOperand(ahead.here()) || startsAssignment(ahead))
            return false;
        cursor_ = ahead;
        return true;
    }

    bool isCall() const {
        const Lexeme& opener = cursor_.next();
        if (!opener.is("(") && !opener.is("["))
            return false;
        return here().isAmong(sumCalls) || here().isAmong(modulusWords) || (here().isType() && here().word.size() > 1);
    }

    bool takeCall(int depth) {
        const bool adds = here().isAmong(sumCalls);
        const bool reduces = here().isAmong(modulusWords);
        cursor_.advance();
        const std::string_view closer = here().is("(") ? ")" : "]";
        cursor_.advance();
        do {
            if (!takeSum(depth))
                return false;
        } while (adds && cursor_.take(","));
        return (!reduces || (takeCloser(",") && takeTwo())) && takeCloser(closer);
    }

    /// A lone 0, or a coefficient of 0 or 1 with its operand.
    bool takeMultiple(int depth) {
        const bool isZero = isNumber(here(), 0);
        const Lexeme& next = cursor_.next();
        const bool isCoefficient = (next.is("*") && !next.startsLine()) || (next.isName() && next.gap == Gap::None);
        if (!isZero && !isCoefficient)
            return fail("has a constant term");
        if (!isZero && !isNumber(here(), 1))
            return fail(concat("has a coefficient other than 0 and 1, in ", restOfLine()));
        cursor_.advance();
        if (!isCoefficient)
            return true;
        cursor_.take("*");
        const std::size_t before = sum_.terms.size();
        const bool isRead = takeOperand(depth);
        if (isZero)
            sum_.terms.resize(before);
        return isRead;
    }

    bool takeOperand(int outerDepth) {
        const int depth = outerDepth + 1;
        if (depth > deepestSum)
            return fail(concat("has brackets nested more than ", deepestSum, " deep"));
        skipDots();
        if (here().is("(")) {
            if (takeCast())
                return takeOperand(depth);
            cursor_.advance();
            return takeSum(depth) && takeCloser(")");
        }
        if (isCall())
            return takeCall(depth);
        if (here().kind == Kind::Number)
            return takeMultiple(depth);
        if (here().kind == Kind::End || (here().startsLine() && startsAssignment(cursor_)))
            return fail("breaks off before its end");
        if (here().is("*") && cursor_.next().gap == Gap::None) // What a pointer points to.
            cursor_.advance();
        if (!here().isName())
            return fail(concat("has a term that is no variable, at ", restOfLine()));
        sum_.terms.push_back(variables_.numberOf(here(), cursor_.text()));
        cursor_.advance();
        return true;
    }

    /// Passes the number of an equation, such as (3) or (2.1).
    void skipTag() {
        if (!here().is("(") || here().gap == Gap::None)
            return;
        Cursor ahead = cursor_.advanced();
        while (ahead.here().kind == Kind::Number || ahead.here().is("."))
            ahead.advance();
        if (ahead.take(")") && ahead.here().startsLine())
            cursor_ = ahead;
    }

    bool takeEnd() {
        skipTag();
        const Lexeme& next = cursor_.next();
        if (here().kind == Kind::End || here().isAmong(" ; , } ") || here().word.starts_with("\\text"))
            return true;
        if (startsAssignment(cursor_))
            return here().gap != Gap::None;
        if (here().is("."))
            return next.gap != Gap::None;
        if (here().isAmong(" ) ] "))
            return next.startsLine() || next.isAmong(" ; , . ");
        const bool joinsEquations = here().isAmong(" & and where with ") || (here().startsLine() && !here().isName());
        if (joinsEquations && startsAssignment(cursor_.advanced()))
            return true;
        // An operator at the start of a later line still belongs to this sum, unless it may start a paragraph.
        if (here().isAmong(operatorsThatStartProse))
            return here().gap == Gap::Paragraph || (here().is("and") && here().gap == Gap::Wide);
        return here().gap >= Gap::Wide && here().kind != Kind::Equals && !here().isAmong(otherOperators);
    }

    Cursor& cursor_;
    Variables& variables_;
    Sum sum_;
    bool hasPlus_ = false;
    bool hasXor_ = false;
};

} // namespace

bool startsAssignment(const Cursor& cursor) {
    if (!cursor.here().isName())
        return false;
    if (!cursor.next().is(":"))
        return cursor.next().kind == Kind::Equals;
    const Cursor type = cursor.advanced().advanced();
    return type.here().isType() && type.next().kind == Kind::Equals;
}

Sum takeSum(Cursor& cursor, Variables& variables) {
    return SumReader(cursor, variables).read();
}

} // namespace qbqo::reader::equations
