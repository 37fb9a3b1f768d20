#pragma once

#include <memory>

namespace smalti::test {

/// Link talks to whatever network it finds. So a test of it begins with this, and runs again in a process with a
/// network namespace of its own, which has only loopback. It returns true in that process. In the first one it returns
/// false, having failed or skipped the test as the other did, or skipped it if no namespace can be made.
bool enterOwnNetwork();

/// How many UDP sockets there are in this namespace.
int udpSockets();

/// Another program in the session, on Ableton's library alone. It throws outside a namespace of the test's own.
class LinkPeer {
public:
    explicit LinkPeer(double tempo);
    ~LinkPeer();
    LinkPeer(const LinkPeer&) = delete;
    LinkPeer& operator=(const LinkPeer&) = delete;

    [[nodiscard]] int peers() const;
    [[nodiscard]] double tempo() const;
    void setTempo(double tempo);
    void setPlaying(bool playing);
    /// In bars of four, at that time of the steady clock.
    [[nodiscard]] double beatAt(double seconds) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti::test
