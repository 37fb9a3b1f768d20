#include "core/corpus/sounds/SoundCache.h"

#include "core/corpus/sounds/SoundPages.h"

namespace smalti {
namespace {

SoundForm formOf(const Recipe& recipe, int rate, ChannelsKept kept = ChannelsKept::Two) {
    return {recipe, rate == SoundCache::kOwnRate ? recipe.file.rate : rate, kept};
}

SharedSound sharedOrNull(std::optional<Sound> sound) {
    return sound ? std::make_shared<const Sound>(std::move(*sound)) : nullptr;
}

} // namespace

struct SoundCache::State {
    State(std::size_t limit, std::shared_ptr<RenderStore> store, double longSeconds)
        : whole(limit, std::move(store)), files(whole, longSeconds) {}

    WholeSounds whole;
    LongFiles files;
    SoundPages pages{files};
};

class SoundCache::Source : public SoundSource {
public:
    Source(std::shared_ptr<State> state, SoundForm form)
        : state_(std::move(state)), form_(std::move(form)), key_(form_.key()) {}

    [[nodiscard]] int rate() const override { return form_.rate; }
    [[nodiscard]] std::string name() const override { return form_.recipe.file.path.string(); }

    [[nodiscard]] SharedSound read(FrameRange range, const Progress& progress) const override {
        // A long one that happens to be held is read by pages all the same, or its last bits would depend on that.
        const double pace = form_.recipe.effects.empty() ? form_.recipe.transposition : 1;
        if (SharedSound held = state_->whole.shelf().find(key_);
            held && !state_->files.isLong(held->seconds() * pace)) {
            return held;
        }
        const SharedSound window = sharedOrNull(state_->pages.read(form_, range, progress));
        return window ? window : state_->whole.get(form_, progress);
    }

    [[nodiscard]] SharedSound find(FrameRange range) const override {
        const SharedSound held = state_->whole.shelf().find(key_);
        return held ? held : sharedOrNull(state_->pages.find(form_, range));
    }

private:
    std::shared_ptr<State> state_;
    SoundForm form_;
    std::string key_;
};

SoundCache::SoundCache(std::size_t limit, std::shared_ptr<RenderStore> store, double longSeconds)
    : state_(std::make_shared<State>(limit, std::move(store), longSeconds)) {}

SharedSource SoundCache::source(const Recipe& recipe, int rate, ChannelsKept kept) const {
    return std::make_shared<const Source>(state_, formOf(recipe, rate, kept));
}

SharedSound SoundCache::around(const Recipe& recipe, int rate, Segment stretch, const Progress& progress) const {
    const Source source(state_, formOf(recipe, rate));
    return source.read(framesReachedBy({.offset = stretch.onset, .length = stretch.duration}, source.rate()), progress);
}

SharedSound SoundCache::get(const Recipe& recipe, int rate, const Progress& progress) {
    return state_->whole.get(formOf(recipe, rate), progress);
}

SharedSound SoundCache::find(const Recipe& recipe, int rate) const {
    return state_->whole.shelf().find(formOf(recipe, rate).key());
}

SharedSound SoundCache::derived(const Recipe& recipe, const char* kind, const std::function<Sound()>& make) {
    const std::string key = recipe.key().append("-").append(kind);
    if (SharedSound known = state_->whole.shelf().find(key)) {
        return known;
    }
    RenderStore* store = state_->whole.store();
    std::optional<Sound> sound = store != nullptr ? store->load(key) : std::nullopt;
    if (!sound) {
        sound = make();
        if (store != nullptr) {
            store->save(key, *sound);
        }
    }
    return state_->whole.shelf().keep(key, std::move(*sound));
}

SourceFile SoundCache::read(const std::filesystem::path& path, std::vector<std::string>& warnings,
                            const Progress& progress) {
    SourceSound source = readSource(path, progress);
    for (const std::string& warning : source.warnings) {
        warnings.push_back(path.string() + ": " + warning);
    }
    source.file.path = resolvedPath(path);
    state_->whole.shelf().keep(formOf({.file = source.file}, kOwnRate).key(), std::move(source.sound));
    return source.file;
}

std::size_t SoundCache::bytes() const {
    return state_->whole.shelf().bytes();
}

std::size_t SoundCache::limit() const {
    return state_->whole.shelf().limit();
}

} // namespace smalti
