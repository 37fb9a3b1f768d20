#pragma once

#include "app/cli/Commands.h"

#include <variant>

namespace smalti::cli {

inline constexpr int kDone = 0;
inline constexpr int kFailed = 1;
inline constexpr int kWrongUsage = 2;

struct Invocation {
    void (*command)(const Arguments&) = nullptr;
    Arguments arguments;
    std::optional<std::size_t> threads;
};

/// What to run; or the exit status, where help or a usage error has been printed instead.
std::variant<Invocation, int> parseCommandLine(int argc, const char* const* argv);

} // namespace smalti::cli
