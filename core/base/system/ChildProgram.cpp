#include "core/base/system/ChildProgram.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/base/Translation.h"
#include "core/base/system/File.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <link.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>

#ifdef __SSE2__
#include <pmmintrin.h>
#include <vector>
#endif

namespace smalti {
namespace {

/// Where the child finds its link: the first descriptor after the three standard ones.
constexpr int kLinkDescriptor = 3;

/// Ours, but with glibc told to hand out only zeroed memory. Several well-known plug-ins read what they have never
/// written, and would otherwise give another sound, or a huge one, each time.
std::vector<char*> environmentOfChild() {
    // malloc() fills with the complement of this byte, except in what it takes from its thread's cache.
    static std::string tunables = "GLIBC_TUNABLES=glibc.malloc.perturb=255:glibc.malloc.tcache_count=0";
    std::vector<char*> variables{tunables.data()};
    for (char** variable = environ; *variable != nullptr; ++variable) {
        if (!std::string_view(*variable).starts_with("GLIBC_TUNABLES=")) {
            variables.push_back(*variable);
        }
    }
    variables.push_back(nullptr);
    return variables;
}

} // namespace

ChildProgram::ChildProgram(const std::filesystem::path& program) {
    const auto failToStart = [&] { throw FileError(program, phrase("it cannot be started: {}", lastSystemError())); };
    std::array<int, 2> ends{};
    if (::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
        failToStart();
    }
    link_ = MessageLink(FileDescriptor(ends[0]));
    const FileDescriptor itsLink(ends[1]);
    // Once the pipe is full, further printing is lost, and does not hold the child up.
    if (::pipe2(ends.data(), O_CLOEXEC | O_NONBLOCK) != 0) {
        failToStart();
    }
    printed_ = FileDescriptor(ends[0]);
    const FileDescriptor itsOutput(ends[1]);

    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_adddup2(&actions, itsOutput.number(), STDOUT_FILENO);
    ::posix_spawn_file_actions_adddup2(&actions, itsOutput.number(), STDERR_FILENO);
    ::posix_spawn_file_actions_adddup2(&actions, itsLink.number(), kLinkDescriptor);
    ::posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    ::posix_spawn_file_actions_addclosefrom_np(&actions, kLinkDescriptor + 1);
    std::string name = program;
    const std::array<char*, 2> arguments{name.data(), nullptr};
    const int error =
        ::posix_spawn(&id_, name.c_str(), &actions, nullptr, arguments.data(), environmentOfChild().data());
    ::posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        errno = error;
        failToStart();
    }
}

ChildProgram::~ChildProgram() {
    if (id_ != 0) {
        ::kill(id_, SIGKILL);
        while (::waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
        }
    }
}

std::string ChildProgram::end() {
    int status = 0;
    if (const int id = std::exchange(id_, 0); id != 0) {
        ::kill(id, SIGKILL); // one that is already on its way out keeps its own cause
        while (::waitpid(id, &status, 0) < 0 && errno == EINTR) {
        }
    }
    const char* signal = WIFSIGNALED(status) ? ::sigdescr_np(WTERMSIG(status)) : nullptr;
    return signal != nullptr ? lowered(signal) : phrase("exit status {}", WEXITSTATUS(status));
}

std::string ChildProgram::printed() const {
    std::string text(1U << 16U, '\0');
    text.resize(std::max<ssize_t>(0, ::read(printed_.number(), text.data(), text.size())));
    return text;
}

std::optional<MessageLink> becomeChildProgram() {
    if (struct stat link{}; ::fstat(kLinkDescriptor, &link) != 0 || !S_ISSOCK(link.st_mode)) {
        return std::nullopt;
    }
    ::fcntl(kLinkDescriptor, F_SETFD, FD_CLOEXEC);
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    const rlimit noCore{0, 0};
    ::setrlimit(RLIMIT_CORE, &noCore);
#ifdef __SSE2__
    _MM_SET_FLUSH_ZERO_MODE(_MM_FLUSH_ZERO_ON);
    _MM_SET_DENORMALS_ZERO_MODE(_MM_DENORMALS_ZERO_ON);
#endif
    return MessageLink(FileDescriptor(kLinkDescriptor));
}

std::filesystem::path folderOfOwnCode() {
    Dl_info symbol{};
    link_map* module = nullptr;
    ::dladdr1(&kLinkDescriptor, &symbol, reinterpret_cast<void**>(&module), RTLD_DL_LINKMAP);
    const bool isLibrary = module != nullptr && module->l_name[0] != '\0'; // the program itself has no name there
    std::error_code ignored;
    // The link is read rather than followed, since a program that was upgraded while it runs is no longer there.
    return (isLibrary ? resolvedPath(module->l_name) : std::filesystem::read_symlink("/proc/self/exe", ignored))
        .parent_path();
}

} // namespace smalti
