#include "core/corpus/model/PreparedEdit.h"

namespace smalti {

PreparedEdit prepareEdit(const Corpus& corpus, Edit edit) {
    PreparedEdit prepared{.inverse = corpus.inverseOf(edit), .after = corpus};
    prepared.after.apply(edit);
    if (edit.changesNodes()) {
        prepared.after.workOutOverview();
    }
    prepared.edit = std::move(edit);
    return prepared;
}

} // namespace smalti
