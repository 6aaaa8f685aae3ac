#include "chart.h"

#include <cmath>

namespace qbqo {

double Axis::fractionOf(double value) const {
    return logarithmic ? std::log(value / least) / std::log(most / least) : (value - least) / (most - least);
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

} // namespace qbqo
