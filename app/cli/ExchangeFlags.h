#pragma once

#include "app/cli/Command.h"

namespace smalti::cli {

/// The commands that read and write other programs' files.
void declareExchangeCommands(CLI::App& app, Invocation& invocation);

} // namespace smalti::cli
