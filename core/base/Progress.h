#pragma once

#include "core/base/Error.h"

#include <atomic>
#include <cstddef>

namespace smalti {

/// Shared by some work and whoever watches it. Every member may be called from any thread.
class Progress {
public:
    void begin(std::size_t total) {
        done_ = 0;
        total_ = total;
    }
    void advance() { ++done_; }
    [[nodiscard]] std::size_t done() const { return done_; }
    /// 0 while the amount of work is unknown.
    [[nodiscard]] std::size_t total() const { return total_; }

    void cancel() { cancelled_ = true; }
    [[nodiscard]] bool cancelled() const { return cancelled_; }
    void throwIfCancelled() const {
        if (cancelled_) {
            throw Cancelled();
        }
    }

    /// For callers that will never cancel.
    static const Progress& unwatched() {
        static const Progress progress;
        return progress;
    }

private:
    std::atomic<std::size_t> done_ = 0;
    std::atomic<std::size_t> total_ = 0;
    std::atomic<bool> cancelled_ = false;
};

} // namespace smalti
