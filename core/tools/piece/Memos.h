#pragma once

#include <any>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <string>

namespace smalti {

/// Keeps the outcome of slow analyses from one making of a piece to the next. Any thread.
class Memos {
public:
    /// Each slot holds one value. `make` is called unless the slot's value was made for the same `key`. A second
    /// caller waits for the first, rather than do the work again.
    template <typename Value>
    std::shared_ptr<const Value> get(const std::string& slot, const std::string& key,
                                     const std::function<Value()>& make) {
        const std::shared_ptr<Memo> memo = memoFor(slot, key);
        const std::scoped_lock lock(memo->mutex);
        if (!memo->value.has_value()) {
            memo->value = std::make_shared<const Value>(make());
        }
        return std::any_cast<std::shared_ptr<const Value>>(memo->value);
    }

private:
    struct Memo {
        std::string key;
        std::mutex mutex;
        std::any value;
    };

    std::shared_ptr<Memo> memoFor(const std::string& slot, const std::string& key) {
        const std::scoped_lock lock(mutex_);
        std::shared_ptr<Memo>& memo = slots_[slot];
        if (!memo || memo->key != key) {
            memo = std::make_shared<Memo>();
            memo->key = key;
        }
        return memo;
    }

    std::mutex mutex_;
    std::map<std::string, std::shared_ptr<Memo>> slots_;
};

} // namespace smalti
