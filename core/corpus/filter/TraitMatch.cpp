#include "core/corpus/filter/TraitMatch.h"

#include "core/base/Text.h"

namespace smalti {

RowMask matchKeys(const Corpus& corpus, const Comparison& comparison) {
    const std::optional<Key> wanted = parseKey(comparison.value);
    if (comparison.relation != Relation::Equal || (!wanted && lowered(comparison.value) != "none")) {
        throw FilterError(phrase("expected a key such as key=Am, key=F#maj or key=none"), comparison.valuePosition);
    }
    return matchNodes(corpus, [wanted](const Node& node) {
        const std::optional<Key> key = node.traits ? node.traits->key : std::nullopt;
        const bool anyMode = wanted && key && wanted->mode == Key::Mode::Unknown;
        return anyMode ? key->tonic == wanted->tonic : key == wanted;
    });
}

RowMask matchForms(const Corpus& corpus, const Comparison& comparison) {
    const std::string word = lowered(comparison.value);
    const std::optional<Form> wanted = word == "oneshot" || word == "one shot" ? Form::OneShot : findForm(word);
    if (comparison.relation != Relation::Equal || !wanted) {
        throw FilterError(phrase("expected type=loop, type=one-shot or type=recording"), comparison.valuePosition);
    }
    return matchNodes(corpus, [wanted](const Node& node) { return node.traits && node.traits->form == wanted; });
}

} // namespace smalti
