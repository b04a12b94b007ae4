#pragma once

#include <functional>
#include <memory>

namespace rasterscope {

/// Work that goes on while frames are drawn: on a thread, or in a browser between the frames. There a slice
/// holds up the page for as long as it takes.
class Background {
public:
    /// Does a little of the work, and returns whether any is left.
    using Slice = std::function<bool()>;

    explicit Background(Slice slice);
    Background(const Background&) = delete;
    Background& operator=(const Background&) = delete;
    /// No slice runs after this. A thread is waited for.
    ~Background();

    /// Gives it this long, and returns whether it has ended. Throws, once, what a slice threw.
    bool wait(double seconds);

    static constexpr double long_enough = 1e6;

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

} // namespace rasterscope
