#include "chart.h"

#include <QRegularExpression>
#include <cmath>

namespace qbqo {

double Axis::fractionOf(double value) const {
    return logarithmic ? std::log(value / least) / std::log(most / least) : (value - least) / (most - least);
}

Chart Chart::blanked() const {
    return {plain(title.flat().section(QRegularExpression("[:;]"), 0, 0) + ": ?"), x, y, {Series{}}};
}

QByteArray chartsCsv(const std::vector<Chart>& charts) {
    const auto quoted = [](const Text& text) { return '"' + text.flat().replace('"', "\"\"") + '"'; };
    QString csv = "chart,series,x_name,x,y_name,y\n";
    for (const Chart& chart : charts) {
        for (const Series& series : chart.series) {
            for (const QPointF& point : series.points)
                csv += QStringList{quoted(chart.title),   quoted(series.name),
                                   quoted(chart.x.title), QString::number(point.x(), 'g', 15),
                                   quoted(chart.y.title), QString::number(point.y(), 'g', 15)}
                           .join(',') +
                       '\n';
        }
    }
    return csv.toUtf8();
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
