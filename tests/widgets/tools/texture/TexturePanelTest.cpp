#include "widgets/tools/texture/TexturePanel.h"
#include "core/audio/io/Decoder.h"
#include "core/tools/piece/ScoreResults.h"
#include "tests/widgets/Studio.h"
#include "widgets/kit/controls/ElidedLabel.h"
#include "widgets/kit/plots/Plot.h"
#include "widgets/tools/mosaic/MosaicLanes.h"

#include <QDoubleSpinBox>

namespace smalti::test {

class TexturePanelTest : public QObject {
    Q_OBJECT

    static double shareOf(const TexturePanel& panel, NodeId node) {
        const std::vector<Tile> tiles = scoreOf(panel.session().piece()).tiles;
        return static_cast<double>(std::ranges::count(tiles, node, &Tile::node)) / static_cast<double>(tiles.size());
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
        QVERIFY(shareOf(panel, NodeId{2}) > 0.95);
        VERIFY_CONTAINS(studio.find<ElidedLabel>("Divergence").fullText(), "as heard");
        QCOMPARE(studio.find<Plot>("Reference against texture").plottableCount(), 3);
        studio.key(Qt::Key_Space);
        QVERIFY(rms(studio.hear(0.2).channels[0]) > 0.1);
        QVERIFY(studio.workspace.audition.sounds(UnitId{2}));

        studio.drop(panel, {scratch.write("tone.wav", sine(300, 1))});
        VERIFY_NEAR(shareOf(panel, NodeId{1}), 0.5, 0.1);
        studio.find<QDoubleSpinBox>("Weight").setValue(0);
        studio.settle();
        VERIFY_NEAR(shareOf(panel, NodeId{1}), 0.75, 0.1);
        studio.choose("Undo Reference Weight");
        studio.choose("Undo Add Reference");
        QVERIFY(shareOf(panel, NodeId{2}) > 0.95);

        studio.typeFilter("node=1");
        QVERIFY(shareOf(panel, NodeId{2}) > 0.95);
        studio.chooseIn("Texture pool", "Now on the Map");
        QCOMPARE(shareOf(panel, NodeId{1}), 1.0);
        VERIFY_CONTAINS(studio.find<ElidedLabel>("Texture remark").fullText(), "cannot cover the reference");
        studio.typeFilter("");

        const Sound sound = *panel.session().rendering()->sound;
        studio.choose("Copy as Mosaic");
        QVERIFY(studio.find<MosaicLanes>().isVisible());
        QVERIFY(largestDifference(studio.session("Mosaic").rendering()->sound->channels[0], sound.channels[0]) < 1e-6);
        studio.choose("Undo Copy as Mosaic");
        QCOMPARE(studio.corpus().pieces().size(), 1U);
    }

    void selectedUnitsAreAReferenceAndNotTheirOwnSource() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("in/a.wav", sine(300, 1)), scratch.write("in/b.wav", noise(1))});
        studio.workspace.selection.selectUnit(UnitId{2});
        studio.choose("Texture Like These Units");
        auto& panel = studio.find<TexturePanel>();
        QCOMPARE(shareOf(panel, NodeId{2}), 0.0);
        studio.find<QCheckBox>("Use their own units").click();
        studio.settle();
        QVERIFY(shareOf(panel, NodeId{2}) > 0.95);
    }
};

SMALTI_TEST(TexturePanelTest)

} // namespace smalti::test

#include "TexturePanelTest.moc"
