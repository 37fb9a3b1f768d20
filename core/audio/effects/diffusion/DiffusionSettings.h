#pragma once

#include "core/base/Parameter.h"

#include <cstdint>

namespace smalti {

enum class DiffusionModel : std::uint8_t { Pca, Ar, Latent };

inline constexpr std::array<const char*, 3> kDiffusionModels{"pca (thins the tones)"_tr, "ar (smears the tones)"_tr,
                                                             "latent (morphs the events)"_tr};

/// Each member is described in kDiffusionFields.
struct DiffusionSettings {
    double amount = 0.7;
    double stretch = 1;
    double model = 0;
    double window = 8192;
    double hop = 0;
    double smear = 1;
    double preserveTransients = 1;
    double steps = 30;
    double temperature = 1;
    double clusters = 4;
    double latent = 8;
    double trainSteps = 150;
    double seed = 42;

    [[nodiscard]] DiffusionModel kind() const { return static_cast<DiffusionModel>(model); }
    bool operator==(const DiffusionSettings&) const = default;
};

inline constexpr double kLargestSmear = 4;

inline constexpr std::array<Field<DiffusionSettings>, 13> kDiffusionFields{{
    {{"amount", "Amount"_tr, "At 0 the sound is as it was; at 1 it is all diffused"_tr, Quantity::Plain, 0, 1, 0.7},
     &DiffusionSettings::amount},
    {{"stretch", "Stretch"_tr, "How many times as long it becomes, at the same pitch"_tr, Quantity::Plain, 0.25, 32, 1},
     &DiffusionSettings::stretch},
    {{"model", "Model"_tr, "What happens to the spectrum while its phases are scattered"_tr, Quantity::Plain, 0, 2, 0,
      true, kDiffusionModels},
     &DiffusionSettings::model},
    {{"window", "Window"_tr, "In samples, taken to the nearest power of two. Longer blurs more"_tr, Quantity::Plain,
      256, 65'536, 8192, true},
     &DiffusionSettings::window},
    {{"hop", "Hop"_tr, "In samples, from a sixteenth to a half of the window; 0 is a quarter"_tr, Quantity::Plain, 0,
      32'768, 0, true},
     &DiffusionSettings::hop},
    {{"smear", "Smear"_tr, "For pca, higher spares all but the purest tones; for ar, higher rings longer"_tr,
      Quantity::Plain, 0.1, kLargestSmear, 1},
     &DiffusionSettings::smear},
    {switchParameter("preserve-transients", "Keep attacks"_tr, "Diffuses less at each attack"_tr, true),
     &DiffusionSettings::preserveTransients},
    {{"steps", "Walk steps"_tr, "For latent, how far each event walks towards the events like it"_tr, Quantity::Plain,
      1, 200, 30, true},
     &DiffusionSettings::steps},
    {{"temperature", "Temperature"_tr, "For latent, higher makes the walk wilder"_tr, Quantity::Plain, 0.05, 10, 1},
     &DiffusionSettings::temperature},
    {{"clusters", "Clusters"_tr, "For latent, how many families the events are sorted into"_tr, Quantity::Plain, 2, 8,
      4, true},
     &DiffusionSettings::clusters},
    {{"latent", "Latent size"_tr, "How many numbers the network may describe an event with"_tr, Quantity::Plain, 2, 16,
      8, true},
     &DiffusionSettings::latent},
    {{"train-steps", "Training steps"_tr, "How long the network learns the sound"_tr, Quantity::Plain, 10, 2000, 150,
      true},
     &DiffusionSettings::trainSteps},
    {{"seed", "Seed"_tr, "Another seed gives another network and other phases"_tr, Quantity::Plain, 0, 9999, 42, true},
     &DiffusionSettings::seed},
}};

inline constexpr std::array<Preset<DiffusionSettings>, 11> kDiffusionPresets{{
    {"spectral-fog", {.amount = 0.6}},
    {"veil", {.amount = 0.3, .steps = 20, .latent = 6}},
    {"ambient-wash", {.amount = 0.8, .window = 16'384}},
    {"drone-cloud", {.amount = 0.95, .model = 1, .window = 32'768}},
    {"stutter-field", {.window = 2048, .steps = 20, .latent = 6}},
    {"formant-ghost", {.amount = 0.55, .model = 1, .smear = 2}},
    {"phase-plasma", {.amount = 1, .window = 16'384, .preserveTransients = 0}},
    {"void", {.amount = 1, .model = 1, .window = 32'768, .smear = kLargestSmear, .steps = 50, .latent = 12}},
    {"latent-drift", {.amount = 0.5, .model = 2, .steps = 20, .temperature = 0.5}},
    {"latent-morph", {.amount = 0.75, .model = 2, .steps = 40, .temperature = 1.5}},
    {"latent-deep", {.amount = 1, .model = 2, .window = 16'384, .steps = 60, .temperature = 3, .latent = 12}},
}};

} // namespace smalti
