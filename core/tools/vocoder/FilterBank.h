#pragma once

#include "core/audio/dsp/Sound.h"
#include "core/tools/vocoder/VocoderSettings.h"

#include <complex>
#include <span>

namespace smalti {

/// One frame's value for each filter. Those beyond the bank's count are unused.
using FilterLevels = std::array<float, kMostFilters>;

/// Half-open.
struct IndexRange {
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t size() const { return end - begin; }
};

/// The paper's triangle filters, and their division into bands. Nothing but the constructor allocates.
class FilterBank {
public:
    FilterBank(std::size_t filters, std::size_t bands);

    [[nodiscard]] std::size_t filters() const { return triangles_.size(); }
    [[nodiscard]] std::size_t bands() const { return bands_; }
    /// Equation 1, as a part of the Nyquist frequency. Filter f rises from corner f and peaks at corner f + 1.
    [[nodiscard]] double corner(std::size_t index) const;

    /// Every filter is in one band, and the bands differ in size by at most one.
    [[nodiscard]] IndexRange filtersOf(std::size_t band) const {
        return {band * filters() / bands_, (band + 1) * filters() / bands_};
    }
    /// The bins that these filters reach.
    [[nodiscard]] IndexRange binsOf(IndexRange filters) const;

    /// The dot product of each of those filters with `bins`.
    void apply(std::span<const float> bins, IndexRange filters, FilterLevels& levels) const;
    /// Fills binsOf(filters) with the sum of the triangles, each times its gain. The outermost two stay level to the
    /// ends of the spectrum, so that with gains of 1 the bands add up to 1 in every bin.
    void spread(const FilterLevels& gains, IndexRange filters, std::span<float> bins) const;

private:
    struct Triangle {
        std::size_t firstBin = 0;
        Samples weights;
        Samples shares; ///< as `weights`, but for the level ends
    };

    std::size_t bands_;
    std::vector<Triangle> triangles_;
};

} // namespace smalti
