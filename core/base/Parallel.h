#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace smalti {

/// Caps the threads of all parallel work for as long as it lives.
class ThreadLimit {
public:
    explicit ThreadLimit(std::size_t threads);

private:
    std::shared_ptr<void> control_;
};

/// Calls `work` for each index below `count`, in any order. The first exception stops the rest and is thrown here.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

/// Calls `work` for each index in parallel, and the function that it returns one at a time in the order of the
/// indices, so that the outcome does not depend on the number of threads.
void parallelInOrder(std::size_t count, const std::function<std::function<void()>(std::size_t)>& work);

} // namespace smalti
