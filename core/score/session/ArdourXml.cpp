#include "core/score/session/ArdourXml.h"

#include "core/base/Unicode.h"

#include <fmt/format.h>
#include <pugixml.hpp>

#include <algorithm>
#include <sstream>

namespace smalti {

namespace {

constexpr int kArdourVersion = 7002;
/// Ardour counts time in these, of which every usual sample rate's frame has a whole number.
constexpr std::int64_t kSuperclocksInASecond = 282'240'000;
constexpr const char* kMasterBus = "Master";

struct XmlAttribute {
    template <typename Value>
    XmlAttribute(const char* key, const Value& value) : name(key), text(fmt::format("{}", value)) {}

    const char* name;
    std::string text;
};

pugi::xml_node addElement(pugi::xml_node parent, const char* name,
                          std::initializer_list<XmlAttribute> attributes = {}) {
    pugi::xml_node element = parent.append_child(name);
    for (const XmlAttribute& attribute : attributes) {
        element.append_attribute(attribute.name) = attribute.text.c_str();
    }
    return element;
}

/// Points along a raised cosine, which Ardour joins with a smooth curve.
std::vector<GainPoint> risingFade(double seconds) {
    constexpr int kSteps = 16;
    std::vector<GainPoint> points;
    for (int step = 0; step <= kSteps; ++step) {
        const double part = static_cast<double>(step) / kSteps;
        points.push_back({part * seconds, fadeCurve(part)});
    }
    return points;
}

std::vector<GainPoint> fallingFade(double seconds) {
    std::vector<GainPoint> points = risingFade(seconds);
    std::ranges::for_each(points, [](GainPoint& point) { point.gain = 1 - point.gain; });
    return points;
}

/// The part of a curve from 0 to `seconds`, with a point at each end, which Ardour expects.
std::vector<GainPoint> envelopeOver(const std::vector<GainPoint>& curve, double seconds) {
    std::vector<GainPoint> points{{0, curveAt(curve, 0)}};
    std::ranges::copy_if(curve, std::back_inserter(points),
                         [seconds](GainPoint point) { return point.time > 0 && point.time < seconds; });
    points.push_back({seconds, curveAt(curve, seconds)});
    return points;
}

class ArdourWriter {
public:
    explicit ArdourWriter(const ArdourSession& session) : session_(session) {}

    std::string text() {
        pugi::xml_document document;
        pugi::xml_node declaration = document.append_child(pugi::node_declaration);
        declaration.append_attribute("version") = "1.0";
        declaration.append_attribute("encoding") = "UTF-8";
        pugi::xml_node root = addElement(document, "Session",
                                         {{"version", kArdourVersion},
                                          {"name", session_.name},
                                          {"sample-rate", session_.rate},
                                          {"session-range-is-free", 1}});
        addElement(root, "ProgramVersion", {{"created-with", "Smalti"}, {"modified-with", "Ardour 7.3"}});
        const pugi::xml_node config = addElement(root, "Config");
        // Without the first, Ardour does not read the rate. Without the second, Ardour 8 rounds the range to a tick.
        addElement(config, "Option", {{"name", "native-file-data-format"}, {"value", "FormatFloat"}});
        addElement(config, "Option", {{"name", "default-time-domain"}, {"value", "AudioTime"}});
        addElement(root, "Metadata");
        const pugi::xml_node sources = addElement(root, "Sources");
        addSources(sources, addElement(root, "Regions"));
        addElement(addElement(root, "Locations"), "Location",
                   {{"id", freshId()},
                    {"name", "session"},
                    {"start", "a0"},
                    {"end", clockOf(session_.frames)},
                    {"flags", "IsSessionRange"},
                    {"locked", 0}});
        addElement(root, "Bundles");
        const pugi::xml_node routes = addElement(root, "Routes");
        addTracks(routes, addElement(root, "Playlists"));
        addElement(root, "UnusedPlaylists");
        addElement(root, "RouteGroups");
        addTempoMap(addElement(root, "TempoMap", {{"superclocks-per-second", kSuperclocksInASecond}}));
        root.append_attribute("id-counter") = freshId();
        std::ostringstream out;
        document.save(out, "  ");
        return std::move(out).str();
    }

private:
    long long freshId() { return nextId_++; }

    [[nodiscard]] std::string clockOf(std::int64_t frames) const {
        return fmt::format("a{}", frames / session_.rate * kSuperclocksInASecond +
                                      frames % session_.rate * kSuperclocksInASecond / session_.rate);
    }

    /// Each channel of a file is a source. A region of the whole file puts it into the editor's list.
    void addSources(pugi::xml_node sources, pugi::xml_node regions) {
        for (const ArdourSource& source : session_.sources) {
            firstSourceIds_.push_back(nextId_);
            for (int channel = 0; channel < source.channels; ++channel) {
                addElement(sources, "Source",
                           {{"name", source.file.filename().string()},
                            {"type", "audio"},
                            {"flags", ""},
                            {"id", freshId()},
                            {"channel", channel},
                            {"origin", source.file.is_absolute() ? source.file.string() : ""},
                            {"gain", 1}});
            }
            const ArdourRegion whole{
                .name = source.file.stem(), .source = firstSourceIds_.size() - 1, .frames = source.frames};
            addRegion(regions, whole, 0).append_attribute("whole-file") = 1;
        }
    }

    void addCurve(pugi::xml_node parent, const char* kind, const char* style, const std::vector<GainPoint>& points) {
        std::string events;
        for (const auto& [time, gain] : points) {
            events += fmt::format("a{} {:.7f}\n", std::llround(time * kSuperclocksInASecond), gain);
        }
        const pugi::xml_node list = addElement(parent, "AutomationList",
                                               {{"automation-id", kind},
                                                {"id", freshId()},
                                                {"interpolation-style", style},
                                                {"time-domain", "AudioTime"},
                                                {"state", "Off"}});
        addElement(list, "events").text() = events.c_str();
    }

    pugi::xml_node addRegion(pugi::xml_node parent, const ArdourRegion& region, std::size_t layering) {
        const Grain& shape = region.shape;
        const double seconds = static_cast<double>(region.frames) / session_.rate;
        // An envelope may rise by only 6 dB, so its peak goes into the region's gain.
        std::vector<GainPoint> envelope = envelopeOver(shape.envelope, seconds);
        const double peak = std::max(1.0, std::ranges::max(envelope, {}, &GainPoint::gain).gain);
        std::ranges::for_each(envelope, [peak](GainPoint& point) { point.gain /= peak; });
        const auto isHeard = [this](double fade) { return fade * session_.rate >= 1 ? 1 : 0; };
        const int channels = session_.sources[region.source].channels;
        pugi::xml_node element = addElement(parent, "Region",
                                            {{"name", oneLine(region.name, 200)},
                                             {"id", freshId()},
                                             {"type", "audio"},
                                             {"muted", region.muted ? 1 : 0},
                                             {"opaque", 0},
                                             {"external", session_.sources[region.source].file.is_absolute() ? 1 : 0},
                                             {"start", clockOf(region.start)},
                                             {"length", clockOf(region.frames) + '@' + clockOf(region.position)},
                                             {"layering-index", layering},
                                             {"scale-amplitude", shape.gain * peak},
                                             {"envelope-active", shape.envelope.empty() ? 0 : 1},
                                             {"default-fade-in", 0},
                                             {"default-fade-out", 0},
                                             {"fade-in-active", isHeard(shape.fadeIn)},
                                             {"fade-out-active", isHeard(shape.fadeOut)},
                                             {"channels", 2}});
        for (const char* role : {"source", "master-source"}) {
            for (const int side : {0, 1}) { // a mono file goes to both, as it does in Smalti
                element.append_attribute(fmt::format("{}-{}", role, side).c_str()) =
                    firstSourceIds_[region.source] + std::min(side, channels - 1);
            }
        }
        addCurve(addElement(element, "Envelope"), "envelope", "Linear", envelope);
        const double idleFade = 64.0 / session_.rate; // Ardour's shortest
        addCurve(addElement(element, "FadeIn"), "fadein", "Curved",
                 risingFade(isHeard(shape.fadeIn) != 0 ? shape.fadeIn : idleFade));
        addCurve(addElement(element, "FadeOut"), "fadeout", "Curved",
                 fallingFade(isHeard(shape.fadeOut) != 0 ? shape.fadeOut : idleFade));
        return element;
    }

    /// `prefix` and a number from 1 name the port that each is connected to.
    void addPorts(pugi::xml_node route, const std::string& name, bool output, const std::string& prefix) {
        const pugi::xml_node ports = addElement(
            route, "IO",
            {{"name", name}, {"id", freshId()}, {"direction", output ? "Output" : "Input"}, {"default-type", "audio"}});
        for (const int number : {1, 2}) {
            const pugi::xml_node port = addElement(
                ports, "Port",
                {{"type", "audio"}, {"name", fmt::format("{}/audio_{} {}", name, output ? "out" : "in", number)}});
            if (!prefix.empty()) {
                addElement(port, "Connection", {{"other", prefix + std::to_string(number)}});
            }
        }
    }

    pugi::xml_node addRoute(pugi::xml_node routes, const ArdourTrack& track, std::size_t order) {
        const bool isMaster = order == 0;
        const int muted = track.muted ? 1 : 0;
        const pugi::xml_node route = addElement(routes, "Route",
                                                {{"version", kArdourVersion},
                                                 {"id", freshId()},
                                                 {"name", track.name},
                                                 {"default-type", "audio"},
                                                 {"strict-io", 1},
                                                 {"active", 1}});
        addElement(route, "PresentationInfo",
                   {{"order", order},
                    {"flags", isMaster ? "MasterOut,OrderSet" : "AudioTrack,OrderSet"},
                    {"color", track.colour << 8U | 0xFFU}});
        addPorts(route, track.name, false, "");
        addPorts(route, track.name, true, isMaster ? "system:playback_" : kMasterBus + std::string("/audio_in "));
        addElement(route, "MuteMaster", {{"mute-point", "PostFader,Listen,Main"}, {"muted", muted}});
        addElement(route, "Controllable",
                   {{"name", "mute"}, {"id", freshId()}, {"flags", "Toggle,RealTime"}, {"value", muted}});
        addElement(route, "Processor", {{"id", freshId()}, {"name", "Amp"}, {"active", 1}, {"type", "amp"}});
        addElement(route, "Processor",
                   {{"id", freshId()},
                    {"name", track.name},
                    {"active", 1},
                    {"own-input", 1},
                    {"own-output", 0},
                    {"output", track.name},
                    {"type", "main-outs"},
                    {"role", "Main"}});
        return route;
    }

    void addTracks(pugi::xml_node routes, pugi::xml_node playlists) {
        std::size_t order = 0;
        addRoute(routes, {.name = kMasterBus}, order++);
        for (const ArdourTrack& track : session_.tracks) {
            pugi::xml_node route = addRoute(routes, track, order++);
            const long long id = freshId();
            route.append_attribute("audio-playlist") = id;
            route.append_attribute("mode") = "Normal";
            const pugi::xml_node playlist = addElement(playlists, "Playlist",
                                                       {{"id", id},
                                                        {"name", track.name},
                                                        {"type", "audio"},
                                                        {"orig-track-id", route.attribute("id").value()},
                                                        {"frozen", 0}});
            for (std::size_t index = 0; index < track.regions.size(); ++index) {
                addRegion(playlist, track.regions[index], index);
            }
        }
    }

    void addTempoMap(pugi::xml_node map) const {
        const pugi::xml_node tempi = addElement(map, "Tempos");
        const pugi::xml_node metres = addElement(map, "Meters");
        addElement(map, "MusicTimes");
        int bar = 1;
        int beat = 0;
        for (const auto& [time, tempo, beats] : tempoMapOf(session_.metre)) {
            const XmlAttribute clock("sclock", std::llround(time * kSuperclocksInASecond));
            const XmlAttribute quarters("quarters", fmt::format("{}:0", beat));
            const XmlAttribute place("bbt", fmt::format("{}|1|0", bar++));
            addElement(tempi, "Tempo",
                       {{"npm", tempo},
                        {"enpm", tempo},
                        {"note-type", 4},
                        {"type", "Tempo::Constant"},
                        {"active", 1},
                        {"locked-to-meter", 0},
                        {"continuing", 0},
                        clock,
                        quarters,
                        place,
                        {"omega", 0}});
            addElement(metres, "Meter", {{"note-value", 4}, {"divisions-per-bar", beats}, clock, quarters, place});
            beat += beats; // only the last section has more than one bar
        }
    }

    const ArdourSession& session_;
    long long nextId_ = 1000; ///< above those that Ardour gives out before it has read the counter
    std::vector<long long> firstSourceIds_;
};

} // namespace

std::string ardourXml(const ArdourSession& session) {
    return ArdourWriter(session).text();
}

} // namespace smalti
