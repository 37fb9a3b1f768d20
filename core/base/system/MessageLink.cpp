#include "core/base/system/MessageLink.h"

#include <poll.h>
#include <sys/socket.h>

#include <cerrno>
#include <cstdint>

namespace smalti {
namespace {

/// A message is its size, as one of these, and then its bytes.
using MessageSize = std::uint32_t;

/// Calls `move(done)`, which sends or receives some more, until `size` bytes have gone through.
bool moveAllBytes(int socket, short event, std::size_t size, const MessageLink::Waiting& waiting,
                  const std::function<ssize_t(std::size_t)>& move) {
    constexpr int kPollMs = 50;
    for (std::size_t done = 0; done < size;) {
        if (const ssize_t moved = move(done); moved > 0) {
            done += moved;
        } else if (moved == 0 || (errno != EAGAIN && errno != EINTR)) {
            return false;
        } else if (pollfd wanted{socket, event, 0}; ::poll(&wanted, 1, waiting ? kPollMs : -1) <= 0 && waiting) {
            waiting();
        }
    }
    return true;
}

} // namespace

bool MessageLink::send(std::string_view message, const Waiting& waiting) const {
    const auto sendAll = [&](const void* bytes, std::size_t size) {
        return moveAllBytes(socket_.number(), POLLOUT, size, waiting, [&](std::size_t done) {
            return ::send(socket_.number(), static_cast<const char*>(bytes) + done, size - done,
                          MSG_DONTWAIT | MSG_NOSIGNAL);
        });
    };
    const auto size = static_cast<MessageSize>(message.size());
    return sendAll(&size, sizeof size) && sendAll(message.data(), size);
}

std::optional<std::string> MessageLink::receive(const Waiting& waiting) const {
    constexpr MessageSize kLargestMessage = 1U << 29U;
    const auto receiveAll = [&](void* bytes, std::size_t size) {
        return moveAllBytes(socket_.number(), POLLIN, size, waiting, [&](std::size_t done) {
            return ::recv(socket_.number(), static_cast<char*>(bytes) + done, size - done, MSG_DONTWAIT);
        });
    };
    MessageSize size = 0;
    if (!receiveAll(&size, sizeof size) || size > kLargestMessage) {
        return std::nullopt;
    }
    std::string message(size, '\0');
    return receiveAll(message.data(), size) ? std::optional(std::move(message)) : std::nullopt;
}

} // namespace smalti
