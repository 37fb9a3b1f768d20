#pragma once

#include "core/audio/playback/Stream.h"
#include "core/tools/vocoder/Vocoder.h"

#include <memory>

namespace smalti {

/// A hop as it was heard.
struct LiveHop {
    std::array<float, kVocoderHop> input{};
    std::array<std::array<float, kVocoderHop>, 2> output{};
    BandPlaces places{};
    const Palette* palette = nullptr; ///< what `places` lie in; null while the vocoder is silent. Only to compare
    bool held = false;
};

/// The vocoder on the live input. One control thread calls all but mixInto().
class LiveVocoder : public Stream {
public:
    /// `bufferFrames` is the device's: that much input arrives at once, and the matching needs time after it.
    explicit LiveVocoder(std::size_t bufferFrames);
    ~LiveVocoder() override;
    LiveVocoder(const LiveVocoder&) = delete;
    LiveVocoder& operator=(const LiveVocoder&) = delete;

    /// A new vocoder starts beside the present one, and takes over in a crossfade once it sounds.
    void use(std::shared_ptr<const Palette> palette, const VocoderSettings& settings);
    /// Fades the present palette out at once. The dry sound goes on.
    void dropPalette();
    /// In percent. They act at once.
    void setBalance(double followLevel, double wet);

    /// In frames, for the latest settings, without the device's own.
    [[nodiscard]] std::size_t latency() const;
    /// What has been heard since the last call, which also frees the vocoders that have been replaced. Call it
    /// often: it keeps about ten seconds.
    std::vector<LiveHop> poll();

    void mixInto(std::span<const float> input, std::span<float> left, std::span<float> right) override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti
