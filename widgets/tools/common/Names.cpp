#include "widgets/tools/common/Names.h"

#include "widgets/kit/controls/Controls.h"
#include "widgets/kit/controls/Words.h"

#include <QInputDialog>
#include <QMenu>

namespace smalti {

void addNameChoices(QMenu* menu, const NamedTexts& all, const std::string& current, const NameChosen& chosen) {
    for (const auto& [name, text] : all) {
        QAction* entry = makeAction(menu, plainMenuText(toQt(name)), {}, [chosen, picked = name] { chosen(picked); });
        entry->setCheckable(true);
        entry->setChecked(name == current);
        menu->addAction(entry);
    }
}

void askForName(QWidget* parent, const QString& title, const std::string& present, const NameChosen& chosen) {
    QInputDialog* dialog = makeInputDialog(parent, title, QInputDialog::tr("Name:"));
    dialog->setTextValue(toQt(present));
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent,
                     [chosen](const QString& name) { chosen(name.trimmed().toStdString()); });
    dialog->open();
}

std::string nameToShow(const NamedTexts& before, const NamedTexts& now, const std::string& shown) {
    for (const auto& [name, text] : now) {
        if (!before.contains(name) || before.at(name) != text) {
            return name;
        }
    }
    if (now.contains(shown)) {
        return shown;
    }
    return now.empty() ? std::string() : now.begin()->first;
}

} // namespace smalti
