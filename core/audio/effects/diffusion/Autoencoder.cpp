#include "core/audio/effects/diffusion/Autoencoder.h"

#include <cmath>

namespace smalti {
namespace {

constexpr double kLeak = 0.01;
constexpr double kWeightPenalty = 1e-5;

constexpr bool isHiddenLayer(std::size_t index) {
    return index % 2 == 0;
}

} // namespace

template <typename Number>
Autoencoder<Number>::Autoencoder(Eigen::Index inputs, Eigen::Index latent, Random& random) {
    constexpr Eigen::Index kMostHidden = 256;
    const auto geometricMean = static_cast<Eigen::Index>(std::sqrt(inputs * latent));
    const Eigen::Index hidden = std::max(2 * latent, std::min(kMostHidden, geometricMean));
    const std::array sizes{inputs, hidden, latent, hidden, inputs};
    for (std::size_t i = 0; i < layers.size(); ++i) {
        // The initial weights of Glorot and Bengio (2010).
        const double deviation = std::sqrt(2.0 / static_cast<double>(sizes[i] + sizes[i + 1]));
        layers[i].setZero(sizes[i + 1], sizes[i] + 1);
        for (Number& weight : layers[i].leftCols(sizes[i]).reshaped()) {
            weight = static_cast<Number>(deviation * random.normal());
        }
    }
}

template <typename Number>
typename Autoencoder<Number>::Matrix Autoencoder<Number>::layer(std::size_t index, const Matrix& input) const {
    Matrix output = layers[index].leftCols(input.rows()) * input;
    output.colwise() += layers[index].col(input.rows());
    if (isHiddenLayer(index)) {
        output = output.cwiseMax(output * static_cast<Number>(kLeak));
    }
    return output;
}

template <typename Number>
Number Autoencoder<Number>::lossOf(const Matrix& noisy, const Matrix& clean, Layers& gradients) const {
    std::array<Matrix, 5> signals{noisy};
    for (std::size_t i = 0; i < layers.size(); ++i) {
        signals[i + 1] = layer(i, signals[i]);
    }
    Matrix error = signals.back() - clean;
    Number loss = error.squaredNorm() / static_cast<Number>(error.size());
    error *= 2 / static_cast<Number>(error.size());
    // Backpropagation. `error` is the loss's gradient with respect to layer i's output.
    for (std::size_t i = layers.size(); i-- > 0;) {
        if (isHiddenLayer(i)) {
            error = (signals[i + 1].array() > 0).select(error, error * static_cast<Number>(kLeak));
        }
        const auto weights = layers[i].leftCols(signals[i].rows());
        loss += static_cast<Number>(kWeightPenalty) * weights.squaredNorm();
        gradients[i] = layers[i] * static_cast<Number>(2 * kWeightPenalty);
        gradients[i].leftCols(weights.cols()).noalias() += error * signals[i].transpose();
        gradients[i].col(weights.cols()) = error.rowwise().sum();
        if (i > 0) {
            error = weights.transpose() * error;
        }
    }
    return loss;
}

template <typename Number>
std::vector<double> Autoencoder<Number>::train(const Matrix& examples, int steps, Random& random,
                                               const Progress& progress) {
    constexpr Eigen::Index kBatch = 32; // so that a step takes as long for any sound
    constexpr auto kBeta1 = static_cast<Number>(0.9);
    constexpr auto kBeta2 = static_cast<Number>(0.999);
    constexpr auto kEpsilon = static_cast<Number>(1e-8);
    constexpr double kFirstNoise = 0.3;
    constexpr double kLastNoise = 0.15;
    constexpr double kFirstRate = 0.003;
    constexpr double kLastRate = 0.002;
    // Each example's noise is a stretch of this, which costs far less than drawing it.
    Eigen::Matrix<Number, Eigen::Dynamic, 1> noise(64 * examples.rows());
    for (Number& value : noise) {
        value = static_cast<Number>(random.normal());
    }
    Layers gradients;
    Layers firstMoments;
    Layers secondMoments;
    for (std::size_t i = 0; i < layers.size(); ++i) {
        firstMoments[i] = secondMoments[i] = Matrix::Zero(layers[i].rows(), layers[i].cols());
    }
    Matrix clean(examples.rows(), std::min(kBatch, examples.cols()));
    Matrix noisy = clean;
    std::vector<double> losses(steps);
    for (int step = 0; step < steps; ++step) {
        progress.throwIfCancelled();
        const double part = static_cast<double>(step) / std::max(1, steps - 1);
        const auto noiseLevel = static_cast<Number>(std::lerp(kFirstNoise, kLastNoise, part));
        for (Eigen::Index i = 0; i < clean.cols(); ++i) {
            clean.col(i) = examples.col(examples.cols() > kBatch ? random.below(examples.cols()) : i);
            const std::size_t noiseStart = random.below(noise.size() - clean.rows());
            noisy.col(i) = clean.col(i) + noiseLevel * noise.segment(noiseStart, clean.rows());
        }
        losses[step] = lossOf(noisy, clean, gradients);
        // Both moments start at 0. The correction of that bias is folded into the rate.
        const double firstBias = 1 - std::pow(kBeta1, step + 1);
        const double secondBias = 1 - std::pow(kBeta2, step + 1);
        const auto rate =
            static_cast<Number>(std::lerp(kFirstRate, kLastRate, part) * std::sqrt(secondBias) / firstBias);
        for (std::size_t i = 0; i < layers.size(); ++i) {
            // The tiny terms keep a weight that has nothing to learn out of the denormals, which are very slow.
            gradients[i].array() += static_cast<Number>(1e-15);
            firstMoments[i] = kBeta1 * firstMoments[i] + (1 - kBeta1) * gradients[i];
            secondMoments[i] = kBeta2 * secondMoments[i] + (1 - kBeta2) * gradients[i].cwiseAbs2();
            layers[i].array() -= rate * firstMoments[i].array() / (secondMoments[i].array().sqrt() + kEpsilon);
        }
    }
    return losses;
}

template class Autoencoder<float>;
template class Autoencoder<double>;

} // namespace smalti
