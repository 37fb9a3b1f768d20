#pragma once

#include <memory>
#include <mutex>
#include <optional>

namespace smalti {

/// A value that is worked out when it is first asked for, on any thread. Copies share it.
template <typename T>
class Lazy {
public:
    template <typename Make>
    [[nodiscard]] const T& get(const Make& make) const {
        const std::scoped_lock lock(state_->mutex);
        return state_->value ? *state_->value : state_->value.emplace(make());
    }

private:
    struct State {
        std::mutex mutex;
        std::optional<T> value;
    };

    std::shared_ptr<State> state_ = std::make_shared<State>();
};

} // namespace smalti
