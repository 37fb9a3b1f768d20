#pragma once

#include <QIcon>

namespace smalti {

/// resources/icons/NAME.svg, drawn sharp at any size. Its currentColor follows the theme.
QIcon svgIcon(const QString& name);

/// A round swatch.
QIcon dotIcon(const QColor& colour);

} // namespace smalti
