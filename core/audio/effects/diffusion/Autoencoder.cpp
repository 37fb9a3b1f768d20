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
    const Eigen::Index hidden =
        std::max(2 * latent, std::min<Eigen::Index>(256, static_cast<Eigen::Index>(std::sqrt(inputs * latent))));
    const std::array sizes{inputs, hidden, latent, hidden, inputs};
    for (std::size_t i = 0; i < layers.size(); ++i) {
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
    constexpr auto kFirstDecay = static_cast<Number>(0.9);
    constexpr auto kSecondDecay = static_cast<Number>(0.999);
    // Each example's noise is a stretch of this, which costs far less than drawing it.
    Eigen::Matrix<Number, Eigen::Dynamic, 1> noise(64 * examples.rows());
    for (Number& value : noise) {
        value = static_cast<Number>(random.normal());
    }
    Layers gradients;
    Layers means;
    Layers squares;
    for (std::size_t i = 0; i < layers.size(); ++i) {
        means[i] = squares[i] = Matrix::Zero(layers[i].rows(), layers[i].cols());
    }
    Matrix clean(examples.rows(), std::min(kBatch, examples.cols()));
    Matrix noisy = clean;
    std::vector<double> losses(steps);
    for (int step = 0; step < steps; ++step) {
        progress.throwIfCancelled();
        const double part = static_cast<double>(step) / std::max(1, steps - 1);
        for (Eigen::Index i = 0; i < clean.cols(); ++i) {
            clean.col(i) = examples.col(examples.cols() > kBatch ? random.below(examples.cols()) : i);
            noisy.col(i) = clean.col(i) + static_cast<Number>(std::lerp(0.3, 0.15, part)) *
                                              noise.segment(random.below(noise.size() - clean.rows()), clean.rows());
        }
        losses[step] = lossOf(noisy, clean, gradients);
        const auto rate =
            static_cast<Number>(std::lerp(0.003, 0.002, part) * std::sqrt(1 - std::pow(kSecondDecay, step + 1)) /
                                (1 - std::pow(kFirstDecay, step + 1)));
        for (std::size_t i = 0; i < layers.size(); ++i) {
            // The tiny terms keep a weight that has nothing to learn out of the denormals, which are very slow.
            gradients[i].array() += static_cast<Number>(1e-15);
            means[i] = kFirstDecay * means[i] + (1 - kFirstDecay) * gradients[i];
            squares[i] = kSecondDecay * squares[i] + (1 - kSecondDecay) * gradients[i].cwiseAbs2();
            layers[i].array() -= rate * means[i].array() / (squares[i].array().sqrt() + static_cast<Number>(1e-8));
        }
    }
    return losses;
}

template class Autoencoder<float>;
template class Autoencoder<double>;

} // namespace smalti
