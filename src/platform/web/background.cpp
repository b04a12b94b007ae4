#include "platform/background.hpp"

#include "platform/window.hpp"

#include <list>
#include <utility>

namespace rasterscope {
namespace {

struct Errand {
    /// At least one slice.
    void work_until(double deadline) {
        try {
            while (slice) {
                if (!slice())
                    slice = nullptr;
                else if (Window::seconds() >= deadline)
                    return;
            }
        } catch (...) {
            failure = std::current_exception();
            slice = nullptr;
        }
    }

    Background::Slice slice; ///< empty once it has ended
    std::exception_ptr failure{};
};

std::list<Errand> errands;

} // namespace

struct Background::Native {
    std::list<Errand>::iterator errand;
};

Background::Background(Slice slice) : native_(std::make_unique<Native>()) {
    native_->errand = errands.insert(errands.end(), {std::move(slice)});
}

Background::~Background() {
    errands.erase(native_->errand);
}

bool Background::wait(double seconds) {
    Errand& errand = *native_->errand;
    if (seconds > 0)
        errand.work_until(Window::seconds() + seconds);
    if (errand.failure)
        std::rethrow_exception(std::exchange(errand.failure, nullptr));
    return !errand.slice;
}

/// The page calls this between frames. Returns whether there was anything to do.
extern "C" bool program_work(double seconds) {
    const auto next =
        std::find_if(errands.begin(), errands.end(), [](const Errand& one) { return !!one.slice; });
    if (next == errands.end())
        return false;
    next->work_until(Window::seconds() + seconds);
    errands.splice(errands.end(), errands, next);
    return true;
}

} // namespace rasterscope
