#pragma once

#include "core/audio/playback/Stream.h"
#include "core/score/Score.h"
#include "core/tools/mosaic/MosaicSettings.h"

#include <memory>

namespace smalti {

class FrameBank;

/// Harmony on the live input. A thread of its own follows the input and mixes the tiles, and the audio thread only
/// hands hops to and fro. One control thread calls all but mixInto().
class LiveHarmony : public Stream {
public:
    /// Its times are those of the input, from the stream's start.
    struct Report {
        Score ended;        ///< the tiles that have ended since the last report
        Score sounding;     ///< the others, as they would be if they ended now
        double seconds = 0; ///< how far the tiles have got
        float inputPeak = 0;
        std::size_t lateHops = 0; ///< that were not ready in time, and so were silent
    };

    /// The device's. That much input arrives at once, and the search needs time after it.
    LiveHarmony(int rate, std::size_t bufferFrames);
    ~LiveHarmony() override;
    LiveHarmony(const LiveHarmony&) = delete;
    LiveHarmony& operator=(const LiveHarmony&) = delete;

    /// What sounds fades out, and new tiles come from this bank, which has the device's rate. Null for silence.
    void use(std::shared_ptr<const FrameBank> bank, const MosaicSettings& settings);

    /// In frames, without the device's own.
    [[nodiscard]] std::size_t latency() const;
    Report poll();

    void mixInto(std::span<const float> input, std::span<float> left, std::span<float> right) override;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace smalti
