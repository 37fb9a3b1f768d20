#include "core/query/layout/UmapGradients.h"

#include <cmath>

namespace smalti {
namespace {

/// Ordered by the error first.
struct SimilarityCurve {
    double squaredError = 0;
    double a = 0;
    double b = 0;

    auto operator<=>(const SimilarityCurve&) const = default;
};

/// The curve is meant to be 1 up to `minDistance`, and then to fall exponentially. It is judged up to a distance of 3.
SimilarityCurve judgeCurve(double a, double b, double minDistance) {
    SimilarityCurve curve{.a = a, .b = b};
    for (int hundredths = 1; hundredths < 300; ++hundredths) {
        const double distance = hundredths / 100.0;
        const double similarity = 1 / (1 + a * std::pow(distance, 2 * b));
        const double wanted = std::exp(std::min(0.0, minDistance - distance));
        curve.squaredError += std::pow(similarity - wanted, 2);
    }
    return curve;
}

/// Least squares by compass search: a and b are each tried larger and smaller, and the step halves when none helps.
SimilarityCurve fitCurve(double minDistance) {
    constexpr double kFinestStep = 1e-3;
    SimilarityCurve best = judgeCurve(1, 1, minDistance);
    for (double step = 0.5; step > kFinestStep;) {
        const SimilarityCurve from = best;
        const double factor = 1 + step;
        best = std::min(
            {from, judgeCurve(from.a * factor, from.b, minDistance), judgeCurve(from.a / factor, from.b, minDistance),
             judgeCurve(from.a, from.b * factor, minDistance), judgeCurve(from.a, from.b / factor, minDistance)});
        if (best.squaredError >= from.squaredError) {
            step /= 2;
        }
    }
    return best;
}

} // namespace

UmapGradients::UmapGradients(double minDistance) {
    constexpr double kEpsilon = 0.001; // the paper's, which keeps the repulsion finite
    constexpr std::uint32_t kMiddleOfAnEntry = 1U << (kDroppedBits - 1);
    const SimilarityCurve curve = fitCurve(minDistance);
    for (std::uint32_t entry = 1; entry < kEntries; ++entry) {
        const double squared = std::bit_cast<float>(((entry + kFirstKey) << kDroppedBits) | kMiddleOfAnEntry);
        const double power = curve.a * std::pow(squared, curve.b);
        table_[entry] = {.attraction = static_cast<float>(-2 * curve.b * power / squared / (1 + power)),
                         .repulsion = static_cast<float>(2 * curve.b / (kEpsilon + squared) / (1 + power))};
    }
}

} // namespace smalti
