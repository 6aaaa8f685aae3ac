#include "packing.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace qbqo {
namespace {

constexpr int byteBits = 8;

int bitsPerElement(const Field& field) {
    const std::uint64_t size = field.size().value_or(UINT64_MAX);
    const int held = std::min(byteBits, static_cast<int>(std::bit_width(size)) - 1);
    return static_cast<int>(std::bit_floor(static_cast<unsigned>(held)));
}

} // namespace

std::vector<Element> elementsOfBytes(std::string_view bytes, const Field& field) {
    const int bits = bitsPerElement(field);
    const unsigned mask = (1U << bits) - 1;
    std::vector<Element> elements;
    for (const char byte : bytes) {
        for (int shift = byteBits - bits; shift >= 0; shift -= bits) {
            const unsigned piece = (static_cast<unsigned char>(byte) >> shift) & mask;
            elements.push_back(polynomialFromInteger(piece, field.characteristic()));
        }
    }
    return elements;
}

std::string bytesOfElements(std::span<const Element> elements, const Field& field) {
    const int bits = bitsPerElement(field);
    const std::size_t perByte = byteBits / bits;
    assert(elements.size() % perByte == 0);
    std::string bytes;
    for (std::size_t first = 0; first < elements.size(); first += perByte) {
        std::uint64_t byte = 0;
        for (const Element& piece : elements.subspan(first, perByte))
            byte = (byte << bits) | smallInteger(piece, field.characteristic()).value_or(0);
        bytes.push_back(static_cast<char>(byte));
    }
    return bytes;
}

} // namespace qbqo
