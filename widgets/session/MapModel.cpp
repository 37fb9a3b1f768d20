#include "widgets/session/MapModel.h"

#include "core/query/layout/StoredLayout.h"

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

constexpr LayoutParts kAllParts{LayoutPart::Components, LayoutPart::Places, LayoutPart::Edges, LayoutPart::Spread,
                                LayoutPart::Colours,    LayoutPart::Rings,  LayoutPart::Sizes};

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
        announceMove();
    }
    LayoutParts parts;
    parts.setFlag(LayoutPart::Places, moves);
    parts.setFlag(LayoutPart::Sizes, channels_.size != channels.size);
    parts.setFlag(LayoutPart::Colours, channels_.colour != channels.colour);
    channels_ = channels;
    outdate(parts);
    QSettings stored;
    stored.setValue("map/spread", channels.spread);
    for (const auto& [setting, member] : kRememberedChannels) {
        stored.setValue(setting, (channels.*member).key());
    }
    countConnections();
    if (moves) {
        readUmap();
        emit axesChanged();
    }
    emit changed();
}

LayoutSource MapModel::source() const {
    return {document_.corpus(), document_.pool(), channels_, theme(), umap_, connectivity_, suggested_};
}

LayoutParts MapModel::backgroundParts() const {
    const std::size_t dots = document_.corpus().units().size();
    if (dots > kMostUnitsAtOnce) {
        return kAllParts;
    }
    return dots > kMostSpreadAtOnce ? LayoutPart::Spread : LayoutParts();
}

void MapModel::announceMove() {
    if (backgroundParts().testFlag(LayoutPart::Places)) {
        glides_ = true;
    } else {
        emit aboutToMove();
    }
}

void MapModel::outdate(LayoutParts parts) {
    if (!parts) {
        return;
    }
    stale_ |= parts;
    stale_ |= stale_.testFlag(LayoutPart::Places) ? LayoutPart::Edges : LayoutParts();
    stale_.setFlag(LayoutPart::Spread,
                   channels_.spread && stale_.testAnyFlags({LayoutPart::Edges, LayoutPart::Spread}));
    stale_ |= stale_.testFlag(LayoutPart::Colours) ? LayoutPart::Rings : LayoutParts();
    layingOut_.abandon();
    updateInBackground();
}

void MapModel::updateNow(LayoutParts parts) const {
    if (layout_.use_count() > 1) {
        layout_ = std::make_shared<MapLayout>(*layout_);
    }
    updateLayout(*layout_, parts, source());
    laidOut_ = document_.corpus().units();
    stale_ &= ~parts;
}

std::shared_ptr<const MapLayout> MapModel::sharedLayout() const {
    const UnitTable& units = document_.corpus().units();
    if (const LayoutParts due = stale_ & ~backgroundParts()) {
        updateNow(due);
    } else if (!laidOut_.sharesRowsWith(units)) {
        layout_ = std::make_shared<MapLayout>(carriedOver(*layout_, laidOut_, units));
        laidOut_ = units;
    }
    return layout_;
}

std::shared_ptr<const Places> MapModel::places() const {
    if (!layout().placed) {
        const LayoutParts stale = stale_;
        updateNow({LayoutPart::Places, LayoutPart::Edges});
        stale_ = stale; // the job that is under way began without them
    }
    return sharedLayout();
}

void MapModel::updateInBackground() {
    if (!(stale_ & backgroundParts())) {
        return;
    }
    // Where everything is stale there is nothing to build on, and no stand-in is made until it is asked for.
    const bool anew = (stale_ | LayoutPart::Spread) == kAllParts && backgroundParts() == kAllParts;
    const std::shared_ptr<const MapLayout> before = anew ? std::make_shared<MapLayout>() : sharedLayout();
    // Spreading takes far the longest, so everything else is shown first.
    const LayoutParts others = stale_ & ~LayoutParts(LayoutPart::Spread);
    const LayoutParts parts = !others ? stale_ : others;
    const auto work = [before, parts, source = source()](Progress& progress) {
        auto after = std::make_shared<MapLayout>(*before);
        updateLayout(*after, parts, source, progress);
        return after;
    };
    layingOut_ = jobs_.start({}, work, [this, parts](std::shared_ptr<MapLayout> after) {
        if (std::exchange(glides_, false) || parts.testFlag(LayoutPart::Spread)) {
            emit aboutToMove();
        }
        layout_ = std::move(after);
        laidOut_ = document_.corpus().units();
        stale_ &= ~parts;
        updateInBackground();
        emit changed();
    });
}

QPointF MapModel::truePlaceOf(Row row) const {
    const Places& places = layout().truePlaces.x.empty() ? layout() : layout().truePlaces;
    return {places.x[row], places.y[row]};
}

std::optional<QPointF> MapModel::placeOf(const Target& target, std::optional<Row> nearest) const {
    const MapLayout& shown = layout();
    std::optional<PrincipalComponents> components = shown.components;
    UnitTable alone;
    alone.insert(std::array{Unit{.segment = {0, target.duration}, .descriptors = target.descriptors}});
    const auto along = [&](const MapChannel& axis, const std::vector<float>& places) -> std::optional<double> {
        using Kind = MapChannel::Kind;
        if (!channels_.spread && axis.kind != Kind::Umap && axis.kind != Kind::Onset && axis.kind != Kind::Imported) {
            return placesAlong(axis, alone, components).front();
        }
        return nearest ? std::optional(places[*nearest]) : std::nullopt;
    };
    const std::optional<double> x = along(channels_.x, shown.x);
    const std::optional<double> y = along(channels_.y, shown.y);
    return x && y ? std::optional(QPointF(*x, *y)) : std::nullopt;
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
            announceMove();
            umap_ = places ? Shared(UmapPlaces{std::move(*places), units}) : Shared<UmapPlaces>();
            outdate(LayoutPart::Places);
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
    outdate(LayoutPart::Colours);
    emit changed();
}

void MapModel::setSuggested(std::vector<Suggestion> suggestions) {
    if (suggestions != *suggested_) {
        suggested_ = Shared(std::move(suggestions));
        outdate(LayoutPart::Rings);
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
        connectivity_ = Shared(std::move(counts));
        recolour();
    });
}

void MapModel::follow(const Change& change) {
    const MapChannels before = channels_;
    if (change.imported) {
        channels_ = availableChannels(channels_, document_.corpus());
    }
    if (change.opened) {
        umap_ = {};
        connectivity_ = {};
        layout_ = std::make_shared<MapLayout>();
        laidOut_ = {};
        channels_.colour = availableChannels(rememberedChannels(), document_.corpus()).colour;
        // A corpus with no tags would be all grey.
        if (channels_.colour.kind == MapChannel::Kind::Tag && document_.corpus().tags().empty()) {
            channels_.colour = MapChannels().colour;
        }
    }
    const bool foldersShow = change.nodes && channels_.colour.kind == MapChannel::Kind::Folder;
    LayoutParts parts;
    parts.setFlag(LayoutPart::Colours, foldersShow || (change.tags && channels_.colour.kind == MapChannel::Kind::Tag));
    parts.setFlag(LayoutPart::Rings, change.tags);
    parts.setFlag(LayoutPart::Edges, change.pool && !channels_.spread);
    outdate(change.units || change.descriptors || change.imported ? kAllParts : parts);

    if (change.units || (layouts_ != document_.corpus().layouts() && channels_.showUmap())) {
        readUmap();
    }
    if (change.opened) {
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
