#include "map/MapModel.h"

#include "style/Theme.h"

#include <QSettings>

#include <utility>

namespace smalti {
namespace {

constexpr std::array<std::pair<const char*, MapChannel MapChannels::*>, 4> kRememberedChannels{
    {{"map/x", &MapChannels::x},
     {"map/y", &MapChannels::y},
     {"map/colour", &MapChannels::colour},
     {"map/size", &MapChannels::size}}};

MapChannels rememberedChannels() {
    std::vector<MapChannel> known = MapChannel::numeric();
    known.insert(known.end(), {{MapChannel::Kind::Uniform},
                               {MapChannel::Kind::Connectivity},
                               {MapChannel::Kind::Tag},
                               {MapChannel::Kind::Sound}});
    MapChannels channels;
    for (const auto& [setting, member] : kRememberedChannels) {
        const QString key = QSettings().value(setting).toString();
        for (const MapChannel& channel : known) {
            if (channel.key() == key) {
                channels.*member = channel;
            }
        }
    }
    return channels;
}

} // namespace

MapModel::MapModel(const Document& document, Jobs& jobs, std::shared_ptr<NeighbourCache> neighbours)
    : document_(document), jobs_(jobs), neighbours_(std::move(neighbours)), channels_(rememberedChannels()) {
    connect(&document, &Document::changed, this, &MapModel::follow);
}

void MapModel::setChannels(const MapChannels& channels) {
    const MapChannels before = std::exchange(channels_, channels);
    if (before == channels) {
        return;
    }
    QSettings stored;
    for (const auto& [setting, member] : kRememberedChannels) {
        stored.setValue(setting, (channels.*member).key());
    }
    placesStale_ = true;
    coloursStale_ = true;
    countConnections();
    if (before.x != channels.x || before.y != channels.y) {
        emit axesChanged();
    }
    emit changed();
}

const MapLayout& MapModel::layout() const {
    const Corpus& corpus = document_.corpus();
    if (std::exchange(placesStale_, false)) {
        layout_.x = placesAlong(channels_.x, corpus.units(), components_);
        layout_.y = placesAlong(channels_.y, corpus.units(), components_);
        sizeDots(layout_, channels_.size, corpus.units(), components_);
    }
    if (std::exchange(coloursStale_, false)) {
        colourDots(layout_, channels_.colour, corpus, components_);
    }
    return layout_;
}

QColor MapModel::colourOf(UnitId unit) const {
    const std::optional<Row> row = document_.corpus().units().rowOf(unit);
    return row ? QColor(layout().colours[*row]) : theme().untagged;
}

void MapModel::recolour() {
    coloursStale_ = true;
    emit changed();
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

void MapModel::follow(Change change) {
    if (change.units) {
        components_.reset();
        placesStale_ = true;
    }
    coloursStale_ = coloursStale_ || change.units || change.tags;
    if (change.opened) {
        channels_.colour = rememberedChannels().colour;
        // A corpus with no tags would be all grey.
        if (channels_.colour.kind == MapChannel::Kind::Tag && document_.corpus().tags().empty()) {
            channels_.colour = MapChannels().colour;
        }
        emit axesChanged();
    }
    if (change.pool) {
        countConnections();
    }
    if (change.units || change.tags || change.pool) {
        emit changed();
    }
}

} // namespace smalti
