#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace smalti::test {

/// In CorpusDB's older layout, with each oddity that its files have.
inline constexpr const char* kOlderCorpusDb =
    R"({"descriptors": {"0":"unitID","1":"sfRelID","2":"sfileID","3":"sfGrpID","4":"onset","5":"duration","6":"tRatio","7":"uTag"},
"soundfiletree": {
 "2": {"parentID": 0, "synth": "warble", "params": ["depth", [3], "inbus", 10]},
 "1": {"parentID": 0, "synth": ["combM"], "params": [["inbus", 10, "delay", 0.025, "decay", 0.3]]},
 "0": {"path": "C:\\kfl\\snd\\a.wav", "tRatio": 0.5, "duration": 0.2, "params": null, "synth": "monoSamplerNRT"}},
"corpusunits": {"1": "[1.0, 1.0, 0.0, 0.0, 0.1, 0.3, 0.5, 99.0, NaN]", "0": [0, 0, 0, 0, 0, 0.1, 0.5, 9],
 "2": "[2, 0, 1, 0, 0, 0.4, 0.5, 0]", "3": "[3, 0, 2, 0, 0.2, 5, 0.5, 0]"}})";

/// One of the readers that are written here, as the fuzzer and ParsersTest drive it.
struct Parser {
    std::string name;
    /// Inputs that it accepts.
    std::vector<std::string> seeds;
    /// Reads the input and uses the result. Throws a std::logic_error if that breaks a promise, such as a round trip.
    std::function<void(std::string_view)> read;

    /// False where the input is refused with an Error. Any other exception is a fault, and passes through.
    bool accepts(std::string_view input) const; // NOLINT(modernize-use-nodiscard)
};

const std::vector<Parser>& parsers();

} // namespace smalti::test
