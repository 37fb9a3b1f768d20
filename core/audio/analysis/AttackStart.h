#pragma once

#include <cstddef>
#include <span>

namespace smalti {

/// The sample near `centre` at which an attack begins, or `centre` where the level does not rise. It is a picker by
/// Akaike's information criterion, as for the arrival of a seismic wave (Maeda 1985), run on blocks of 8 samples.
/// `samples` are mono at kAnalysisRate.
std::size_t attackStart(std::span<const float> samples, std::size_t centre);

} // namespace smalti
