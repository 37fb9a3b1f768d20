#include "core/base/Translation.h"
#include "core/corpus/model/Groups.h"
#include "core/corpus/model/TagEdits.h"
#include "core/tools/piece/ScoreResults.h"
#include "tests/widgets/Studio.h"
#include "widgets/views/waveform/WaveformView.h"
#include "widgets/window/Application.h"

#include <QAccessible>
#include <QtWidgets>

namespace smalti::test {

class EveryoneTest : public QObject {
    Q_OBJECT

    static constexpr const char* kMarkup = "<b>x&amp;";

    /// A corpus whose sound, tag and group are all named in markup, with a unit selected and a mosaic made.
    static void fill(Studio& studio, const Scratch& scratch) {
        const fs::path folder =
            scratch
                .write(fs::path(kMarkup) / (std::string(kMarkup) + ".wav"), joined({pluck(220, 0.5), pluck(330, 0.5)}))
                .parent_path();
        scratch.write(fs::path(kMarkup) / "<b>bad.wav", "no sound");
        studio.dropOnWindow({folder});
        Document& document = studio.workspace.document;
        document.apply(kMarkup,
                       tagUnits(studio.corpus(), std::array{UnitId{1}}, tagFromText(studio.corpus(), kMarkup)));
        document.apply(kMarkup, joinGroup(studio.corpus(), kMarkup, std::array{UnitId{1}}));
        studio.workspace.selection.selectUnit(UnitId{1});
        const fs::path target = scratch.write("<b>target.wav", pluck(260, 1));
        visitTabs(studio, [&](QWidget& page) {
            if (page.inherits("smalti::ToolPanel") && page.acceptDrops()) {
                studio.drop(page, {target});
            }
        });
    }

    static void visitTabs(Studio& studio, const std::function<void(QWidget&)>& visit) {
        for (QTabWidget* tabs : studio.window.findChildren<QTabWidget*>()) {
            for (int tab = 0; tab < tabs->count(); ++tab) {
                tabs->setCurrentIndex(tab);
                studio.settle();
                visit(*tabs->currentWidget());
            }
        }
    }

    static QString describe(const QWidget* widget) {
        return widget == nullptr || widget->inherits("QMainWindow")
                   ? QString()
                   : describe(widget->parentWidget()) + '/' +
                         QString(widget->metaObject()->className()).remove("smalti::");
    }

    static QStringList tipsOf(const QAbstractItemModel& model) {
        QStringList tips;
        for (int row = 0; row < model.rowCount(); ++row) {
            tips << model.index(row, 0).data(Qt::ToolTipRole).toString()
                 << model.index(row, 1).data(Qt::ToolTipRole).toString();
        }
        return tips;
    }

    /// Parts that Qt makes for itself, and that a screen reader meets through their owner.
    static bool isPartOfAControl(const QWidget* widget) {
        const QWidget* parent = widget->parentWidget();
        return widget->objectName().startsWith("qt_") || widget->inherits("QScrollBar") ||
               widget->inherits("QHeaderView") || widget->inherits("QComboBoxListView") || widget->inherits("QMenu") ||
               widget->inherits("QTableCornerButton") ||
               (parent != nullptr &&
                (parent->inherits("QTabBar") || parent->inherits("QLineEdit") || parent->inherits("QComboBox")));
    }

private slots:
    void init() { forgetUser(); }
    void cleanup() {
        QLocale::setDefault(QLocale::c());
        applyLanguage("en");
    }

    void namesAreNeverReadAsMarkup() {
        const Scratch scratch;
        Studio studio;
        fill(studio, scratch);
        QStringList rich;
        int plain = 0;
        visitTabs(studio, [&](QWidget&) {
            for (const QWidget* widget : studio.window.findChildren<QWidget*>()) {
                rich << widget->toolTip();
                if (const auto* label = qobject_cast<const QLabel*>(widget)) {
                    label->textFormat() == Qt::PlainText
                        ? static_cast<void>(plain += label->text().contains("<b>") ? 1 : 0)
                        : rich.append(label->text());
                } else if (const auto* list = qobject_cast<const QAbstractItemView*>(widget);
                           list != nullptr && list->model() != nullptr) {
                    rich << tipsOf(*list->model());
                }
            }
        });
        QCOMPARE(rich.filter("<b>").join('\n'), QString());
        QVERIFY(plain > 0 && !rich.filter("&lt;b&gt;x&amp;amp;").isEmpty());
    }

    void everyControlHasANameAndTheKeyboardReachesIt() {
        const Scratch scratch;
        Studio studio;
        fill(studio, scratch);
        QStringList faults;
        visitTabs(studio, [&](QWidget&) {
            QSet<const QWidget*> reached;
            for (int press = 0; press < 120; ++press) {
                QTest::keyClick(studio.window.windowHandle(), Qt::Key_Tab);
                reached << QApplication::focusWidget();
            }
            for (QWidget* widget : studio.window.findChildren<QWidget*>()) {
                const bool control = widget->inherits("QAbstractButton") || widget->inherits("QAbstractSlider") ||
                                     widget->inherits("QAbstractItemView") || widget->focusPolicy() != Qt::NoFocus;
                if (!control || widget->inherits("QLabel") || isPartOfAControl(widget) ||
                    widget->focusProxy() != nullptr) {
                    continue;
                }
                const QAccessibleInterface* access = QAccessible::queryAccessibleInterface(widget);
                if (widget->accessibleName().isEmpty() &&
                    (widget->inherits("QComboBox") || access->text(QAccessible::Name).isEmpty())) {
                    faults << "no name: " + describe(widget);
                }
                const auto* button = qobject_cast<QToolButton*>(widget);
                const bool hasShortcut = button != nullptr && button->defaultAction() != nullptr &&
                                         !button->defaultAction()->shortcut().isEmpty();
                const bool hasANumber = widget->inherits("QSlider") &&
                                        reached.contains(widget->parentWidget()->findChild<QAbstractSpinBox*>());
                if (widget->isVisible() && widget->isEnabled() && !reached.contains(widget) && !hasShortcut &&
                    !hasANumber) {
                    faults << "out of reach: " + describe(widget) + ' ' + access->text(QAccessible::Name);
                }
            }
        });
        faults.removeDuplicates();
        for (const QString& fault : faults) {
            qWarning("%s", qPrintable(fault));
        }
        QVERIFY(faults.isEmpty());
    }

    void theKeyboardPressesButtonsAndEditsBoundaries() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", pluck(220, 1))});
        studio.workspace.selection.selectUnit(UnitId{1});
        studio.find<WaveformView>().setFocus();
        studio.key(Qt::Key_Right, Qt::ControlModifier);
        QCOMPARE(cutsOf(studio.corpus(), 1), "0.005-1");
        studio.key(Qt::Key_Slash);
        QCOMPARE(studio.corpus().units().size(), 2U);
        for (int press = 0; press < 120 && QApplication::focusWidget()->property("text") != "New Tag"; ++press) {
            studio.key(Qt::Key_Tab);
        }
        studio.key(Qt::Key_Space);
        QCOMPARE(studio.corpus().tags().size(), 1U);
        QVERIFY(!studio.workspace.audition.playing());
    }

    void typingInTheListFindsASoundAndEditsNothing() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow(
            {scratch.write("a.wav", joined({pluck(220, 0.5), pluck(330, 0.5)})), scratch.write("m1.wav", noise(0.1))});
        const Corpus before = studio.corpus();
        studio.workspace.selection.selectNodes({NodeId{1}}, NodeId{1});
        studio.find<QTreeView>("Sounds").setFocus();
        QTest::keyClick(studio.window.windowHandle(), 'm');
        QTest::keyClick(studio.window.windowHandle(), '1');
        studio.settle();
        QVERIFY(sameContents(studio.corpus(), before));
        QCOMPARE(studio.workspace.selection.nodes(), std::vector{NodeId{2}});
    }

    void aTabTakesADropAndAButtonTakesTheFilterAsTyped() {
        const Scratch scratch;
        Studio studio;
        studio.dropOnWindow({scratch.write("a.wav", pluck(220, 0.5)), scratch.write("b.wav", noise(0.5))});
        auto& tabs = studio.find<QTabBar>("tabStrip");
        constexpr int kMosaic = 8;
        QCOMPARE(tabs.tabText(kMosaic), "Mosaic");
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(pathText(scratch.write("t.wav", noise(0.4, 0.3, 5))))});
        studio.drop(tabs, data, tabs.tabRect(kMosaic).center());
        QCOMPARE(studio.corpus().pieces().size(), 1U);
        QCOMPARE(tabs.currentIndex(), kMosaic);

        auto& filter = studio.find<QLineEdit>("Filter");
        filter.setFocus();
        QTest::keyClicks(&filter, "pitch>0");
        studio.choose("Result");
        QVERIFY(!filter.hasFocus());
        studio.chooseIn("Mosaic pool", "Now on the Map");
        QCOMPARE(scoreOf(pieceCalled(studio.corpus(), "t")).tiles.at(0).node, NodeId{1});
        studio.key(Qt::Key_Tab, Qt::ControlModifier);
        QCOMPARE(tabs.currentIndex(), kMosaic + 1);
    }

    void bothLanguagesFitASmallScreen() {
        for (const char* language : {"en", "fr"}) {
            forgetUser();
            applyLanguage(language);
            const Scratch scratch;
            Studio studio;
            fill(studio, scratch);
            QStringList tooLarge;
            for (const int width : {1280, 900}) {
                studio.window.resize(width, 720);
                visitTabs(studio, [&](const QWidget& page) {
                    const int needed = page.layout() != nullptr ? page.layout()->totalMinimumSize().width() : 0;
                    if (studio.window.size() != QSize(width, 720) || needed > page.width()) {
                        tooLarge << QStringLiteral("%1 in %2 needs %3")
                                        .arg(page.metaObject()->className(), language)
                                        .arg(needed);
                    }
                });
                if (const int needed = studio.find<QTabBar>("tabStrip").sizeHint().width(); needed > width) {
                    tooLarge << QStringLiteral("the tabs in %1 need %2").arg(language).arg(needed);
                }
            }
            QVERIFY2(tooLarge.isEmpty(), qPrintable(tooLarge.join("; ").remove("smalti::")));
        }
    }

    void frenchHasItsWordsAndCommasOnScreenButNotInFiles() {
        const Scratch scratch;
        const auto storedBy = [&](Studio& studio) {
            fill(studio, scratch);
            Piece mosaic = *studio.corpus().pieces().begin()->second;
            mosaic.inputs.at(0).sound->file.stamp.modified = 0; // each run writes the target anew
            return mosaic;
        };
        const Piece english = storedBy(*std::make_unique<Studio>());
        forgetUser();
        QLocale::setDefault(QLocale(QLocale::French));
        applyLanguage({});
        Studio studio;
        QVERIFY(english.result.json && storedBy(studio) == english);
        QCOMPARE(studio.window.menuBar()->actions().front()->text(), "&Fichier");
        QCOMPARE(coreText(kTransposition.help).left(10), "La vitesse");
        QCOMPARE(valueText(1.5, Quantity::Seconds), "1,50 s");
        QCOMPARE(valueText(0.09998, Quantity::Seconds), "100 ms");
        QCOMPARE(valueText(0.9998, Quantity::Seconds), "1,00 s");
        QCOMPARE(valueText(59.999, Quantity::Seconds), "1:00,0");
        QCOMPARE(valueText(2579.81, Quantity::Seconds), "42:59,8");
        QCOMPARE(valueText(3599.97, Quantity::Seconds), "1:00:00,0");
        VERIFY_CONTAINS(studio.notices(), "format");
        QVERIFY(!studio.notices().contains("it is not"));
        VERIFY_CONTAINS(failureOf([] { kTransposition.check(20.5); }), "20,5");
    }

    void aDroppedNameNeedNotBeUtf8AndWhatIsSkippedIsListed() {
        const Scratch scratch;
        const fs::path good = scratch.write("d\xE9j\xE0/caf\xE9.wav", sine(440, 0.2));
        scratch.write("d\xE9j\xE0/empty.wav", "");
        scratch.write("d\xE9j\xE0/text.MP3", "words");
        Studio studio;
        studio.dropOnWindow({good.parent_path()});
        QCOMPARE(studio.corpus().nodes().front().file.path, good);
        studio.choose("Details…");
        const QString listed = studio.find<QPlainTextEdit>().toPlainText();
        VERIFY_CONTAINS(listed, "empty.wav: the file is empty");
        VERIFY_CONTAINS(listed, "text.MP3: it is not in a sound format");
    }
};

SMALTI_TEST(EveryoneTest)

} // namespace smalti::test

#include "EveryoneTest.moc"
