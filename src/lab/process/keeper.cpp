#include "lab/process/keeper.hpp"

#include "input/error.hpp"

#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <cstring>

namespace rasterscope {
namespace {

/// For the handler: the keepers' lines, the oldest first, and 0 where there is none.
std::array<std::atomic<int>, 64> keepers_lines{};

void dismiss(int line) {
    ::shutdown(line, SHUT_WR);
    char byte = 0;
    for (ssize_t count = 1; count > 0 || (count < 0 && errno == EINTR);)
        count = ::read(line, &byte, 1);
}

extern "C" void end_tidily(int signal) {
    for (std::size_t i = keepers_lines.size(); i-- > 0;)
        if (const int line = keepers_lines[i].exchange(0); line != 0)
            dismiss(line);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

} // namespace

Keeper::Keeper(const std::function<void(int line)>& keep) {
    for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM})
        if (struct sigaction now{}; ::sigaction(signal, nullptr, &now) == 0 && now.sa_handler == SIG_DFL)
            std::signal(signal, end_tidily);
    sigset_t all;
    sigset_t before;
    ::sigfillset(&all);
    ::pthread_sigmask(SIG_SETMASK, &all, &before);
    id_ = ::fork();
    const int cause = errno;
    if (id_ == 0) {
        keep(line_.far.number());
        ::_exit(0);
    }
    line_.far.close();
    if (auto* place = std::find(keepers_lines.begin(), keepers_lines.end(), 0);
        place != keepers_lines.end() && id_ > 0)
        *place = line().number();
    ::pthread_sigmask(SIG_SETMASK, &before, nullptr);
    if (id_ < 0)
        fail("cannot start a process: {}", std::strerror(cause));
}

Keeper::~Keeper() {
    dismiss(line().number());
    std::replace(keepers_lines.begin(), keepers_lines.end(), line().number(), 0);
    while (::waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
    }
}

void Keeper::stand_apart(int line) {
    ::setpgid(0, 0);
    for (int other = 0; other < line; ++other)
        ::close(other);
    ::closefrom(line + 1);
}

} // namespace rasterscope
