#pragma once

#include "core/audio/effects/plugins/PluginFacts.h"
#include "core/audio/lv2/World.h"

#include <cstdint>

namespace smalti::lv2 {

/// One port of a plug-in, as its bundle describes it.
class Port {
public:
    enum class Role : std::uint8_t {
        AudioIn,
        SideChain,
        AudioOut,
        Control,   ///< an input that the user sets; a CV input is one too, held steady
        FreeWheel, ///< tells the plug-in that it is not running in real time
        Latency,
        Unread, ///< any other control or CV output
        AtomIn,
        AtomOut,
        Optional, ///< of an unknown type, and may be left unconnected
        Unknown,
    };

    Port(World& world, const LilvPlugin* plugin, std::uint32_t index);

    [[nodiscard]] Role role() const;
    [[nodiscard]] std::string symbol() const { return textOf(lilv_port_get_symbol(plugin_, port_)); }
    /// Of a Control, with a range that is never empty and that holds its initial value.
    [[nodiscard]] PluginPort describe() const;
    /// The value brought within bounds that depend on the sample rate, if it has such.
    [[nodiscard]] double valueAtRate(double value, int rate) const;
    /// The room that an atom port asks for; 0 if it does not say.
    [[nodiscard]] std::size_t leastBytes() const;

private:
    [[nodiscard]] bool is(const char* type) const;
    [[nodiscard]] bool has(const char* property) const;
    [[nodiscard]] Owned<LilvNode> get(const char* predicate) const;
    [[nodiscard]] bool isDesignated(const char* designation) const;
    [[nodiscard]] bool isSideChain() const;
    [[nodiscard]] std::string unit() const;
    void readRange(PluginPort& port) const;

    World& world_;
    const LilvPlugin* plugin_;
    const LilvPort* port_;
};

/// In the order of their indices.
std::vector<Port> portsOf(World& world, const LilvPlugin* plugin);

/// A port's float as its author wrote it: 0.1, and not 0.100000001.
double asWritten(float value);

/// A name from a bundle, fit for one line of a list.
std::string nameFrom(const LilvNode* node);
/// The same for a comment, which may be longer.
std::string commentFrom(const LilvNode* node);

} // namespace smalti::lv2
