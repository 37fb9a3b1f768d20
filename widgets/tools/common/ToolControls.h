#pragma once

#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/tools/common/ToolSession.h"

class QComboBox;
class QFormLayout;
class QHBoxLayout;
class QLabel;

namespace smalti {

/// A piece's preset and its main controls in a row, with the rest under More. Each change is an edit of the piece.
class ToolControls : public QWidget {
    Q_OBJECT

public:
    /// As `mainCount`: only the preset is in the row, and the owner places each controlOf().
    static constexpr std::size_t kPlacedByOwner = 0;

    /// `tool` names it in the Undo entry. The first `mainCount` parameters are in the row.
    ToolControls(Workspace& workspace, ToolSession& session, const QString& tool, std::size_t mainCount);

    [[nodiscard]] ParameterControl& controlOf(std::string_view key) const;
    void addToMore(QWidget* widget);
    /// Shows only those parameters: the first of them in the row, and the others under More.
    void showOnly(std::span<const std::string_view> keys);
    /// The text of the Undo entry for a change of settings.
    [[nodiscard]] const QString& step() const { return step_; }

    /// A piece that has only the values which the controls show, in the middle of a drag too.
    [[nodiscard]] Piece shown() const;
    /// Shows the piece's values, with no edit and no signal.
    void showValuesOf(const Piece& piece);

signals:
    /// At each step of a drag.
    void moved();

private:
    ToolSession& session_;
    QString step_;
    QComboBox* preset_;
    std::size_t mainCount_;
    QHBoxLayout* main_;
    QFormLayout* more_ = nullptr;
    QFormLayout* moreParameters_;
    std::vector<ParameterControl*> controls_;
    std::vector<QLabel*> labels_;
    std::vector<std::string_view> shownKeys_;
};

} // namespace smalti
