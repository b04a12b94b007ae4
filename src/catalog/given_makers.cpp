#include "catalog/given_makers.hpp"

#include "geometry/parse_points.hpp"
#include "input/error.hpp"

namespace rasterscope {

void check_whole(GivenValue& value) {
    for (std::size_t i = 0; i < value.numbers.size(); i += 2)
        checked_pixel({value.numbers[i], value.numbers[i + 1]});
}

Given point_given(std::string_view name, std::string_view title, Wording wording, Check check) {
    append(wording.parts, {{"x|x0|px", 0}, {"y|y0|py", 1}});
    return {.name = name,
            .title = title,
            .form = "X,Y",
            .kind = Given::Kind::points,
            .check = check,
            .wording = std::move(wording)};
}

Given points_given(std::string_view title, Interval count, Wording wording, Check check) {
    // Places only put the points in order, so they may be counted from 0 or from 1.
    constexpr int most_numbered = 20;
    for (const int axis : {0, 1}) {
        const char letter = "xy"[axis];
        wording.parts.push_back({.phrases = {letter}, .place = axis, .is_either = true});
        wording.parts.push_back({fmt::format("{0}s|{0}start|start {0}", letter), axis});
        for (int i = 0; i < most_numbered; ++i)
            wording.parts.push_back({fmt::format("{}{}", letter, i), 2 * i + axis});
        for (const int i : {1, 2})
            wording.parts.push_back({fmt::format("{}{}", letter, " ab"[i]), 2 * i + axis});
        wording.parts.push_back({fmt::format("{0}n|{0}e|{0}end|end {0}", letter), 2 * most_numbered + axis});
    }
    return {.name = "points",
            .title = title,
            .form = count.first == 1   ? "X,Y..."
                    : count.first == 2 ? "X1,Y1 X2,Y2"
                                       : "X,Y X,Y X,Y...",
            .kind = Given::Kind::points,
            .count = count,
            .check = check,
            .wording = std::move(wording)};
}

Given with_default(Given given, std::string_view usual) {
    given.need = Given::Need::optional;
    given.usual = usual;
    return given;
}

Given roundabout(Given given) {
    given.need = Given::Need::optional;
    given.is_roundabout = true;
    return given;
}

Given anchor_given() {
    return with_default(
        point_given("at", "the position", {.hints = "at|position|placed|starting"}, check_whole), "0,0");
}

Given exact_points_given(std::string_view title, Interval count, Phrases hints) {
    Given given = points_given(title, count, {.hints = hints});
    given.takes_fractions = true;
    if (count.size() > 1 && count.first == 2)
        given.form = "X,Y X,Y...";
    return given;
}

Given space_points_given(std::string_view name, std::string_view title, Interval count, Wording wording) {
    return {.name = name,
            .title = title,
            .form = count.last == 1 ? "X,Y,Z" : "X,Y,Z...",
            .kind = Given::Kind::points,
            .count = count,
            .dimensions = 3,
            .takes_fractions = true,
            .wording = std::move(wording)};
}

Given direction_given(std::string_view name, std::string_view title, Phrases nouns, Phrases letters) {
    return {.name = name,
            .title = title,
            .form = "X,Y,Z",
            .count = {3, 3},
            .takes_fractions = true,
            .check =
                [](GivenValue& value) {
                    if (value.numbers == Numbers(3))
                        fail("(0, 0, 0) has no direction");
                },
            .wording = {.hints = nouns, .parts = {{std::string(letters), 0, 3}}}};
}

Given list_given(std::string_view name, std::string_view title, std::string_view form, Coord most,
                 Wording wording) {
    return {.name = name,
            .title = title,
            .form = form,
            .kind = Given::Kind::points,
            .count = {1, most},
            .dimensions = 1,
            .need = Given::Need::optional,
            .takes_fractions = true,
            .wording = std::move(wording)};
}

Given number_given(std::string_view name, std::string_view title, Wording wording, Check check,
                   std::optional<Knob> knob) {
    return {.name = name,
            .title = title,
            .form = "N",
            .takes_fractions = true,
            .check = check,
            .wording = std::move(wording),
            .knob = knob};
}

Given choice_given(std::string_view name, std::string_view title, std::string_view form, Check check) {
    const Names choices = split_at(form, '|');
    return with_default({.name = name,
                         .title = title,
                         .form = form,
                         .kind = Given::Kind::text,
                         .check = check,
                         .choices = choices},
                        choices.front());
}

void check_choice(GivenValue& value, std::string_view form) {
    const Names choices = split_at(form, '|');
    value.text = choices[index_of_name("choice", value.text, choices)];
}

Given turn_given(std::string_view usual) {
    return with_default({.name = "turn",
                         .title = "the turn",
                         .form = "Y,X",
                         .detail = "the picture is turned by these degrees about y, and then about x",
                         .count = {2, 2},
                         .wording = {.hints = "turned"}},
                        usual);
}

std::optional<Numbers> take_numbers(Givens& givens, std::string_view name) {
    const auto given = givens.extract(name);
    return given ? std::optional(given.mapped().numbers) : std::nullopt;
}

} // namespace rasterscope
