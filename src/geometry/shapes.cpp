#include "geometry/shapes.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/names.hpp"
#include "input/numbers.hpp"

#include <algorithm>

namespace rasterscope {

Coord checked_radius(double radius) {
    return checked_whole(checked_real_radius(radius), 0, limits::coordinate);
}

double checked_real_radius(double radius) {
    if (radius < 0)
        fail("a radius cannot be negative, and this one is {}", radius);
    return checked_coordinate(radius);
}

Vec2 checked_position(Vec2 position) {
    return {checked_coordinate(position.x), checked_coordinate(position.y)};
}

void check_vertex_count(std::size_t count, std::size_t least) {
    if (count < least)
        fail("this shape needs at least {} vertices, and has {}", least, count);
    if (count > limits::vertices)
        fail("this shape has more than the limit of {} vertices", with_commas(limits::vertices));
}

bool is_whole(const Polygon& polygon) {
    return std::all_of(polygon.points.begin(), polygon.points.end(), [](Vec2 p) { return is_whole(p); });
}

double distance_to_segment(Vec2 position, Vec2 from, Vec2 to) {
    const Vec2 along = to - from;
    const double t = from == to ? 0 : glm::dot(position - from, along) / glm::dot(along, along);
    return glm::distance(position, from + std::clamp(t, 0.0, 1.0) * along);
}

std::vector<Line> Polyline::sides() const {
    std::vector<Line> lines;
    for (std::size_t i = 0; i + 1 < points.size() + (closed ? 1 : 0); ++i)
        lines.push_back({points[i], points[(i + 1) % points.size()]});
    return lines;
}

double Arc::sweep() const {
    const double turned = angles.y - angles.x;
    // 512.3 − 152.3 is a little under 360 in doubles, by no more than the angles' own rounding.
    const double rounding = 0x1p-51 * std::max(std::abs(angles.x), std::abs(angles.y));
    return std::abs(turned) + rounding >= 360 ? 360 : turned < 0 ? turned + 360 : turned;
}

std::vector<Vec2> to_positions(const std::vector<Point>& pixels) {
    std::vector<Vec2> positions(pixels.size());
    std::transform(pixels.begin(), pixels.end(), positions.begin(), to_vec2<Coord>);
    return positions;
}

Polyline outline_of(const Polygon& polygon) {
    Polyline outline{std::vector<Point>(polygon.points.size()), true};
    std::transform(polygon.points.begin(), polygon.points.end(), outline.points.begin(), pixel_at);
    return outline;
}

Polygon corners_of(const Box& box) {
    return {{{box.x_min, box.y_min}, {box.x_max, box.y_min}, {box.x_max, box.y_max}, {box.x_min, box.y_max}}};
}

} // namespace rasterscope
