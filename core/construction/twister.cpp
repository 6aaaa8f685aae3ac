#include "twister.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/construction/twister.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace qbqo::HWY_NAMESPACE {

// Plain loops, which the compiler vectorizes for each target.
void twistAndTemper(std::uint32_t* HWY_RESTRICT state, std::uint32_t* HWY_RESTRICT draws) {
    using Standard = std::mt19937;
    constexpr std::size_t size = Standard::state_size;
    constexpr std::size_t shift = Standard::shift_size;
    const auto twisted = [](std::uint32_t own, std::uint32_t next, std::uint32_t ahead) {
        const std::uint32_t joined = (own & 0x80000000) | (next & 0x7FFFFFFF);
        return ahead ^ (joined >> 1) ^ ((0U - (joined & 1)) & std::uint32_t{Standard::xor_mask});
    };
    for (std::size_t i = 0; i < size - shift; ++i)
        state[i] = twisted(state[i], state[i + 1], state[i + shift]);
    for (std::size_t i = size - shift; i < size - 1; ++i)
        state[i] = twisted(state[i], state[i + 1], state[i + shift - size]);
    state[size - 1] = twisted(state[size - 1], state[0], state[shift - 1]);
    for (std::size_t i = 0; i < size; ++i) {
        std::uint32_t draw = state[i] ^ (state[i] >> Standard::tempering_u);
        draw ^= (draw << Standard::tempering_s) & std::uint32_t{Standard::tempering_b};
        draw ^= (draw << Standard::tempering_t) & std::uint32_t{Standard::tempering_c};
        draws[i] = draw ^ (draw >> Standard::tempering_l);
    }
}

} // namespace qbqo::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace qbqo {

HWY_EXPORT(twistAndTemper);

Twister::Twister(std::uint32_t seed) {
    for (std::uint32_t i = 0; i < state_.size(); ++i) {
        state_[i] = seed;
        seed = std::uint32_t{std::mt19937::initialization_multiplier} * (seed ^ (seed >> 30)) + i + 1;
    }
}

std::span<const std::uint32_t> Twister::nextBlock() {
    HWY_DYNAMIC_DISPATCH(twistAndTemper)(state_.data(), draws_.data());
    return draws_;
}

} // namespace qbqo
#endif
