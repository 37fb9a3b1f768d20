#include "core/base/Parallel.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <atomic>
#include <exception>

namespace smalti {

#ifdef __SANITIZE_THREAD__
// oneTBB is not instrumented, so each of its hand-overs would look like a race.
const ThreadLimit kOneThreadUnderTsan(1);
#endif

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
    // A failure travels in order like a result, since the pipeline would leak whatever it held if it were unwound.
    std::exception_ptr failure;
    std::atomic<bool> failed = false;
    const auto number = [&](tbb::flow_control& flow) {
        if (next == count || failed) {
            flow.stop();
        }
        return next++;
    };
    const auto attempt = [&](std::size_t index) -> Delivery {
        try {
            return failed ? Delivery() : work(index);
        } catch (...) {
            return [thrown = std::current_exception()] { std::rethrow_exception(thrown); };
        }
    };
    const auto finish = [&](const Delivery& deliver) {
        try {
            if (!failed) {
                deliver();
            }
        } catch (...) {
            failure = std::current_exception();
            failed = true;
        }
    };
    tbb::parallel_pipeline(kAheadPerThread * tbb::this_task_arena::max_concurrency(),
                           tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, number) &
                               tbb::make_filter<std::size_t, Delivery>(tbb::filter_mode::parallel, attempt) &
                               tbb::make_filter<Delivery, void>(tbb::filter_mode::serial_in_order, finish));
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace smalti
