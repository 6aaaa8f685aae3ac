#pragma once

#include "core/field/notation.h"

#include <QColor>
#include <QStringList>

#include <array>

namespace qbqo {

enum class View { Pair, Forward, Inverse, Binary, Round, Rounds, Slides, Weights, Convergence, Needed };

inline bool showsRounds(View view) {
    return view == View::Round || view == View::Rounds || view == View::Slides;
}

inline bool showsCharts(View view) {
    return view == View::Weights || view == View::Convergence || view == View::Needed;
}

/// The colours of a, b, c and d.
using Palette = std::array<QColor, 4>;

struct NamedPalette {
    QString name;
    QString title;
    Palette colours;
};

std::vector<NamedPalette> namedPalettes();

struct Length {
    double amount = 182;
    QString unit = "mm";

    QString text() const { return QString::number(amount, 'g', 10) + unit; }
    bool operator==(const Length&) const = default;
};

/// The parts of a drawing that can be left out.
struct Parts {
    bool titles = true;
    bool legend = true;
    bool indices = true;
    bool values = true;
    bool grid = true;
    bool operator==(const Parts&) const = default;
};

struct PartInfo {
    QString name;
    QString title;
    bool Parts::*shown;
};

std::vector<PartInfo> partInfos();

/// Everything about a figure that is not its mathematics.
struct Look {
    View view = View::Pair;
    std::optional<int> after;    ///< The last round, when empty.
    std::optional<int> ensemble; ///< The seeds that the weights view pools.
    Length width;
    std::optional<int> dpi;
    std::optional<double> fontSize;
    Palette palette = namedPalettes().front().colours;
    Notation notation = Notation::Integer;
    Parts parts;
    bool bare = false;
    QString caption;

    /// Sets one of textOptions() from what a person typed. Throws InputError.
    void set(const QString& option, const QString& text);

    /// What set() reads back; empty when the option is left to its default.
    QString get(const QString& option) const;
    static QStringList textOptions();

    /// This look, showing what the other shows: its view, round and ensemble.
    Look showing(const Look& other) const;

    int resolution() const;
    double widthInPoints() const;
    double textSize() const;

    bool operator==(const Look&) const = default;
};

constexpr int maxCaptionLength = 2000;

/// The position of a name among the choices, whatever its case. Throws an InputError that lists them.
int parseChoice(const QString& text, const QStringList& choices, const QString& option);

} // namespace qbqo
