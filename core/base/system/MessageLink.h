#pragma once

#include "core/base/system/FileDescriptor.h"

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace smalti {

/// One end of a socket between two programs, which carries whole messages.
class MessageLink {
public:
    /// Called many times a second while the other end is waited for. It may throw to give up.
    using Waiting = std::function<void()>;

    MessageLink() = default;
    explicit MessageLink(FileDescriptor socket) : socket_(std::move(socket)) {}

    /// False if the other end has gone.
    [[nodiscard]] bool send(std::string_view message, const Waiting& waiting = {}) const;
    /// Nothing if the other end has gone, or sends what is no message.
    [[nodiscard]] std::optional<std::string> receive(const Waiting& waiting = {}) const;

private:
    FileDescriptor socket_;
};

} // namespace smalti
