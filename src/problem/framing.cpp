#include "problem/framing.hpp"

#include "catalog/recipe.hpp"
#include "input/limits.hpp"
#include "problem/description.hpp"
#include "scene/clipping.hpp"
#include "scene/extent.hpp"
#include "scene/placement.hpp"
#include "scene/shape_types.hpp"

namespace rasterscope {

namespace {

/// Room for the labels, and to drag into.
Rect with_margin(const Rect& reach) {
    const Rect roomy =
        grown(reach, std::max<Coord>(2, std::max(reach.columns.size(), reach.rows.size()) / 12));
    return fits_a_buffer(roomy) || !fits_a_buffer(reach) ? roomy : reach;
}

/// For what is too small to show in pixels.
std::optional<Box> close_round(const Box& box) {
    const double size = std::max(box.x_max - box.x_min, box.y_max - box.y_min);
    const double margin = size / 6;
    return size > 0 && size < 4 ? std::optional(Box{box.x_min - margin, box.y_min - margin,
                                                    box.x_max + margin, box.y_max + margin})
                                : std::nullopt;
}

} // namespace

Rect reach_of(const Shape& shape, YAxis y_axis) {
    return extent_of(*Placed(shape, y_axis), y_axis);
}

Rect reach_of(const ClipWindow& window) {
    const Rect own = pixels_around(bounds_of(window.shape));
    return window.mapping ? hull(own, pixels_around(window.mapping->viewport)) : own;
}

Rect scene_reach(const Scene& scene) {
    const YAxis y_axis = scene.frame.y_axis;
    Rect reach;
    for (const Shape& shape : scene.shapes) {
        reach = hull(reach, hull(extent_of(shape, y_axis), reach_of(shape, y_axis)));
        for (const std::optional<Vec2>& point :
             {shape.probe, shape.transform.is_identity() ? std::nullopt : shape.transform.pivot})
            if (point)
                reach = hull(reach, pixels_around(box_between(*point, *point)));
    }
    for (const ClipWindow& window : scene.windows)
        reach = hull(reach, reach_of(window));
    return reach;
}

bool fits_a_buffer(const Rect& reach) {
    return std::max(reach.columns.size(), reach.rows.size()) <= limits::buffer_side;
}

std::optional<Rect> wide_view_of(const Scene& scene) {
    const Rect reach = with_margin(scene_reach(scene));
    return fits_a_buffer(reach) ? std::nullopt : std::optional(reach);
}

Frame fitted_to(Frame frame, const Rect& reach, Point start) {
    Rect bounds = overlap(reach, grown(rect_between({}, {}), limits::coordinate));
    // Its pixels are then too small to see until one zooms in, so a modest part will do.
    if (!fits_a_buffer(bounds))
        bounds = overlap(bounds, grown(rect_between(start, start), 1024));
    if (bounds.empty())
        return frame;
    frame.width = bounds.columns.size();
    frame.height = bounds.rows.size();
    frame.origin = bounds.least();
    return frame;
}

Frame problem_frame(const Scene& scene) {
    const YAxis y_axis = scene.frame.y_axis;
    const Shape& shape = scene.shapes.back();
    const Skeleton skeleton = skeleton_of(*Placed(shape, y_axis), y_axis);
    // A curve's points are its centre and the ends of its radii, and its table starts at the last of those.
    Vec2 start = skeleton.edges.empty() ? skeleton.points.back() : skeleton.points.front();
    if (const Line* line = shape.as<Line>();
        line != nullptr && !scene.windows.empty() && scene.windows.front().options.keep == Keep::inside)
        if (const std::vector<ClippedLine> kept = ReadyWindow(scene.windows.front()).parts_inside(*line);
            !kept.empty())
            start = kept.front().from;
    return fitted_to(scene.frame, with_margin(scene_reach(scene)), pixel_at(start));
}

std::optional<Box> close_view_of(const Question& question) {
    const Staging staging = staging_of(question);
    if (const auto* construction = staging.scene.shapes.back().as<Construction>())
        return close_round(reach_of(*construction));
    std::vector<Vec2> points;
    for (const Given* given : givens_of(*question.algorithm))
        if (question.has(given->name) && given->usual.empty() &&
            (given->kind == Given::Kind::points || given->kind == Given::Kind::rectangle))
            append(points, question.points(given->name));
    // A transform's image and a circle's rim are not among those points.
    const bool has_lengths =
        std::any_of(question.givens.begin(), question.givens.end(),
                    [&](const auto& given) { return given.second.numbers.size() % 2 == 1; });
    if (points.size() < 2 || has_lengths || is_whole(Polygon{points}))
        return std::nullopt;
    return close_round(box_around(points));
}

Staging picture_of(const Question& question) {
    Staging staging = staging_of(question);
    check_drawable(staging.scene.shapes.back());
    if (!staging.frame_matters)
        staging.scene.frame = problem_frame(staging.scene);
    return staging;
}

} // namespace rasterscope
