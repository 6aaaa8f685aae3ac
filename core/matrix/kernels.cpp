#include "kernels.h"

#include <algorithm>
#include <bit>
#include <cassert>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/matrix/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace qbqo::kernels::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<Word, lineWords>;
using Vector = hn::Vec<Tag>;

HWY_INLINE Vector load(const Line& line, std::size_t lane) {
    return hn::Load(Tag(), line.words.data() + lane);
}

HWY_INLINE void store(Vector value, Line& line, std::size_t lane) {
    hn::Store(value, Tag(), line.words.data() + lane);
}

// Most sizes have blocks of four, which fit in registers between the two XORs.
void mixBlocksOfFour(Line* lines, std::span<const std::uint16_t> slots) {
    for (std::size_t first = 0; first < slots.size(); first += 4) {
        Line& p = lines[slots[first]];
        Line& q = lines[slots[first + 1]];
        Line& r = lines[slots[first + 2]];
        Line& s = lines[slots[first + 3]];
        for (std::size_t lane = 0; lane < lineWords; lane += hn::Lanes(Tag())) {
            const Vector vp = load(p, lane);
            const Vector vq = load(q, lane);
            const Vector vr = load(r, lane);
            const Vector vs = load(s, lane);
            const Vector sum = hn::Xor(hn::Xor(vp, vq), hn::Xor(vr, vs));
            store(hn::Xor(vp, sum), p, lane);
            store(hn::Xor(vq, sum), q, lane);
            store(hn::Xor(vr, sum), r, lane);
            store(hn::Xor(vs, sum), s, lane);
        }
    }
}

void mixBlocks(Line* lines, std::span<const std::uint16_t> slots, int blockLength) {
    if (blockLength == 4) {
        mixBlocksOfFour(lines, slots);
        return;
    }
    for (std::size_t first = 0; first < slots.size(); first += blockLength) {
        const auto block = slots.subspan(first, blockLength);
        for (std::size_t lane = 0; lane < lineWords; lane += hn::Lanes(Tag())) {
            Vector sum = hn::Zero(Tag());
            for (const std::uint16_t slot : block)
                sum = hn::Xor(sum, load(lines[slot], lane));
            for (const std::uint16_t slot : block)
                store(hn::Xor(sum, load(lines[slot], lane)), lines[slot], lane);
        }
    }
}

// Column counts are kept in binary across bit planes: planes[i] holds bit i of all 512 counts.
using Planes = std::array<Line, std::bit_width(unsigned{maxSize})>;

HWY_INLINE void carryInto(Planes& planes, std::size_t plane, Vector carry, std::size_t lane) {
    for (; plane < planes.size(); ++plane) {
        const Vector held = load(planes[plane], lane);
        store(hn::Xor(held, carry), planes[plane], lane);
        carry = hn::And(held, carry);
    }
}

// Adds 2^Depth lines to the lowest Depth planes by a tree of full adders, and returns what carries out.
template <int Depth>
HWY_INLINE Vector addLines(Planes& planes, const Line* lines, std::size_t lane) {
    if constexpr (Depth == 0) {
        return load(*lines, lane);
    } else {
        const Vector u = addLines<Depth - 1>(planes, lines, lane);
        const Vector v = addLines<Depth - 1>(planes, lines + (1 << (Depth - 1)), lane);
        const Vector held = load(planes[Depth - 1], lane);
        const Vector either = hn::Xor(u, v);
        store(hn::Xor(either, held), planes[Depth - 1], lane);
        return hn::Or(hn::And(u, v), hn::And(either, held));
    }
}

HWY_INLINE int onesIn(const Line& line) {
    int ones = 0;
    for (const Word word : line.words)
        ones += std::popcount(word);
    return ones;
}

void countOnes(std::span<const Line> lines, int* rowWeights, int* columnWeights) {
    constexpr int depth = 5;
    constexpr std::size_t batch = 1 << depth;
    Planes planes{};
    std::size_t row = 0;
    for (; row + batch <= lines.size(); row += batch) {
        for (std::size_t lane = 0; lane < lineWords; lane += hn::Lanes(Tag()))
            carryInto(planes, depth, addLines<depth>(planes, &lines[row], lane), lane);
        for (std::size_t added = row; added < row + batch; ++added)
            rowWeights[added] += onesIn(lines[added]);
    }
    for (; row < lines.size(); ++row) {
        for (std::size_t lane = 0; lane < lineWords; lane += hn::Lanes(Tag()))
            carryInto(planes, 0, load(lines[row], lane), lane);
        rowWeights[row] += onesIn(lines[row]);
    }
    std::fill_n(columnWeights, stripeWidth, 0);
    for (std::size_t plane = 0; plane < planes.size(); ++plane) {
        for (int index = 0; index < lineWords; ++index) {
            for (Word rest = planes[plane].words[index]; rest != 0; rest &= rest - 1)
                columnWeights[index * wordBits + std::countr_zero(rest)] += 1 << plane;
        }
    }
}

void countSquares(std::span<const Line> lines, std::uint8_t* counts) {
    static_assert(std::endian::native == std::endian::little, "Byte i of a line must hold its cells 8i to 8i + 7.");
    const hn::CappedTag<std::uint8_t, sizeof(Line)> bytes;
    for (std::size_t top = 0; top < lines.size(); top += 8) {
        for (std::size_t lane = 0; lane < sizeof(Line); lane += hn::Lanes(bytes)) {
            auto sum = hn::Zero(bytes);
            for (std::size_t row = top; row < std::min(top + 8, lines.size()); ++row)
                sum = hn::Add(sum, hn::PopulationCount(
                                       hn::Load(bytes, reinterpret_cast<const std::uint8_t*>(&lines[row]) + lane)));
            hn::StoreU(sum, bytes, counts + lane);
        }
        counts += sizeof(Line);
    }
}

// The ones in each run of Side cells, each count within its own run of bits.
template <int Side>
HWY_INLINE Vector runCounts(Vector cells) {
    if constexpr (Side >= 2)
        cells = hn::Sub(cells, hn::And(hn::ShiftRight<1>(cells), hn::Set(Tag(), 0x5555555555555555)));
    if constexpr (Side == 4) {
        const Vector pairs = hn::Set(Tag(), 0x3333333333333333);
        cells = hn::Add(hn::And(cells, pairs), hn::And(hn::ShiftRight<2>(cells), pairs));
    }
    return cells;
}

// A byte of cells spans several squares. Each of them is summed in a plane of its own, and then they are woven.
template <int Side>
HWY_INLINE void shadeSquaresOf(const Line* lines, std::uint8_t* HWY_RESTRICT shades) {
    constexpr int perByte = 8 / Side;
    constexpr int area = Side * Side;
    const Vector lowRuns = hn::Set(Tag(), 0x0101010101010101 * ((1 << Side) - 1));
    std::array<Line, perByte> planes{};
    for (std::size_t lane = 0; lane < lineWords; lane += hn::Lanes(Tag())) {
        for (int row = 0; row < Side; ++row) {
            Vector runs = runCounts<Side>(load(lines[row], lane));
            for (Line& plane : planes) {
                store(hn::Add(load(plane, lane), hn::And(runs, lowRuns)), plane, lane);
                runs = hn::ShiftRight<Side>(runs);
            }
        }
    }
    const auto* ones = reinterpret_cast<const std::uint8_t*>(planes.data());
    for (std::size_t i = 0; i < sizeof(Line); ++i) {
        for (std::size_t plane = 0; plane < perByte; ++plane)
            shades[i * perByte + plane] =
                static_cast<std::uint8_t>((255 * ones[plane * sizeof(Line) + i] + area / 2) / area);
    }
}

void shadeFineSquares(std::span<const Line> lines, std::uint8_t* shades) {
    if (lines.size() == 1)
        shadeSquaresOf<1>(lines.data(), shades);
    else if (lines.size() == 2)
        shadeSquaresOf<2>(lines.data(), shades);
    else
        shadeSquaresOf<4>(lines.data(), shades);
}

void countShared(std::span<const Line> lines, const Line& other, int* counts) {
    for (std::size_t row = 0; row < lines.size(); ++row) {
        int shared = 0;
        for (int index = 0; index < lineWords; ++index)
            shared += std::popcount(lines[row].words[index] & other.words[index]);
        counts[row] += shared;
    }
}

} // namespace qbqo::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace qbqo::kernels {

HWY_EXPORT(mixBlocks);
HWY_EXPORT(countOnes);
HWY_EXPORT(countSquares);
HWY_EXPORT(shadeFineSquares);
HWY_EXPORT(countShared);

void mixBlocks(Line* lines, std::span<const std::uint16_t> slots, int blockLength) {
    assert(isAligned(lines) && blockLength > 0 && slots.size() % blockLength == 0);
    HWY_DYNAMIC_DISPATCH(mixBlocks)(lines, slots, blockLength);
}

void countOnes(std::span<const Line> lines, int* rowWeights, int* columnWeights) {
    assert(isAligned(lines.data()) && std::ssize(lines) <= maxSize);
    HWY_DYNAMIC_DISPATCH(countOnes)(lines, rowWeights, columnWeights);
}

void countSquares(std::span<const Line> lines, std::uint8_t* counts) {
    assert(isAligned(lines.data()));
    HWY_DYNAMIC_DISPATCH(countSquares)(lines, counts);
}

void shadeFineSquares(std::span<const Line> lines, std::uint8_t* shades) {
    assert(isAligned(lines.data()) && (lines.size() == 1 || lines.size() == 2 || lines.size() == 4));
    HWY_DYNAMIC_DISPATCH(shadeFineSquares)(lines, shades);
}

void countShared(std::span<const Line> lines, const Line& other, int* counts) {
    HWY_DYNAMIC_DISPATCH(countShared)(lines, other, counts);
}

} // namespace qbqo::kernels
#endif
