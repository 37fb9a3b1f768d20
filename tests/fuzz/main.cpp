#include "tests/support/Parsers.h"

#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace {

/// The one that SMALTI_PARSER names, or null.
const smalti::test::Parser* chosenParser() {
    const char* name = std::getenv("SMALTI_PARSER"); // NOLINT(concurrency-mt-unsafe): nothing sets it
    for (const smalti::test::Parser& parser : smalti::test::parsers()) {
        if (name != nullptr && parser.name == name) {
            return &parser;
        }
    }
    return nullptr;
}

} // namespace

/// With no parser chosen, it writes the seeds and ends.
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) { // NOLINT(readability-identifier-naming)
    if (chosenParser() != nullptr) {
        return 0;
    }
    for (const smalti::test::Parser& parser : smalti::test::parsers()) {
        const std::filesystem::path folder = std::filesystem::path("inputs") / parser.name;
        std::filesystem::create_directories(folder);
        for (std::size_t i = 0; i < parser.seeds.size(); ++i) {
            std::ofstream(folder / std::to_string(i), std::ios::binary) << parser.seeds[i];
        }
    }
    std::_Exit(0);
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const smalti::test::Parser* const parser = chosenParser();
    parser->accepts({reinterpret_cast<const char*>(data), size});
    return 0;
}
