#pragma once

#include "widgets/kit/controls/ParameterControl.h"
#include "widgets/session/History.h"

#include <QWidget>

#include <vector>

class QComboBox;

namespace smalti {

/// A tool's preset and its main controls in a row, with the rest under More. Each change is a step of undo.
class ToolControls : public QWidget {
    Q_OBJECT

public:
    using Values = std::vector<double>;

    struct Table {
        std::vector<Parameter> parameters;
        std::vector<Preset<Values>> presets;
    };

    /// As `mainCount`: only the preset is in the row, and the owner places each controlOf().
    static constexpr std::size_t kPlacedByOwner = 0;

    /// `tool` names it in the Undo entry. The first `mainCount` parameters are in the row.
    ToolControls(History& history, QString tool, Table table, std::size_t mainCount);

    /// As the controls stand, in the middle of a drag too.
    [[nodiscard]] Values values() const;
    /// Makes the change as the user would.
    void setValues(const Values& values);
    /// Shows the values with no step of undo and no signal.
    void showValues(const Values& values);

    [[nodiscard]] ParameterControl& controlOf(std::string_view key) const;

signals:
    /// The user has settled on other values, or has undone them.
    void changed();
    /// At each step of a drag.
    void moved();

private:
    [[nodiscard]] Values withOwn(Values preset) const;

    History& history_;
    QString tool_;
    Table table_;
    Values settled_;
    QComboBox* preset_;
    std::vector<ParameterControl*> controls_;
};

/// ToolControls for a struct of settings.
template <typename Settings>
class SettingsControls : public ToolControls {
public:
    SettingsControls(History& history, const QString& tool, std::span<const Field<Settings>> fields,
                     std::span<const Preset<Settings>> presets, std::size_t mainCount)
        : ToolControls(history, tool, tableOf(fields, presets), mainCount), fields_(fields) {}

    [[nodiscard]] Settings settings() const {
        Settings settings;
        const Values shown = values();
        for (std::size_t i = 0; i < shown.size(); ++i) {
            settings.*fields_[i].member = shown[i];
        }
        return settings;
    }
    void setSettings(const Settings& settings) { setValues(valuesOf(fields_, settings)); }
    void showSettings(const Settings& settings) { showValues(valuesOf(fields_, settings)); }

private:
    static Values valuesOf(std::span<const Field<Settings>> fields, const Settings& settings) {
        Values values;
        for (const Field<Settings>& field : fields) {
            values.push_back(settings.*field.member);
        }
        return values;
    }

    static Table tableOf(std::span<const Field<Settings>> fields, std::span<const Preset<Settings>> presets) {
        Table table;
        for (const Field<Settings>& field : fields) {
            table.parameters.push_back(field.parameter);
        }
        for (const Preset<Settings>& preset : presets) {
            table.presets.push_back({preset.name, valuesOf(fields, preset.settings)});
        }
        return table;
    }

    std::span<const Field<Settings>> fields_;
};

} // namespace smalti
