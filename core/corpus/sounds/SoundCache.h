#pragma once

#include "core/audio/analysis/AnalysisSignal.h"
#include "core/audio/dsp/SoundSource.h"
#include "core/corpus/sounds/SourceSound.h"
#include "core/corpus/sounds/WholeSounds.h"

namespace smalti {

/// A sound that lasts longer is read by range. A shorter one is read whole, and kept.
inline constexpr double kLongSoundSeconds = 90;

/// Whether the node's sound is read by range.
inline bool isLongSound(const Node& node) {
    return node.seconds * (node.parent ? 1 : node.transposition) > kLongSoundSeconds;
}

/// The sounds of recipes, with the recently used ones in memory. Copies share them. Every member may be called from any
/// thread but the audio thread, and those that read throw a FileError if the file is gone or changed.
class SoundCache {
public:
    /// Stands for the rate of the recipe's own file.
    static constexpr int kOwnRate = 0;
    static constexpr std::size_t kUsualLimit = std::size_t{384} << 20U;

    /// The least recently used sounds are dropped to stay within `limit` bytes, but the latest one is always kept.
    /// The `store` keeps what effects have made, and the long sounds whose own files cannot be sought.
    explicit SoundCache(std::size_t limit = kUsualLimit, std::shared_ptr<RenderStore> store = nullptr,
                        double longSeconds = kLongSoundSeconds);

    /// As the programs use it.
    static std::shared_ptr<SoundCache> usual() {
        return std::make_shared<SoundCache>(kUsualLimit, RenderStore::usual());
    }

    /// The recipe's sound, to be read by range.
    [[nodiscard]] SharedSource source(const Recipe& recipe, int rate, ChannelsKept kept = ChannelsKept::Two) const;
    /// In mono or stereo, the whole sound or a window that a grain of that stretch can be played from.
    [[nodiscard]] SharedSound around(const Recipe& recipe, int rate, Segment stretch, const Progress& progress) const;
    /// All of it in mono or stereo, however long it is.
    SharedSound get(const Recipe& recipe, int rate, const Progress& progress = Progress::unwatched());
    /// The same if it is at hand, and otherwise null.
    [[nodiscard]] SharedSound find(const Recipe& recipe, int rate) const;

    /// Something that `make` works out from the recipe's sound, kept like a render. `kind` tells such things apart.
    SharedSound derived(const Recipe& recipe, const char* kind, const std::function<Sound()>& make);

    /// Reads a file as it is now, and keeps its sound so that get() need not decode it again. The path is made
    /// absolute.
    SourceFile read(const std::filesystem::path& path, std::vector<std::string>& warnings, const Progress& progress);

    /// Of the sounds that are held whole.
    [[nodiscard]] std::size_t bytes() const;
    [[nodiscard]] std::size_t limit() const;

private:
    struct State;
    class Source;

    std::shared_ptr<State> state_;
};

} // namespace smalti
