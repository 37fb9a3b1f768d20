#pragma once

#include "core/audio/space/Panner.h"

namespace smalti {

/// Mixes timed grains as they are heard, so nothing has to be rendered first.
class GrainStream {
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

    /// `rate` and `panner` are the player's.
    GrainStream(std::vector<Part> parts, Course course, int rate, std::shared_ptr<const Panner> panner);

    [[nodiscard]] const Panner& panner() const { return *panner_; }

    /// Adds to the panner's bus. It is safe on the audio thread.
    void mixInto(const Bus& bus);

private:
    static constexpr std::int64_t kChunk = 256;

    struct PlacedVoice {
        std::int64_t start;
        Voice voice;
        std::vector<Send> sends;
    };

    std::vector<Part> parts_;
    std::shared_ptr<const Panner> panner_;
    std::vector<PlacedVoice> voices_;
    BusBuffer mix_;
    std::int64_t frames_;
    std::int64_t place_;
    bool loops_;
    std::int64_t played_ = 0;
};

} // namespace smalti
