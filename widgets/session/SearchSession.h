#pragma once

#include "core/query/stages/SearchRunner.h"
#include "widgets/session/Jobs.h"
#include "widgets/session/MapModel.h"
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
        File,
    };

    SearchSession(Document& document, const Selection& selection, MapModel& map, Jobs& jobs,
                  std::shared_ptr<NeighbourCache> neighbours);

    [[nodiscard]] const Search& stages() const { return stages_; }
    /// An edit of the corpus, which keeps them.
    void setStages(const Search& stages);

    [[nodiscard]] Aim aim() const { return aim_; }
    void setAim(Aim aim);
    void aimAtFile(const std::filesystem::path& path);
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    /// With the next seed.
    void rollAgain();

    [[nodiscard]] const Found& found() const { return found_; }
    /// Why nothing was found, or else what gave way. Often empty.
    [[nodiscard]] const QString& remark() const { return remark_; }

signals:
    void settingsChanged();
    void foundChanged();

private:
    void search();
    void publish(Found found, const QString& remark);
    [[nodiscard]] std::optional<Target> pointTarget() const;

    Document& document_;
    const Selection& selection_;
    MapModel& map_;
    Jobs& jobs_;
    std::shared_ptr<NeighbourCache> neighbours_;
    Search stages_;
    Aim aim_ = Aim::Selection;
    std::filesystem::path file_;
    std::optional<Target> fileTarget_;
    std::uint64_t seed_ = 1;
    Found found_;
    QString remark_;
    QTimer timer_;
    Job searching_;
    Job reading_;
};

} // namespace smalti
