#pragma once

#include "fill/triangle_fill.hpp"
#include "geometry/fractions.hpp"

namespace rasterscope {

template <class Number>
using TriangleOf = std::array<PointOf<Number>, 3>;

/// Calls `visit(triangle)` for each of the 3ⁿ triangles that stay. The midpoints of its sides cut a triangle
/// into four, of which the middle one goes.
template <class Number, class Visit>
void sierpinski_triangle(const TriangleOf<Number>& triangle, Coord order, const Visit& visit) {
    if (order == 0)
        return visit(triangle);
    const auto& [a, b, c] = triangle;
    const Number half = Number(1) / 2;
    const PointOf<Number> ab = between(a, b, half);
    const PointOf<Number> bc = between(b, c, half);
    const PointOf<Number> ca = between(c, a, half);
    sierpinski_triangle<Number>({a, ab, ca}, order - 1, visit);
    sierpinski_triangle<Number>({ab, b, bc}, order - 1, visit);
    sierpinski_triangle<Number>({ca, bc, c}, order - 1, visit);
}

/// The same triangles, as the picture has them.
std::vector<Corners> sierpinski_pieces(const Corners& corners, Coord order);

/// The result is `polygons`.
Trace trace_sierpinski_triangle(const Corners& corners, Coord order);

} // namespace rasterscope
