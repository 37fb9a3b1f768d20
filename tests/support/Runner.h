#pragma once

#include <QObject>
#include <QTest>

#include <memory>

namespace smalti::test {

using TestFactory = std::unique_ptr<QObject> (*)();

bool registerTest(const char* name, TestFactory factory);

// Behind the macros below, which unlike QVERIFY2 evaluate each argument once.
bool isNear(double actual, double expected, double tolerance, const char* what, const char* file, int line);
bool holdsText(const QString& text, const QString& part, const char* what, const char* file, int line);

/// Gives the process a home of its own, and points it away from the machine's display and sound servers.
void isolateProcess();

/// Runs the class named by the first argument, or else all of them. Further arguments go to Qt Test.
int runTests(QStringList arguments);

} // namespace smalti::test

#define SMALTI_TEST(Class)                                                                                             \
    const bool k##Class##Registered =                                                                                  \
        ::smalti::test::registerTest(#Class, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    if (!::smalti::test::isNear(actual, expected, tolerance, #actual, __FILE__, __LINE__)) {                           \
        return;                                                                                                        \
    }                                                                                                                  \
    static_assert(true)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    if (!::smalti::test::holdsText(text, part, #text, __FILE__, __LINE__)) {                                           \
        return;                                                                                                        \
    }                                                                                                                  \
    static_assert(true)
