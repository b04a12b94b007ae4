#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rasterscope {

/// Empty unless `text` is just a decimal, such as -1.5e3. Infinite if it is too large or too small for a
/// double.
std::optional<double> decimal_in(std::string_view text);

/// A finite decimal number, read the same way in every locale. The typeset minus sign works too, and so
/// does a fraction such as 8/5 that is an exact decimal.
double parse_number(std::string_view text);

/// The same, but any fraction will do: 1/3 is the double that fraction_of turns back into 1/3.
double parse_any_number(std::string_view text);

/// Numbers separated by commas, semicolons or spaces; brackets are ignored.
std::vector<double> parse_numbers(std::string_view text, double (*parse)(std::string_view) = parse_number);

/// The numerator and the denominator, if `value` is no short decimal and is the double nearest to a fraction
/// whose denominator is at most 100,000.
std::optional<std::pair<std::int64_t, std::int64_t>> fraction_of(double value);

/// The shortest text that parse_any_number reads back as `value`: 0.25, or 1/3.
std::string number_text(double value);

/// Returns `value`, or throws if it is past the limit for coordinates.
double checked_coordinate(double value);

/// Returns `value`, or throws if it is not a whole number from `least` to `most`.
std::int64_t checked_whole(double value, std::int64_t least, std::int64_t most);
std::int64_t checked_whole_coordinate(double value);

} // namespace rasterscope
