#pragma once

#include <lilv/lilv.h>
#include <lv2/worker/worker.h>

#include <cstddef>
#include <deque>
#include <vector>

namespace smalti::lv2 {

/// The worker extension, with no thread: work is done between two blocks, so the sound never depends on timing.
class Worker {
public:
    Worker();
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;
    ~Worker() = default;

    void attach(const LilvInstance* instance);
    [[nodiscard]] bool isUsed() const { return interface_ != nullptr; }
    /// Does what was scheduled, and hands the plug-in the responses.
    void finishBlock();

    LV2_Worker_Schedule schedule;

private:
    using Queue = std::deque<std::vector<std::byte>>;
    static LV2_Worker_Status enqueue(void* queue, std::uint32_t size, const void* data);

    const LV2_Worker_Interface* interface_ = nullptr;
    LV2_Handle plugin_ = nullptr;
    Queue requests_;
    Queue responses_;
};

} // namespace smalti::lv2
