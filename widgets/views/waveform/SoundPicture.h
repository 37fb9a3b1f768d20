#pragma once

#include "widgets/kit/timeline/Peaks.h"
#include "widgets/session/Workspace.h"

namespace smalti {

/// Draws a node's waveform or spectrogram, and reads what that takes on a worker. A long sound is drawn from its stored
/// peaks, and only what is in view is read of it.
class SoundPicture : public QObject {
    Q_OBJECT

public:
    explicit SoundPicture(Workspace& workspace) : workspace_(workspace) {}

    void load(NodeId node);

    // Each draws what it has, and changed() follows if there is more to come.
    void paintWaveform(QPainter& painter, const QRect& area, Segment shown);
    void paintSpectrogram(QPainter& painter, const QRect& area, Segment shown);
    /// Why there is no picture. Otherwise empty.
    [[nodiscard]] QString remark() const;

signals:
    void changed();

private:
    /// What a close view of a long sound was read for.
    struct View {
        Segment shown;
        int columns = 0; ///< of a spectrogram

        bool operator==(const View&) const = default;
    };

    template <typename Work, typename Result>
    Job readInto(std::optional<Result>& result, Work work);
    /// In the time of what is read.
    [[nodiscard]] Segment asRead(Segment shown) const { return {shown.onset * pace_, shown.duration * pace_}; }

    Workspace& workspace_;
    std::string key_;
    QString problem_;
    std::optional<Peaks> whole_; ///< of a short sound
    Job loading_;

    // Of a long sound. A transposition is drawn from its file, at another pace.
    SharedSource source_;
    double pace_ = 1;
    std::optional<Peaks> stored_;
    std::optional<Peaks> close_;
    std::optional<std::pair<View, Sound>> columns_; ///< the frame of each, end to end
    View wanted_;
    Job reading_;
};

} // namespace smalti
