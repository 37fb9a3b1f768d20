#pragma once

#include "core/tools/perform/Performer.h"
#include "tests/support/Fixtures.h"

#include <thread>

namespace smalti::test {

/// Five tones of 0.2 s in one sound, which lie from left to right.
struct PerformRig {
    static constexpr int kRate = 48'000;
    static constexpr std::array kPitches{220.0, 330.0, 500.0, 750.0, 1100.0};

    explicit PerformRig(const PerformSettings& settings = {}, const char* where = "") {
        Sound tones{kRate, {{}}};
        for (const double hertz : kPitches) {
            tones = joined({tones, sine(hertz, 0.2, 0.1, kRate)});
        }
        corpus = corpusOf({scratch.write("tones.wav", tones)}, {.method = SegmentMethod::Fixed, .unitMs = 200});
        cache.get(recipeOf(corpus, NodeId{1}), kRate); // so that no grain waits for a reader
        player.start(kRate);
        performer.setSettings(settings);
        filter(where);
    }

    void filter(const char* where) {
        performer.setField({corpus, poolWhere(corpus, where),
                            std::make_shared<const Places>(Places{{0, 1, 2, 3, 4}, {0, 0, 0, 0, 0}})});
    }
    [[nodiscard]] MapPoint at(int unit) const { return performer.field().pointOf(unit - 1); }

    Sound hear(double seconds) {
        const std::size_t from = heard.frames();
        for (Samples& channel : heard.channels) {
            channel.resize(from + toFrames(seconds, kRate) / 240 * 240);
        }
        for (std::size_t frame = from; frame < heard.frames(); frame += 240) {
            performer.advance();
            while (player.isReading()) { // this clock runs faster than any drive
                std::this_thread::yield();
            }
            player.render({&heard.channels[0][frame], 240}, {&heard.channels[1][frame], 240});
            player.poll();
        }
        return excerpt(heard, static_cast<double>(from) / kRate, seconds);
    }

    Scratch scratch;
    Corpus corpus;
    SoundCache cache;
    Player player;
    QString units;
    Sound heard{kRate, {{}, {}}};
    Performer performer{player, cache,
                        [this](const StartedGrain& grain) { units += QString::number(toNumber(grain.unit)); }};
};

} // namespace smalti::test
