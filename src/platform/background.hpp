#pragma once

#include <functional>
#include <memory>

namespace rasterscope {

/// Work that goes on while frames are drawn: on a thread, or in a browser between the frames. It is ordinary
/// code, which passes a checkpoint() every few milliseconds. It owns all that it uses.
class Background {
public:
    explicit Background(std::function<void()> work);
    Background(const Background&) = delete;
    Background& operator=(const Background&) = delete;
    /// The work gets no further than its next checkpoint.
    ~Background();

    /// Gives it up to this long, and returns whether it has ended. Throws, once, what the work threw.
    bool wait(double seconds);
    /// It ends at its next checkpoint, if it comes to one.
    void cancel();
    /// How much is done, from 0 to 1. It stays 0 if the work cannot tell.
    double fraction() const;

private:
    struct Native;
    std::shared_ptr<Native> native_;
};

} // namespace rasterscope
