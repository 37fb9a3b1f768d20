#pragma once

#include "widgets/tools/mosaic/TileEditor.h"

class QKeyEvent;
class QMenu;

namespace smalti {

/// The menu of what can be done to the selected tiles, with Loop and Snap. Its keys work while the lanes have the
/// keyboard.
class TileActions : public QObject {
    Q_OBJECT

public:
    TileActions(MosaicModel& model, TileEditor& editor, QWidget* parent);

    [[nodiscard]] QMenu* menu() const { return menu_; }
    [[nodiscard]] QAction* loop() const { return loop_; }
    [[nodiscard]] QAction* snap() const { return snap_; }
    [[nodiscard]] QAction* quantise() const { return quantise_; }
    [[nodiscard]] QAction* lock() const { return lock_; }
    [[nodiscard]] QAction* mute() const { return mute_; }

    /// The one whose key that is, or null.
    [[nodiscard]] QAction* actionFor(const QKeyEvent& event) const;
    /// The time on the grid, if Snap is on.
    [[nodiscard]] double snapped(double time) const;

    /// Where the last click was. Tiles are split and pasted there.
    [[nodiscard]] double cursor() const { return cursor_; }
    void setCursor(double time) { cursor_ = snapped(time); }

private:
    QAction* add(QMenu* menu, const QString& text, const QString& icon, const QKeySequence& key,
                 std::function<void()> act);
    void addArranging();
    void addShaping();
    void addMixing();
    void enable();

    [[nodiscard]] double nudgeSeconds() const;
    void duplicate();
    void split();
    void reverse();
    void fade(bool in);
    void quantiseTiles();
    void toggleLoop();

    MosaicModel& model_;
    TileEditor& editor_;
    TileSelection& selection_;
    QMenu* menu_;
    QList<QAction*> all_;
    QAction* selectAll_ = nullptr;
    QAction* paste_ = nullptr;
    QAction* roll_ = nullptr;
    QAction* quantise_ = nullptr;
    QAction* lock_ = nullptr;
    QAction* mute_ = nullptr;
    QAction* muteLayer_ = nullptr;
    QAction* soloLayer_ = nullptr;
    QAction* loop_ = nullptr;
    QAction* snap_ = nullptr;
    double cursor_ = 0;
};

/// Each is one step of undo.
void toggleLayerMute(MosaicModel& model, int layer);
void toggleLayerSolo(MosaicModel& model, int layer);

} // namespace smalti
