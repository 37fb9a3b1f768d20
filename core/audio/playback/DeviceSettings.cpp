#include "core/audio/playback/DeviceSettings.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"

#include <algorithm>
#include <cmath>

namespace smalti {

std::vector<int> parseOutputChannels(std::string_view text) {
    constexpr double kLastChannel = 1024;
    std::string spaced(text);
    std::ranges::replace(spaced, ',', ' ');
    std::vector<int> channels;
    for (const std::string_view word : split(spaced, ' ')) {
        if (word.empty()) {
            continue;
        }
        const auto channelIn = [word](std::string_view part) {
            const double number = parseNumber(part).value_or(0);
            if (number < 1 || number > kLastChannel || number != std::floor(number)) {
                throw Error(phrase("\"{}\" is neither a channel nor a run of them, such as 3 or 1-8", word));
            }
            return static_cast<int>(number) - 1;
        };
        const std::size_t dash = word.find('-');
        const int first = channelIn(word.substr(0, dash));
        const int last = dash == std::string_view::npos ? first : channelIn(word.substr(dash + 1));
        for (int step = 0; step <= std::abs(last - first); ++step) {
            const int channel = first + (last < first ? -step : step);
            if (std::ranges::count(channels, channel) > 0) {
                throw Error(phrase("channel {} is listed twice", channel + 1));
            }
            channels.push_back(channel);
        }
    }
    return channels;
}

} // namespace smalti
