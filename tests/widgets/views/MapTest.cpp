#include "tests/widgets/Studio.h"

#include <QComboBox>
#include <hwy/targets.h>

namespace smalti::test {

class MapTest : public QObject {
    Q_OBJECT

    static std::vector<UnitId> ids(std::initializer_list<std::int64_t> numbers) {
        std::vector<UnitId> units;
        for (const std::int64_t number : numbers) {
            units.push_back(UnitId{number});
        }
        return units;
    }

    static void addOctaves(Studio& studio, const Scratch& scratch) {
        for (int i = 1; i <= 4; ++i) {
            scratch.write(std::to_string(i) + ".wav", sine(110 << i, 0.2, 0.1 * i));
        }
        studio.dropOnWindow({scratch.path()});
    }

private slots:
    void init() { forgetUser(); }

    void hertzAreSpacedByRatioAndDotsAreWhereTheyArePicked() {
        const Scratch scratch;
        Studio studio;
        addOctaves(studio, scratch);
        MapView& map = studio.map();
        const auto x = [&](std::int64_t unit) { return map.pixelOf(UnitId{unit}).x(); };
        VERIFY_NEAR(x(2) - x(1), x(4) - x(3), 1);
        QVERIFY(map.pixelOf(UnitId{4}).y() < map.pixelOf(UnitId{1}).y());

        const QImage picture = map.grab().toImage();
        for (const UnitId unit : studio.corpus().units().ids()) {
            const QColor drawn = picture.pixelColor(map.pixelOf(unit).toPoint());
            VERIFY_NEAR(drawn.hue(), studio.workspace.map.colourOf(unit).hue(), 6);
        }
    }

    void aBoxSelectsAddsAndSubtracts() {
        const Scratch scratch;
        Studio studio;
        addOctaves(studio, scratch);
        MapView& map = studio.map();
        const auto box = [&](std::int64_t from, std::int64_t to, Qt::KeyboardModifiers modifiers) {
            studio.drag(map, {map.pixelOf(UnitId{from}) + QPointF(-8, 8), map.pixelOf(UnitId{to}) + QPointF(8, -8)},
                        modifiers);
            return studio.workspace.selection.units();
        };
        studio.key(Qt::Key_B);
        QCOMPARE(box(1, 2, {}), ids({1, 2}));
        QCOMPARE(box(4, 4, Qt::ShiftModifier), ids({1, 2, 4}));
        QCOMPARE(box(2, 3, Qt::ControlModifier), ids({1, 4}));
        QCOMPARE(studio.find<QTreeView>("Sounds").selectionModel()->selectedRows().size(), 2);
    }

    void zoomKeepsThePointUnderTheMouseAndPanFollowsIt() {
        const Scratch scratch;
        Studio studio;
        addOctaves(studio, scratch);
        MapView& map = studio.map();
        const QPointF anchor = map.pixelOf(UnitId{2});
        const QPointF other = map.pixelOf(UnitId{3});
        QWheelEvent wheel(anchor, map.mapToGlobal(anchor), {}, {0, 120}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&map, &wheel);
        QVERIFY((map.pixelOf(UnitId{2}) - anchor).manhattanLength() < 0.5);
        VERIFY_NEAR(map.pixelOf(UnitId{3}).x() - anchor.x(), 1.25 * (other.x() - anchor.x()), 0.5);
        studio.drag(map, {QPointF(300, 200), QPointF(340, 220)}, {}, Qt::RightButton);
        QVERIFY((map.pixelOf(UnitId{2}) - anchor - QPointF(40, 20)).manhattanLength() < 8);
        studio.key(Qt::Key_F);
        QVERIFY((map.pixelOf(UnitId{3}) - other).manhattanLength() < 1);
    }

    void fewOrEqualUnitsGiveAMapOnEveryChannel() {
        const Scratch scratch;
        for (int i = 0; i < 50; ++i) {
            scratch.write(std::to_string(i) + ".wav", sine(440, 0.1));
        }
        Studio studio;
        studio.dropOnWindow({scratch.path()});
        QCOMPARE(studio.corpus().units().size(), 50U);
        MapView& map = studio.map();
        for (const int left : {50, 5, 2, 1, 0}) {
            studio.typeFilter(QStringLiteral("id<=%1").arg(left));
            QCOMPARE(studio.workspace.document.pool().size(), static_cast<std::size_t>(left));
            for (const MapChannel& channel : MapChannel::numeric()) {
                studio.workspace.map.setChannels({channel, {MapChannel::Kind::Component, 1}, channel, channel});
                map.replot();
                QVERIFY2(left == 0 || map.axisRect()->rect().contains(map.pixelOf(UnitId{1}).toPoint()),
                         qPrintable(channel.key()));
            }
        }
        studio.click(map, map.rect().center());
        QVERIFY(studio.workspace.selection.units().empty());
    }

    void theChoosersSetTheChannels() {
        const Scratch scratch;
        Studio studio;
        addOctaves(studio, scratch);
        studio.find<QComboBox>("Y").setFocus();
        QTest::keyClicks(&studio.find<QComboBox>("Y"), "pitch");
        QCOMPARE(studio.workspace.map.channels().y, MapChannel::of(Descriptor::Pitch));
        QCOMPARE(studio.map().yAxis->label(), "pitch (Hz)");
    }

    void dotsBlendLikeThePlainFormulaAndStayInBounds_data() {
        QTest::addColumn<qint64>("target");
        for (const qint64 target : hwy::SupportedAndGeneratedTargets()) {
            QTest::newRow(hwy::TargetName(target)) << target;
        }
    }

    void dotsBlendLikeThePlainFormulaAndStayInBounds() {
        QFETCH(qint64, target);
        hwy::SetSupportedTargetsForTest(target);
        const auto restore = qScopeGuard([] { hwy::SetSupportedTargetsForTest(0); });
        DotCanvas canvas;
        const DotSprite sprite(3, 0.5);
        canvas.reset({20, 20}, sprite.side());
        for (const double far : {-1e30, -3.0, 23.0, 1e30, std::nan("")}) {
            canvas.stamp(far, far, sprite, qRgb(255, 255, 255));
        }
        canvas.stamp(10, 10, sprite, qRgb(200, 100, 0));
        canvas.stamp(10, 10, sprite, qRgb(0, 100, 200));
        const QImage seen = canvas.image().copy(canvas.visible());
        QCOMPARE(reinterpret_cast<const QRgb*>(seen.constScanLine(10))[10], qRgba(50, 75, 100, 191));
        QCOMPARE(seen.pixel(10, 14), 0U);
    }

    void aCrowdIsDrawnWholeAndInOrder() {
        // The first dot lies under the last, and each half has a place to itself.
        constexpr std::size_t kDots = 160'000;
        MapLayout layout;
        layout.x.assign(kDots, 1);
        std::fill_n(layout.x.begin(), kDots / 2, 3.0F);
        layout.x.front() = layout.x.back() = 2;
        layout.y = layout.x;
        layout.sizes.assign(kDots, kDotSizes - 1);
        layout.colours.assign(kDots, qRgb(0, 0, 255));
        std::fill_n(layout.colours.begin(), kDots / 2, qRgb(255, 0, 0));
        const Pool pool(randomCorpus(kDots, 1));
        QCustomPlot plot;
        Notices notices;
        Jobs jobs(notices);
        const auto shared = std::make_shared<const MapLayout>(layout);
        new DotLayer(&plot, jobs, [&] { return DotScene{shared, pool}; });
        plot.resize(400, 400);
        plot.show();
        plot.replot();
        QTRY_VERIFY(jobs.idle());
        const QImage picture = plot.grab().toImage();
        const auto blueOverRed = [&](double place) {
            const QPointF at = transformOf(plot).toPixel({place, place});
            const QRgb drawn = picture.pixel(static_cast<int>(at.x()), static_cast<int>(at.y()));
            return qBlue(drawn) - qRed(drawn);
        };
        QVERIFY(blueOverRed(1) > 150 && blueOverRed(2) > 150 && blueOverRed(3) < -150);
    }
};

SMALTI_TEST(MapTest)

} // namespace smalti::test

#include "MapTest.moc"
