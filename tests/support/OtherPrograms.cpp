#include "tests/support/OtherPrograms.h"

#include "core/audio/io/Decoder.h"
#include "core/base/Error.h"

#include <cmath>

namespace smalti::test {

namespace {

QString runOrThrow(const char* program, const std::vector<std::string>& arguments, const fs::path& product = {}) {
    Outcome outcome = run(program, arguments);
    // Ardour 8.12 now and then aborts as it ends its own threads. Only a run that ends well counts.
    constexpr int kMostRuns = 10;
    for (int runs = 1; runs < kMostRuns && outcome.err.contains("FATAL: exception not rethrown"); ++runs) {
        outcome = run(program, arguments);
    }
    if (outcome.status != 0 || (!product.empty() && !fs::exists(product))) {
        throw Error(program + (" failed: " + (outcome.out + outcome.err).toStdString()));
    }
    return outcome.out;
}

/// Ardour's programs have its major version in their names.
std::string ardourProgram(const std::string& job) {
    for (const char* version : {"9", "8", "7"}) {
        if (std::string name = std::string("ardour") + version + '-' + job; fs::exists("/usr/bin/" + name)) {
            return name;
        }
    }
    throw Error("Ardour is not installed");
}

} // namespace

Sound exportedByArdour(const fs::path& session, int rate) {
    const Scratch scratch;
    const fs::path sound = scratch / "export.wav";
    runOrThrow(ardourProgram("export").c_str(),
               {"-b", "float", "-s", std::to_string(rate), "-o", sound, session.parent_path(), session.stem()}, sound);
    return decode(sound).sound;
}

QString askArdour(const fs::path& session, const std::string& script) {
    const Scratch scratch;
    const std::string opening = "AudioEngine:set_backend('None (Dummy)', '', '')\nload_session([[" +
                                session.parent_path().string() + "]], [[" + session.stem().string() + "]])\n";
    return runOrThrow(ardourProgram("lua").c_str(),
                      {scratch.write("ask.lua", opening + script + "\nclose_session()\n")});
}

Sound playedByFluidSynth(const fs::path& sfz, const fs::path& midi) {
    const Scratch scratch;
    const fs::path font = scratch / "font.sf2";
    const fs::path sound = scratch / "played.wav";
    runOrThrow("env", {"QT_QPA_PLATFORM=offscreen", "polyphone", "-1", "-i", sfz, "-d", scratch.path(), "-o", "font"},
               font);
    runOrThrow(
        "fluidsynth",
        {"-n", "-i", "-q", "-R", "0", "-C", "0", "-g", "1", "-r", "44100", "-O", "float", "-F", sound, font, midi},
        sound);
    return decode(sound).sound;
}

double errorInDecibels(const Sound& got, const Sound& wanted) {
    double error = 0;
    double power = 0;
    for (std::size_t channel = 0; channel < wanted.channels.size(); ++channel) {
        const Samples& samples = got.channels.at(channel);
        for (std::size_t frame = 0; frame < wanted.frames(); ++frame) {
            const double sample = wanted.channels[channel][frame];
            error += std::pow(sample - (frame < samples.size() ? samples[frame] : 0), 2);
            power += sample * sample;
        }
    }
    return 10 * std::log10(error / power + 1e-30);
}

} // namespace smalti::test
