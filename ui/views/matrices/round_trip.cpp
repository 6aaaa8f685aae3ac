#include "round_trip.h"

#include "ui/model/strings.h"

#include <QRegularExpression>

#include <bit>

namespace qbqo {
namespace {

// A byte is cut into 1, 2, 4 or 8 pieces: as few as the field's elements can hold.
int bitsPerElement(const Field& field) {
    const std::uint64_t size = std::min<std::uint64_t>(field.size().value_or(256), 256);
    return static_cast<int>(std::bit_floor(static_cast<unsigned>(std::bit_width(size) - 1)));
}

Vector encode(const QString& text, const Field& field) {
    const int bits = bitsPerElement(field);
    Vector elements;
    for (const char byte : text.toUtf8()) {
        for (int shift = 8 - bits; shift >= 0; shift -= bits)
            elements.push_back(polynomialFromInteger((static_cast<unsigned char>(byte) >> shift) & ((1U << bits) - 1),
                                                     field.characteristic()));
    }
    return elements;
}

QString decode(std::span<const Element> elements, const Field& field) {
    const int bits = bitsPerElement(field);
    QByteArray bytes(std::ssize(elements) * bits / 8, '\0');
    for (qsizetype i = 0; i < std::ssize(elements); ++i) {
        char& byte = bytes[i * bits / 8];
        byte = static_cast<char>((static_cast<unsigned>(static_cast<unsigned char>(byte)) << bits) |
                                 smallInteger(elements[i], field.characteristic()).value_or(0));
    }
    return QString::fromUtf8(bytes);
}

Vector parseNumbers(const QString& text, const Field& field, int n) {
    static const QRegularExpression commas(R"([,;\[\]])");
    static const QRegularExpression spaces(R"([\s\[\]]+)");
    QString list = text.trimmed();
    if (list.startsWith('(') && list.endsWith(')'))
        list = list.mid(1).chopped(1);
    Vector elements;
    for (const QString& word : list.split(list.contains(',') || list.contains(';') ? commas : spaces)) {
        if (!word.trimmed().isEmpty())
            elements.push_back(parseElement(word.toStdString(), field, "vector"));
    }
    if (std::ssize(elements) > n)
        throw InputError(tr("That is %1 numbers, but a vector has n = %2.").arg(elements.size()).arg(n).toStdString());
    return elements;
}

} // namespace

RoundTrip sendThrough(const Snapshot& snapshot, const QString& input, Payload payload, const Progress& progress) {
    const Field& field = snapshot.recipe.field;
    const std::size_t n = snapshot.size();
    RoundTrip trip{payload == Payload::Text ? encode(input, field) : parseNumbers(input, field, snapshot.size())};
    const std::size_t given = trip.sent.size();
    trip.sent.resize(std::max(n, (given + n - 1) / n * n));
    for (auto block = trip.sent.begin(); block != trip.sent.end(); block += snapshot.size()) {
        const Vector y = applyForward(*snapshot.construction, field, snapshot.values,
                                      Vector(block, block + snapshot.size()), progress);
        const Vector x = applyInverse(*snapshot.construction, field, snapshot.values, y, progress);
        trip.mixed.insert(trip.mixed.end(), y.begin(), y.end());
        trip.returned.insert(trip.returned.end(), x.begin(), x.end());
    }
    if (payload == Payload::Text)
        trip.returnedText = decode(std::span(trip.returned).first(given), field);
    return trip;
}

} // namespace qbqo
