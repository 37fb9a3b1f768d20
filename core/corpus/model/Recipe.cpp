#include "core/corpus/model/Recipe.h"

#include "core/audio/dsp/Resample.h"
#include "core/audio/effects/Registry.h"
#include "core/base/Translation.h"
#include "core/corpus/model/Corpus.h"

#include <fmt/format.h>

namespace smalti {

std::string Recipe::key() const {
    std::string source = file.reading == Reading() ? file.hash : hashOfText(file.hash + ' ' + file.reading.text());
    if (isPlain()) {
        return source;
    }
    std::string text = fmt::format("{} {}", source, transposition);
    for (const EffectStep& step : effects) {
        text += fmt::format("\n{}", step.name);
        for (const auto& [name, value] : step.parameters) {
            text += fmt::format(" {}={}", name, value + 0.0); // the sum turns -0 into 0
        }
    }
    return hashOfText(text);
}

Recipe Recipe::input() const {
    Recipe shorter = *this;
    if (effects.empty()) {
        shorter.transposition = 1;
    } else {
        shorter.effects.pop_back();
    }
    return shorter;
}

Sound Recipe::finish(Sound sound, const Progress& progress) const {
    return effects.empty() ? transposed(std::move(sound), transposition)
                           : applyEffect(effects.back(), std::move(sound), progress);
}

Recipe recipeOf(const Corpus& corpus, NodeId node) {
    const std::vector<const Node*> line = corpus.lineage(node);
    Recipe recipe{.file = line.front()->file, .transposition = line.front()->transposition};
    for (const Node* each : line) {
        if (each->effect) {
            recipe.effects.push_back(*each->effect);
        }
    }
    return recipe;
}

Sound transposed(Sound sound, double ratio) {
    kTransposition.check(ratio);
    for (Samples& channel : sound.channels) {
        channel = resample(std::move(channel), ratio, 1);
    }
    for (double& marker : sound.markers) {
        marker /= ratio;
    }
    return sound;
}

} // namespace smalti
