#include "core/tools/texture/Texture.h"
#include "tests/bench/Bench.h"

#include <fmt/format.h>

namespace smalti::bench {

void benchTexture() {
    const std::filesystem::path demo = SMALTI_DEMO_SOUNDS;
    for (const auto& [preset, seconds, units, limit] : {std::tuple(0, 8, 0, 0.05), {4, 60, 24'000, 5.0}}) {
        TextureSettings settings = kTexturePresets.at(preset).settings;
        settings.seconds = seconds;
        const GrainFormat format = grainFormatOf(settings);
        const Corpus corpus = playableUnits(units);
        SoundCache cache(std::size_t{4} << 30U);
        Progress progress;
        const SourceGrains source = analyseSource(corpus, Pool(corpus), format, cache, progress);
        const std::array references{WeightedReference{std::make_shared<const ReferenceFrames>(
            analyseReference(std::array{demo / "loop_tabla.flac", demo / "ambi_choir.flac"}, format, progress))}};
        const double taken = race(3, {[&] { makeTexture(source, references, settings, cache, progress); }})[0];
        const std::string_view name = kTexturePresets.at(preset).name;
        fmt::print("{} texture of {} s over {} grains, chosen, rendered and measured: {:.3f} s {}\n", name, seconds,
                   source.places.size(), taken, atMost(name, taken, limit, "s"));
    }
}

} // namespace smalti::bench
