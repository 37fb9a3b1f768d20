#pragma once

#include "core/audio/analysis/Describer.h"
#include "core/audio/playback/Stream.h"

#include <memory>

namespace smalti {

/// Describes the live input, so that it can be a target. It makes no sound.
class InputListener : public Stream {
public:
    explicit InputListener(int rate);
    ~InputListener() override;
    InputListener(const InputListener&) = delete;
    InputListener& operator=(const InputListener&) = delete;

    /// The descriptors of the last 60 ms, for the control thread. Nothing while the input is too quiet to mean
    /// anything.
    std::optional<DescriptorValues> describe();
    /// All that has come in since the last call, instead of describe().
    Samples take();
    /// Of what describe() last took in.
    [[nodiscard]] float peak() const;

    void mixInto(std::span<const float> input, std::span<float> left, std::span<float> right) override;

private:
    struct Queue;

    int rate_;
    std::unique_ptr<Queue> queue_;
    Samples latest_;
};

} // namespace smalti
