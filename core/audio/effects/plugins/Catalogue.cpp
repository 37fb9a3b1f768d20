#include "core/audio/effects/plugins/Catalogue.h"

#include "core/audio/effects/plugins/HostProcess.h"
#include "core/audio/effects/plugins/PluginFolders.h"
#include "core/base/Fingerprint.h"
#include "core/base/Unicode.h"

#include <mutex>
#include <optional>

namespace smalti {
namespace {

/// What has been read since the folders last changed.
struct KnownPlugins {
    std::string stamp = stampOfPluginFolders();
    std::map<std::string, const Plugin*, std::less<>> byUri;
    std::optional<std::vector<const Plugin*>> all;
    bool hasFailures = false; ///< those are tried again, since their cause may pass
};

/// The lock is never held while the child works, so a long scan holds up nobody else.
struct PluginCatalogue {
    std::mutex mutex;
    std::shared_ptr<KnownPlugins> known; ///< null until it is first needed
    /// Every Plugin that was ever handed out, by a hash of its description.
    std::map<std::string, Plugin> kept;

    std::shared_ptr<KnownPlugins> current() {
        const std::scoped_lock lock(mutex);
        known = known ? known : std::make_shared<KnownPlugins>();
        return known;
    }
};

PluginCatalogue& pluginCatalogue() {
    static PluginCatalogue catalogue;
    return catalogue;
}

/// `host` is started if need be, and dropped if it fails.
const Plugin& lookUpPlugin(KnownPlugins& known, const std::string& uri, std::optional<HostProcess>& host,
                           const Progress& progress) {
    PluginCatalogue& catalogue = pluginCatalogue();
    if (const std::scoped_lock lock(catalogue.mutex); known.byUri.contains(uri)) {
        return *known.byUri.at(uri);
    }
    PluginFacts facts;
    std::string failure;
    try {
        if (!host) {
            host.emplace(phrase("the search for plug-ins"), progress);
        }
        facts = host->ask<PluginFacts>({.kind = HostRequest::Kind::Describe, .uri = uri});
    } catch (const Error& error) {
        host.reset();
        failure = error.what();
    }
    const std::string identity = hashOfText(uri + failure + jsonMessage(facts));
    const std::scoped_lock lock(catalogue.mutex);
    known.hasFailures = known.hasFailures || !failure.empty();
    const auto entry =
        facts.uri.empty()
            ? catalogue.kept.try_emplace(identity, uri, failure.empty() ? phrase("it is not installed") : failure)
            : catalogue.kept.try_emplace(identity, std::move(facts));
    return *(known.byUri[uri] = &entry.first->second);
}

} // namespace

const Plugin& pluginCalled(std::string_view uri) {
    std::optional<HostProcess> host;
    return lookUpPlugin(*pluginCatalogue().current(), std::string(uri), host, Progress::unwatched());
}

std::vector<const Plugin*> installedPlugins(const Progress& progress) {
    refreshPlugins();
    PluginCatalogue& catalogue = pluginCatalogue();
    const std::shared_ptr<KnownPlugins> known = catalogue.current();
    if (const std::scoped_lock lock(catalogue.mutex); known->all) {
        return *known->all;
    }
    std::optional<HostProcess> host(std::in_place, phrase("the search for plug-ins"), progress);
    std::vector<const Plugin*> plugins;
    for (const std::string& uri : host->ask<std::vector<std::string>>({.kind = HostRequest::Kind::List})) {
        if (namesPlugin(uri)) {
            plugins.push_back(&lookUpPlugin(*known, uri, host, progress));
        }
    }
    std::ranges::stable_sort(plugins, {}, [](const Plugin* plugin) { return naturalSortKey(plugin->facts.name); });
    const std::scoped_lock lock(catalogue.mutex);
    return *(known->all = std::move(plugins));
}

void refreshPlugins() {
    PluginCatalogue& catalogue = pluginCatalogue();
    if (const std::scoped_lock lock(catalogue.mutex); !catalogue.known) {
        return; // so that whoever uses no plug-in pays nothing
    }
    auto fresh = std::make_shared<KnownPlugins>();
    const std::scoped_lock lock(catalogue.mutex);
    if (fresh->stamp != catalogue.known->stamp || catalogue.known->hasFailures) {
        catalogue.known = std::move(fresh);
    }
}

} // namespace smalti
