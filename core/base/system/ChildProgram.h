#pragma once

#include "core/base/system/MessageLink.h"

#include <filesystem>

namespace smalti {

/// A program that runs for as long as this object lives, on the thread that made it. It reads nothing from the
/// terminal, what it prints never reaches ours, and all that it allocates starts as zeros.
class ChildProgram {
public:
    /// Throws a FileError if it cannot be started.
    explicit ChildProgram(const std::filesystem::path& program);
    ~ChildProgram();
    ChildProgram(const ChildProgram&) = delete;
    ChildProgram& operator=(const ChildProgram&) = delete;

    [[nodiscard]] const MessageLink& link() const { return link_; }
    /// Ends it, unless it has ended. Returns how it did, such as "segmentation fault".
    std::string end();
    /// The first of what it has printed.
    [[nodiscard]] std::string printed() const;

private:
    int id_ = 0;
    MessageLink link_;
    FileDescriptor printed_;
};

/// For a ChildProgram's own main(): the other end of its link, or nothing if it was started in another way. From then
/// on it ends when its parent does, leaves no core file, and takes denormal numbers as zero.
std::optional<MessageLink> becomeChildProgram();

/// The folder of the program or the shared library that holds this code.
std::filesystem::path folderOfOwnCode();

} // namespace smalti
