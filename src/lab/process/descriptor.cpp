#include "lab/process/descriptor.hpp"

#include "input/error.hpp"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstring>

namespace rasterscope {

Descriptor::Descriptor(int number) : number_(number) {
    if (number < 0)
        fail("cannot set up a child process: {}", std::strerror(errno));
}

void Descriptor::close() {
    if (number_ >= 0)
        ::close(std::exchange(number_, -1));
}

std::string Descriptor::read() const {
    std::array<char, 16384> bytes{};
    ssize_t count = -1;
    while ((count = ::read(number_, bytes.data(), bytes.size())) < 0 && errno == EINTR) {
    }
    return {bytes.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
}

bool Descriptor::is_ready(double seconds) const {
    pollfd wanted{number_, POLLIN, 0};
    int count = -1;
    while ((count = ::poll(&wanted, 1, static_cast<int>(1000 * seconds))) < 0 && errno == EINTR) {
    }
    return count > 0;
}

Connection Connection::make() {
    std::array<int, 2> ends{-1, -1};
    ::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data());
    return {Descriptor(ends[0]), Descriptor(ends[1])};
}

} // namespace rasterscope
