#pragma once

#include <QHBoxLayout>
#include <QToolButton>

namespace smalti {

/// A button with an icon and a text, which it gives up when its FoldingRow is short of room.
class FoldingButton : public QToolButton {
public:
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    friend class FoldingRow;

    /// How much narrower it is when it is folded.
    [[nodiscard]] int saving() const;

    bool folded_ = false;
};

/// A row that folds its buttons, from the last one back, rather than make the window wider than the screen.
class FoldingRow : public QHBoxLayout {
public:
    [[nodiscard]] QSize minimumSize() const override;
    /// With every button whole, so that a row that has once folded asks for its room back.
    [[nodiscard]] QSize sizeHint() const override;
    void setGeometry(const QRect& area) override;

private:
    [[nodiscard]] std::vector<FoldingButton*> buttons() const;
};

} // namespace smalti
