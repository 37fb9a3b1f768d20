#pragma once

#include <cstdlib>
#include <filesystem>
#include <string>

namespace smalti {

/// Empty if it is not set.
inline std::string environmentValue(const char* name) {
    const char* value = std::getenv(name); // NOLINT(concurrency-mt-unsafe): nothing sets variables while threads run
    return value != nullptr ? value : "";
}

/// Smalti's folder within the one that an XDG variable names, or else within `fallback` in the user's home.
inline std::filesystem::path userFolder(const char* variable, const char* fallback) {
    const std::filesystem::path named = environmentValue(variable);
    return (named.is_absolute() ? named : std::filesystem::path(environmentValue("HOME")) / fallback) / "smalti";
}

} // namespace smalti
