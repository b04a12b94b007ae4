#pragma once

#include "curve/blended_curve.hpp"

namespace rasterscope {

/// Of the first end, the second end, the first tangent and the second tangent.
template <class Number>
Weights<Number> hermite_weights(const Number& t) {
    const Number square = t * t;
    const Number cube = square * t;
    return {0, {2 * cube - 3 * square + 1, 3 * square - 2 * cube, cube - 2 * square + t, cube - square}};
}

/// The cubic that has these two ends, at t = 0 and t = 1, and these two derivatives there.
BlendedCurve hermite_curve(std::span<const Vec2> ends, std::span<const Vec2> tangents);

} // namespace rasterscope
