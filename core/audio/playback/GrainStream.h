#pragma once

#include "core/audio/dsp/Voice.h"
#include "core/audio/playback/Stream.h"

namespace smalti {

/// Mixes timed grains as they are heard, so nothing has to be rendered first.
class GrainStream : public Stream {
public:
    struct Part {
        SharedSound sound;
        double time = 0;
        Grain grain;
    };
    /// In seconds.
    struct Course {
        double length = 0;
        double from = 0;
        bool loops = false; ///< otherwise it is silent after its length
    };

    /// `rate` is the player's.
    GrainStream(std::vector<Part> parts, Course course, int rate);

    void mixInto(std::span<const float> input, std::span<float> left, std::span<float> right) override;

private:
    std::vector<Part> parts_;
    std::vector<std::pair<std::int64_t, Voice>> voices_; ///< each with the frame at which it starts
    std::int64_t frames_;
    std::int64_t place_;
    bool loops_;
    std::int64_t played_ = 0;
};

} // namespace smalti
