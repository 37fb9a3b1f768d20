#include "base/Parallel.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

namespace smalti {

ThreadLimit::ThreadLimit(std::size_t threads)
    : control_(std::make_shared<tbb::global_control>(tbb::global_control::max_allowed_parallelism, threads)) {}

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
    // Isolated, so that a thread that waits here does not take up an outer task and hold its memory or locks too.
    tbb::this_task_arena::isolate([&] { tbb::parallel_for(std::size_t{0}, count, work); });
}

void parallelInOrder(std::size_t count, const std::function<std::function<void()>(std::size_t)>& work) {
    using Delivery = std::function<void()>;
    constexpr std::size_t kAheadPerThread = 16; // keeps the threads busy behind one slow item
    std::size_t next = 0;
    const auto number = [&](tbb::flow_control& flow) {
        if (next == count) {
            flow.stop();
        }
        return next++;
    };
    tbb::parallel_pipeline(kAheadPerThread * tbb::this_task_arena::max_concurrency(),
                           tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, number) &
                               tbb::make_filter<std::size_t, Delivery>(tbb::filter_mode::parallel, work) &
                               tbb::make_filter<Delivery, void>(tbb::filter_mode::serial_in_order,
                                                                [](const Delivery& deliver) { deliver(); }));
}

} // namespace smalti
