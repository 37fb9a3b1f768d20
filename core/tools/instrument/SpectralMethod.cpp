#include "core/tools/instrument/SpectralMethod.h"

#include "core/audio/dsp/Fft.h"
#include "core/audio/dsp/Stft.h"
#include "core/tools/instrument/KernelIndex.h"

#include <algorithm>
#include <bit>
#include <numbers>

namespace smalti {
namespace {

std::complex<float> directionOf(std::complex<float> value) {
    const float size = std::sqrt(powerOf(value));
    return size > 1e-15F ? value / size : 1;
}

/// The frames of a note at one pitch.
class FrameModel {
public:
    FrameModel(std::span<const InstrumentShare> blend, const NoteWanted& note)
        : voicing_(blend, &LearnedInstrument::frames, kNoteFrames, note.hertz), index_(voicing_.model, kAgeAxis),
          leader_(std::ranges::max_element(voicing_.shares) - voicing_.shares.begin()),
          wanted_(static_cast<double>(note.frames) / note.rate), hertz_(note.hertz) {
        // Phases that drift apart cannot be averaged frame by frame. They are the leading note's, turned once and for
        // all to the mean of the notes' mean phases.
        for (std::size_t i = 0; i < voicing_.notes.size(); ++i) {
            const LearnedNote& learned = *voicing_.notes[i];
            if (voicing_.shares[i] > 0) {
                seconds_ += voicing_.shares[i] * learned.seconds;
                turns_.resize(std::max(turns_.size(), learned.mean.size()));
                for (std::size_t h = 0; h < learned.mean.size(); ++h) {
                    turns_[h] += learned.mean[h] * voicing_.shares[i];
                }
            }
        }
        turns_.resize(std::min(turns_.size(), static_cast<std::size_t>(0.49 * note.rate / note.hertz)));
        const Harmonics& own = voicing_.notes[leader_]->mean;
        for (std::size_t h = 0; h < turns_.size(); ++h) {
            turns_[h] = directionOf(h < own.size() ? turns_[h] * std::conj(own[h]) : turns_[h]);
        }
    }

    [[nodiscard]] std::size_t harmonics() const { return turns_.size(); }

    /// In order of time.
    const NoteFrame& at(double time) {
        constexpr double kSettlingSeconds = 0.06;
        phases_.resize(harmonics());
        const double half = seconds_ / 2;
        const double end = 0.9 * seconds_; // a recorded note often ends in a release, or in the next note
        const double own = wanted_ > end && time > half ? std::lerp(half, end, (time - half) / (wanted_ - half)) : time;
        KernelPoint known;
        known[kAgeAxis] = static_cast<float>(ageAt(std::min(own, end), seconds_));
        const auto [first, weights] = index_.near(known);
        frame_.harmonics.assign(harmonics(), 0);
        frame_.noise.assign(harmonics(), 0);
        sizes_.assign(harmonics(), 0);
        for (std::size_t i = 0; i < weights.size(); ++i) {
            const std::size_t label = index_.labels()[first + i];
            const NoteFrame& learned = voicing_.notes[label / kNoteFrames]->frames[label % kNoteFrames];
            const std::size_t count = std::min(harmonics(), learned.noise.size());
            const float weight = weights[i];
            const float leading = label / kNoteFrames == leader_ ? weight : 0;
            for (std::size_t h = 0; h < count; ++h) {
                sizes_[h] += weight * std::sqrt(powerOf(learned.harmonics[h]));
                frame_.noise[h] += weight * learned.noise[h];
                frame_.harmonics[h] += leading * learned.harmonics[h];
            }
        }
        for (std::size_t h = 0; h < harmonics(); ++h) {
            // A phase that turns is a change of pitch, so it may turn only so fast that the note stays in tune.
            constexpr double kMostDetuning = 0.002;
            const float wanted = std::arg(productOf(frame_.harmonics[h], turns_[h]));
            const auto most = static_cast<float>(2 * std::numbers::pi * kMostDetuning * hertz_ *
                                                 static_cast<double>(h + 1) * (time - time_));
            const bool settling = time < kSettlingSeconds; // an attack's phases say little about those that follow
            phases_[h] +=
                settling ? wanted - phases_[h]
                         : std::clamp(std::remainder(wanted - phases_[h], 2 * std::numbers::pi_v<float>), -most, most);
            frame_.harmonics[h] = std::polar(sizes_[h], phases_[h]);
        }
        time_ = time;
        return frame_;
    }

private:
    Voicing voicing_;
    KernelIndex index_;
    std::size_t leader_;
    double wanted_;
    double hertz_;
    double seconds_ = 0;
    double time_ = 0;
    Samples phases_;
    Harmonics turns_;
    Samples sizes_;
    NoteFrame frame_;
};

/// Adds frames that overlap by half, each a cycle read round and round, and noise between the harmonics.
class FrameWriter {
public:
    FrameWriter(const NoteWanted& note, std::size_t harmonics)
        : note_(note), size_(windowSizeFor(0.011, note.rate)), window_(hannWindow(size_)),
          cycle_(std::bit_ceil(std::max<std::size_t>(64, 8 * harmonics))), hiss_(size_) {}

    [[nodiscard]] std::size_t hop() const { return size_ / 2; }

    void add(const NoteFrame& frame, std::size_t centre, Random& random, Samples& output) {
        std::ranges::fill(cycle_.bins(), 0.0F);
        std::ranges::transform(frame.harmonics, cycle_.bins().begin() + 1,
                               [](std::complex<float> value) { return value / 2.0F; });
        cycle_.inverse();
        const double harmonicsPerBin = note_.rate / note_.hertz / static_cast<double>(size_);
        for (std::size_t bin = 0; bin < hiss_.bins().size(); ++bin) {
            const auto nearest = static_cast<std::size_t>(std::lrint(static_cast<double>(bin) * harmonicsPerBin));
            const double power =
                nearest >= 1 && nearest <= frame.noise.size() ? frame.noise[nearest - 1] * harmonicsPerBin : 0;
            const auto reach = static_cast<float>(std::sqrt(0.75 * power)); // of two even draws that give that power
            hiss_.bins()[bin] = {reach * static_cast<float>(random.between(-1, 1)),
                                 reach * static_cast<float>(random.between(-1, 1))};
        }
        hiss_.inverse();
        const std::span table = cycle_.samples();
        const std::size_t mask = table.size() - 1;
        const double step = note_.hertz / note_.rate * static_cast<double>(table.size());
        for (std::size_t i = hop() - std::min(hop(), centre); i < size_ && centre + i < output.size() + hop(); ++i) {
            const std::size_t at = centre + i - hop();
            const double place = static_cast<double>(at) * step;
            const auto whole = static_cast<std::size_t>(place);
            const float tone =
                cubicAt(table[(whole - 1) & mask], table[whole & mask], table[(whole + 1) & mask],
                        table[(whole + 2) & mask], static_cast<float>(place - static_cast<double>(whole)));
            output[at] += tone * window_[i] + hiss_.samples()[i] * std::sqrt(window_[i]);
        }
    }

private:
    NoteWanted note_;
    std::size_t size_;
    Samples window_;
    RealFft cycle_;
    RealFft hiss_;
};

} // namespace

Samples resynthesiseSpectrally(std::span<const InstrumentShare> blend, const NoteWanted& note, Random& random,
                               const Progress& progress) {
    FrameModel model(blend, note);
    FrameWriter writer(note, model.harmonics());
    Samples output(note.frames);
    for (std::size_t centre = 0; centre < note.frames + writer.hop(); centre += writer.hop()) {
        progress.throwIfCancelled();
        writer.add(model.at(static_cast<double>(centre) / note.rate), centre, random, output);
    }
    return output;
}

} // namespace smalti
