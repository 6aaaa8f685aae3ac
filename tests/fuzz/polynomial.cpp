#include "fuzz.h"

using namespace qbqo;

void exercise(std::string_view input) {
    const Prime p = std::array<Prime, 4>{2, 3, 251, maxPrime}[static_cast<unsigned char>(input.front()) % 4];
    Notes notes;
    const Field field = parseField(input.substr(1), p, notes);
    require(mustRead([&] { return parseField(polynomialText(field.modulus()), p, notes); }) == field);
}
