#include "core/query/suggestions/TagSpace.h"

#include <algorithm>
#include <cmath>

namespace smalti {

namespace {

/// Each has a share for the sound and then one for each table. Of those that do equally well, the earlier is taken.
std::vector<std::vector<float>> mixturesToTry(std::size_t blocks) {
    constexpr float kNearlyAll = 0.95F; // the rest tells apart the units of one file, and those that a table lacks
    std::vector<std::vector<float>> mixtures{std::vector(blocks, 1 / static_cast<float>(blocks))};
    for (const float share : {0.5F, kNearlyAll}) {
        for (std::size_t table = 1; table < blocks; ++table) {
            std::vector<float>& mixture = mixtures.emplace_back(blocks);
            mixture[0] = 1 - share;
            mixture[table] = share;
        }
    }
    mixtures.emplace_back(blocks).front() = 1;
    return mixtures;
}

/// Over the examples, the mean chance that a neighbour has the same tag, where nearer ones are likelier to be taken,
/// as in neighbourhood components analysis (Goldberger et al. 2004).
double leaveOneOutScore(const Eigen::ArrayXXf& apart, const UnitTable& units, const TagExamples& examples) {
    constexpr float kWidth = 0.1F; // a separation
    double sum = 0;
    for (Eigen::Index left = 0; left < apart.cols(); ++left) {
        const TagExamples::Example& own = examples.tagged[left];
        double right = 0;
        double all = 0;
        for (Eigen::Index other = 0; other < apart.rows(); ++other) {
            const Row row = examples.tagged[other].row;
            const double chance = row != own.row ? std::exp(-static_cast<double>(apart(other, left) / kWidth)) : 0;
            right += units.tags()[row].contains(examples.tags[own.tag]) ? chance : 0;
            all += chance;
        }
        sum += all > 0 ? right / all : 0;
    }
    return sum / static_cast<double>(apart.cols());
}

} // namespace

Eigen::ArrayXXf separations(const Eigen::MatrixXf& points, const Eigen::MatrixXf& centres) {
    Eigen::MatrixXf halved = -points * centres.transpose();
    halved.colwise() += points.rowwise().squaredNorm() / 2;
    halved.rowwise() += centres.rowwise().squaredNorm().transpose() / 2;
    return halved.array().max(0);
}

TagSpace::TagSpace(const Corpus& corpus, const TagExamples& examples) {
    const SoundSpace sound = soundSpaceOf(corpus.units(), {});
    std::vector<Block> blocks(1);
    for (const DescriptorInfo& info : allDescriptors()) {
        if (const float weight = sound.weights[info.descriptor]; weight > 0) {
            blocks[0].push_back(
                {corpus.units().column(info.descriptor), sound.means[info.descriptor], std::sqrt(weight)});
        }
    }
    imported_.reserve(corpus.imported().size());
    for (const auto& [name, table] : corpus.imported()) {
        const ImportedSpace& space = imported_.emplace_back(importedSpaceOf(corpus, {}, alikeIn(name)));
        Block& block = blocks.emplace_back();
        for (std::size_t i = 0; i < space.columns.size(); ++i) {
            block.push_back({space.columns[i], space.means[i], std::sqrt(space.weights[i])});
        }
    }
    const std::vector<float> shares =
        blocks.size() > 1 ? bestShares(blocks, corpus.units(), examples) : std::vector{1.0F};
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        for (Axis axis : shares[i] > 0 ? blocks[i] : Block()) {
            axis.scale *= std::sqrt(shares[i]);
            axes_.push_back(axis);
        }
    }
}

std::vector<float> TagSpace::bestShares(const std::vector<Block>& blocks, const UnitTable& units,
                                        const TagExamples& examples) {
    std::vector<Row> rows(examples.tagged.size());
    std::ranges::transform(examples.tagged, rows.begin(), &TagExamples::Example::row);
    std::vector<Eigen::ArrayXXf> apart;
    for (const Block& block : blocks) {
        const Eigen::MatrixXf points = pointsIn(block, rows);
        apart.push_back(separations(points, points));
    }
    constexpr double kTelling = 1e-3;
    std::pair<double, std::vector<float>> best{-1, {}};
    for (const std::vector<float>& shares : mixturesToTry(blocks.size())) {
        Eigen::ArrayXXf mixed = shares[0] * apart[0];
        for (std::size_t i = 1; i < blocks.size(); ++i) {
            mixed += shares[i] * apart[i];
        }
        if (const double score = leaveOneOutScore(mixed, units, examples); score > best.first + kTelling) {
            best = {score, shares};
        }
    }
    return best.second;
}

Eigen::MatrixXf TagSpace::pointsIn(const Block& block, std::span<const Row> rows) {
    Eigen::MatrixXf points(rows.size(), block.size());
    for (Eigen::Index k = 0; k < points.cols(); ++k) {
        const auto& [column, mean, scale] = block[k];
        for (Eigen::Index i = 0; i < points.rows(); ++i) {
            points(i, k) = isMeasured(column[rows[i]]) ? (column[rows[i]] - mean) * scale : 0;
        }
    }
    return points;
}

Eigen::MatrixXf TagSpace::pointsOf(std::span<const Row> rows) const {
    return pointsIn(axes_, rows);
}

} // namespace smalti
