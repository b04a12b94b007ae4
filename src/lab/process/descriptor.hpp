#pragma once

#include <string>
#include <utility>

namespace rasterscope {

/// An open file descriptor.
class Descriptor {
public:
    /// Throws, with the system's reason, if `number` is −1.
    explicit Descriptor(int number);
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) = delete;
    ~Descriptor() { close(); }

    int number() const { return number_; }
    void close();

    /// What can be read at once. Empty at the end.
    std::string read() const;
    /// Whether read() would not wait, after at most this long.
    bool is_ready(double seconds = 0) const;

private:
    int number_;
};

/// Two ends that are joined: this process's, and a child's.
struct Connection {
    static Connection make();

    Descriptor near;
    Descriptor far;
};

} // namespace rasterscope
