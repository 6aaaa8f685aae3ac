#pragma once

#include "core/qbqo.h"
#include "ui/model/caveat.h"

#include <QStringList>

#include <map>
#include <mutex>

namespace qbqo {

/// What is slow to find and is the same for all matrices of one shape. It is found once, for the most rounds that any
/// of them has. Any thread may ask.
class SharedLaws {
public:
    /// Before any is asked for.
    void expect(const Blueprint& blueprint);

    /// With each round's mean and distance, but not its law.
    const WeightLaws& weights(const Shape& shape, const Progress& progress);
    const LikelyBranchNumbers& likely(const Shape& shape, const Progress& progress);

private:
    struct OfShape {
        int rounds = 1;
        std::mutex mutex;
        std::optional<WeightLaws> weights;
        std::optional<LikelyBranchNumbers> likely;
    };

    std::map<std::array<int, 4>, OfShape> shapes_;
};

/// One matrix being measured. It builds only what a measure asks for, and that only once.
class Specimen {
public:
    Specimen(Blueprint measured, SharedLaws& shared, int threads, Progress reports)
        : blueprint(std::move(measured)), laws(shared), progress(std::move(reports)), threads_(threads) {}

    const Construction& built();
    const Weights& weights();

    /// By the rule where that promises it, and otherwise by a check of the bits.
    bool isOrthogonal();

    /// By the quick search. Null where there is no branch number.
    const BranchNumber* branch();

    const Blueprint blueprint;
    SharedLaws& laws;
    const Progress progress;

private:
    int threads_;
    std::optional<Construction> built_;
    std::optional<Weights> weights_;
    std::optional<BranchNumber> branch_;
};

/// One number about a matrix. Tables, sweeps, help and the window all read these rows.
struct Measure {
    QString name;
    QString title; ///< Markup for math(), which LaTeX reads too.

    /// Empty where it does not apply.
    std::function<std::optional<Amount>(Specimen&)> of;

    int decimals = 0; ///< For a reader. Programs get all the digits.
    bool spansDecades = false;
    bool variesBySeed = false;           ///< Otherwise a mean over seeds is the first seed's value.
    Certainty stated = Certainty::Exact; ///< What its title says of every value.
    QString axis;                        ///< Measures that have the same one share a chart.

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
