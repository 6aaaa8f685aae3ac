#include "write_matrix.h"

#include "../matrix/inversion.h"
#include "../support/errors.h"
#include "../support/text.h"
#include "framing.h"

#include <algorithm>
#include <cassert>

namespace qbqo {
namespace {

constexpr std::size_t pieceBytes = 1 << 18;

using RowWriter = std::function<void(int row, std::span<const Word> cells, std::string& out)>;

void writeRows(const BitMatrix& bits, bool transposed, const Sink& sink, const Progress& progress,
               const RowWriter& writeRow) {
    const int n = bits.size();
    const std::size_t width = wordsFor(n);
    std::vector<Word> band;
    std::string out;
    for (int row = 0; row < n; ++row) {
        if (row % wordBits == 0)
            bits.readBand(row / wordBits, transposed, band);
        writeRow(row, std::span(band).subspan(row % wordBits * width, width), out);
        if (out.size() >= pieceBytes || row == n - 1) {
            progress.report(1.0 * row / n);
            sink(out);
            out.clear();
        }
    }
}

// PBM puts the leftmost cell in the highest bit of each byte.
Word withBytesMirrored(Word cells) {
    cells = ((cells >> 1) & 0x5555555555555555) | ((cells & 0x5555555555555555) << 1);
    cells = ((cells >> 2) & 0x3333333333333333) | ((cells & 0x3333333333333333) << 2);
    return ((cells >> 4) & 0x0F0F0F0F0F0F0F0F) | ((cells & 0x0F0F0F0F0F0F0F0F) << 4);
}

void writePbm(const BitMatrix& bits, bool transposed, const Sink& sink, const Progress& progress) {
    const int n = bits.size();
    sink(concat("P4\n", n, ' ', n, '\n'));
    std::vector<Word> mirrored(wordsFor(n));
    writeRows(bits, transposed, sink, progress, [&](int, std::span<const Word> cells, std::string& out) {
        std::ranges::transform(cells, mirrored.begin(), withBytesMirrored);
        out.append(reinterpret_cast<const char*>(mirrored.data()), (n + 7) / 8);
    });
}

void writeFramed(const BitMatrix& bits, bool transposed, const Framing& framing, const Sink& sink,
                 const Progress& progress) {
    const int n = bits.size();
    std::array<std::string, 256> eights; // Eight cells a lookup.
    for (unsigned pattern = 0; pattern < eights.size(); ++pattern) {
        for (int i = 0; i < 8; ++i)
            eights[pattern].append(framing.cells[(pattern >> i) & 1]).append(framing.cellGap);
    }
    sink(framing.head);
    writeRows(bits, transposed, sink, progress, [&](int row, std::span<const Word> cells, std::string& out) {
        const auto from = [&](int column) { return cells[column / wordBits] >> (column % wordBits); };
        if (row > 0)
            out += framing.rowGap;
        out += framing.rowStart;
        int column = 0;
        for (; column + 8 <= n; column += 8)
            out += eights[from(column) & 0xFF];
        for (; column < n; ++column)
            out.append(framing.cells[from(column) & 1]).append(framing.cellGap);
        out.resize(out.size() - framing.cellGap.size());
        out += framing.rowEnd;
    });
    sink(framing.tail);
}

} // namespace

std::span<const MatrixFormatInfo> matrixFormats() {
    static const std::vector<MatrixFormatInfo> formats = {
        {MatrixFormat::Csv, "csv", "csv", "CSV"},
        {MatrixFormat::Json, "json", "json", "JSON"},
        {MatrixFormat::Npy, "npy", "npy", "NumPy", false},
        {MatrixFormat::Pbm, "pbm", "pbm", "PBM", false},
        {MatrixFormat::Latex, "latex", "tex", "LaTeX"},
        {MatrixFormat::Sage, "sage", "sage", "Sage"},
        {MatrixFormat::Gap, "gap", "g", "GAP"},
        {MatrixFormat::Magma, "magma", "magma", "Magma"},
        {MatrixFormat::Mathematica, "mathematica", "wl", "Mathematica"},
        {MatrixFormat::Matlab, "matlab", "m", "MATLAB / Octave"},
        {MatrixFormat::C, "c", "c", "C"},
        {MatrixFormat::MatrixMarket, "mtx", "mtx", "Matrix Market"},
    };
    return formats;
}

std::string_view whichName(Which which) {
    return std::array{"forward", "inverse", "binary", "binary-inverse"}.at(static_cast<std::size_t>(which));
}

void checkFormat(Which which, MatrixFormat format) {
    if (format == MatrixFormat::Pbm && !holdsBits(which))
        throw InputError("PBM holds only 0 and 1. Add --which binary, or choose another format.", "format");
}

void writeMatrix(const BitMatrix& bits, const Recipe& recipe, Which which, MatrixFormat format, const Sink& sink,
                 const Progress& progress) {
    checkFormat(which, format);
    std::shared_ptr<const BitMatrix> inverse;
    if (which == Which::BinaryInverse && bits.size() <= maxExactSize) {
        const Inversion inversion = invertModTwo(bits);
        inverse = inversion.inverse;
        if (!inverse)
            throw WorkError(concat("This matrix has rank ", inversion.rank, " of ", bits.size(),
                                   " over GF(2), so it has no inverse."));
    }
    const BitMatrix& written = inverse ? *inverse : bits;
    const bool transposed = !inverse && (which == Which::Inverse || which == Which::BinaryInverse);
    if (format == MatrixFormat::Pbm) {
        writePbm(written, transposed, sink, progress);
        return;
    }
    assert(bits.size() == recipe.blueprint.n); // The framing states the size.
    const Framing framing = framingFor(recipe, which, format);
    writeFramed(written, transposed != framing.isByColumns, framing, sink, progress);
}

} // namespace qbqo
