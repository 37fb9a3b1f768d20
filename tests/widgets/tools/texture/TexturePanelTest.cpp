#include "widgets/tools/texture/TexturePanel.h"
#include "core/audio/io/Decoder.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/plots/Plot.h"
#include "widgets/tools/mosaic/MosaicLanes.h"

#include <QDoubleSpinBox>

namespace smalti::test {

class TexturePanelTest : public QObject {
    Q_OBJECT

    static double shareOf(const Texture& texture, NodeId node) {
        return static_cast<double>(std::ranges::count(texture.score.tiles, node, &Tile::node)) /
               static_cast<double>(texture.score.tiles.size());
    }

private slots:
    void init() { forgetUser(); }

    void referencesMakeATextureThatOpensAsAMosaic() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("in/a.wav", sine(300, 1)), scratch.write("in/b.wav", noise(1))});
        studio.showTab("Texture");
        auto& panel = studio.find<TexturePanel>();
        studio.drop(panel, {scratch.write("hiss/1.wav", noise(1, 0.3, 5)).parent_path()});
        QCOMPARE(studio.corpus().nodes().size(), 2U);
        QVERIFY(shareOf(*panel.texture(), NodeId{2}) > 0.95);
        VERIFY_CONTAINS(studio.find<ElidedLabel>("Divergence").fullText(), "as heard");
        QCOMPARE(studio.find<Plot>("Reference against texture").plottableCount(), 3);
        studio.key(Qt::Key_Space);
        QVERIFY(rms(studio.hear(0.2).channels[0]) > 0.1);
        QVERIFY(studio.workspace.audition.sounds(UnitId{2}));

        studio.drop(panel, {scratch.write("tone.wav", sine(300, 1))});
        VERIFY_NEAR(shareOf(*panel.texture(), NodeId{1}), 0.5, 0.1);
        studio.find<QDoubleSpinBox>("Weight").setValue(0);
        studio.settle();
        VERIFY_NEAR(shareOf(*panel.texture(), NodeId{1}), 0.75, 0.1);
        studio.choose("Undo Reference Weight");
        studio.choose("Undo Add Reference");
        QVERIFY(shareOf(*panel.texture(), NodeId{2}) > 0.95);

        studio.typeFilter("node=1");
        QCOMPARE(shareOf(*panel.texture(), NodeId{1}), 1.0);
        VERIFY_CONTAINS(studio.find<ElidedLabel>("Texture warning").fullText(), "cannot cover the reference");
        studio.typeFilter("");

        const Sound sound = panel.texture()->sound;
        studio.choose("Keep as Mosaic");
        QVERIFY(studio.find<MosaicLanes>().isVisible());
        QVERIFY(largestDifference(studio.find<MosaicPlayer>().rendered()->sound()->channels[0], sound.channels[0]) <
                1e-6);
        studio.choose("Undo Keep Texture");
        QVERIFY(studio.corpus().mosaics().empty());
    }

    void selectedUnitsAreAReferenceAndNotTheirOwnSource() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("in/a.wav", sine(300, 1)), scratch.write("in/b.wav", noise(1))});
        studio.workspace.selection.selectUnit(UnitId{2});
        studio.choose("Texture Like These Units");
        auto& panel = studio.find<TexturePanel>();
        QCOMPARE(shareOf(*panel.texture(), NodeId{2}), 0.0);
        studio.find<QCheckBox>("Use their own units").click();
        studio.settle();
        QVERIFY(shareOf(*panel.texture(), NodeId{2}) > 0.95);
    }
};

SMALTI_TEST(TexturePanelTest)

} // namespace smalti::test

#include "TexturePanelTest.moc"
