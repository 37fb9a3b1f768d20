#pragma once

#include "core/tools/perform/Performer.h"
#include "widgets/session/Audition.h"
#include "widgets/session/MapModel.h"

namespace smalti {

/// The map as an instrument. The pointer, the paths, the microphone and the controllers all play through here.
class Performance : public QObject {
    Q_OBJECT

public:
    Performance(Document& document, MapModel& map, AudioDevice& device, Audition& audition, Jobs& jobs,
                std::shared_ptr<SoundCache> cache);

    /// With its field up to date. It is kept going after whatever is done with it.
    Performer& performer();
    /// Only to look at.
    [[nodiscard]] const PlayField& field() const;
    [[nodiscard]] std::vector<MapPoint> targets() const { return performer_.targets(); }
    [[nodiscard]] const PerformSettings& settings() const { return performer_.settings(); }

    /// While it is held, the pointer's target goes on playing after the button is let go.
    void setHeld(bool held);
    [[nodiscard]] bool held() const { return held_; }
    /// Also in the silence between two grains of a path or a held target.
    [[nodiscard]] bool playing() const { return looping_ || (held_ && performer_.busy()); }
    void liftPointer();

    /// Sets it looping, and hands it to the set-up, which stores it and then calls setPaths().
    void addPath(const MapPath& path);
    void setPaths(std::vector<MapPath> paths);
    [[nodiscard]] const std::vector<MapPath>& paths() const { return paths_; }
    void setLooping(bool looping);
    [[nodiscard]] bool looping() const { return looping_; }

signals:
    void changed();
    /// Targets may have moved.
    void advanced();
    void pathDrawn(const smalti::MapPath& path);
    void sounded(const smalti::StartedGrain& grain);

private:
    SharedSound soundOf(const Recipe& recipe, int rate);

    void updateField() const;
    void tick();

    Document& document_;
    MapModel& map_;
    Audition& audition_;
    Jobs& jobs_;
    std::shared_ptr<SoundCache> cache_;
    mutable Performer performer_;
    mutable bool stale_ = true;
    bool held_ = false;
    bool looping_ = false;
    std::vector<MapPath> paths_;
    QTimer timer_;
    int ticks_ = 0;
    std::string loadingKey_;
    Job loading_;
};

} // namespace smalti
