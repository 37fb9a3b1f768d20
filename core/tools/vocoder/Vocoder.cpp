#include "core/tools/vocoder/Vocoder.h"

#include <algorithm>

namespace smalti {

Vocoder::Vocoder(const Palette& palette, const VocoderSettings& settings, Matching& matching, std::size_t slack)
    : palette_(palette), matching_(matching), wait_(palette.layout().segmentFrames - 1 + slack),
      bands_(palette, settings.warpFrequency != 0), input_(wait_ * kVocoderHop + kVocoderWindow), levels_(wait_ + 1) {}

const VocoderHop& Vocoder::process(std::span<const float, kVocoderHop> input, float follow) {
    std::copy(input.begin(), input.end(), std::shift_left(input_.begin(), input_.end(), kVocoderHop));
    std::copy_n(input_.begin(), kVocoderHop, hop_.input.begin());
    analyseInput();
    if (const std::int64_t due = frame_ - static_cast<std::int64_t>(wait_); due >= 0) {
        synthesise(due, follow);
    }
    for (std::size_t side = 0; side < 2; ++side) {
        auto& overlap = overlap_[side];
        std::copy_n(overlap.begin(), kVocoderHop, hop_.wet[side].begin());
        std::fill(std::shift_left(overlap.begin(), overlap.end(), kVocoderHop), overlap.end(), 0.0F);
    }
    ++frame_;
    return hop_;
}

void Vocoder::analyseInput() {
    const FilterBank& bank = palette_.bank();
    windowFrame(std::span(input_).last(kVocoderWindow), 0, window_, fft_.samples());
    fft_.forward();
    std::array<float, kVocoderBins> bins{};
    std::ranges::transform(fft_.bins(), bins.begin(), powerOf);
    FilterLevels& levels = levels_[frame_ % levels_.size()];
    bank.apply(bins, {0, bank.filters()}, levels);
    const auto root = [](float power) { return std::sqrt(power); };
    std::ranges::transform(levels, levels.begin(), root);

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
        hop_.places[band] = {choice.pieces[band], choice.frames[band][frame % length]};
    }
    constexpr float kScale = 1 / (1.5F * kVocoderWindow); // the squared windows sum to 1.5
    const auto& sides = bands_.next(hop_.places, levels_[frame % levels_.size()], follow);
    for (std::size_t side = 0; side < 2; ++side) {
        std::ranges::copy(sides[side], fft_.bins().begin());
        fft_.inverse();
        for (std::size_t i = 0; i < kVocoderWindow; ++i) {
            overlap_[side][i] += fft_.samples()[i] * window_[i] * kScale;
        }
    }
}

} // namespace smalti
