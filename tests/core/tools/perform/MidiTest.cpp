#include "core/audio/dsp/Level.h"
#include "core/audio/dsp/Limiter.h"
#include "core/audio/dsp/Pitch.h"
#include "core/score/Render.h"
#include "core/score/ScoreJson.h"
#include "core/tools/perform/MidiInput.h"
#include "tests/core/tools/perform/PerformRig.h"

namespace smalti::test {

class MidiTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = PerformRig::kRate;

    /// Its notes last 1.5 s.
    struct Rig : PerformRig {
        Rig() {
            corpus = corpusOf({scratch.write("long.wav", sine(440, 1.5, 0.2, kRate))}, kWholeFiles);
            performer.setField({corpus, poolWhere(corpus, ""), std::make_shared<const Places>(Places{{0}, {0}})});
        }

        /// Whether it meant anything.
        bool send(const std::vector<unsigned char>& bytes, const std::string& port = {}) {
            const std::optional<Control> control = map.read(bytes, port);
            if (control) {
                applyControl(performer, *control);
            }
            return control.has_value();
        }
        /// Once any fade is over.
        Sound settled() { return excerpt(hear(0.15), 0.05, 0.1); }
        bool sounds(int key) { return strength(settled(), hertzOfKey(key)) > 0.15; }
        bool isSilent() { return peakOf(settled().channels[0]) == 0; }

        MidiMap map;
    };

    /// The ports that a test plugs in. One whose name begins with "Busy" cannot be opened.
    struct Sockets {
        void plug(std::vector<std::string> plugged) {
            const std::scoped_lock lock(mutex);
            addresses = std::move(plugged);
        }
        void send(const std::string& address, const std::vector<unsigned char>& bytes) {
            const std::scoped_lock lock(mutex);
            (*std::shared_ptr(receivers.at(address)))(bytes, 0);
        }

        std::mutex mutex;
        std::vector<std::string> addresses;
        std::map<std::string, std::weak_ptr<MidiPorts::Receive>> receivers;
    };

    class FakePorts : public MidiPorts {
    public:
        explicit FakePorts(Sockets& sockets) : sockets_(sockets) {}

        std::vector<std::string> list() override {
            const std::scoped_lock lock(sockets_.mutex);
            return sockets_.addresses;
        }
        Connection open(const std::string& address, Receive receive) override {
            if (address.starts_with("Busy")) {
                throw Error("it is busy");
            }
            const std::scoped_lock lock(sockets_.mutex);
            const auto connection = std::make_shared<Receive>(std::move(receive));
            sockets_.receivers[address] = connection;
            return connection;
        }

    private:
        Sockets& sockets_;
    };

private slots:
    void midiIsReadFromRawBytes() {
        PerformRig rig;
        MidiMap map;
        const auto send = [&](const std::vector<unsigned char>& bytes) {
            const std::optional<Control> control = map.read(bytes);
            if (control) {
                applyControl(rig.performer, *control);
            }
            return control.has_value();
        };
        QVERIFY(send({0x93, 65, 127}));
        VERIFY_NEAR(frequencyOf(during(rig.hear(0.1), 0.01, 0.1), kRate), hertzOfKey(65), 1);
        QVERIFY(send({0x93, 65, 0}));
        QCOMPARE(peakOf(during(rig.hear(0.05), 0.02, 0.05)), 0.0F);
        QVERIFY(!send({0xB0, 7, 0}) && !send({0x90, 60}) && !send({0x90, 200, 1}) && !send({0xF8}) && !send({}) &&
                !send({0xA0, 0, 64}));
        map.learn("gain");
        QVERIFY(send({0xB5, 7, 0}));
        QCOMPARE(rig.performer.settings().gainDb, -48.0);
        map.learn("x");
        QVERIFY(send({0xB0, 1, 127}));
        QCOMPARE(rig.units, QString("25"));
        map.learn("gain");
        QVERIFY(send({0xB0, 8, 127}) && !send({0xB5, 7, 0}));
    }

    void allNotesOffEndsTheKeysOfItsChannelAndNothingElse() {
        for (const unsigned char controller : std::array<unsigned char, 2>{120, 123}) {
            Rig rig;
            rig.player.play(std::make_shared<const Sound>(sine(hertzOfKey(81), 2, 0.2, kRate)), {.length = 2});
            rig.performer.playUnit(UnitId{1});
            rig.send({0x90, 60, 127});
            rig.send({0x91, 64, 127});
            QVERIFY(rig.sounds(60) && rig.send({0xB0, controller, 0}));
            QVERIFY(!rig.sounds(60) && rig.sounds(64) && rig.sounds(69) && rig.sounds(81));
        }
    }

    void thePedalHoldsNotesUntilItIsLifted() {
        Rig rig;
        rig.send({0xB0, 64, 127});
        rig.send({0x90, 60, 127});
        rig.send({0x80, 60, 0});
        rig.send({0xB0, 123, 0});
        rig.send({0x90, 67, 127});
        QVERIFY(rig.sounds(60));
        rig.send({0xB0, 64, 0});
        QVERIFY(!rig.sounds(60) && rig.sounds(67));
        rig.send({0xB0, 64, 127});
        rig.send({0xB0, 120, 0});
        QVERIFY(rig.isSilent());
    }

    void theWheelBendsWhatSoundsAndTheTakeKeepsIt() {
        Rig rig;
        rig.performer.voices().startRecording();
        rig.send({0x90, 69, 127});
        rig.hear(0.1);
        for (unsigned char high = 65; high <= 127; ++high) {
            rig.send({0xE0, 127, high});
            rig.hear(0.005);
        }
        VERIFY_NEAR(frequencyOf(rig.settled().channels[0], kRate), hertzOfKey(71), 1);
        rig.send({0xE0, 0, 0});
        rig.send({0xE1, 127, 127});
        VERIFY_NEAR(frequencyOf(rig.settled().channels[0], kRate), hertzOfKey(67), 1);
        QVERIFY(sharpestBend(during(rig.heard, 0.05, rig.heard.seconds())) < 0.003);
        rig.send({0x80, 69, 0});
        rig.send({0x90, 60, 127});
        QVERIFY(rig.sounds(58));
        const std::size_t frames = rig.heard.frames() - Limiter(kRate).latency();

        const Score score = scoreFromJson(scoreToJson(rig.performer.voices().finishRecording()));
        Progress progress;
        const Sound rendered = renderScore(score, rig.corpus, rig.cache, kRate, progress);
        VERIFY_NEAR(largestDifference(std::span(rig.heard.channels[0]).last(frames).first(frames - 1000),
                                      std::span(rendered.channels[0]).first(frames - 1000)),
                    0, 1e-3);
    }

    void aKnobIsBoundByItsPortAndChannel() {
        Rig rig;
        rig.map.learn("gain");
        QVERIFY(rig.send({0xB1, 7, 0}, "Faders"));
        QVERIFY(!rig.send({0xB0, 7, 127}, "Faders") && !rig.send({0xB1, 7, 127}, "Keys"));
        rig.map.learn("pan");
        QVERIFY(rig.send({0xB1, 7, 127}, "Keys"));
        QVERIFY(rig.performer.settings().gainDb == -48 && rig.performer.settings().pan == 100);

        rig.map.setBindings({{Knob{7}, "pan"}}); // as the first release stored it
        QVERIFY(rig.send({0xB9, 7, 0}, "Any") && rig.performer.settings().pan == -100);
    }

    void portsComeAndGoAndOneThatFailsHidesNoOther() {
        using Ports = std::vector<MidiInput::Port>;
        Rig rig;
        Sockets sockets;
        sockets.plug({"Busy:Busy 20:0", "Keys:Keys 1 24:0"});
        ControlQueue queue([] {});
        const auto applyAll = [&] {
            for (const Control& control : queue.take()) {
                applyControl(rig.performer, control);
            }
        };
        std::atomic<int> changes = 0;
        const MidiInput input(rig.map, queue, [&] { ++changes; }, std::make_unique<FakePorts>(sockets));
        QVERIFY(input.ports() == (Ports{{"Busy:Busy", "it is busy"}, {"Keys:Keys 1"}}));
        sockets.send("Keys:Keys 1 24:0", {0xB0, 64, 127});
        sockets.send("Keys:Keys 1 24:0", {0x90, 60, 127});
        applyAll();
        QVERIFY(rig.sounds(60));

        sockets.plug({"Keys:Keys 1 28:0", "Keys:Keys 1 32:0"});
        QTRY_COMPARE(changes.load(), 1);
        QVERIFY(input.ports() == (Ports{{"Keys:Keys 1"}, {"Keys:Keys 1 (2)"}}));
        applyAll();
        QVERIFY(rig.isSilent()); // no note hangs from the port that has gone
    }
};

SMALTI_TEST(MidiTest)

} // namespace smalti::test

#include "MidiTest.moc"
