#pragma once

#include "trace/trace.hpp"

namespace rasterscope {

// What the fractals' tables share. Each order cuts every piece of the one before into the same few.

/// The pieces at `order`, if each order has `branches` times as many as the one before.
constexpr Coord pieces_at(Coord order, Coord branches) {
    return order == 0 ? 1 : branches * pieces_at(order - 1, branches);
}

/// Returns `order`, or throws if it is not whole, or if its pieces would be past the limit.
Coord checked_order(double order, Coord branches);

/// Which part a piece is in at each order, from the first: "bda". `parts` has a letter for each.
std::string route_to(Coord piece, Coord order, std::string_view parts);

/// For each order up to `order`: how many pieces there are, and their `measure` in all, which starts as
/// `whole` and grows by `ratio`.
SideTable growth_table(Coord order, Coord branches, std::string_view measure, const Value& whole,
                       const Rational& ratio);

} // namespace rasterscope
