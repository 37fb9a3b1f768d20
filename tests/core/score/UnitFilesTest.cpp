#include "core/score/UnitFiles.h"
#include "core/audio/io/Decoder.h"
#include "core/corpus/edits/TreeEdits.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Runner.h"
#include "tests/support/Signals.h"

namespace smalti::test {

class UnitFilesTest : public QObject {
    Q_OBJECT

    static TakenFiles take(const Corpus& corpus, const Takeout& what, const fs::path& folder,
                           Originals originals = Originals::Themselves) {
        SoundCache cache;
        Progress progress;
        return takeOut(corpus, what, cache, folder, originals, progress);
    }

private slots:
    void filesHaveTellingNamesAndAreNeverReplaced() {
        const Scratch scratch;
        const fs::path source = scratch.write("lib/Millo/Snare?.wav", joined({sine(200, 0.1), sine(400, 0.1, 1.5)}));
        Corpus corpus = corpusOf({source}, kTenthSeconds);
        workOn(corpus, [](const EditContext& context) {
            return addVariants(context, std::array{NodeId{1}}, {.transpositions = {std::exp2(7.0 / 12)}});
        });
        const fs::path folder = scratch / "out";
        const fs::path other = scratch.write("out/Snare_ 0.00s (Millo).wav", "the user's own");
        const Takeout what{.nodes = {NodeId{1}, NodeId{2}}, .units = {UnitId{1}, UnitId{2}}};
        const std::vector<fs::path> expected{source, folder / "Snare_ +7 st (Millo).wav",
                                             folder / "Snare_ 0.00s (Millo) 2.wav",
                                             folder / "Snare_ 0.10s (Millo).wav"};
        QCOMPARE(take(corpus, what, folder).all, expected);
        QCOMPARE(bytesOf(other), std::string("the user's own"));
        const Sound first = decode(expected[2]).sound;
        QVERIFY(largestDifference(during(first, 0, 0.09), during(sine(200, 0.1), 0, 0.09)) <
                1e-5); // its attack has no fade
        VERIFY_NEAR(amplitudeAt(during(decode(expected[3]).sound, 0.01, 0.09), 400, 44'100), 1.5, 0.01);

        const TakenFiles again = take(corpus, what, folder);
        QVERIFY(again.all == expected && again.made.empty());
        QCOMPARE(bytesOf(take(corpus, {.nodes = {NodeId{1}}}, folder, Originals::Copies).all.at(0)), bytesOf(source));
        QCOMPARE(std::distance(fs::directory_iterator(folder), {}), 5);
    }

    void aMissingSoundIsNamedAndLeavesNothingBehind() {
        const Scratch scratch;
        const Corpus corpus =
            corpusOf({scratch.write("a.wav", noise(0.1)), scratch.write("b.wav", noise(0.1, 0.3, 2))}, kWholeFiles);
        fs::remove(scratch / "b.wav");
        VERIFY_CONTAINS(failureOf([&] { take(corpus, {.units = {UnitId{1}, UnitId{2}}}, scratch / "out"); }),
                        "b.wav: the file is missing");
        QVERIFY(fs::is_empty(scratch / "out"));
    }
};

SMALTI_TEST(UnitFilesTest)

} // namespace smalti::test

#include "UnitFilesTest.moc"
