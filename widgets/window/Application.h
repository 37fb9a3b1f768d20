#pragma once

#include <QString>

namespace smalti {

inline constexpr const char* kLanguageSetting = "language";

/// By its code, such as "fr"; an empty one follows the system. It holds for the widgets that are made afterwards.
void applyLanguage(const QString& language);

/// Names the application, and gives it its language and theme. To be called once a QApplication exists.
void prepareApplication();

} // namespace smalti
