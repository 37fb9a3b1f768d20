#pragma once

#include "tests/support/Fixtures.h"

namespace smalti::test {

/// A bundle of tiny LV2 plug-ins, "urn:test:NAME", which is all that this process and its children find while it lives.
class TestPlugins {
public:
    TestPlugins();
    ~TestPlugins();
    TestPlugins(const TestPlugins&) = delete;
    TestPlugins& operator=(const TestPlugins&) = delete;

    /// From version 4 on, "gain" has a second port, whose default doubles its output.
    void install(int version = 2) const;
    /// Of "needy", whose state holds the factor.
    void saveStatePreset(double factor) const;
    void remove() const;

private:
    Scratch scratch_;
};

/// The plug-in of that name, with those settings.
EffectStep testPlugin(const std::string& name, const std::vector<std::string>& settings = {});

} // namespace smalti::test
