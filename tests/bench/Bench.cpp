#include "tests/bench/Bench.h"

#include "core/audio/analysis/Describer.h"
#include "core/audio/io/Decoder.h"
#include "core/base/Parallel.h"
#include "core/corpus/edits/TreeEdits.h"
#include "core/corpus/import/Import.h"
#include "core/corpus/sounds/SourceSound.h"

#include <chrono>
#include <fstream>
#include <malloc.h>

namespace smalti::bench {

std::vector<double> race(int rounds, const std::vector<std::function<void()>>& contestants) {
    std::vector<std::vector<double>> times(contestants.size());
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < contestants.size(); ++i) {
            const auto start = std::chrono::steady_clock::now();
            contestants[i]();
            times[i].push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        }
    }
    std::vector<double> medians;
    for (std::vector<double>& own : times) {
        std::sort(own.begin(), own.end());
        medians.push_back(own[own.size() / 2]);
    }
    return medians;
}

namespace {

double statusMegabytes(const std::string& field) {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != field) {
    }
    double kilobytes = 0;
    status >> kilobytes;
    return kilobytes / 1024;
}

} // namespace

PeakMemory::PeakMemory() {
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << 5; // resets the high-water mark
    before_ = statusMegabytes("VmRSS:");
}

double PeakMemory::megabytes() const {
    return statusMegabytes("VmHWM:") - before_;
}

const std::vector<Sound>& demoSounds() {
    static const std::vector<Sound> sounds = [] {
        std::vector<Sound> read;
        for (const FoundFile& file : scanFiles(std::array{std::filesystem::path(SMALTI_DEMO_SOUNDS)}).files) {
            if (file.expectedToBeSound) {
                const Sound sound = decode(file.path).sound;
                read.push_back({sound.rate, {mixToMono(sound)}});
            }
        }
        return read;
    }();
    return sounds;
}

Sound minuteOfTarget() {
    constexpr int kRate = 44'100;
    constexpr std::size_t kFrames = std::size_t{60} * kRate;
    Samples samples;
    for (std::size_t i = 0; samples.size() < kFrames; i += 7) {
        const Samples& part = demoSounds()[i % demoSounds().size()].channels[0];
        samples.insert(samples.end(), part.rbegin(), part.rend());
    }
    samples.resize(kFrames);
    return {kRate, {samples}};
}

std::vector<PaletteExcerpt> paletteLasting(double seconds, int rate) {
    std::vector<PaletteExcerpt> excerpts;
    for (std::size_t i = 0; seconds > 0; ++i) {
        const std::size_t round = i / demoSounds().size();
        const double semitones = 0.35 * static_cast<double>(round) * (round % 2 == 0 ? 1 : -1);
        Sound sound = transposed(demoSounds()[i % demoSounds().size()], std::exp2(semitones / 12));
        sound.rate = rate;
        const std::size_t frames = std::min<std::size_t>(sound.frames(), toFrames(seconds, rate) + 1);
        seconds -= static_cast<double>(frames) / rate;
        excerpts.push_back({std::make_shared<const Sound>(std::move(sound)), {0, frames}});
    }
    return excerpts;
}

Corpus playableUnits(std::size_t count) {
    Corpus corpus;
    Progress progress;
    std::vector<NewSound> sounds;
    importSounds(corpus, std::array{std::filesystem::path(SMALTI_DEMO_SOUNDS)}, {kTenths}, progress,
                 [&](NewSound sound) { sounds.push_back(std::move(sound)); });
    corpus.apply(addSounds(corpus, std::move(sounds)));
    std::vector<NodeId> originals(corpus.nodes().size());
    std::transform(corpus.nodes().begin(), corpus.nodes().end(), originals.begin(), std::mem_fn(&Node::id));
    SoundCache cache;
    for (int step = 1; corpus.units().size() < count; ++step) {
        const double semitones = (step % 2 == 0 ? step : -step - 1) * 0.4;
        corpus.apply(addVariants({corpus, cache, progress}, originals,
                                 {.transpositions = {std::exp2(semitones / 12)}, .afresh = kTenths}));
    }
    return corpus;
}

Corpus realUnits(std::size_t count, double detune) {
    std::vector<NewSound> sounds;
    std::size_t made = 0;
    for (int step = 0; made < count; ++step) {
        const double semitones = (step % 2 == 0 ? step : -step - 1) * 0.4 + detune;
        for (Sound sound : demoSounds()) {
            sound.rate = static_cast<int>(sound.rate * std::exp2(semitones / 12));
            const AnalysisSignal signal(sound);
            const std::vector<Segment> segments = segment(signal, {.method = SegmentMethod::Fixed});
            const std::vector<DescriptorValues> described = describeSegments(signal, segments);
            NewSound& added = sounds.emplace_back();
            for (std::size_t i = 0; i < segments.size() && made < count; ++i, ++made) {
                added.units.push_back({.segment = segments[i], .descriptors = described[i]});
            }
        }
    }
    Corpus corpus;
    corpus.apply(addSounds(corpus, std::move(sounds)));
    return corpus;
}

const Corpus& hundredThousandUnits() {
    static const Corpus corpus = realUnits(100'000);
    return corpus;
}

} // namespace smalti::bench
