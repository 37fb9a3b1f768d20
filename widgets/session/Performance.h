#pragma once

#include "core/tools/perform/PerformerThread.h"
#include "widgets/session/Audition.h"
#include "widgets/session/MapModel.h"

namespace smalti {

/// The map as an instrument. The pointer, the paths, the microphone and the controllers all play through here. The
/// performer has a thread of its own, and this is the window's side of it.
class Performance : public QObject {
    Q_OBJECT

public:
    Performance(Document& document, MapModel& map, AudioDevice& device, Audition& audition, const SoundCache& cache);

    /// Calls `use` with the performer, whose field is then up to date. It must be quick, as the performer waits.
    void perform(const std::function<void(Performer&)>& use);
    /// For the controllers and the recorder.
    PerformerThread& performerThread() { return thread_; }
    /// While a controller listens, the field is kept ready, so that no control has to wait for the window.
    void setControlled(bool controlled);

    /// A copy of the performer's.
    [[nodiscard]] const PlayField& field() const;
    /// As in PlayField.
    void setAspect(double aspect);
    [[nodiscard]] std::vector<MapPoint> targets() const;
    [[nodiscard]] const PerformSettings& settings() const { return settings_; }
    /// Only those that differ from settings(), so that what a controller has set meanwhile stays.
    void setSettings(const PerformSettings& settings);
    void setDirectionPath(const DirectionPath& path);

    BeatClock& clock() { return thread_.clock(); }
    /// Takes those of the set-up. Link stays off until allowLink() has been called for this corpus.
    void setClockChoices(const ClockChoices& choices);
    [[nodiscard]] const ClockChoices& clockChoices() const { return clockChoices_; }
    /// The user has asked for it.
    void allowLink();
    [[nodiscard]] bool awaitsLink() const { return clockChoices_.source == ClockSource::Link && !allowsLink_; }

    /// While it is held, the pointer's target goes on playing after the button is let go.
    void setHeld(bool held);
    [[nodiscard]] bool held() const { return held_; }
    /// Also in the silence between two grains of a path or a held target.
    [[nodiscard]] bool playing() const { return looping_ || (held_ && busy()); }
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
    /// The clock's settings or choices may be others.
    void clockChanged();
    /// The user has changed the clock, and the set-up is to store that.
    void clockEdited(const QString& step, const std::function<void(smalti::Piece&)>& alter);
    void sounded(const smalti::StartedGrain& grain);
    /// A controller has been heeded, and may have changed the settings.
    void controlled(bool settingsMoved);
    /// A controller asks for it. Whatever it sends next waits until this has returned.
    void filterWanted(const QString& filter);

private:
    PerformerThread::Events events();
    [[nodiscard]] bool busy() const;
    void invalidate();
    void updateField() const;
    void followStop();
    void applyClockSource();
    void watch();
    void tick();

    Document& document_;
    MapModel& map_;
    Audition& audition_;
    mutable PlayField field_;
    mutable bool stale_ = true;
    double aspect_ = 1;
    PerformSettings settings_;
    ClockChoices clockChoices_;
    bool allowsLink_ = false;
    bool isControlled_ = false;
    bool stoppedByController_ = false;
    bool held_ = false;
    bool looping_ = false;
    std::vector<MapPath> paths_;
    QTimer timer_;
    mutable PerformerThread thread_;
};

} // namespace smalti
