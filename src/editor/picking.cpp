#include "editor/picking.hpp"

#include "editor/handles.hpp"
#include "fill/scanline_fill.hpp"
#include "input/overloaded.hpp"
#include "scene/extent.hpp"
#include "scene/shape_types.hpp"

#include "editor/construction_handles.hpp"
#include "editor/grips.hpp"
#include "scene/placement.hpp"
#include <limits>

namespace rasterscope {
namespace {

using Part = Hit::Part;

constexpr double far = std::numeric_limits<double>::infinity();

/// The last of the nearest among `count` things, if any is within `reach`.
template <class Distance>
std::optional<std::size_t> nearest(std::size_t count, double reach, Distance distance_to) {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < count; ++i)
        if (const double distance = distance_to(i); distance <= reach) {
            reach = distance;
            found = i;
        }
    return found;
}

std::optional<std::size_t> handle_at(const std::vector<Vec2>& handles, const Pointer& pointer) {
    return nearest(handles.size(), 1.2 * pointer.reach,
                   [&](std::size_t i) { return glm::distance(handles[i], pointer.at); });
}

/// The distance to the nearest stroke or curve, if that is about within reach.
double distance_to_marks(const Marks& marks, const Pointer& pointer) {
    const double reach = pointer.reach + 1;
    double least = far;
    for (const Mark& mark : marks)
        for (const std::vector<Vec2>& piece :
             flatten(mark, box_between(pointer.at - reach, pointer.at + reach), reach / 20))
            for (std::size_t i = 0; i + 1 < piece.size(); ++i)
                least = std::min(least, distance_to_segment(pointer.at, piece[i], piece[i + 1]));
    return least;
}

double distance_to_stroke(const Shape& shape, const Pointer& pointer) {
    if (const Line* line = shape.as<Line>())
        return distance_to_segment(pointer.at, to_vec2(line->from), to_vec2(line->to));
    if (const Circle* circle = shape.as<Circle>())
        return std::abs(glm::distance(pointer.at, to_vec2(circle->center)) -
                        static_cast<double>(circle->radius));
    if (shape.as<Dot>() != nullptr || shape.as<Seed>() != nullptr)
        return glm::distance(pointer.at, handles_of(shape.geometry).front());
    const bool is_far =
        is_area(shape) || is_block(shape) ||
        (takes_transform(shape) &&
         !grown(extent_of(shape, YAxis::up), ceil_of(pointer.reach) + 2).contains(pixel_at(pointer.at)));
    return is_far ? far : distance_to_marks(ideal_marks(shape, YAxis::up), pointer);
}

bool is_near(const Box& box, const Pointer& pointer) {
    return contains({box.x_min - 1, box.y_min - 1, box.x_max + 1, box.y_max + 1}, pointer.at);
}

bool covers(const WindowShape& window, const Pointer& pointer) {
    return is_near(bounds_of(window), pointer) && Region(window).contains(pointer.at);
}

bool covers(const Scene& scene, const Shape& shape, const Pointer& pointer) {
    const Point pixel = pixel_at(pointer.at);
    if (shape.as<Construction>() != nullptr)
        return (is_area(shape) || is_turnable(shape)) && extent_of(shape, scene.frame.y_axis).contains(pixel);
    if (is_block(shape)) {
        Polygon block;
        for (const Mark& side : ideal_marks(shape, scene.frame.y_axis))
            block.points.push_back(std::get<Mark::Stroke>(side.form).from);
        return is_near(box_around(block.points), pointer) && Region(block).contains(pointer.at);
    }
    const Polygon* polygon = shape.as<Polygon>();
    if (polygon == nullptr ||
        !grown(pixels_around(box_around(polygon->points)), ceil_of(pointer.reach)).contains(pixel))
        return false;
    // The fill itself says what is inside, by drawing into a buffer of this one pixel.
    FrameBuffer buffer(rect_between(pixel, pixel), mono);
    Painter painter(buffer, white);
    scanline_fill(make_edges(*polygon, Sampling::half_open, buffer.bounds().rows), shape.options.rule,
                  painter);
    return buffer.read(pixel) != 0 ||
           side_at(outline_marks(polygon->points, Role::ideal), pointer).has_value();
}

std::optional<Hit> pick_shape_handle(const Scene& scene, const Selection& selection, const Pointer& pointer) {
    if (!selection.shape)
        return std::nullopt;
    const Shape& shape = scene.shapes[*selection.shape];
    if (selection.subject_in(scene) != Subject::transform) {
        const auto handle = handle_at(handles_of(shape, scene.frame.y_axis), pointer);
        return handle ? std::optional(Hit{Focus::shape, *selection.shape, handle}) : std::nullopt;
    }
    const std::vector<Grip> grips = grips_of(shape, scene.frame.y_axis);
    const auto grip = nearest(grips.size(), 1.5 * pointer.reach,
                              [&](std::size_t i) { return glm::distance(grips[i].at, pointer.at); });
    return grip ? std::optional(Hit{Focus::shape, *selection.shape, grip, Part::grip}) : std::nullopt;
}

/// The handles in the middle of a rectangle's sides, and a circle's, would be in the way of moving it. So
/// they work only once it is selected.
std::optional<std::size_t> window_handle_at(const WindowShape& window, bool selected,
                                            const Pointer& pointer) {
    const auto handle = handle_at(handles_of(window), pointer);
    const bool is_corner =
        std::holds_alternative<Polygon>(window) || (std::holds_alternative<Box>(window) && handle < 4U);
    return selected || is_corner ? handle : std::nullopt;
}

std::optional<Hit> pick_handle(const Scene& scene, const Selection& selection, const Pointer& pointer) {
    if (selection.is_probing(scene) &&
        handle_at({probe_of(*Placed(scene.shapes[*selection.shape], scene.frame.y_axis))}, pointer))
        return Hit{Focus::shape, *selection.shape, std::nullopt, Part::probe};
    const std::optional<Hit> of_shape = pick_shape_handle(scene, selection, pointer);
    if (of_shape && selection.focus == Focus::shape)
        return of_shape;
    for (std::size_t i = scene.windows.size(); i-- > 0;) {
        const ClipWindow& window = scene.windows[i];
        const bool selected = selection.focused_window() == i;
        if (const auto handle = window_handle_at(window.shape, selected, pointer))
            return Hit{Focus::window, i, handle};
        if (const auto handle =
                window.mapping ? window_handle_at(window.mapping->viewport, selected, pointer) : std::nullopt)
            return Hit{Focus::window, i, handle, Part::viewport};
    }
    return of_shape;
}

std::optional<Hit> pick_stroke(const Scene& scene, const Pointer& pointer) {
    std::optional<Hit> found;
    double reach = std::max(pointer.reach, 0.6);
    const auto offer = [&](const Hit& hit, double distance) {
        if (distance <= reach) {
            reach = distance;
            found = hit;
        }
    };
    for (std::size_t i = 0; i < scene.shapes.size(); ++i)
        offer({Focus::shape, i}, distance_to_stroke(*Placed(scene.shapes[i], scene.frame.y_axis), pointer));
    for (std::size_t i = 0; i < scene.windows.size(); ++i) {
        if (const auto& mapping = scene.windows[i].mapping)
            offer({Focus::window, i, std::nullopt, Part::viewport},
                  distance_to_marks(outline_marks(mapping->viewport, Role::guide), pointer));
        offer({Focus::window, i},
              distance_to_marks(border_marks(scene.windows[i].shape, Role::guide), pointer));
    }
    return found;
}

std::optional<Hit> pick_window_area(const Scene& scene, std::size_t index, const Pointer& pointer) {
    const ClipWindow& window = scene.windows[index];
    if (covers(window.shape, pointer))
        return Hit{Focus::window, index};
    if (window.mapping && contains(window.mapping->viewport, pointer.at))
        return Hit{Focus::window, index, std::nullopt, Part::viewport};
    return std::nullopt;
}

std::optional<Hit> pick_area(const Scene& scene, const Selection& selection, const Pointer& pointer) {
    if (const auto window = selection.focused_window())
        if (const auto hit = pick_window_area(scene, *window, pointer))
            return hit;
    for (std::size_t i = scene.shapes.size(); i-- > 0;)
        if (covers(scene, *Placed(scene.shapes[i], scene.frame.y_axis), pointer))
            return Hit{Focus::shape, i};
    for (std::size_t i = scene.windows.size(); i-- > 0;)
        if (const auto hit = pick_window_area(scene, i, pointer))
            return hit;
    return std::nullopt;
}

} // namespace

std::optional<Hit> pick(const Scene& scene, const Selection& selection, const Pointer& pointer) {
    if (const auto hit = pick_handle(scene, selection, pointer))
        return hit;
    if (const auto hit = pick_stroke(scene, pointer))
        return hit;
    return pick_area(scene, selection, pointer);
}

std::optional<std::size_t> side_at(const Marks& sides, const Pointer& pointer) {
    return nearest(sides.size(), pointer.reach,
                   [&](std::size_t i) { return distance_to_marks({sides[i]}, pointer); });
}

} // namespace rasterscope
