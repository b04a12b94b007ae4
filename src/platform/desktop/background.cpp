#include "platform/background.hpp"

#include "input/progress.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <atomic>
#include <future>
#include <utility>

namespace rasterscope {

struct Background::Native : Overseer {
    void at_checkpoint(double reached) override {
        fraction.store(reached, std::memory_order_relaxed);
        if (is_cancelled)
            throw Cancelled();
    }

    std::atomic<double> fraction = 0;
    std::atomic<bool> is_cancelled = false;
    std::future<void> thread; ///< last, since it waits for the work when it goes
};

Background::Background(std::function<void()> work) : native_(std::make_shared<Native>()) {
    native_->thread =
        std::async(std::launch::async, [overseer = native_.get(), own = std::move(work)]() mutable {
            ::setpriority(PRIO_PROCESS, static_cast<id_t>(::gettid()), 10); // Frames come first.
            Overseer::put_in_charge(overseer);
            // What it holds is freed here too, which can take as long.
            std::exchange(own, nullptr)();
        });
}

Background::~Background() {
    cancel();
}

bool Background::wait(double seconds) {
    std::future<void>& thread = native_->thread;
    try {
        if (thread.valid() &&
            thread.wait_for(std::chrono::duration<double>(seconds)) == std::future_status::ready)
            thread.get();
    } catch (const Cancelled&) {
        return true;
    }
    return !thread.valid();
}

void Background::cancel() {
    native_->is_cancelled = true;
}

double Background::fraction() const {
    return native_->fraction;
}

} // namespace rasterscope
