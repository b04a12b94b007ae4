#pragma once

#include "curve/blended_curve.hpp"

namespace rasterscope {

/// B(i, n) = C(n, i) · tⁱ · (1 − t)ⁿ⁻ⁱ, for each i from 0 to n.
template <class Number>
Weights<Number> bernstein_weights(std::size_t n, const Number& t) {
    std::vector<Number> weights(n + 1);
    Number factor = 1;
    for (std::size_t i = 0; i <= n; ++i) {
        weights[i] = factor;
        factor = factor * t * static_cast<int>(n - i) / static_cast<int>(i + 1);
    }
    factor = 1;
    for (std::size_t i = n + 1; i-- > 0;) {
        weights[i] = weights[i] * factor;
        factor = factor * (1 - t);
    }
    return {0, weights};
}

/// De Casteljau's construction. Each level cuts the sides of the one before at t, and so has one point fewer.
/// The first is the controls, and the last is the curve's point.
inline std::vector<Ring> de_casteljau(const Ring& controls, const Rational& t) {
    std::vector<Ring> levels{controls};
    while (levels.back().size() > 1) {
        Ring cuts;
        for (std::size_t i = 1; i < levels.back().size(); ++i)
            cuts.push_back(between(levels.back()[i - 1], levels.back()[i], t));
        levels.push_back(std::move(cuts));
    }
    return levels;
}

/// Of two or more control points. It runs from the first to the last as t runs from 0 to 1.
BlendedCurve bezier_curve(std::span<const Vec2> points);

} // namespace rasterscope
