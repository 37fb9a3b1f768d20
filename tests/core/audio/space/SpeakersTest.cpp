#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Resample.h"
#include "core/audio/space/Ambisonics.h"
#include "core/audio/space/LayoutFile.h"
#include "core/audio/space/Master.h"
#include "core/audio/space/Panner.h"
#include "tests/support/Fixtures.h"

#include <numeric>

namespace smalti::test {

class SpeakersTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = 48'000;
    static constexpr double kRadian = 180 / std::numbers::pi;

    static SpeakerLayout layoutOf(const std::string& nameOrText) {
        return nameOrText.find('\n') == std::string::npos
                   ? speakerLayoutCalled(nameOrText)
                   : SpeakerLayout{"own", SpeakerLayout::Kind::Speakers, parseSpeakers(nameOrText)};
    }
    /// What each channel gets of a sound whose channels have these steady values.
    static std::vector<double> gainsOf(const Panner& panner, std::optional<Aim> aim,
                                       const std::vector<double>& values = {1}, const ChannelLayout& layout = {}) {
        std::vector<double> gains(panner.busChannels());
        for (const Send& send :
             panner.sendsFor({.aim = aim}, {.channels = std::vector<Samples>(values.size()), .layout = layout})) {
            gains.at(send.to) += send.gain * values.at(send.from);
        }
        return gains;
    }
    static double powerDb(const std::vector<double>& gains) {
        return 10 * std::log10(std::inner_product(gains.begin(), gains.end(), gains.begin(), 0.0));
    }
    static bool areNear(const std::vector<double>& one, const std::vector<double>& other, double tolerance = 1e-5) {
        return std::ranges::equal(one, other, [tolerance](double a, double b) { return std::abs(a - b) < tolerance; });
    }
    /// Where the energy comes from: Gerzon's rE.
    static Bearing heardFrom(const Panner& panner, const std::vector<double>& gains) {
        std::array<double, 3> sum{};
        for (std::size_t channel = 0; channel < gains.size(); ++channel) {
            for (std::size_t axis = 0; axis < sum.size(); ++axis) {
                sum[axis] +=
                    gains[channel] * gains[channel] * panner.speakers()[channel].value_or(Bearing()).vector()[axis];
            }
        }
        return Bearing::along(sum);
    }
    static Sound throughHeadphones(const Sound& sound, Aim aim, std::size_t block = 1'000) {
        const Panner panner(speakerLayoutCalled("binaural"));
        const Grain grain{.length = sound.seconds(), .aim = aim};
        const BusBuffer dome(panner.busChannels(), sound.frames());
        Voice(sound, grain, sound.rate).mixInto(0, panner.sendsFor(grain, sound), dome.first(sound.frames()));
        Sound ears{sound.rate, std::vector(2, Samples(sound.frames()))};
        const std::vector<float*> starts = startsOf(ears);
        Master master(panner.layout(), sound.rate);
        for (std::size_t at = 0; at < sound.frames(); at += block) {
            master.process(dome.first(sound.frames()).part(at, block), Bus(starts, sound.frames()).part(at, block));
        }
        return ears;
    }
    /// By how many milliseconds the right ear follows the left.
    static double delayOfRightEar(const Sound& ears) {
        constexpr std::int64_t kWidest = 100;
        std::pair<double, std::int64_t> best;
        for (std::int64_t lag = -kWidest; lag <= kWidest; ++lag) {
            const auto left = std::span(ears.channels[0]).subspan(kWidest, ears.frames() - 2 * kWidest);
            best = std::max(
                best,
                {std::inner_product(left.begin(), left.end(), ears.channels[1].begin() + kWidest + lag, 0.0), lag});
        }
        return 1000.0 * static_cast<double>(best.second) / ears.rate;
    }

private slots:
    void powerIsTheSameFromEveryDirectionAndNothingJumps() {
        for (const char* name :
             {"stereo", "quad", "5.1", "ring8", "binaural", "0\n120\n240\n", "40\n0\n-40\n", "90\n-90\n",
              "10 60\n0 -70\n", "45 35\n135 35\n-45 35\n-135 35\n45 -35\n135 -35\n-45 -35\n-135 -35\n",
              "0\n72\n144\n216\n288\n30 45\n150 45\n-90 45\nlfe\n"}) {
            const Panner panner(layoutOf(name));
            for (const Aim aim : {Aim(), {0, 25}, {0, -50}, {0, 0, 70}, {0, 90, 360}}) {
                std::vector<double> last = gainsOf(panner, Aim{-0.5, aim.elevation, aim.width});
                for (int step = 0; step < 720; ++step) {
                    const Aim now{step / 2.0, aim.elevation, aim.width};
                    const std::vector<double> gains = gainsOf(panner, now);
                    QVERIFY2(std::abs(powerDb(gains)) < 0.01 && std::abs(powerDb(gainsOf(panner, now, {1, 1}))) < 0.01,
                             name);
                    QVERIFY2(areNear(gains, std::exchange(last, gains), 0.08), name);
                }
            }
        }
    }

    void aSoundAtASpeakerIsOnThatOneAloneAndOneBetweenTwoObeysTheTangentLaw() {
        for (const char* name : {"quad", "5.1", "ring8", "0\n72\n144\n216\n288\n30 45\n150 45\n-90 45\n0 90\n"}) {
            const Panner panner(layoutOf(name));
            for (std::size_t channel = 0; channel < panner.busChannels(); ++channel) {
                if (const Speaker& speaker = panner.speakers()[channel]) {
                    const std::vector<double> gains =
                        gainsOf(panner, Aim{speaker->azimuth, speaker->elevation}, {1, 1});
                    QVERIFY2(std::abs(gains[channel] - 1) < 1e-6 &&
                                 std::ranges::count(gains, 0.0) + 1 == std::ssize(gains),
                             name);
                }
            }
        }
        const std::vector<double> gains = gainsOf(Panner(layoutOf("quad")), Aim{20});
        VERIFY_NEAR((gains[0] - gains[1]) / (gains[0] + gains[1]), std::tan(20 / kRadian) / std::tan(45 / kRadian),
                    1e-6);
        QVERIFY(areNear(gainsOf(Panner(layoutOf("quad")), Aim{20, 90}), {0.5, 0.5, 0.5, 0.5}));
        QVERIFY(areNear(gainsOf(Panner(), Aim{90}), {1, 0}));
    }

    void widthOpensAStereoSoundAndNoDirectionLeavesItInFront() {
        const Panner ring(layoutOf("ring8"));
        VERIFY_NEAR(heardFrom(ring, gainsOf(ring, Aim{90, 0, 180}, {1, 0})).azimuth, 135, 1);
        VERIFY_NEAR(heardFrom(ring, gainsOf(ring, Aim{90, 0, 180}, {0, 1})).azimuth, 45, 1);
        QVERIFY(areNear(gainsOf(ring, std::nullopt, {0.3, 0.7}), {0.3, 0.7, 0, 0, 0, 0, 0, 0}));
        QVERIFY(areNear(gainsOf(Panner(layoutOf("5.1")), std::nullopt), {1, 1, 0, 0, 0, 0}));
    }

    void ambixGainsMatchTheirFormulas() {
        const Panner panner(layoutOf("ambix3"));
        for (const Aim aim : {Aim{0}, {90}, {-130, 35}, {20, -70}, {0, 90}}) {
            const double a = aim.azimuth / kRadian;
            const double s = std::sin(aim.elevation / kRadian);
            const double c = std::cos(aim.elevation / kRadian);
            using std::sqrt, std::sin, std::cos;
            QVERIFY(areNear(gainsOf(panner, aim),
                            {1, sin(a) * c, s, cos(a) * c, sqrt(0.75) * sin(2 * a) * c * c, sqrt(3) * sin(a) * s * c,
                             (3 * s * s - 1) / 2, sqrt(3) * cos(a) * s * c, sqrt(0.75) * cos(2 * a) * c * c,
                             sqrt(0.625) * sin(3 * a) * c * c * c, sqrt(3.75) * sin(2 * a) * s * c * c,
                             sqrt(0.375) * sin(a) * c * (5 * s * s - 1), s * (5 * s * s - 3) / 2,
                             sqrt(0.375) * cos(a) * c * (5 * s * s - 1), sqrt(3.75) * cos(2 * a) * s * c * c,
                             sqrt(0.625) * cos(3 * a) * c * c * c}));
        }
    }

    void anAmbisonicSourceIsDecodedForTheLayoutAndCanBeTurned() {
        const ChannelLayout ambix{.kind = ChannelLayout::Kind::AmbiX};
        const Panner ring(layoutOf("ring8"));
        for (const int order : {1, 3}) {
            for (const double azimuth : {0, 70, -160}) {
                const std::vector<double> field = ambixGains({azimuth}, order);
                VERIFY_NEAR(heardFrom(ring, gainsOf(ring, std::nullopt, field, ambix)).azimuth, azimuth, 3);
                VERIFY_NEAR(powerDb(gainsOf(ring, std::nullopt, field, ambix)), 0, 1.5);
                QVERIFY(areNear(gainsOf(ring, Aim{90}, field, ambix), {0, 0, 0, 0, 0, 0, 1, 0}));
            }
        }
        const Panner first(layoutOf("ambix"));
        QVERIFY(areNear(gainsOf(first, Aim{40, 0, 360}, ambixGains({30, 20}, 1), ambix), ambixGains({70, 20}, 1)));
        QVERIFY(areNear(gainsOf(first, std::nullopt, {std::sqrt(0.5), 0, 1, 0}, {.kind = ChannelLayout::Kind::FuMa}),
                        {1, 1, 0, 0}));
    }

    void aSurroundSourceKeepsItsSpeakers() {
        const std::vector<double> six{1, 2, 3, 4, 5, 6};
        QVERIFY(areNear(gainsOf(Panner(layoutOf("5.1")), std::nullopt, six, layoutOfMask(0x60F, 6)), six));
        QVERIFY(areNear(gainsOf(Panner(layoutOf("5.1")), std::nullopt, six, chosenLayout(ChannelChoice::Film, {}, 6)),
                        {1, 3, 2, 6, 4, 5}));
        QVERIFY(areNear(gainsOf(Panner(layoutOf("ring8")), std::nullopt, {1, 2, 3, 4}), {1, 2, 0, 3, 4, 0, 0, 0}));
    }

    void theEarsDifferInTimeAndLevelAsOnAHead() {
        for (const int rate : {44'100, 96'000}) {
            // The head was measured up to 22 kHz.
            const Sound hiss{rate, {resample(noise(0.5, 0.1, 1, 44'100).channels[0], 44'100, rate)}};
            const Sound front = throughHeadphones(hiss, {0}, hiss.frames());
            QCOMPARE(delayOfRightEar(front), 0.0);
            VERIFY_NEAR(decibels(rms(front.channels[0]) / rms(front.channels[1])), 0, 0.5);
            VERIFY_NEAR(decibels(std::hypot(rms(front.channels[0]), rms(front.channels[1])) / rms(hiss.channels[0])), 0,
                        3);
            for (const double azimuth : {30, 90, -90, -142}) {
                const Sound ears = throughHeadphones(hiss, {azimuth}, hiss.frames());
                // Woodworth's formula, for a head of 8.75 cm radius.
                const double lateral = std::asin(std::sin(azimuth / kRadian));
                const double level = decibels(rms(ears.channels[0]) / rms(ears.channels[1]));
                qInfo("at %g°, the right ear is %.2f ms later and %.1f dB softer", azimuth, delayOfRightEar(ears),
                      level);
                VERIFY_NEAR(delayOfRightEar(ears), 87.5 / 343 * (lateral + std::sin(lateral)), 0.1);
                QVERIFY(std::copysign(1, azimuth) * level > 5);
            }
        }
        const Sound hiss = noise(0.1, 0.1, 1, kRate);
        QVERIFY(largestDifference(throughHeadphones(hiss, {50}, 48).channels[1],
                                  throughHeadphones(hiss, {50}, 1'200).channels[1]) < 1e-6);
    }

    void oneLimiterLinksAllChannels() {
        Sound sound{kRate, {sine(100, 1, 0.2, kRate).channels[0], Samples(kRate), sine(100, 1, 4, kRate).channels[0]}};
        limit(sound);
        QVERIFY(peakOf(sound.channels[2]) <= Limiter::kCeiling);
        VERIFY_NEAR(rms(sound.channels[2]) / rms(sound.channels[0]), 20, 0.01);
    }

    void aLayoutFileReadsAsPeopleTypeItOrNamesItsFault() {
        const std::vector<Speaker> expected{Bearing{22.5}, Bearing{-110, 30}, std::nullopt};
        for (const char* text : {"22.5\n-110 30\nlfe", "# mine\n\nAzimuth;Elevation\n22,5;0\n−110°\t+30 # high\nLFE\n",
                                 "azimuth,elevation\n22.5,0\n\"-110\", 30\nlfe,\n"}) {
            QVERIFY2(parseSpeakers(text) == expected, text);
        }
        const Scratch scratch;
        const auto fault = [&](std::string_view text) {
            return failureOf([&] { speakerLayoutCalled(scratch.write("hall.txt", text)); });
        };
        VERIFY_CONTAINS(fault("30\nleft 0\n"), "hall.txt: line 2: \"left\" is not an angle");
        VERIFY_CONTAINS(fault("30 0\n\n60 120\n"), "line 3: the angle 120 is not between -90 and 90");
        VERIFY_CONTAINS(fault("30\nnan\n"), "\"nan\" is not an angle");
        VERIFY_CONTAINS(fault("0\n90\n360\n"), "line 3: it stands in the same place as speaker 1");
        VERIFY_CONTAINS(fault("1 30 0\n"), "it has 3 values");
        VERIFY_CONTAINS(fault("30,0\n,20\n90,0\n"), "line 2: its azimuth is missing");
        VERIFY_CONTAINS(fault("30,0\n#N/A,0\n90,0\n"), "line 2: \"#n/a\" is not an angle");
        VERIFY_CONTAINS(fault("30\nlfe\n"), "at least two speakers");
        VERIFY_CONTAINS(failureOf([] { speakerLayoutCalled("ring9"); }), "stereo, binaural, quad");
    }
};

SMALTI_TEST(SpeakersTest)

} // namespace smalti::test

#include "SpeakersTest.moc"
