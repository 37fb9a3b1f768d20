#pragma once

#include <QColor>

namespace smalti {

enum class ThemeKind : std::uint8_t { Dark, Light };

struct Theme {
    ThemeKind kind;
    QColor window;
    QColor panel;  ///< behind lists and fields
    QColor canvas; ///< behind the map and the waveforms
    QColor raised; ///< buttons and hovered rows
    QColor line;
    QColor text;
    QColor quietText;
    QColor accent;
    QColor selection; ///< behind selected rows
    QColor sounding;  ///< whatever is being heard
    QColor warning;
    QColor untagged;
};

/// The theme in force. A view that paints itself repaints on QEvent::PaletteChange.
const Theme& theme();

/// Styles the whole application, and remembers the choice.
void applyTheme(ThemeKind kind);
ThemeKind rememberedTheme();

QColor withAlpha(QColor colour, int alpha);

/// A colour-blind-safe ramp that rises in lightness as `position` goes from 0 to 1, and shows on the theme's canvas.
QRgb rampColour(double position, const Theme& colours = theme());

} // namespace smalti
