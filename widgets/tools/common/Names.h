#pragma once

#include "core/corpus/model/NamedTexts.h"

#include <QString>

#include <functional>

class QMenu;
class QWidget;

namespace smalti {

using NameChosen = std::function<void(const std::string&)>;

/// Adds an entry for each name, with a tick at `current`.
void addNameChoices(QMenu* menu, const NamedTexts& all, const std::string& current, const NameChosen& chosen);

void askForName(QWidget* parent, const QString& title, const std::string& present, const NameChosen& chosen);

/// The one that has just been added or changed; or else `shown` if it is still there; or else the first, if any.
std::string nameToShow(const NamedTexts& before, const NamedTexts& now, const std::string& shown);

} // namespace smalti
