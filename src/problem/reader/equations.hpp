#pragma once

#include "problem/reader/tokens.hpp"

namespace rasterscope {

/// Whether the equation of a line becomes its slope and its intercept.
enum class Lines : std::uint8_t { solved, kept };

/// Puts words and plain numbers in the place of mathematics: a slope and an intercept for the equation of a
/// line, a centre and radii for that of a circle or an upright ellipse, four sides for [0, 10] × [2, 8], and
/// degrees for radians.
void solve_equations(Tokens& tokens, Lines lines = Lines::solved);

} // namespace rasterscope
