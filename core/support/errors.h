#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace qbqo {

/// Input that cannot be used. The message names the cause and the way out.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message, std::string option = {})
        : std::runtime_error(message), option_(std::move(option)) {}

    /// The recipe option at fault, such as "n" or "poly"; empty when there is no single one.
    const std::string& option() const { return option_; }

private:
    std::string option_;
};

/// Sound input whose work could not be done: a failed write, too little memory, no inverse.
class WorkError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Thrown by a progress listener to unwind work that is no longer wanted.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("Cancelled.") {}
};

} // namespace qbqo
