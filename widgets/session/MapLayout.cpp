#include "widgets/session/MapLayout.h"

#include <numeric>

namespace smalti {
namespace {

/// The range of all but the outermost 2% at each end, so that one odd unit does not wash out the rest.
PlaceRange usualRange(std::span<const float> places) {
    constexpr std::size_t kMostSampled = 10'000;
    if (places.empty()) {
        return {};
    }
    std::vector<float> sample;
    for (std::size_t i = 0; i < places.size(); i += places.size() / kMostSampled + 1) {
        sample.push_back(places[i]);
    }
    std::sort(sample.begin(), sample.end());
    const std::size_t outermost = sample.size() / 50;
    const PlaceRange usual{sample[outermost], sample[sample.size() - 1 - outermost]};
    return usual.high > usual.low ? usual : PlaceRange{sample.front(), sample.back()};
}

/// A dot needs a place, so those that have no value yet wait beside the lowest one.
void lowerUnmeasured(std::vector<float>& values) {
    const float lowest = std::accumulate(values.begin(), values.end(), kUnmeasured,
                                         [](float one, float other) { return std::fmin(one, other); });
    std::ranges::replace_if(values, std::not_fn(isMeasured), isMeasured(lowest) ? lowest : 0);
}

/// Which of `steps` even steps through `range` a place is nearest to; the middle one if the range is a point.
std::size_t stepWithin(PlaceRange range, float place, std::size_t steps) {
    const double part = range.high > range.low ? (place - range.low) / (range.high - range.low) : 0.5;
    return std::min(steps - 1, static_cast<std::size_t>(std::clamp(part, 0.0, 1.0) * static_cast<double>(steps)));
}

} // namespace

std::vector<float> placesAlong(const MapChannel& channel, const UnitTable& units,
                               std::optional<PrincipalComponents>& components) {
    std::vector<float> places(units.size());
    if (channel.kind == MapChannel::Kind::Component || channel.kind == MapChannel::Kind::Umap) {
        return (components ? *components : components.emplace(units)).project(units, channel.index);
    }
    if (channel.kind == MapChannel::Kind::Descriptor) {
        std::copy_n(units.column(channel.descriptor()).begin(), places.size(), places.begin());
        if (units.anyOutdated().test(infoOf(channel.descriptor()).family)) {
            lowerUnmeasured(places);
        }
    } else {
        std::transform(units.segments().begin(), units.segments().end(), places.begin(), [&](Segment segment) {
            return static_cast<float>(channel.kind == MapChannel::Kind::Onset ? segment.onset : segment.duration);
        });
    }
    channel.toPlaces(places);
    return places;
}

std::vector<float> placesAlong(const MapChannel& channel, const Corpus& corpus,
                               std::optional<PrincipalComponents>& components) {
    if (channel.kind != MapChannel::Kind::Imported) {
        return placesAlong(channel, corpus.units(), components);
    }
    const std::optional<ImportedColumn> column = findImportedColumn(corpus, channel.column);
    std::vector<float> places = column ? std::move(valuesByRow(corpus, std::array{*column}).front())
                                       : std::vector<float>(corpus.units().size());
    lowerUnmeasured(places);
    return places;
}

void colourDots(MapLayout& layout, const MapChannel& channel, const Corpus& corpus, const Theme& colours) {
    const UnitTable& units = corpus.units();
    std::vector<QRgb>& dots = layout.colours;
    dots.assign(units.size(), colours.accent.rgb());
    if (channel.kind == MapChannel::Kind::Tag) {
        const std::span<const TagList> tags = units.tags();
        for (Row row = 0; row < tags.size(); ++row) {
            dots[row] =
                row > 0 && tags[row] == tags[row - 1] ? dots[row - 1] : tagColour(corpus, tags[row].first(), colours);
        }
    } else if (channel.kind == MapChannel::Kind::Sound) {
        std::transform(units.nodes().begin(), units.nodes().end(), dots.begin(), [](NodeId node) {
            return 0xFF000000U | plainTag(TagId{static_cast<std::int32_t>(toNumber(node))}).colour;
        });
    } else if (channel.kind == MapChannel::Kind::Folder) {
        const FolderTree& folders = corpus.folders();
        std::ranges::transform(units.nodes(), dots.begin(), [&](NodeId node) {
            return folderColour(folders.indexOfFolder(corpus.nodes().placeOf(node)));
        });
    } else if (channel.isNumeric()) {
        std::array<QRgb, 128> ramp{};
        for (std::size_t i = 0; i < ramp.size(); ++i) {
            ramp[i] = rampColour(static_cast<double>(i) / (ramp.size() - 1), colours);
        }
        std::vector<float> places = channel.kind == MapChannel::Kind::Connectivity
                                        ? layout.connectivity
                                        : placesAlong(channel, corpus, layout.components);
        places.resize(units.size());
        layout.colourRange = usualRange(places);
        std::transform(places.begin(), places.end(), dots.begin(),
                       [&](float place) { return ramp[stepWithin(layout.colourRange, place, ramp.size())]; });
    }
}

void sizeDots(MapLayout& layout, const MapChannel& channel, const Corpus& corpus) {
    layout.sizes.assign(corpus.units().size(), kDotSizes / 2 - 1);
    if (channel.isNumeric()) {
        const std::vector<float> places = placesAlong(channel, corpus, layout.components);
        layout.sizeRange = usualRange(places);
        std::transform(places.begin(), places.end(), layout.sizes.begin(), [&](float place) {
            return static_cast<std::uint8_t>(stepWithin(layout.sizeRange, place, kDotSizes));
        });
    }
}

void ringTaggedDots(MapLayout& layout, const MapChannel& colour, const Corpus& corpus, const Theme& colours) {
    const std::span<const TagList> tags = corpus.units().tags();
    layout.rings.clear();
    for (Row row = 0; row < tags.size(); ++row) {
        if (tags[row].empty()) {
            continue;
        }
        layout.rings.resize(tags.size());
        if (row > 0 && tags[row] == tags[row - 1]) {
            layout.rings[row] = layout.rings[row - 1];
        } else if (tags[row].first() != TagId::None && colour.kind != MapChannel::Kind::Tag) {
            layout.rings[row] = tagColour(corpus, tags[row].first(), colours);
        } else if (tags[row].contains(TagId::Star)) {
            layout.rings[row] = tagColour(corpus, TagId::Star, colours);
        }
    }
}

void hollowSuggestedDots(MapLayout& layout, std::span<const Suggestion> suggestions, const Corpus& corpus,
                         const Theme& colours) {
    layout.hollows.assign(suggestions.empty() ? 0 : corpus.units().size(), 0);
    for (const Suggestion& suggestion : suggestions) {
        if (const std::optional<Row> row = corpus.units().rowOf(suggestion.unit)) {
            layout.hollows[*row] = tagColour(corpus, suggestion.tag, colours);
        }
    }
}

QRgb tagColour(const Corpus& corpus, TagId tag, const Theme& colours) {
    if (tag == TagId::None || tag == TagId::Star) {
        return (tag == TagId::None ? colours.untagged : colours.sounding).rgb();
    }
    return 0xFF000000U | corpus.tag(tag).colour;
}

QRgb folderColour(std::size_t index) {
    return 0xFF000000U | plainTag(TagId{static_cast<std::int64_t>(index)}).colour;
}

} // namespace smalti
