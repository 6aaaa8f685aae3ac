#pragma once

#include "measures.h"
#include "members.h"

#include <variant>

namespace qbqo {

constexpr auto caveatsColumn = "caveats";

/// A row for each recipe of a comparison.
struct Table {
    struct Column {
        QString name;
        QString title;                    ///< Markup for math().
        const Measure* measure = nullptr; ///< Null for a column of words.
    };

    struct Words {
        QString typed;
        QString markup; ///< How a typesetter should show them. Empty for a person's own words.
    };

    using Value = std::variant<std::monostate, Amount, Words>;

    std::vector<Column> columns;
    std::vector<std::vector<Value>> rows;
    std::vector<Caveats> caveats; ///< For each row, but for those that a column states.
    bool asksForCaveats = false;  ///< Their column is wanted even where it is empty.
};

/// Those that a table of this comparison can have: the varied options, the measures, and "orthogonal". A mean over
/// seeds adds "M-sd" for each measure M.
std::vector<Table::Column> possibleColumns(const Comparison& comparison, bool isMean);

/// The varied options that no measure shows, and then the measures that are quick to find.
QStringList usualColumns(const Comparison& comparison, bool isMean);

/// Names of those columns and of the caveats, parted by commas. Throws InputError.
QStringList parseColumns(const QString& text, const Comparison& comparison, bool isMean);

/// The comparison's labels make a first column. Throws InputError before any matrix is built.
Table measureAll(const Recipe& recipe, const Comparison& comparison, const QStringList& columns,
                 std::optional<int> ensemble, const Progress& progress = {});

} // namespace qbqo
