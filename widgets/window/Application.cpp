#include "widgets/window/Application.h"

#include "core/base/Translation.h"
#include "core/base/system/Heap.h"
#include "widgets/kit/style/Theme.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace smalti {

namespace {

/// Core's messages, from any thread.
std::string translateForCore(const char* english) {
    return QCoreApplication::translate("core", english).toStdString();
}

} // namespace

void applyLanguage(const QString& language) {
    qDeleteAll(qApp->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const auto install = [](const auto&... where) {
        auto* catalogue = new QTranslator(qApp);
        return catalogue->load(where...) && QApplication::installTranslator(catalogue);
    };
    QStringList wanted = language.isEmpty() ? QLocale().uiLanguages() : QStringList(language);
    for (const QString& each : wanted << "en") {
        if (const QString code = each.section('-', 0, 0); install(":/translations/smalti_" + code)) {
            install("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
            break;
        }
    }
    setTranslator({translateForCore, QLocale().decimalPoint() == "," ? ',' : '.'});
}

void prepareApplication() {
    keepFreedMemory();
    QApplication::setOrganizationName("smalti");
    QApplication::setApplicationName("smalti");
    QApplication::setApplicationVersion(SMALTI_VERSION);
    QGuiApplication::setDesktopFileName("org.smalti.Smalti");
    QApplication::setKeyboardInputInterval(1000); // time to type a name into a list
    applyLanguage(QSettings().value(kLanguageSetting).toString());
    applyTheme(rememberedTheme());
}

} // namespace smalti
