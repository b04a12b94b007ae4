#include "scene/subjects.hpp"

#include "catalog/substitutes.hpp"
#include "clip/circle_clip.hpp"
#include "clip/point_clip.hpp"
#include "input/error.hpp"
#include "scene/extent.hpp"
#include "scene/placement.hpp"
#include "scene/render.hpp"
#include "scene/shape_types.hpp"
#include "scene/viewing.hpp"
#include "trace/joined.hpp"
#include "trace/recorder.hpp"

namespace rasterscope {
namespace {

/// The pixels that a trace lights, in order. They are added to `count`, which has a limit.
std::vector<Point> pixels_of(const Trace& trace, Coord& count) {
    std::vector<Point> pixels;
    for_each_lit_pixel(trace, [&](Point p) {
        check_exact_count(++count, "pixels");
        pixels.push_back(p);
    });
    return pixels;
}

/// What no other clipper serves is clipped a pixel at a time.
const Algorithm& clipper_for(const Shape& shape, const ClipWindow& window) {
    const Form form = Region(window.shape).form;
    if (is_made_of_lines(shape))
        return *clipper_serving(form, *window.line_clipper);
    if (const Algorithm* clipper = clipper_serving(form, *window.polygon_clipper);
        clipper != nullptr && shape.as<Polygon>() != nullptr)
        return *clipper;
    return algorithm_named(shape.as<Circle>() != nullptr || shape.as<Arc>() != nullptr ? "circle-clip"
                           : shape.as<Text>() != nullptr                               ? "text-clip"
                                                                                       : "point-clip");
}

Trace trace_clipped_lines(const Shape& shape, const Rival& method,
                          const std::shared_ptr<const Region>& window) {
    const std::vector<Line> lines = lines_of(shape);
    check_side_count(lines.size());
    check_exact_count(std::ssize(lines) * std::ssize(window->corners), "pairs of sides");
    std::vector<Trace> sides(lines.size());
    std::transform(lines.begin(), lines.end(), sides.begin(), [&](const Line& line) {
        return method.algorithm->as<LineClipper>().trace({to_vec2(line.from), to_vec2(line.to), window},
                                                         method.options);
    });
    return shape.as<Line>() != nullptr ? std::move(sides.front()) : joined(std::move(sides));
}

Trace trace_clipping(const Study& study, const Shape& shape) {
    const auto window = std::make_shared<const Region>(study.window->shape);
    const Rival method = study.method();
    const Keep keep = method.options.keep;
    if (is_made_of_lines(shape))
        return trace_clipped_lines(shape, method, window);
    if (const auto* clipper = std::get_if<PolygonClipper>(&method.algorithm->method))
        return clipper->trace(*shape.as<Polygon>(), *window, keep);
    if (const Arc* arc = shape.as<Arc>(); arc != nullptr || shape.as<Circle>() != nullptr) {
        const Circle circle = arc != nullptr ? arc->circle() : *shape.as<Circle>();
        return trace_circle_clip(
            {to_vec2(circle.center), static_cast<double>(circle.radius)},
            arc != nullptr ? std::optional(Vec2(arc->angles.x, arc->sweep())) : std::nullopt, *window, keep);
    }
    if (shape.as<Text>() != nullptr)
        return trace_text_clip(letters_of(study.scene, shape), *window, keep, method.options.text_method);
    Coord count = 0;
    return trace_point_clip(to_positions(pixels_of(trace_shape(study.scene, shape, study.place), count)),
                            *window, keep);
}

} // namespace

std::vector<Subject> subjects_of(const Shape& shape, const ClipWindow* window) {
    std::vector<Subject> subjects{Subject::drawing};
    if (window != nullptr && shape.clipped)
        subjects.push_back(Subject::clipping);
    if (window != nullptr && shape.clipped && window->mapping)
        subjects.push_back(Subject::viewport);
    if (shape.as<Construction>() == nullptr)
        subjects.push_back(Subject::transform);
    if (shape.as<Polygon>() != nullptr)
        append(subjects, {Subject::even_odd, Subject::winding, Subject::classification});
    return subjects;
}

std::optional<Family> compared_family(const Shape& shape, Subject subject) {
    if (subject == Subject::drawing)
        return shape.algorithm->family;
    if (subject == Subject::clipping && is_made_of_lines(shape))
        return ClipWindow().line_clipper->family;
    if (subject == Subject::clipping && shape.as<Polygon>() != nullptr)
        return ClipWindow().polygon_clipper->family;
    return std::nullopt;
}

ClipWindow clipped_by(const Rival& rival, ClipWindow window) {
    if (rival.algorithm->family == window.line_clipper->family) {
        window.line_clipper = rival.algorithm;
        window.options = rival.options;
    } else if (rival.algorithm->family == window.polygon_clipper->family) {
        window.polygon_clipper = rival.algorithm;
        window.options.keep = rival.options.keep;
    }
    return window;
}

Rival Study::method() const {
    const Placed placed(shape, scene.frame.y_axis);
    switch (subject) {
    case Subject::drawing:
        return {placed->algorithm, placed->options};
    case Subject::clipping: {
        const Algorithm& clipper = clipper_for(*placed, *window);
        Options options = window->options;
        options.text_method = window->text_method;
        return {&clipper, options_for(clipper, options)};
    }
    case Subject::transform:
        return {&algorithm_named(shape.as<Wireframe>() != nullptr ? "wireframe" : "transform")};
    case Subject::viewport:
        return {&algorithm_named("window-viewport"), {.clipping = window->mapping->clipping}};
    default:
        return {&polygon_test_for(subject)};
    }
}

Trace Study::trace() const {
    const YAxis y_axis = scene.frame.y_axis;
    const Placed placed(shape, y_axis);
    switch (subject) {
    case Subject::drawing:
        return trace_shape(scene, shape, place);
    case Subject::clipping:
        return trace_clipping(*this, *placed);
    case Subject::transform:
        return shape.as<Wireframe>() != nullptr
                   ? trace_wireframe(*shape.as<Wireframe>())
                   : trace_transform(skeleton_of(shape, y_axis), shape.transform, pivot_of(shape, y_axis));
    case Subject::viewport: {
        const std::vector<Segment> sides = sides_of(shape, y_axis);
        check_side_count(sides.size());
        return trace_window_viewport(sides, std::get<Box>(window->shape), window->mapping->images(),
                                     window->mapping->clipping);
    }
    default:
        return polygon_test_for(subject).as<PolygonTest>().trace(*placed->as<Polygon>(), probe_of(*placed));
    }
}

std::vector<Letter> letters_of(const Scene& scene, const Shape& text) {
    std::vector<Letter> letters;
    Coord count = 0;
    for_each_character(text, scene.frame.y_axis, [&](const Shape& character, const Rect& cell) {
        check_exact_count(++count, "pixels");
        letters.push_back(
            {character.as<Text>()->text, to_box(cell), pixels_of(trace_shape(scene, character, 0), count)});
    });
    return letters;
}

} // namespace rasterscope
