#include "core/audio/space/LayoutFile.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/Unicode.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace smalti {
namespace {

/// A spreadsheet's errors also begin with #. Taken for comments, they would shift every later channel in silence.
std::string_view withoutComment(std::string_view line) {
    constexpr std::array kErrors{"#N/A", "#VALUE!", "#DIV/0!", "#REF!", "#NAME?", "#NUM!", "#NULL!"};
    const std::size_t start = std::min(line.find('#'), line.size());
    const auto isThere = [rest = line.substr(start)](const char* error) { return rest.starts_with(error); };
    return std::ranges::any_of(kErrors, isThere) ? line : line.substr(0, start);
}

/// Without its comment, and without what a word processor or a spreadsheet adds.
std::string plainLine(std::string_view line) {
    constexpr auto kSpellings = std::to_array<std::pair<std::string_view, std::string_view>>({{"\u00A0", " "},
                                                                                              {"\u202F", " "},
                                                                                              {"\t", " "},
                                                                                              {";", " "},
                                                                                              {"\"", ""},
                                                                                              {"°", ""},
                                                                                              {"\u2212", "-"},
                                                                                              {"\u2013", "-"},
                                                                                              {", ", " "}});
    std::string plain = lowered(withoutComment(line));
    for (const auto& [typed, meant] : kSpellings) {
        for (std::size_t at = plain.find(typed); at != std::string::npos; at = plain.find(typed, at)) {
            plain.replace(at, typed.size(), meant);
        }
    }
    return std::string(trimmed(plain));
}

/// A comma parts the fields where nothing else does, and is a decimal mark otherwise.
std::vector<std::string> fieldsOfLine(std::string_view line) {
    const std::string plain = plainLine(line);
    const bool spaced = plain.find(' ') != std::string::npos || line.find_first_of(";\t") != std::string_view::npos;
    std::vector<std::string> fields;
    for (const std::string_view field : split(plain, spaced ? ' ' : ',')) {
        if (!field.empty()) {
            std::ranges::replace(fields.emplace_back(field), ',', '.');
        }
    }
    return fields;
}

double angleIn(std::string_view field, double most) {
    const std::optional<double> angle = parseNumber(field.starts_with('+') ? field.substr(1) : field);
    if (!angle) {
        constexpr std::size_t kLongestShown = 40;
        throw Error(phrase("\"{}\" is not an angle in degrees", oneLine(field, kLongestShown)));
    }
    if (std::abs(*angle) > most) {
        throw Error(phrase("the angle {} is not between {} and {}", *angle, -most, most));
    }
    return *angle;
}

Speaker speakerIn(const std::vector<std::string>& fields) {
    if (fields.size() > 2) {
        throw Error(phrase("it has {} values, and a speaker has only an azimuth and an elevation", fields.size()));
    }
    if (fields.size() == 1 && fields[0] == "lfe") {
        return std::nullopt;
    }
    return Bearing{angleIn(fields[0], 360), fields.size() > 1 ? angleIn(fields[1], 90) : 0};
}

void checkApart(const Speaker& speaker, const std::vector<Speaker>& earlier) {
    constexpr double kCosineOfOneDegree = 0.99985;
    for (std::size_t i = 0; i < earlier.size(); ++i) {
        if (speaker && earlier[i]) {
            const std::array<double, 3> one = speaker->vector();
            if (std::inner_product(one.begin(), one.end(), earlier[i]->vector().begin(), 0.0) > kCosineOfOneDegree) {
                throw Error(phrase("it stands in the same place as speaker {}", i + 1));
            }
        }
    }
}

} // namespace

std::vector<Speaker> parseSpeakers(std::string_view text) {
    std::vector<Speaker> speakers;
    std::size_t number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        const std::vector<std::string> fields = fieldsOfLine(line);
        if (fields.empty() || (speakers.empty() && fields[0] == "azimuth")) { // a row of headings
            continue;
        }
        try {
            if (speakers.size() == kMostSpeakers) {
                throw Error(phrase("a layout has at most {} channels", kMostSpeakers));
            }
            if (trimmed(line).find_first_of(",;") == 0) {
                throw Error(phrase("its azimuth is missing"));
            }
            const Speaker speaker = speakerIn(fields);
            checkApart(speaker, speakers);
            speakers.push_back(speaker);
        } catch (const Error& error) {
            throw Error(phrase("line {}: {}", number, error.what()));
        }
    }
    if (std::ranges::count_if(speakers, &Speaker::has_value) < 2) {
        throw Error(phrase("it must list at least two speakers, each on a line with its azimuth and its elevation"));
    }
    return speakers;
}

} // namespace smalti
