#include "editor/handles.hpp"

#include "geometry/parse_points.hpp"
#include "input/numbers.hpp"
#include "input/overloaded.hpp"

#include "editor/construction_handles.hpp"
#include "geometry/fractions.hpp"
#include "scene/placement.hpp"
#include "scene/shape_types.hpp"
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

namespace rasterscope {
namespace {

/// For each handle of a box, the side that it holds on each axis: −1, +1, or 0 for neither.
constexpr std::array<Point, 8> box_sides{
    {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {0, -1}, {1, 0}, {0, 1}, {-1, 0}}};

/// Adds in decimal, so that 3.3 moved by −3 is 0.3 and not 0.2999999999999998.
double moved(double value, Coord by) {
    return checked_coordinate(static_cast<double>(typed_number(value) + by));
}

Vec2 moved(Vec2 position, Point by) {
    return {moved(position.x, by.x), moved(position.y, by.y)};
}

Point moved(Point pixel, Point by) {
    return checked_pixel(to_vec2(pixel + by));
}

Coord radius_to(Point center, Point to) {
    return checked_radius(std::round(glm::length(to_vec2(to - center))));
}

Vec2 end_of(const Arc& arc, int end) {
    const double angle = glm::radians(std::fmod(arc.angles[end], 360));
    return to_vec2(arc.center) + static_cast<double>(arc.radius) * Vec2(std::cos(angle), std::sin(angle));
}

/// The handle at the first end sets the radius too.
void move_arc_handle(Arc& arc, std::size_t handle, Point to) {
    const Vec2 offset = to_vec2(to - arc.center);
    if (handle == 0)
        arc.center = to;
    else
        arc.angles[static_cast<int>(handle) - 1] =
            std::fmod(std::round(glm::degrees(std::atan2(offset.y, offset.x))) + 360, 360);
    if (handle == 1)
        arc.radius = radius_to(arc.center, to);
}

void move_ellipse_handle(Ellipse& ellipse, std::size_t handle, Point to) {
    const auto radius = [](Coord offset) { return checked_radius(static_cast<double>(std::abs(offset))); };
    if (handle == 0)
        ellipse.center = to;
    else if (handle == 1)
        ellipse.radii.x = radius(to.x - ellipse.center.x);
    else
        ellipse.radii.y = radius(to.y - ellipse.center.y);
}

} // namespace

std::vector<Vec2> handles_of(const Geometry& geometry) {
    using Handles = std::vector<Vec2>;
    return std::visit(
        Overloaded{
            [](const Line& line) {
                return Handles{to_vec2(line.from), to_vec2(line.to)};
            },
            [](const Circle& circle) {
                return Handles{to_vec2(circle.center), to_vec2(circle.center + Point{circle.radius, 0})};
            },
            [](const Polygon& polygon) { return polygon.points; },
            [](const Gradient& gradient) { return handles_of(to_box(gradient.area)); },
            [](const Polyline& polyline) { return to_positions(polyline.points); },
            [](const Arc& arc) {
                return Handles{to_vec2(arc.center), end_of(arc, 0), end_of(arc, 1)};
            },
            [](const Ellipse& e) {
                return to_positions(
                    {e.center, e.center + Point{e.radii.x, 0}, e.center + Point{0, e.radii.y}});
            },
            [](const Wireframe& w) {
                return Handles{to_vec2(w.center), to_vec2(w.center) + Vec2(w.size, 0)};
            },
            [](const Construction& construction) { return construction_handles(construction); },
            [](const auto& anchored) { return Handles{to_vec2(anchored.at)}; }},
        geometry);
}

Geometry with_handle_at(Geometry geometry, std::size_t handle, Point to) {
    checked_pixel(to_vec2(to));
    std::visit(Overloaded{[&](Line& line) { (handle == 0 ? line.from : line.to) = to; },
                          [&](Circle& circle) {
                              circle = handle == 0 ? Circle{to, circle.radius}
                                                   : Circle{circle.center, radius_to(circle.center, to)};
                          },
                          [&](Polygon& polygon) { polygon.points[handle] = to_vec2(to); },
                          [&](Gradient& gradient) {
                              gradient.area = pixels_in(with_handle_at(to_box(gradient.area), handle, to));
                          },
                          [&](Polyline& polyline) { polyline.points[handle] = to; },
                          [&](Arc& arc) { move_arc_handle(arc, handle, to); },
                          [&](Ellipse& ellipse) { move_ellipse_handle(ellipse, handle, to); },
                          [&](Wireframe& wireframe) {
                              if (handle == 0)
                                  wireframe.center = to;
                              else
                                  wireframe.size = static_cast<double>(radius_to(wireframe.center, to));
                          },
                          [&](Construction& construction) { move_handle(construction, handle, to_vec2(to)); },
                          [&](auto& anchored) { anchored.at = to; }},
               geometry);
    return geometry;
}

Geometry translated(Geometry geometry, Point by) {
    const auto move = [by](auto& kind) {
        if constexpr (requires { kind.points; }) {
            for (auto& vertex : kind.points)
                vertex = moved(vertex, by);
        } else if constexpr (requires { kind.center; }) {
            kind.center = moved(kind.center, by);
        } else {
            kind.at = moved(kind.at, by);
        }
    };
    std::visit(Overloaded{[&](Line& line) {
                              line = {moved(line.from, by), moved(line.to, by)};
                          },
                          [&](Gradient& gradient) {
                              gradient.area = pixels_in(translated(to_box(gradient.area), by));
                          },
                          [&](Construction& construction) {
                              move_positions(construction,
                                             [by](Vec2 position) { return moved(position, by); });
                          },
                          move},
               geometry);
    return geometry;
}

std::vector<Vec2> handles_of(const Box& box) {
    const auto place = [](Coord side, double least, double greatest) {
        return side < 0 ? least : side > 0 ? greatest : (least + greatest) / 2;
    };
    std::vector<Vec2> handles;
    handles.reserve(box_sides.size());
    for (const Point side : box_sides)
        handles.emplace_back(place(side.x, box.x_min, box.x_max), place(side.y, box.y_min, box.y_max));
    return handles;
}

Box with_handle_at(Box box, std::size_t handle, Point to) {
    const Vec2 at = to_vec2(checked_pixel(to_vec2(to)));
    const Point side = box_sides[handle];
    if (side.x != 0)
        (side.x < 0 ? box.x_min : box.x_max) = at.x;
    if (side.y != 0)
        (side.y < 0 ? box.y_min : box.y_max) = at.y;
    return box_between({box.x_min, box.y_min}, {box.x_max, box.y_max});
}

Box translated(const Box& box, Point by) {
    return box_between(moved(Vec2{box.x_min, box.y_min}, by), moved(Vec2{box.x_max, box.y_max}, by));
}

std::vector<Vec2> handles_of(const WindowShape& window) {
    return std::visit(Overloaded{[](const Box& box) { return handles_of(box); },
                                 [](const Polygon& polygon) { return polygon.points; },
                                 [](const Disc& disc) {
                                     const double r = disc.radius;
                                     return std::vector{disc.center + Vec2(r, 0), disc.center + Vec2(0, r),
                                                        disc.center - Vec2(r, 0), disc.center - Vec2(0, r)};
                                 }},
                      window);
}

WindowShape with_handle_at(WindowShape window, std::size_t handle, Point to) {
    const Vec2 at = checked_position(to_vec2(to));
    std::visit(Overloaded{[&](Box& box) { box = with_handle_at(box, handle, to); },
                          [&](Polygon& polygon) { polygon.points[handle] = at; },
                          [&](Disc& disc) {
                              disc.radius = checked_real_radius(std::round(glm::distance(at, disc.center)));
                          }},
               window);
    return window;
}

WindowShape translated(WindowShape window, Point by) {
    std::visit(
        Overloaded{[&](Box& box) { box = translated(box, by); },
                   [&](Polygon& polygon) { polygon = std::get<Polygon>(translated(Geometry(polygon), by)); },
                   [&](Disc& disc) { disc.center = moved(disc.center, by); }},
        window);
    return window;
}

std::vector<Vec2> handles_of(const Shape& shape, YAxis y_axis) {
    return mapped(Polygon{handles_of(shape.geometry)}, matrix_of(shape, y_axis)).points;
}

Point own_pixel(const Shape& shape, Vec2 position, YAxis y_axis) {
    return pixel_at(checked_position(mapped(position, glm::inverse(matrix_of(shape, y_axis)))));
}

Shape reshaped(Shape shape, Geometry geometry, YAxis y_axis) {
    if (!shape.transform.is_identity())
        shape.transform.pivot = pivot_of(shape, y_axis);
    shape.geometry = std::move(geometry);
    return shape;
}

Shape translated(Shape shape, Point by, bool by_transform) {
    if (takes_transform(shape) && (by_transform || !shape.transform.is_identity()))
        shape.transform.translate = moved(shape.transform.translate, by);
    else
        shape.geometry = translated(shape.geometry, by);
    return shape;
}

} // namespace rasterscope
