#include "core/tools/vocoder/Vocoder.h"

#include <algorithm>

namespace smalti {

Vocoder::Vocoder(const Palette& palette, const VocoderSettings& settings, Matching& matching, std::size_t slack)
    : palette_(palette), matching_(matching), wait_(palette.layout().segmentFrames - 1 + slack),
      bands_(palette, settings.warpFrequency != 0), input_(wait_ * kVocoderHop + kVocoderWindow), levels_(wait_ + 1) {}

const VocoderHop& Vocoder::process(std::span<const float, kVocoderHop> input, float follow) {
    const auto room = std::shift_left(input_.begin(), input_.end(), kVocoderHop);
    std::copy(input.begin(), input.end(), room);
    std::copy_n(input_.begin(), kVocoderHop, hop_.input.begin());
    analyseInput();
    if (const std::int64_t due = frame_ - static_cast<std::int64_t>(wait_); due >= 0) {
        synthesise(due, follow);
    }
    for (std::size_t side = 0; side < 2; ++side) {
        auto& overlap = overlap_[side];
        std::copy_n(overlap.begin(), kVocoderHop, hop_.wet[side].begin());
        auto* const vacated = std::shift_left(overlap.begin(), overlap.end(), kVocoderHop);
        std::fill(vacated, overlap.end(), 0.0F);
    }
    ++frame_;
    return hop_;
}

void Vocoder::analyseInput() {
    const FilterBank& bank = palette_.bank();
    stft_.analyse(std::span(input_).last(kVocoderWindow), 0);
    // For following the input's level: the root of each filter's power.
    std::array<float, kVocoderBins> bins{};
    std::ranges::transform(stft_.bins(), bins.begin(), powerOf);
    FilterLevels& levels = levels_[frame_ % levels_.size()];
    bank.apply(bins, {0, bank.filters()}, levels);
    const auto root = [](float power) { return std::sqrt(power); };
    std::ranges::transform(levels, levels.begin(), root);

    // For matching: the filtered magnitudes, as in the paper.
    std::ranges::transform(bins, bins.begin(), root);
    FilterLevels magnitudes{};
    bank.apply(bins, {0, bank.filters()}, magnitudes);
    matching_.offer(frame_, magnitudes);
}

void Vocoder::synthesise(std::int64_t frame, float follow) {
    const auto length = static_cast<std::int64_t>(palette_.layout().segmentFrames);
    const Choice& choice = matching_.choiceFor(frame / length);
    hop_.held = choice.segment < frame / length;
    hop_.sounding = choice.segment >= 0;
    if (!hop_.sounding) {
        return;
    }
    for (std::size_t band = 0; band < palette_.layout().bands; ++band) {
        hop_.places[band] = {choice.excerpts[band], choice.frames[band][frame % length]};
    }
    constexpr float kScale = 1 / (Stft::kOverlapGain * kVocoderWindow);
    const auto& sides = bands_.next(hop_.places, levels_[frame % levels_.size()], follow);
    for (std::size_t side = 0; side < 2; ++side) {
        std::ranges::copy(sides[side], stft_.bins().begin());
        stft_.overlapAdd(overlap_[side], 0, kScale);
    }
}

} // namespace smalti
