#pragma once

#include "tests/support/Fixtures.h"
#include "widgets/tools/common/ToolPanel.h"
#include "widgets/views/map/MapView.h"
#include "widgets/window/MainWindow.h"

#include <QMimeData>

namespace smalti::test {

/// The real window, worked by real events. Its player has no device unless a test connects one; hear() pulls its
/// output instead.
class Studio {
public:
    static constexpr int kRate = 48'000;

    Studio();

    /// The first child of that type, or the one with that accessible or object name. Throws if there is none.
    template <typename Widget>
    Widget& find(const QString& name = {}) {
        for (Widget* widget : window.findChildren<Widget*>()) {
            if (name.isEmpty() || widget->property("accessibleName") == name || widget->objectName() == name) {
                return *widget;
            }
        }
        throw Error("no such widget: " + name.toStdString());
    }
    /// That of the tool with this tab.
    ToolSession& session(const QString& tab);
    MapView& map() { return find<MapView>(); }
    [[nodiscard]] const Corpus& corpus() const { return workspace.corpus(); }
    /// The corpus file, once every edit so far is in it.
    fs::path savedPath() {
        workspace.document.finishSaving();
        return workspace.document.path();
    }
    /// The text of every notice so far.
    [[nodiscard]] QString notices() const { return notices_.join('\n'); }

    /// Waits until no job is running. Throws if that takes too long.
    void settle();
    /// Drops the paths on the window, as a file manager would, and settles.
    void dropOnWindow(const std::vector<fs::path>& paths);
    void drop(QWidget& widget, const std::vector<fs::path>& paths);
    void drop(QWidget& widget, const QMimeData& data, QPoint at);

    void press(QWidget& widget, QPointF at, Qt::KeyboardModifiers modifiers = {},
               Qt::MouseButton button = Qt::LeftButton);
    void move(QWidget& widget, QPointF to, Qt::KeyboardModifiers modifiers = {});
    void release(QWidget& widget, QPointF at, Qt::KeyboardModifiers modifiers = {},
                 Qt::MouseButton button = Qt::LeftButton);
    void click(QWidget& widget, QPointF at, Qt::KeyboardModifiers modifiers = {});
    void drag(QWidget& widget, const QList<QPointF>& path, Qt::KeyboardModifiers modifiers = {},
              Qt::MouseButton button = Qt::LeftButton);
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void typeFilter(const QString& filter);
    /// Clicks the visible button, or else triggers the enabled action, whose text this is.
    void choose(const QString& label);
    /// Opens the menu of the button with that accessible name, or the submenu with that title, and chooses the first
    /// entry that holds `label`.
    void chooseIn(const QString& menu, const QString& label);
    void showTab(const QString& title);
    /// Into whatever has the keyboard.
    void type(const QString& letters);

    /// The first row in sight in the Sounds list that has this name, which is scrolled to.
    QModelIndex soundRow(const QString& name);
    void clickSound(const QString& name);
    /// The names of the rows in sight in the Sounds list.
    QStringList soundRows();
    void clickMatch(int row, Qt::KeyboardModifiers modifiers = {});
    /// What the Inspector gives under that name; empty if nothing.
    QString fact(const QString& name);
    /// Types the path into the file dialog that is open, accepts it, and settles.
    void answerFileDialog(const fs::path& path);

    /// The next stretch of the player's left output.
    Sound hear(double seconds);

    Workspace workspace;
    MainWindow window{workspace};

private:
    QStringList notices_;
};

/// Gives the next Studio the settings and the documents of a new user.
void forgetUser();

} // namespace smalti::test
