#pragma once

#include "geometry/transform.hpp"
#include "trace/trace.hpp"

#include <numbers>

namespace rasterscope {

/// Adds the points of Koch's curve after `a`, up to `b`. The middle third of each side gives way to the two
/// other sides of an equilateral triangle, on the left of the direction of travel.
inline void add_koch_points(Vec2 a, Vec2 b, Coord order, std::vector<Vec2>& points) {
    if (order == 0) {
        points.emplace_back(tidied(b.x), tidied(b.y));
        return;
    }
    const Vec2 third = (b - a) / 3.0;
    const Vec2 peak = (a + b) / 2.0 + Vec2(-third.y, third.x) * (std::numbers::sqrt3 / 2);
    add_koch_points(a, a + third, order - 1, points);
    add_koch_points(a + third, peak, order - 1, points);
    add_koch_points(peak, b - third, order - 1, points);
    add_koch_points(b - third, b, order - 1, points);
}

/// Its 4ⁿ + 1 points.
inline std::vector<Vec2> koch_curve(const Segment& base, Coord order) {
    std::vector<Vec2> points{base.from};
    add_koch_points(base.from, base.to, order, points);
    return points;
}

/// The result is `points`.
Trace trace_koch_curve(const Segment& base, Coord order);

} // namespace rasterscope
