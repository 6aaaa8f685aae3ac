#include "write_rectangle.h"

#include "../support/errors.h"
#include "../support/text.h"

namespace qbqo {
namespace {

struct RectangleForm {
    std::string head, rowStart, cellGap, rowEnd, rowGap, tail;
};

std::optional<RectangleForm> rectangleForm(MatrixFormat format, int n) {
    const std::string latexHead = concat("\\left[\\begin{array}{*{", n, "}{@{\\;}r@{\\;}}}\n");
    switch (format) {
    case MatrixFormat::Csv: return RectangleForm{"", "", ",", "\n", "", ""};
    case MatrixFormat::Json: return RectangleForm{"[", "[", ", ", "]", ",\n ", "]\n"};
    case MatrixFormat::Latex: return RectangleForm{latexHead, "", " & ", "", " \\\\\n", "\n\\end{array}\\right]\n"};
    case MatrixFormat::Sage: return RectangleForm{"L = matrix([\n", "[", ", ", "]", ",\n", "])\n"};
    case MatrixFormat::Gap:
    case MatrixFormat::Magma: return RectangleForm{"L := [\n", "[", ", ", "]", ",\n", "];\n"};
    case MatrixFormat::Mathematica: return RectangleForm{"L = {\n", "{", ", ", "}", ",\n", "};\n"};
    case MatrixFormat::Matlab: return RectangleForm{"L = [\n", "", " ", "", ";\n", "];\n"};
    default: return std::nullopt;
    }
}

} // namespace

void checkRectangleFormat(MatrixFormat format) {
    if (!rectangleForm(format, 0))
        throw InputError("A Latin rectangle is written as csv, json, latex, sage, gap, magma, mathematica or matlab.",
                         "format");
}

void writeRectangle(const Rectangle& rectangle, MatrixFormat format, const Sink& sink, const Progress& progress) {
    checkRectangleFormat(format);
    const Shape& shape = rectangle.shape();
    const RectangleForm form = *rectangleForm(format, shape.n);
    std::vector<int> entries(shape.n);
    sink(form.head);
    for (int row = 0; row < shape.k; ++row) {
        progress.report(1.0 * row / shape.k);
        for (int column = 0; column < shape.n; ++column)
            entries[column] = rectangle.at(row, column);
        const std::string gap = row > 0 ? form.rowGap : "";
        sink(concat(gap, form.rowStart, joined(entries, form.cellGap), form.rowEnd));
    }
    sink(form.tail);
}

} // namespace qbqo
