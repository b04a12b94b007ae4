#include "catalog/given.hpp"

#include "geometry/parse_points.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"
#include "input/numbers.hpp"

namespace rasterscope {
namespace {

std::string with_commas_between(const Given& given, std::span<const double> numbers) {
    return join(numbers, ",", [&](double number) {
        return given.takes_fractions ? number_text(number) : fmt::format("{}", number);
    });
}

void check_count(const Given& given, const GivenValue& value) {
    const Coord count = std::ssize(value.numbers);
    if (given.kind != Given::Kind::points) {
        if (count != given.capacity() && (given.kind == Given::Kind::rectangle || count != given.count.first))
            fail("{} should be {}, {}, and {} has {}", given.title,
                 std::array{"one number", "two numbers", "three numbers", "four numbers"}.at(
                     given.capacity() - 1),
                 given.form, in_quotes(with_commas_between(given, value.numbers)), count);
    } else if (given.count.last == limits::vertices && given.dimensions == 2) {
        check_vertex_count(value.numbers.size() / 2, given.count.first);
    } else if (given.count.size() > 1) {
        if (!given.count.contains(count / given.dimensions))
            fail("{} must have from {} to {} {}, and here there are {}", given.title, given.count.first,
                 with_commas(given.count.last), given.dimensions == 1 ? "numbers" : "points",
                 with_commas(count / given.dimensions));
    } else if (count != given.capacity()) {
        fail("{} takes {}, and was given {}: {}", given.title, count_of(given.count.last, "point"),
             count / given.dimensions, in_quotes(value_text(given, value)));
    }
}

} // namespace

std::string_view Given::name_at(int place) const {
    for (const GivenPart& part : wording.parts)
        if (place >= part.place && place < part.place + part.width)
            return split_at(part.phrases, '|').front();
    return "a number";
}

GivenValue value_of(std::span<const Vec2> points) {
    GivenValue value;
    for (const Vec2 point : points)
        append(value.numbers, {point.x, point.y});
    return value;
}

GivenValue value_of(Vec2 point) {
    return {{point.x, point.y}};
}

GivenValue value_of(const Box& box) {
    return {{box.x_min, box.y_min, box.x_max, box.y_max}};
}

std::vector<Vec2> points_of(const Numbers& numbers) {
    std::vector<Vec2> points(numbers.size() / 2);
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = {numbers[2 * i], numbers[2 * i + 1]};
    return points;
}

Numbers parse_tuples(std::string_view text, int dimensions) {
    constexpr std::string_view spaces = " \t\r\n";
    Numbers all;
    for (std::size_t start = 0;
         (start = text.find_first_not_of(" \t\r\n,;)]", start)) != std::string_view::npos;) {
        const bool is_bracketed = text[start] == '(' || text[start] == '[';
        std::size_t end =
            std::min(text.find_first_of(is_bracketed ? ")]" : " \t\r\n;([", start), text.size());
        for (std::size_t next = 0; !is_bracketed &&
                                   (next = text.find_first_not_of(spaces, end)) < text.size() &&
                                   (text[end - 1] == ',' || text[next] == ',') &&
                                   std::string_view(";([").find(text[next]) == std::string_view::npos;)
            end = std::min(text.find_first_of(" \t\r\n;([", next), text.size());
        const std::string_view point = text.substr(start, end - start + (is_bracketed ? 1 : 0));
        at_place("the point " + in_quotes(point), [&] {
            const Numbers numbers = parse_numbers(point, parse_any_number);
            if (std::ssize(numbers) != dimensions)
                fail("a point is {}",
                     dimensions == 2 ? "two numbers, written X,Y" : "three numbers, written X,Y,Z");
            append(all, numbers);
        });
        start = end;
    }
    return all;
}

GivenValue parse_value(const Given& given, std::string_view text) {
    if (given.kind == Given::Kind::text)
        return {.text = std::string(text)};
    const auto parse = given.takes_fractions ? parse_any_number : parse_number;
    if (given.kind != Given::Kind::points || given.dimensions == 1)
        return {parse_numbers(text, parse)};
    // One point may have spaces for its commas.
    if (given.count.last == 1 && std::ssize(parse_numbers(text, parse)) == given.dimensions)
        return {parse_numbers(text, parse)};
    return given.takes_fractions ? GivenValue{parse_tuples(text, given.dimensions)}
                                 : value_of(parse_points(text));
}

std::string value_text(const Given& given, const GivenValue& value) {
    const std::span<const double> numbers = value.numbers;
    if (given.kind == Given::Kind::text)
        return value.text;
    if (given.kind == Given::Kind::points) {
        std::vector<std::string> points;
        const auto size = static_cast<std::size_t>(given.dimensions);
        for (std::size_t i = 0; i + size <= numbers.size(); i += size)
            points.push_back(with_commas_between(given, numbers.subspan(i, size)));
        return join(points, size == 1 ? "," : " ");
    }
    const bool one_for_all =
        given.kind == Given::Kind::numbers && given.count.first == 1 &&
        std::count(numbers.begin(), numbers.end(), numbers.front()) == std::ssize(numbers);
    return with_commas_between(given, one_for_all ? numbers.first(1) : numbers);
}

void settle(const Given& given, GivenValue& value) {
    if (given.kind != Given::Kind::text)
        check_count(given, value);
    if (given.kind == Given::Kind::numbers)
        value.numbers.resize(given.capacity(), double{value.numbers.front()});
    for (double& number : value.numbers)
        number = checked_coordinate(number) + 0.0;
    if (given.check != nullptr)
        given.check(value);
}

} // namespace rasterscope
