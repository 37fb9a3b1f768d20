#include "core/tools/perform/OscMessages.h"

#include <lo/lo.h>

namespace smalti {
namespace {

using OscMessage = std::unique_ptr<std::remove_pointer_t<lo_message>, decltype(&lo_message_free)>;

struct OscArguments {
    std::vector<double> numbers;
    std::optional<std::string> text;
    bool endsInBoolean = false; ///< true and false are among the numbers, as 1 and 0
};

std::optional<OscArguments> argumentsOf(lo_message message) {
    OscArguments arguments;
    const char* types = lo_message_get_types(message);
    lo_arg** values = lo_message_get_argv(message);
    for (int i = 0; i < lo_message_get_argc(message); ++i) {
        const auto type = static_cast<lo_type>(types[i]);
        arguments.endsInBoolean = type == LO_TRUE || type == LO_FALSE;
        if (arguments.endsInBoolean) {
            arguments.numbers.push_back(type == LO_TRUE ? 1 : 0);
        } else if (lo_is_numerical_type(type) != 0 &&
                   std::isfinite(static_cast<double>(lo_hires_val(type, values[i])))) {
            arguments.numbers.push_back(static_cast<double>(lo_hires_val(type, values[i])));
        } else if (lo_is_string_type(type) != 0 && !arguments.text) {
            arguments.text = reinterpret_cast<const char*>(values[i]);
        } else {
            return std::nullopt;
        }
    }
    return arguments;
}

std::optional<Control> settingOf(std::string_view key, const OscArguments& arguments) {
    const auto* field = std::ranges::find(kControlledFields, key, [](const auto& each) { return each.parameter.key; });
    if (field == kControlledFields.end() || arguments.numbers.size() + (arguments.text ? 1 : 0) != 1) {
        return std::nullopt;
    }
    const Parameter& parameter = field->parameter;
    const double scale = arguments.endsInBoolean && parameter.quantity == Quantity::Percent ? 100 : 1;
    try {
        return Control{.kind = Control::Kind::Set,
                       .number = field - kControlledFields.begin(),
                       .value = arguments.text
                                    ? parameter.parse(*arguments.text)
                                    : parameter.nearest(key == "azimuth" ? std::remainder(arguments.numbers[0], 360)
                                                                         : scale * arguments.numbers[0])};
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::optional<Control> controlOf(std::string_view address, const OscArguments& arguments) {
    using Kind = Control::Kind;
    std::span<const double> numbers = arguments.numbers;
    if (constexpr std::string_view kSet = "/smalti/set/"; address.starts_with(kSet)) {
        return settingOf(address.substr(kSet.size()), arguments);
    }
    if (arguments.text) {
        return address == "/smalti/filter" ? std::optional(Control{.kind = Kind::Filter, .text = *arguments.text})
                                           : std::nullopt;
    }
    if (arguments.endsInBoolean && (address != "/smalti/position" || numbers.size() > 2)) {
        // It is a button's state: a press asks for what the rest says, and letting go lifts only a position.
        const bool pressed = numbers.back() != 0;
        numbers = numbers.first(numbers.size() - 1);
        if (!pressed && address == "/smalti/position") {
            return controlOf("/smalti/release", {.numbers = {numbers.begin() + 2, numbers.end()}});
        }
        if (!pressed) {
            return std::nullopt;
        }
    }
    if (address == "/smalti/unit" && numbers.size() == 1 && std::abs(numbers[0]) < 1e15) {
        return Control{Kind::Unit, std::llround(numbers[0])};
    }
    if (address == "/smalti/stop") {
        return Control{Kind::Stop};
    }
    // The remaining messages have their coordinates, if any, and then perhaps the number of a target.
    const std::size_t coordinates = address == "/smalti/position" ? 2 : 0;
    const double target = numbers.size() > coordinates ? numbers.back() : 0;
    if (numbers.size() < coordinates || numbers.size() > coordinates + 1 || target < 0 ||
        target > Performer::kLastTarget) {
        return std::nullopt;
    }
    if (coordinates > 0) {
        return Control{
            Kind::Position, std::lround(target), {std::clamp(numbers[0], 0.0, 1.0), std::clamp(numbers[1], 0.0, 1.0)}};
    }
    if (address == "/smalti/trigger" || address == "/smalti/release") {
        return Control{address == "/smalti/trigger" ? Kind::Trigger : Kind::Release, std::lround(target)};
    }
    return std::nullopt;
}

/// An azimuth, and perhaps an elevation and a width, which all grains then have.
std::vector<Control> directionControls(const OscArguments& arguments) {
    constexpr std::array kKeys{"azimuth", "elevation", "width"};
    if (arguments.text || arguments.endsInBoolean || arguments.numbers.empty() ||
        arguments.numbers.size() > kKeys.size()) {
        return {};
    }
    std::vector controls{settingOf("direction", {.text = "fixed"}).value()};
    for (std::size_t i = 0; i < arguments.numbers.size(); ++i) {
        controls.push_back(settingOf(kKeys[i], {.numbers = {arguments.numbers[i]}}).value());
    }
    return controls;
}

using OscTime = std::optional<std::chrono::system_clock::time_point>;

/// From an NTP time stamp: seconds since 1900, with 32 bits of a fraction. 1 stands for at once.
OscTime timeOfTag(std::uint64_t tag) {
    constexpr std::uint32_t kSecondsUpTo1970 = 2'208'988'800;
    if (tag <= 1) {
        return std::nullopt;
    }
    const std::chrono::seconds whole(static_cast<std::uint32_t>(tag >> 32U) - kSecondsUpTo1970); // right past 2036 too
    const std::chrono::nanoseconds fraction((tag & 0xFFFF'FFFFU) * 1'000'000'000 >> 32U);
    return std::chrono::system_clock::time_point(whole + fraction);
}

/// With the highest byte first.
std::uint64_t oscNumberIn(std::string_view bytes) {
    std::uint64_t number = 0;
    for (const char byte : bytes) {
        number = number << 8U | static_cast<unsigned char>(byte);
    }
    return number;
}

void addOscPacket(std::string_view packet, int depth, OscTime time, std::vector<Control>& controls) {
    constexpr std::size_t kBundleHead = 16; // its name and its time
    constexpr int kDeepestBundle = 8;
    if (packet.starts_with(std::string_view("#bundle\0", 8))) {
        time = std::max(time, timeOfTag(oscNumberIn(packet.substr(8, 8)))); // never before a bundle that holds it
        packet.remove_prefix(std::min(packet.size(), kBundleHead));
        // Each element is its size, in four bytes, and then a packet of its own.
        while (depth < kDeepestBundle && packet.size() > 4) {
            const std::size_t size = oscNumberIn(packet.substr(0, 4));
            if (size > packet.size() - 4) {
                return;
            }
            addOscPacket(packet.substr(4, size), depth + 1, time, controls);
            packet.remove_prefix(4 + size);
        }
        return;
    }
    // liblo checks each string and number against the size, but reads a blob's length before it does.
    const std::size_t types = packet.find(',');
    if (types == std::string_view::npos ||
        packet.substr(types, packet.find('\0', types) - types).find_first_not_of(",ihfdsSTF") !=
            std::string_view::npos) {
        return;
    }
    std::string bytes(packet);
    const OscMessage message(lo_message_deserialise(bytes.data(), bytes.size(), nullptr), &lo_message_free);
    const std::optional<OscArguments> arguments = message ? argumentsOf(message.get()) : std::nullopt;
    if (!arguments) {
        return;
    }
    const std::string_view address = packet.substr(0, packet.find('\0'));
    std::vector<Control> asked;
    if (address == "/smalti/direction") {
        asked = directionControls(*arguments);
    } else if (std::optional<Control> control = controlOf(address, *arguments)) {
        asked.push_back(std::move(*control));
    }
    for (Control& control : asked) {
        control.time = time;
        controls.push_back(std::move(control));
    }
}

} // namespace

std::vector<Control> parseOscPacket(std::string_view packet) {
    std::vector<Control> controls;
    addOscPacket(packet, 0, std::nullopt, controls);
    return controls;
}

std::string soundingPacket(UnitId unit, MapPoint point) {
    constexpr const char* kAddress = "/smalti/sounding";
    const OscMessage message(lo_message_new(), &lo_message_free);
    lo_message_add_int32(message.get(), static_cast<std::int32_t>(toNumber(unit)));
    lo_message_add_float(message.get(), static_cast<float>(point.x));
    lo_message_add_float(message.get(), static_cast<float>(point.y));
    std::string packet(lo_message_length(message.get(), kAddress), '\0');
    lo_message_serialise(message.get(), kAddress, packet.data(), nullptr);
    return packet;
}

} // namespace smalti
