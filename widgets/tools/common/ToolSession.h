#pragma once

#include "core/tools/registry/Making.h"
#include "widgets/session/Workspace.h"

namespace smalti {

class PiecePlayer;
class ResultActions;

/// The piece that a tool's tab shows. It stores each change as an edit, makes the piece in the background, and owns
/// the playing, comparing and exporting of it. A tool's panel adds only its controls and its picture.
///
/// An edit is stored at once, with the piece marked as outdated, and the new result is added to it when it is ready.
/// So a change is never lost to a failure or a kill, and Undo needs to know nothing of the work in between.
class ToolSession : public QObject {
    Q_OBJECT

public:
    using Alteration = std::function<void(Piece&)>;

    /// It shows pieces of any of `kinds`, and makes those of the first.
    ToolSession(Workspace& workspace, std::vector<const PieceKind*> kinds, QObject* parent);

    [[nodiscard]] const PieceKind& kind() const { return *kinds_.front(); }
    [[nodiscard]] bool shows(const Piece& piece) const;
    [[nodiscard]] bool isOpen() const { return piece_.id != PieceId{}; }
    /// While none is open, a blank one of its kind.
    [[nodiscard]] const Piece& piece() const { return piece_; }
    void open(PieceId id);

    // Each of these is one step of undo. If it cannot be made it says why, and returns false.

    /// Changes the open piece. If there is none it adds one, so that no setting is ever left unstored.
    bool edit(const QString& step, const Alteration& alter, int series = 0);
    /// Adds a piece with the settings of the open one, or fills the open one if that is still empty. Unless a pool
    /// has been chosen for it, it draws on the units on the map.
    bool start(const QString& step, const std::string& name, const Alteration& alter);
    bool startEmpty();
    /// Another roll of the dice; or, after a failure, another try.
    void again();

    /// Calls `read` on a worker, then `take` with the input, and shows the warnings.
    void readInput(const std::function<PieceInput(std::vector<std::string>& warnings, Progress&)>& read,
                   const std::function<void(const PieceInput&)>& take);

    /// Pieces are made only while their tab is in view, so that opening a corpus does not make them all.
    void setInView(bool inView);
    /// While it is paused it composes, but does not render.
    void setPaused(bool paused);

    /// The latest, which stays while the next is being made. Null if there is none.
    [[nodiscard]] const Rendering* rendering() const { return rendering_ ? &*rendering_ : nullptr; }
    /// Whether the open piece took over from another that has the same source, and so goes on at the same place.
    [[nodiscard]] bool keptTheSource() const { return keptTheSource_; }
    /// Whether rendering() is that of the piece as it is now.
    [[nodiscard]] bool upToDate() const { return upToDate_; }
    /// What the piece is compared with. Null until that has been read, or if it cannot be.
    [[nodiscard]] const Rendering* source() const { return source_.sound ? &source_ : nullptr; }
    [[nodiscard]] bool busy() const { return making_.running(); }
    /// Why it has no sound.
    [[nodiscard]] const QString& problem() const { return problem_; }
    /// The problem, or else what the user should know of the piece.
    [[nodiscard]] QString remark() const;

    [[nodiscard]] PiecePlayer& player() const { return *player_; }
    [[nodiscard]] ResultActions& results() const { return *results_; }

    /// Calls `work(piece, context)` on a worker with a snapshot of both, and then goes on as Jobs::start does.
    template <typename Work, typename Done>
    [[nodiscard]] Job run(const QString& title, Work work, Done done, const Jobs::Failed& failed = {}) const {
        const auto withContext = [work = std::move(work), piece = piece_, corpus = workspace_.corpus(),
                                  cache = workspace_.cache, memos = memos_](Progress& progress) {
            MakeContext context = makeContext(corpus, *cache, *memos, progress);
            context.passOverMissing = true;
            return work(piece, context);
        };
        return workspace_.jobs.start(title, withContext, std::move(done), failed);
    }

signals:
    /// The moment to store any change that has been held back.
    void aboutToEdit();
    /// `another` where it is not the same piece in a new state.
    void pieceChanged(bool another);
    void renderingChanged();
    void sourceChanged();
    /// After any of those, and when the work begins or ends.
    void changed();

private:
    bool store(const QString& step, const Piece& before, Piece after, int series);
    void follow(const Change& change);
    /// The piece to show after those have been added, changed or removed.
    [[nodiscard]] PieceId choose(const std::vector<PieceId>& touched) const;
    [[nodiscard]] PieceId latest() const;
    void load(PieceId id);
    void followFiles();
    /// Starts whichever step of making is due.
    void advance();
    void compose();
    void render();
    void readSource();
    /// The piece goes on sounding as it did before, if it ever had a result.
    void failToCompose(const QString& problem);
    void fail(const QString& problem);
    void forgetProblems();
    void dropRendering();

    Workspace& workspace_;
    std::vector<const PieceKind*> kinds_;
    Piece piece_;
    std::int64_t firstUnseenId_ = 1;
    std::shared_ptr<Memos> memos_ = std::make_shared<Memos>();
    bool inView_ = false;
    bool paused_ = false;
    bool edited_ = false; ///< here, so it is composed even out of view
    std::optional<Rendering> rendering_;
    bool upToDate_ = false;
    bool keptTheSource_ = false;
    /// The piece before, if it has the same source, so that going to and fro between the two takes no time.
    std::optional<std::pair<Piece, Rendering>> compared_;
    Rendering source_;
    bool sourceDue_ = false;
    std::size_t missingFiles_ = 0; ///< when it was last made
    std::vector<std::string> composingNotes_;
    QString composingProblem_;
    QString problem_;
    PiecePlayer* player_;
    ResultActions* results_;
    Job making_;
    Job reading_;
    JobList readingInputs_;
};

} // namespace smalti
