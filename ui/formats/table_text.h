#pragma once

#include "ui/compare/table.h"

namespace qbqo {

struct TableLayout {
    int across = 1; ///< So many groups of rows stand side by side, filled row by row: for a long, narrow table.
    bool setsMathematics = false; ///< In a person's labels.

    /// A script has named its columns, and may read them by position. So CSV gains no other.
    bool hasFixedColumns = false;
};

struct TableFormat {
    QString name;
    QString extension;

    /// Throws InputError for words that the format cannot hold.
    QByteArray (*write)(const Table& table, const TableLayout& layout);
};

const std::vector<TableFormat>& tableFormats();

/// By the file's extension, or else CSV.
const TableFormat& tableFormatOf(const QString& path);

} // namespace qbqo
