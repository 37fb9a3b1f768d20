#include "core/tools/instrument/Voicing.h"

namespace smalti {

Voicing::Voicing(std::span<const InstrumentShare> blend, KernelModel LearnedInstrument::* kind,
                 std::size_t labelsPerNote, double hertz) {
    for (const auto& [instrument, share] : blend) {
        if (share <= 0) {
            continue;
        }
        const KernelModel slice = (instrument->*kind).given(FrequencyAxis, hertz, share);
        model.axes = slice.axes;
        shares.resize(notes.size() + instrument->notes.size());
        for (Kernel kernel : slice.kernels) {
            kernel.label += static_cast<std::uint32_t>(notes.size() * labelsPerNote);
            shares[kernel.label / labelsPerNote] += kernel.weight;
            model.kernels.push_back(kernel);
        }
        for (const LearnedNote& note : instrument->notes) {
            notes.push_back(&note);
        }
    }
}

} // namespace smalti
