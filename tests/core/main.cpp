#include "tests/support/Runner.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    smalti::test::isolateProcess();
    const QCoreApplication application(argc, argv);
    return smalti::test::runTests(QCoreApplication::arguments());
}
