#pragma once

#include "core/base/Progress.h"

#include <chrono>
#include <functional>
#include <memory>
#include <optional>

namespace smalti {

/// The threads that read ahead for the player. There are as many as the waiting files need, so a drive that hangs
/// holds up only its own sounds.
class Readers {
public:
    /// One step of reading. It returns how long to wait before the next, or nothing when it is done. It must own all
    /// that it uses, since a thread that hangs is left behind.
    using Task = std::function<std::optional<std::chrono::milliseconds>(const Progress&)>;

    Readers();
    ~Readers();
    Readers(const Readers&) = delete;
    Readers& operator=(const Readers&) = delete;

    /// Tasks of one `lane` run one at a time.
    void add(std::string lane, Task task);

private:
    struct Shared;

    std::shared_ptr<Shared> shared_;
};

} // namespace smalti
