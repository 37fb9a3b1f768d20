#pragma once

#include "core/query/suggestions/TagExamples.h"
#include "core/query/suggestions/TagSpace.h"

#include <Eigen/Core>

namespace smalti {

/// Tells how likely each tag is for a unit, from its place in the TagSpace. Any thread.
///
/// Kernel ridge regression on the examples (Rifkin, Yeo and Poggio 2003) gives first scores, which label spreading
/// (Zhou et al. 2004) then evens out among untagged units that are neighbours. A subset of regressors is fitted to
/// those, so that each further unit costs only its distances to a few hundred centres.
class TagModel {
public:
    /// There is at least one example.
    TagModel(const Corpus& corpus, const TagExamples& examples);

    /// From 0 to 1, with a row for each of `rows` and a column for each tag.
    [[nodiscard]] Eigen::ArrayXXf confidences(std::span<const Row> rows) const;

private:
    const TagExamples& examples_;
    TagSpace space_;
    /// The first `exampleCentres_` examples, then untagged units, and last the rejected ones, which are no regressors.
    Eigen::MatrixXf centres_;
    std::size_t exampleCentres_ = 0;
    Eigen::MatrixXf coefficients_; ///< a row for each regressor, and a column for each tag
};

} // namespace smalti
