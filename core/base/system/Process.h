#pragma once

#include <cstddef>

namespace smalti {

/// The computer's memory, in bytes.
std::size_t physicalMemory();

int processId();

bool standardErrorIsTerminal();

/// From now on, writing to a closed pipe or socket fails, and does not end the program.
void ignoreBrokenPipes();

/// Asks that the calling thread run ahead of ordinary ones. Where the user may not have that, it does without.
void askForRealTime();

/// Lets ordinary threads run ahead of the calling one, from now on.
void giveWay();

/// From now on, Ctrl+C and a request to terminate only make wasInterrupted() true. That holds until the program ends,
/// so that a second signal cannot cut its last writing short.
void catchInterrupts();
bool wasInterrupted();

} // namespace smalti
