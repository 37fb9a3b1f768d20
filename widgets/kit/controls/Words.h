#pragma once

#include "core/audio/analysis/Descriptors.h"
#include "core/base/Parameter.h"

#include <QString>

#include <filesystem>
#include <vector>

namespace smalti {

QString toQt(std::string_view utf8);
QString pathText(const std::filesystem::path& path);
std::filesystem::path toPath(const QString& path);

/// A label or help text that core declares, in the user's language.
QString coreText(const char* text);

/// A message from core as a sentence of its own.
QString sentence(std::string_view message);
/// One after another.
QString sentences(const std::vector<std::string>& messages);

/// For a tooltip, which would otherwise read a name such as "<b>" as markup.
QString plainTip(const QString& text);
/// For a menu or a button, which would otherwise swallow an ampersand.
QString plainMenuText(QString text);

/// In the user's locale, to a useful precision, with its unit. A minute or more reads as on a clock.
QString valueText(double value, Quantity quantity);
/// Such as 0:07.5, 42:59.8 or 1:00:00.0.
QString clockText(double seconds, int decimals);
/// A playback rate as an interval, such as "+7 st".
QString semitonesText(double ratio);

/// As valueText, with the note's name for a pitch.
QString descriptorText(Descriptor descriptor, double value);

} // namespace smalti
