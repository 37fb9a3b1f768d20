#include "core/tools/texture/Histograms.h"

#include <algorithm>

namespace smalti {
namespace {

constexpr double kSmoothing = 1e-6;

/// One cell's part of D(P‖Q), of D(Q‖P), or of their mean. `logRatio` is ln(p / q).
double klTerm(double p, double q, double logRatio, KlMode mode) {
    if (mode == KlMode::Symmetric) {
        return (p - q) * logRatio / 2;
    }
    return (mode == KlMode::Forward ? p : -q) * logRatio;
}

} // namespace

Binning::Binning(std::span<const FeatureRows* const> tables, std::size_t bins)
    : bins_(bins), lows_(tables.front()->width, HUGE_VALF), widths_(lows_.size()) {
    Samples highs(lows_.size(), -HUGE_VALF);
    for (const FeatureRows* table : tables) {
        for (std::size_t row = 0; row < table->size(); ++row) {
            std::ranges::transform(lows_, (*table)[row], lows_.begin(), std::ranges::min);
            std::ranges::transform(highs, (*table)[row], highs.begin(), std::ranges::max);
        }
    }
    // A constant feature gets a range too, so that rounding does not scatter it over the bins.
    for (std::size_t feature = 0; feature < lows_.size(); ++feature) {
        widths_[feature] = std::max(1.0F, highs[feature] - lows_[feature]) / static_cast<float>(bins);
    }
}

void Binning::cellsOf(std::span<const float> row, std::span<Cell> cells) const {
    for (std::size_t feature = 0; feature < row.size(); ++feature) {
        const float place =
            std::clamp((row[feature] - lows_[feature]) / widths_[feature], 0.0F, static_cast<float>(bins_ - 1));
        cells[feature] = static_cast<Cell>(feature * bins_ + static_cast<Cell>(place));
    }
}

std::vector<Cell> Binning::cellsOf(const FeatureRows& rows) const {
    std::vector<Cell> cells(rows.values.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        cellsOf(rows[row], std::span(cells).subspan(row * rows.width));
    }
    return cells;
}

Shares Binning::sharesOf(std::span<const Cell> cells) const {
    Shares shares(this->cells(), kSmoothing);
    for (const Cell cell : cells) {
        ++shares[cell];
    }
    const double total =
        static_cast<double>(cells.size()) / static_cast<double>(features()) + static_cast<double>(bins_) * kSmoothing;
    for (double& share : shares) {
        share /= total;
    }
    return shares;
}

double divergence(const Shares& p, const Shares& q, KlMode mode, std::size_t features) {
    double sum = 0;
    for (std::size_t cell = 0; cell < p.size(); ++cell) {
        sum += klTerm(p[cell], q[cell], std::log(p[cell] / q[cell]), mode);
    }
    return std::max(0.0, sum / static_cast<double>(features));
}

Tally::Tally(const Binning& binning, KlMode mode, const Shares& reference)
    : bins_(binning.bins()), features_(static_cast<double>(binning.features())), mode_(mode),
      logReference_(binning.cells()), counts_(binning.cells()),
      logCounts_{std::log(kSmoothing), std::log(1 + kSmoothing)} {
    setReference(reference);
}

void Tally::setReference(const Shares& reference) {
    reference_ = reference;
    std::ranges::transform(reference, logReference_.begin(), [](double share) { return std::log(share); });
}

void Tally::setTotal(std::size_t total) {
    total_ = static_cast<double>(total) + static_cast<double>(bins_) * kSmoothing;
    logTotal_ = std::log(total_);
}

double Tally::term(std::size_t cell, std::size_t count) const {
    const double share = (static_cast<double>(count) + kSmoothing) / total_;
    const double logRatio = logReference_[cell] - logCounts_[count] + logTotal_;
    return klTerm(reference_[cell], share, logRatio, mode_) / features_;
}

double Tally::foresee(std::vector<double>& changes) {
    setTotal(frames_ + 1);
    changes.resize(counts_.size());
    double base = 0;
    for (std::size_t cell = 0; cell < counts_.size(); ++cell) {
        const double without = term(cell, counts_[cell]);
        base += without;
        changes[cell] = term(cell, counts_[cell] + 1) - without;
    }
    setTotal(frames_);
    return base;
}

void Tally::add(std::span<const Cell> frame) {
    for (const Cell cell : frame) {
        ++counts_[cell];
    }
    setTotal(++frames_);
    logCounts_.push_back(std::log(static_cast<double>(frames_ + 1) + kSmoothing));
}

double Tally::exchange(std::span<const Cell> out, std::span<const Cell> in) {
    double change = 0;
    for (std::size_t i = 0; i < out.size(); ++i) {
        const Cell from = out[i];
        const Cell to = in[i];
        if (from != to) {
            change -= term(from, counts_[from]) + term(to, counts_[to]);
            --counts_[from];
            ++counts_[to];
            change += term(from, counts_[from]) + term(to, counts_[to]);
        }
    }
    return change;
}

} // namespace smalti
