#include "tests/support/TestPlugins.h"

#include "core/audio/effects/Registry.h"
#include "core/audio/effects/plugins/Catalogue.h"

#include <fmt/format.h>

namespace smalti::test {
namespace {

constexpr const char* kTurtlePrefixes = R"(
@prefix atom: <http://lv2plug.in/ns/ext/atom#> .
@prefix doap: <http://usefulinc.com/ns/doap#> .
@prefix ext: <http://lv2plug.in/ns/ext/> .
@prefix lv2: <http://lv2plug.in/ns/lv2core#> .
@prefix props: <http://lv2plug.in/ns/ext/port-props#> .
@prefix pset: <http://lv2plug.in/ns/ext/presets#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix state: <http://lv2plug.in/ns/ext/state#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
)";

constexpr const char* kTurtlePresets = R"(
<urn:test:half> a pset:Preset; lv2:appliesTo <urn:test:gain>; rdfs:label "Half as loud";
    lv2:port [lv2:symbol "gain"; pset:value 0.5] .
<urn:test:room> a pset:Preset; lv2:appliesTo <urn:test:needy>; rdfs:label "Room"; rdfs:seeAlso <room.ttl> .
)";

constexpr const char* kTurtleNeeds = R"(
    lv2:requiredFeature ext:urid\#map, ext:options\#options, ext:worker\#schedule, ext:buf-size\#boundedBlockLength,
        state:loadDefaultState;
    state:state [<urn:test:factor> "0.5"^^xsd:float];
)";

std::string turtlePort(const char* symbol, const char* types, const std::string& more = "") {
    return fmt::format(R"(a {}; lv2:symbol "{}"; lv2:name "{}"; {})", types, symbol, symbol, more);
}

std::string turtleControl(const char* symbol, double min, double max, double initial, const char* more = "") {
    return turtlePort(symbol, "lv2:InputPort, lv2:ControlPort",
                      fmt::format("lv2:minimum {}; lv2:maximum {}; lv2:default {}; {}", min, max, initial, more));
}

/// It has an audio input and an audio output ahead of `ports`.
std::string turtlePlugin(const char* key, const char* name, const char* kind, std::vector<std::string> ports,
                         const std::string& more = "") {
    ports.insert(ports.begin(), {turtlePort("in", "lv2:InputPort, lv2:AudioPort"),
                                 turtlePort("out", "lv2:OutputPort, lv2:AudioPort")});
    std::string text =
        fmt::format(R"(<urn:test:{}> a lv2:Plugin, lv2:{}Plugin; doap:name "{}"; {})", key, kind, name, more);
    for (std::size_t index = 0; index < ports.size(); ++index) {
        text += fmt::format("\n    lv2:port [{} lv2:index {}];", ports[index], index);
    }
    return text + "\n    lv2:binary <plugins.so> .\n";
}

std::vector<std::string> portsOfEveryKind() {
    return {turtleControl("cutoff", 0.001, 0.25, 0.125, "lv2:portProperty lv2:sampleRate, props:logarithmic;"),
            turtleControl("on", 0, 1, 1, "lv2:portProperty lv2:toggled;"),
            turtleControl("stages", 1, 8, 2, "lv2:portProperty lv2:integer;"),
            turtleControl("shape", -1, 10, 10,
                          R"(lv2:portProperty lv2:enumeration; lv2:scalePoint [rdfs:label "Saw"; rdf:value -1],
                             [rdfs:label "Square"; rdf:value 2.5], [rdfs:label "Sine"; rdf:value 10];)"),
            turtleControl("fine", 0.1, 0.2, 0.125),
            turtleControl("level", 0, 64, 1, "lv2:portProperty props:logarithmic;"),
            turtleControl("secret", 0, 1, 0, "lv2:portProperty props:notOnGUI;"),
            turtleControl("seventh", 0, 1, 0),
            turtleControl("eighth", 0, 1, 0),
            turtlePort("open", "lv2:InputPort, lv2:CVPort")};
}

} // namespace

TestPlugins::TestPlugins() {
    qputenv("LV2_PATH", (scratch_ / "lv2").c_str());
    install();
}

TestPlugins::~TestPlugins() {
    qunsetenv("LV2_PATH");
    refreshPlugins();
}

void TestPlugins::install(int version) const {
    const std::string unused = turtleControl("unused", 0, 1, 0);
    const std::string secondOut = turtlePort("out2", "lv2:OutputPort, lv2:AudioPort");
    std::vector gain{turtleControl("gain", 0, 4, 1)};
    if (version >= 4) {
        gain.push_back(turtleControl("boost", 1, 4, 2));
    }
    const std::string manifest =
        kTurtlePrefixes + std::string(kTurtlePresets) +
        turtlePlugin("gain", "Test Gain", "Amplifier", gain,
                     fmt::format("lv2:minorVersion {}; lv2:microVersion 0;", version)) +
        turtlePlugin("late", "Test Late", "Limiter",
                     {turtleControl("frames", 0, 100'000, 777),
                      turtlePort("latency", "lv2:OutputPort, lv2:ControlPort", "lv2:designation lv2:latency;")}) +
        turtlePlugin("echo", "Test Echo", "Delay", {turtleControl("seconds", 0, 9, 3)}) +
        turtlePlugin("hum", "Test Hum", "Simulator", {turtleControl("level", 0, 1, 0.01)}) +
        turtlePlugin("frozen", "Test Frozen", "Simulator", {turtleControl("frames", 1, 1000, 1000)}) +
        turtlePlugin("whistle", "Test Whistle", "Simulator", {unused}) +
        turtlePlugin("keyed", "Test Keyed", "Gate",
                     {unused, turtlePort("key", "lv2:InputPort, lv2:AudioPort", "lv2:portProperty lv2:isSideChain;")}) +
        turtlePlugin("spread", "Test Spread", "Spatial", {unused, secondOut}) +
        turtlePlugin("swap", "Test Swap", "Spatial",
                     {unused, turtlePort("in2", "lv2:InputPort, lv2:AudioPort"), secondOut}) +
        turtlePlugin("ports", "<b>Ports & Co", "Lowpass", portsOfEveryKind()) +
        turtlePlugin("faulty", "Test Faulty", "Utility",
                     {turtleControl("fault", 0, 4, 0, "lv2:portProperty lv2:integer;")}) +
        turtlePlugin("refusing", "Test Refusing", "Utility", {unused}) +
        turtlePlugin("needy", "Test Needy", "Reverb",
                     {unused, turtlePort("control", "lv2:InputPort, atom:AtomPort"),
                      turtlePort("notify", "lv2:OutputPort, atom:AtomPort", R"(ext:resize-port\#minimumSize 100000;)")},
                     kTurtleNeeds) +
        turtlePlugin("synth", "Test Synth", "Instrument", {}) + turtlePlugin("meter", "Test Meter", "Analyser", {}) +
        turtlePlugin("exotic", "Test Exotic", "Utility", {}, "lv2:requiredFeature <urn:test:teleport>;");
    fs::copy_file(fs::path(cliProgram().toStdString()).replace_filename("smalti-test-plugins.so"),
                  scratch_ / "lv2/test.lv2/plugins.so", fs::copy_options::skip_existing);
    scratch_.write("lv2/test.lv2/manifest.ttl", manifest);
    scratch_.write("lv2/damaged.lv2/manifest.ttl", "<urn:test:damaged> a [[ \xFF");
    saveStatePreset(0.25);
}

void TestPlugins::saveStatePreset(double factor) const {
    scratch_.write(
        "lv2/test.lv2/room.ttl",
        fmt::format(R"({}<urn:test:room> state:state [<urn:test:factor> "{}"^^xsd:float] .)", kTurtlePrefixes, factor));
    refreshPlugins();
}

void TestPlugins::remove() const {
    fs::remove_all(scratch_ / "lv2/test.lv2");
    refreshPlugins();
}

EffectStep testPlugin(const std::string& name, const std::vector<std::string>& settings) {
    return parseEffectStep("urn:test:" + name, settings);
}

} // namespace smalti::test
