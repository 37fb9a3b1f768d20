#include "widgets/session/MapChannel.h"

#include "core/audio/analysis/SpectrumKernels.h"
#include "widgets/kit/controls/Words.h"

#include <cmath>

namespace smalti {

std::vector<MapChannel> MapChannel::numeric() {
    constexpr std::size_t kMainComponents = 3;
    std::vector<MapChannel> channels;
    const auto addRange = [&](Kind kind, std::size_t first, std::size_t end) {
        for (std::size_t index = first; index < end; ++index) {
            channels.push_back({kind, index});
        }
    };
    addRange(Kind::Descriptor, indexOf(Descriptor::Centroid), indexOf(Descriptor::Chroma1));
    addRange(Kind::Descriptor, indexOf(Descriptor::Loudness), indexOf(Descriptor::Midi) + 1);
    addRange(Kind::Descriptor, indexOf(Descriptor::Power), indexOf(Descriptor::Centroid));
    channels.push_back({Kind::Duration});
    channels.push_back({Kind::Onset});
    addRange(Kind::Component, 0, kMainComponents);
    addRange(Kind::Descriptor, indexOf(Descriptor::Mfcc1), kMfccCount);
    addRange(Kind::Descriptor, indexOf(Descriptor::Chroma1), indexOf(Descriptor::Loudness));
    addRange(Kind::Descriptor, indexOf(Descriptor::Midi) + 1, kDescriptorCount);
    addRange(Kind::Component, kMainComponents, kMfccCount);
    return channels;
}

std::vector<MapChannel> MapChannel::importedIn(const Corpus& corpus) {
    std::vector<MapChannel> channels;
    for (const ImportedColumn& each : importedColumns(corpus, kMostShownOfATable)) {
        channels.push_back({Kind::Imported, 0, each.name()});
    }
    return channels;
}

Quantity MapChannel::quantity() const {
    if (kind == Kind::Descriptor) {
        return infoOf(descriptor()).quantity;
    }
    return kind == Kind::Duration || kind == Kind::Onset ? Quantity::Seconds : Quantity::Plain;
}

QString MapChannel::key() const {
    constexpr std::array kKeys{"uniform", "tag", "sound", "folder", "connectivity", "duration", "onset"};
    if (kind == Kind::Descriptor) {
        return toQt(infoOf(descriptor()).name);
    }
    if (kind == Kind::Imported) {
        return kImportedChannelKey + toQt(column);
    }
    if (kind == Kind::Umap) {
        return "umap" + QString::number(index + 1);
    }
    return kind == Kind::Component ? "pc" + QString::number(index + 1) : kKeys.at(static_cast<std::size_t>(kind));
}

QString MapChannel::label() const {
    switch (kind) {
    case Kind::Uniform:
        return tr("all alike");
    case Kind::Sound:
        return tr("sound");
    case Kind::Folder:
        return tr("folder");
    case Kind::Component:
        return tr("timbre PC %1").arg(index + 1);
    case Kind::Umap:
        return tr("UMAP %1").arg(index + 1);
    case Kind::Imported:
        return toQt(column);
    default:
        return key(); // the word that filters use
    }
}

QString MapChannel::help() const {
    switch (kind) {
    case Kind::Descriptor:
        return coreText(infoOf(descriptor()).help);
    case Kind::Component:
        return tr("A principal component of the MFCCs. With 1 and 2 as the axes, units that sound alike lie together");
    case Kind::Umap:
        return tr("With 1 and 2 as the axes, units that sound alike gather in clumps");
    case Kind::Connectivity:
        return tr("How many units have this one among their ten nearest. The well-connected turn up often in mosaics");
    case Kind::Imported:
        return tr("An imported descriptor. Units that lack it lie with the lowest");
    case Kind::Duration:
        return tr("How long the unit lasts");
    case Kind::Onset:
        return tr("Where the unit starts in its sound");
    default:
        return {};
    }
}

void MapChannel::toPlaces(std::vector<float>& values) const {
    if (!logarithmic()) {
        return;
    }
    const float leastHertz = *this == of(Descriptor::Pitch) ? kNoPitchHertz : 10;
    const float least = quantity() == Quantity::Seconds ? 1e-3F : leastHertz;
    const std::size_t count = values.size();
    values.resize((count + kSpectrumLanes - 1) / kSpectrumLanes * kSpectrumLanes);
    std::ranges::transform(values, values.begin(), [least](float value) { return std::max(value, least); });
    powersToDb(values, 1e-30F, values.data());
    values.resize(count);
    std::ranges::transform(values, values.begin(), [](float decibels) { return decibels / 10; });
}

float MapChannel::toPlace(float value) const {
    std::vector<float> values{value};
    toPlaces(values);
    return values[0];
}

QString MapChannel::placeText(double place) const {
    const double value = logarithmic() ? std::pow(10.0, place) : place;
    if (*this == of(Descriptor::Pitch)) {
        return descriptorText(Descriptor::Pitch, value < kNoPitchHertz + 1 ? 0 : value);
    }
    return valueText(value, quantity());
}

} // namespace smalti
