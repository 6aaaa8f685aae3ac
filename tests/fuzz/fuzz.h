#pragma once

#include "core/qbqo.h"

#include <cstdlib>

/// Each target defines this. It may refuse its input with an InputError; anything else is a finding.
void exercise(std::string_view input);

inline void require(bool holds) {
    if (!holds)
        std::abort();
}

// NOLINTNEXTLINE(misc-definitions-in-headers): each fuzzer is one file, and libFuzzer must find this symbol in it.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        if (size > 0)
            exercise({reinterpret_cast<const char*>(data), size});
    } catch (const qbqo::InputError& error) {
        require(*error.what() != '\0');
    }
    return 0;
}

/// Reading back what the program wrote must never be refused.
template <class Read>
auto mustRead(const Read& read) {
    try {
        return read();
    } catch (const qbqo::InputError&) {
        std::abort();
    }
}
