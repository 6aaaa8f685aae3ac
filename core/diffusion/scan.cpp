#include "scan.h"
#include "../matrix/kernels.h"

#include <algorithm>
#include <cassert>

// That target has a vector popcount, which is nearly all of this work.
#define HWY_WANT_AVX3_DL

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/diffusion/scan.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace qbqo::diffusion::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<Word, lineWords>;
using Vector = hn::Vec<Tag>;

#if HWY_ARCH_X86 && (HWY_TARGET & (HWY_SSSE3 | HWY_SSE4 | HWY_AVX2 | HWY_AVX3))
// These units have no popcount, and most have no minimum of words. Both are cheap in bytes, and a count fits in one.
using ByteTag = hn::Repartition<std::uint8_t, Tag>;

HWY_INLINE Vector onesOfEach(Vector words) {
    return hn::SumsOf8(hn::PopulationCount(hn::BitCast(ByteTag(), words)));
}

HWY_INLINE Vector lesserCounts(Vector first, Vector second) {
    return hn::BitCast(Tag(), hn::Min(hn::BitCast(ByteTag(), first), hn::BitCast(ByteTag(), second)));
}
#else
HWY_INLINE Vector onesOfEach(Vector words) {
    return hn::PopulationCount(words);
}

HWY_INLINE Vector lesserCounts(Vector first, Vector second) {
    return hn::Min(first, second);
}
#endif

HWY_INLINE Vector differences(const Line& line, std::size_t lane, Word word) {
    return onesOfEach(hn::Xor(hn::Load(Tag(), line.words.data() + lane), hn::Set(Tag(), word)));
}

HWY_INLINE bool anyAtMost(Vector counts, int most) {
    const hn::RebindToSigned<Tag> tag;
    return !hn::AllFalse(tag, hn::Lt(hn::BitCast(tag, counts), hn::Set(tag, most + 1)));
}

// For the sums in one vector's lanes. It looks after every `stride` words, and gives up once all are too far.
HWY_INLINE bool isAnyClose(const Line* tile, std::size_t lane, std::span<const Word> sum, std::size_t stride,
                           int most) {
    Vector counts = hn::Zero(Tag());
    for (std::size_t word = 0; word < sum.size();) {
        for (const std::size_t end = std::min(sum.size(), word + stride); word < end; ++word)
            counts = hn::Add(counts, differences(tile[word], lane, sum[word]));
        if (!anyAtMost(counts, most))
            return false;
    }
    return true;
}

HWY_INLINE bool isClose(const Line* tile, std::span<const Word> sum, std::size_t stride, int most) {
    for (std::size_t lane = 0; lane < lineWords; lane += hn::Lanes(Tag())) {
        if (isAnyClose(tile, lane, sum, stride, most))
            return true;
    }
    return false;
}

// Passes over tiles by their first word alone, four at a time.
HWY_INLINE std::size_t pastFarTiles(const Line* tiles, std::size_t tile, std::size_t end, std::span<const Word> sum,
                                    int most) {
    const std::size_t width = sum.size();
    for (; tile + 4 <= end; tile += 4) {
        const Line* four = tiles + tile * width;
        Vector least = hn::Set(Tag(), Word{wordBits});
        for (std::size_t lane = 0; lane < lineWords; lane += hn::Lanes(Tag())) {
            HWY_UNROLL(4)
            for (std::size_t i = 0; i < 4; ++i)
                least = lesserCounts(least, differences(four[i * width], lane, sum[0]));
        }
        if (anyAtMost(least, most))
            break;
    }
    return tile;
}

// The union of the differences in four quarters has no more ones than they have, and takes one count instead of four.
HWY_INLINE std::size_t pastSievedTiles(const Sieve* sieves, std::size_t tile, std::size_t end, Word word, int most) {
    const hn::CappedTag<std::uint16_t, Sieve::sums> tag;
    const hn::RebindToSigned<decltype(tag)> countTag;
    const auto tooMany = hn::Set(countTag, static_cast<std::int16_t>(most + 1));
    for (std::size_t index = tile / Sieve::tiles; index * Sieve::tiles < end; ++index) {
        auto least = tooMany;
        HWY_UNROLL(2)
        for (std::size_t lane = 0; lane < Sieve::sums; lane += hn::Lanes(tag)) {
            auto differing = hn::Zero(tag);
            HWY_UNROLL(4)
            for (int quarter = 0; quarter < 4; ++quarter) {
                const auto own = hn::Set(tag, static_cast<std::uint16_t>(word >> (quarter * Sieve::quarterBits)));
                differing = hn::Or(differing, hn::Xor(hn::Load(tag, &sieves[index].quarters[quarter][lane]), own));
            }
            least = hn::Min(least, hn::BitCast(countTag, hn::PopulationCount(differing)));
        }
        if (!hn::AllFalse(countTag, hn::Lt(least, tooMany)))
            return std::max(tile, index * Sieve::tiles);
    }
    return end;
}

std::size_t firstCloseTile(const Line* tiles, const Sieve* sieves, std::size_t first, std::size_t end,
                           std::span<const Word> sum, int most) {
    // Random words differ in 32 bits, and hardly ever in fewer than this. So a stride nearly always rules a tile out.
    constexpr int surelyDifferingBits = 18;
    // The same for the union of their quarters, which has 15 ones on average.
    constexpr int surelyDifferingInUnion = 12;
    const std::size_t stride = most / surelyDifferingBits + 1;
    for (std::size_t tile = first; tile < end;) {
        if (most < surelyDifferingInUnion)
            tile = pastSievedTiles(sieves, tile, end, sum[0], most);
        else if (stride == 1)
            tile = pastFarTiles(tiles, tile, end, sum, most);
        for (const std::size_t stop = std::min(end, tile + 4); tile < stop; ++tile) {
            if (isClose(tiles + tile * sum.size(), sum, stride, most))
                return tile;
        }
    }
    return end;
}

void countDifferences(std::span<const Word> vectors, std::span<const Word> other, int* counts) {
    const std::size_t width = other.size();
    for (const Word* vector = vectors.data(); vector != vectors.data() + vectors.size(); vector += width) {
        int count = 0;
        for (std::size_t word = 0; word < width; ++word)
            count += __builtin_popcountll(vector[word] ^ other[word]);
        *counts++ = count;
    }
}

} // namespace qbqo::diffusion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace qbqo::diffusion {

HWY_EXPORT(firstCloseTile);
HWY_EXPORT(countDifferences);

void countDifferences(std::span<const Word> vectors, std::span<const Word> other, int* counts) {
    assert(!other.empty() && vectors.size() % other.size() == 0);
    HWY_DYNAMIC_DISPATCH(countDifferences)(vectors, other, counts);
}

std::vector<Sieve> sievesOf(std::span<const Line> tiles, std::size_t width) {
    const std::size_t count = tiles.size() / width;
    std::vector<Sieve> sieves((count + Sieve::tiles - 1) / Sieve::tiles);
    for (std::size_t place = 0; place < count * lineWords; ++place) {
        Word word = tiles[place / lineWords * width].words[place % lineWords];
        for (auto& quarter : sieves[place / Sieve::sums].quarters) {
            quarter[place % Sieve::sums] = static_cast<std::uint16_t>(word);
            word >>= Sieve::quarterBits;
        }
    }
    return sieves;
}

std::size_t firstCloseTile(const Line* tiles, const Sieve* sieves, std::size_t first, std::size_t end,
                           std::span<const Word> sum, int most) {
    assert(kernels::isAligned(tiles) && first <= end && !sum.empty());
    return HWY_DYNAMIC_DISPATCH(firstCloseTile)(tiles, sieves, first, end, sum, most);
}

} // namespace qbqo::diffusion
#endif
