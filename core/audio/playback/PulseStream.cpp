#include "core/audio/playback/PulseStream.h"

#include "core/base/Error.h"

#include <pulse/error.h>

namespace smalti {
namespace {

pa_simple* connectStream(const StreamPlan& plan, pa_stream_direction_t direction, const pa_channel_map& map) {
    constexpr auto kServersChoice = static_cast<std::uint32_t>(-1);
    const pa_sample_spec format{PA_SAMPLE_FLOAT32NE, static_cast<std::uint32_t>(plan.rate), map.channels};
    const auto bufferBytes = static_cast<std::uint32_t>(plan.bufferFrames * pa_frame_size(&format));
    const pa_buffer_attr buffers{.maxlength = kServersChoice,
                                 .tlength = bufferBytes * static_cast<std::uint32_t>(plan.buffersInHand()),
                                 .prebuf = kServersChoice,
                                 .minreq = bufferBytes,
                                 .fragsize = bufferBytes};
    const bool plays = direction == PA_STREAM_PLAYBACK;
    int error = 0;
    pa_simple* connection =
        pa_simple_new(nullptr, plan.clientName.c_str(), direction, (plays ? plan.output : *plan.input).id.c_str(),
                      plays ? "Playback" : "Record", &format, &map, &buffers, &error);
    if (connection == nullptr) {
        throw Error(pa_strerror(error));
    }
    return connection;
}

/// From `rows` runs of `columns` samples to the other way round.
void transposeSamples(std::span<const float> from, std::size_t rows, std::size_t columns, std::span<float> to) {
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            to[column * rows + row] = from[row * columns + column];
        }
    }
}

} // namespace

PulseStream::PulseStream(const StreamPlan& plan, const pa_channel_map& outputMap, const pa_channel_map& inputMap,
                         RtAudioSystem::Callback callback)
    : frames_(plan.bufferFrames), outputChannels_(outputMap.channels),
      inputChannels_(plan.input ? inputMap.channels : 0), callback_(std::move(callback)) {
    output_.reset(connectStream(plan, PA_STREAM_PLAYBACK, outputMap));
    if (plan.input) {
        input_.reset(connectStream(plan, PA_STREAM_RECORD, inputMap));
    }
}

void PulseStream::start() {
    thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
}

void PulseStream::run(const std::stop_token& stop) {
    std::vector<float> input(frames_ * inputChannels_);
    std::vector<float> output(frames_ * outputChannels_);
    std::vector<float> interleaved(std::max(input.size(), output.size()));
    if (input_) {
        pa_simple_flush(input_.get(), nullptr); // what has come in since it was opened would be heard late for good
    }
    while (!stop.stop_requested() && !lost_) {
        lost_ = input_ && pa_simple_read(input_.get(), interleaved.data(), input.size() * sizeof(float), nullptr) < 0;
        transposeSamples(interleaved, frames_, inputChannels_, input);
        callback_(output.data(), input.data(), frames_);
        transposeSamples(output, outputChannels_, frames_, interleaved);
        lost_ = lost_ || pa_simple_write(output_.get(), interleaved.data(), output.size() * sizeof(float), nullptr) < 0;
    }
}

} // namespace smalti
