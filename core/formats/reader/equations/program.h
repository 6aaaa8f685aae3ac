#pragma once

#include "statements.h"

#include <limits>

namespace qbqo::reader::equations {

/// A reason to refuse, kept so that the earliest of several can be given.
struct Fault {
    int line = 0;
    std::string message;
};

/// The equations of a text, taken as a straight-line program: each gives a variable from inputs and earlier variables.
class Program {
public:
    /// An equation that only names something else, as F = GF(2) does, goes over to the other statements.
    explicit Program(Statements& statements);

    /// The family that the equations start from; −1 if there is none.
    int inputs() const { return inputs_; }

    /// The variables that the equations give or read.
    std::vector<int> usedVariables() const;

    /// The first equation that breaks the rules. While there is one, the rest of this class must not be used.
    const std::optional<Fault>& fault() const { return fault_; }

    /// The families that nothing uses up, and that have an equation for each row of a square matrix. Throws InputError
    /// when there is none, or when equations are left that may have been meant to change them.
    std::vector<int> findOutputs(Notes& notes) const;

    /// The rows of one of those families.
    Table tableOf(int outputs, Source& source) const;

private:
    /// The equations of one family, by index.
    using Members = std::map<std::uint64_t, int>;

    const Variable& targetOf(int equation) const { return variables_[equations_[equation].target]; }
    int equationCount() const { return static_cast<int>(equations_.size()); }

    void findInputs();
    void setIdleCopiesAside(Statements& statements);
    void link();
    void linkTerms(int equation);
    void linkTarget(int equation);
    void noteFault(int line, std::string message);

    std::vector<bool> feeding(std::vector<bool> ends) const;
    std::vector<int> unusedEquations() const;
    std::optional<std::string> whyNoMatrix(int family) const;
    void checkLeftovers(const std::vector<int>& unused, const std::vector<int>& outputs, Notes& notes) const;

    const Variables& variables_;
    std::vector<Equation>& equations_;
    int inputs_ = -1;
    std::uint64_t firstInput_ = std::numeric_limits<std::uint64_t>::max();
    std::uint64_t lastInput_ = 0;
    bool hasTemporaries_ = false;
    std::optional<Fault> fault_;

    /// After linking, a term is the number of an earlier equation, or the complement ~v of an input variable v.
    std::vector<int> latest_;     ///< For each variable, its last equation so far, or −1.
    std::vector<int> repeatedAt_; ///< For each variable, the line that gives it a second value, or 0.
    std::vector<bool> isRead_;    ///< For each equation.
    std::vector<Members> members_;
};

} // namespace qbqo::reader::equations
