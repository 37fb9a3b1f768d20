#pragma once

#include "core/base/Progress.h"
#include "core/base/Random.h"

#include <Eigen/Core>

#include <array>
#include <vector>

namespace smalti {

/// A denoising autoencoder (Vincent et al. 2008): input, hidden, latent, hidden, output, with a leaky ReLU after the
/// hidden layers. Each column is one example. It is built for float, and for double, in which its gradients can be
/// checked.
template <typename Number>
class Autoencoder {
public:
    using Matrix = Eigen::Matrix<Number, Eigen::Dynamic, Eigen::Dynamic>;
    /// Each layer's weights, with its biases as the last column.
    using Layers = std::array<Matrix, 4>;

    Autoencoder(Eigen::Index inputs, Eigen::Index latent, Random& random);

    [[nodiscard]] Matrix encode(const Matrix& examples) const { return layer(1, layer(0, examples)); }
    [[nodiscard]] Matrix decode(const Matrix& codes) const { return layer(3, layer(2, codes)); }

    /// The mean squared error of `noisy`, passed through, from `clean`, plus the L2 penalty; and its gradients.
    Number lossOf(const Matrix& noisy, const Matrix& clean, Layers& gradients) const;

    /// Adam (Kingma and Ba 2015) on batches drawn by chance, with the noise and the rate annealed. Returns the loss at
    /// each step.
    std::vector<double> train(const Matrix& examples, int steps, Random& random, const Progress& progress);

    Layers layers;

private:
    [[nodiscard]] Matrix layer(std::size_t index, const Matrix& input) const;
};

extern template class Autoencoder<float>;
extern template class Autoencoder<double>;

} // namespace smalti
