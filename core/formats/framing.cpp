#include "framing.h"

#include "../field/parse.h"
#include "../field/standard_polynomials.h"
#include "../support/text.h"

#include <bit>

namespace qbqo {
namespace {

/// The matrix being written, in the terms that every framing needs.
struct Subject {
    int n = 0;
    Prime p = 2;
    int m = 1;
    Polynomial modulus;
    std::array<Element, 2> elements;
    std::array<std::string, 2> integers;
    std::optional<std::uint64_t> largest;
    std::string name;
    std::string description;

    std::string inW(int index) const { return polynomialText(elements[index], "w", "*"); }
    std::string modulusIn(std::string_view variable) const { return polynomialText(modulus, variable, "*"); }
    int bytesPerEntry() const {
        return static_cast<int>(std::bit_ceil((std::bit_width(largest.value_or(1)) + 7U) / 8));
    }
};

/// What 0 and 1 of the pattern stand for.
std::array<Element, 2> elementsOf(const Values& values, Which which) {
    if (which == Which::Forward)
        return {values.a, values.b};
    if (which == Which::Inverse)
        return {values.c, values.d};
    return {Element{}, Element{1}};
}

Subject subjectOf(const Recipe& recipe, Which which) {
    const Field& field = recipe.field;
    Subject subject{recipe.blueprint.n, field.characteristic(), field.degree(), field.modulus()};
    subject.elements = elementsOf(recipe.values(), which);
    subject.integers = {integerText(subject.elements[0], subject.p), integerText(subject.elements[1], subject.p)};
    subject.largest = smallInteger(std::ranges::max(subject.elements, lessAsInteger), subject.p);
    subject.name = std::array{"P", "Pinv", "B", "Binv"}.at(static_cast<std::size_t>(which));
    subject.description = describeMatrix(recipe, which);
    if (!holdsBits(which))
        subject.description += concat(", with 0 and 1 as ", joined(subject.integers, " and "));
    return subject;
}

Framing nestedLists(const Subject& s, const std::string& brackets, const std::string& before,
                    const std::string& after) {
    return {concat(before, brackets[0], '\n'), concat("  ", brackets[0]), s.integers, ", ", brackets.substr(1), ",\n",
            concat('\n', brackets[1], after)};
}

Framing json(const Subject& s, Which which) {
    Framing framing = nestedLists(s, "[]",
                                  concat(R"({"n": )", s.n, R"(, "p": )", s.p, R"(, "m": )", s.m, R"(, "poly": ")",
                                         integerText(s.modulus, s.p), R"(", "which": ")", whichName(which),
                                         R"(", "values": [")", joined(s.integers, R"(", ")"), R"("], "matrix": )"),
                                  "}\n");
    for (std::string& cell : framing.cells)
        cell = concat('"', cell, '"');
    return framing;
}

// Elements past 64 bits become decimal byte strings, which load without pickle.
Framing npy(const Subject& s) {
    Framing framing;
    const std::size_t width = s.largest ? s.bytesPerEntry() : std::max(s.integers[0].size(), s.integers[1].size());
    for (int i = 0; i < 2; ++i) {
        if (s.largest) {
            for (std::uint64_t rest = smallInteger(s.elements[i], s.p).value_or(0); rest != 0; rest >>= 8)
                framing.cells[i] += static_cast<char>(rest & 0xFF);
        } else {
            framing.cells[i] = s.integers[i];
        }
        framing.cells[i].resize(width);
    }
    std::string_view type = "|S";
    if (s.largest)
        type = width == 1 ? "|u" : "<u";
    std::string header =
        concat("{'descr': '", type, width, "', 'fortran_order': False, 'shape': (", s.n, ", ", s.n, "), }");
    constexpr char headerLength = 118; // With the ten bytes before it, the data starts at a multiple of 64.
    header.resize(headerLength - 1, ' ');
    framing.head = concat("\x93NUMPY\x01", '\0', headerLength, '\0', header, '\n');
    return framing;
}

Framing latex(const Subject& s) {
    const std::string head = concat("% ", s.description, "\n\\ensuremath{\\left(\\begin{array}{*{", s.n, "}{c}}\n");
    return {head, "  ", s.integers, " & ", "", " \\\\\n", "\n\\end{array}\\right)}\n"};
}

Framing matrixMarket(const Subject& s) {
    const std::string head =
        concat("%%MatrixMarket matrix array integer general\n% ", s.description, '\n', s.n, ' ', s.n, '\n');
    return {.head = head, .cells = s.integers, .cellGap = "\n", .rowEnd = "\n", .isByColumns = true};
}

Framing sage(const Subject& s) {
    std::string field = concat("F = GF(", s.p, ")\n");
    if (s.m > 1)
        field = concat("x = polygen(GF(", s.p, "))\nF = GF(", s.p, '^', s.m, ", 'w', modulus=", s.modulusIn("x"),
                       ")\nw = F.gen()\n");
    field += concat("values = {", s.integers[0], ": F(", s.inW(0), "), ", s.integers[1], ": F(", s.inW(1), ")}\n");
    replaceAll(field, "^", "**");
    return nestedLists(s, "[]", concat("# ", s.description, '\n', field, "entries = "),
                       concat('\n', s.name, " = matrix(F, [[values[e] for e in row] for row in entries])\n"));
}

Framing gap(const Subject& s) {
    // GAP cannot add an integer to an element of an extension, so the constant term is made one first.
    const auto element = [&](int i) {
        const bool constant = s.elements[i].empty() || s.elements[i].front() != 0;
        return s.inW(i) + (constant ? "*One(F)" : "");
    };
    std::string field = concat("F := GF(", s.p, ");;\n");
    if (s.m > 1)
        field = concat("x := Indeterminate(GF(", s.p, "));;\nF := AlgebraicExtension(GF(", s.p, "), ", s.modulusIn("x"),
                       ");;\nw := RootOfDefiningPolynomial(F);;\n");
    return nestedLists(
        s, "[]",
        concat("# ", s.description, '\n', field, "values := [", element(0), ", ", element(1), "];;\nentries := "),
        concat(";;\n", s.name, " := List(entries, row -> List(row, e -> values[Position([", joined(s.integers, ", "),
               "], e)]));;\n"));
}

Framing magma(const Subject& s) {
    std::string field = concat("F := GF(", s.p, ");\n");
    if (s.m > 1)
        field =
            concat("R<x> := PolynomialRing(GF(", s.p, "));\nF<w> := ext<GF(", s.p, ") | ", s.modulusIn("x"), ">;\n");
    return nestedLists(
        s, "[]",
        concat("// ", s.description, '\n', field, "values := [F | ", s.inW(0), ", ", s.inW(1), "];\nentries := "),
        concat(";\n", s.name, " := Matrix(F, [[values[e eq ", s.integers[0],
               " select 1 else 2] : e in row] : row in entries]);\n"));
}

Framing mathematica(const Subject& s) {
    const auto rule = [&](int i) {
        const std::string coefficients = s.elements[i].empty() ? "0" : joined(s.elements[i], ", ");
        return concat(s.integers[i], " -> FiniteFieldElement[F, {", coefficients, "}]");
    };
    const std::string extension = s.m == 1 ? "1" : s.modulusIn("#") + " &";
    return nestedLists(s, "{}",
                       concat("(* ", s.description, "; needs version 13.3 or later *)\nF = FiniteField[", s.p, ", ",
                              extension, "];\nentries = "),
                       concat(";\n", s.name, " = entries /. {", rule(0), ", ", rule(1), "};\n"));
}

Framing matlab(const Subject& s, bool primitive) {
    const std::string head = concat("% ", s.description, "\np = ", s.p, ";\nmodulus = [", joined(s.modulus, " "),
                                    "]; % lowest power first\n");
    Framing framing{concat(head, "entries = [\n"), "  ", s.integers, " ", "", ";\n", "\n];\n"};
    constexpr std::uint64_t largestExactDouble = std::uint64_t{1} << 53;
    if (!s.largest || *s.largest > largestExactDouble) {
        framing.cells = {"0", "1"};
        framing.tail += concat("% The integers outgrow a double, so they are text.\nvalues = {'",
                               joined(s.integers, "', '"), "'};\n", s.name, " = values(entries + 1);\n");
    } else if (s.p == 2 && s.m <= maxMatlabDegree && primitive) {
        framing.tail += concat("if exist('OCTAVE_VERSION', 'builtin') && ~isempty(pkg('list', 'communications'))\n"
                               "  pkg('load', 'communications');\nend\nif exist('gf')\n  ",
                               s.name, " = gf(entries, ", s.m, ", ", integerText(s.modulus, 2), ");\nelse\n  ", s.name,
                               " = entries;\nend\n");
    } else {
        framing.tail +=
            concat("% gf takes only primitive binary polynomials up to degree 16, so these stay integers.\n", s.name,
                   " = entries;\n");
    }
    return framing;
}

Framing c(const Subject& s) {
    const std::string head = concat("/* ", s.description, " */\n#include <stdint.h>\n\n");
    const std::string array = concat(s.name, '[', s.n, "][", s.n, "] = ");
    if (!s.largest) {
        Framing framing = nestedLists(
            s, "{}",
            concat(head, "/* The integers outgrow 64 bits: each entry is an index into these. */\nconst char *const ",
                   s.name, "_values[2] = {\"", joined(s.integers, "\", \""), "\"};\nconst uint8_t ", array),
            ";\n");
        framing.cells = {"0", "1"};
        return framing;
    }
    Framing framing = nestedLists(s, "{}", concat(head, "const uint", 8 * s.bytesPerEntry(), "_t ", array), ";\n");
    if (s.bytesPerEntry() == 8)
        framing.cells = {s.integers[0] + 'u', s.integers[1] + 'u'};
    return framing;
}

} // namespace

std::string describeMatrix(const Recipe& recipe, Which which) {
    const Blueprint& blueprint = recipe.blueprint;
    std::string text = concat("qbqo ", whichName(which), " matrix, n = ", blueprint.n);
    if (blueprint.usesSeed())
        text += concat(", seed ", blueprint.seed);
    if (blueprint.isMadeOfRounds())
        text += concat(", rounds ", blueprint.rounds);
    if (blueprint.comesFrom<UniformDraw>())
        text += ", uniform";
    if (blueprint.isPadded())
        text += ", padded construction";
    return concat(text, ", over ", fieldName(recipe.field), " with polynomial ",
                  polynomialText(recipe.field.modulus()));
}

Framing framingFor(const Recipe& recipe, Which which, MatrixFormat format) {
    const Subject subject = subjectOf(recipe, which);
    switch (format) {
    case MatrixFormat::Csv: return {"", "", subject.integers, ",", "\n", "", ""};
    case MatrixFormat::Json: return json(subject, which);
    case MatrixFormat::Npy: return npy(subject);
    case MatrixFormat::Latex: return latex(subject);
    case MatrixFormat::Sage: return sage(subject);
    case MatrixFormat::Gap: return gap(subject);
    case MatrixFormat::Magma: return magma(subject);
    case MatrixFormat::Mathematica: return mathematica(subject);
    case MatrixFormat::Matlab: return matlab(subject, recipe.field.primitivity() == Primitivity::Primitive);
    case MatrixFormat::C: return c(subject);
    case MatrixFormat::MatrixMarket: return matrixMarket(subject);
    case MatrixFormat::Pbm: break;
    }
    throw std::invalid_argument("This format has no framed cells.");
}

} // namespace qbqo
