#include "core/tools/vocoder/Matcher.h"

namespace smalti {

Matcher::Matcher(const Palette& palette, const VocoderSettings& settings)
    : palette_(palette), rowByRow_(settings.rowByRow != 0), warpTime_(settings.warpTime != 0),
      input_(palette.layout().segmentFrames * kMostFilters), rows_(palette.layout().bands) {}

BandFrames Matcher::framesOf(std::size_t band, IndexRange frames) const {
    const IndexRange filters = palette_.bank().filtersOf(band);
    return {&input_[frames.begin * kMostFilters + filters.begin], frames.size(), kMostFilters, filters.size()};
}

bool Matcher::take(std::int64_t frame, const FilterLevels& levels) {
    const PaletteLayout& layout = palette_.layout();
    const std::size_t row = frame % layout.segmentFrames;
    if (row != 0 && frame != expected_) {
        return false;
    }
    expected_ = frame + 1;
    std::copy(levels.begin(), levels.end(), &input_[row * kMostFilters]);
    for (std::size_t band = 0; rowByRow_ && band < layout.bands; ++band) {
        palette_.index(band).advance(framesOf(band, {row, row + 1}), row == 0, rows_[band]);
    }
    if (row + 1 < layout.segmentFrames) {
        return false;
    }
    for (std::size_t band = 0; band < layout.bands; ++band) {
        choose(band);
    }
    choice_.segment = frame / static_cast<std::int64_t>(layout.segmentFrames);
    return true;
}

void Matcher::choose(std::size_t band) {
    const BandIndex& index = palette_.index(band);
    const BandFrames input = framesOf(band, {0, palette_.layout().segmentFrames});
    const std::size_t winner = (rowByRow_ ? index.winnerOf(rows_[band]) : index.match(input, scratch_)).segment;
    const PaletteSegment& segment = palette_.segments()[winner];
    const std::span path = std::span(choice_.frames[band]).first(input.count);
    if (warpTime_) {
        index.warpPath(input, winner, path);
    }
    for (std::size_t i = 0; i < path.size(); ++i) {
        // Without warping the segment is stretched linearly, and read at the middle of each of the input's frames.
        const std::size_t evenly = (2 * i + 1) * segment.frames.size() / (2 * path.size());
        path[i] = static_cast<std::uint32_t>(segment.frames.begin + (warpTime_ ? path[i] : evenly));
    }
    choice_.excerpts[band] = static_cast<std::uint32_t>(segment.excerpt);
}

} // namespace smalti
