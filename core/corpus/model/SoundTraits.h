#pragma once

#include "core/audio/analysis/Traits.h"
#include "core/base/Marked.h"

#include <array>
#include <optional>
#include <string_view>

namespace smalti {

struct Node;

/// A sound's tempo, key and form, as its file states them or else as they are heard.
struct SoundTraits : Traits {
    /// Raise it when hearing or reading would give other traits. Corpora then work them out again.
    static constexpr int kVersion = 1;

    bool tempoStated = false;
    bool keyStated = false;
    bool formStated = false;

    bool operator==(const SoundTraits&) const = default;
};

/// `signal` is the node's sound, and the node has its metadata. An effect may have changed anything, so what the file
/// states counts only for a sampler node.
SoundTraits traitsOf(const Node& node, const AnalysisSignal& signal, const Progress& progress);

/// As in filters, JSON and the corpus file, in the order of Form.
inline constexpr std::array kFormNames{"one-shot"_tr, "loop"_tr, "recording"_tr};

constexpr const char* nameOf(Form form) {
    return kFormNames.at(static_cast<std::size_t>(form));
}
std::optional<Form> findForm(std::string_view name);

} // namespace smalti
