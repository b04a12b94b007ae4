#include "scene/placement.hpp"

#include "geometry/parse_points.hpp"
#include "input/overloaded.hpp"
#include "scene/extent.hpp"
#include "scene/shape_types.hpp"

#include <glm/trigonometric.hpp>

namespace rasterscope {
namespace {

Point image_of(Point pixel, const Matrix& matrix) {
    return pixel_at(checked_position(mapped(to_vec2(pixel), matrix)));
}

Coord radius_of(double length) {
    return checked_radius(std::floor(tidied(length) + 0.5));
}

/// The image of an ellipse: the points centre + u cos θ + v sin θ.
struct Oval {
    Oval(Point middle, Point radii, const Matrix& matrix)
        : center(checked_position(mapped(to_vec2(middle), matrix))), u(Vec2(matrix[0]) * to_vec2(radii).x),
          v(Vec2(matrix[1]) * to_vec2(radii).y) {}

    bool is_zero(double square) const {
        return std::abs(square) <= 1e-12 * (glm::dot(u, u) + glm::dot(v, v));
    }
    bool is_round() const { return is_zero(glm::dot(u, v)) && is_zero(glm::dot(u, u) - glm::dot(v, v)); }
    bool is_upright() const { return is_zero(u.x * u.y + v.x * v.y); }

    /// Its sides stray by about a quarter of a pixel before their ends are rounded.
    Polyline flattened(double start, double sweep) const {
        const double radius = std::max({glm::length(u), glm::length(v), 1.0});
        const auto sides = static_cast<int>(
            std::clamp(std::ceil(glm::radians(sweep) * std::sqrt(radius / 2) / 4) * 4, 4.0, 10'000.0));
        Polyline polyline{{}, sweep >= 360};
        for (int i = 0; i < sides + (polyline.closed ? 0 : 1); ++i) {
            const double angle = glm::radians(start + sweep * i / sides);
            const Vec2 at = center + u * std::cos(angle) + v * std::sin(angle);
            polyline.points.push_back(pixel_at(checked_position({tidied(at.x), tidied(at.y)})));
        }
        return polyline;
    }

    Geometry whole() const {
        if (!is_upright())
            return flattened(0, 360);
        return Ellipse{pixel_at(center), {radius_of(std::hypot(u.x, v.x)), radius_of(std::hypot(u.y, v.y))}};
    }

    Vec2 center;
    Vec2 u;
    Vec2 v;
};

Geometry image_of(const Arc& arc, const Matrix& matrix) {
    const Oval oval(arc.center, {arc.radius, arc.radius}, matrix);
    const double start = std::fmod(arc.angles.x, 360);
    if (!oval.is_round())
        return arc.sweep() >= 360 ? oval.whole() : oval.flattened(start, arc.sweep());
    const double turned = glm::degrees(std::atan2(oval.u.y, oval.u.x));
    const bool mirrored = oval.u.x * oval.v.y < oval.u.y * oval.v.x;
    const double first = tidied(mirrored ? turned - start - arc.sweep() : turned + start);
    return Arc{pixel_at(oval.center), radius_of(glm::length(oval.u)), {first, first + arc.sweep()}};
}

Geometry image_of(const Geometry& geometry, const Matrix& matrix) {
    return std::visit(Overloaded{[&](const Line& line) -> Geometry {
                                     return Line{image_of(line.from, matrix), image_of(line.to, matrix)};
                                 },
                                 [&](const Circle& circle) -> Geometry {
                                     const Oval oval(circle.center, {circle.radius, circle.radius}, matrix);
                                     return oval.is_round() ? Circle{pixel_at(oval.center),
                                                                     radius_of(glm::length(oval.u))}
                                                            : oval.whole();
                                 },
                                 [&](const Ellipse& ellipse) {
                                     return Oval(ellipse.center, ellipse.radii, matrix).whole();
                                 },
                                 [&](const Arc& arc) { return image_of(arc, matrix); },
                                 [&](Polygon polygon) -> Geometry {
                                     for (Vec2& vertex : polygon.points)
                                         vertex = checked_position(mapped(vertex, matrix));
                                     return polygon;
                                 },
                                 [&](Polyline polyline) -> Geometry {
                                     for (Point& point : polyline.points)
                                         point = image_of(point, matrix);
                                     return polyline;
                                 },
                                 [](const Wireframe& wireframe) -> Geometry { return wireframe; },
                                 [&](auto other) -> Geometry {
                                     if constexpr (requires { other.placement; })
                                         other.placement = matrix * other.placement;
                                     else
                                         other.at = image_of(other.at, matrix);
                                     return other;
                                 }},
                      geometry);
}

} // namespace

Vec2 pivot_of(const Shape& shape, YAxis y_axis) {
    if (shape.transform.pivot)
        return *shape.transform.pivot;
    const Rect extent = extent_of(shape, y_axis);
    return to_vec2(extent.least() + extent.greatest()) / 2.0;
}

Matrix matrix_of(const Shape& shape, YAxis y_axis) {
    return shape.transform.is_identity() ? Matrix(1)
                                         : product_of(factors_of(shape.transform, pivot_of(shape, y_axis)));
}

Shape mapped(Shape shape, const Matrix& matrix) {
    // Text runs up or down as the y axis does, so both ways must fit.
    if (is_block(shape))
        for (const YAxis y_axis : {YAxis::up, YAxis::down})
            for (const Vec2 corner : mapped_block(extent_of(shape, y_axis), matrix).points)
                checked_position(glm::trunc(corner));
    shape.geometry = image_of(shape.geometry, matrix);
    shape.transform = {};
    if (const Algorithm& usual = *type_of(shape.geometry).algorithm; usual.family != shape.algorithm->family)
        set_algorithm(shape, usual);
    return shape;
}

} // namespace rasterscope
