#include "input/numbers.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/names.hpp"
#include "input/unicode.hpp"

#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <utility>

namespace rasterscope {
namespace {

/// Text pasted from a book or a slide, with its dashes and special spaces made plain.
std::string plain_signs(std::string_view text) {
    std::string plain;
    for (const char32_t character : decode_utf8(text)) {
        if (character == U'−' || character == U'–')
            plain += '-';
        else if (character == U'\u00a0' || character == U'\u2009' || character == U'\u202f')
            plain += ' ';
        else
            plain += encode_utf8(character);
    }
    return plain;
}

bool has_one_slash(std::string_view text) {
    return std::count(text.begin(), text.end(), '/') == 1;
}

/// Only a fraction that is a short decimal is taken. Any other would be rounded, and the tables are exact.
double parse_fraction(std::string_view text) {
    const std::size_t slash = text.find('/');
    const std::int64_t above = checked_whole_coordinate(parse_number(text.substr(0, slash)));
    const std::int64_t below = checked_whole_coordinate(parse_number(text.substr(slash + 1)));
    if (below == 0)
        fail("{} is not a number", in_quotes(text));
    const double value = static_cast<double>(above) / static_cast<double>(below) + 0.0;
    if (above * 1'000'000 % below != 0)
        fail("{} is not a short decimal; type it rounded, such as {:.4f}", in_quotes(text), value);
    return value;
}

} // namespace

std::optional<double> decimal_in(std::string_view text) {
    // Emscripten's library has no from_chars for a double. This takes the same forms, whatever the locale.
    static const auto c_locale = newlocale(LC_ALL_MASK, "C", nullptr);
    if (text.empty() || text.starts_with('+') ||
        text.find_first_not_of("0123456789.eE+-") != std::string_view::npos)
        return std::nullopt;
    const std::string terminated(text);
    char* end = nullptr;
    errno = 0;
    const double value = strtod_l(terminated.c_str(), &end, c_locale);
    if (*end != '\0')
        return std::nullopt;
    return errno == ERANGE && value == 0 ? HUGE_VAL : value;
}

double parse_number(std::string_view text) {
    if (has_one_slash(text))
        return parse_fraction(text);
    const std::string plain = plain_signs(text);
    std::string_view digits = trimmed(plain);
    if (digits.empty())
        fail("a number is missing");
    if (digits.starts_with('+') && !digits.starts_with("+-"))
        digits.remove_prefix(1);
    const std::optional<double> value = decimal_in(digits);
    if (!value)
        fail("{} is not a number", in_quotes(text));
    if (!std::isfinite(*value))
        fail("{} is too large or too small a number", in_quotes(text));
    return *value + 0.0; // Turns -0 into 0.
}

double parse_any_number(std::string_view text) {
    if (!has_one_slash(text))
        return parse_number(text);
    const std::size_t slash = text.find('/');
    const double value = parse_number(text.substr(0, slash)) / parse_number(text.substr(slash + 1));
    if (!std::isfinite(value))
        fail("{} is not a number", in_quotes(text));
    return value + 0.0;
}

std::optional<std::pair<std::int64_t, std::int64_t>> fraction_of(double value) {
    constexpr std::int64_t greatest_denominator = 100'000;
    constexpr std::size_t longest_decimal = 14;
    if (std::abs(value) > limits::coordinate || fmt::formatted_size("{}", value) <= longest_decimal)
        return std::nullopt;
    // The convergents of its continued fraction.
    std::pair<std::int64_t, std::int64_t> before{0, 1};
    std::pair<std::int64_t, std::int64_t> now{1, 0};
    for (double rest = std::abs(value); rest <= limits::coordinate; rest = 1 / (rest - std::floor(rest))) {
        const auto whole = static_cast<std::int64_t>(rest);
        before = std::exchange(now, {whole * now.first + before.first, whole * now.second + before.second});
        if (now.second > greatest_denominator || now.first > limits::coordinate)
            break;
        if (static_cast<double>(now.first) / static_cast<double>(now.second) == std::abs(value))
            return std::pair(value < 0 ? -now.first : now.first, now.second);
        if (rest == std::floor(rest))
            break;
    }
    return std::nullopt;
}

std::string number_text(double value) {
    const auto fraction = fraction_of(value);
    return fraction ? fmt::format("{}/{}", fraction->first, fraction->second) : fmt::format("{}", value);
}

std::vector<double> parse_numbers(std::string_view text, double (*parse)(std::string_view)) {
    constexpr std::string_view separators = " \t\r\n,;()[]";
    const std::string plain = plain_signs(text);
    std::vector<double> numbers;
    for (std::size_t start = plain.find_first_not_of(separators); start != std::string::npos;) {
        const std::size_t end = plain.find_first_of(separators, start);
        numbers.push_back(parse(std::string_view(plain).substr(start, end - start)));
        start = plain.find_first_not_of(separators, end);
    }
    return numbers;
}

double checked_coordinate(double value) {
    if (std::isnan(value) || std::abs(value) > limits::coordinate)
        fail("{} is past the limit of ±{} for a coordinate", value, with_commas(limits::coordinate));
    return value;
}

std::int64_t checked_whole(double value, std::int64_t least, std::int64_t most) {
    if (value != std::floor(value))
        fail("{} is not a whole number", value);
    if (value < static_cast<double>(least) || value > static_cast<double>(most))
        fail("{} is outside the limits of {} to {}", value, with_commas(least), with_commas(most));
    return static_cast<std::int64_t>(value);
}

std::int64_t checked_whole_coordinate(double value) {
    return checked_whole(checked_coordinate(value), -limits::coordinate, limits::coordinate);
}

} // namespace rasterscope
