// The code of the plug-ins whose bundle TestPlugins writes. Their ports are described there.

#include <lv2/atom/atom.h>
#include <lv2/core/lv2_util.h>
#include <lv2/options/options.h>
#include <lv2/state/state.h>
#include <lv2/urid/urid.h>
#include <lv2/worker/worker.h>

#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <string_view>
#include <thread>
#include <vector>

namespace {

struct TestPlugin {
    std::string_view name;
    double rate = 0;
    std::array<float*, 16> ports{};
    std::vector<float> heard;
    LV2_URID_Map* map = nullptr;
    LV2_Worker_Schedule* worker = nullptr;
    float factor = 1;

    [[nodiscard]] float ago(std::size_t frames) const {
        return frames < heard.size() ? heard[heard.size() - 1 - frames] : 0;
    }

    /// Port 0 is an input, port 1 an output and port 2 a control.
    float step(std::uint32_t i) {
        const float in = heard.emplace_back(ports[0][i]);
        const float control = *ports[2];
        if (name == "gain") {
            return in * control * (ports[3] != nullptr ? *ports[3] : 1);
        }
        if (name == "late") {
            *ports[3] = control;
            return ago(static_cast<std::size_t>(control));
        }
        if (name == "echo") {
            return in + ago(static_cast<std::size_t>(control * rate)) / 2;
        }
        if (name == "hum") {
            return in + control * std::sin(static_cast<float>(heard.size() % 628) / 100);
        }
        if (name == "frozen") {
            return heard[(heard.size() - 1) % static_cast<std::size_t>(control)];
        }
        if (name == "whistle") {
            return in + (heard.size() % 2 == 0 ? heard[0] : -heard[0]);
        }
        if (name == "keyed") {
            return in * ports[3][i];
        }
        if (name == "spread") {
            ports[3][i] = -in;
        } else if (name == "swap") {
            ports[4][i] = in;
            return ports[3][i];
        } else if (name == "ports") {
            return in * control / 10'000;
        } else if (name == "faulty" && heard.size() > 1000) {
            return fail(control, in);
        }
        return in * factor;
    }

    static float fail(float how, float in) {
        if (how == 1) {
            std::abort();
        }
        if (how == 2) {
            std::this_thread::sleep_for(std::chrono::hours(1));
        }
        if (how == 4) {
            return in * 1e20F;
        }
        return how == 3 ? std::numeric_limits<float>::quiet_NaN() : in;
    }

    /// Whether the atom ports are as the specification has a host prepare them.
    [[nodiscard]] bool hasGoodAtoms() const {
        const auto* in = reinterpret_cast<const LV2_Atom*>(ports[3]);
        auto* out = reinterpret_cast<LV2_Atom*>(ports[4]);
        const bool good = in->type == map->map(map->handle, LV2_ATOM__Sequence) &&
                          in->size == sizeof(LV2_Atom_Sequence_Body) && out->size >= 100'000;
        *out = *in;
        return good;
    }
};

TestPlugin& pluginOf(LV2_Handle handle) {
    return *static_cast<TestPlugin*>(handle);
}

LV2_Handle instantiate(const LV2_Descriptor* descriptor, double rate, const char* /*bundle*/,
                       const LV2_Feature* const* features) {
    const std::string_view name = std::strrchr(descriptor->URI, ':') + 1;
    if (name == "refusing") {
        std::fputs("no licence\n", stderr);
        return nullptr;
    }
    if (name == "needy" && lv2_features_data(features, LV2_OPTIONS__options) == nullptr) {
        return nullptr;
    }
    return new TestPlugin{.name = name,
                          .rate = rate,
                          .map = static_cast<LV2_URID_Map*>(lv2_features_data(features, LV2_URID__map)),
                          .worker =
                              static_cast<LV2_Worker_Schedule*>(lv2_features_data(features, LV2_WORKER__schedule))};
}

void run(LV2_Handle handle, std::uint32_t frames) {
    TestPlugin& plugin = pluginOf(handle);
    if (plugin.name == "gain") {
        std::puts("a plug-in that prints far more than a pipe can hold, on standard output");
    }
    if (plugin.name == "needy" && !plugin.hasGoodAtoms()) {
        std::abort();
    }
    for (std::uint32_t i = 0; i < frames; ++i) {
        plugin.ports[1][i] = plugin.step(i);
    }
}

/// The factor goes by way of the worker, as a file that is loaded would.
LV2_State_Status restore(LV2_Handle handle, LV2_State_Retrieve_Function retrieve, LV2_State_Handle state,
                         std::uint32_t flags, const LV2_Feature* const* /*features*/) {
    const TestPlugin& plugin = pluginOf(handle);
    std::size_t size = 0;
    std::uint32_t type = 0;
    if (const void* factor =
            retrieve(state, plugin.map->map(plugin.map->handle, "urn:test:factor"), &size, &type, &flags)) {
        plugin.worker->schedule_work(plugin.worker->handle, sizeof(float), factor);
    }
    return LV2_STATE_SUCCESS;
}

const void* extensionData(const char* uri) {
    static const LV2_State_Interface kState{nullptr, restore};
    static const LV2_Worker_Interface kWorker{[](LV2_Handle, LV2_Worker_Respond_Function respond,
                                                 LV2_Worker_Respond_Handle to, std::uint32_t size,
                                                 const void* data) { return respond(to, size, data); },
                                              [](LV2_Handle handle, std::uint32_t size, const void* data) {
                                                  std::memcpy(&pluginOf(handle).factor, data, size);
                                                  return LV2_WORKER_SUCCESS;
                                              },
                                              nullptr};
    if (std::string_view(uri) == LV2_STATE__interface) {
        return &kState;
    }
    return std::string_view(uri) == LV2_WORKER__interface ? &kWorker : nullptr;
}

LV2_Descriptor descriptorOf(const char* uri, const void* (*extensions)(const char*) = nullptr) {
    return {uri,
            instantiate,
            [](LV2_Handle handle, std::uint32_t port, void* data) {
                pluginOf(handle).ports.at(port) = static_cast<float*>(data);
            },
            nullptr,
            run,
            nullptr,
            [](LV2_Handle handle) { delete &pluginOf(handle); },
            extensions};
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name that hosts look for
LV2_SYMBOL_EXPORT const LV2_Descriptor* lv2_descriptor(std::uint32_t index) {
    static const std::array kDescriptors{descriptorOf("urn:test:gain"),
                                         descriptorOf("urn:test:late"),
                                         descriptorOf("urn:test:echo"),
                                         descriptorOf("urn:test:hum"),
                                         descriptorOf("urn:test:frozen"),
                                         descriptorOf("urn:test:whistle"),
                                         descriptorOf("urn:test:keyed"),
                                         descriptorOf("urn:test:spread"),
                                         descriptorOf("urn:test:swap"),
                                         descriptorOf("urn:test:ports"),
                                         descriptorOf("urn:test:faulty"),
                                         descriptorOf("urn:test:refusing"),
                                         descriptorOf("urn:test:needy", extensionData)};
    return index < kDescriptors.size() ? &kDescriptors[index] : nullptr;
}
