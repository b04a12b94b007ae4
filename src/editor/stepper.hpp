#pragma once

#include "editor/editor.hpp"
#include "editor/job.hpp"
#include "editor/playhead.hpp"
#include "trace/costs.hpp"

namespace rasterscope {

/// One algorithm traced on the selected shape.
class Run {
public:
    enum class State : std::uint8_t { pending, traced };

    /// Traces the subject that is selected; given an `other` algorithm, as that would do it. One that is
    /// pending stands in while that takes long.
    Run(const Scene& scene, const Selection& selection, const Posed* posed, const Rival* other, State wanted);

    /// Null if the shape cannot be traced; `refusal` then says why.
    const Trace* trace() const { return trace_.get(); }
    const std::shared_ptr<const Trace>& shared_trace() const { return trace_; }
    std::size_t size() const { return trace_ ? trace_->size() : 0; }

    /// The step that was done last at a Stepper's position, counted from 0. A run that is shorter than its
    /// rival waits at its end.
    std::optional<std::size_t> current(std::optional<std::size_t> position) const;
    /// Null if there is no current step.
    const Explanation* explanation(std::optional<std::size_t> position, const Show& show) const;

    /// Null if there is no step.
    const Explanation* first_explanation(const Show& show) const;

    std::optional<Rival> rival;       ///< as it was asked for
    Rival method;                     ///< what really runs
    std::optional<Question> question; ///< empty while it is pending
    bool is_rounded = false;          ///< the scene shows only the nearest that it can to the question
    Costs costs;
    std::string refusal;
    State state;
    std::uint64_t revision = 0; ///< of the scene that was traced

private:
    struct Explained {
        std::size_t step;
        Show show;
        Explanation why;
    };

    const Explanation* explained(std::optional<Explained>& kept, std::optional<std::size_t> step,
                                 const Show& show) const;

    std::shared_ptr<const Trace> trace_;
    // Several panels ask for these in each frame.
    mutable std::optional<Explained> latest_;
    mutable std::optional<Explained> first_;
};

/// The runs for the selected shape, and the place that has been reached in them. The longest sets the length.
class Stepper : public Playhead {
public:
    /// Traces again if the scene, the selection or the subject has changed.
    void follow(const Editor& editor);

    /// None if nothing is selected; the shape's own; and then any rival's.
    const std::vector<Run>& runs() const { return runs_; }
    /// The first run's, or null.
    const Trace* trace() const { return runs_.empty() ? nullptr : runs_.front().trace(); }
    Subject subject() const { return topic_.subject; }
    std::size_t window() const { return topic_.window; }
    /// Counts the changes of shape or subject, after which the table is another one.
    std::uint64_t topics_started() const { return topics_started_; }
    /// Throws if there is no such position.
    void start_at(std::size_t position);
    /// Selects one of the shapes that wrote a pixel, and once that is traced, goes to the step that did.
    void go_to_write(Editor& editor, std::size_t shape, Point pixel);

private:
    /// A change in this starts the stepping afresh.
    struct Topic {
        std::uint64_t scene = 0;
        std::optional<std::size_t> shape{};
        Subject subject = Subject::drawing;
        std::size_t window = 0;

        bool operator==(const Topic&) const = default;
    };

    struct Request {
        Topic topic{};
        std::optional<Rival> rival{};
        std::uint64_t revision = 0;
        bool operator==(const Request&) const = default;
    };

    Topic topic_;
    std::uint64_t topics_started_ = 0;
    std::optional<Rival> rival_;
    std::optional<Point> wanted_pixel_;
    Job<Request, std::vector<Run>> job_{"Tracing"};
    std::vector<Run> runs_;
};

} // namespace rasterscope
