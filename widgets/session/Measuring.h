#pragma once

#include "core/audio/io/FileScan.h"
#include "widgets/session/Document.h"
#include "widgets/session/Editor.h"
#include "widgets/session/Jobs.h"

#include <set>

namespace smalti {

/// Measures, in the background and a batch at a time, the descriptors and traits that an older corpus lacks.
class Measuring : public QObject {
    Q_OBJECT

public:
    Measuring(Document& document, const Editor& editor, Jobs& jobs, Notices& notices,
              std::shared_ptr<SoundCache> cache);

private:
    struct Batch {
        Edit edit;
        std::vector<FileProblem> unread;
        std::vector<NodeId> passedOver;
    };

    void follow(const Change& change);
    /// Unless a batch is under way, or there is nothing to do.
    void goOn();
    void takeIn(const Corpus& base, Batch batch);

    Document& document_;
    const Editor& editor_;
    Jobs& jobs_;
    Notices& notices_;
    std::shared_ptr<SoundCache> cache_;
    std::set<NodeId> unreadable_; ///< not tried again until they have gone missing and come back
    QStringList problems_;
    bool stopped_ = false;
    Job job_;
};

} // namespace smalti
