#pragma once

#include "core/audio/effects/plugins/HostProtocol.h"
#include "core/audio/lv2/Features.h"
#include "core/audio/lv2/Ports.h"

namespace smalti::lv2 {

/// A running plug-in, with a buffer on each of its ports. It is never freed: the process is ended instead, so a
/// plug-in that crashes as it cleans up does no harm.
class Instance {
public:
    /// `state` may be null.
    Instance(World& world, const LilvPlugin* plugin, const HostRequest& request, const LilvState* state);

    /// False if its library would not load, or it refused.
    [[nodiscard]] bool isRunning() const { return instance_ != nullptr; }
    [[nodiscard]] std::size_t inputs() const { return inputs_.size(); }
    [[nodiscard]] std::size_t outputs() const { return outputs_.size(); }
    /// In frames.
    [[nodiscard]] float latency() const { return latency_ != nullptr ? *latency_ : 0; }

    /// Each holds one chunk for each port, one after another.
    void runChunk(std::span<const float> in, std::span<float> out);

private:
    void connect(const Port& port, std::uint32_t index, const HostRequest& request);
    void runBlock();

    struct AtomBuffer {
        std::vector<std::uint64_t> words; ///< atoms are aligned to 64 bits
        bool isInput;
    };
    /// Aligned for any vector instructions that a plug-in may use.
    struct alignas(64) Block {
        std::array<float, kPluginBlockFrames> samples{};
    };

    UridMap& urids_;
    Worker worker_;
    Features features_;
    LilvInstance* instance_;
    std::deque<Block> blocks_;
    std::deque<AtomBuffer> atoms_;
    std::vector<float*> inputs_;
    std::vector<float*> sideChains_;
    std::vector<float*> outputs_;
    const float* latency_ = nullptr;
};

} // namespace smalti::lv2
