#include "core/tools/perform/PerformancePieces.h"

#include "core/tools/piece/PieceSettings.h"
#include "core/tools/piece/ScoreResults.h"
#include <cmath>

namespace smalti {
namespace {

constexpr const char* kPathsKey = "paths";
constexpr const char* kBindingsKey = "bindings";
constexpr const char* kClockSourceKey = "clock";
constexpr const char* kLocksSoundsKey = "clock-locks-sounds";
constexpr const char* kLocksMosaicsKey = "clock-locks-mosaics";
// Those of the mosaic's BeatGrid, whose editor shows a performance.
constexpr const char* kTakeTempoKey = "tempo";
constexpr const char* kTakeBeatsKey = "beats-in-a-bar";
constexpr const char* kTakeDownbeatKey = "downbeat-ms";

SessionExtras extrasOfTake(const Piece& take, const MakeContext& /*context*/) {
    constexpr double kSlowestTempo = 10; // as for that grid
    const PieceSettings& settings = take.settings;
    const double tempo = settings.number(kTakeTempoKey, 0);
    return {{tempo >= kSlowestTempo ? tempo : 0, std::max(1.0, settings.number(kTakeBeatsKey, 4)),
             settings.number(kTakeDownbeatKey, 0) / 1000}};
}

} // namespace

const PieceKind& performanceKind() {
    static const PieceKind kind{.key = "performance",
                                .label = "performance"_tr,
                                .render = renderScoreResult,
                                .resultIsScore = true,
                                .extras = extrasOfTake};
    return kind;
}

const PieceKind& setupKind() {
    static const PieceKind kind = withSettings({.key = "setup", .label = "set-up"_tr}, kPerformFields, kPerformPresets);
    return kind;
}

std::vector<MapPath> pathsOf(const Piece& setup) {
    constexpr double kFarthest = 1e9; // a path may leave the units, where the map was zoomed out
    std::vector<MapPath> paths;
    readJsonOf(setup, setup.settings.text(kPathsKey), [&](const JsonValue& json) {
        for (const JsonValue& corners : json.elements()) {
            MapPath& path = paths.emplace_back();
            for (const JsonValue& corner : corners.elements()) {
                const double earliest = path.corners.empty() ? 0 : path.corners.back().time;
                path.corners.push_back(
                    {corner["time"].number(earliest, kFarthest),
                     {corner["x"].number(-kFarthest, kFarthest), corner["y"].number(-kFarthest, kFarthest)}});
                if (corner.has("tempo")) {
                    path.tempo = corner["tempo"].number(kClockTempo.min, kClockTempo.max);
                }
            }
            if (path.corners.empty()) {
                corners.fail(phrase("must be a list"));
            }
        }
    });
    return paths;
}

std::optional<MidiMap::Bindings> bindingsOf(const Piece& setup) {
    constexpr double kLastController = 127;
    constexpr double kLastChannel = 16;
    std::optional<MidiMap::Bindings> bindings;
    readJsonOf(setup, setup.settings.text(kBindingsKey), [&](const JsonValue& json) {
        bindings.emplace();
        for (const JsonValue& binding : json.elements()) {
            Knob knob{.controller = static_cast<int>(binding["controller"].number(0, kLastController))};
            if (binding.has("channel")) {
                knob.channel = static_cast<int>(binding["channel"].number(1, kLastChannel));
            }
            if (binding.has("port")) {
                knob.port = binding["port"].text();
            }
            (*bindings)[knob] = binding["key"].text();
        }
    });
    return bindings;
}

void setPaths(Piece& setup, const std::vector<MapPath>& paths) {
    auto json = nlohmann::ordered_json::array();
    for (const MapPath& path : paths) {
        json.push_back(nlohmann::ordered_json::array());
        for (const auto& [time, point] : path.corners) {
            json.back().push_back({{"time", time}, {"x", point.x}, {"y", point.y}});
        }
        json.back().front()["tempo"] = path.tempo; // where an earlier release passes over it
    }
    setup.settings.texts[kPathsKey] = toJsonText(json);
}

void setBindings(Piece& setup, const MidiMap::Bindings& bindings) {
    auto json = nlohmann::ordered_json::array();
    for (const auto& [knob, key] : bindings) {
        json.push_back({{"controller", knob.controller}, {"key", key}});
        if (knob.channel) {
            json.back()["channel"] = *knob.channel;
        }
        if (!knob.port.empty()) {
            json.back()["port"] = knob.port;
        }
    }
    setup.settings.texts[kBindingsKey] = toJsonText(json);
}

ClockChoices clockChoicesOf(const Piece& setup) {
    return {.source = clockSourceCalled(setup.settings.text(kClockSourceKey)),
            .locksSounds = setup.settings.number(kLocksSoundsKey, 0) != 0,
            .locksMosaics = setup.settings.number(kLocksMosaicsKey, 0) != 0};
}

void setClockChoices(Piece& setup, const ClockChoices& choices) {
    setup.settings.texts[kClockSourceKey] = kClockSourceKeys.at(static_cast<std::size_t>(choices.source));
    setup.settings.numbers[kLocksSoundsKey] = choices.locksSounds ? 1 : 0;
    setup.settings.numbers[kLocksMosaicsKey] = choices.locksMosaics ? 1 : 0;
}

void setTakeGrid(Piece& take, const std::optional<Metre>& metre) {
    if (metre) {
        take.settings.numbers[kTakeTempoKey] = metre->tempo;
        take.settings.numbers[kTakeBeatsKey] = std::round(metre->beatsInABar);
        take.settings.numbers[kTakeDownbeatKey] = 1000 * metre->downbeat;
    }
}

} // namespace smalti
