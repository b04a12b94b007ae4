#pragma once

#include "editor/editor.hpp"
#include "platform/background.hpp"
#include "scene/work.hpp"

#include <atomic>
#include <chrono>

namespace rasterscope {

/// Something that is worked out from the scene, and may take longer than a frame. `Key` holds all that the
/// result depends on, the scene's revision included.
///
/// It runs in the background, from a copy of the scene, and the window waits for it only briefly. If the
/// editor's Pace has no patience set, it simply runs at once.
template <class Key, class Result>
class Job {
public:
    using Task = std::function<Work<Result>(const Scene&)>;

    /// `what` goes in the status bar: "Drawing".
    explicit Job(std::string_view what) : what_(what) {}
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    ~Job() { is_abandoned_ = true; }

    /// Starts `task` unless `key` has been done or was stopped. Returns a result once, when it is ready;
    /// during a drag that may be the result of an earlier key().
    std::optional<Result> follow(const Editor& editor, const Key& key, const Task& task) {
        Pace& pace = editor.pace;
        std::optional<Result> result;
        // A short job is left to finish, so that something shows while the scene keeps changing.
        const bool is_stale = key != key_ && (age() > 0.3 || scene_ != editor.scenes_started);
        if (running_ && (is_stale || number_ <= pace.cancelled_up_to))
            is_abandoned_ = true;
        if (running_)
            result = collect(pace.patience ? 0 : Background::long_enough);
        if ((!result || !pace.patience) && !running_ && (key != key_ || (!is_done_ && !is_stopped(pace))))
            result = start(editor, key, task);
        if (!running_ && key == key_ && is_stopped(pace))
            pace.stopped = {what_, lacks_memory_};
        else if (!has_done(key))
            pace.waiting = {what_, fraction_, age()};
        return result;
    }

    /// The next call of follow() starts the task again.
    void forget() {
        is_done_ = false;
        number_ = 0;
    }

    const Key& key() const { return key_; }
    bool has_done(const Key& key) const { return is_done_ && key == key_; }
    /// It was cancelled, or ran out of memory.
    bool is_stopped(const Pace& pace) const {
        return !is_done_ && !running_ && number_ != 0 && (lacks_memory_ || number_ <= pace.cancelled_up_to);
    }

private:
    using Clock = std::chrono::steady_clock;

    double age() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

    std::optional<Result> start(const Editor& editor, const Key& key, const Task& task) {
        // Of many shapes that were quick last time, the copy would cost as much as the work.
        const bool is_quick =
            scene_ == editor.scenes_started && seconds_ < 0.01 && editor.scene().shapes.size() > 1000;
        key_ = key;
        scene_ = editor.scenes_started;
        start_ = Clock::now();
        is_done_ = lacks_memory_ = is_abandoned_ = false;
        fraction_ = 0;
        number_ = ++editor.pace.jobs_started;
        seconds_ = Background::long_enough;
        if (!editor.pace.patience || is_quick) {
            Result result = task(editor.scene()).do_at_once();
            seconds_ = age();
            is_done_ = true;
            return result;
        }
        running_.emplace(slices_of(task, editor.document.snapshot()));
        return collect(*editor.pace.patience);
    }

    Background::Slice slices_of(const Task& task, const std::shared_ptr<const Scene>& scene) {
        return [this, task, scene, work = std::optional<Work<Result>>(), part = std::size_t{0}]() mutable {
            if (is_abandoned_)
                return false;
            if (!work)
                work = task(*scene);
            if (part == work->parts) {
                result_ = work->finish();
                seconds_ = age();
                return false;
            }
            work->do_part(part++);
            fraction_ = static_cast<double>(part) / static_cast<double>(work->parts);
            return true;
        };
    }

    std::optional<Result> collect(double patience) {
        try {
            if (!running_->wait(patience))
                return std::nullopt;
        } catch (const std::bad_alloc&) {
            lacks_memory_ = true;
        } catch (...) {
            running_.reset();
            throw;
        }
        running_.reset();
        is_done_ = result_.has_value();
        return std::exchange(result_, std::nullopt);
    }

    std::string_view what_;
    Key key_{};
    std::uint64_t scene_ = 0;
    std::uint64_t number_ = 0; ///< among the jobs that the editor has started
    bool is_done_ = false;
    bool lacks_memory_ = false;
    Clock::time_point start_;
    double seconds_ = Background::long_enough; ///< that the last run took
    std::atomic<double> fraction_ = 0;
    std::atomic<bool> is_abandoned_ = false;
    std::optional<Result> result_;
    std::optional<Background> running_; ///< last, so that it ends before the rest goes
};

} // namespace rasterscope
