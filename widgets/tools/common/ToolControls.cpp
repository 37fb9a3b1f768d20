#include "widgets/tools/common/ToolControls.h"

#include "core/tools/piece/PieceSettings.h"
#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"

#include <QComboBox>
#include <QFormLayout>

namespace smalti {

ToolControls::ToolControls(Workspace& workspace, ToolSession& session, const QString& tool, std::size_t mainCount)
    : session_(session), step_(tr("%1 Settings").arg(tool)), preset_(new QComboBox), mainCount_(mainCount),
      main_(new QHBoxLayout), moreParameters_(new QFormLayout) {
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
    more_->addRow(moreParameters_);
    QToolButton* moreButton = makeFoldingMenuButton(tr("More"), "sliders", makePopup(more, this));
    QHBoxLayout* row = makeRow({preset_, moreButton});
    row->setContentsMargins(0, 0, 0, 0);
    row->addLayout(main_);
    setLayout(row);
    std::vector<std::string_view> keys;
    for (const Parameter& parameter : kind.parameters) {
        auto* control = controls_.emplace_back(new ParameterControl(parameter));
        connect(control, &ParameterControl::moved, this, &ToolControls::moved);
        connect(control, &ParameterControl::edited, this, [this, &parameter](double value) {
            session_.edit(step_, [&](Piece& piece) { setValue(piece, parameter, value); });
        });
        keys.emplace_back(parameter.key);
    }
    if (mainCount != kPlacedByOwner) {
        for (const Parameter& parameter : kind.parameters) {
            labels_.push_back(makeLabel(coreText(parameter.label)));
        }
        showOnly(keys);
    }
    moreButton->setVisible(mainCount != kPlacedByOwner);

    connect(&session, &ToolSession::pieceChanged, this, [this] { showValuesOf(session_.piece()); });
    showValuesOf(session.piece());
}

ParameterControl& ToolControls::controlOf(std::string_view key) const {
    const std::vector<Parameter>& parameters = session_.kind().parameters;
    return *controls_.at(std::ranges::find(parameters, key, &Parameter::key) - parameters.begin());
}

void ToolControls::showOnly(std::span<const std::string_view> keys) {
    if (std::ranges::equal(keys, shownKeys_)) {
        return;
    }
    shownKeys_.assign(keys.begin(), keys.end());
    while (moreParameters_->rowCount() > 0) {
        const QFormLayout::TakeRowResult taken = moreParameters_->takeRow(0);
        delete taken.labelItem;
        delete taken.fieldItem;
    }
    for (std::size_t i = 0; i < controls_.size(); ++i) {
        for (QWidget* widget : std::initializer_list<QWidget*>{labels_[i], controls_[i]}) {
            main_->removeWidget(widget);
            widget->setParent(this);
            widget->hide();
        }
    }
    const std::vector<Parameter>& parameters = session_.kind().parameters;
    for (std::size_t place = 0; place < keys.size(); ++place) {
        const auto i = std::ranges::find(parameters, keys[place], &Parameter::key) - parameters.begin();
        const bool isMain = place < mainCount_;
        controls_[i]->showCompactly(isMain);
        labels_[i]->setIndent(isMain ? 8 : 0);
        if (isMain) {
            main_->addWidget(labels_[i]);
            main_->addWidget(controls_[i]);
        } else {
            moreParameters_->addRow(labels_[i], controls_[i]);
        }
        labels_[i]->show();
        controls_[i]->show();
    }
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
