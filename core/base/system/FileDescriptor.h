#pragma once

#include <cstddef>
#include <span>
#include <utility>

namespace smalti {

/// Owns an open file or socket, and closes it. Closing leaves `errno` as it was.
class FileDescriptor {
public:
    FileDescriptor() = default;
    /// Takes what a call such as open() returned. A negative number stands for none.
    explicit FileDescriptor(int number) : number_(number) {}
    ~FileDescriptor();
    FileDescriptor(FileDescriptor&& other) noexcept : number_(other.release()) {}
    FileDescriptor& operator=(FileDescriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }

    /// A second descriptor for the same open file; none if the system refuses.
    static FileDescriptor duplicateOf(int number);

    [[nodiscard]] bool isOpen() const { return number_ >= 0; }
    [[nodiscard]] int number() const { return number_; }
    /// Hands it to an owner that will close it.
    [[nodiscard]] int release() { return std::exchange(number_, -1); }

    /// Goes on after a short or interrupted write. False for a failure, which lastSystemError() then explains.
    [[nodiscard]] bool writeAll(std::span<const std::byte> bytes) const;

private:
    int number_ = -1;
};

} // namespace smalti
