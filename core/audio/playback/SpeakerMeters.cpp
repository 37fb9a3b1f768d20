#include "core/audio/playback/SpeakerMeters.h"

#include "core/audio/dsp/Level.h"

namespace smalti {

SpeakerMeters::SpeakerMeters(const Panner& panner) : speakers_(panner.speakers()) {
    if (speakers_.empty()) {
        speakers_ = speakerLayoutCalled("ring8").speakers;
        for (const Speaker& speaker : speakers_) {
            const auto [front, left, up] = speaker.value().vector();
            cardioids_.push_back({static_cast<float>(front), static_cast<float>(left)});
        }
    }
}

void SpeakerMeters::hear(const Bus& bus) {
    for (std::size_t speaker = 0; speaker < speakers_.size(); ++speaker) {
        float peak = cardioids_.empty() ? peakOf(bus[speaker]) : 0;
        for (std::size_t i = 0; i < bus.frames() && !cardioids_.empty(); ++i) {
            const auto [front, left] = cardioids_[speaker];
            peak = std::max(peak, std::abs(bus[0][i] + left * bus[1][i] + front * bus[3][i]) / 2);
        }
        peaks_[speaker] = std::max(peaks_[speaker].load(), peak);
    }
}

std::vector<SpeakerLevel> SpeakerMeters::take() {
    std::vector<SpeakerLevel> levels(speakers_.size());
    for (std::size_t speaker = 0; speaker < speakers_.size(); ++speaker) {
        levels[speaker] = {speakers_[speaker], peaks_[speaker].exchange(0)};
    }
    return levels;
}

} // namespace smalti
