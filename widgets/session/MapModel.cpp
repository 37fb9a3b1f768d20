#include "widgets/session/MapModel.h"

#include "core/query/layout/StoredLayout.h"
#include "widgets/kit/style/Theme.h"

#include <QSettings>

#include <utility>

namespace smalti {
namespace {

constexpr std::array<std::pair<const char*, MapChannel MapChannels::*>, 4> kRememberedChannels{
    {{"map/x", &MapChannels::x},
     {"map/y", &MapChannels::y},
     {"map/colour", &MapChannels::colour},
     {"map/size", &MapChannels::size}}};

/// More dots than this are spread in the background.
constexpr std::size_t kMostSpreadAtOnce = 50'000;

/// `otherwise` for a key that names none.
MapChannel channelWithKey(const QString& key, const MapChannel& otherwise) {
    if (key.startsWith(kImportedChannelKey)) {
        return {MapChannel::Kind::Imported, 0, key.mid(kImportedChannelKey.size()).toStdString()};
    }
    std::vector<MapChannel> known = MapChannel::numeric();
    known.insert(known.end(), {{MapChannel::Kind::Uniform},
                               {MapChannel::Kind::Connectivity},
                               {MapChannel::Kind::Umap, 0},
                               {MapChannel::Kind::Umap, 1},
                               {MapChannel::Kind::Tag},
                               {MapChannel::Kind::Sound},
                               {MapChannel::Kind::Folder}});
    const auto found = std::ranges::find(known, key, &MapChannel::key);
    return found != known.end() ? *found : otherwise;
}

/// With the usual channels in place of imported columns that the corpus lacks.
MapChannels availableChannels(MapChannels channels, const Corpus& corpus) {
    for (const auto& [setting, member] : kRememberedChannels) {
        if ((channels.*member).kind == MapChannel::Kind::Imported &&
            !findImportedColumn(corpus, (channels.*member).column)) {
            channels.*member = MapChannels().*member;
        }
    }
    return channels;
}

MapChannels rememberedChannels() {
    MapChannels channels{.spread = QSettings().value("map/spread").toBool()};
    for (const auto& [setting, member] : kRememberedChannels) {
        channels.*member = channelWithKey(QSettings().value(setting).toString(), channels.*member);
    }
    return channels;
}

} // namespace

QString channelsText(const MapChannels& channels) {
    QStringList words;
    for (const auto& [setting, member] : kRememberedChannels) {
        words << (channels.*member).key();
    }
    return (words << (channels.spread ? "spread" : "packed")).join(',');
}

MapChannels channelsFromText(const QString& text, MapChannels otherwise) {
    QStringList words = text.split(',');
    if (words.size() == kRememberedChannels.size() + 1) {
        for (const auto& [setting, member] : kRememberedChannels) {
            otherwise.*member = channelWithKey(words.takeFirst(), otherwise.*member);
        }
        otherwise.spread = words.constFirst() == "spread";
    }
    return otherwise;
}

MapModel::MapModel(const Document& document, Jobs& jobs, std::shared_ptr<NeighbourCache> neighbours)
    : document_(document), jobs_(jobs), neighbours_(std::move(neighbours)), channels_(rememberedChannels()) {
    connect(&document, &Document::changed, this, &MapModel::follow);
}

void MapModel::setChannels(const MapChannels& channels) {
    if (const MapChannels available = availableChannels(channels, document_.corpus()); available != channels) {
        setChannels(available);
        return;
    }
    if (channels_ == channels) {
        return;
    }
    const bool moves = channels_.x != channels.x || channels_.y != channels.y || channels_.spread != channels.spread;
    if (moves) {
        emit aboutToMove();
    }
    sizesStale_ = sizesStale_ || channels_.size != channels.size;
    coloursStale_ = coloursStale_ || channels_.colour != channels.colour;
    channels_ = channels;
    QSettings stored;
    stored.setValue("map/spread", channels.spread);
    for (const auto& [setting, member] : kRememberedChannels) {
        stored.setValue(setting, (channels.*member).key());
    }
    countConnections();
    if (moves) {
        replace();
        readUmap();
        emit axesChanged();
    }
    emit changed();
}

const MapLayout& MapModel::layout() const {
    const Corpus& corpus = document_.corpus();
    if (std::exchange(placesStale_, false)) {
        truePlaces_ = {placesOn(channels_.x), placesOn(channels_.y)};
        edgesStale_ = true;
    }
    if (std::exchange(edgesStale_, false)) {
        holdOutliers();
        if (channels_.spread && layout_.x.size() <= kMostSpreadAtOnce) {
            spreadPlaces(layout_.x, layout_.y);
        }
        places_.reset();
    }
    if (std::exchange(ringsStale_, false) || coloursStale_) {
        ringTaggedDots(layout_, channels_.colour, corpus);
        hollowSuggestedDots(layout_, suggested_, corpus);
    }
    if (std::exchange(sizesStale_, false)) {
        sizeDots(layout_, channels_.size, corpus, components_);
    }
    if (std::exchange(coloursStale_, false)) {
        colourDots(layout_, channels_.colour, corpus, components_);
    }
    return layout_;
}

void MapModel::holdOutliers() const {
    const Pool all = channels_.spread ? Pool(document_.corpus()) : Pool();
    const Pool& pool = channels_.spread ? all : document_.pool(); // spreading is done once, whatever the filter
    const auto hold = [&](std::size_t index, const MapChannel& axis, const std::vector<float>& places,
                          std::vector<float>& held) {
        held = places;
        layout_.heldLow.at(index) = layout_.heldHigh.at(index) = std::nullopt;
        if (axis.kind == MapChannel::Kind::Umap) { // its islands are no outliers
            return;
        }
        const PlaceRange bulk = bulkOf(places, pool);
        const bool isPitch = axis == MapChannel::of(Descriptor::Pitch); // where having none is not having a low one
        const float low =
            std::min(static_cast<float>(bulk.low), isPitch ? axis.toPlace(0) : std::numeric_limits<float>::max());
        const auto high = static_cast<float>(bulk.high);
        for (Row row = 0; row < held.size(); ++row) {
            if ((held[row] < low || held[row] > high) && pool.contains(row)) {
                const bool isLow = held[row] < low;
                held[row] = isLow ? low : high;
                (isLow ? layout_.heldLow : layout_.heldHigh).at(index) = held[row];
            }
        }
    };
    hold(0, channels_.x, truePlaces_.x, layout_.x);
    hold(1, channels_.y, truePlaces_.y, layout_.y);
}

QPointF MapModel::truePlaceOf(Row row) const {
    static_cast<void>(layout());
    return {truePlaces_.x[row], truePlaces_.y[row]};
}

std::optional<QPointF> MapModel::placeOf(const Target& target, std::optional<Row> nearest) const {
    const MapLayout& shown = layout();
    UnitTable alone;
    alone.insert(std::array{Unit{.segment = {0, target.duration}, .descriptors = target.descriptors}});
    const auto along = [&](const MapChannel& axis, const std::vector<float>& places) -> std::optional<double> {
        using Kind = MapChannel::Kind;
        if (!channels_.spread && axis.kind != Kind::Umap && axis.kind != Kind::Onset && axis.kind != Kind::Imported) {
            return placesAlong(axis, alone, components_).front();
        }
        return nearest ? std::optional(places[*nearest]) : std::nullopt;
    };
    const std::optional<double> x = along(channels_.x, shown.x);
    const std::optional<double> y = along(channels_.y, shown.y);
    return x && y ? std::optional(QPointF(*x, *y)) : std::nullopt;
}

void MapModel::replace() {
    placesStale_ = true;
    spreading_.abandon();
    if (channels_.spread && document_.corpus().units().size() > kMostSpreadAtOnce) {
        const auto work = [packed = places()](Progress&) {
            Places spread = *packed;
            spreadPlaces(spread.x, spread.y);
            return spread;
        };
        spreading_ = jobs_.start({}, work, [this](Places spread) {
            emit aboutToMove();
            static_cast<Places&>(layout_) = std::move(spread);
            places_.reset();
            emit changed();
        });
    }
}

std::vector<float> MapModel::placesOn(const MapChannel& axis) const {
    const UnitTable& units = document_.corpus().units();
    if (axis.kind != MapChannel::Kind::Umap || !umap_) {
        return placesAlong(axis, document_.corpus(), components_);
    }
    // Units that have only just come wait at the place of the one before them.
    const std::vector<float>& known = axis.index == 0 ? umap_->x : umap_->y;
    std::vector<float> places(units.size());
    for (Row row = 0, theirs = 0; row < places.size(); ++row) {
        while (theirs + 1 < known.size() && umapUnits_.ids()[theirs] < units.ids()[row]) {
            ++theirs;
        }
        places[row] = known[theirs];
    }
    return places;
}

std::shared_ptr<const Places> MapModel::places() const {
    const Places& shown = layout();
    if (!places_) {
        places_ = std::make_shared<const Places>(shown);
    }
    return places_;
}

void MapModel::readUmap() {
    readingUmap_.abandon();
    if (!channels_.showUmap()) {
        return;
    }
    const Corpus corpus = document_.corpus();
    readingUmap_ = jobs_.start(
        {}, [corpus](Progress& progress) { return storedPlaces(corpus, progress); },
        [this, units = corpus.units()](std::optional<Places> places) {
            const bool another =
                std::exchange(layouts_, document_.corpus().layouts()) != document_.corpus().layouts() || !umap_;
            emit aboutToMove();
            umap_ = std::move(places);
            umapUnits_ = units;
            replace();
            if (another && umap_) {
                emit axesChanged();
            }
            emit changed();
        });
}

QColor MapModel::colourOf(UnitId unit) const {
    const std::optional<Row> row = document_.corpus().units().rowOf(unit);
    return row ? QColor(layout().colours[*row]) : theme().untagged;
}

void MapModel::recolour() {
    coloursStale_ = true;
    emit changed();
}

void MapModel::setSuggested(std::vector<Suggestion> suggestions) {
    if (suggestions != suggested_) {
        suggested_ = std::move(suggestions);
        ringsStale_ = true;
        emit changed();
    }
}

void MapModel::setMarked(std::vector<UnitId> units) {
    marked_ = std::move(units);
    emit markedChanged();
}

void MapModel::setPath(std::vector<UnitId> units) {
    path_ = std::move(units);
    emit markedChanged();
}

void MapModel::setPoint(std::optional<QPointF> place) {
    point_ = place;
    emit pointChanged();
}

void MapModel::countConnections() {
    counting_.abandon();
    if (channels_.colour.kind != MapChannel::Kind::Connectivity) {
        return;
    }
    const auto work = [corpus = document_.corpus(), pool = document_.pool(),
                       neighbours = neighbours_](Progress& progress) {
        return neighbours->listsFor(corpus, pool, {})->connectivity(progress);
    };
    counting_ = jobs_.start(tr("Counting connections"), work, [this](std::vector<float> counts) {
        layout_.connectivity = std::move(counts);
        recolour();
    });
}

void MapModel::follow(const Change& change) {
    if (change.opened) {
        umap_.reset();
    }
    const MapChannels before = channels_;
    if (change.imported) {
        channels_ = availableChannels(channels_, document_.corpus());
    }
    if (change.units || change.descriptors || change.imported) {
        components_.reset();
        sizesStale_ = coloursStale_ = true;
        replace();
    }
    const bool foldersShow = change.nodes && channels_.colour.kind == MapChannel::Kind::Folder;
    coloursStale_ = coloursStale_ || foldersShow || (change.tags && channels_.colour.kind == MapChannel::Kind::Tag);
    ringsStale_ = ringsStale_ || change.tags;
    edgesStale_ = edgesStale_ || (change.pool && !channels_.spread);
    if (change.units || (layouts_ != document_.corpus().layouts() && channels_.showUmap())) {
        readUmap();
    }
    if (change.opened) {
        coloursStale_ = true;
        channels_.colour = availableChannels(rememberedChannels(), document_.corpus()).colour;
        // A corpus with no tags would be all grey.
        if (channels_.colour.kind == MapChannel::Kind::Tag && document_.corpus().tags().empty()) {
            channels_.colour = MapChannels().colour;
        }
        emit axesChanged();
    }
    const auto isImported = [](const MapChannel& axis) { return axis.kind == MapChannel::Kind::Imported; };
    if (change.imported && !change.opened && (isImported(before.x) || isImported(before.y))) {
        emit axesChanged();
    }
    if (change.pool) {
        countConnections();
    }
    if (change.units || change.descriptors || change.tags || change.pool || change.imported || foldersShow) {
        emit changed();
    }
}

} // namespace smalti
