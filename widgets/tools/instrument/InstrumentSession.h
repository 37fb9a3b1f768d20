#pragma once

#include "core/tools/instrument/StoredInstrument.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// One of the corpus's instruments, with its model learned in the background. Each change is an edit of the corpus.
class InstrumentSession : public QObject {
    Q_OBJECT

public:
    /// With `follows`, it turns to whichever instrument an edit or an undo has touched.
    InstrumentSession(Workspace& workspace, bool follows, QObject* parent);

    /// Makes a new instrument of the units, and says which were left out.
    void learn(const Pool& pool);
    /// An empty name is none.
    void open(const std::string& name);
    void edit(const QString& step, const std::function<void(StoredInstrument&)>& change);
    void rename(const std::string& name);
    void remove();

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const StoredInstrument& stored() const { return stored_; }
    /// Null until it has been learned, or if it cannot be.
    [[nodiscard]] const std::shared_ptr<const LearnedInstrument>& learned() const { return learned_; }
    [[nodiscard]] const QString& problem() const { return problem_; }
    /// Learning waits for this, so that opening a corpus does not.
    void wake();

signals:
    void changed();

private:
    void follow(Change change);

    Workspace& workspace_;
    bool follows_;
    bool awake_ = false;
    NamedTexts known_;
    std::string name_;
    StoredInstrument stored_;
    std::shared_ptr<const LearnedInstrument> learned_;
    QString problem_;
    Job learning_;
};

} // namespace smalti
