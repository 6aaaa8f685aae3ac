#pragma once

// Private to the core, and not installed.

#include <array>
#include <cstdint>
#include <random>
#include <span>

namespace qbqo {

/// The stream of std::mt19937, a whole state's worth at a time. The standard engine tempers one number a call,
/// which cannot be vectorized, and at the paper's sizes the draws are most of the work.
class Twister {
public:
    using Block = std::array<std::uint32_t, std::mt19937::state_size>;

    explicit Twister(std::uint32_t seed);

    /// Valid until the next call.
    std::span<const std::uint32_t> nextBlock();

private:
    alignas(64) Block state_;
    alignas(64) Block draws_;
};

} // namespace qbqo
