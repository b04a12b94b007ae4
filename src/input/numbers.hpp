#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace rasterscope {

/// Empty unless `text` is just a decimal, such as -1.5e3. Infinite if it is too large or too small for a
/// double.
std::optional<double> decimal_in(std::string_view text);

/// A finite decimal number, read the same way in every locale. The typeset minus sign works too, and so
/// does a fraction such as 8/5 that is an exact decimal.
double parse_number(std::string_view text);

/// Numbers separated by commas, semicolons or spaces; brackets are ignored.
std::vector<double> parse_numbers(std::string_view text);

/// Returns `value`, or throws if it is past the limit for coordinates.
double checked_coordinate(double value);

/// Returns `value`, or throws if it is not a whole number from `least` to `most`.
std::int64_t checked_whole(double value, std::int64_t least, std::int64_t most);
std::int64_t checked_whole_coordinate(double value);

} // namespace rasterscope
