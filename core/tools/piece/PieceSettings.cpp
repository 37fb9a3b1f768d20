#include "core/tools/piece/PieceSettings.h"

#include <algorithm>
#include <array>

namespace smalti {
namespace {

bool isOutsidePresets(const Parameter& parameter) {
    constexpr std::array<std::string_view, 5> kKeys{"blend", "duration", kSeedKey, "stretch", "wet"};
    return std::ranges::count(kKeys, std::string_view(parameter.key)) > 0;
}

} // namespace

double valueOf(const Piece& piece, const Parameter& parameter) {
    const double value = parameter.key == kSeedKey ? static_cast<double>(piece.seed)
                                                   : piece.settings.number(parameter.key, parameter.initial);
    return std::clamp(value, parameter.min, parameter.max); // the file may have been damaged
}

void setValue(Piece& piece, const Parameter& parameter, double value) {
    if (parameter.key == kSeedKey) {
        piece.seed = static_cast<std::uint64_t>(value);
    } else {
        piece.settings.numbers[parameter.key] = value;
    }
}

Piece blankPiece(const PieceKind& kind) {
    Piece piece{.kind = kind.key};
    for (std::size_t i = 0; i < kind.parameters.size(); ++i) {
        setValue(piece, kind.parameters[i], kind.presets.front().settings[i]);
    }
    return piece;
}

void applyPreset(const PieceKind& kind, Piece& piece, std::size_t preset, const Corpus& corpus) {
    for (std::size_t i = 0; i < kind.parameters.size(); ++i) {
        if (!isOutsidePresets(kind.parameters[i])) {
            setValue(piece, kind.parameters[i], kind.presets.at(preset).settings[i]);
        }
    }
    if (kind.finishPreset != nullptr) {
        kind.finishPreset(piece, kind.presets.at(preset).name, corpus);
    }
}

std::size_t presetCalled(const PieceKind& kind, std::string_view name) {
    return std::ranges::find(kind.presets, name, &Preset<std::vector<double>>::name) - kind.presets.begin();
}

std::optional<std::size_t> presetOf(const PieceKind& kind, const Piece& piece) {
    for (std::size_t preset = 0; preset < kind.presets.size(); ++preset) {
        bool same = true;
        for (std::size_t i = 0; i < kind.parameters.size(); ++i) {
            const Parameter& parameter = kind.parameters[i];
            same =
                same && (isOutsidePresets(parameter) || valueOf(piece, parameter) == kind.presets[preset].settings[i]);
        }
        if (same) {
            return preset;
        }
    }
    return std::nullopt;
}

void vary(const PieceKind& kind, Piece& piece, std::uint64_t number) {
    const auto seed = std::ranges::find(kind.parameters, kSeedKey, &Parameter::key);
    if (kind.vary != nullptr) {
        kind.vary(piece, number);
    } else if (seed != kind.parameters.end()) {
        piece.seed = (piece.seed + number) % static_cast<std::uint64_t>(seed->max + 1);
    }
}

} // namespace smalti
