#include "core/score/sampler/Sfz.h"
#include "core/audio/dsp/Level.h"

#include <fmt/format.h>

#include <algorithm>

namespace smalti {

namespace fs = std::filesystem;

namespace {

constexpr double kPlacedVolume = 6; // dB, the most that SFZ allows

} // namespace

double placedGain(int velocity) {
    return dbToGain(kPlacedVolume) * std::pow(static_cast<double>(velocity) / kMidiVelocities, 2);
}

SfzWriter::SfzWriter(const fs::path& path, const Corpus& corpus, const Progress& progress)
    : folderName_(portableName(path.stem()) + " samples"), file_(path),
      samples_(path.parent_path() / folderName_, corpus, progress) {}

fs::path SfzWriter::addSample(const std::string& name, const std::string& key,
                              const std::function<SharedSource()>& render) {
    return folderName_ / samples_.rendered(name, key, render, std::nullopt).filename();
}

std::vector<std::string> SfzWriter::finish(std::span<const SfzRegion> regions, SfzManner manner) {
    std::string text = "<group>\n";
    text += manner == SfzManner::Held ? "loop_mode=no_loop\nampeg_release=0.15\n" : "loop_mode=one_shot\n";
    text += manner == SfzManner::Placed ? fmt::format("volume={}\n", kPlacedVolume) : "";
    for (const auto& [sample, keys, velocities, root] : regions) {
        const double key = std::round(root);
        text += fmt::format("\n<region>\nsample={}\nlokey={} hikey={} pitch_keycenter={}", sample.string(), keys.low,
                            keys.high, key);
        if (const long cents = std::lround(100 * (key - root)); cents != 0) {
            text += fmt::format(" tune={}", cents);
        }
        text += fmt::format("\nlovel={} hivel={}", velocities.low, velocities.high);
        if (manner != SfzManner::Placed && velocities.high < kMidiVelocities) {
            text += fmt::format(" amp_velcurve_{}=1", velocities.high); // a soft sample is soft enough as it is
        }
        text += '\n';
    }
    file_.write(text);
    file_.commit();
    return samples_.keep();
}

MidiRange velocitiesOfLayer(std::size_t index, std::size_t count) {
    return {static_cast<int>(index * kMidiVelocities / count) + 1,
            static_cast<int>((index + 1) * kMidiVelocities / count)};
}

std::vector<MidiRange> keysAround(std::span<const int> roots) {
    constexpr int kOctave = 12;
    std::vector<MidiRange> ranges;
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const int low = i == 0 ? std::max(0, roots[i] - kOctave) : ranges.back().high + 1;
        // A key that lies halfway goes to the higher sample, since a sample is better slowed than sped up.
        const int high =
            i + 1 < roots.size() ? (roots[i] + roots[i + 1] - 1) / 2 : std::min(kMidiKeys - 1, roots[i] + kOctave);
        ranges.push_back({low, high});
    }
    return ranges;
}

} // namespace smalti
