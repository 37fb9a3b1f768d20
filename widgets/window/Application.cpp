#include "window/Application.h"

#include "style/Theme.h"

#include <QApplication>
#include <QTranslator>

namespace smalti {

void prepareApplication() {
    QApplication::setOrganizationName("smalti");
    QApplication::setApplicationName("smalti");
    QApplication::setApplicationVersion(SMALTI_VERSION);
    auto* translator = new QTranslator(qApp);
    if (translator->load(QLocale(), "smalti", "_", ":/translations") || translator->load(":/translations/smalti_en")) {
        QApplication::installTranslator(translator);
    }
    applyTheme(rememberedTheme());
}

} // namespace smalti
