#include "surroundings.h"

#include "../../field/spelling.h"
#include "changes.h"
#include "phrases.h"

#include <algorithm>
#include <cassert>
#include <set>
#include <span>

namespace qbqo::reader {
namespace {

using Phrases = std::span<const Phrase>;

// In lower case, and without a module before or digits after.
constexpr std::string_view harmlessCalls =
    " array arrayof asarray aslist asmatrix astype bitarray bitmatrix bool c change_ring constant coo_matrix copy "
    "csc_matrix csr_array csr_matrix dataframe densematrix disp display double fieldarray float fmpz_mat frame "
    "from_rows full generatormatcode gf grid immutabledensematrix immutablematrix int intarrayof latex linearcode list "
    "listof logical mat matrix matrix_space matrixform matrixspace mutabledensematrix ndarray new of perm permlist "
    "permutation permutationgroupelement pprint print println rbind return row_stack show single sparse sparsearray "
    "sym symmetricgroup tableform tensor to_numpy toarray todense tolist tuple uint values vcat vec vecsmall vector "
    "view vstack ";
constexpr std::string_view transposingCalls =
    " cbind column_matrix column_stack hcat mattranspose t transpose transposed transposedmat ";
constexpr std::string_view reducingCalls = " mod nmod_mat remainder ";
constexpr std::string_view cycleCalls = " cperm cycle cyclefromlist cycles ";
constexpr std::string_view harmlessArguments =
    " base_ring columns copy data datatype device dimnames domain dtype immutable index irreducible_poly modulus order "
    "requires_grad ring size sparse ";
constexpr std::string_view shapeArguments = " dim ncol ncols nrow nrows shape ";
constexpr std::string_view operators = " + - * / // \\ ^ @ ~ ! % %% .* ./ .^ .+ .- × · ⊗ ⊕ ⁻ ";
constexpr std::string_view assignments = " = := <- ";
constexpr std::string_view separators = " , ; \n ";

std::string stemOf(std::string_view name) {
    name.remove_prefix(name.rfind('.') + 1);
    return lowered(name.substr(0, name.find_last_not_of("0123456789_") + 1));
}

std::string_view textOf(Phrases phrases) {
    return phrases.empty() ? "" : std::string_view(phrases.front().text.begin(), phrases.back().text.end());
}

/// The characteristic in a factor that leaves entries as they are, such as Z(2), One(GF(3)) or Mod(1, 2).
Prime primeOfUnit(Phrases factor) {
    constexpr std::size_t longestUnit = 200;
    std::string unit = spelling::normalized(textOf(factor).substr(0, longestUnit));
    for (const std::string_view wrapper : {"one(gf(", "one(z("}) {
        if (unit.starts_with(wrapper))
            unit = "z(" + unit.substr(wrapper.size(), unit.find(')') - wrapper.size()) + ")^0";
    }
    const std::optional<spelling::Expression> value = spelling::readPrintable(unit);
    return value && value->text() == "1" ? value->p : 0;
}

std::vector<Phrases> partedAtSeparators(Phrases phrases) {
    std::vector<Phrases> parts;
    for (auto from = phrases.begin(); from < phrases.end();) {
        const auto to =
            std::find_if(from, phrases.end(), [](const Phrase& phrase) { return phrase.isAmong(separators); });
        parts.emplace_back(from, to);
        from = to == phrases.end() ? to : to + 1;
    }
    return parts;
}

bool holdsLists(const Phrase& phrase) {
    return phrase.lists > 0;
}

class Surroundings {
public:
    Surroundings(Table& table, const Source& source, std::size_t lists)
        : table_(table), source_(source), lists_(lists) {}

    void judgeInside(const Phrase& outer) {
        for (const Phrases part : partedAtSeparators(outer.parts)) {
            for (std::size_t i = 0; i < part.size(); ++i) {
                if (!holdsLists(part[i]))
                    continue;
                judgeBefore(part.first(takeCall(part.first(i), part[i])), part[i]);
                judgeInside(part[i]);
                judgeAfter(part[i], part.subspan(i + 1));
            }
        }
    }

private:
    [[noreturn]] void refuse(std::string_view words, const std::string& cause) const {
        const std::string_view before(source_.bareText.data(), words.data());
        refuseAtLine(1 + static_cast<int>(std::ranges::count(before, '\n')), concat(inQuotes(words), ' ', cause));
    }

    [[noreturn]] void refuseCalculation(std::string_view words) const {
        refuse(
            words,
            "is not understood here. If it is a calculation, print the result, and give that; if not, leave it out.");
    }

    void transpose(std::string_view words, const Phrase& holder) {
        if (holder.lists < lists_ && source_.wanted == Wanted::Matrix)
            refuseCalculation(words);
        table_.isTransposed = !table_.isTransposed;
    }

    /// Judges the call that these brackets belong to, and returns how many of the phrases before are no part of it.
    std::size_t takeCall(Phrases before, const Phrase& brackets) {
        if (before.empty() || brackets.kind != Phrase::Kind::Brackets || brackets.text.starts_with('{'))
            return before.size();
        // Past the ! of Sym(8)![…] and vec![…], and the first brackets of GF(2)(…) and Matrix{Int}(…).
        std::size_t name = before.size() - 1;
        if (name > 0 && before[name].text == "!")
            --name;
        const bool isCurried = name > 0 && before[name].kind == Phrase::Kind::Brackets && !holdsLists(before[name]);
        if (isCurried)
            --name;
        const bool isCode =
            std::ranges::any_of(before, [](const Phrase& phrase) { return phrase.isAmong(assignments); });
        if (before[name].kind != Phrase::Kind::Word ||
            !(before.back().touches(brackets) || (isCode && brackets.text.starts_with('('))))
            return before.size();
        judgeCall(before[name].text, brackets, brackets);
        if (isCurried && contains(stemOf(before[name].text), "space"))
            judgeArguments(before[name].text, before[name + 1]);
        return name;
    }

    void judgeCall(std::string_view name, const Phrase& holder, const Phrase& arguments) {
        const std::string stem = stemOf(name);
        const bool namesAField = stem.size() <= 2 && (name.front() >= 'A' && name.front() <= 'Z');
        const bool reshapesByRows = stem == "reshape" && contains(name, "."); // NumPy's. MATLAB's goes by columns.
        if (isAmong(stem, transposingCalls) && !namesAField)
            transpose(name, holder);
        else if (source_.wanted == Wanted::Permutations && (isAmong(stem, cycleCalls) || stem.starts_with("perm")))
            takePermutation(stem, holder);
        else if (!isAmong(stem, harmlessCalls) && !isAmong(stem, reducingCalls) && !namesAField && !reshapesByRows)
            refuseCalculation(name);
        if (stem == "sparsearray" && contains(holder.text, "->"))
            refuse(name, "lists the entries one by one, which is not understood. Print the full matrix, with Normal.");

        const bool isRVector =
            lists_ == 1 && (name == "matrix" || name == "array") && contains(holder.text.substr(0, 12), "c(");
        const bool statesOtherOrder = judgeArguments(name, arguments);
        if (statesOtherOrder != isRVector && lists_ == 1) // R fills by columns unless it is told, and NumPy by rows.
            transpose(name, holder);
    }

    // Permutation([2, 0, 1]) lists images. With no list it is SymPy's cycle, and with a list of lists it is cycles.
    void takePermutation(const std::string& stem, const Phrase& holder) {
        const auto inner = std::ranges::find_if(holder.parts, holdsLists);
        const bool hasNoList = inner == holder.parts.end();
        if (!isAmong(stem, cycleCalls) && !isAmong(stem, harmlessCalls))
            refuseCalculation(holder.text);
        if (!isAmong(stem, cycleCalls) && !hasNoList && inner->parts.empty() && !inner->text.starts_with('('))
            return;
        table_.holdsCycles = true;
        table_.countsFromZero = table_.countsFromZero || (hasNoList && stem == "permutation");
        const std::size_t end = std::min(holder.firstList + holder.lists, table_.rows.size());
        for (std::size_t list = holder.firstList + 1; list < end; ++list)
            table_.rows[list].joinsPrevious = true;
    }

    /// Whether they ask for the other order of filling than the language's own.
    bool judgeArguments(std::string_view name, const Phrase& arguments) {
        const std::string stem = stemOf(name);
        bool statesOtherOrder = false;
        std::vector<std::string_view> numbers;
        for (Phrases argument : partedAtSeparators(arguments.parts)) {
            if (argument.empty() || std::ranges::any_of(argument, holdsLists))
                continue;
            const bool isNamed = argument.size() > 2 && argument[1].text == "=";
            if (argument.back().isAmong(" TRUE T ") && name == "matrix" && (!isNamed || argument[0].text == "byrow"))
                statesOtherOrder = true;
            else if (argument.back().text == "F" && stem == "reshape")
                statesOtherOrder = !statesOtherOrder;
            else if (isNamed && !argument[0].isAmong(shapeArguments) && !argument[0].isAmong(harmlessArguments) &&
                     argument[0].text != "byrow")
                refuseCalculation(textOf(argument));
            else if (!isNamed || argument[0].isAmong(shapeArguments))
                addNumbers(argument.subspan(isNamed ? 2 : 0), numbers);
        }
        if (isAmong(stem, reducingCalls) && numbers.empty())
            refuseCalculation(name);
        if (isAmong(stem, reducingCalls))
            takeModulus(numbers.back());
        else if (source_.wanted == Wanted::Matrix && !isAmong(stem, " gf immutablematrix "))
            checkShape(numbers);
        return statesOtherOrder;
    }

    static void addNumbers(Phrases argument, std::vector<std::string_view>& numbers) {
        if (argument.size() == 1 && argument[0].kind == Phrase::Kind::Number)
            numbers.push_back(argument[0].text);
        const bool isTuple = argument.size() == 1 || (argument.size() == 2 && argument[0].text == "c");
        if (!isTuple)
            return;
        for (const Phrases inner : partedAtSeparators(argument.back().parts))
            addNumbers(inner, numbers);
    }

    void checkShape(const std::vector<std::string_view>& sides) const {
        const auto fits = [&](std::string_view side) {
            return side == concat(table_.rows.size()) || side == concat(table_.width());
        };
        if (!std::ranges::all_of(sides, fits))
            refuse({sides.front().begin(), sides.back().end()},
                   "is given as the shape, but a matrix here must be square, and hold all of the entries.");
    }

    void takeModulus(std::string_view number) {
        const auto order = allDigits(number) ? spelling::asPrimePower(number) : std::nullopt;
        if (!order || order->degree != 1)
            refuse(number, "is given as the modulus, but it is no prime, so the entries are not those of a field.");
        table_.prime = order->p;
    }

    void judgeBefore(Phrases before, const Phrase& holder) {
        const auto isLabel = [](const Phrase& phrase) {
            return phrase.isAmong(assignments) || phrase.isAmong(" : => ");
        };
        before = {std::find_if(before.rbegin(), before.rend(), isLabel).base(), before.end()};
        if (before.empty() || holdsLists(before.back()))
            return;
        const Phrase& last = before.back();
        const bool isOneOfMany = holder.lists < lists_ || source_.wanted == Wanted::Permutations;
        const bool isBullet =
            before.size() == 1 && isOneOfMany && last.isAmong(" - * ") && isSpace(*(&last.text.back() + 1));
        const bool isFactor = !isOneOfMany && before.size() == 1 && allDigits(last.text);
        if (last.text == "*" && !isBullet && primeOfUnit(before.first(before.size() - 1)) != 0)
            table_.prime = primeOfUnit(before.first(before.size() - 1));
        else if ((last.isAmong(operators) && !isBullet) || isFactor ||
                 isAmong(lowered(last.text), " in inv not transpose "))
            refuseCalculation(textOf(before));
    }

    void judgeAfter(const Phrase& holder, Phrases after) {
        const Phrase* last = &holder;
        while (!after.empty() && !holdsLists(after[0])) {
            const Phrase& next = after[0];
            const Phrase none{Phrase::Kind::Sign, {}};
            const Phrase& second = after.size() > 1 ? after[1] : none;
            std::size_t taken = 2;
            if (next.isAmong(" ' .' ~ ᵀ .T ")) {
                transpose(next.text, holder);
                taken = 1;
            } else if (next.text == "^" && second.isAmong(" T t ")) {
                transpose(next.text, holder);
            } else if (next.isAmong(" // |> ") && second.kind == Phrase::Kind::Word) {
                judgeCall(second.text, holder, none);
            } else if (next.kind == Phrase::Kind::Word && next.text.starts_with('.')) {
                const bool hasArguments = second.kind == Phrase::Kind::Brackets;
                judgeCall(next.text, holder, hasArguments ? second : none);
                taken = hasArguments ? 2 : 1;
            } else if (next.isAmong(" % %% mod ") && second.kind == Phrase::Kind::Number) {
                takeModulus(second.text);
            } else if (next.text == "*" && primeOfUnit(after.subspan(1)) != 0) {
                table_.prime = primeOfUnit(after.subspan(1));
                return;
            } else if (next.isAmong(operators) || next.isAmong(" -> for xor transpose transposed ") ||
                       (next.kind == Phrase::Kind::Brackets && last->touches(next))) {
                refuseCalculation(textOf(after));
            } else {
                return; // Prose.
            }
            last = &after[taken - 1];
            after = after.subspan(taken);
        }
    }

    Table& table_;
    const Source& source_;
    std::size_t lists_;
};

// Such as M = M.T, which is judged as if the table stood in the place of its name.
void heedLaterAssignments(Table& table, Source& source, std::size_t from) {
    constexpr std::size_t longestAssignment = 1000;
    const std::string_view text = source.bareText;
    int line = 1 + static_cast<int>(std::ranges::count(text.substr(0, from), '\n'));
    std::set<int> heededLines;
    for (std::size_t to = from; from < text.size(); from = to + 1) {
        line += to < from && text[to] == '\n' ? 1 : 0;
        to = std::min(text.size(), text.find_first_of(";\n", from));
        const std::string_view statement = trimmed(text.substr(from, to - from));
        if (statement.size() > longestAssignment || !contains(statement, table.name))
            continue;
        const std::vector<Phrase> parts = phrasesOf(text, {from, to}, {}).parts;
        const auto sign = std::ranges::find_if(parts, [](const Phrase& part) { return part.isAmong(assignments); });
        const bool assigns = sign != parts.end() && parts[0].text == table.name && !contains(statement, "==");
        if ((assigns && sign != parts.begin() + 1) || changesInPlace(statement, table.name))
            refuseAtLine(line,
                         concat(inQuotes(statement),
                                " changes the entries, which is not carried out. Print the result, and give that."));
        if (!assigns)
            continue;
        const std::size_t value = sign->text.data() + sign->text.size() - text.data();
        const std::size_t name = findWord(text.substr(0, to), table.name, value);
        if (name == std::string_view::npos)
            break;
        const Prime primeBefore = table.prime;
        Surroundings(table, source, 1).judgeInside(phrasesOf(text, {value, to}, {{name, name + table.name.size()}}));
        if (table.prime != primeBefore)
            table.primeLine = line;
        heededLines.insert(line);
    }
    std::erase_if(source.skippedLines, [&](int skipped) { return heededLines.contains(skipped); });
}

} // namespace

void heedSurroundings(Table& table, Source& source) {
    if (!table.calculation.empty())
        refuseAtLine(table.firstLine(),
                     concat(inQuotes(table.calculation),
                            " makes the matrix part of a calculation, which is not carried out. Give the result."));
    std::vector<Span> lists;
    for (const Row& row : table.rows) {
        if (row.span.to > 0 && (lists.empty() || row.span.from >= lists.back().to))
            lists.push_back(row.span);
    }
    if (lists.empty())
        return;
    assert(!source.statements.empty() && lists.back().to <= source.statements.back().to);
    const auto statementOf = [&](Span list) {
        return *std::ranges::lower_bound(source.statements, list.to, {}, &Span::to);
    };
    const Span stretch{statementOf(lists.front()).from, statementOf(lists.back()).to};
    Surroundings(table, source, lists.size()).judgeInside(phrasesOf(source.bareText, stretch, lists));
    if (!table.name.empty())
        heedLaterAssignments(table, source, lists.back().to);
}

} // namespace qbqo::reader
