#pragma once

#include "core/query/stages/SearchRunner.h"
#include "widgets/session/Jobs.h"
#include "widgets/session/MapModel.h"
#include "widgets/session/OutsideTarget.h"
#include "widgets/session/Selection.h"

#include <QTimer>

namespace smalti {

/// The window's search: its stages, what it looks for, and what it last found.
class SearchSession : public QObject {
    Q_OBJECT

public:
    enum class Aim : std::uint8_t {
        Selection, ///< the selected unit, or the mean of several
        Sequence,  ///< each selected unit in turn
        Onwards,   ///< from the selected unit, each result being the next target
        Point,     ///< where the map's target lies
        File,      ///< the region of the OutsideTarget
    };

    SearchSession(Document& document, const Selection& selection, OutsideTarget& outside, MapModel& map, Jobs& jobs,
                  std::shared_ptr<NeighbourCache> neighbours);

    [[nodiscard]] const Search& stages() const { return stages_; }
    /// An edit of the corpus, which keeps them.
    void setStages(const Search& stages);
    /// What setStages() applies, for an edit that does more.
    [[nodiscard]] static Edit editOfStages(const Search& stages);

    [[nodiscard]] Aim aim() const { return subject().file.empty() ? aim_ : Aim::File; }
    /// Aim::File needs an outside sound.
    void setAim(Aim aim);
    /// Aims at an outside sound that is still being read.
    void restoreAim(const std::filesystem::path& file, Segment region);

    /// The units that are searched for. They follow the selection, unless that was made among the matches.
    [[nodiscard]] const std::vector<UnitId>& units() const { return *subject().units; }
    /// Through what has been searched for, as in a web browser. -1 is back.
    [[nodiscard]] bool canStep(int steps) const;
    void step(int steps);

    [[nodiscard]] bool onePerFile() const { return onePerFile_; }
    void setOnePerFile(bool one);
    /// Lengthens the list, if there are more.
    void findMore();

    /// With the next seed.
    void rollAgain();

    [[nodiscard]] const Found& found() const { return found_; }
    /// Those that the map rings: the first dozen, or all of a sequence.
    [[nodiscard]] std::span<const Match> best() const;
    /// Why nothing was found, or else what gave way. Often empty.
    [[nodiscard]] const QString& remark() const { return remark_; }

signals:
    void settingsChanged();
    /// Something else is searched for.
    void subjectChanged();
    void foundChanged();
    /// Moving the outside sound's region has brought another unit to the top.
    void bestMatchMoved();

private:
    /// Units, or else an outside sound.
    struct Subject {
        Shared<std::vector<UnitId>> units{std::vector<UnitId>()};
        std::filesystem::path file;
        Segment region;
    };

    [[nodiscard]] const Subject& subject() const { return subjects_[at_]; }
    /// `replaces` where it takes the place of the last, as each step of a drag does.
    void turnTo(Subject subject, bool replaces = false);
    void followSelection();
    void followOutside();
    void followDocument(const Change& change);
    /// From the top of the list.
    void searchAnew();
    void search();
    void publish(Found found, const QString& remark);
    [[nodiscard]] std::optional<Target> pointTarget() const;

    Document& document_;
    const Selection& selection_;
    OutsideTarget& outside_;
    MapModel& map_;
    Jobs& jobs_;
    std::shared_ptr<NeighbourCache> neighbours_;
    Search stages_;
    Aim aim_ = Aim::Selection;                                ///< for units, so never File
    std::vector<Subject> subjects_ = std::vector<Subject>(1); ///< the oldest first
    std::size_t at_ = 0;
    bool onePerFile_;
    std::size_t wanted_ = 0;
    bool regionMoved_ = false;      ///< since the last search began
    std::optional<UnitId> sounded_; ///< as the region's best match
    std::uint64_t seed_ = 1;
    Found found_;
    QString remark_;
    QTimer timer_;
    Job searching_;
    Job reading_;
};

} // namespace smalti
