#include "core/base/system/Process.h"

#include <pthread.h>
#include <unistd.h>

#include <csignal>

namespace smalti {
namespace {

volatile std::sig_atomic_t interruptSeen = 0;

} // namespace

std::size_t physicalMemory() {
    static const auto bytes = static_cast<std::size_t>(::sysconf(_SC_PHYS_PAGES) * ::sysconf(_SC_PAGESIZE));
    return bytes;
}

int processId() {
    return ::getpid();
}

void ignoreBrokenPipes() {
    std::signal(SIGPIPE, SIG_IGN);
}

bool standardErrorIsTerminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

void askForRealTime() {
    constexpr int kLowRealTimePriority = 5;
    int policy = SCHED_OTHER;
    sched_param priority{};
    if (::pthread_getschedparam(::pthread_self(), &policy, &priority) == 0 && policy == SCHED_OTHER) {
        priority.sched_priority = kLowRealTimePriority;
        ::pthread_setschedparam(::pthread_self(), SCHED_RR, &priority);
    }
}

void giveWay() {
#ifdef __linux__ // elsewhere, niceness is the whole process's
    constexpr int kNicer = 5;
    thread_local const int kOnce = ::nice(kNicer);
    static_cast<void>(kOnce);
#endif
}

void catchInterrupts() {
    for (const int signal : {SIGINT, SIGTERM}) {
        std::signal(signal, [](int) { interruptSeen = 1; });
    }
}

bool wasInterrupted() {
    return interruptSeen != 0;
}

} // namespace smalti
