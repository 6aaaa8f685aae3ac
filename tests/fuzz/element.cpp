#include "fuzz.h"

using namespace qbqo;

void exercise(std::string_view input) {
    static const std::array fields{Field(), Field(2, polynomialFromInteger(0x11B, 2)),
                                   Field(2, standardPolynomial(2, 128)), Field(3, standardPolynomial(3, 2)),
                                   Field(maxPrime, {0, 1})};
    const Field& field = fields[static_cast<unsigned char>(input.front()) % fields.size()];
    const Element element = parseElement(input.substr(1), field, "a");
    require(field.holds(element));
    for (const Notation notation :
         {Notation::Integer, Notation::Hex, Notation::Binary, Notation::Terms, Notation::Power})
        require(mustRead([&] { return parseElement(elementText(element, field, notation), field, "a"); }) == element);
}
