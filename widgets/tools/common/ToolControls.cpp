#include "widgets/tools/common/ToolControls.h"

#include "core/tools/piece/PieceSettings.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"

#include <QComboBox>
#include <QFormLayout>

namespace smalti {

ToolControls::ToolControls(Workspace& workspace, ToolSession& session, const QString& tool, std::size_t mainCount)
    : session_(session), step_(tr("%1 Settings").arg(tool)), preset_(new QComboBox) {
    const PieceKind& kind = session.kind();
    preset_->setAccessibleName(tr("%1 preset").arg(tool));
    preset_->setPlaceholderText(tr("custom"));
    preset_->setFixedWidth(fontMetrics().averageCharWidth() * 22);
    for (const auto& preset : kind.presets) {
        preset_->addItem(coreText(preset.name));
    }
    connect(preset_, &QComboBox::activated, this, [this, &workspace, &kind](int index) {
        session_.edit(step_, [&](Piece& piece) { applyPreset(kind, piece, index, workspace.corpus()); });
    });

    auto* more = new QWidget;
    more->setMinimumWidth(380);
    more_ = new QFormLayout(more);
    QToolButton* moreButton = makePopupButton(tr("More"), "sliders", more);
    QHBoxLayout* row = makeRow({preset_, moreButton});
    row->setContentsMargins(0, 0, 0, 0);
    for (const Parameter& parameter : kind.parameters) {
        auto* control = controls_.emplace_back(new ParameterControl(parameter));
        connect(control, &ParameterControl::moved, this, &ToolControls::moved);
        connect(control, &ParameterControl::edited, this, [this, &parameter](double value) {
            session_.edit(step_, [&](Piece& piece) { setValue(piece, parameter, value); });
        });
        if (controls_.size() <= mainCount) {
            control->showCompactly();
            row->addSpacing(8);
            row->addWidget(makeLabel(coreText(parameter.label)));
            row->addWidget(control);
        } else if (mainCount != kPlacedByOwner) {
            more_->addRow(coreText(parameter.label), control);
        }
    }
    setLayout(row);
    moreButton->setVisible(mainCount != kPlacedByOwner);

    connect(&session, &ToolSession::pieceChanged, this, [this] { showValuesOf(session_.piece()); });
    showValuesOf(session.piece());
}

ParameterControl& ToolControls::controlOf(std::string_view key) const {
    const std::vector<Parameter>& parameters = session_.kind().parameters;
    return *controls_.at(std::ranges::find(parameters, key, &Parameter::key) - parameters.begin());
}

void ToolControls::addToMore(QWidget* widget) {
    more_->addRow(widget);
}

Piece ToolControls::shown() const {
    Piece piece;
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        setValue(piece, session_.kind().parameters[i], controls_[i]->value());
    }
    return piece;
}

void ToolControls::showValuesOf(const Piece& piece) {
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        // Only what differs, since the result of an earlier change may arrive while the next is being typed.
        if (const double value = valueOf(piece, session_.kind().parameters[i]); value != controls_[i]->value()) {
            controls_[i]->setValue(value);
        }
    }
    const std::optional<std::size_t> preset = presetOf(session_.kind(), piece);
    preset_->setCurrentIndex(preset ? static_cast<int>(*preset) : -1);
}

} // namespace smalti
