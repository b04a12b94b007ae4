// A page has one thread. Each piece of work has a stack of its own there, and the browser sets it aside at a
// checkpoint, to go on with it later. page/turns.js is the other half of this.
#include "platform/background.hpp"

#include "input/clock.hpp"
#include "input/progress.hpp"
#include "platform/web/page.hpp"

#include <array>
#include <list>
#include <utility>

namespace rasterscope {
namespace {

struct Fiber : Overseer {
    enum class State : std::uint8_t { waiting, running, paused, ended };
    struct alignas(16) Stack {
        std::array<std::byte, std::size_t{2} << 20> bytes;
    };

    static void run(Fiber* fiber) {
        put_in_charge(fiber);
        try {
            std::exchange(fiber->work, nullptr)();
        } catch (const Cancelled&) {
            fiber->is_cancelled = true;
        } catch (...) {
            fiber->failure = std::current_exception();
        }
        put_in_charge(nullptr);
        fiber->state = State::ended;
    }

    /// Work that has not begun runs at once. Work that has paused goes on only when the page is next idle.
    void take_turn(double seconds) {
        deadline = seconds_now() + seconds;
        if (std::exchange(state, State::running) == State::paused)
            return page_resume(this);
        stack.reset(new Stack); // NOLINT(modernize-make-unique): that would clear all of it
        page_run(reinterpret_cast<void*>(&run), this, stack.get() + 1);
    }

    void at_checkpoint(double reached) override {
        fraction = reached;
        if (!is_cancelled && seconds_now() >= deadline) {
            state = State::paused;
            put_in_charge(nullptr);
            is_cancelled = !page_pause(this, fraction) || is_cancelled;
            put_in_charge(this);
            state = State::running;
            deadline = std::max(deadline, seconds_now() + 0.001);
        }
        if (is_cancelled)
            throw Cancelled();
    }

    std::function<void()> work;
    State state = State::waiting;
    std::unique_ptr<Stack> stack;
    double deadline = 0;
    double fraction = 0;
    bool is_cancelled = false;
    std::exception_ptr failure;
};

/// Those that have not been released, in the order of their turns.
std::list<std::shared_ptr<Fiber>> fibers;

} // namespace

struct Background::Native : Fiber {};

Background::Background(std::function<void()> work) : native_(std::make_shared<Native>()) {
    native_->work = std::move(work);
    fibers.push_back(native_);
}

Background::~Background() {
    cancel();
}

bool Background::wait(double seconds) {
    if (native_->state == Fiber::State::waiting && seconds > 0)
        native_->take_turn(seconds);
    if (native_->failure)
        std::rethrow_exception(std::exchange(native_->failure, nullptr));
    return native_->state == Fiber::State::ended;
}

void Background::cancel() {
    native_->is_cancelled = true;
    if (native_->state == Fiber::State::waiting) {
        native_->state = Fiber::State::ended;
        fibers.remove(native_);
    }
}

double Background::fraction() const {
    return native_->fraction;
}

/// The page calls this between frames. Returns whether there was anything to do.
extern "C" bool program_work(double seconds) {
    const auto next = std::find_if(fibers.begin(), fibers.end(), [](const std::shared_ptr<Fiber>& one) {
        return one->state == Fiber::State::waiting || one->state == Fiber::State::paused;
    });
    if (next == fibers.end())
        return false;
    fibers.splice(fibers.end(), fibers, next);
    fibers.back()->take_turn(seconds);
    return true;
}

/// The work has ended, and nothing is on its stack.
extern "C" void program_release(void* fiber) {
    static_cast<Fiber*>(fiber)->stack.reset();
    fibers.remove_if([fiber](const std::shared_ptr<Fiber>& one) { return one.get() == fiber; });
}

} // namespace rasterscope
