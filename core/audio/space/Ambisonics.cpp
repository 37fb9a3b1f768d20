#include "core/audio/space/Ambisonics.h"

#include <Eigen/Cholesky>

#include <cmath>
#include <numbers>

namespace smalti {
namespace {

/// They lie on a Fibonacci spiral. The weights are the pseudo-inverse of their harmonics.
std::vector<VirtualSpeaker> makeVirtualSpeakers(int order) {
    constexpr Eigen::Index kCount = 120;
    constexpr double kGoldenAngle = 360 / (std::numbers::phi * std::numbers::phi);
    std::vector<VirtualSpeaker> speakers(kCount);
    Eigen::MatrixXd harmonics((order + 1) * (order + 1), kCount);
    for (Eigen::Index i = 0; i < kCount; ++i) {
        const double height = 1 - static_cast<double>(2 * i + 1) / kCount;
        speakers[i].bearing = {std::remainder(kGoldenAngle * static_cast<double>(i), 360),
                               std::asin(height) * 180 / std::numbers::pi};
        harmonics.col(i) = Eigen::VectorXd::Map(ambixGains(speakers[i].bearing, order).data(), harmonics.rows());
    }
    const Eigen::MatrixXd weights = harmonics.lazyProduct(harmonics.transpose()).eval().llt().solve(harmonics);
    for (Eigen::Index i = 0; i < kCount; ++i) {
        speakers[i].weights.assign(weights.col(i).begin(), weights.col(i).end());
    }
    return speakers;
}

} // namespace

int orderOfChannel(std::size_t channel) {
    return static_cast<int>(std::sqrt(static_cast<double>(channel)));
}

std::vector<double> ambixGains(Bearing bearing, int order) {
    const double azimuth = bearing.azimuth * std::numbers::pi / 180;
    const double height = bearing.vector()[2];
    std::vector<double> gains;
    for (int n = 0; n <= order; ++n) {
        for (int m = -n; m <= n; ++m) {
            const int degree = std::abs(m);
            const double sn3d = std::sqrt((m == 0 ? 1 : 2) * std::tgamma(n - degree + 1) / std::tgamma(n + degree + 1));
            // The standard library's function has no Condon-Shortley phase, and neither has AmbiX.
            const double legendre = std::assoc_legendre(n, degree, height);
            gains.push_back(sn3d * legendre * (m < 0 ? std::sin(degree * azimuth) : std::cos(degree * azimuth)));
        }
    }
    return gains;
}

std::vector<Send> sendsToAmbix(ChannelLayout::Kind kind, std::size_t channels) {
    // FuMa's W X Y Z, R S T U V and K L M N O P Q: the ACN channel of each, and the square of its gain (Malham 2003).
    constexpr std::array<std::size_t, 16> kFuMaChannels{0, 3, 1, 2, 6, 7, 5, 8, 4, 12, 13, 11, 14, 10, 15, 9};
    constexpr std::array<float, 16> kFuMaPowers{2,     1, 1,          1,          1,        0.75F,    0.75F,  0.75F,
                                                0.75F, 1, 32.0F / 45, 32.0F / 45, 5.0F / 9, 5.0F / 9, 0.625F, 0.625F};
    const auto side = static_cast<std::size_t>(std::clamp(orderOfChannel(channels), 2, kHighestAmbisonicOrder + 1));
    std::vector<Send> sends;
    for (std::size_t channel = 0; channel < std::min(channels, side * side); ++channel) {
        sends.push_back(kind == ChannelLayout::Kind::FuMa
                            ? Send{channel, kFuMaChannels[channel], std::sqrt(kFuMaPowers[channel])}
                            : Send{channel, channel});
    }
    return sends;
}

const std::vector<VirtualSpeaker>& virtualSpeakers(int order) {
    static const std::array<std::vector<VirtualSpeaker>, kHighestAmbisonicOrder> decoders{
        makeVirtualSpeakers(1), makeVirtualSpeakers(2), makeVirtualSpeakers(3)};
    return decoders.at(order - 1);
}

double maxReWeight(int order, int highest) {
    // The approximation of Zotter and Frank (2012).
    return std::legendre(order, std::cos(137.9 / (highest + 1.51) * std::numbers::pi / 180));
}

} // namespace smalti
