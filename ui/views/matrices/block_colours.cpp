#include "block_colours.h"

#include <span>

namespace qbqo {
namespace {

// None is near the green of a selection, or the orange of its sources.
std::span<const QRgb> blockColours(const Ink& ink) {
    static constexpr std::array<QRgb, 8> colours{0x56b4e9, 0xcc79a7, 0xe6d535, 0x1f4e9c,
                                                 0x8c5a2b, 0x7d4fb5, 0xb3202c, 0x6b7d1e};
    static constexpr std::array<QRgb, 4> greys{0x101010, 0x7c7c7c, 0x484848, 0xacacac};
    if (ink.selected.saturation() == 0)
        return greys;
    return colours;
}

} // namespace

int colouredBlocks(const Ink& ink) {
    return static_cast<int>(blockColours(ink).size());
}

std::optional<QColor> blockColour(const Shape& shape, int column, int selected, const Ink& ink) {
    const int block = column % shape.blockCount();
    const int colours = colouredBlocks(ink);
    const int first =
        std::min(selected % shape.blockCount() / colours * colours, std::max(0, shape.blockCount() - colours));
    if (column >= shape.span || block < first || block >= first + colours)
        return std::nullopt;
    return blockColours(ink)[block - first];
}

} // namespace qbqo
