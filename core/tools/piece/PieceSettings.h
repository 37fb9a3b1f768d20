#pragma once

#include "core/tools/piece/PieceKind.h"

#include <span>

namespace smalti {

inline constexpr std::string_view kSeedKey = "seed";

double valueOf(const Piece& piece, const Parameter& parameter);
void setValue(Piece& piece, const Parameter& parameter, double value);

/// A piece with the settings of the kind's first preset, and nothing else.
Piece blankPiece(const PieceKind& kind);

/// Leaves alone what says what is to be made rather than how, such as the duration and the seed.
void applyPreset(const PieceKind& kind, Piece& piece, std::size_t preset, const Corpus& corpus);
/// The place of the preset with that name, which the kind must have.
std::size_t presetCalled(const PieceKind& kind, std::string_view name);
/// The first preset that would change none of the piece's values.
std::optional<std::size_t> presetOf(const PieceKind& kind, const Piece& piece);

/// Makes it the `number`th other roll of the dice.
void vary(const PieceKind& kind, Piece& piece, std::uint64_t number);

// Between a piece's values and a tool's struct of settings.

template <typename Settings, std::size_t Count>
Settings settingsOf(const Piece& piece, const std::array<Field<Settings>, Count>& fields) {
    Settings settings;
    for (const auto& [parameter, member] : fields) {
        settings.*member = valueOf(piece, parameter);
    }
    return settings;
}

template <typename Settings, std::size_t Count>
void setSettings(Piece& piece, const Settings& settings, const std::array<Field<Settings>, Count>& fields) {
    for (const auto& [parameter, member] : fields) {
        setValue(piece, parameter, settings.*member);
    }
}

/// `kind` with a parameter for each field, and those presets.
template <typename Fields, typename Presets>
PieceKind withSettings(PieceKind kind, const Fields& fields, const Presets& presets) {
    for (const auto& field : fields) {
        kind.parameters.push_back(field.parameter);
    }
    for (const auto& [name, settings] : presets) {
        kind.presets.push_back({name, {}});
        for (const auto& field : fields) {
            kind.presets.back().settings.push_back(settings.*field.member);
        }
    }
    return kind;
}

} // namespace smalti
