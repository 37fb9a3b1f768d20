#pragma once

#include <QWidget>

#include <set>

namespace smalti {

/// A piano keyboard from C1 to C8, with a dot on each learned key. The arrow keys and Return play it too.
class Keyboard : public QWidget {
    Q_OBJECT

public:
    static constexpr int kLowest = 24;
    static constexpr int kHighest = 108;

    Keyboard();

    void setLearned(std::set<int> keys);
    [[nodiscard]] const std::set<int>& learned() const { return learned_; }
    [[nodiscard]] QRectF rectOf(int key) const;

signals:
    /// `noted` if Shift was held.
    void pressed(int key, bool noted);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] std::optional<int> keyAt(QPointF point) const;
    void press(int key, Qt::KeyboardModifiers modifiers);

    std::set<int> learned_;
    std::optional<int> current_;
};

} // namespace smalti
