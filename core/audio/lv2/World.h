#pragma once

#include <lilv/lilv.h>

#include <deque>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

// This folder is the inside of smalti-lv2-host, the only program that links lilv or loads a plug-in's code.

namespace smalti::lv2 {

/// Gives an object back to lilv.
template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

/// Empty for null.
std::string textOf(const LilvNode* node);
/// Takes over the collection, which may be null.
std::vector<Owned<LilvNode>> takeNodes(LilvNodes* nodes);

/// The URID extension: a number for each URI. A plug-in may call it from its own threads.
class UridMap {
public:
    UridMap();

    LV2_URID operator()(const char* uri);

    LV2_URID_Map map;
    LV2_URID_Unmap unmap;

private:
    std::mutex mutex_;
    std::map<std::string, LV2_URID> numbers_;
    std::deque<std::string> uris_;
};

/// The bundles on a search path.
class World {
public:
    explicit World(const std::string& searchPath);

    [[nodiscard]] LilvWorld* get() const { return world_.get(); }
    /// It lasts as long as the world.
    const LilvNode* node(const std::string& uri);

    [[nodiscard]] std::vector<std::string> pluginUris() const;
    /// Null if there is none.
    const LilvPlugin* findPlugin(const std::string& uri);
    /// A preset, or a plug-in's default state. Null if there is none.
    Owned<LilvState> loadState(const LilvNode* subject);

    UridMap urids;

private:
    Owned<LilvWorld> world_;
    std::map<std::string, Owned<LilvNode>> nodes_;
};

} // namespace smalti::lv2
