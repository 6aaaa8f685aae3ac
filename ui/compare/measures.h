#pragma once

// The table of measures: their names and titles. The core works out the numbers.

#include "core/qbqo.h"
#include "ui/model/caveat.h"

#include <QStringList>

#include <functional>

namespace qbqo {

/// One number about a matrix. Tables, sweeps, help and the window all read these rows.
struct Measure {
    QString name;
    QString title; ///< Markup for math(), which LaTeX reads too.

    /// Empty where it does not apply.
    std::function<std::optional<Amount>(MatrixMeasures&)> of;

    int decimals = 0; ///< For a reader. Programs get all the digits.
    bool spansDecades = false;
    bool variesBySeed = false;           ///< Otherwise a mean over seeds is the first seed's value.
    bool isOfLaw = false;                ///< It holds for all seeds, and not for one matrix.
    Certainty stated = Certainty::Exact; ///< What its title says of every value.
    QString axis;                        ///< Measures that have the same one share a chart.
    Caveat (*definition)() = nullptr;    ///< Where a reader must be told how it is defined.

    /// Whether it is too small for an estimate to tell.
    bool isUnresolved(const Amount& amount) const;
};

const std::vector<Measure>& measureTable();
QStringList measureNames();

/// Throws an InputError that lists them.
const Measure& measureNamed(const QString& name);

/// Names parted by commas, each taken once. Throws InputError.
QStringList parseMeasures(const QString& text);

} // namespace qbqo
