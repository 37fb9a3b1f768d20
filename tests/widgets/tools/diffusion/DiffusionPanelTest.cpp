#include "widgets/tools/diffusion/DiffusionPanel.h"
#include "core/audio/dsp/Level.h"
#include "core/tools/diffusion/DiffusionPiece.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/plots/Plot.h"
#include "widgets/tools/mosaic/MosaicLanes.h"

#include <QComboBox>

namespace smalti::test {

class DiffusionPanelTest : public QObject {
    Q_OBJECT

private slots:
    void init() { forgetUser(); }

    void aSoundIsDiffusedComparedAndHungInTheTree() {
        Studio studio;
        studio.dropOnWindow({demoSounds() / "loop_amen.flac"});
        studio.workspace.selection.selectNodes({NodeId{1}}, NodeId{1});
        studio.choose("Diffuse This Sound");
        auto& panel = studio.find<DiffusionPanel>();
        QVERIFY(panel.isVisible());
        QCOMPARE(studio.find<Plot>("Loss").graph()->dataCount(), 150);
        QCOMPARE(studio.find<Plot>("Coherence").graph()->dataCount(), 40);
        const auto diffused = [&] {
            return std::any_cast<std::shared_ptr<const Diffused>>(panel.session().rendering()->details);
        };
        const auto learned = diffused()->learned;
        panel.findChild<ToolControls*>()->controlOf("amount").findChild<QDoubleSpinBox*>()->setValue(0.9);
        studio.settle();
        VERIFY_CONTAINS(studio.find<QLabel>("Diffusion summary").text(), "Amount 0.9");
        QCOMPARE(diffused()->learned, learned);
        studio.key(Qt::Key_Space);
        QVERIFY(rms(studio.hear(0.3).channels[0]) > 0.05);
        QVERIFY(!studio.workspace.audition.soundingUnits().empty());

        studio.choose("Add as Variant");
        QCOMPARE(studio.corpus().nodes().back().name, std::string("diffusion 0.9"));
        QVERIFY(soundOf(studio.corpus(), NodeId{2}).channels == diffused()->sound.channels);
        studio.typeFilter("node=2");
        studio.key(Qt::Key_Escape);
        studio.hear(0.1);
        studio.choose("Result");
        QVERIFY(rms(studio.hear(0.3).channels[0]) > 0.05); // though the filter leaves its sound out
        studio.choose("Undo Add Variants");
        studio.choose("Undo Diffusion Settings");
        VERIFY_CONTAINS(studio.find<QLabel>("Diffusion summary").text(), "Amount 0.6");
    }

    void aMosaicIsDiffused() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({demoSounds() / "loop_amen.flac"});
        QVERIFY_THROWS_EXCEPTION(Error, studio.chooseIn("Diffuse a Piece", ""));
        studio.showTab("Mosaic");
        studio.drop(studio.find<MosaicLanes>(), {scratch.write("hiss.wav", noise(0.7))});
        studio.chooseIn("Diffuse a Piece", "hiss");
        studio.chooseIn("Mosaic pieces", "Delete"); // the diffusion has its own copy
        studio.choose("Add Diffusion to Corpus");
        QCOMPARE(studio.corpus().nodes().back().name, std::string("hiss mosaic diffused.wav"));
        VERIFY_NEAR(studio.corpus().nodes().back().seconds, 0.7, 0.001);
    }
};

SMALTI_TEST(DiffusionPanelTest)

} // namespace smalti::test

#include "DiffusionPanelTest.moc"
