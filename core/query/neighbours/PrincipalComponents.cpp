#include "core/query/neighbours/PrincipalComponents.h"

#include "core/audio/analysis/Pca.h"
#include "core/base/Parallel.h"

namespace smalti {

PrincipalComponents::PrincipalComponents(const UnitTable& units) {
    if (units.size() == 0) {
        return;
    }
    // Beyond this many units, an even sample of them gives the same picture.
    constexpr std::size_t kMostSampled = 50'000;
    const std::size_t count = std::min(units.size(), kMostSampled);
    Eigen::MatrixXd sample(count, kMfccCount);
    for (Eigen::Index k = 0; k < sample.cols(); ++k) {
        const std::span<const float> column = units.column(mfcc(k));
        for (Eigen::Index i = 0; i < sample.rows(); ++i) {
            sample(i, k) = column[i * units.size() / count];
        }
    }
    const Eigen::RowVectorXd mean = sample.colwise().mean();
    sample.rowwise() -= mean;
    const Eigen::MatrixXd axes = principalAxes(sample);

    for (Eigen::Index component = 0; component < sample.cols(); ++component) {
        const Eigen::VectorXd axis = axes.col(component);
        // An eigenvector's sign is arbitrary; fixing it keeps the map from flipping as sounds are added.
        Eigen::Index strongest = 0;
        axis.cwiseAbs().maxCoeff(&strongest);
        const double sign = axis(strongest) < 0 ? 1 : -1;
        for (Eigen::Index k = 0; k < axis.size(); ++k) {
            axes_[component][k] = static_cast<float>(sign * axis(k));
        }
        mean_[component] = static_cast<float>(mean(component));
    }
}

std::vector<float> PrincipalComponents::project(const UnitTable& units, std::size_t component) const {
    std::vector<float> positions(units.size());
    constexpr std::size_t kBlock = 8192;
    parallelFor((positions.size() + kBlock - 1) / kBlock, [&](std::size_t block) {
        const Row end = std::min(positions.size(), (block + 1) * kBlock);
        for (std::size_t k = 0; k < kMfccCount; ++k) {
            const std::span<const float> column = units.column(mfcc(k));
            const float mean = mean_[k];
            const float weight = axes_.at(component)[k];
            for (Row row = block * kBlock; row < end; ++row) {
                positions[row] += (column[row] - mean) * weight;
            }
        }
    });
    return positions;
}

} // namespace smalti
