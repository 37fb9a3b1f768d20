#pragma once

#include "widgets/session/Document.h"

namespace smalti {

/// The one selection that all views share. It never holds a unit that is outside the pool.
class Selection : public QObject {
    Q_OBJECT

public:
    enum class Mode : std::uint8_t { Replace, Add, Subtract };

    /// How the latest change came about.
    enum class Cause : std::uint8_t {
        Choice,
        Drag,  ///< it goes on from the change before
        Aside, ///< among the matches or the folders, which leaves the search's target as it is
        Pool,  ///< the corpus or the filter has changed
    };

    explicit Selection(const Document& document);

    /// In rising order.
    [[nodiscard]] const std::vector<UnitId>& units() const { return *units_; }
    /// The same as a copy that stays as it is.
    [[nodiscard]] const Shared<std::vector<UnitId>>& sharedUnits() const { return units_; }
    [[nodiscard]] bool contains(UnitId unit) const { return std::ranges::binary_search(*units_, unit); }
    /// The nodes that were chosen as such, or else those of the selected units. In rising order.
    [[nodiscard]] const std::vector<NodeId>& nodes() const { return nodes_; }

    /// Whether nodes were chosen as such.
    [[nodiscard]] bool wholeNodes() const { return byNodes_; }

    /// The unit that is inspected and matched.
    [[nodiscard]] std::optional<UnitId> currentUnit() const { return currentUnit_; }
    /// The node whose waveform is shown. It outlasts the selection, so that the waveform does not keep going blank.
    [[nodiscard]] std::optional<NodeId> currentNode() const { return currentNode_; }

    [[nodiscard]] Cause cause() const { return cause_; }

    void selectUnit(UnitId unit, Cause cause = Cause::Choice) { selectUnits({unit}, Mode::Replace, cause); }
    void toggleUnit(UnitId unit) { selectUnits({unit}, contains(unit) ? Mode::Subtract : Mode::Add); }
    void selectUnits(std::vector<UnitId> units, Mode mode = Mode::Replace, Cause cause = Cause::Choice);
    /// Selects the nodes and all of their units.
    void selectNodes(std::vector<NodeId> nodes, std::optional<NodeId> current, Cause cause = Cause::Choice);
    /// The whole pool.
    void selectAll();
    void clear() { selectUnits({}); }

signals:
    void changed();

private:
    void follow(const Change& change);
    /// They are in rising order, and in the pool.
    void takeUnits(std::vector<UnitId> units);
    void keepCurrentAmongNodes();
    /// In rising order.
    [[nodiscard]] std::vector<NodeId> nodesOf(const std::vector<UnitId>& units) const;
    [[nodiscard]] std::vector<UnitId> unitsOfNodes(Pool pool) const;

    const Document& document_;
    Shared<std::vector<UnitId>> units_{std::vector<UnitId>()};
    std::vector<NodeId> nodes_;
    bool byNodes_ = false;
    Cause cause_ = Cause::Choice;
    std::optional<UnitId> currentUnit_;
    std::optional<NodeId> currentNode_;
};

} // namespace smalti
