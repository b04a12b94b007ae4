#include "platform/background.hpp"

#include <future>

namespace rasterscope {

struct Background::Native {
    std::future<void> thread;
};

Background::Background(Slice slice) : native_(std::make_unique<Native>()) {
    native_->thread = std::async(std::launch::async, [slice = std::move(slice)] {
        while (slice()) {
        }
    });
}

Background::~Background() = default;

bool Background::wait(double seconds) {
    std::future<void>& thread = native_->thread;
    if (thread.valid() &&
        thread.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::ready)
        thread.get();
    return !thread.valid();
}

} // namespace rasterscope
