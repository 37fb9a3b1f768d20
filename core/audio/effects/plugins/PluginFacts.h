#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace smalti {

/// A control input of an LV2 plug-in.
struct PluginPort {
    std::string symbol;
    std::string name;
    std::string comment;
    std::string unit; ///< such as "Hz"; may be empty
    double min = 0;
    double max = 1;
    double initial = 0;
    bool bounded = true; ///< otherwise the plug-in states no range, and this one is merely wide
    bool toggled = false;
    bool integer = false;
    bool enumeration = false; ///< it takes only its scale points
    bool logarithmic = false;
    bool hidden = false; ///< the plug-in asks that no form show it
    std::map<double, std::string> scalePoints;
};

struct PluginPreset {
    std::string uri;
    std::string name;
    std::map<std::string, double> values; ///< by symbol
    /// For one that holds state beyond its ports, such as an impulse response: a hash of its file. Otherwise 0.
    double stateHash = 0;
};

/// What an LV2 plug-in's bundle says of it. None of its code has run to find this out.
struct PluginFacts {
    std::string uri;
    std::string name;
    std::string author;
    std::string comment;
    int minorVersion = 0;
    int microVersion = 0;
    std::vector<std::string> classes; ///< of LV2's own, such as "ReverbPlugin"
    bool hasBinary = false;
    std::vector<std::string> unmetNeeds; ///< features and ports that it requires, and that the host cannot give
    std::size_t audioInputs = 0;         ///< not counting side chains
    std::size_t audioOutputs = 0;
    std::vector<PluginPort> ports;
    std::vector<PluginPreset> presets;
};

} // namespace smalti
