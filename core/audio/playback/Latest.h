#pragma once

#include <array>
#include <atomic>

namespace smalti {

/// A triple buffer: one thread writes values and another reads the latest, and neither ever waits.
template <typename Value>
class Latest {
public:
    void write(const Value& value) {
        slots_[written_] = value;
        written_ = spare_.exchange(written_ | kFresh) & ~kFresh;
    }

    /// Good until the next call.
    const Value& read() {
        if ((spare_ & kFresh) != 0) {
            read_ = spare_.exchange(read_) & ~kFresh;
        }
        return slots_[read_];
    }

private:
    static constexpr unsigned kFresh = 4; ///< marks a spare slot that has yet to be read

    std::array<Value, 3> slots_{};
    unsigned written_ = 0;
    std::atomic<unsigned> spare_ = 1;
    unsigned read_ = 2;
};

} // namespace smalti
