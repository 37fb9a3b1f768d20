#include "core/corpus/sounds/SoundPages.h"

#include "core/audio/dsp/Resample.h"
#include "core/audio/dsp/ResampleRange.h"
#include "core/base/Translation.h"

namespace smalti {
namespace {

constexpr std::int64_t kPageFrames = 16'384;

std::string pageKey(const std::string& soundKey, std::int64_t number) {
    return soundKey + '#' + std::to_string(number);
}

/// The two rates that the form's last step resamples between. Nothing if it is read from a file as it is.
std::optional<std::pair<double, double>> lastResampling(const SoundForm& form) {
    if (form.isResampled()) {
        return std::pair<double, double>(form.recipe.file.rate, form.rate);
    }
    const bool isTransposed = form.recipe.effects.empty() && form.recipe.transposition != 1;
    return isTransposed ? std::optional(std::pair(form.recipe.transposition, 1.0)) : std::nullopt;
}

/// For a sound that was long a moment ago.
Sound stillThere(std::optional<Sound> sound, const SoundForm& form) {
    if (!sound) {
        throw FileError(form.recipe.file.path, phrase("the cache has lost its copy, and has no room for another"));
    }
    return std::move(*sound);
}

} // namespace

std::optional<Sound> SoundPages::shapeOf(const SoundForm& form, const Progress& progress) {
    const auto rates = lastResampling(form);
    std::optional<Sound> shape = rates ? shapeOf(form.input(), progress) : files_.read(form, {}, progress);
    if (shape && rates) {
        shape->rate = form.rate;
        shape->omitted = resampledFrames(shape->omitted, rates->first, rates->second);
    }
    return shape;
}

Sound SoundPages::makePage(const SoundForm& form, const Sound& shape, FrameRange range, const Progress& progress) {
    const auto rates = lastResampling(form);
    if (!rates) {
        return stillThere(files_.read(form, range, progress), form);
    }
    Sound page = silentWindow(shape, range);
    resampleInto(page, rates->first, rates->second,
                 [&](FrameRange input) { return stillThere(read(form.input(), input, progress), form); });
    return page;
}

std::optional<Sound> SoundPages::read(const SoundForm& form, FrameRange range, const Progress& progress) {
    const std::optional<Sound> shape = shapeOf(form, progress);
    if (!shape) {
        return std::nullopt;
    }
    const std::string key = form.key();
    Sound window = silentWindow(*shape, range);
    if (range.size() == 0 && !lastResampling(form)) {
        window.markers = shape->markers;
    }
    for (std::int64_t at = window.skipped; at < window.window().end;) {
        progress.throwIfCancelled();
        const std::int64_t number = at / kPageFrames;
        at = (number + 1) * kPageFrames;
        SharedSound page = pages_.find(pageKey(key, number));
        if (!page) {
            page = pages_.keep(pageKey(key, number), makePage(form, *shape, {at - kPageFrames, at}, progress));
        }
        copyOverlap(*page, window);
    }
    return window;
}

std::optional<Sound> SoundPages::find(const SoundForm& form, FrameRange range) {
    const std::string key = form.key();
    std::vector<SharedSound> pages;
    for (std::int64_t at = std::max<std::int64_t>(0, range.first); at < range.end; at = pages.back()->window().end) {
        if (!pages.emplace_back(pages_.find(pageKey(key, at / kPageFrames)))) {
            return std::nullopt;
        }
        range.end = std::min(range.end, pages.back()->wholeFrames());
    }
    if (pages.empty()) {
        return std::nullopt;
    }
    Sound window = silentWindow(*pages.front(), range);
    for (const SharedSound& page : pages) {
        copyOverlap(*page, window);
    }
    return window;
}

} // namespace smalti
