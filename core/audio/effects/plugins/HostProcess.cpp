#include "core/audio/effects/plugins/HostProcess.h"

#include "core/audio/effects/plugins/PluginFolders.h"
#include "core/base/Text.h"
#include "core/base/Unicode.h"
#include "core/base/system/FileStamp.h"
#include "core/base/system/UserFolders.h"

#include <chrono>

namespace smalti {
namespace {

/// As seen from an installed program, from the installed library, and from either of them where they were built.
std::filesystem::path hostProgram() {
    constexpr const char* kName = "smalti-lv2-host";
    static const std::filesystem::path own = folderOfOwnCode();
    for (const char* folder : {".", SMALTI_HOST_FROM_PROGRAM, SMALTI_HOST_FROM_LIBRARY, "../bin"}) {
        if (std::filesystem::path program = (own / folder / kName).lexically_normal(); stampOf(program)) {
            return program;
        }
    }
    return (own / SMALTI_HOST_FROM_PROGRAM / kName).lexically_normal(); // for the message
}

/// For each answer, so that a long sound needs no more than a short one.
double secondsAllowedToHost() {
    constexpr double kUsualSeconds = 20;
    const double given = parseNumber(environmentValue("SMALTI_PLUGIN_SECONDS")).value_or(0);
    return given > 0 ? given : kUsualSeconds;
}

} // namespace

HostProcess::HostProcess(std::string subject, const Progress& progress)
    : subject_(std::move(subject)), progress_(progress), searchPath_(pluginSearchPath()), child_(hostProgram()) {}

std::string HostProcess::exchange(std::string_view message) {
    progress_.throwIfCancelled();
    const auto asked = std::chrono::steady_clock::now();
    const auto waiting = [&] {
        progress_.throwIfCancelled();
        const std::chrono::duration<double> waited = std::chrono::steady_clock::now() - asked;
        if (const double allowed = secondsAllowedToHost(); waited.count() > allowed) {
            throw Error(phrase("{} did not answer within {} s, and was stopped", subject_, allowed));
        }
    };
    std::optional<std::string> answer =
        child_.link().send(message, waiting) ? child_.link().receive(waiting) : std::nullopt;
    if (!answer) {
        throw Error(phrase("{} crashed ({})", subject_, child_.end()));
    }
    return std::move(*answer);
}

void HostProcess::failAsGarbled() const {
    throw Error(phrase("{} gave an answer that makes no sense", subject_));
}

std::string HostProcess::lastWords() const {
    constexpr std::size_t kMostBytes = 300;
    const std::string printed = child_.printed();
    return oneLine(split(trimmed(printed), '\n').back(), kMostBytes);
}

} // namespace smalti
