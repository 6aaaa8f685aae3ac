#include "memory.h"

#include "errors.h"
#include "text.h"

#include <algorithm>
#include <fstream>
#include <limits>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#elif defined(_WIN32)
#include <windows.h>
#endif

namespace qbqo {
namespace {

constexpr std::size_t cacheLine = 64;
constexpr std::size_t mebibyte = std::size_t{1} << 20;
constexpr std::size_t hugePage = 2 * mebibyte;
constexpr std::size_t worthAskingFor = 64 * mebibyte;

#ifdef _WIN32

// Windows refuses what it cannot back at all, but would rather page for hours than refuse.
std::size_t spareBytes() {
    MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
    if (GlobalMemoryStatusEx(&status) == 0)
        return std::numeric_limits<std::size_t>::max();
    return std::min(status.ullAvailPageFile, status.ullTotalPhys);
}

#else

// Linux grants any request and kills the process when it touches the pages, so ask first.
// Other systems lack these files and refuse the allocation itself.
std::size_t spareBytes() {
    std::size_t spare = std::numeric_limits<std::size_t>::max();
    std::size_t amount = 0;
    std::ifstream system("/proc/meminfo");
    for (std::string word; system >> word;) {
        if (word == "MemAvailable:" && system >> amount)
            spare = amount * 1024;
        else if (word == "SwapFree:" && system >> amount)
            spare = std::max(spare, spare + amount * 1024);
    }
    if (std::ifstream container("/sys/fs/cgroup/memory.max"); container >> amount)
        spare = std::min(spare, amount);
    return spare;
}

#endif

} // namespace

void BlockDeleter::operator()(void* block) const {
    ::operator delete(block, std::align_val_t{alignment});
}

MemoryBlock allocateBlock(std::size_t bytes) {
    const std::size_t alignment = bytes >= hugePage ? hugePage : cacheLine;
    const bool fits = bytes < worthAskingFor || bytes < spareBytes();
    void* block = fits ? ::operator new(bytes, std::align_val_t{alignment}, std::nothrow) : nullptr;
    if (block == nullptr)
        throw WorkError(concat("There is not enough memory: this step needs another ",
                               (bytes + mebibyte - 1) / mebibyte,
                               " MiB. Choose a smaller n, or close other programs."));
#ifdef __linux__
    if (alignment == hugePage) // A round jumps about a stripe, and small pages would swamp the TLB.
        madvise(block, bytes, MADV_HUGEPAGE);
#endif
    return MemoryBlock(block, BlockDeleter{alignment});
}

} // namespace qbqo
