#pragma once

#include "table.h"

namespace qbqo::reader {

/// One way in which a matrix can lie in a file.
struct Layout {
    /// A pure test on the start or the marks of the input.
    bool (*applies)(std::string_view input);
    /// Adds tables to the source. Throws InputError.
    void (*read)(std::string_view input, Source& source);
};

/// These take bytes.
Layout npyLayout();
Layout packedPbmLayout();

/// These take text.
Layout plainPbmLayout();
Layout matrixMarketLayout();
Layout alistLayout();

/// Decodes the bytes, and reads them by the first layout that applies, or else as equations and as LaTeX or free text.
void readTables(std::string_view bytes, Source& source);

bool isLatex(std::string_view text);

/// These take text whose comments are already gone.
void readLatex(std::string text, Source& source);
void readLinesAndLists(std::string text, Source& source);

/// A table of that size, all zeros, for a format that states its size.
Table& addCountedTable(Source& source, std::uint64_t rows, std::uint64_t columns);

/// Throws InputError unless a file has as many bytes of data as its header says. `content` is such as "image".
void checkDataSize(std::uint64_t present, std::uint64_t promised, std::string_view content);

} // namespace qbqo::reader
