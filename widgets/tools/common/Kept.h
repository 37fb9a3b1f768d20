#pragma once

#include "core/base/Progress.h"

#include <functional>
#include <memory>
#include <mutex>

namespace smalti {

/// Keeps the outcome of slow work from one job to the next, for as long as its key stays the same.
template <typename Key, typename Value>
class Kept {
public:
    using Work = std::function<std::shared_ptr<const Value>(Progress&)>;

    /// For a job to call. It runs `make` only if no job has done so for this key.
    [[nodiscard]] Work work(const Key& key, const std::function<Value(Progress&)>& make) {
        if (!slot_ || key != key_) {
            slot_ = std::make_shared<Slot>();
            key_ = key;
        }
        return [slot = slot_, make](Progress& progress) {
            const std::scoped_lock lock(slot->mutex);
            if (!slot->value) {
                slot->value = std::make_shared<const Value>(make(progress));
            }
            return slot->value;
        };
    }

    void forget() { slot_.reset(); }

private:
    struct Slot {
        std::mutex mutex;
        std::shared_ptr<const Value> value;
    };

    Key key_{};
    std::shared_ptr<Slot> slot_;
};

} // namespace smalti
