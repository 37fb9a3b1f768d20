#include "tests/support/Runner.h"
#include "widgets/window/Application.h"

#include <QApplication>

int main(int argc, char** argv) {
    smalti::test::isolateProcess();
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    smalti::prepareApplication();
    return smalti::test::runTests(QApplication::arguments());
}
