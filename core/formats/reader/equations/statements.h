#pragma once

#include "lexemes.h"

#include <map>

namespace qbqo::reader::equations {

struct Variable {
    int family = 0; ///< Those with one name and any index are one family.
    std::optional<std::uint64_t> index;
    std::string_view spelt; ///< As it was first written, on `line`.
    int line = 0;
    bool isAssigned = false;
};

/// Numbers the variables of a text, and their families, as they are met.
class Variables {
public:
    /// Throws InputError past the limit on their number.
    int numberOf(const Lexeme& name, std::string_view text);

    Variable& operator[](int number) { return variables_[number]; }
    const Variable& operator[](int number) const { return variables_[number]; }
    int count() const { return static_cast<int>(variables_.size()); }
    int familyCount() const { return static_cast<int>(families_.size()); }
    const std::string& nameOf(int family) const { return families_[family].name; }

private:
    struct Family {
        std::string name;
        std::map<std::optional<std::uint64_t>, int> members;
    };

    std::vector<Variable> variables_;
    std::vector<Family> families_;
    std::unordered_map<std::string, int> familyNumbers_;
};

/// Any statement that is no equation.
struct OtherStatement {
    Span span;
    int line = 0;
    bool leadsEquation = false; ///< An equation follows it with no break, as one follows "assign" or "if (c)".
    /// Where it starts as an equation would: what is wrong with it, as a whole message.
    std::string fault = {};
};

struct Equation {
    Span span;
    int line = 0;
    int target = 0;
    std::vector<int> terms;
};

/// A text, parted into statements.
struct Statements {
    Variables variables;
    std::vector<Equation> equations;
    std::vector<OtherStatement> others; ///< But for those with no letter in them.

    /// Statements that are plainly meant to add variables up, and are no equations: steps in place, gates, and sums
    /// that go on with something else.
    std::vector<Span> misfits;
    std::string firstFault; ///< Of all that start as an equation would.
    bool hasTooManyOthers = false;
};

constexpr std::size_t maxOtherStatements = 1'000'000;

/// Throws InputError only for equations that are past the limits.
Statements statementsOf(std::string_view text);

/// The refusal of a program that works in place.
std::string inPlaceMessage(int line, std::string_view variable);

} // namespace qbqo::reader::equations
