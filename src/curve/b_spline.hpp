#pragma once

#include "curve/blended_curve.hpp"

namespace rasterscope {

/// The k with knot k ≤ t < knot k + 1. The curve's very end belongs to the last span that has a length.
template <class Number>
std::size_t span_at(const std::vector<Number>& knots, std::size_t degree, const Number& t) {
    const auto first = knots.begin() + static_cast<std::ptrdiff_t>(degree);
    const auto last = knots.end() - 1 - static_cast<std::ptrdiff_t>(degree);
    const auto above = t < *last ? std::upper_bound(first, last, t) : std::lower_bound(first, last, *last);
    return static_cast<std::size_t>(std::max(above, first + 1) - knots.begin()) - 1;
}

/// The Cox-de Boor recurrence, as far as `degree`, for a t in `span`. Only degree + 1 weights can be other
/// than 0 there. Each weight of one degree is shared between two of the next, by where t is between two
/// knots.
template <class Number>
Weights<Number> cox_de_boor(const std::vector<Number>& knots, std::size_t degree, std::size_t span,
                            const Number& t) {
    std::vector<Number> weights{1};
    for (std::size_t p = 1; p <= degree; ++p) {
        std::vector<Number> next(p + 1);
        for (std::size_t j = 0; j < p; ++j) {
            const std::size_t i = span + 1 - p + j;
            const Number share = (t - knots[i]) / (knots[i + p] - knots[i]);
            next[j] = next[j] + (1 - share) * weights[j];
            next[j + 1] = share * weights[j];
        }
        weights = std::move(next);
    }
    return {span - degree, weights};
}

/// 0, 1, …, points + degree.
std::vector<double> uniform_knots(std::size_t points, std::size_t degree);
/// From 0 to points − degree, with each end degree + 1 times.
std::vector<double> clamped_knots(std::size_t points, std::size_t degree);

/// Throws unless there are more points than the degree.
void check_degree(std::size_t points, std::size_t degree);

/// Its parameter runs from knot `degree` to knot n, where n counts the points. Throws unless there are
/// n + degree + 1 knots, none is less than the one before, and those two differ.
BlendedCurve b_spline(std::span<const Vec2> points, std::size_t degree, const std::vector<double>& knots);

} // namespace rasterscope
