#pragma once

#include <exception>
#include <filesystem>
#include <stdexcept>
#include <string>

namespace smalti {

/// A failure whose message is fit to show to the user as it is.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// An Error about one file. The message reads "path: reason".
class FileError : public Error {
public:
    FileError(const std::filesystem::path& path, const std::string& reason)
        : Error(path.string() + ": " + reason), reason_(reason) {}

    [[nodiscard]] const char* reason() const noexcept { return reason_.what(); }

private:
    std::runtime_error reason_; // copies without throwing, unlike a string
};

/// Unwinds work whose Progress was cancelled. It is no Error, because there is nothing to report.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

} // namespace smalti
