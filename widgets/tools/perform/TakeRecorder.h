#pragma once

#include "core/audio/io/Encoder.h"
#include "core/tools/perform/TakeJournal.h"
#include "widgets/session/Workspace.h"
#include "widgets/tools/common/PieceIdStream.h"

#include <QLockFile>

#include <list>

namespace smalti {

/// Records what the map plays, and makes it a piece and a sound file. Until the corpus has the take, it lies in a
/// journal beside the corpus, from which it is recovered when the corpus is next opened.
class TakeRecorder : public QObject {
    Q_OBJECT

public:
    TakeRecorder(Workspace& workspace, QObject* parent);

    void start();
    void finish();
    [[nodiscard]] bool recording() const { return playing_.has_value(); }

signals:
    void changed();
    void pieceWanted(smalti::PieceId id);

private:
    struct Take {
        std::filesystem::path journalPath;
        std::unique_ptr<QLockFile> lock;    ///< keeps another window from recovering it
        std::optional<TakeJournal> journal; ///< while it is being written
        bool onDisk = true;                 ///< the journal has all of it
        bool recovered = false;
        Score score;
        std::optional<Metre> metre;
        Job held; ///< while it is neither in the corpus nor on disk
    };

    void writeDown(std::size_t number, const Tile& tile, const NamedRecipe& source);
    void loseJournal(const Error& cause);
    void recover();
    /// Stores the takes that are waiting, and says what is to be done about those that cannot be.
    void storeWaiting();
    [[nodiscard]] bool store(const Take& take);
    void askToSaveElsewhere();
    /// Renders the piece into a sound file for the speakers that are in use, and then calls `written`.
    void write(const Piece& piece, const std::filesystem::path& path, const SoundFormat& format,
               const std::function<void()>& written);

    Workspace& workspace_;
    std::optional<Take> playing_;
    std::list<Take> waiting_;
    JobList writing_;
};

} // namespace smalti
