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

std::size_t firstCloseTile(const Line* tiles, std::size_t first, std::size_t end, std::span<const Word> sum, int most) {
    // Random words differ in 32 bits, and hardly ever in fewer than this. So a stride nearly always rules a tile out.
    constexpr int surelyDifferingBits = 18;
    const std::size_t stride = most / surelyDifferingBits + 1;
    for (std::size_t tile = first; tile < end;) {
        if (stride == 1)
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

std::size_t firstCloseTile(const Line* tiles, std::size_t first, std::size_t end, std::span<const Word> sum, int most) {
    assert(kernels::isAligned(tiles) && first <= end && !sum.empty());
    return HWY_DYNAMIC_DISPATCH(firstCloseTile)(tiles, first, end, sum, most);
}

} // namespace qbqo::diffusion
#endif
