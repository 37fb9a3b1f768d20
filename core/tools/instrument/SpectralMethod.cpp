#include "core/tools/instrument/SpectralMethod.h"

#include "core/audio/dsp/Fft.h"
#include "core/audio/dsp/Stft.h"
#include "core/tools/instrument/KernelIndex.h"

#include <algorithm>
#include <bit>
#include <numbers>

namespace smalti {
namespace {

std::complex<float> unitPhasorOf(std::complex<float> value) {
    const float size = magnitudeOf(value);
    return size > 1e-15F ? value / size : 1;
}

/// The frames of a note at one pitch.
class FrameModel {
public:
    FrameModel(std::span<const InstrumentShare> blend, const NoteWanted& note)
        : voicing_(blend, &LearnedInstrument::frames, kNoteFrames, note.hertz), index_(voicing_.model, kAgeAxis),
          leader_(std::ranges::max_element(voicing_.shares) - voicing_.shares.begin()),
          wantedSeconds_(static_cast<double>(note.frames) / note.rate), hertz_(note.hertz) {
        // Phases that drift apart cannot be averaged frame by frame. They are the leading note's, rotated once and for
        // all to the mean of the notes' mean phases.
        for (std::size_t i = 0; i < voicing_.notes.size(); ++i) {
            const LearnedNote& learned = *voicing_.notes[i];
            if (voicing_.shares[i] > 0) {
                learnedSeconds_ += voicing_.shares[i] * learned.seconds;
                rotations_.resize(std::max(rotations_.size(), learned.mean.size()));
                for (std::size_t h = 0; h < learned.mean.size(); ++h) {
                    rotations_[h] += learned.mean[h] * voicing_.shares[i];
                }
            }
        }
        rotations_.resize(
            std::min(rotations_.size(), static_cast<std::size_t>(kHighestPartial * note.rate / note.hertz)));
        const Harmonics& own = voicing_.notes[leader_]->mean;
        for (std::size_t h = 0; h < rotations_.size(); ++h) {
            rotations_[h] = unitPhasorOf(h < own.size() ? rotations_[h] * std::conj(own[h]) : rotations_[h]);
        }
    }

    [[nodiscard]] std::size_t harmonics() const { return rotations_.size(); }

    /// In order of time.
    const NoteFrame& at(double time) {
        blendFramesAt(ageAt(learnedTimeOf(time), learnedSeconds_));
        followPhases(time);
        lastTime_ = time;
        return frame_;
    }

private:
    /// A note that is longer than the learned ones has their second half drawn out.
    [[nodiscard]] double learnedTimeOf(double time) const {
        const double half = learnedSeconds_ / 2;
        const double end = 0.9 * learnedSeconds_; // a recorded note often ends in a release, or in the next note
        if (wantedSeconds_ > end && time > half) {
            return std::min(std::lerp(half, end, (time - half) / (wantedSeconds_ - half)), end);
        }
        return std::min(time, end);
    }

    /// Kernel regression of the magnitudes and the noise. The frame's harmonics are left as the leading note's alone.
    void blendFramesAt(double age) {
        KernelPoint known;
        known[kAgeAxis] = static_cast<float>(age);
        const KernelIndex::Near nearby = index_.near(known);
        frame_.harmonics.assign(harmonics(), 0);
        frame_.noise.assign(harmonics(), 0);
        magnitudes_.assign(harmonics(), 0);
        for (std::size_t i = 0; i < nearby.weights.size(); ++i) {
            const std::size_t label = index_.labels()[nearby.first + i];
            const NoteFrame& learned = voicing_.notes[label / kNoteFrames]->frames[label % kNoteFrames];
            const std::size_t count = std::min(harmonics(), learned.noise.size());
            const float weight = nearby.weights[i];
            const float leading = label / kNoteFrames == leader_ ? weight : 0;
            for (std::size_t h = 0; h < count; ++h) {
                magnitudes_[h] += weight * magnitudeOf(learned.harmonics[h]);
                frame_.noise[h] += weight * learned.noise[h];
                frame_.harmonics[h] += leading * learned.harmonics[h];
            }
        }
    }

    /// Gives the frame the blended magnitudes, with phases that follow the leading note's. A phase that moves is a
    /// change of pitch, so it may move only so fast that the note stays in tune.
    void followPhases(double time) {
        constexpr double kMostDetuning = 0.002;   // 3.5 cents
        constexpr double kSettlingSeconds = 0.06; // an attack's phases say little about those that follow
        phases_.resize(harmonics());
        for (std::size_t h = 0; h < harmonics(); ++h) {
            const float wanted = std::arg(productOf(frame_.harmonics[h], rotations_[h]));
            float step = wanted - phases_[h];
            if (time >= kSettlingSeconds) {
                const auto most = static_cast<float>(2 * std::numbers::pi * kMostDetuning * hertz_ *
                                                     static_cast<double>(h + 1) * (time - lastTime_));
                const float principalArgument = std::remainder(step, 2 * std::numbers::pi_v<float>);
                step = std::clamp(principalArgument, -most, most);
            }
            phases_[h] += step;
            frame_.harmonics[h] = std::polar(magnitudes_[h], phases_[h]);
        }
    }

    Voicing voicing_;
    KernelIndex index_;
    std::size_t leader_; ///< the note with the largest share
    double wantedSeconds_;
    double hertz_;
    double learnedSeconds_ = 0;
    double lastTime_ = 0;
    Samples phases_;
    Harmonics rotations_;
    Samples magnitudes_;
    NoteFrame frame_;
};

/// Adds frames that overlap by half. In each, the harmonics are a wavetable and the noise a random spectrum.
class FrameWriter {
public:
    FrameWriter(const NoteWanted& note, std::size_t harmonics)
        : note_(note), size_(windowSizeFor(kFrameSeconds, note.rate)), window_(hannWindow(size_)),
          cycle_(std::bit_ceil(std::max<std::size_t>(kSmallestTable, kPointsPerHarmonic * harmonics))), noise_(size_) {}

    [[nodiscard]] std::size_t hop() const { return size_ / 2; }

    void add(const NoteFrame& frame, std::size_t centre, Random& random, Samples& output) {
        makeWavetable(frame.harmonics);
        makeNoise(frame.noise, random);
        const std::span table = cycle_.samples();
        const std::size_t mask = table.size() - 1;
        const double step = note_.hertz / note_.rate * static_cast<double>(table.size());
        const std::size_t first = hop() - std::min(hop(), centre);
        for (std::size_t i = first; i < size_ && centre + i < output.size() + hop(); ++i) {
            const std::size_t at = centre + i - hop();
            // Counted from the note's start, so that all frames agree in phase.
            const double place = static_cast<double>(at) * step;
            const auto whole = static_cast<std::size_t>(place);
            const float tone =
                cubicAt(table[(whole - 1) & mask], table[whole & mask], table[(whole + 1) & mask],
                        table[(whole + 2) & mask], static_cast<float>(place - static_cast<double>(whole)));
            // The frames' tones add in amplitude and their noises in power, so the noise takes the window's root.
            output[at] += tone * window_[i] + noise_.samples()[i] * std::sqrt(window_[i]);
        }
    }

private:
    static constexpr double kFrameSeconds = 0.011;
    static constexpr std::size_t kSmallestTable = 64;
    static constexpr std::size_t kPointsPerHarmonic = 8; // enough for a cubic to read the highest cleanly

    void makeWavetable(const Harmonics& harmonics) {
        std::ranges::fill(cycle_.bins(), 0.0F);
        std::ranges::transform(harmonics, cycle_.bins().begin() + 1,
                               [](std::complex<float> value) { return value / 2.0F; });
        cycle_.inverse();
    }

    /// Each harmonic's power is shared among the bins that are nearest to it.
    void makeNoise(const Samples& powers, Random& random) {
        // Two parts drawn evenly within ±r have a mean square of 2 r² / 3, and a bin gives twice that in power.
        constexpr double kSquaredReachPerPower = 0.75;
        const double harmonicsPerBin = note_.rate / note_.hertz / static_cast<double>(size_);
        for (std::size_t bin = 0; bin < noise_.bins().size(); ++bin) {
            const auto nearest = static_cast<std::size_t>(std::lrint(static_cast<double>(bin) * harmonicsPerBin));
            const double power = nearest >= 1 && nearest <= powers.size() ? powers[nearest - 1] * harmonicsPerBin : 0;
            const auto reach = static_cast<float>(std::sqrt(kSquaredReachPerPower * power));
            noise_.bins()[bin] = {reach * static_cast<float>(random.between(-1, 1)),
                                  reach * static_cast<float>(random.between(-1, 1))};
        }
        noise_.inverse();
    }

    NoteWanted note_;
    std::size_t size_;
    Samples window_;
    RealFft cycle_;
    RealFft noise_;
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
