#pragma once

#include <cstddef>
#include <memory>

namespace qbqo {

struct BlockDeleter {
    std::size_t alignment = 0;
    void operator()(void* block) const;
};

using MemoryBlock = std::unique_ptr<void, BlockDeleter>;

/// Uninitialized memory aligned to a cache line. Throws WorkError when the machine cannot spare it.
MemoryBlock allocateBlock(std::size_t bytes);

} // namespace qbqo
