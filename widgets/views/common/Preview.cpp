#include "widgets/views/common/Preview.h"

#include "core/audio/effects/Registry.h"

namespace smalti {

Preview::Preview(Workspace& workspace, QObject* parent) : QObject(parent), workspace_(workspace) {
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &Preview::render);
}

void Preview::request(NodeId node, Recipe recipe) {
    constexpr int kPauseMs = 120;
    node_ = node;
    recipe_ = std::move(recipe);
    if (!timer_.isActive()) {
        timer_.start(kPauseMs);
    }
}

void Preview::render() {
    constexpr double kPreviewSeconds = 6;
    const Node* node = workspace_.corpus().findNode(node_);
    if (node == nullptr) {
        return;
    }
    const Effect* last = recipe_.effects.empty() ? nullptr : findEffect(recipe_.effects.back().name);
    const bool reversed = last != nullptr && last->reversesTime;
    const bool isChild = recipe_.effects.size() > recipeOf(workspace_.corpus(), node_).effects.size();
    const double playhead = workspace_.audition.playhead(node_).value_or(0);
    const double stretch = recipe_.effects.empty() ? 1 : stretchOf(recipe_.effects.back());
    const double ownStretch = node->effect && !isChild ? stretchOf(*node->effect) : 1;
    const Excerpt where{.node = node_,
                        .from = playhead < node->seconds - 1 && !(reversed && isChild) ? playhead : 0,
                        .pace = recipe_.transposition / node->transposition * ownStretch / stretch,
                        .mirrored = reversed && isChild};
    const auto work = [recipe = recipe_, where, reversed, whole = last != nullptr && last->hearsWholeSound,
                       own = node->transposition, cache = workspace_.cache](Progress& progress) {
        const Recipe before = recipe.isPlain() ? recipe : recipe.input();
        const SharedSound input = cache->source(before, SoundCache::kOwnRate)->read({}, progress);
        if (whole && input->isWhole()) { // of a long sound, an excerpt has to do
            return std::make_shared<const Sound>(
                excerpt(recipe.finish(*input, progress), where.from / where.pace, kPreviewSeconds));
        }
        // An effect's input runs in the node's time, and a sampler's in the file's.
        const bool sampler = recipe.effects.empty();
        const double from = std::min(where.from * (sampler ? own : 1), std::max(0.0, input->seconds() - 0.1));
        const double length = std::min(kPreviewSeconds * (sampler ? recipe.transposition : 1), input->seconds() - from);
        const double start = reversed ? std::max(0.0, input->seconds() - from - length) : from;
        const SharedSound part = cache->around(before, SoundCache::kOwnRate, {start, length}, progress);
        return std::make_shared<const Sound>(recipe.finish(excerpt(*part, start, length), progress));
    };
    job_ = workspace_.jobs.start(
        {}, work, [this, where](const SharedSound& sound) { workspace_.audition.playExcerpt(sound, where); });
}

} // namespace smalti
