#pragma once

#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/tools/common/ToolSession.h"
#include "widgets/tools/common/TopView.h"

class QLabel;
class QToolButton;

namespace smalti {

/// A top view, with the settings that give grains their directions, and the choice of speakers.
class SpacePanel : public QWidget {
    Q_OBJECT

public:
    /// `tool` is the name of its tab.
    SpacePanel(Workspace& workspace, const QString& tool);

    /// The text of the Undo entry.
    static QString step() { return tr("Change Direction"); }

    /// The button that shows and hides it. It is remembered under `key`.
    QToolButton* makeSwitch(const QString& key);
    TopView& view() { return *view_; }

    [[nodiscard]] const Directions& directions() const { return directions_; }
    // These emit nothing.
    void showDirections(const Directions& directions);
    void showSettings(const DirectionSettings& settings);
    /// Says what a change applies to, in place of the word "Direction". Empty for that again.
    void setSubject(const QString& subject);

    // For a session whose pieces are Scores.
    void showDirectionsOf(const Piece& piece);
    /// Shows the tiles as dots whenever they have been rendered.
    void followTilesOf(const ToolSession& session);
    /// Gives directions() to the piece and all its tiles, as one step of undo.
    void redirectPieceOf(ToolSession& session);

signals:
    /// At each step of a drag.
    void moved();
    /// Once for each gesture.
    void edited();
    void switched(bool on);

private:
    QLayout* makeForm(const QString& tool);
    void take(const DirectionSettings& settings, bool done);

    Workspace& workspace_;
    Directions directions_;
    TopView* view_;
    std::map<std::string_view, std::pair<QLabel*, ParameterControl*>> rows_; ///< by key
};

} // namespace smalti
