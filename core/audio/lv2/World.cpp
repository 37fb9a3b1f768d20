#include "core/audio/lv2/World.h"

namespace smalti::lv2 {

std::string textOf(const LilvNode* node) {
    return node != nullptr ? lilv_node_as_string(node) : "";
}

std::vector<Owned<LilvNode>> takeNodes(LilvNodes* nodes) {
    std::vector<Owned<LilvNode>> taken;
    if (nodes != nullptr) {
        LILV_FOREACH(nodes, i, nodes) {
            taken.emplace_back(lilv_node_duplicate(lilv_nodes_get(nodes, i)), lilv_node_free);
        }
        lilv_nodes_free(nodes);
    }
    return taken;
}

UridMap::UridMap()
    : map{this, [](void* self, const char* uri) { return (*static_cast<UridMap*>(self))(uri); }},
      unmap{this, [](void* self, LV2_URID number) -> const char* {
                auto& urids = *static_cast<UridMap*>(self);
                const std::scoped_lock lock(urids.mutex_);
                return number >= 1 && number <= urids.uris_.size() ? urids.uris_[number - 1].c_str() : nullptr;
            }} {}

LV2_URID UridMap::operator()(const char* uri) {
    const std::scoped_lock lock(mutex_);
    const auto [entry, isNew] = numbers_.try_emplace(uri, static_cast<LV2_URID>(uris_.size() + 1)); // 0 means none
    if (isNew) {
        uris_.emplace_back(uri);
    }
    return entry->second;
}

World::World(const std::string& searchPath) : world_(lilv_world_new(), lilv_world_free) {
    const auto setOption = [this](const char* option, LilvNode* value) {
        lilv_world_set_option(get(), option, value);
        lilv_node_free(value);
    };
    setOption(LILV_OPTION_LV2_PATH, lilv_new_string(get(), searchPath.c_str()));
    // A dynamic manifest is code, and one that crashed would take every other plug-in with it.
    setOption(LILV_OPTION_DYN_MANIFEST, lilv_new_bool(get(), false));
    lilv_world_load_all(get());
}

const LilvNode* World::node(const std::string& uri) {
    if (!nodes_.contains(uri)) {
        nodes_.try_emplace(uri, lilv_new_uri(get(), uri.c_str()), lilv_node_free);
    }
    return nodes_.at(uri).get();
}

std::vector<std::string> World::pluginUris() const {
    std::vector<std::string> uris;
    const LilvPlugins* plugins = lilv_world_get_all_plugins(get());
    LILV_FOREACH(plugins, i, plugins) {
        uris.push_back(textOf(lilv_plugin_get_uri(lilv_plugins_get(plugins, i))));
    }
    return uris;
}

const LilvPlugin* World::findPlugin(const std::string& uri) {
    const LilvNode* wanted = node(uri);
    return wanted != nullptr ? lilv_plugins_get_by_uri(lilv_world_get_all_plugins(get()), wanted) : nullptr;
}

Owned<LilvState> World::loadState(const LilvNode* subject) {
    lilv_world_load_resource(get(), subject);
    return {lilv_state_new_from_world(get(), &urids.map, subject), lilv_state_free};
}

} // namespace smalti::lv2
