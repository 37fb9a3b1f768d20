#include "core/corpus/sounds/WholeSounds.h"

#include "core/audio/dsp/Resample.h"
#include "core/audio/effects/plugins/PluginStep.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/sounds/SourceSound.h"

namespace smalti {

std::string SoundForm::storedKey() const {
    return recipe.key() + (kept == ChannelsKept::All && recipe.file.channels > 2 ? "-all" : "");
}

SoundForm SoundForm::input() const {
    return {isResampled() ? recipe : recipe.input(), recipe.file.rate, kept};
}

Sound SoundForm::withItsChannels(Sound decoded) const {
    return kept == ChannelsKept::All ? std::move(decoded) : foldToStereo(std::move(decoded));
}

SharedSound WholeSounds::get(const SoundForm& form, const Progress& progress) {
    const std::string key = form.key();
    const std::shared_ptr<void> turn = turns_.take(key, progress);
    if (SharedSound known = shelf_.find(key)) {
        return known;
    }
    return form.isResampled() ? shelf_.keep(key, resample(*get(form.input(), progress), form.rate))
                              : render(form, progress);
}

/// Goes up the recipe to the nearest sound that is at hand, and from there down, keeping each step.
SharedSound WholeSounds::render(const SoundForm& form, const Progress& progress) {
    requireContent(form.recipe.file, progress);
    requirePlugins(form.recipe.effects); // even if its render is stored, or a missing node would play on some days
    std::vector<SoundForm> steps{form};
    SharedSound sound;
    while (!sound) {
        const SoundForm& step = steps.back();
        const SourceFile& file = step.recipe.file;
        std::optional<Sound> stored =
            store_ && !step.recipe.effects.empty() ? store_->load(step.storedKey()) : std::nullopt;
        if (stored || step.recipe.isPlain()) {
            sound =
                shelf_.keep(step.key(), stored ? std::move(*stored)
                                               : step.withItsChannels(decode(file.path, progress, file.reading).sound));
        } else {
            steps.push_back(step.input());
            sound = shelf_.find(steps.back().key());
        }
    }
    for (steps.pop_back(); !steps.empty(); steps.pop_back()) {
        const SoundForm& step = steps.back();
        sound = shelf_.keep(step.key(), step.recipe.finish(*sound, progress));
        if (store_ && !step.recipe.effects.empty()) {
            store_->save(step.storedKey(), *sound);
        }
    }
    return sound;
}

} // namespace smalti
