#include "widgets/tools/perform/MicrophoneTarget.h"

namespace smalti {
namespace {

constexpr Performer::TargetId kMicrophoneTarget = Performer::kLastTarget + 1;

} // namespace

MicrophoneTarget::MicrophoneTarget(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace),
      input_(workspace.device, workspace.audition, workspace.notices, 25, [this](const DeviceSettings& device) {
          return listener_ = std::make_shared<InputListener>(device.rate);
      }) {
    connect(&input_, &LiveInput::ticked, this, &MicrophoneTarget::follow);
    connect(&input_, &LiveInput::activeChanged, this, [this] {
        listener_.reset();
        follow();
    });
}

std::optional<MapPoint> MicrophoneTarget::pointOf(const DescriptorValues& heard) const {
    const MapChannels& channels = workspace_.map.channels();
    const PlayField& field = workspace_.performance.field();
    if (channels.x.kind == MapChannel::Kind::Descriptor && channels.y.kind == MapChannel::Kind::Descriptor &&
        !channels.spread) {
        const MapPoint point = field.pointAt(channels.x.toPlace(heard[channels.x.descriptor()]),
                                             channels.y.toPlace(heard[channels.y.descriptor()]));
        return MapPoint{std::clamp(point.x, 0.0, 1.0), std::clamp(point.y, 0.0, 1.0)};
    }
    const std::vector<Match> nearest =
        NeighbourFinder(field.corpus(), field.pool(), {}, NeighbourFinder::Indexing::Never).nearest(heard, 1);
    return nearest.empty() ? std::nullopt : std::optional(field.pointOf(nearest.front().row));
}

void MicrophoneTarget::follow() {
    const std::optional<DescriptorValues> heard = listener_ ? listener_->describe() : std::nullopt;
    const std::optional<MapPoint> point = heard ? pointOf(*heard) : std::nullopt;
    workspace_.performance.perform([&point](Performer& performer) {
        point ? performer.touch(kMicrophoneTarget, *point) : performer.release(kMicrophoneTarget);
    });
}

} // namespace smalti
