#include "widgets/views/common/Thumbnails.h"

#include "core/audio/dsp/Level.h"

#include <algorithm>

namespace smalti {
namespace {

Thumbnails::Outline outlineOf(const SoundSource& source, Segment segment, const Progress& progress) {
    constexpr double kLongestLook = 0.25; // at each step through a long sound
    Thumbnails::Outline outline{};
    const double step = segment.duration / outline.size();
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const std::int64_t start = toFrames(segment.onset + static_cast<double>(i) * step, source.rate());
        const SharedSound sound =
            source.read({start, start + toFrames(std::min(step, kLongestLook), source.rate()) + 1}, progress);
        for (const Samples& channel : sound->channels) {
            outline[i] = std::max(outline[i], peakOf(sound->held(channel, start, toFrames(step, sound->rate) + 1)));
        }
    }
    const float highest = std::max(1e-6F, std::ranges::max(outline));
    std::ranges::transform(outline, outline.begin(), [highest](float peak) { return peak / highest; });
    return outline;
}

} // namespace

Thumbnails::Thumbnails(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Thumbnails::readWanted);
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
        if (change.units || change.nodes) {
            reading_.abandon();
            wanted_.clear();
            known_.clear();
            emit arrived();
        }
    });
}

const Thumbnails::Outline* Thumbnails::find(UnitId unit) {
    constexpr std::size_t kMostWaiting = 40; // older ones have been scrolled or dragged past
    const Outline* outline = known_.object(toNumber(unit));
    if (outline == nullptr) {
        std::erase(wanted_, unit);
        wanted_.push_back(unit);
        wanted_.erase(wanted_.begin(),
                      wanted_.end() - static_cast<std::ptrdiff_t>(std::min(kMostWaiting, wanted_.size())));
        timer_.start(0);
    }
    return outline;
}

void Thumbnails::readWanted() {
    constexpr std::size_t kAtOnce = 6;
    std::erase_if(wanted_, [this](UnitId unit) { return known_.contains(toNumber(unit)); });
    if (reading_.running() || wanted_.empty()) {
        return;
    }
    using Read = std::map<UnitId, Outline>;
    const std::vector<UnitId> units(wanted_.end() - static_cast<std::ptrdiff_t>(std::min(kAtOnce, wanted_.size())),
                                    wanted_.end());
    // At the player's rate, so that a click on one finds its sound ready.
    const auto work = [units, corpus = workspace_.corpus(), cache = workspace_.cache,
                       rate = workspace_.device.player().rate()](Progress& progress) {
        Read read;
        for (const UnitId id : units) {
            try {
                const Unit unit = corpus.units().unit(corpus.rowOf(id));
                read[id] = outlineOf(*cache->source(recipeOf(corpus, unit.node), rate), unit.segment, progress);
            } catch (const Error&) {
                read[id] = {}; // the reason is given when the user asks to hear it
            }
        }
        return read;
    };
    reading_ = workspace_.jobs.start({}, work, [this](const Read& read) {
        for (const auto& [unit, outline] : read) {
            known_.insert(toNumber(unit), new Outline(outline));
        }
        emit arrived();
        readWanted();
    });
}

} // namespace smalti
