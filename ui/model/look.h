#pragma once

#include "core/field/notation.h"
#include "core/matrix/bit_matrix.h"
#include "timeline.h"

#include <QColor>
#include <QSize>
#include <QStringList>

#include <QRectF>
#include <array>

namespace qbqo {

/// Each has a row in ui/views/view_table.cpp, which says all else about it.
enum class View {
    Pair,
    Forward,
    Inverse,
    Binary,
    Three,
    Round,
    Rounds,
    Slides,
    Step,
    Motion,
    Lineage,
    Entry,
    Errors,
    Sizes,
    Weights,
    RowWeights,
    ColumnWeights,
    Convergence,
    Needed,
    Field,
    Diffusion,
    Trail,
    MeanWeight,
    Distance,
    Sweep,
};

/// The three parts of the Field page.
enum class FieldTopic { Arithmetic, Inverse, Tables };

/// The two elements whose sum and product are worked out.
enum class Operands { AB, AC, AD, BC, BD, AcBd, AdBc };

/// A link in the argument for the inverse, which the entry view can draw in place of the entry's terms.
enum class Reason { None, Blocks, Product, Counts };

/// The colours of a, b, c and d.
using Palette = std::array<QColor, 4>;

struct NamedPalette {
    QString name;
    QString title;
    Palette colours;
};

std::vector<NamedPalette> namedPalettes();

constexpr double pointsPerInch = 72;
constexpr double millimetresPerInch = 25.4;
constexpr int screenDpi = 96;

struct Length {
    double amount = 182;
    QString unit = "mm";

    double inches(int dpi) const;
    QString text() const { return QString::number(amount, 'g', 10) + unit; }
    bool operator==(const Length&) const = default;
};

/// A square of cells, by its top left one.
struct Region {
    int row = 0;
    int column = 0;
    int size = 0;

    QRectF window() const { return QRect(column, row, size, size); }
    Region mirrored() const { return {column, row, size}; }
    bool fits(int n) const { return row + size <= n && column + size <= n; }
    /// Centred on the cell, as far as a matrix of size n allows.
    static Region around(Cell cell, int size, int n);
    bool operator==(const Region&) const = default;
};

/// The rows, or the columns, whose weights lie in a range.
struct WeightRange {
    bool columns = false;
    int least = 0;
    int most = 0;

    bool operator==(const WeightRange&) const = default;
};

/// How the share of ones under a pixel becomes its shade.
enum class Shading { Auto, Linear, Log };

/// Of a chart's axis.
enum class Scale { Auto, Linear, Log };

/// The parts of a drawing that can be left out.
struct Parts {
    bool titles = true;
    bool legend = true;
    bool indices = true;
    bool values = true;
    bool grid = true;
    bool notes = true; ///< The sentences that explain, and the marks that only qbqo's own user would understand.
    bool recipe = true;

    bool operator==(const Parts&) const = default;
};

struct PartInfo {
    QString name;
    QString title;
    bool Parts::*shown;
    int since = 1; ///< The format version that brought it.
};

std::vector<PartInfo> partInfos();

/// What a page or a figure shows of a matrix. Each view uses only some of the members.
struct Place {
    View view = View::Pair;
    std::optional<int> after;    ///< The last round, when empty.
    std::optional<int> ensemble; ///< The seeds whose weights are pooled, or whose measures are averaged.
    std::optional<int> column;
    Stage stage = Stage::Combine;
    Stride stride = Stride::Round;
    std::optional<Cell> cell;
    std::optional<Region> region;
    std::optional<Region> loupe; ///< Chosen by the view, when empty.
    std::optional<WeightRange> marked;
    bool withUniformLaw = false;
    FieldTopic topic = FieldTopic::Arithmetic;
    Operands operands = Operands::AB;
    std::vector<int> vector; ///< The positions of its ones, in rising order. Empty for the witness.

    QStringList measures = {"mean"}; ///< Of a sweep.
    bool showsBlocks = false;
    Scale xScale = Scale::Auto;
    Scale yScale = Scale::Auto;
    double at = 1; ///< How much of a step's motion is done.
    bool showsAlgorithm = false;
    Reason reason = Reason::None;

    bool operator==(const Place&) const = default;
};

struct AxisRange {
    double low = 0;
    double high = 1;

    bool operator==(const AxisRange&) const = default;
};

/// Everything about a figure that is not its mathematics.
struct Look {
    Place place;
    Length width;
    std::optional<QSize> aspect; ///< As tall as the figure needs, when empty.
    std::optional<int> dpi;
    QString font = "serif";
    std::optional<double> fontSize;
    Palette palette = namedPalettes().front().colours;
    Shading shading = Shading::Auto;
    Notation notation = Notation::Integer;
    Parts parts;
    bool allowsLoupe = true;
    bool bare = false;
    QString caption;

    /// An author's words, in place of the program's.
    QStringList titles; ///< One for each panel, from the first.
    QString xLabel;
    QString yLabel;
    bool setsMathematics = false; ///< In all of a person's words, a lesson's too.
    std::optional<AxisRange> xRange;
    std::optional<AxisRange> yRange;
    std::optional<int> across; ///< The panels in a row of a comparison.

    Look showing(const Place& other) const;

    int resolution() const;
    double widthInPoints() const;
    double textSize() const;
    QString fontFamily() const;

    bool operator==(const Look&) const = default;
};

} // namespace qbqo
