#include "widgets/session/SearchSession.h"

#include "core/corpus/sounds/SourceSound.h"
#include "core/query/stages/SearchPresets.h"

#include <QSettings>

namespace smalti {
namespace {

constexpr std::size_t kBestMatches = 12;
constexpr std::size_t kFirstMatches = 40;
constexpr const char* kOnePerFileKey = "search/onePerFile";
constexpr std::size_t kOnwardSteps = 24;

constexpr const char* kSearchSetting = "search";

/// A corpus that has none begins with the one that the first release kept for all corpora, if the user had changed it.
Search searchOf(const Corpus& corpus) {
    const std::string forAll = QSettings().value("search/chain", "rank").toString().trimmed().toStdString();
    try {
        if (corpus.settings().contains(kSearchSetting)) {
            return parseSearch(*corpus.settings().at(kSearchSetting));
        }
        return parseSearch(forAll) == loadSearch("nearest") ? loadSearch("nearest sound") : parseSearch(forAll);
    } catch (const Error&) {
        return loadSearch("nearest sound");
    }
}

/// The mean of several units is most like those very units, which is no news; unless they are all that there is.
Pool withoutOwn(const Corpus& corpus, const Pool& pool, const std::vector<UnitId>& units) {
    if (units.size() < 2) {
        return pool; // a search leaves out a single unit by itself, and an unchanged pool keeps its index
    }
    RowMask others(corpus.units().size(), 1);
    for (const UnitId unit : units) {
        others[corpus.rowOf(unit)] = 0;
    }
    Pool rest = pool;
    rest.narrow(others, {});
    return rest.empty() ? pool : rest;
}

} // namespace

SearchSession::SearchSession(Document& document, const Selection& selection, OutsideTarget& outside, MapModel& map,
                             Jobs& jobs, std::shared_ptr<NeighbourCache> neighbours)
    : document_(document), selection_(selection), outside_(outside), map_(map), jobs_(jobs),
      neighbours_(std::move(neighbours)), stages_(searchOf(document.corpus())),
      onePerFile_(QSettings().value(kOnePerFileKey).toBool()) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &SearchSession::search);
    connect(this, &SearchSession::settingsChanged, this, &SearchSession::searchAnew);
    connect(&selection, &Selection::changed, this, &SearchSession::followSelection);
    connect(&document, &Document::changed, this, &SearchSession::followDocument);
    connect(&outside, &OutsideTarget::soundChanged, this, &SearchSession::followOutside);
    connect(&outside, &OutsideTarget::chosen, this, [this] { setAim(Aim::File); });
    connect(&outside, &OutsideTarget::describedAgain, this, [this] {
        regionMoved_ = true;
        if (aim() != Aim::File) {
            setAim(Aim::File);
        } else if (!searching_.running()) { // or else it follows that one
            searchAnew();
        }
        subjects_[at_].region = outside_.region();
    });
    connect(&map, &MapModel::pointChanged, this, [this] {
        if (aim() == Aim::Point) {
            searchAnew();
        }
    });
    searchAnew();
}

void SearchSession::followDocument(const Change& change) {
    if (change.opened) {
        subjects_ = std::vector<Subject>(1);
        at_ = 0;
    }
    if (change.settings) {
        stages_ = searchOf(document_.corpus());
        emit settingsChanged();
    }
    if (change.units || change.pool) {
        searching_.abandon();
        wanted_ = change.tags ? wanted_ : kFirstMatches; // tagging a row keeps the list as long as it was
    }
    if (change.units) {
        publish({}, remark_); // its rows are out of date
    } else if (change.pool) {
        Found left = found_;
        std::erase_if(left.matches, [this](const Match& match) { return !document_.pool().contains(match.row); });
        publish(std::move(left), remark_);
    }
    const auto isBlindToTags = [](const Stage& stage) { return stage.kind == "rank" || stage.kind == "limit"; };
    const bool tagsMatter = change.tags && !std::ranges::all_of(stages_, isBlindToTags);
    if (tagsMatter || change.nodes || change.pool || change.descriptors || change.imported) {
        timer_.start(0);
    }
}

void SearchSession::followSelection() {
    using Cause = Selection::Cause;
    const Cause cause = selection_.cause();
    if ((cause == Cause::Choice || cause == Cause::Drag) && !selection_.units().empty() &&
        selection_.units() != units()) {
        turnTo({.units = selection_.sharedUnits()}, cause == Cause::Drag);
    }
}

void SearchSession::followOutside() {
    if (aim() == Aim::File) {
        outside_.sound() != nullptr ? searchAnew() : turnTo({.units = selection_.sharedUnits()});
    }
}

void SearchSession::turnTo(Subject subject, bool replaces) {
    constexpr std::size_t kMostRemembered = 50;
    const Subject& last = subjects_[at_];
    subjects_.resize(replaces || (last.units->empty() && last.file.empty()) ? at_ : at_ + 1);
    subjects_.push_back(std::move(subject));
    if (subjects_.size() > kMostRemembered) {
        subjects_.erase(subjects_.begin());
    }
    at_ = subjects_.size() - 1;
    sounded_.reset();
    emit subjectChanged();
    searchAnew();
}

bool SearchSession::canStep(int steps) const {
    return at_ + steps < subjects_.size(); // before the first, it wraps round to a huge number
}

void SearchSession::step(int steps) {
    if (!canStep(steps)) {
        return;
    }
    at_ += steps;
    if (const OutsideSound* sound = outside_.sound();
        aim() == Aim::File &&
        (sound == nullptr || sound->file.path != subject().file || outside_.region() != subject().region)) {
        outside_.restore(subject().file, subject().region);
    }
    emit subjectChanged();
    searchAnew();
}

void SearchSession::setOnePerFile(bool one) {
    onePerFile_ = one;
    QSettings().setValue(kOnePerFileKey, one);
    emit settingsChanged();
}

void SearchSession::findMore() {
    if (found_.matches.size() == wanted_ && aim() != Aim::Sequence) {
        wanted_ *= 2;
        timer_.start(0);
    }
}

void SearchSession::searchAnew() {
    wanted_ = kFirstMatches;
    timer_.start(0);
}

void SearchSession::setStages(const Search& stages) {
    const QString step = metricOf(stages) == metricOf(stages_) ? tr("Change Search") : tr("Change What Is Alike");
    if (stages != stages_ && !document_.apply(step, editOfStages(stages))) {
        emit settingsChanged(); // for the forms to show it as it still is
    }
}

Edit SearchSession::editOfStages(const Search& stages) {
    return {.settings = {{kSearchSetting, Shared(searchText(stages))}}};
}

void SearchSession::setAim(Aim aim) {
    if (aim != Aim::File) {
        aim_ = aim;
        this->aim() == Aim::File ? turnTo({.units = selection_.sharedUnits()}) : searchAnew();
    } else if (const OutsideSound* sound = outside_.sound()) {
        const Subject wanted{.file = sound->file.path, .region = outside_.region()};
        subject().file != wanted.file ? turnTo(wanted) : searchAnew();
    }
    emit subjectChanged();
}

void SearchSession::restoreAim(const std::filesystem::path& file, Segment region) {
    turnTo({.file = file, .region = region});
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
    const bool byUnits = aim() != Aim::Point && aim() != Aim::File;
    std::optional<Target> given = aim() == Aim::Point ? pointTarget() : std::nullopt;
    if (const OutsideSound* sound = outside_.sound(); sound != nullptr && sound->file.path == subject().file) {
        given = outside_.described();
    }
    const auto exists = [this](UnitId unit) { return document_.corpus().units().rowOf(unit).has_value(); };
    if (!given && !(byUnits && std::ranges::any_of(units(), exists))) {
        searching_.abandon();
        publish({}, aim() == Aim::Point ? tr("Drag the crosshair on the map.")
                                        : tr("Click a unit, or drop any sound here, to list the ones most like it."));
        return;
    }

    const auto work = [corpus = document_.corpus(), pool = document_.pool(), wanted = subject().units, byUnits,
                       stages = stages_, aim = aim(), seed = seed_, neighbours = neighbours_, given, count = wanted_,
                       onePerFile = onePerFile_](Progress& progress) {
        std::vector<UnitId> units; // those that are still there
        corpus.units().forRowsOf(byUnits ? *wanted : std::span<const UnitId>(),
                                 [&](Row row) { units.push_back(corpus.units().ids()[row]); });
        SearchRunner runner(corpus, aim == Aim::Selection ? withoutOwn(corpus, pool, units) : pool, stages, seed,
                            progress, neighbours);
        std::vector<Row> rows;
        std::ranges::copy_if(runner.order().rows(), std::back_inserter(rows),
                             [&](Row row) { return std::ranges::binary_search(units, corpus.units().ids()[row]); });
        std::vector<Target> targets;
        if (aim == Aim::Sequence || rows.size() == 1) {
            std::transform(rows.begin(), rows.end(), std::back_inserter(targets),
                           [&](Row row) { return targetOfUnit(corpus, runner.order(), row); });
        } else {
            targets.push_back(given ? *given : meanTarget(corpus, rows));
        }
        Found found;
        if (aim == Aim::Sequence) {
            found = runner.searchSequence(targets);
        } else if (aim == Aim::Onwards) {
            found = runner.searchOnwards(targets.front(), kOnwardSteps);
        } else {
            found = onePerFile ? runner.searchFiles(targets.front(), count) : runner.search(targets.front(), count);
        }
        QStringList remarks{sentence(found.whyEmpty)};
        for (const std::string& note : runner.notes()) {
            remarks << sentence(note);
        }
        return std::pair(std::move(found), remarks.join(' ').trimmed());
    };
    const auto done = [this, sounds = std::exchange(regionMoved_, false) &&
                                      aim() == Aim::File](std::pair<Found, QString> outcome) {
        publish(std::move(outcome.first), outcome.second);
        if (sounds && !found_.matches.empty() &&
            std::exchange(sounded_, found_.matches.front().unit) != found_.matches.front().unit) {
            emit bestMatchMoved();
        }
        if (regionMoved_) {
            searchAnew();
        }
    };
    searching_ = jobs_.start(tr("Searching"), work, done, [this](const QString& problem) { publish({}, problem); });
}

std::span<const Match> SearchSession::best() const {
    const bool isAChain = aim() == Aim::Sequence || aim() == Aim::Onwards;
    return std::span(found_.matches)
        .first(isAChain ? found_.matches.size() : std::min(kBestMatches, found_.matches.size()));
}

void SearchSession::publish(Found found, const QString& remark) {
    found_ = std::move(found);
    remark_ = remark;
    std::vector<UnitId> units;
    for (const Match& match : best()) {
        units.push_back(match.unit);
    }
    map_.setMarked(std::move(units));
    emit foundChanged();
}

} // namespace smalti
