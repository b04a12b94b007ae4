#include "lab/process/child.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <fstream>

namespace rasterscope {
namespace {

/// In the child, between fork and exec. If exec fails, its errno goes to `complaints`.
[[noreturn]] void become(const std::vector<char*>& words, std::vector<std::pair<int, int>>& descriptors,
                         std::size_t stack_bytes, int complaints) {
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    for (int signal = 1; signal < NSIG; ++signal)
        std::signal(signal, SIG_DFL);
    sigset_t none;
    ::sigemptyset(&none);
    ::sigprocmask(SIG_SETMASK, &none, nullptr);
    if (rlimit stack{}; stack_bytes > 0 && ::getrlimit(RLIMIT_STACK, &stack) == 0) {
        stack.rlim_cur = std::min<rlim_t>(stack_bytes, stack.rlim_max);
        ::setrlimit(RLIMIT_STACK, &stack);
    }
    const rlimit no_core{};
    ::setrlimit(RLIMIT_CORE, &no_core);

    // All are first moved out of the way, since one may have the number that another is to get.
    complaints = ::fcntl(complaints, F_DUPFD_CLOEXEC, 10);
    for (auto& descriptor : descriptors)
        descriptor.second = ::fcntl(descriptor.second, F_DUPFD_CLOEXEC, 10);
    for (const auto& [number, open] : descriptors)
        ::dup2(open, number);
    ::execvp(words[0], words.data());
    const int cause = errno;
    ::_exit(::write(complaints, &cause, sizeof cause) < 0 ? 126 : 127);
}

/// Each one's own children come to this process as it dies, and are killed in the next round.
void kill_descendants() {
    const std::string own = fmt::format(" {} ", ::getpid());
    for (pid_t ended = 0; (ended = ::waitpid(-1, nullptr, WNOHANG)) >= 0;) {
        if (ended > 0)
            continue;
        bool is_any_killed = false;
        std::error_code ignored;
        for (const auto& entry : std::filesystem::directory_iterator("/proc", ignored)) {
            // It reads "ID (NAME) STATE PARENT", and a name may hold anything.
            std::string facts;
            std::getline(std::ifstream(entry.path() / "stat"), facts, '\0');
            if (const std::size_t name_end = facts.rfind(") ");
                name_end != std::string::npos && facts.compare(name_end + 3, own.size(), own) == 0)
                is_any_killed |= ::kill(std::stoi(facts), SIGKILL) == 0;
        }
        if (!is_any_killed)
            return;
        ::waitpid(-1, nullptr, 0);
    }
}

/// In the keeper. It passes on the signals that come down the line, and returns the child's status.
int watch_over(pid_t child, int line) {
    sigset_t endings;
    ::sigemptyset(&endings);
    ::sigaddset(&endings, SIGCHLD);
    std::array<pollfd, 2> waits{{{::signalfd(-1, &endings, SFD_NONBLOCK), POLLIN, 0}, {line, POLLIN, 0}}};
    int status = 0;
    while (::waitpid(child, &status, WNOHANG) == 0) {
        // Once the line has closed, a compiler gets a moment to remove its own files.
        if (::poll(waits.data(), waits.size(), waits[1].fd < 0 ? 200 : -1) == 0)
            ::kill(child, SIGKILL);
        for (signalfd_siginfo ending{}; ::read(waits[0].fd, &ending, sizeof ending) > 0;) {
        }
        if (char signal = SIGTERM; waits[1].revents != 0) {
            waits[1].fd = ::read(line, &signal, 1) == 1 ? line : -1;
            ::kill(child, signal);
        }
    }
    return status;
}

} // namespace

Child::Child(std::vector<std::string> words, const std::map<int, int>& descriptors, std::size_t stack_bytes) {
    std::vector<char*> pointers(words.size() + 1);
    std::transform(words.begin(), words.end(), pointers.begin(),
                   [](std::string& word) { return word.data(); });
    std::vector<std::pair<int, int>> moves(descriptors.begin(), descriptors.end());
    Connection complaints = Connection::make();
    keeper_.emplace([&](int line) {
        ::prctl(PR_SET_CHILD_SUBREAPER, 1);
        std::signal(SIGCHLD, SIG_DFL); // If it were ignored, the status would be thrown away.
        const pid_t child = ::fork();
        if (child == 0)
            become(pointers, moves, stack_bytes, complaints.far.number());
        if (const int cause = errno; child < 0) {
            ::send(complaints.far.number(), &cause, sizeof cause, MSG_NOSIGNAL);
            return;
        }
        Keeper::stand_apart(line);
        const int status = watch_over(child, line);
        kill_descendants();
        ::send(line, &status, sizeof status, MSG_NOSIGNAL);
    });
    complaints.far.close();
    if (const std::string bytes = complaints.near.read(); bytes.size() == sizeof(int)) {
        int cause = 0;
        std::memcpy(&cause, bytes.data(), sizeof cause);
        fail("cannot run {}: {}", words.front(), std::strerror(cause));
    }
}

std::optional<int> Child::status() {
    return status_ || keeper_->line().is_ready() ? std::optional(wait()) : std::nullopt;
}

int Child::wait() {
    if (!status_) {
        // If the keeper itself is killed, it says nothing, and the child is killed with it.
        int status = SIGKILL;
        if (const std::string bytes = keeper_->line().read(); bytes.size() == sizeof status)
            std::memcpy(&status, bytes.data(), sizeof status);
        status_ = status;
    }
    return *status_;
}

void Child::signal(int number) const {
    const auto byte = static_cast<char>(number);
    ::send(keeper_->line().number(), &byte, 1, MSG_NOSIGNAL);
}

Printed run_tool(std::vector<std::string> words) {
    Connection output = Connection::make();
    const Descriptor nothing(::open("/dev/null", O_RDONLY | O_CLOEXEC));
    Child tool(std::move(words), {{STDIN_FILENO, nothing.number()},
                                  {STDOUT_FILENO, output.far.number()},
                                  {STDERR_FILENO, output.far.number()}});
    output.far.close();
    for (std::string text; output.near.is_ready(limits::lab_compiler_seconds);) {
        const std::string more = output.near.read();
        if (more.empty())
            return {tool.wait() == 0, text};
        text += more;
    }
    return {false,
            fmt::format("the compiler was still silent at the limit of {} s", limits::lab_compiler_seconds)};
}

} // namespace rasterscope
