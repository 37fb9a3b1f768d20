#pragma once

#include "core/tools/texture/Features.h"

namespace smalti {

/// One bin of one feature, numbered feature after feature.
using Cell = std::uint16_t;
/// A share for each cell. Those of each feature sum to 1.
using Shares = std::vector<double>;

/// Equal bins for each feature.
class Binning {
public:
    /// The edges span all of the tables.
    Binning(std::span<const FeatureRows* const> tables, std::size_t bins);

    [[nodiscard]] std::size_t bins() const { return bins_; }
    [[nodiscard]] std::size_t features() const { return lows_.size(); }
    [[nodiscard]] std::size_t cells() const { return bins_ * features(); }
    /// The value at a place along the bins: 0.5 is the middle of the first.
    [[nodiscard]] double valueAt(std::size_t feature, double place) const {
        return lows_[feature] + place * widths_[feature];
    }

    /// A value outside the edges goes in the nearest bin.
    void cellsOf(std::span<const float> row, std::span<Cell> cells) const;
    /// For one row after another.
    [[nodiscard]] std::vector<Cell> cellsOf(const FeatureRows& rows) const;
    /// Each count has 1e-6 added, so that no share is 0.
    [[nodiscard]] Shares sharesOf(std::span<const Cell> cells) const;

private:
    std::size_t bins_;
    Samples lows_;
    Samples widths_;
};

/// The Kullback-Leibler divergence of `q` from the reference `p`, in nats, as a mean over the features.
double divergence(const Shares& p, const Shares& q, KlMode mode, std::size_t features);

/// Counts of frames, whose divergence from a reference is kept up as they come and go.
class Tally {
public:
    Tally(const Binning& binning, KlMode mode, const Shares& reference);

    void setReference(const Shares& reference);

    /// The divergence with one more frame is what this returns, plus `changes` at each of that frame's cells.
    double foresee(std::vector<double>& changes);
    void add(std::span<const Cell> frame);
    /// Swaps counted cells for as many others, and returns how much that changes the divergence.
    double exchange(std::span<const Cell> out, std::span<const Cell> in);

private:
    /// One cell's part of the divergence, were this its count.
    [[nodiscard]] double term(std::size_t cell, std::size_t count) const;
    void setTotal(std::size_t total);

    std::size_t bins_;
    double features_;
    KlMode mode_;
    Shares reference_;
    std::vector<double> logReference_;
    std::vector<std::size_t> counts_;
    std::vector<double> logCounts_; ///< of every smoothed count that a cell can reach with one more frame
    std::size_t frames_ = 0;
    double total_ = 1; ///< what the counts are divided by
    double logTotal_ = 0;
};

} // namespace smalti
