#include "core/tools/mosaic/units/Preference.h"

#include "core/audio/analysis/MelSpectrum.h"
#include "core/audio/dsp/Level.h"
#include "core/query/neighbours/NeighbourFinder.h"

namespace smalti {

Preference::Preference(const Corpus& corpus) : corpus_(corpus), space_(soundSpaceOf(corpus.units(), {})) {}

double Preference::soundDistance(const Target& target, Row row) const {
    double sum = 0;
    for (const DescriptorInfo& info : allDescriptors()) {
        if (const double weight = space_.weights[info.descriptor]; weight > 0) {
            const double difference =
                target.descriptors[info.descriptor] - corpus_.units().column(info.descriptor)[row];
            sum += weight * difference * difference;
        }
    }
    return isMeasured(sum) ? std::sqrt(sum) : 1; // which is the corpus's own spread
}

double Preference::offsetAtEqualPower(const Target& target, Row row) const {
    // Flatness is the bands' geometric mean over their power, so in decibels it is the mean that the MFCCs leave out.
    const double decibels = powerToDb(target.descriptors[Descriptor::Flatness]) -
                            powerToDb(corpus_.units().column(Descriptor::Flatness)[row]);
    return std::sqrt(static_cast<double>(kMelBandCount)) * decibels;
}

void Preference::reorder(std::vector<Match>& matches, const Target& target) const {
    constexpr double kSoundExponent = 0.85;
    constexpr double kOveruse = 8;     // a file that has a quarter of the tiles seems half as far again
    constexpr double kUsesAtFirst = 4; // so that the first few tiles do not make their files seem overused
    for (Match& match : matches) {
        const auto used = uses_.find(corpus_.nodeOf(match.row).file.hash);
        const double share = used != uses_.end() ? used->second / (allUses_ + kUsesAtFirst) : 0;
        const double bySound = std::pow(soundDistance(target, match.row) + 0.1, kSoundExponent);
        const double inTimbre = std::hypot(match.distance, offsetAtEqualPower(target, match.row));
        match.distance = static_cast<float>(inTimbre * bySound * (1 + kOveruse * share * share));
    }
    std::ranges::stable_sort(matches, {}, &Match::distance);
}

void Preference::record(Row row) {
    ++uses_[corpus_.nodeOf(row).file.hash];
    ++allUses_;
}

} // namespace smalti
