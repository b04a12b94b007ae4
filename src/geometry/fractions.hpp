#pragma once

#include "geometry/rational.hpp"
#include "input/numbers.hpp"

namespace rasterscope {

/// The decimal or the fraction that a user typed to get `value`.
inline Rational typed_number(double value) {
    const auto fraction = is_whole(value) ? std::nullopt : fraction_of(value);
    return fraction ? Rational(fraction->first, fraction->second) : Rational::from_decimal(value);
}

inline ExactPoint typed_point(Vec2 position) {
    return {typed_number(position.x), typed_number(position.y)};
}

/// The point `t` of the way from `a` to `b`.
template <class Number>
PointOf<Number> between(const PointOf<Number>& a, const PointOf<Number>& b, const Number& t) {
    return {a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
}

} // namespace rasterscope
