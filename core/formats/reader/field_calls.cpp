#include "field_calls.h"

#include "../../field/parse.h"
#include "../../field/spelling.h"
#include "../../field/standard_polynomials.h"

#include <algorithm>

namespace qbqo::reader {
namespace {

struct FieldCall {
    std::string_view name;
    std::string_view before; ///< All of the text up to the name.
    std::vector<std::string_view> arguments = {};
    int line = 0;
    int lastLine = 0;
};

bool isInIdentifier(char c) {
    return isLetter(c) || isDigit(c) || c == '_';
}

bool isVariableName(std::string_view text) {
    return !text.empty() && !isDigit(text[0]) && std::ranges::all_of(text, isInIdentifier);
}

bool isStringLiteral(std::string_view text) {
    return !text.empty() && isIn(text[0], "'\"");
}

/// Without the spaces around it, and the dots with which MATLAB carries a line on.
std::string_view bareArgument(std::string_view text) {
    takeRun(text, " \t\r\n.");
    return text.substr(0, text.find_last_not_of(" \t\r\n.") + 1);
}

/// Takes all up to the bracket that closes a call. Magma's ext<K | f> has a bar for a comma.
std::vector<std::string_view> takeArguments(std::string_view& text, char opener) {
    constexpr std::size_t mostArguments = 16;
    const bool isAngled = opener == '<';
    std::vector<std::string_view> arguments;
    std::size_t from = 0;
    std::size_t at = 0;
    for (int depth = 0; at < text.size() && arguments.size() < mostArguments; ++at) {
        const char c = text[at];
        if (c == '(' || c == '[' || c == '{')
            ++depth;
        else if (c == ')' || c == ']' || c == '}')
            --depth;
        if (depth < 0 || (depth == 0 && isAngled && c == '>'))
            break;
        if (depth == 0 && (c == ',' || (isAngled && c == '|'))) {
            arguments.push_back(bareArgument(text.substr(from, at - from)));
            from = at + 1;
        }
    }
    arguments.push_back(bareArgument(text.substr(from, at - from)));
    text.remove_prefix(at);
    return arguments;
}

/// Visits the calls of one function in order, for as long as the visitor returns true.
template <class Visitor>
void visitCalls(std::string_view text, std::string_view name, Visitor visit) {
    int line = 1;
    std::size_t counted = 0;
    const auto lineAt = [&](std::size_t at) {
        line += static_cast<int>(std::ranges::count(text.substr(counted, at - counted), '\n'));
        counted = at;
        return line;
    };
    for (std::size_t at = findWord(text, name); at != std::string_view::npos; at = findWord(text, name, at)) {
        FieldCall call{.name = name, .before = text.substr(0, at), .line = lineAt(at)};
        std::string_view rest = text.substr(at + name.size());
        takeRun(rest, " ");
        if (!rest.empty() && isIn(rest[0], "([<")) {
            const char opener = rest[0];
            rest.remove_prefix(1);
            call.arguments = takeArguments(rest, opener);
        }
        at = text.size() - rest.size();
        call.lastLine = lineAt(at);
        if (!call.arguments.empty() && !visit(call))
            return;
    }
}

/// What a name stands for, if the text gives it a value exactly once. Any other argument stands for itself.
std::string_view valueOfArgument(std::string_view argument, std::string_view text) {
    if (!isVariableName(argument))
        return argument;
    std::optional<std::string_view> value;
    for (std::size_t at = findWord(text, argument); at != std::string_view::npos;
         at = findWord(text, argument, at + 1)) {
        std::string_view after = text.substr(at + argument.size());
        takeRun(after, " \t");
        const std::string_view sign = takeRun(after, "+-*/^|&%<>:=");
        const bool mayChange = (sign.ends_with('=') && sign != "==") || after.starts_with("in ") ||
                               (sign.empty() && after.starts_with('['));
        if (!mayChange)
            continue;
        const std::size_t previous = text.substr(0, at).find_last_not_of(" \t");
        const bool startsStatement = previous == std::string_view::npos || isIn(text[previous], ";\n");
        if (value || !startsStatement || !isAmong(sign, " = := "))
            return argument;
        value = trimmed(takeWhile(after, [](char c) { return c != ';' && c != '\n'; }));
        takeRun(after, " \t\r\n");
        if (!after.empty() && isIn(after[0], "+-*")) // The value goes on in the next line.
            return argument;
    }
    return value.value_or(argument);
}

std::optional<Polynomial> fieldPolynomialIn(std::string_view text, Prime p) {
    if (isVariableName(text)) // It would pass for x.
        return std::nullopt;
    try {
        Notes unused;
        return parseField(text, p, unused).modulus();
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void markUnreadArgument(const FieldCall& call, std::string_view what, std::string_view argument,
                        FieldStatement& stated) {
    std::string_view cause = "is not understood, or makes no such field";
    if (isVariableName(argument))
        cause = "is a name whose value cannot be looked up in the file, or makes no such field";
    stated.modulus.reset();
    stated.line = call.line;
    stated.unread = concat("Line ", call.line, " gives the field's ", what, " as ",
                           inQuotes(joined(wordsOf(argument), " ")), ", which ", cause, ".");
    stated.isOnlyPolynomialUnread = true;
}

/// Empty if the call gives no polynomial.
std::string_view modulusArgumentOf(const FieldCall& call) {
    const std::vector<std::string_view>& arguments = call.arguments;
    for (std::string_view argument : arguments) {
        const std::string_view keyword = takeWhile(argument, isInIdentifier);
        takeRun(argument, " ");
        if (isAmong(keyword, " irreducible_poly modulus ") && takePrefix(argument, "="))
            return trimmed(argument);
    }
    const std::optional<spelling::PrimePower> order =
        allDigits(arguments[0]) ? spelling::asPrimePower(arguments[0]) : std::nullopt;
    const bool startsWithGround = (order && order->degree == 1) || isAmong(call.name, " AlgebraicExtension ext ");
    std::string_view argument;
    if (call.name == "extension") // Sage's K.extension(f, 'a').
        argument = arguments[0];
    else if (arguments.size() > 2 && isStringLiteral(arguments[1])) // Sage's GF(16, 'a', f).
        argument = arguments[2];
    else if (arguments.size() > 1 && startsWithGround) // GAP's GF(2, f).
        argument = arguments[1];
    // In those places a number is a degree, and a string names the generator.
    if (allDigits(argument) || isStringLiteral(argument) || contains(argument, "="))
        return {};
    return argument;
}

std::optional<FieldCall> lastCallWithModulus(std::string_view text, int lastLine, const std::vector<int>& remarks) {
    std::optional<FieldCall> last;
    for (const std::string_view name : {"GF", "FiniteField", "GaloisField", "AlgebraicExtension", "ext", "extension"}) {
        visitCalls(text, name, [&](const FieldCall& call) {
            if (call.line > lastLine)
                return false;
            const bool isLater = !last || call.before.size() > last->before.size();
            const bool isProse = name == "extension" && !call.before.ends_with('.');
            const bool isRemark = std::ranges::binary_search(remarks, call.line);
            if (isLater && !isProse && !isRemark && !modulusArgumentOf(call).empty())
                last = call;
            return true;
        });
    }
    return last;
}

/// MATLAB takes a decimal number, or a string such as 'D^4+D+1' that may leave out each ^.
std::optional<Polynomial> matlabModulusIn(std::string_view text) {
    constexpr std::size_t longestModulus = 8;
    if (allDigits(text))
        return polynomialFromDigits(text.substr(0, longestModulus), 10, 2);
    if (!isStringLiteral(text))
        return fieldPolynomialIn(text, 2);
    std::string spelt;
    for (const char c : text) {
        if (!spelt.empty() && isLetter(spelt.back()) && isDigit(c))
            spelt += '^';
        if (!isIn(c, "'\""))
            spelt += c;
    }
    return fieldPolynomialIn(spelt, 2);
}

/// Nothing for gf(entries, 1), which needs no polynomial.
std::optional<FieldStatement> fieldOfMatlabCall(const FieldCall& call) {
    const std::string_view degree = valueOfArgument(call.arguments[1], call.before);
    const int m = allDigits(degree) ? spelling::degreeFrom(degree) : 0;
    if (m == 1)
        return std::nullopt;
    FieldStatement stated{.p = 2, .line = call.line};
    if (m < 2 || m > maxMatlabDegree) {
        markUnreadArgument(call, "degree", call.arguments[1], stated);
        return stated;
    }
    stated.degree = m;
    if (call.arguments.size() == 2) {
        stated.modulus = matlabPolynomial(m);
        return stated;
    }
    stated.modulus = matlabModulusIn(valueOfArgument(call.arguments[2], call.before));
    if (!stated.modulus || degreeOf(*stated.modulus) != m || !isIrreducible(*stated.modulus, 2))
        markUnreadArgument(call, "polynomial", call.arguments[2], stated);
    return stated;
}

bool isCallOnTable(const FieldCall& call, const Table& table) {
    const std::string_view entries = call.arguments[0];
    const auto from = static_cast<std::size_t>(entries.data() - call.before.data());
    const Span list = table.rows.front().span;
    if (list.to > 0 && from <= list.from && list.to <= from + entries.size())
        return true;
    return !table.name.empty() && call.line >= table.lastLine &&
           findWord(entries, table.name) != std::string_view::npos;
}

} // namespace

void heedModulusArgument(const Source& source, int lastLine, const std::vector<int>& remarks, FieldStatement& stated) {
    // Code goes before a call in a comment, which may be an earlier version of it.
    std::optional<FieldCall> call = lastCallWithModulus(source.bareText, lastLine, remarks);
    if (!call && !stated.modulus)
        call = lastCallWithModulus(source.text, lastLine, remarks);
    if (!call || stated.line > call->lastLine)
        return;
    const std::string_view argument = modulusArgumentOf(*call);
    const bool isRead = stated.modulus && stated.line >= call->line && !isVariableName(argument);
    const bool isDefault = argument == "None" || (contains(lowered(argument), "conway") && !isVariableName(argument));
    if (isRead || isDefault || (!stated.unread.empty() && !isVariableName(argument)))
        return;

    const std::string_view value = valueOfArgument(argument, call->before);
    const bool mayBeDegree = allDigits(value) && stated.degree <= 1; // As in GF(2, m).
    const bool isAmbiguousList = value.starts_with('[');
    std::optional<Polynomial> modulus;
    if (stated.p != 0 && !mayBeDegree && !isAmbiguousList)
        modulus = fieldPolynomialIn(value, stated.p);
    if (modulus && (stated.degree <= 1 || degreeOf(*modulus) == stated.degree))
        stated = {stated.p, degreeOf(*modulus), modulus, call->line};
    else if (stated.unread.empty() || stated.isOnlyPolynomialUnread)
        markUnreadArgument(*call, "polynomial", argument, stated);
}

std::vector<int> heedMatlabCalls(const Table& table, int lastLine, const Source& source, FieldStatement& stated) {
    int callsLeft = 16; // Each may cost a pass through the text.
    std::optional<FieldStatement> first;
    std::vector<int> otherLines;
    visitCalls(source.bareText, "gf", [&](const FieldCall& call) {
        // A second argument with a keyword is Python's, where gf is a class of galois.
        if (call.arguments.size() < 2 || contains(call.arguments[1], "="))
            return true;
        if (call.line > lastLine)
            return false;
        if (!isCallOnTable(call, table)) {
            if (call.line >= table.lastLine)
                otherLines.push_back(call.line);
            return true;
        }
        const std::optional<FieldStatement> own = fieldOfMatlabCall(call);
        if (!first) {
            first = own;
        } else if (own && first->unread.empty() && own->modulus != first->modulus) {
            first = {.p = 2,
                     .line = first->line,
                     .unread = concat("The calls of gf on ", describeLines({first->line, call.line}),
                                      " do not state the same field."),
                     .isOnlyPolynomialUnread = true};
        }
        return --callsLeft > 0;
    });
    if (first)
        stated = *first;
    if (stated.p != 0)
        otherLines.clear();
    return otherLines;
}

} // namespace qbqo::reader
