#include "app/cli/CommandLine.h"
#include "app/cli/Console.h"

#include "core/base/Parallel.h"
#include "core/query/neighbours/Metric.h"

#include <iostream>

int main(int argc, char** argv) {
    using namespace smalti;
    try {
        const std::variant<cli::Invocation, int> parsed = cli::parseCommandLine(argc, argv);
        if (const int* status = std::get_if<int>(&parsed)) {
            return *status;
        }
        const auto& invocation = std::get<cli::Invocation>(parsed);
        std::optional<ThreadLimit> limit;
        if (invocation.threads) {
            limit.emplace(*invocation.threads);
        }
        invocation.command(invocation.arguments);
        if (!std::cout.flush()) {
            throw Error("standard output could not be written");
        }
        return cli::kDone;
    } catch (const FilterError& error) {
        cli::say(error.what());
        return cli::kWrongUsage;
    } catch (const UnknownDescriptor& error) {
        cli::say(error.what());
        return cli::kWrongUsage;
    } catch (const std::bad_alloc&) {
        cli::say("there is not enough memory");
    } catch (const std::exception& error) {
        cli::say(error.what());
    }
    return cli::kFailed;
}
