#include "problem/question.hpp"

#include "input/error.hpp"
#include "problem/description.hpp"
#include "scene/placement.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {
namespace {

/// No more of the scene than the trace depends on. Only a seed fill reads what was drawn before it.
Staging excerpt_of(const Study& study, const Shape& shape) {
    Staging excerpt{{.frame = study.scene.frame, .fonts = study.scene.fonts}, study.subject};
    if (shape.as<Seed>() != nullptr) {
        excerpt.scene = study.scene;
        excerpt.scene.shapes.resize(study.place);
    }
    if (uses_window(study.subject)) {
        excerpt.window = excerpt.scene.windows.size();
        excerpt.scene.windows.push_back(*study.window);
    }
    excerpt.scene.shapes.push_back(shape);
    return excerpt;
}

void reverse_points(Geometry& geometry) {
    if (auto* line = std::get_if<Line>(&geometry))
        std::swap(line->from, line->to);
    else if (auto* polygon = std::get_if<Polygon>(&geometry))
        std::reverse(polygon->points.begin(), polygon->points.end());
    else if (auto* polyline = std::get_if<Polyline>(&geometry))
        std::reverse(polyline->points.begin(), polyline->points.end());
}

} // namespace

Study Staging::study() const {
    return {scene, scene.shapes.back(), scene.shapes.size() - 1, subject,
            uses_window(subject) ? &scene.windows[window] : nullptr};
}

Box Question::box(std::string_view given) const {
    const Numbers& all = numbers(given);
    return {all[0], all[1], all[2], all[3]};
}

Question question_of(const Study& study) {
    const Rival method = study.method();
    const Placed placed(study.shape, study.scene.frame.y_axis);
    // Placing a shape rounds it, which a transform or a mapping must not see.
    const bool is_mapped = study.subject == Subject::transform || study.subject == Subject::viewport;
    const Shape& shape = is_mapped ? study.shape : *placed;
    Question question{method.algorithm, {}, method.options};
    if (const auto givens = description_of(*method.algorithm).givens_in(study, shape)) {
        try {
            question.givens = *givens;
            std::vector<std::string> notes;
            complete(question, notes);
            return question;
        } catch (const Error&) {
            question.givens.clear(); // A scene allows more than a question does, such as an empty text.
        }
    }
    question.drawn = std::make_shared<const Staging>(excerpt_of(study, shape));
    return question;
}

Question reversed(Question question) {
    if (question.drawn) {
        Staging staging = *question.drawn;
        reverse_points(staging.scene.shapes.back().geometry);
        question.drawn = std::make_shared<const Staging>(std::move(staging));
    } else {
        const std::string_view operand = description_of(*question.algorithm).givens.front().name;
        std::vector<Vec2> points = question.points(operand);
        std::reverse(points.begin(), points.end());
        question.givens[operand] = value_of(points);
    }
    return question;
}

Staging staging_of(const Question& question) {
    Staging staging = question.drawn ? *question.drawn : description_of(*question.algorithm).stage(question);
    const Rival method{question.algorithm, question.options};
    if (staging.subject == Subject::drawing) {
        Shape& shape = staging.scene.shapes.back();
        shape = drawn_by(method, std::move(shape));
    } else if (staging.subject == Subject::clipping) {
        ClipWindow& window = staging.scene.windows[staging.window];
        window = clipped_by(method, window);
    }
    return staging;
}

Trace trace_of(const Question& question) {
    const Description& description = description_of(*question.algorithm);
    if (!question.drawn && description.trace != nullptr)
        return description.trace(question);
    return staging_of(question).study().trace();
}

} // namespace rasterscope
