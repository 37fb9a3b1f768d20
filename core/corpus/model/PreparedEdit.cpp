#include "core/corpus/model/PreparedEdit.h"

namespace smalti {

PreparedEdit prepareEdit(const Corpus& corpus, Edit edit) {
    PreparedEdit prepared{.inverse = corpus.inverseOf(edit), .after = afterEdit(corpus, edit)};
    prepared.edit = std::move(edit);
    return prepared;
}

Corpus afterEdit(Corpus corpus, const Edit& edit) {
    corpus.apply(edit);
    if (edit.changesNodes()) {
        corpus.workOutOverview();
    }
    return corpus;
}

} // namespace smalti
