#include "editor/stepper.hpp"

#include "scene/pixel_history.hpp"
#include "scene/shape_types.hpp"
#include "scene/subjects.hpp"

namespace rasterscope {

Run::Run(const Scene& scene, const Selection& selection, const Posed* posed, const Rival* other, State wanted)
    : state(wanted) {
    const Subject subject = selection.subject_in(scene);
    Shape shape = scene.shapes[*selection.shape];
    ClipWindow window = uses_window(subject) ? *selection.window_in(scene) : ClipWindow();
    if (other != nullptr) {
        rival = *other;
        if (subject == Subject::drawing)
            shape = drawn_by(*rival, std::move(shape));
        else
            window = clipped_by(*rival, window);
    }
    const Study study{scene, shape, *selection.shape, subject, &window};
    method = study.method();
    if (state == State::pending)
        return;
    try {
        const Question shown = question_of(study);
        question = posed != nullptr ? posed->restore(shown, study) : shown;
        is_rounded = !shown.drawn && question != shown;
        trace_ = std::make_shared<const Trace>(trace_of(*question));
        costs = costs_of(*trace_);
    } catch (const Error& error) {
        refusal = error.what();
    }
}

std::optional<std::size_t> Run::current(std::optional<std::size_t> position) const {
    return position > 0U && size() > 0 ? std::optional(std::min(*position, size()) - 1) : std::nullopt;
}

const Explanation* Run::explained(std::optional<Explained>& kept, std::optional<std::size_t> step,
                                  const Show& show) const {
    if (!step)
        return nullptr;
    if (!kept || kept->step != *step || kept->show != show)
        kept = {*step, show, trace_->explain(*step, show)};
    return &kept->why;
}

const Explanation* Run::explanation(std::optional<std::size_t> position, const Show& show) const {
    return explained(latest_, current(position), show);
}

const Explanation* Run::first_explanation(const Show& show) const {
    return explained(first_, current(1), show);
}

void Stepper::follow(const Editor& editor) {
    const Selection& selection = editor.selection;
    const Subject subject = selection.subject_in(editor.scene());
    const Topic topic{editor.scenes_started, selection.shape, subject,
                      uses_window(subject) ? selection.window.value_or(0) : 0};
    const Rival* other = selection.rival_in(editor.scene());
    const Request request{topic, other != nullptr ? std::optional(*other) : std::nullopt,
                          editor.document.revision()};
    const auto make_runs = [selection, posed = editor.posed, rival = request.rival](const Scene& scene,
                                                                                    Run::State state) {
        std::vector<Run> runs;
        if (selection.shape)
            runs.emplace_back(scene, selection, posed.get(), nullptr, state);
        if (selection.shape && rival)
            runs.emplace_back(scene, selection, posed.get(), &*rival, state);
        return runs;
    };
    if (topic != topic_) {
        stop();
        wanted_pixel_.reset();
        ++topics_started_;
    }
    // While a shape is dragged, its last table shows until the next is made. A long one is let go first, for
    // its memory.
    if (topic != topic_ || request.rival != rival_ || (!job_.has_done(request) && size() > 100'000))
        runs_ = make_runs(editor.scene(), Run::State::pending);
    topic_ = topic;
    rival_ = request.rival;

    auto made = job_.follow(editor, request,
                            [make_runs](const Scene& scene) { return make_runs(scene, Run::State::traced); });
    if (made && job_.key().topic == topic && job_.key().rival == rival_) {
        runs_ = std::move(*made);
        for (Run& run : runs_)
            run.revision = job_.key().revision;
    }
    if (runs_.empty() || runs_.front().state == Run::State::traced)
        set_length(trace() == nullptr ? std::nullopt
                                      : std::optional(std::max(runs_.front().size(), runs_.back().size())));
    if (wanted_pixel_ && job_.has_done(request))
        if (const Point pixel = *std::exchange(wanted_pixel_, std::nullopt); trace() != nullptr)
            go_to(steps_until_written(*editor.selected_shape(), *trace(), pixel));
}

void Stepper::start_at(std::size_t position) {
    if (trace() == nullptr)
        fail("{}", runs_.empty() ? "the scene has no shape to step through" : runs_.front().refusal);
    check_position(position, size());
    go_to(position);
}

void Stepper::go_to_write(Editor& editor, std::size_t shape, Point pixel) {
    editor.selection.select(Focus::shape, shape);
    editor.selection.subject = Subject::drawing;
    follow(editor);
    wanted_pixel_ = pixel;
    follow(editor);
}

} // namespace rasterscope
