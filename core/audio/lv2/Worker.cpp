#include "core/audio/lv2/Worker.h"

#include <utility>

namespace smalti::lv2 {

Worker::Worker() : schedule{&requests_, enqueue} {}

LV2_Worker_Status Worker::enqueue(void* queue, std::uint32_t size, const void* data) {
    const auto* bytes = static_cast<const std::byte*>(data);
    static_cast<Queue*>(queue)->emplace_back(bytes, bytes + size);
    return LV2_WORKER_SUCCESS;
}

void Worker::attach(const LilvInstance* instance) {
    interface_ =
        static_cast<const LV2_Worker_Interface*>(lilv_instance_get_extension_data(instance, LV2_WORKER__interface));
    plugin_ = lilv_instance_get_handle(instance);
}

void Worker::finishBlock() {
    if (interface_ == nullptr) {
        requests_.clear();
        return;
    }
    // What a response schedules in turn waits for the next block.
    for (const std::vector<std::byte>& request : std::exchange(requests_, {})) {
        interface_->work(plugin_, enqueue, &responses_, static_cast<std::uint32_t>(request.size()), request.data());
    }
    for (const std::vector<std::byte>& response : std::exchange(responses_, {})) {
        interface_->work_response(plugin_, static_cast<std::uint32_t>(response.size()), response.data());
    }
    if (interface_->end_run != nullptr) {
        interface_->end_run(plugin_);
    }
}

} // namespace smalti::lv2
