#include "round_trip.h"

#include "core/field/packing.h"
#include "ui/model/strings.h"

#include <QRegularExpression>

namespace qbqo {
namespace {

Vector parseNumbers(const QString& text, const Field& field, int n) {
    static const QRegularExpression commas(R"([,;\[\]])");
    static const QRegularExpression spaces(R"([\s\[\]]+)");
    QString list = text.trimmed();
    if (list.startsWith('(') && list.endsWith(')'))
        list = list.mid(1).chopped(1);
    const bool hasCommas = list.contains(',') || list.contains(';');
    const QStringList words = list.split(hasCommas ? commas : spaces);
    Vector elements;
    for (const QString& word : words) {
        if (!word.trimmed().isEmpty())
            elements.push_back(parseElement(word.toStdString(), field, "vector"));
    }
    if (std::ssize(elements) > n)
        refuseInput(tr("That is %1 numbers, but a vector has n = %2.").arg(elements.size()).arg(n));
    return elements;
}

} // namespace

RoundTrip sendThrough(const Snapshot& snapshot, const QString& input, Payload payload, const Progress& progress) {
    const Field& field = snapshot.recipe.field;
    const std::size_t n = snapshot.size();
    RoundTrip trip;
    if (payload == Payload::Text)
        trip.sent = elementsOfBytes(input.toStdString(), field);
    else
        trip.sent = parseNumbers(input, field, snapshot.size());
    const std::size_t given = trip.sent.size();
    const std::size_t blocks = std::max<std::size_t>(1, (given + n - 1) / n);
    trip.sent.resize(blocks * n);
    for (auto block = trip.sent.begin(); block != trip.sent.end(); block += snapshot.size()) {
        const Vector y = applyForward(*snapshot.construction, field, snapshot.values,
                                      Vector(block, block + snapshot.size()), progress);
        const Vector x = applyInverse(*snapshot.construction, field, snapshot.values, y, progress);
        trip.mixed.insert(trip.mixed.end(), y.begin(), y.end());
        trip.returned.insert(trip.returned.end(), x.begin(), x.end());
    }
    if (payload == Payload::Text)
        trip.returnedText = QString::fromStdString(bytesOfElements(std::span(trip.returned).first(given), field));
    return trip;
}

} // namespace qbqo
