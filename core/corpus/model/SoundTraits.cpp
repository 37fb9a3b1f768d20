#include "core/corpus/model/SoundTraits.h"

#include "core/corpus/model/Node.h"
#include "core/corpus/model/StatedTraits.h"

namespace smalti {

SoundTraits traitsOf(const Node& node, const AnalysisSignal& signal, const Progress& progress) {
    SoundTraits traits{hearTraits(signal, progress)};
    if (node.parent || !node.metadata) {
        return traits;
    }
    const StatedTraits stated = statedTraits(*node.metadata, node.file.path, signal.seconds() * node.transposition);
    if (stated.tempo) {
        traits.tempo = *stated.tempo * node.transposition;
        traits.tempoStated = true;
    }
    if (stated.key) {
        constexpr int kTenOctaves = 120; // keeps the tonic positive
        const auto semitones = static_cast<int>(std::lround(12 * std::log2(node.transposition)));
        traits.key = Key{(stated.key->tonic + semitones + kTenOctaves) % 12, stated.key->mode};
        traits.keyStated = true;
    }
    if (stated.form) {
        traits.form = *stated.form;
        traits.formStated = true;
    }
    return traits;
}

std::optional<Form> findForm(std::string_view name) {
    for (std::size_t i = 0; i < kFormNames.size(); ++i) {
        if (name == kFormNames[i]) {
            return static_cast<Form>(i);
        }
    }
    return std::nullopt;
}

} // namespace smalti
