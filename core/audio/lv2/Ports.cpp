#include "core/audio/lv2/Ports.h"

#include "core/base/Text.h"
#include "core/base/Unicode.h"

#include <fmt/format.h>
#include <lv2/atom/atom.h>
#include <lv2/port-groups/port-groups.h>
#include <lv2/port-props/port-props.h>
#include <lv2/resize-port/resize-port.h>
#include <lv2/units/units.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace smalti::lv2 {
namespace {

/// A recipe is the same at any rate, so bounds that are multiples of the sample rate are shown for this one.
constexpr double kNominalRate = 48'000;

std::optional<double> numberOf(const LilvNode* node) {
    constexpr double kLargestValue = 1e12; // that a stored recipe takes
    if (node == nullptr || !(lilv_node_is_float(node) || lilv_node_is_int(node))) {
        return std::nullopt;
    }
    return std::clamp(asWritten(lilv_node_as_float(node)), -kLargestValue, kLargestValue);
}

} // namespace

Port::Port(World& world, const LilvPlugin* plugin, std::uint32_t index)
    : world_(world), plugin_(plugin), port_(lilv_plugin_get_port_by_index(plugin, index)) {}

bool Port::is(const char* type) const {
    return lilv_port_is_a(plugin_, port_, world_.node(type));
}

bool Port::has(const char* property) const {
    return lilv_port_has_property(plugin_, port_, world_.node(property));
}

Owned<LilvNode> Port::get(const char* predicate) const {
    return {lilv_port_get(plugin_, port_, world_.node(predicate)), lilv_node_free};
}

bool Port::isDesignated(const char* designation) const {
    return textOf(get(LV2_CORE__designation).get()) == designation;
}

bool Port::isSideChain() const {
    const Owned<LilvNode> group = get(LV2_PORT_GROUPS__group);
    return has(LV2_CORE_PREFIX "isSideChain") ||
           (group && lilv_world_ask(world_.get(), group.get(), world_.node(LV2_PORT_GROUPS__sideChainOf), nullptr));
}

Port::Role Port::role() const {
    const bool isInput = is(LV2_CORE__InputPort);
    if (is(LV2_CORE__AudioPort)) {
        return !isInput ? Role::AudioOut : isSideChain() ? Role::SideChain : Role::AudioIn;
    }
    if (is(LV2_CORE__ControlPort) || is(LV2_CORE__CVPort)) {
        if (isInput) {
            return isDesignated(LV2_CORE__freeWheeling) ? Role::FreeWheel : Role::Control;
        }
        return has(LV2_CORE__reportsLatency) || isDesignated(LV2_CORE__latency) ? Role::Latency : Role::Unread;
    }
    if (is(LV2_ATOM__AtomPort)) {
        return isInput ? Role::AtomIn : Role::AtomOut;
    }
    return has(LV2_CORE__connectionOptional) ? Role::Optional : Role::Unknown;
}

std::string Port::unit() const {
    // The specification's own bundle, which has the symbols, need not be installed.
    static const std::map<std::string, std::string> kSymbols{
        {LV2_UNITS__db, "dB"},    {LV2_UNITS__hz, "Hz"},    {LV2_UNITS__khz, "kHz"},          {LV2_UNITS__ms, "ms"},
        {LV2_UNITS__s, "s"},      {LV2_UNITS__pc, "%"},     {LV2_UNITS__semitone12TET, "st"}, {LV2_UNITS__cent, "ct"},
        {LV2_UNITS__degree, "°"}, {LV2_UNITS__bpm, "bpm"},  {LV2_UNITS__oct, "oct"},          {LV2_UNITS__coef, ""},
        {LV2_UNITS__frame, ""},   {LV2_UNITS__midiNote, ""}};
    const Owned<LilvNode> unit = get(LV2_UNITS__unit);
    if (!unit || lilv_node_is_literal(unit.get())) {
        return has(LV2_CORE__sampleRate) ? "Hz" : "";
    }
    if (const auto known = kSymbols.find(textOf(unit.get())); known != kSymbols.end()) {
        return known->second;
    }
    const Owned<LilvNode> symbol(lilv_world_get(world_.get(), unit.get(), world_.node(LV2_UNITS__symbol), nullptr),
                                 lilv_node_free);
    return nameFrom(symbol.get());
}

void Port::readRange(PluginPort& port) const {
    constexpr double kWideBound = 1e6;
    const std::optional<double> min = numberOf(get(LV2_CORE__minimum).get());
    const std::optional<double> max = numberOf(get(LV2_CORE__maximum).get());
    port.bounded = min && max;
    port.min = min.value_or(-kWideBound);
    port.max = max.value_or(kWideBound);
    if (port.min > port.max) {
        std::swap(port.min, port.max);
    }
    port.initial = numberOf(get(LV2_CORE__default).get()).value_or(min.value_or(0));
    if (port.bounded && has(LV2_CORE__sampleRate)) {
        // Some give the default as a fraction of the rate, like the bounds, and some in hertz.
        const auto inHertz = [](double fraction) { return asWritten(static_cast<float>(fraction * kNominalRate)); };
        port.initial = port.initial <= port.max ? inHertz(port.initial) : port.initial;
        port.min = inHertz(port.min);
        port.max = inHertz(port.max);
    }
    if (isDesignated(LV2_CORE_PREFIX "enabled")) { // the host is to switch it on
        port.initial = 1;
    }
    if (port.toggled) {
        port.initial = port.initial > 0 ? 1 : 0;
    }
    // Many a bundle has a default or a scale point outside its own range.
    port.min = std::min(port.min, port.initial);
    port.max = std::max(port.max, port.initial);
    if (port.enumeration) {
        port.min = std::min(port.min, port.scalePoints.begin()->first);
        port.max = std::max(port.max, port.scalePoints.rbegin()->first);
    }
    if (port.integer) {
        port.min = std::round(port.min);
        port.max = std::round(port.max);
        port.initial = std::round(port.initial);
    }
    if (port.min == port.max) {
        port.bounded = false;
        port.max += 1;
    }
}

PluginPort Port::describe() const {
    const std::string name = nameFrom(get(LV2_CORE__name).get());
    PluginPort port{.symbol = symbol(),
                    .name = name.empty() ? symbol() : name,
                    .comment = commentFrom(get(LILV_NS_RDFS "comment").get()),
                    .unit = unit(),
                    .toggled = has(LV2_CORE__toggled),
                    .logarithmic = has(LV2_PORT_PROPS__logarithmic),
                    .hidden = has(LV2_PORT_PROPS__notOnGUI)};
    if (LilvScalePoints* points = lilv_port_get_scale_points(plugin_, port_)) {
        LILV_FOREACH(scale_points, i, points) {
            const LilvScalePoint* point = lilv_scale_points_get(points, i);
            if (const std::optional<double> value = numberOf(lilv_scale_point_get_value(point))) {
                const std::string label = nameFrom(lilv_scale_point_get_label(point));
                port.scalePoints[*value] = label.empty() ? fmt::format("{}", *value) : label;
            }
        }
        lilv_scale_points_free(points);
    }
    port.enumeration = has(LV2_CORE__enumeration) && !port.toggled && !port.scalePoints.empty();
    port.integer = has(LV2_CORE__integer) && !port.enumeration;
    readRange(port);
    if (port.integer && !port.toggled && static_cast<double>(port.scalePoints.size()) == port.max - port.min + 1) {
        port.enumeration = true; // in all but name
    }
    return port;
}

double Port::valueAtRate(double value, int rate) const {
    const std::optional<double> max = numberOf(get(LV2_CORE__maximum).get());
    return max && has(LV2_CORE__sampleRate) ? std::min(value, *max * rate) : value;
}

std::size_t Port::leastBytes() const {
    constexpr double kMostBytes = 1 << 28;
    return static_cast<std::size_t>(
        std::clamp(numberOf(get(LV2_RESIZE_PORT__minimumSize).get()).value_or(0), 0.0, kMostBytes));
}

std::vector<Port> portsOf(World& world, const LilvPlugin* plugin) {
    std::vector<Port> ports;
    ports.reserve(lilv_plugin_get_num_ports(plugin));
    for (std::uint32_t index = 0; index < lilv_plugin_get_num_ports(plugin); ++index) {
        ports.emplace_back(world, plugin, index);
    }
    return ports;
}

double asWritten(float value) {
    return parseNumber(fmt::format("{}", value)).value_or(0);
}

std::string nameFrom(const LilvNode* node) {
    constexpr std::size_t kMostBytes = 120;
    return std::string(trimmed(oneLine(textOf(node), kMostBytes)));
}

std::string commentFrom(const LilvNode* node) {
    constexpr std::size_t kMostBytes = 600;
    return std::string(trimmed(oneLine(textOf(node), kMostBytes)));
}

} // namespace smalti::lv2
