#include "program.h"

#include "names.h"

#include <bitset>
#include <cassert>
#include <set>

namespace qbqo::reader::equations {
namespace {

/// Columns are worked out this many at a time, so that a temporary costs 64 bytes at any n.
constexpr std::size_t columnsAtOnce = 512;

std::string givenTwiceMessage(int line, std::string_view variable) {
    return concat("Line ", line, ": this gives ", shortened(variable),
                  " a second value, and programs that work in place are not read. Give one set of equations, with "
                  "each output once.");
}

} // namespace

Program::Program(Statements& statements) : variables_(statements.variables), equations_(statements.equations) {
    findInputs();
    setIdleCopiesAside(statements);
    link();
}

// They are the family that is most often read before it is given a value.
void Program::findInputs() {
    std::vector<bool> isGiven(variables_.count());
    std::vector<std::int64_t> votes(variables_.familyCount());
    for (const Equation& equation : equations_) {
        for (const int term : equation.terms) {
            const Variable& variable = variables_[term];
            if (isGiven[term] || !variable.index)
                continue;
            if (++votes[variable.family] > (inputs_ < 0 ? 0 : votes[inputs_]))
                inputs_ = variable.family;
        }
        isGiven[equation.target] = true;
    }
}

void Program::setIdleCopiesAside(Statements& statements) {
    std::vector<bool> isUsed(variables_.count());
    for (const Equation& equation : equations_) {
        for (const int term : equation.terms)
            isUsed[term] = true;
    }
    std::erase_if(equations_, [&](const Equation& equation) {
        if (equation.terms.size() != 1 || isUsed[equation.target])
            return false;
        const Variable& copied = variables_[equation.terms[0]];
        if (copied.isAssigned || copied.family == inputs_)
            return false;
        OtherStatement other{equation.span, equation.line};
        other.fault = concat("Line ", equation.line, ": ", shortened(copied.spelt), " is not one of the inputs.");
        statements.others.push_back(std::move(other));
        return true;
    });
    std::ranges::stable_sort(statements.others, {}, [](const OtherStatement& other) { return other.span.from; });
}

std::vector<int> Program::usedVariables() const {
    std::vector<bool> isReadAsInput(variables_.count());
    for (const Equation& equation : equations_) {
        for (const int term : equation.terms) {
            if (term < 0)
                isReadAsInput[~term] = true;
        }
    }
    std::vector<int> used;
    for (int variable = 0; variable < variables_.count(); ++variable) {
        if (isReadAsInput[variable] || latest_[variable] >= 0)
            used.push_back(variable);
    }
    return used;
}

void Program::noteFault(int line, std::string message) {
    if (!fault_ || line < fault_->line)
        fault_ = {line, std::move(message)};
}

void Program::link() {
    latest_.assign(variables_.count(), -1);
    repeatedAt_.assign(variables_.count(), 0);
    isRead_.assign(equations_.size(), false);
    members_.resize(variables_.familyCount());
    for (int equation = 0; equation < equationCount(); ++equation) {
        linkTerms(equation);
        linkTarget(equation);
    }
    // Some programs go on counting the inputs for their temporaries. One that counts among them changes an input.
    if (inputs_ >= 0) {
        for (const auto& [index, equation] : members_[inputs_]) {
            const int line = equations_[equation].line;
            if (index <= lastInput_)
                noteFault(line, inPlaceMessage(line, targetOf(equation).spelt));
        }
    }
}

void Program::linkTerms(int equation) {
    for (int& term : equations_[equation].terms) {
        const Variable& variable = variables_[term];
        if (latest_[term] >= 0) {
            term = latest_[term];
            isRead_[term] = true;
            hasTemporaries_ = true;
            continue;
        }
        term = ~term;
        if (variable.family == inputs_ && variable.index) {
            firstInput_ = std::min(firstInput_, *variable.index);
            lastInput_ = std::max(lastInput_, *variable.index);
            continue;
        }
        if (fault_)
            continue;
        const int line = std::max(variable.line, equations_[equation].line);
        std::string cause = " is not given by an equation, and has no index to make it an input.";
        if (variable.isAssigned)
            cause = " is used before it is given. Put its equation first.";
        else if (inputs_ >= 0)
            cause = concat(" is not given by an equation, and is not one of the inputs, which are named ",
                           shortened(variables_.nameOf(inputs_)), " and a number.");
        noteFault(line, concat("Line ", line, ": the term ", shortened(variable.spelt), cause));
    }
}

// A temporary may be used again for a new sum, once its value has served. A start at 0 is no value.
void Program::linkTarget(int equation) {
    const int target = equations_[equation].target;
    const int line = equations_[equation].line;
    const Variable& variable = variables_[target];
    const int earlier = std::exchange(latest_[target], equation);
    if (variable.index)
        members_[variable.family][*variable.index] = equation;
    if (earlier < 0 || (equations_[earlier].terms.empty() && !isRead_[earlier]))
        return;
    if (repeatedAt_[target] == 0)
        repeatedAt_[target] = line;
    if (!isRead_[earlier] && !fault_)
        noteFault(line, givenTwiceMessage(line, variable.spelt));
}

/// The equations whose values go into the given ones, with those.
std::vector<bool> Program::feeding(std::vector<bool> ends) const {
    for (int equation = equationCount() - 1; equation >= 0; --equation) {
        if (!ends[equation])
            continue;
        for (const int term : equations_[equation].terms) {
            if (term >= 0)
                ends[term] = true;
        }
    }
    return ends;
}

// Only a variable with an index can be an output. So a sum such as "parity = y0 + y1" does not use anything up.
std::vector<int> Program::unusedEquations() const {
    std::vector<bool> hasIndex(equations_.size());
    for (int equation = 0; equation < equationCount(); ++equation)
        hasIndex[equation] = targetOf(equation).index.has_value();
    const std::vector<bool> matters = feeding(hasIndex);
    std::vector<bool> isUsed(equations_.size());
    for (int equation = 0; equation < equationCount(); ++equation) {
        for (const int term : equations_[equation].terms) {
            if (term >= 0 && matters[equation])
                isUsed[term] = true;
        }
    }
    std::vector<int> unused;
    for (int equation = 0; equation < equationCount(); ++equation) {
        if (!isUsed[equation] && latest_[equations_[equation].target] == equation)
            unused.push_back(equation);
    }
    return unused;
}

std::optional<std::string> Program::whyNoMatrix(int family) const {
    const Members& members = members_[family];
    const std::string name = shortened(variables_.nameOf(family));
    if (inputs_ < 0)
        return "Its equations have no inputs. Name them with an index, as in y0 = x1 + x2.";
    const std::string inputName = shortened(variables_.nameOf(inputs_));
    if (family == inputs_)
        return concat("Its equations have no outputs but ", name, ", the name of the inputs. Give them another name.");
    const std::uint64_t first = std::min<std::uint64_t>(1, members.begin()->first);
    const std::uint64_t last = members.rbegin()->first;
    std::uint64_t expected = first;
    for (const auto& [index, equation] : members) {
        if (index != expected++)
            return concat("There is no equation for ", name, expected - 1, ".");
        if (const int line = repeatedAt_[equations_[equation].target]; line != 0)
            return givenTwiceMessage(line, targetOf(equation).spelt);
    }
    const std::string span = concat("The matrix is not square: ", name, " runs from ", first, " to ", last, ", but ");
    if (firstInput_ < first || lastInput_ > last)
        return concat(span, inputName, firstInput_ < first ? firstInput_ : lastInput_, " is an input.");
    if (const auto changed = members_[inputs_].begin(); changed != members_[inputs_].end() && changed->first <= last)
        return inPlaceMessage(equations_[changed->second].line, targetOf(changed->second).spelt);
    // The temporaries of a program that was cut short would pass for outputs that ignore the last inputs.
    if (lastInput_ < last && hasTemporaries_)
        return concat(span, "the inputs end at ", inputName, lastInput_, ".");
    if (members.size() == 1)
        return concat("It has an equation for one output only, ", name, last, ".");
    return std::nullopt;
}

std::vector<int> Program::findOutputs(Notes& notes) const {
    assert(!fault_);
    const std::vector<int> unused = unusedEquations();
    std::map<int, int> unusedOfFamily;
    for (const int equation : unused) {
        if (targetOf(equation).index)
            ++unusedOfFamily[targetOf(equation).family];
    }
    if (unusedOfFamily.empty())
        throw InputError("Its equations have no outputs. Name them with an index, as in y0 = x1 + x2.");
    std::vector<int> outputs;
    for (const auto& [family, count] : unusedOfFamily) {
        if (members_[family].size() > 1 && !whyNoMatrix(family))
            outputs.push_back(family);
    }
    if (outputs.empty()) {
        const auto likeliest =
            std::ranges::max_element(unusedOfFamily, {}, [](const auto& counted) { return counted.second; });
        throw InputError(*whyNoMatrix(likeliest->first));
    }
    checkLeftovers(unused, outputs, notes);
    for (int family = 0; family < variables_.familyCount(); ++family) {
        const bool isWholeStage = members_[family].size() == members_[outputs.front()].size() && !whyNoMatrix(family);
        if (isWholeStage && !unusedOfFamily.contains(family))
            notes.push_back(concat("The equations for ", shortened(variables_.nameOf(family)),
                                   " make a square matrix of their own. They were taken as a first stage, so P is "
                                   "the product of the stages."));
    }
    return outputs;
}

// A temporary that nothing uses is harmless. An unfinished second stage is not, nor is an output by another spelling.
void Program::checkLeftovers(const std::vector<int>& unused, const std::vector<int>& outputs, Notes& notes) const {
    const std::set<int> outputFamilies(outputs.begin(), outputs.end());
    std::set<std::string_view> roots{rootOf(variables_.nameOf(inputs_))};
    for (const int family : outputs)
        roots.insert(rootOf(variables_.nameOf(family)));
    std::vector<bool> isOutput(equations_.size());
    std::vector<bool> followsOutput(equations_.size());
    for (int equation = 0; equation < equationCount(); ++equation) {
        isOutput[equation] = targetOf(equation).index && outputFamilies.contains(targetOf(equation).family);
        followsOutput[equation] = isOutput[equation] || std::ranges::any_of(equations_[equation].terms, [&](int term) {
                                      return term >= 0 && followsOutput[term];
                                  });
    }
    const std::vector<bool> isNeeded = feeding(isOutput);
    std::set<int> neededFamilies;
    for (int equation = 0; equation < equationCount(); ++equation) {
        if (isNeeded[equation])
            neededFamilies.insert(targetOf(equation).family);
    }

    std::vector<int> lines;
    for (const int equation : unused) {
        if (isOutput[equation])
            continue;
        const Variable& target = targetOf(equation);
        const bool isTemporary = target.index && neededFamilies.contains(target.family);
        const bool isSecondStage = target.index && followsOutput[equation];
        if (!isTemporary && (isSecondStage || roots.contains(rootOf(variables_.nameOf(target.family)))))
            refuseAtLine(
                equations_[equation].line,
                concat(shortened(target.spelt), " is not one of the outputs, which are named ",
                       shortened(variables_.nameOf(outputs.front())),
                       " and a number, and no output uses it. Complete its set of equations, or leave it out."));
        lines.push_back(equations_[equation].line);
    }
    if (!lines.empty())
        notes.push_back(concat("No output uses the result of ", describeLines(lines), "."));
}

Table Program::tableOf(int outputs, Source& source) const {
    const Members& members = members_[outputs];
    const std::size_t n = members.size();
    const std::uint64_t first = members.begin()->first;
    source.checkSize(n, n);
    Table table{.form = Form::Counted, .name = variables_.nameOf(outputs), .lastLine = equations_.back().line};
    table.rows.resize(n, Row{.line = equations_.front().line});
    table.isFromEquations = true;

    std::vector<std::bitset<columnsAtOnce>> values(equations_.size());
    for (std::size_t start = 0; start < n; start += columnsAtOnce) {
        for (int equation = 0; equation < equationCount(); ++equation) {
            std::bitset<columnsAtOnce> sum;
            for (const int term : equations_[equation].terms) {
                if (term >= 0) {
                    table.cancelsModTwo = table.cancelsModTwo || (sum & values[term]).any();
                    sum ^= values[term];
                } else if (const std::uint64_t place = *variables_[~term].index - first - start;
                           place < columnsAtOnce) {
                    table.cancelsModTwo = table.cancelsModTwo || sum[place];
                    sum.flip(place);
                }
            }
            values[equation] = sum;
        }
        for (const auto& [index, equation] : members) {
            Cells& cells = table.rows[index - first].cells;
            cells.reserve(n);
            for (std::size_t place = 0; place < std::min(columnsAtOnce, n - start); ++place)
                cells.push_back(source.token(values[equation][place] ? "1" : "0"));
        }
    }

    const std::string inputName = shortened(variables_.nameOf(inputs_));
    const std::string formula = concat(shortened(table.name), " = P·", inputName, ".");
    if (equations_.size() == n)
        table.notes.push_back(concat("Read ", n, " equations, each as a row: ", formula));
    else
        table.notes.push_back(concat("Read ", equations_.size(), " equations, which give ", n, " rows: ", formula));
    if (table.cancelsModTwo)
        table.notes.emplace_back("Sums are taken modulo 2, so an input that comes twice cancels.");
    if (const std::uint64_t last = members.rbegin()->first; lastInput_ < last)
        table.notes.push_back(concat("No equation has ", inputName, last, ", so the last column is all zeros."));
    return table;
}

} // namespace qbqo::reader::equations
