#include "core/audio/lv2/Instance.h"

#include <lv2/atom/atom.h>
#include <lv2/state/state.h>

#include <algorithm>

namespace smalti::lv2 {

Instance::Instance(World& world, const LilvPlugin* plugin, const HostRequest& request, const LilvState* state)
    : urids_(world.urids), features_(urids_, worker_, request.rate),
      instance_(lilv_plugin_instantiate(plugin, request.rate, features_.list())) {
    if (instance_ == nullptr) {
        return;
    }
    worker_.attach(instance_);
    std::uint32_t index = 0;
    for (const Port& port : portsOf(world, plugin)) {
        connect(port, index++, request);
    }
    // The ports' values are the recipe's, so only the rest of each state is restored.
    const auto restore = [this](const LilvState* saved) {
        if (saved != nullptr) {
            lilv_state_restore(saved, instance_, nullptr, nullptr, 0, features_.list());
        }
    };
    if (lilv_plugin_has_feature(plugin, world.node(LV2_STATE__loadDefaultState))) {
        restore(world.loadState(lilv_plugin_get_uri(plugin)).get());
    }
    restore(state);
    lilv_instance_activate(instance_);

    // One with a worker first gets some silence in which to load its files, or the start of the sound would be lost.
    // Others get none, which would only move the phase of their oscillators.
    constexpr int kSettlingBlocks = 128;
    for (int block = 0; worker_.isUsed() && block < kSettlingBlocks; ++block) {
        runBlock();
    }
}

void Instance::connect(const Port& port, std::uint32_t index, const HostRequest& request) {
    using Role = Port::Role;
    const Role role = port.role();
    if (role == Role::Optional || role == Role::Unknown) {
        lilv_instance_connect_port(instance_, index, nullptr);
        return;
    }
    if (role == Role::AtomIn || role == Role::AtomOut) {
        const std::size_t words = std::max<std::size_t>(kAtomBytes, port.leastBytes()) / sizeof(std::uint64_t) + 2;
        atoms_.push_back({std::vector<std::uint64_t>(words), role == Role::AtomIn});
        lilv_instance_connect_port(instance_, index, atoms_.back().words.data());
        return;
    }
    // A control port gets a whole block too, so that a CV port needs nothing else.
    auto& samples = blocks_.emplace_back().samples;
    lilv_instance_connect_port(instance_, index, samples.data());
    if (role == Role::AudioIn) {
        inputs_.push_back(samples.data());
    } else if (role == Role::SideChain) {
        sideChains_.push_back(samples.data());
    } else if (role == Role::AudioOut) {
        outputs_.push_back(samples.data());
    } else if (role == Role::Latency) {
        latency_ = samples.data();
    } else if (role == Role::FreeWheel) {
        samples.fill(1);
    } else if (role == Role::Control) {
        const auto given = request.values.find(port.symbol());
        const double value = given != request.values.end() ? given->second : port.describe().initial;
        samples.fill(static_cast<float>(port.valueAtRate(value, request.rate)));
    }
}

void Instance::runBlock() {
    // An input holds an empty sequence. An output holds a chunk, whose size tells the plug-in how much room it has.
    for (AtomBuffer& buffer : atoms_) {
        const auto room = static_cast<std::uint32_t>(buffer.words.size() * sizeof(std::uint64_t) - sizeof(LV2_Atom));
        const LV2_Atom_Sequence head{buffer.isInput
                                         ? LV2_Atom{sizeof(LV2_Atom_Sequence_Body), urids_(LV2_ATOM__Sequence)}
                                         : LV2_Atom{room, urids_(LV2_ATOM__Chunk)},
                                     {}};
        std::memcpy(buffer.words.data(), &head, sizeof head);
    }
    lilv_instance_run(instance_, kPluginBlockFrames);
    worker_.finishBlock();
}

void Instance::runChunk(std::span<const float> in, std::span<float> out) {
    for (std::size_t at = 0; at < kPluginChunkFrames; at += kPluginBlockFrames) {
        for (std::size_t i = 0; i < inputs_.size(); ++i) {
            std::copy_n(&in[i * kPluginChunkFrames + at], kPluginBlockFrames, inputs_[i]);
        }
        // A side chain hears the sound itself, so that a compressor or a gate works as an ordinary one.
        for (std::size_t i = 0; i < sideChains_.size() && !inputs_.empty(); ++i) {
            std::copy_n(inputs_[i % inputs_.size()], kPluginBlockFrames, sideChains_[i]);
        }
        runBlock();
        for (std::size_t i = 0; i < outputs_.size(); ++i) {
            std::copy_n(outputs_[i], kPluginBlockFrames, &out[i * kPluginChunkFrames + at]);
        }
    }
}

} // namespace smalti::lv2
