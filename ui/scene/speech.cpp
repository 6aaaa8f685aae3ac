#include "speech.h"

#include "ui/model/strings.h"

#include <QRegularExpression>

namespace qbqo {
namespace {

QString spokenPower(const QString& power) {
    const QHash<QString, QString> named{
        {"T", tr("transposed")}, {"−1", tr("inverse")}, {"2", tr("squared")}, {"3", tr("cubed")}};
    if (power.startsWith('(') && power.endsWith(')'))
        return tr("after round %1").arg(power.mid(1, power.size() - 2));
    return named.value(power, tr("to the power %1").arg(power));
}

QString spokenRun(const Run& run) {
    if (run.italic && run.text.size() == 2) // A product such as ad is two letters, and no word.
        return run.text.front() + QString(' ') + run.text.back();
    return run.text;
}

QString withSignsAsWords(QString words) {
    static const QList<std::pair<QString, QString>> signs{{"  ·  ", ". "},
                                                          {"·", tr(" times ")},
                                                          {"×", tr(" times ")},
                                                          {"⊕", tr(" XOR ")},
                                                          {"⨁", tr(" the XOR ")},
                                                          {"√", tr(" the root of ")},
                                                          {"∪", tr(" union ")},
                                                          {"≠", tr(" is not ")},
                                                          {"≡", tr(" congruent to ")},
                                                          {"−", tr(" minus ")},
                                                          {"+", tr(" plus ")},
                                                          {" / ", tr(" over ")},
                                                          {"=", tr(" equals ")},
                                                          {"→", tr(" then ")},
                                                          {"←", tr("rotated left by ")},
                                                          {"⚠", tr("Warning:")},
                                                          {"✓", ""},
                                                          {"✗", ""},
                                                          {"{", tr("the set ")},
                                                          {"}", ""}};
    words.replace(QChar::Nbsp, ' ').replace(QRegularExpression(R"(([^.?!:\s])\s*\n)"), "\\1. ");
    for (const auto& [sign, word] : signs)
        words.replace(sign, word);
    return words.simplified().replace(" ,", ",").replace(" .", ".");
}

QString numberInWords(double value) {
    const int digits = std::abs(value) >= 1000 ? 6 : 3;
    return QString::number(value, 'g', digits);
}

QString placeInWords(const Axis& axis, double value) {
    // Points that share a name may stand a little to either side of it.
    const auto tick = std::ranges::find(axis.ticks, std::round(value), &Tick::value);
    if (axis.isOfNames && tick != axis.ticks.end())
        return spoken(tick->label);
    return numberInWords(value);
}

Text describeSeries(const Series& series, const Axis& x) {
    constexpr qsizetype mostListed = 12;
    const auto pointInWords = [&x](QPointF point) {
        return tr("%1 at %2").arg(numberInWords(point.y()), placeInWords(x, point.x()));
    };
    QList<QPointF> points = series.points;
    if (series.mark == Mark::Bars)
        points.removeIf([](QPointF point) { return point.y() == 0; });
    if (points.isEmpty() || series.mark == Mark::Band)
        return {};
    QStringList words;
    if (series.purpose == Purpose::Level)
        words << tr("level at %1").arg(numberInWords(points.front().y()));
    else if (series.purpose == Purpose::Upright || series.purpose == Purpose::Aside)
        words << tr("marked");
    else if (points.size() <= mostListed)
        std::ranges::transform(points, std::back_inserter(words), pointInWords);
    else
        words << tr("from %1 to %2").arg(pointInWords(points.front()), pointInWords(points.back()))
              << tr("highest %1").arg(pointInWords(std::ranges::max(points, {}, &QPointF::y)));
    const Text name = series.name.isEmpty() ? plain(tr("Values")) : series.name;
    return plain("\n") + name + plain(": " + words.join(", "));
}

} // namespace

QString spoken(const Text& text) {
    QString words;
    for (auto run = text.runs.begin(); run != text.runs.end();) {
        const Level level = run->level;
        QString part;
        for (; run != text.runs.end() && run->level == level; ++run)
            part += spokenRun(*run);
        switch (level) {
        case Level::Base: words += part; break;
        case Level::Above: words += ' ' + spokenPower(part) + ' '; break;
        case Level::Below: words += ' ' + tr("sub %1").arg(part) + ' '; break;
        }
    }
    return withSignsAsWords(words);
}

Text describeDatum(const Datum& datum, const Text& xTitle) {
    const Amount& amount = datum.amount;
    const Text place = datum.place.isEmpty() ? plain(QString::number(datum.x, 'g', 10)) : datum.place;
    QString value = QString::number(amount.value);
    if (amount.deviation)
        value += QString(" ± %1").arg(*amount.deviation, 0, 'g', 3);
    QStringList remarks = datum.tags;
    if (amount.certainty != Certainty::Exact)
        remarks.prepend(nameOf(amount.certainty));
    if (datum.k)
        remarks.prepend(QString("$k$ = %1").arg(*datum.k));
    Text words = xTitle + plain(" ") + place + plain(", ") + datum.measure + plain(' ' + value);
    if (!remarks.isEmpty())
        words = words + math(" (" + remarks.join("; ") + ')');
    return joinedTexts({datum.series, words}, ": ");
}

Text describeChart(const Chart& chart) {
    Text text = chart.heading();
    if (!chart.y.title.isEmpty()) {
        const Text axes = joinedTexts({chart.y.title, chart.x.title}, tr(" against "));
        text = joinedTexts({text, plain(tr("A chart of ")) + axes}, "\n");
    }
    for (const Series& series : chart.series)
        text = text + describeSeries(series, chart.x);
    return text;
}

} // namespace qbqo
