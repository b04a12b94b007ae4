#pragma once

#include "editor/editor.hpp"

namespace rasterscope {

/// The part of a Job that does not depend on what it makes.
class Effort {
public:
    /// `what` goes in the status bar: "Drawing".
    explicit Effort(std::string_view what, bool can_be_cancelled = true)
        : what_(what), can_be_cancelled_(can_be_cancelled) {}

    /// Gives up any work. The next call of follow() starts the task again.
    void forget();

protected:
    /// Each returns whether the work has just ended.
    bool collect(const Editor& editor, bool is_wanted);
    bool start(const Editor& editor, std::function<void()> work);

    /// Call it once the work has ended.
    void conclude(Pace& pace, bool has_result);
    bool should_start(const Pace& pace, bool is_wanted) const;
    void report(Pace& pace, bool is_wanted) const;
    bool is_done() const { return is_done_; }

private:
    bool has_ended(Pace& pace, bool waits);
    bool is_cancelled(const Pace& pace) const { return can_be_cancelled_ && number_ <= pace.cancelled_up_to; }
    /// It was cancelled, or ran out of memory.
    bool is_stopped(const Pace& pace) const;

    std::string_view what_;
    bool can_be_cancelled_;
    std::uint64_t scene_ = 0;
    std::uint64_t number_ = 0; ///< among the jobs that the editor has started
    double start_ = 0;
    bool is_done_ = false;
    bool is_abandoned_ = false;
    bool lacks_memory_ = false;
    std::unique_ptr<Background> running_;
};

/// Something that a panel shows, and that may take longer than a frame to work out. `Key` holds all that the
/// result depends on, such as the scene's revision.
///
/// It runs in the background, and the window waits for it only briefly. If the editor's Pace has no patience
/// set, it simply runs at once.
template <class Key, class Result>
class Job : public Effort {
public:
    using Effort::Effort;

    /// Starts `task` unless `key` has been done or was stopped. Returns a result once, when it is ready;
    /// during a drag that may be the result of an earlier key(). The task owns all that it uses, and may take
    /// a snapshot of the scene as its argument.
    template <class Task>
    std::optional<Result> follow(const Editor& editor, const Key& key, const Task& task) {
        bool has_ended = collect(editor, key == key_);
        if (has_ended)
            conclude(editor.pace, result_->has_value());
        if (!(has_ended && *result_) && should_start(editor.pace, key == key_)) {
            key_ = key;
            result_ = std::make_shared<std::optional<Result>>();
            if ((has_ended = start(editor, work_of(editor, task))))
                conclude(editor.pace, result_->has_value());
        }
        report(editor.pace, key == key_);
        return has_ended ? std::exchange(*result_, std::nullopt) : std::nullopt;
    }

    const Key& key() const { return key_; }
    bool has_done(const Key& key) const { return is_done() && key == key_; }

private:
    template <class Task>
    std::function<void()> work_of(const Editor& editor, const Task& task) const {
        if constexpr (std::is_invocable_v<Task>)
            return [task, result = result_] { *result = task(); };
        else
            return [task, result = result_, then = editor.document.snapshot()] {
                *result = task(then->scene());
            };
    }

    Key key_{};
    std::shared_ptr<std::optional<Result>> result_;
};

} // namespace rasterscope
