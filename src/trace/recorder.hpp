#pragma once

#include "input/checkpoint.hpp"
#include "trace/trace.hpp"

#include <memory>

namespace rasterscope {

/// Throws if `count` is past the limit for one trace. Algorithms that know their length ask before they run.
void check_step_count(std::int64_t count, std::string_view unit = "steps");

/// The same for the lower limit of clippers and transforms.
void check_exact_count(std::int64_t count, std::string_view unit);

/// The sink that keeps every write, for a trace.
class WriteRecorder {
public:
    static const Rect& visible() { return everywhere; }
    void set_color(Color color) { color_ = color; }
    void pixel(Point p) { fill(rect_between(p, p)); }
    void fill(const Rect& area);
    void blend(Point p, std::uint8_t opacity);
    /// An algorithm that flips does nothing else.
    void flip(const Rect& area);

protected:
    void end_step();
    Trace take_trace() { return std::move(trace_); }

private:
    Trace trace_;
    std::optional<Color> color_;
};

/// Sink and observer in one. `Step` is what the algorithm reports; a step owns the writes made since the
/// last.
template <class Step>
class Recorder : public WriteRecorder {
public:
    template <class MakeStep>
    void step(MakeStep make_step) {
        end_step();
        steps_->push_back(make_step());
    }

    std::shared_ptr<const std::deque<Step>> steps() const { return steps_; }

    /// Completes the trace with the `teacher`, who has the algorithm's columns() and pseudocode(), and makes
    /// a row(step, show) and an explain(step, show) of a Step.
    template <class Teacher>
    Trace finish(Teacher teacher) {
        const auto shared = std::make_shared<const Teacher>(std::move(teacher));
        Trace trace = take_trace();
        trace.columns = shared->columns();
        trace.pseudocode = shared->pseudocode();
        trace.setup = [shared](const Show& show) { return shared->setup(show); };
        trace.row = [shared, all = steps()](std::size_t i, const Show& show) {
            checkpoint();
            return shared->row((*all)[i], show);
        };
        trace.explain = [shared, all = steps()](std::size_t i, const Show& show) {
            checkpoint();
            return shared->explain((*all)[i], show);
        };
        return trace;
    }

private:
    std::shared_ptr<std::deque<Step>> steps_ = std::make_shared<std::deque<Step>>();
};

} // namespace rasterscope
