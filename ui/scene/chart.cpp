#include "chart.h"

#include <array>
#include <cmath>

namespace qbqo {
namespace {

/// The least of 1, 2 or 5 times a power of ten that is no smaller.
double roundStepFrom(double rough) {
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    for (const int lead : {1, 2, 5}) {
        if (rough / decade <= lead)
            return decade * lead;
    }
    return decade * 10;
}

Text powerOfTenLabel(int power) {
    if (power == 0)
        return plain(1);
    return math(QString("10^{%1}").arg(power).replace('-', "−"));
}

} // namespace

double Axis::fractionOf(double value) const {
    if (logarithmic)
        return std::log(value / least) / std::log(most / least);
    return (value - least) / (most - least);
}

Marker Series::marker() const {
    constexpr qsizetype mostMarkedPoints = 40; // A line shows its points while they are few enough to tell apart.
    constexpr std::array<Marker, variantMarkers> variants{Marker::Disc,    Marker::Square, Marker::Triangle,
                                                          Marker::Diamond, Marker::Cross,  Marker::Ring};
    if (isCut || (mark == Mark::Line && points.size() > mostMarkedPoints && !ownMarker))
        return Marker::None;
    if (ownMarker)
        return *ownMarker;
    if (certainty == Certainty::AtMost)
        return Marker::Ceiling;
    if (certainty == Certainty::AtLeast)
        return Marker::Floor;
    switch (mark) {
    case Mark::Line:
    case Mark::Dots: return variants[std::max(0, variant - 1) % variants.size()];
    case Mark::Rings: return Marker::Ring;
    case Mark::Squares: return Marker::Square;
    default: return Marker::None;
    }
}

Text Chart::heading() const {
    const QString separator = finding.flat().contains(':') ? "; " : ": ";
    return joinedTexts({title, finding}, separator);
}

Chart Chart::withStems() const {
    Chart stemmed = *this;
    for (const Series& bounds : series) {
        if (bounds.certainty != Certainty::AtMost || bounds.isFinding)
            continue;
        for (const QPointF& point : bounds.points)
            stemmed.series.push_back({Mark::Dotted, {}, bounds.colour, {point, {point.x(), y.least}}});
    }
    return stemmed;
}

Chart Chart::blanked() const {
    return {title, x, y, {Series{}}, plain("?")};
}

std::vector<Datum> Chart::allData() const {
    std::vector<Datum> all = data;
    if (!all.empty())
        return all;
    for (const Series& one : series) {
        for (const QPointF& point : one.points)
            all.push_back({one.name, point.x(), y.title, {point.y(), one.certainty}, tags});
    }
    return all;
}

void Axis::addRoundTicks(int count, double leastStep) {
    constexpr double million = 1e6;
    const double step = roundStepFrom(std::max(leastStep, (most - least) / count));
    const auto first = static_cast<qint64>(std::ceil(least / step));
    for (qint64 index = first; static_cast<double>(index) * step <= most; ++index) {
        const double value = static_cast<double>(index) * step;
        if (step >= million && index > 0)
            ticks.push_back({value, plain(QString("%1M").arg(value / million))});
        else
            ticks.push_back({value, plain(QString::number(value, 'g', 12))});
    }
}

void Axis::addDecadeTicks() {
    constexpr int mostDecades = 6;
    const auto lowest = static_cast<int>(std::ceil(std::log10(least) - 1e-9));
    const auto highest = static_cast<int>(std::floor(std::log10(most) + 1e-9));
    const bool isNarrow = most < 500 * least && least >= 0.001 && most <= 1e6;
    if (isNarrow) {
        for (int power = lowest - 1; power <= highest; ++power) {
            for (const int lead : {1, 2, 5}) {
                if (const double value = lead * std::pow(10, power); value >= least && value <= most)
                    ticks.push_back({value, plain(QString::number(value, 'g', 7))});
            }
        }
        return;
    }
    for (int power = lowest; power <= highest; ++power) {
        if (highest - lowest <= mostDecades || power % 2 == 0)
            ticks.push_back({std::pow(10, power), powerOfTenLabel(power)});
    }
}

} // namespace qbqo
