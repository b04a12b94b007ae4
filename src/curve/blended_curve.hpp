#pragma once

#include "geometry/fractions.hpp"
#include "trace/trace.hpp"

namespace rasterscope {

/// The say that some control points in a row have in one point of a curve. The others have none.
template <class Number>
struct Weights {
    std::size_t first = 0;
    std::vector<Number> values{};
};

template <class Number>
PointOf<Number> blend(const std::vector<PointOf<Number>>& controls, const Weights<Number>& weights) {
    PointOf<Number> sum;
    for (std::size_t i = 0; i < weights.values.size(); ++i) {
        const PointOf<Number>& control = controls[weights.first + i];
        sum = sum + PointOf<Number>{weights.values[i] * control.x, weights.values[i] * control.y};
    }
    return sum;
}

/// A curve whose points are weighted sums of its controls. Bézier, Hermite and B-spline curves differ only in
/// their weights.
struct BlendedCurve {
    Ring controls;
    Rational from = 0; ///< the range of its parameter
    Rational to = 1;
    std::function<Weights<Rational>(const Rational& t)> weights{};
    std::function<Weights<double>(double t)> rough_weights{}; ///< the same, for plots

    std::vector<std::string> control_names{};
    Names weight_names{}; ///< one for each control, or none if they are too many for a table
    std::string setup{};
    std::vector<std::string> formulas{};
    Names pseudocode{};
    Marks frame{}; ///< what shows the controls
    /// Adds to what a step says of the point at `t`.
    std::function<void(const Rational& t, const Show&, Explanation&)> explain{};

    /// `count` equal steps, from end to end.
    std::vector<Rational> samples(Coord count) const;
    /// Throws if one is out of range, or if working out so many would be past the limit.
    void check(const std::vector<Rational>& parameters) const;
    Ring points_at(const std::vector<Rational>& parameters) const;
    /// Close enough to the true curve to stand for it.
    std::vector<Vec2> smooth() const;
    /// The frame and the smooth curve.
    Marks ideal() const;
};

/// A curve of control points that are called P0, P1…, with the polygon through them as its frame. Its weights
/// are called by the first of `weight_names`, if there are enough.
BlendedCurve curve_through(std::span<const Vec2> points, Names weight_names);

/// The points are joined by lines. The result is `points`.
Trace trace_curve(const BlendedCurve& curve, const std::vector<Rational>& parameters);

} // namespace rasterscope
