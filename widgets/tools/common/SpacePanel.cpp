#include "widgets/tools/common/SpacePanel.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/session/SpeakerBox.h"

#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace smalti {

SpacePanel::SpacePanel(Workspace& workspace, const QString& tool)
    : workspace_(workspace), view_(new TopView(workspace.device.player())) {
    setObjectName(tr("%1 space").arg(tool));
    view_->setFixedWidth(170);
    view_->setMaximumHeight(170);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 0, 6, 2);
    auto* column = new QVBoxLayout;
    column->addWidget(view_, 1);
    column->addStretch();
    row->addLayout(column);
    row->addLayout(makeForm(tool));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);

    connect(view_, &TopView::aimed, this, [this](double azimuth, double elevation, bool done) {
        DirectionSettings settings = directions_.settings;
        settings.azimuth = azimuth;
        settings.elevation = elevation;
        settings.heed("azimuth");
        take(settings, done);
    });
    connect(view_, &TopView::pathDrawn, this, [this](const DirectionPath& path, double seconds) {
        DirectionSettings settings = directions_.settings;
        settings.roundSeconds = path.empty() ? kRoundSeconds.initial : kRoundSeconds.nearest(seconds);
        settings.azimuth = settings.elevation = 0; // so that it lies where it was drawn
        directions_.path = path;
        take(settings, true);
    });
    showSettings({});
}

QLayout* SpacePanel::makeForm(const QString& tool) {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(5);
    int row = -1;
    for (const Field<DirectionSettings>& field : kDirectionFields) {
        const std::string_view key = field.parameter.key;
        const bool isSpread = key.ends_with("-spread");
        auto* control = new ParameterControl(field.parameter);
        QLabel* label = makeLabel(isSpread ? QStringLiteral("±") : coreText(field.parameter.label));
        rows_[key] = {label, control};
        // The descriptor and the round are never shown together, and share a row.
        row += isSpread || key == kRoundSeconds.key ? 0 : 1;
        const bool isAngle = field.parameter.quantity == Quantity::Degrees;
        if (isAngle) {
            control->setDecimals(0);
        }
        if (field.parameter.choices.empty()) {
            control->setNumberWidth("-000 °");
            control->showNumberOnly();
        }
        grid->addWidget(label, row, isSpread ? 2 : 0);
        grid->addWidget(control, row, isSpread ? 3 : 1, 1, isAngle ? 1 : 3,
                        field.parameter.choices.empty() ? Qt::AlignLeft : Qt::Alignment());
        const auto set = [this, &field](double value, bool done) {
            DirectionSettings settings = directions_.settings;
            settings.*field.member = value;
            settings.heed(field.parameter.key);
            take(settings, done);
        };
        connect(control, &ParameterControl::moved, this, [set](double value) { set(value, false); });
        connect(control, &ParameterControl::edited, this, [set](double value) { set(value, true); });
    }
    SpeakerBox* speakers = makeDeviceSpeakerBox(workspace_.device, workspace_.notices);
    speakers->setAccessibleName(tr("%1 speakers").arg(tool));
    grid->addWidget(makeLabel(tr("Speakers")), ++row, 0);
    grid->addWidget(speakers, row, 1, 1, 3);
    grid->setRowStretch(row + 1, 1);
    return grid;
}

QToolButton* SpacePanel::makeSwitch(const QString& key) {
    QToolButton* button = makeShowButton(tr("Directions"), "space", "space/" + key, [this](bool on) {
        setVisible(on);
        emit switched(on);
    });
    button->defaultAction()->setToolTip(tr("Place the sound round the listener, on speakers or headphones"));
    return button;
}

void SpacePanel::take(const DirectionSettings& settings, bool done) {
    showSettings(settings);
    done ? emit edited() : emit moved();
}

void SpacePanel::showDirections(const Directions& directions) {
    directions_.path = directions.path;
    showSettings(directions.settings);
}

void SpacePanel::showSettings(const DirectionSettings& settings) {
    directions_.settings = settings;
    for (const auto& [parameter, member] : kDirectionFields) {
        if (ParameterControl* control = rows_.at(parameter.key).second; control->value() != settings.*member) {
            control->setValue(settings.*member);
        }
    }
    // The round's row stays, greyed, where neither is needed, so that nothing moves.
    const bool byDescriptor = settings.directionSource() == DirectionSource::Descriptor;
    const auto [descriptorLabel, descriptor] = rows_.at("direction-descriptor");
    const auto [roundLabel, round] = rows_.at(kRoundSeconds.key);
    for (QWidget* widget : std::initializer_list<QWidget*>{descriptorLabel, descriptor}) {
        widget->setVisible(byDescriptor);
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{roundLabel, round}) {
        widget->setVisible(!byDescriptor);
        widget->setEnabled(settings.directionSource() == DirectionSource::Path);
    }
    view_->showDirections(directions_);
}

void SpacePanel::setSubject(const QString& subject) {
    rows_.at("direction").first->setText(subject.isEmpty() ? coreText(kDirectionFields[0].parameter.label) : subject);
}

void SpacePanel::showDirectionsOf(const Piece& piece) {
    workspace_.notices.attempt([&] { showDirections(directionsOf(piece)); });
}

void SpacePanel::followTilesOf(const ToolSession& session) {
    connect(&session, &ToolSession::renderingChanged, this, [this, &session] {
        const Rendering* rendering = session.rendering();
        view_->showAims(rendering != nullptr && rendering->mixdown ? rendering->mixdown->score.tiles
                                                                   : std::span<const Tile>());
    });
}

void SpacePanel::redirectPieceOf(ToolSession& session) {
    session.edit(step(), [this, directions = directions_](Piece& piece) {
        redirect(piece, directions, workspace_.corpus(), workspace_.map.places());
    });
}

} // namespace smalti
