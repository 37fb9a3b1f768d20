#include "widgets/session/SearchSession.h"

#include "core/corpus/sounds/SourceSound.h"
#include "core/query/stages/SearchPresets.h"

#include <QSettings>

namespace smalti {
namespace {

constexpr std::size_t kListedMatches = 12;
constexpr std::size_t kOnwardSteps = 24;

constexpr const char* kSearchSetting = "search";

/// A corpus that has none begins with the one that the first release kept for all corpora.
Search searchOf(const Corpus& corpus) {
    try {
        return parseSearch(corpus.settings().contains(kSearchSetting)
                               ? *corpus.settings().at(kSearchSetting)
                               : QSettings().value("search/chain", "rank").toString().toStdString());
    } catch (const Error&) {
        return loadSearch("nearest");
    }
}

} // namespace

SearchSession::SearchSession(Document& document, const Selection& selection, MapModel& map, Jobs& jobs,
                             std::shared_ptr<NeighbourCache> neighbours)
    : document_(document), selection_(selection), map_(map), jobs_(jobs), neighbours_(std::move(neighbours)),
      stages_(searchOf(document.corpus())) {
    const auto searchSoon = [this] { timer_.start(0); };
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &SearchSession::search);
    connect(this, &SearchSession::settingsChanged, this, searchSoon);
    connect(&selection, &Selection::changed, this, searchSoon);
    connect(&map, &MapModel::pointChanged, this, [this, searchSoon] {
        if (aim_ == Aim::Point) {
            searchSoon();
        }
    });
    connect(&document, &Document::changed, this, [this, searchSoon](const Change& change) {
        if (change.settings) {
            stages_ = searchOf(document_.corpus());
            emit settingsChanged();
        }
        if (change.units || change.pool) {
            searching_.abandon();
            publish({}, remark_); // its rows are out of date
        }
        if (change.pieces.empty() || change.nodes) {
            searchSoon();
        }
    });
    searchSoon();
}

void SearchSession::setStages(const Search& stages) {
    if (stages != stages_ &&
        !document_.apply(tr("Change Search"), {.settings = {{kSearchSetting, Shared(searchText(stages))}}})) {
        emit settingsChanged(); // for the forms to show it as it still is
    }
}

void SearchSession::setAim(Aim aim) {
    aim_ = aim;
    emit settingsChanged();
}

void SearchSession::aimAtFile(const std::filesystem::path& path) {
    const auto work = [path](Progress& progress) {
        const SourceSound source = readSource(path, progress);
        return targetOfSound(source.sound, source.file.hash);
    };
    reading_ = jobs_.start(tr("Analysing"), work, [this, path](Target target) {
        file_ = path;
        fileTarget_ = std::move(target);
        setAim(Aim::File);
    });
}

void SearchSession::rollAgain() {
    ++seed_;
    emit settingsChanged();
}

/// The axes say only two things about a point, so the rest is the mean of the dots around it.
std::optional<Target> SearchSession::pointTarget() const {
    constexpr std::size_t kDotsAround = 6;
    if (!map_.point() || document_.pool().empty()) {
        return std::nullopt;
    }
    const MapLayout& layout = map_.layout();
    const auto term = [&](const std::vector<float>& places, double at) {
        const PlaceRange range = rangeToShow(places, document_.pool());
        return ScanTerm{places.data(), static_cast<float>(at),
                        static_cast<float>(std::pow(range.high - range.low, -2))};
    };
    std::vector<Row> around;
    for (const ScanHit& hit :
         scanNearest(std::array{term(layout.x, map_.point()->x()), term(layout.y, map_.point()->y())}, layout.x.size(),
                     document_.pool().mask(), kDotsAround)) {
        around.push_back(hit.row);
    }
    Target target = meanTarget(document_.corpus(), around);
    for (const auto& [channel, place] :
         {std::pair(map_.channels().x, map_.point()->x()), {map_.channels().y, map_.point()->y()}}) {
        if (channel.kind == MapChannel::Kind::Descriptor) {
            target.descriptors[channel.descriptor()] =
                static_cast<float>(channel.logarithmic() ? std::pow(10.0, place) : place);
        }
    }
    return target;
}

void SearchSession::search() {
    const bool bySelection = aim_ != Aim::Point && aim_ != Aim::File;
    const std::optional<Target> given = aim_ == Aim::Point ? pointTarget() : fileTarget_;
    if (bySelection ? selection_.units().empty() : !given) {
        searching_.abandon();
        publish({}, aim_ == Aim::Point ? tr("Drag the target on the map.")
                                       : tr("Click a unit to list the ones most like it."));
        return;
    }
    const auto work = [corpus = document_.corpus(), pool = document_.pool(), units = selection_.units(),
                       stages = stages_, aim = aim_, seed = seed_, neighbours = neighbours_, given,
                       bySelection](Progress& progress) {
        SearchRunner runner(corpus, pool, stages, seed, progress, neighbours);
        std::vector<Row> rows;
        std::ranges::copy_if(runner.order().rows(), std::back_inserter(rows), [&](Row row) {
            return bySelection && std::binary_search(units.begin(), units.end(), corpus.units().ids()[row]);
        });
        std::vector<Target> targets;
        if (aim == Aim::Sequence || rows.size() == 1) {
            std::transform(rows.begin(), rows.end(), std::back_inserter(targets),
                           [&](Row row) { return targetOfUnit(corpus, runner.order(), row); });
        } else {
            targets.push_back(bySelection ? meanTarget(corpus, rows) : given.value_or(Target()));
        }
        Found found;
        if (aim == Aim::Sequence) {
            found = runner.searchSequence(targets);
        } else {
            found = aim == Aim::Onwards ? runner.searchOnwards(targets.front(), kOnwardSteps)
                                        : runner.search(targets.front(), kListedMatches);
        }
        QStringList remarks{sentence(found.whyEmpty)};
        for (const std::string& note : runner.notes()) {
            remarks << sentence(note);
        }
        return std::pair(std::move(found), remarks.join(' ').trimmed());
    };
    searching_ = jobs_.start(
        tr("Searching"), work,
        [this](std::pair<Found, QString> outcome) { publish(std::move(outcome.first), outcome.second); },
        [this](const QString& problem) { publish({}, problem); });
}

void SearchSession::publish(Found found, const QString& remark) {
    found_ = std::move(found);
    remark_ = remark;
    std::vector<UnitId> units;
    units.reserve(found_.matches.size());
    for (const Match& match : found_.matches) {
        units.push_back(match.unit);
    }
    map_.setMarked(std::move(units));
    emit foundChanged();
}

} // namespace smalti
