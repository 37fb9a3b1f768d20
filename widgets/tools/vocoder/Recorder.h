#pragma once

#include "core/audio/io/Recording.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// Writes a performance into a new file beside the corpus while it goes on.
class Recorder : public QObject {
    Q_OBJECT

public:
    Recorder(Workspace& workspace, QObject* parent);

    /// Says why if it cannot. `name` is the file's, without a suffix.
    void start(const QString& name, int rate);
    /// Does nothing unless it is recording. A failure to write ends the take, and keeps what there is of it.
    void add(Samples left, Samples right);
    /// Makes the take a piece, says where its file is, and offers to add it to the corpus.
    void finish();

    [[nodiscard]] bool recording() const { return recording_ != nullptr; }
    [[nodiscard]] double seconds() const { return recording_ ? recording_->seconds() : 0; }

signals:
    void changed();

private:
    void keepAsPiece(const std::filesystem::path& path, double seconds);

    Workspace& workspace_;
    std::unique_ptr<Recording> recording_;
    JobList storing_;
};

} // namespace smalti
