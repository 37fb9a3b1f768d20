#pragma once

#include "core/audio/effects/plugins/HostProtocol.h"
#include "core/base/Error.h"
#include "core/base/Progress.h"
#include "core/base/Translation.h"
#include "core/base/system/ChildProgram.h"

namespace smalti {

/// One run of smalti-lv2-host. Whatever goes wrong in it is an Error here.
class HostProcess {
public:
    /// `subject` begins each Error's message, as in "the plug-in X". `progress` must outlive the object.
    HostProcess(std::string subject, const Progress& progress);

    /// Throws if the host crashes, or does not answer within the time limit.
    std::string exchange(std::string_view message);

    template <typename Answer>
    Answer ask(HostRequest request) {
        request.searchPath = searchPath_;
        try {
            return nlohmann::json::parse(exchange(jsonMessage(request))).get<Answer>();
        } catch (const nlohmann::json::exception&) {
            failAsGarbled();
        }
    }

    [[noreturn]] void failAsGarbled() const;
    /// The last line that it has printed, which may say why a plug-in did not load.
    [[nodiscard]] std::string lastWords() const;

private:
    std::string subject_;
    const Progress& progress_;
    std::string searchPath_;
    ChildProgram child_;
};

} // namespace smalti
