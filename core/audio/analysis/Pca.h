#pragma once

#include <Eigen/Eigenvalues>

namespace smalti {

/// Principal component analysis (Pearson 1901; Hotelling 1933). `centred` has a row for each observation, less their
/// mean. The result has a column for each axis, the one with the most variance first. The axes are orthonormal, even
/// where the observations do not span the space, and the sign of each is arbitrary.
template <typename Observations>
auto principalAxes(const Eigen::MatrixBase<Observations>& centred) {
    using Matrix = Eigen::Matrix<typename Observations::Scalar, Eigen::Dynamic, Eigen::Dynamic>;
    const Matrix scatter = centred.transpose() * centred; // the covariance, but for a factor
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(scatter);
    return Matrix(solver.eigenvectors().rowwise().reverse()); // the solver puts the least eigenvalue first
}

} // namespace smalti
