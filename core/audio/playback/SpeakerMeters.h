#pragma once

#include "core/audio/space/Panner.h"

#include <atomic>

namespace smalti {

struct SpeakerLevel {
    Speaker speaker;
    float peak = 0;
};

/// The peak at each speaker of a Panner's bus. Ambisonics are heard through eight cardioids round the listener.
class SpeakerMeters {
public:
    explicit SpeakerMeters(const Panner& panner);

    /// For the audio thread.
    void hear(const Bus& bus);
    /// Since the last call. Any one other thread.
    std::vector<SpeakerLevel> take();

private:
    std::vector<Speaker> speakers_;
    std::vector<std::array<float, 2>> cardioids_; ///< how far each points to the front and to the left
    std::array<std::atomic<float>, kMostSpeakers> peaks_{};
};

} // namespace smalti
