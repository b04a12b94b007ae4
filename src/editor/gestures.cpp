#include "editor/gestures.hpp"

#include "editor/construction_handles.hpp"
#include "editor/grips.hpp"
#include "editor/handles.hpp"
#include "geometry/parse_points.hpp"
#include "input/limits.hpp"
#include "raster/path.hpp"
#include "scene/clipping.hpp"
#include "scene/extent.hpp"
#include "scene/fields.hpp"
#include "scene/placement.hpp"

namespace rasterscope {

using Part = Hit::Part;

void Gestures::set_tool(Tool tool) {
    cancel();
    tool_ = tool;
}

bool Gestures::press(const Pointer& pointer) {
    if (!busy())
        editor_.document.commit();
    if (tool_ == Tool::select)
        return grab(pointer);
    const bool done = editor_.attempt([&] {
        if (points_.empty())
            begin_drawing(checked_pixel(to_vec2(pixel_at(pointer.at))));
        else if (info_of(tool_).input == ToolInfo::Input::vertices)
            add_vertex(pointer);
        else
            complete();
    });
    if (!done)
        cancel();
    return true;
}

void Gestures::move(const Pointer& pointer) {
    editor_.attempt([&] {
        if (drag_) {
            drag_to(pointer);
        } else if (!points_.empty()) {
            const Point at = pixel_at(pointer.at);
            points_.back() =
                checked_pixel(to_vec2(pointer.constrain ? constrained(points_[points_.size() - 2], at) : at));
            stretch();
        }
    });
}

void Gestures::release() {
    // A click without a drag leaves the shape on the pointer, and a second click places it.
    if (drag_ || (info_of(tool_).input == ToolInfo::Input::drag && !points_.empty() &&
                  points_.front() != points_.back()))
        complete();
}

void Gestures::double_click(const Pointer& pointer) {
    if (!pending_vertices().empty()) {
        finish();
        return;
    }
    if (tool_ != Tool::select)
        return;
    const Scene& scene = editor_.scene();
    const std::optional<Hit> hit = pick(scene, editor_.selection, pointer);
    const auto change = [&](auto& points, const Marks& sides, auto new_point, std::size_t least) {
        if (hit && hit->part != Part::own)
            return false;
        if (hit && hit->kind == editor_.selection.focus && hit->handle)
            points.erase(points.begin() + static_cast<std::ptrdiff_t>(*hit->handle));
        else if (const auto side = side_at(sides, pointer))
            points.insert(points.begin() + static_cast<std::ptrdiff_t>(*side + 1), new_point);
        else
            return false;
        check_vertex_count(points.size(), least);
        return true;
    };
    editor_.attempt([&] {
        if (const auto index = editor_.selection.focused_shape()) {
            const Shape& shape = scene.shapes[*index];
            const Marks sides = ideal_marks(*Placed(shape, scene.frame.y_axis), scene.frame.y_axis);
            const Point pixel = own_pixel(shape, pointer.at, scene.frame.y_axis);
            Geometry geometry = shape.geometry;
            auto* polygon = std::get_if<Polygon>(&geometry);
            auto* polyline = std::get_if<Polyline>(&geometry);
            if (std::vector<Vec2> controls = free_points(geometry); !controls.empty()) {
                if (!change(controls, path_marks(controls, Role::guide), to_vec2(pixel), 1))
                    return;
                set_given(std::get<Construction>(geometry), "points", value_of(controls));
            } else if (!(polygon != nullptr
                             ? change(polygon->points, sides, to_vec2(pixel), 3)
                             : polyline != nullptr && change(polyline->points, sides, pixel, 2)))
                return;
            editor_.replace(*index, reshaped(shape, geometry, scene.frame.y_axis));
        } else if (const auto place = editor_.selection.focused_window()) {
            ClipWindow window = scene.windows[*place];
            auto* polygon = std::get_if<Polygon>(&window.shape);
            if (polygon == nullptr || !change(polygon->points, border_marks(window.shape, Role::guide),
                                              checked_position(to_vec2(pixel_at(pointer.at))), 3))
                return;
            check_window_vertices(polygon->points.size());
            editor_.replace(*place, window);
        }
        complete();
    });
}

void Gestures::finish(bool closed) {
    if (pending_vertices().empty())
        return;
    const std::vector<Point> vertices(points_.begin(), points_.end() - 1);
    editor_.attempt([&] {
        check_vertex_count(vertices.size(), tool_ == Tool::polyline ? 2 : 3);
        if (makes_window(tool_)) {
            editor_.add(window_from(tool_, vertices));
        } else {
            Shape shape = shape_from(tool_, vertices, editor_.scene().frame);
            if (auto* polyline = std::get_if<Polyline>(&shape.geometry))
                polyline->closed = closed;
            editor_.add(std::move(shape));
        }
        complete();
    });
}

void Gestures::cancel() {
    if (busy())
        editor_.cancel();
    drag_.reset();
    points_.clear();
}

std::span<const Point> Gestures::pending_vertices() const {
    return info_of(tool_).input == ToolInfo::Input::vertices ? std::span(points_) : std::span<const Point>();
}

bool Gestures::grab(const Pointer& pointer) {
    const std::optional<Hit> hit = pick(editor_.scene(), editor_.selection, pointer);
    if (!hit)
        return false;
    editor_.selection.select(hit->kind, hit->index);
    if (hit->part == Part::viewport)
        editor_.selection.subject = Subject::viewport;
    drag_ = Drag{*hit, pointer.at};
    if (hit->kind == Focus::shape)
        drag_->shape = editor_.scene().shapes[hit->index];
    else
        drag_->window = editor_.scene().windows[hit->index];
    return true;
}

void Gestures::drag_to(const Pointer& pointer) {
    // A hand shakes a little in a click, and that must move nothing.
    drag_->moving = drag_->moving || glm::distance(pointer.at, drag_->start) > pointer.reach / 2;
    if (!drag_->moving)
        return;
    const Point moved = pixel_at(pointer.at - drag_->start);
    const Point by = pointer.constrain ? constrained({}, moved) : moved;
    if (drag_->hit.kind == Focus::shape)
        editor_.replace(drag_->hit.index, dragged_shape(pointer, by));
    else
        editor_.replace(drag_->hit.index, dragged_window(pointer, by));
}

Shape Gestures::dragged_shape(const Pointer& pointer, Point by) const {
    const Hit& hit = drag_->hit;
    const YAxis y_axis = editor_.scene().frame.y_axis;
    Shape shape = drag_->shape;
    if (hit.part == Part::probe) {
        shape.probe = checked_position(to_vec2(pixel_at(pointer.at)));
        return shape;
    }
    if (hit.part == Part::grip)
        return with_grip_at(shape, *hit.handle, pointer, y_axis);
    if (!hit.handle && is_turnable(shape) && !pointer.constrain)
        return turned_by_drag(shape, pointer.at - drag_->start);
    if (!hit.handle)
        return translated(shape, by, editor_.selection.subject == Subject::transform);
    return reshaped(shape, with_handle_at(shape.geometry, *hit.handle, own_pixel(shape, pointer.at, y_axis)),
                    y_axis);
}

ClipWindow Gestures::dragged_window(const Pointer& pointer, Point by) const {
    const auto drag = [&](auto& outline) {
        const std::optional<std::size_t> handle = drag_->hit.handle;
        outline = handle ? with_handle_at(outline, *handle, pixel_at(pointer.at)) : translated(outline, by);
    };
    ClipWindow window = drag_->window;
    if (drag_->hit.part == Part::viewport)
        drag(window.mapping->viewport);
    else
        drag(window.shape);
    return window;
}

void Gestures::begin_drawing(Point at) {
    points_ = {at, at};
    editor_.selection.subject = tool_ == Tool::wireframe ? Subject::transform : Subject::drawing;
    if (info_of(tool_).input != ToolInfo::Input::vertices && makes_window(tool_))
        editor_.add(window_from(tool_, points_));
    else if (info_of(tool_).input != ToolInfo::Input::vertices)
        editor_.add(shape_from(tool_, points_, editor_.scene().frame));
    wants_typing_ = tool_ == Tool::text;
    if (info_of(tool_).input == ToolInfo::Input::click)
        complete();
}

void Gestures::add_vertex(const Pointer& pointer) {
    move(pointer);
    if (points_.size() > 3 &&
        glm::distance(pointer.at, to_vec2(points_.front())) <= std::max(pointer.reach, 0.5))
        finish(true);
    else if (points_.back() != points_[points_.size() - 2])
        points_.push_back(points_.back());
}

void Gestures::stretch() {
    const Scene& scene = editor_.scene();
    if (info_of(tool_).input != ToolInfo::Input::drag)
        return;
    if (makes_window(tool_))
        editor_.replace(scene.windows.size() - 1, window_from(tool_, points_));
    else
        editor_.replace(scene.shapes.size() - 1, shape_from(tool_, points_, scene.frame));
}

void Gestures::welcome_new_shape() {
    const Scene& scene = editor_.scene();
    const Shape& shape = scene.shapes.back();
    const Rect reach = overlap(extent_of(shape, scene.frame.y_axis), scene.frame.bounds());
    const Stencil open = ClipSet(scene.windows, reach).stencil();
    // A line is clipped whatever comes of it, since its rejection is worth a look.
    if (shape.as<Line>() == nullptr && !reach.empty() &&
        std::all_of(open.begin(), open.end(), [](const auto& row) { return row.empty(); })) {
        editor_.document.edit_shape(scene.shapes.size() - 1).clipped = false;
        editor_.notice = {
            "The clip windows would hide all of the new shape, so its Clipped box is unticked."};
    } else {
        editor_.notice = {"The clip windows apply to the new shape. Untick Clipped to see all of it."};
    }
}

void Gestures::complete() {
    if (!points_.empty() && !makes_window(tool_) && !editor_.scene().windows.empty())
        welcome_new_shape();
    editor_.commit();
    drag_.reset();
    points_.clear();
    tool_ = Tool::select;
}

} // namespace rasterscope
