#include "core/tools/instrument/InstrumentSampler.h"

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/dsp/Pitch.h"
#include "core/base/Fingerprint.h"
#include "core/score/sampler/Sfz.h"
#include "core/tools/instrument/InstrumentPiece.h"
#include "core/tools/piece/PieceSettings.h"

#include <algorithm>
#include <numeric>

namespace smalti {

std::vector<std::string> writeInstrumentSampler(const Piece& piece, const MakeContext& context,
                                                const std::filesystem::path& path) {
    const Instruments instruments = learnInstruments(piece, context);
    const PlayingSettings settings = settingsOf(piece, kPlayingFields);
    const auto keyOf = [](const LearnedNote& note) {
        return std::clamp(static_cast<int>(std::lround(keyOfHertz(note.hertz))), 0, kMidiKeys - 1);
    };
    const int lowest = keyOf(instruments.first->notes.front());
    std::vector<int> keys(keyOf(instruments.first->notes.back()) - lowest + 1);
    std::iota(keys.begin(), keys.end(), lowest);
    const std::vector<MidiRange> ranges = keysAround(keys);

    SfzWriter writer(path, context.corpus, context.progress);
    std::vector<SfzRegion> regions;
    context.progress.begin(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        Progress ofOneNote;
        const auto note = std::make_shared<const Sound>(
            playNotes(instruments.ensemble(), std::array{ListedNote{0, settings.seconds, hertzOfKey(keys[i])}},
                      settings, context.rate.value_or(kAnalysisRate), ofOneNote));
        Fingerprint print;
        print.add(std::as_bytes(std::span(note->channels.front())));
        const std::filesystem::path sample =
            writer.addSample(fmt::format("{:03}", keys[i]), print.text(), [&] { return sourceOfSound(note); });
        regions.push_back({.sample = sample, .keys = ranges[i], .root = static_cast<double>(keys[i])});
        context.progress.advance();
    }
    return writer.finish(regions, SfzManner::Held);
}

} // namespace smalti
