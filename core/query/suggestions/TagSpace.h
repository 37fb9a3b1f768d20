#pragma once

#include "core/query/neighbours/ImportedSpace.h"
#include "core/query/suggestions/TagExamples.h"

#include <Eigen/Core>

namespace smalti {

/// Where units lie for the learning of tags: the SoundSpace, together with the corpus's imported descriptors. The
/// variances sum to 1. Any thread.
///
/// How much the imported ones count is chosen by leave-one-out cross-validation: among a few mixtures, the one in which
/// the most examples have their nearest other example in the same tag.
class TagSpace {
public:
    /// The corpus must outlive it.
    TagSpace(const Corpus& corpus, const TagExamples& examples);

    /// A row for each. What has not been measured counts as the mean.
    [[nodiscard]] Eigen::MatrixXf pointsOf(std::span<const Row> rows) const;

private:
    struct Axis {
        std::span<const float> column;
        float mean = 0;
        float scale = 1;
    };
    /// The sound, or one imported table.
    using Block = std::vector<Axis>;

    static Eigen::MatrixXf pointsIn(const Block& block, std::span<const Row> rows);
    [[nodiscard]] static std::vector<float> bestShares(const std::vector<Block>& blocks, const UnitTable& units,
                                                       const TagExamples& examples);

    std::vector<ImportedSpace> imported_;
    Block axes_;
};

/// Half the squared distance from each of `points` to each of `centres`. Between two units taken by chance it is
/// about 1.
Eigen::ArrayXXf separations(const Eigen::MatrixXf& points, const Eigen::MatrixXf& centres);

} // namespace smalti
