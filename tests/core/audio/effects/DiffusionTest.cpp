#include "core/audio/effects/diffusion/Diffusion.h"
#include "core/audio/dsp/Level.h"
#include "core/audio/effects/Registry.h"
#include "core/audio/effects/diffusion/Autoencoder.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/TreeEdits.h"
#include "tests/support/Fixtures.h"

namespace smalti::test {

class DiffusionTest : public QObject {
    Q_OBJECT

    static Sound demo(const char* name) { return decode(demoSounds() / name).sound; }

    static double powerOfAll(const Sound& sound) {
        double power = 0;
        for (const Samples& channel : sound.channels) {
            power += meanSquare(channel);
        }
        return power;
    }

    /// Steady tones from `tones` Hz up, and bursts of noise an octave wide from `bursts` Hz up.
    static Sound tonesAndBursts(double tones, double bursts) {
        Sound sound = silence(8);
        for (const double ratio : {1.0, 1.26, 1.6, 2.0}) {
            mixAt(sound, sine(tones * ratio, 8, 0.05), 0);
        }
        const Sound band =
            applyEffect(stepOf(*findEffect("brick-wall"), {{"low", bursts}, {"high", 2 * bursts}}), noise(8, 0.9));
        Random random(3);
        for (int burst = 0; burst < 30; ++burst) {
            const double length = random.between(0.04, 0.15);
            Sound piece = excerpt(band, burst * 0.25, length);
            const Samples window = hannWindow(piece.frames());
            std::ranges::transform(piece.channels[0], window, piece.channels[0].begin(), std::multiplies());
            mixAt(sound, piece, burst * 0.25 + random.between(0, 0.1), static_cast<float>(random.between(0.3, 1)));
        }
        return sound;
    }

    static double coherenceFrom(const Sound& sound, double hertz) {
        const MelBands weights = learnSound(sound, {}, Progress::unwatched())->coherence;
        std::array<double, 2> sums{};
        for (std::size_t band = 0; band < kMelBandCount; ++band) {
            if (melCentre(band) > hertz && melCentre(band) < 2 * hertz) {
                sums = {sums[0] + weights[band], sums[1] + 1};
            }
        }
        return sums[0] / sums[1];
    }

private slots:
    void backpropagationAgreesWithFiniteDifferences() {
        using Network = Autoencoder<double>;
        Random random(1);
        Network network(12, 3, random);
        Network::Matrix noisy(12, 5);
        Network::Matrix clean(12, 5);
        for (Eigen::Index i = 0; i < noisy.size(); ++i) {
            noisy(i) = random.normal();
            clean(i) = random.normal();
        }
        Network::Layers gradients;
        Network::Layers unused;
        network.lossOf(noisy, clean, gradients);
        for (std::size_t layer = 0; layer < gradients.size(); ++layer) {
            for (Eigen::Index i = 0; i < gradients[layer].size(); ++i) {
                double& weight = network.layers[layer](i);
                weight += 1e-6;
                const double above = network.lossOf(noisy, clean, unused);
                weight -= 2e-6;
                const double below = network.lossOf(noisy, clean, unused);
                weight += 1e-6;
                VERIFY_NEAR(gradients[layer](i), (above - below) / 2e-6, 1e-8);
            }
        }
    }

    void theLossFallsOnRealSoundAndEventsKeepTheirLimits() {
        for (const char* name : {"loop_tabla.flac", "ambi_sauna.flac"}) {
            const auto learned = learnSound(demo(name), {}, Progress::unwatched());
            QCOMPARE(learned->losses.size(), 150U);
            QCOMPARE(learned->hidden, 71U);
            qInfo("%s: loss from %.2f to %.2f", name, learned->losses.front(), learned->losses.back());
            QVERIFY(learned->losses.back() < 0.4 * learned->losses.front());
            QVERIFY(std::ranges::all_of(learned->events,
                                        [](Segment event) { return event.duration > 0.0999 && event.duration <= 2; }));
        }
    }

    void coherenceTellsTonesFromNoiseInEitherRegister() {
        for (const auto& [tones, bursts] : {std::pair(300.0, 4000.0), {4000.0, 300.0}}) {
            const Sound sound = tonesAndBursts(tones, bursts);
            qInfo("tones %.2f, bursts %.2f", coherenceFrom(sound, tones), coherenceFrom(sound, bursts));
            QVERIFY(coherenceFrom(sound, tones) > 0.9);
            QVERIFY(coherenceFrom(sound, bursts) < 0.5);
        }
    }

    void onlyWhatAffectsTrainingTrainsAgain() {
        const Sound sound = noise(0.5);
        const auto learned = diffuse(sound, {}).learned;
        for (const auto& [parameter, member] : kDiffusionFields) {
            DiffusionSettings settings;
            settings.*member = parameter.initial == parameter.min ? parameter.max : parameter.min;
            const bool affects = QStringList{"latent", "train-steps", "seed"}.contains(parameter.key);
            QVERIFY2((diffuse(sound, settings).learned != learned) == affects, parameter.key);
        }
        QVERIFY(diffuse(noise(0.5, 0.3, 2), {}).learned != learned);
    }

    void everyPresetKeepsLengthAndLevelAndIsItsOwn() {
        for (const char* file : {"loop_amen.flac", "ambi_choir.flac", "guit_em9.flac"}) {
            const Sound sound = demo(file);
            QVERIFY(diffuse(sound, {.amount = 0}).sound.channels == sound.channels);
            std::vector<Samples> others;
            for (const auto& [name, settings] : kDiffusionPresets) {
                const Diffused result = diffuse(sound, settings);
                QCOMPARE(result.sound.frames(), sound.frames());
                const double change = powerToDb(powerOfAll(result.sound) / powerOfAll(sound));
                QVERIFY2(std::abs(change) < 1.5 || (QString(name) == "phase-plasma" && result.gain == 3), name);
                for (const Samples& other : others) {
                    QVERIFY2(largestDifference(other, result.sound.channels[0]) > 0.3 * rms(other), name);
                }
                others.push_back(result.sound.channels[0]);
            }
        }
    }

    void scatteredPhasesKeepTheLevelBeforeItIsMatched() {
        for (const double hop : {0, 512, 4096}) {
            VERIFY_NEAR(
                decibels(diffuse(noise(3), {.amount = 1, .model = 1, .hop = hop, .smear = 0.1, .preserveTransients = 0})
                             .gain),
                0, 0.5);
        }
    }

    void preservingTransientsKeepsAttacks() {
        Sound sound = silence(4);
        for (int hit = 1; hit < 8; ++hit) {
            mixAt(sound, pluck(300 + 150 * hit, 0.3), hit * 0.5);
        }
        const auto rise = [&](double preserve) {
            const Sound result = diffuse(sound, {.amount = 0.9, .model = 1, .preserveTransients = preserve}).sound;
            double sum = 0;
            for (int hit = 1; hit < 8; ++hit) {
                sum += decibels(rms(during(result, hit * 0.5, hit * 0.5 + 0.01)) /
                                rms(during(result, hit * 0.5 - 0.01, hit * 0.5))) /
                       7;
            }
            return sum;
        };
        qInfo("attacks rise by %.1f dB when preserved, and by %.1f dB when not", rise(1), rise(0));
        QVERIFY(rise(1) > rise(0) + 10);
    }

    void theWalkIsBoundedAndEndsInItsCluster() {
        const Samples identical(40, 0.5F);
        const Samples loners{-1, -1, 1, 1, -1, 1, 1, -1};
        const Samples real = learnSound(demo("loop_tabla.flac"), {.latent = 2}, Progress::unwatched())->codes;
        for (const Samples& codes : {identical, loners, real}) {
            for (const double temperature : {0.05, 1.0, 10.0}) {
                const LatentWalks walks =
                    walkCodes(codes, 2, {.steps = 200, .temperature = temperature, .clusters = 8});
                QVERIFY(std::ranges::all_of(walks.points,
                                            [&](float value) { return std::abs(value) < peakOf(codes) + 5; }));
                for (std::size_t event = 0; event < codes.size() / 2; ++event) {
                    QVERIFY(peakOf(walks.at(event, 200)) < peakOf(codes) + 0.1);
                }
            }
        }
        const LatentWalks cold =
            walkCodes(Samples{-1.2F, 0, -0.8F, 0, 0.8F, 0, 1.2F, 0}, 2, {.temperature = 0.05, .clusters = 2});
        VERIFY_NEAR(cold.at(0, 30)[0], -1, 0.02);
        VERIFY_NEAR(cold.at(2, 30)[0], 1, 0.02);
    }

    void silenceShortSoundsAndSixChannelsWork() {
        Sound six = noise(0.4);
        for (const float gain : {0.5F, 0.0F, -1.0F, 0.25F, 1.0F}) {
            six.channels.push_back(six.channels[0]);
            std::ranges::transform(six.channels[0], six.channels.back().begin(),
                                   [gain](float sample) { return sample * gain; });
        }
        for (const auto& [name, settings] : kDiffusionPresets) {
            QCOMPARE(diffuse(silence(1), settings).sound.channels, silence(1).channels);
            for (const Sound& sound : {noise(0.05), pluck(500, 0.15), six}) {
                const Diffused result = diffuse(sound, settings);
                QCOMPARE(result.sound.frames(), sound.frames());
                QVERIFY2(std::abs(powerToDb(powerOfAll(result.sound) / powerOfAll(sound))) < 1.5 ||
                             QString(name) == "phase-plasma",
                         name);
            }
            // The image is kept: what was the same is the same, and what was opposite is opposite.
            std::vector<Samples> channels = diffuse(six, settings).sound.channels;
            std::ranges::transform(channels[3], channels[3].begin(), std::negate());
            QVERIFY(channels[5] == channels[0] && peakOf(channels[2]) == 0 &&
                    largestDifference(channels[3], channels[0]) < 1e-4);
        }
    }

    void aStretchKeepsThePitchAndCarriesTheUnits() {
        const Scratch scratch;
        Corpus corpus = corpusOf({scratch.write("two.wav", joined({sine(400, 0.5), sine(900, 0.5)}))},
                                 {.method = SegmentMethod::Fixed, .unitMs = 500});
        for (const double stretch : {3.0, 0.5}) {
            workOn(corpus, [&](const EditContext& context) {
                return addVariants(context, std::array{NodeId{1}},
                                   {.effects = {stepOf(*findEffect("diffusion"),
                                                       {{"stretch", stretch}, {"window", 2048}, {"model", 1}})}});
            });
            const NodeId node = corpus.nodes().back().id;
            const Sound sound = soundOf(corpus, node);
            QCOMPARE(sound.frames(), toFrames(stretch, 44'100));
            QCOMPARE(cutsOf(corpus, toNumber(node)), QStringLiteral("0-%1 %1-%2").arg(stretch / 2).arg(stretch));
            VERIFY_NEAR(frequencyOf(during(sound, 0.1 * stretch, 0.4 * stretch), sound.rate), 400, 25);
        }
    }

    void theCommandLineRepeatsExactly() {
        const Scratch scratch;
        const auto bytes = [&](const char* threads, const char* seed) {
            const Outcome outcome = cli({"process", demoSounds() / "loop_amen.flac", "-o", scratch / "out.wav",
                                         "--threads", threads, "diffusion", "preset=latent-morph", "amount=0.5", seed});
            return outcome.status == 0 ? bytesOf(scratch / "out.wav") : std::string();
        };
        const std::string first = bytes("1", "seed=42");
        QVERIFY(!first.empty() && first == bytes("2", "stretch=1") && first != bytes("2", "seed=43"));
    }
};

SMALTI_TEST(DiffusionTest)

} // namespace smalti::test

#include "DiffusionTest.moc"
