#include "editor/job.hpp"

namespace rasterscope {

void Effort::forget() {
    is_done_ = false;
    is_abandoned_ = true;
    number_ = 0;
    if (running_)
        running_->cancel();
}

bool Effort::collect(const Editor& editor, bool is_wanted) {
    if (!running_)
        return false;
    // A short job is left to finish, so that something shows while the scene keeps changing.
    const bool is_stale = !is_wanted && (seconds_now() - start_ > 0.3 || scene_ != editor.scenes_started);
    if (is_stale || is_cancelled(editor.pace)) {
        is_abandoned_ = true;
        running_->cancel();
    }
    return has_ended(editor.pace, false);
}

bool Effort::start(const Editor& editor, std::function<void()> work) {
    scene_ = editor.scenes_started;
    number_ = ++editor.pace.jobs_started;
    start_ = seconds_now();
    is_done_ = is_abandoned_ = lacks_memory_ = false;
    if (!editor.pace.patience) {
        work();
        return true;
    }
    running_ = std::make_unique<Background>(std::move(work));
    return has_ended(editor.pace, true);
}

bool Effort::has_ended(Pace& pace, bool waits) {
    std::unique_ptr<Background> work = std::move(running_);
    try {
        if (!(waits ? pace.wait_for(*work) : work->wait(0)))
            running_ = std::move(work);
    } catch (const std::bad_alloc&) {
        lacks_memory_ = true;
    }
    return !running_;
}

void Effort::conclude(Pace& pace, bool has_result) {
    is_done_ = has_result && number_ != 0;
    // A browser that cannot pause has asked the user itself.
    if (!has_result && !is_abandoned_ && !lacks_memory_)
        pace.cancel();
}

bool Effort::should_start(const Pace& pace, bool is_wanted) const {
    return !running_ && (!is_wanted || (!is_done_ && !is_stopped(pace)));
}

void Effort::report(Pace& pace, bool is_wanted) const {
    if (is_wanted && is_stopped(pace))
        pace.stopped = {what_, lacks_memory_};
    else if (!is_wanted || !is_done_)
        pace.still_waits_for({what_, running_ ? running_->fraction() : 0, seconds_now() - start_});
}

bool Effort::is_stopped(const Pace& pace) const {
    return !is_done_ && !running_ && number_ != 0 && (lacks_memory_ || is_cancelled(pace));
}

} // namespace rasterscope
