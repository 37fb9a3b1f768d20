#pragma once

#include "core/audio/io/RenderStore.h"
#include "core/corpus/model/Recipe.h"
#include "core/corpus/sounds/SoundShelf.h"

namespace smalti {

/// A file of over two channels is folded to stereo ahead of its effects, or else keeps them all.
enum class ChannelsKept : std::uint8_t { Two, All };

/// One form of a recipe's sound.
struct SoundForm {
    Recipe recipe;
    int rate = 0;
    ChannelsKept kept = ChannelsKept::Two;

    /// Fit to be a file's name. The first leaves out the rate.
    [[nodiscard]] std::string storedKey() const;
    [[nodiscard]] std::string key() const { return storedKey() + '@' + std::to_string(rate); }
    [[nodiscard]] bool isResampled() const { return rate != recipe.file.rate; }
    /// Without its last step, which is the resampling if there is any. It must have one.
    [[nodiscard]] SoundForm input() const;
    /// A sound as it was decoded, with the channels of this form.
    [[nodiscard]] Sound withItsChannels(Sound decoded) const;
};

/// Renders recipes whole, and keeps the recent ones. Private to SoundCache.
class WholeSounds {
public:
    WholeSounds(std::size_t limit, std::shared_ptr<RenderStore> store) : shelf_(limit), store_(std::move(store)) {}

    SharedSound get(const SoundForm& form, const Progress& progress);

    SoundShelf& shelf() { return shelf_; }
    /// May be null.
    [[nodiscard]] RenderStore* store() const { return store_.get(); }

private:
    SharedSound render(const SoundForm& form, const Progress& progress);

    SoundShelf shelf_;
    KeyTurns turns_;
    std::shared_ptr<RenderStore> store_;
};

} // namespace smalti
