#include "tests/support/Runner.h"

#include <QTemporaryDir>

#include <map>

#ifdef __SANITIZE_THREAD__
// QProcess clones a child that shares its memory. ThreadSanitizer takes that for a fork and stops watching the parent,
// so the call goes straight to glibc.
using CloneChild = int (*)(void*);
extern "C" int __clone(CloneChild child, void* stack, int flags, void* argument, ...);
extern "C" int cloneUnseen(CloneChild child, void* stack, int flags, void* argument, int* handle) asm("clone");
extern "C" int cloneUnseen(CloneChild child, void* stack, int flags, void* argument, int* handle) {
    return __clone(child, stack, flags, argument, handle, nullptr, nullptr);
}
#endif

namespace smalti::test {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> factories;
    return factories;
}

} // namespace

bool registerTest(const char* name, TestFactory factory) {
    return registry().emplace(name, factory).second;
}

bool isNear(double actual, double expected, double tolerance, const char* what, const char* file, int line) {
    const QString detail = QStringLiteral("it is %1, not %2 ± %3").arg(actual).arg(expected).arg(tolerance);
    return QTest::qVerify(std::abs(actual - expected) <= tolerance, what, qPrintable(detail), file, line);
}

bool holdsText(const QString& text, const QString& part, const char* what, const char* file, int line) {
    const QString detail = QStringLiteral("\"%1\" is not in \"%2\"").arg(part, text);
    return QTest::qVerify(text.contains(part), what, qPrintable(detail), file, line);
}

void isolateProcess() {
    static const QTemporaryDir home;
    const QByteArray path = QFile::encodeName(home.path());
    for (const char* name : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, path);
    }
    qputenv("PULSE_SERVER", QByteArray("unix:" + path + "/no-server"));
    qputenv("DBUS_SESSION_BUS_ADDRESS", QByteArray("unix:path=" + path + "/no-bus"));
    qputenv("JACK_DEFAULT_SERVER", "smalti-tests-none");
    qputenv("JACK_NO_START_SERVER", "1");
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariableIsSet("SMALTI_OWN_DISPLAY") ? "xcb" : "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
}

int runTests(QStringList arguments) {
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int failures = 0;
    bool ran = false;
    for (const auto& [name, factory] : registry()) {
        if (wanted.isEmpty() || wanted == name) {
            failures += QTest::qExec(factory().get(), arguments);
            ran = true;
        }
    }
    if (!ran) {
        qCritical("No test class is called %s", qPrintable(wanted));
    }
    return ran && failures == 0 ? 0 : 1;
}

} // namespace smalti::test
