#include "equations.h"

#include "../../../construction/shape.h"
#include "harmless.h"

namespace qbqo::reader {
namespace equations {
namespace {

/// Each costs a pass through all the equations.
constexpr std::size_t mostSetsOfOutputs = 8;

/// A quick test, which spares most tables the reading.
bool mayHoldProgram(std::string_view text) {
    return std::ranges::any_of(std::array{"=", "<-", "←", "≔", "≡", "\\gets", "\\leftarrow", "\\equiv", "\\coloneq",
                                          "XOR", "xor", "CNOT", "cnot", "CX", "cx"},
                               [&](std::string_view mark) { return contains(text, mark); });
}

std::vector<int> findOutputs(std::string_view text, const Statements& statements, const Program& program,
                             Notes& notes) {
    if (statements.hasTooManyOthers)
        throw InputError(concat("It holds more than ", maxOtherStatements, " statements, which is past the limit."));
    if (statements.equations.size() < 2 && !statements.firstFault.empty())
        throw InputError(statements.firstFault);
    std::optional<Fault> fault = program.fault();
    if (statements.equations.size() > 1) {
        const std::optional<Fault> around = firstHarmfulStatement(text, statements, program);
        if (around && (!fault || around->line <= fault->line))
            fault = around;
    }
    if (fault)
        throw InputError(fault->message);
    std::vector<int> outputs = program.findOutputs(notes);
    if (outputs.size() > mostSetsOfOutputs)
        throw InputError(concat("Its equations have more than ", mostSetsOfOutputs, " sets of outputs. Give one."));
    return outputs;
}

void readProgram(std::string_view text, Source& source, std::vector<Span>& stretches) {
    FoundEquations& found = source.equations;
    found.arePlainlyMeant = true; // As they are, if there are too many to read.
    Statements statements = statementsOf(text);
    found.arePlainlyMeant = false;
    if (statements.equations.empty() && statements.firstFault.empty())
        return;
    const Program program(statements);
    stretches = statements.misfits;
    std::size_t sums = statements.misfits.size();
    for (const Equation& equation : statements.equations) {
        stretches.push_back(equation.span);
        found.lines.push_back(equation.line);
        sums += equation.terms.size() > 1 ? 1 : 0;
    }
    found.arePlainlyMeant = sums >= 2;
    for (const OtherStatement& other : statements.others) {
        if (!other.leadsEquation)
            found.skippedLines.push_back(other.line);
    }

    Notes notes;
    for (const int outputs : findOutputs(text, statements, program, notes)) {
        Table& table = found.tables.emplace_back(program.tableOf(outputs, source));
        table.notes.insert(table.notes.end(), notes.begin(), notes.end());
        found.arePlainlyMeant = found.arePlainlyMeant || table.rows.size() >= minSize;
    }
}

} // namespace
} // namespace equations

std::vector<Span> readEquations(std::string_view text, Source& source) {
    std::vector<Span> stretches;
    try {
        if (equations::mayHoldProgram(text))
            equations::readProgram(text, source, stretches);
    } catch (const InputError& error) {
        source.equations.tables.clear();
        source.equations.refusal = error.what();
    }
    return stretches;
}

} // namespace qbqo::reader
