#include "chart.h"

#include <array>
#include <cmath>

namespace qbqo {

double Axis::fractionOf(double value) const {
    return logarithmic ? std::log(value / least) / std::log(most / least) : (value - least) / (most - least);
}

Marker Series::marker() const {
    constexpr qsizetype mostMarkedPoints = 40; // A line shows its points while they are few enough to tell apart.
    constexpr std::array<Marker, variantMarkers> variants{Marker::Disc,    Marker::Square, Marker::Triangle,
                                                          Marker::Diamond, Marker::Cross,  Marker::Ring};
    if (isCut || (mark == Mark::Line && points.size() > mostMarkedPoints && !ownMarker))
        return Marker::None;
    if (ownMarker)
        return *ownMarker;
    if (certainty == Certainty::AtMost || certainty == Certainty::AtLeast)
        return certainty == Certainty::AtMost ? Marker::Ceiling : Marker::Floor;
    switch (mark) {
    case Mark::Line:
    case Mark::Dots: return variants[std::max(0, variant - 1) % variants.size()];
    case Mark::Rings: return Marker::Ring;
    case Mark::Squares: return Marker::Square;
    default: return Marker::None;
    }
}

Text Chart::heading() const {
    return title.isEmpty() || finding.isEmpty() ? title + finding
                                                : title + plain(finding.flat().contains(':') ? "; " : ": ") + finding;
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
    const double rough = std::max(leastStep, (most - least) / count);
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double lead = rough / decade;
    const double step = decade * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
    for (auto index = static_cast<qint64>(std::ceil(least / step)); static_cast<double>(index) * step <= most;
         ++index) {
        const double value = static_cast<double>(index) * step;
        ticks.push_back({value, plain(step >= 1e6 && index > 0 ? QString("%1M").arg(value / 1e6)
                                                               : QString::number(value, 'g', 12))});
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
            ticks.push_back(
                {std::pow(10, power), power == 0 ? plain(1) : math(QString("10^{%1}").arg(power).replace('-', "−"))});
    }
}

} // namespace qbqo
