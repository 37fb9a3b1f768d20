#include "widgets/session/Preloader.h"

#include "core/corpus/sounds/SoundCache.h"

#include <numeric>

namespace smalti {
namespace {

/// Returns how many could not be read, which is said only when the user asks to hear one.
std::size_t fillCache(SoundCache& cache, const Corpus& corpus, int rate, Progress& progress) {
    constexpr double kLeastShare = 0.1; // for only a sliver of the corpus, the memory is better left alone
    const auto bytesOf = [rate](const Node& node) {
        return node.missing || node.hidden || isLongSound(node)
                   ? 0
                   : node.seconds * rate * std::min(2, node.file.channels) * sizeof(float);
    };
    const double all = std::transform_reduce(corpus.nodes().begin(), corpus.nodes().end(), 0.0, std::plus(), bytesOf);
    double room = 0.75 * static_cast<double>(cache.limit());
    std::size_t unreadable = 0;
    if (room < kLeastShare * all) {
        return unreadable;
    }
    for (const Node& node : corpus.nodes()) {
        const double bytes = bytesOf(node);
        if (bytes == 0 || bytes > room) {
            continue;
        }
        room -= bytes;
        progress.throwIfCancelled();
        try {
            cache.get(recipeOf(corpus, node.id), rate, progress);
        } catch (const Error&) {
            ++unreadable;
        }
    }
    return unreadable;
}

} // namespace

Preloader::Preloader(const Document& document, AudioDevice& device, Jobs& jobs, std::shared_ptr<SoundCache> cache)
    : document_(document), device_(device), jobs_(jobs), cache_(std::move(cache)) {
    timer_.setInterval(300);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Preloader::preload);
    connect(&device, &AudioDevice::statusChanged, &timer_, qOverload<>(&QTimer::start));
    connect(&document, &Document::changed, this, [this](const Change& change) {
        if (change.opened) {
            job_.abandon();
        }
        if (change.nodes) {
            timer_.start();
        }
    });
}

void Preloader::preload() {
    const int rate = device_.player().rate();
    if (rate == 0) {
        return;
    }
    if (jobs_.awaitsEdit()) { // an import needs the cores, and each of its batches would start this anew
        timer_.start();
        return;
    }
    const auto work = [cache = cache_, corpus = document_.corpus(), rate](Progress& progress) {
        return fillCache(*cache, corpus, rate, progress);
    };
    job_ = jobs_.start({}, work, [](std::size_t) {});
}

} // namespace smalti
