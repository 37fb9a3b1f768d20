#include "core/tools/piece/Director.h"

#include <algorithm>

namespace smalti {
namespace {

/// The first few are far apart, and each later one halves a gap. So one more tag or layer moves no other.
double azimuthOfNumber(std::size_t number) {
    constexpr std::array<double, 8> kRing{0, 90, -90, 180, 45, -45, 135, -135};
    double azimuth = kRing[number % kRing.size()];
    double step = 22.5;
    for (std::size_t round = number / kRing.size(); round > 0; round /= 2) {
        azimuth += round % 2 == 1 ? step : 0;
        step /= 2;
    }
    return azimuth;
}

/// From -1 for the lowest to 1 for the highest.
double signedRankAmong(const std::vector<float>& sorted, float value) {
    const auto [first, end] = std::ranges::equal_range(sorted, value);
    const auto lessOthers = static_cast<double>((first - sorted.begin()) - (sorted.end() - end));
    return lessOthers / static_cast<double>(std::max<std::size_t>(1, sorted.size()));
}

/// Tenths of a degree keep a Score's text short.
double roundedAngle(double degrees) {
    return std::round(degrees * 10) / 10 + 0.0; // the sum turns -0 into 0
}

} // namespace

Bearing bearingAlong(const DirectionPath& path, double rounds) {
    const double part = rounds - std::floor(rounds);
    if (path.empty()) {
        return {360 * part};
    }
    const double place = part * static_cast<double>(path.size());
    const auto before = static_cast<std::size_t>(place);
    const Bearing from = path[before % path.size()];
    const Bearing to = path[(before + 1) % path.size()];
    const double way = place - static_cast<double>(before);
    return {from.azimuth + way * std::remainder(to.azimuth - from.azimuth, 360),
            std::lerp(from.elevation, to.elevation, way)};
}

Director::Director(Corpus corpus, const Pool& pool, std::shared_ptr<const Places> places)
    : corpus_(std::move(corpus)), places_(std::move(places)) {
    constexpr std::size_t kSampleSize = 256;
    for (const Row row : pool.everyNthRow(1 + pool.size() / kSampleSize)) {
        sampledPlaces_[0].push_back(places_->x[row]);
        sampledPlaces_[1].push_back(places_->y[row]);
        for (std::size_t descriptor = 0; descriptor < sampledValues_.size(); ++descriptor) {
            sampledValues_[descriptor].push_back(valueOf(descriptor, row));
        }
    }
    const auto order = [](std::vector<float>& values) {
        std::erase_if(values, [](float value) { return std::isnan(value); });
        std::ranges::sort(values);
    };
    std::ranges::for_each(sampledPlaces_, order);
    std::ranges::for_each(sampledValues_, order);
}

float Director::valueOf(std::size_t descriptor, Row row) const {
    const std::size_t family = familyCalled(kDirectionDescriptors.at(descriptor));
    if (family == kDescriptorFamilies.size()) {
        return static_cast<float>(corpus_.units().segments()[row].duration);
    }
    return corpus_.units().value(static_cast<Descriptor>(startOfFamily(family)), row);
}

/// The map is the room from above, with the listener in the middle of the units and facing up. Ranks rather than
/// places keep an outlier from pushing all the others to one side.
double Director::azimuthOnMap(Row row) const {
    const double right = signedRankAmong(sampledPlaces_[0], places_->x[row]);
    const double front = signedRankAmong(sampledPlaces_[1], places_->y[row]);
    return Bearing::along({front, -right, 0}).azimuth;
}

/// The two ends are kept apart, behind.
double Director::azimuthByRank(std::size_t descriptor, Row row) const {
    constexpr double kFarthest = 150;
    return -kFarthest * signedRankAmong(sampledValues_.at(descriptor), valueOf(descriptor, row));
}

double Director::azimuthOfTag(Row row) const {
    return azimuthOfNumber(static_cast<std::size_t>(toNumber(corpus_.units().tags()[row].first())));
}

std::optional<Aim> Director::aimOf(const Subject& subject, const DirectionSettings& settings, const DirectionPath& path,
                                   Random& random) const {
    Bearing bearing;
    switch (settings.directionSource()) {
    case DirectionSource::None:
        return std::nullopt;
    case DirectionSource::Fixed:
        break;
    case DirectionSource::Map:
        bearing.azimuth = subject.row ? azimuthOnMap(*subject.row) : 0;
        break;
    case DirectionSource::Descriptor:
        bearing.azimuth =
            subject.row ? azimuthByRank(static_cast<std::size_t>(settings.directionDescriptor), *subject.row) : 0;
        break;
    case DirectionSource::Tag:
        bearing.azimuth = subject.row ? azimuthOfTag(*subject.row) : 0;
        break;
    case DirectionSource::Layer:
        bearing.azimuth = azimuthOfNumber(subject.layer);
        break;
    case DirectionSource::Chance:
        bearing.azimuth = random.between(-180, 180);
        break;
    case DirectionSource::Path:
        bearing = bearingAlong(path, subject.time / settings.roundSeconds);
        break;
    }
    const auto vary = [&random](double value, double spread) {
        return spread > 0 ? value + random.between(-spread, spread) : value;
    };
    const double azimuth = vary(bearing.azimuth + settings.azimuth, settings.azimuthSpread);
    const double elevation = vary(bearing.elevation + settings.elevation, settings.elevationSpread);
    return Aim{roundedAngle(std::remainder(azimuth, 360)), roundedAngle(std::clamp(elevation, -90.0, 90.0)),
               settings.width};
}

} // namespace smalti
