#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace smalti::test {

/// One of the readers that are written here, as the fuzzer and ParsersTest drive it.
struct Parser {
    std::string name;
    /// Inputs that it accepts.
    std::vector<std::string> seeds;
    /// Reads the input and uses the result. Throws a std::logic_error if that breaks a promise, such as a round trip.
    std::function<void(std::string_view)> read;

    /// False where the input is refused with an Error. Any other exception is a fault, and passes through.
    bool accepts(std::string_view input) const; // NOLINT(modernize-use-nodiscard)
};

const std::vector<Parser>& parsers();

} // namespace smalti::test
