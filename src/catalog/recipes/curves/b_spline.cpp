#include "curve/b_spline.hpp"

#include "catalog/curve_recipe.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"

namespace rasterscope {
namespace {

BlendedCurve spline_of(const Construction& shape) {
    const std::vector<Vec2> points = points_of(shape.numbers("points"));
    const auto degree = static_cast<std::size_t>(shape.whole("degree"));
    const std::string& knots = shape.text("knots");
    return b_spline(points, degree,
                    knots == "clamped"   ? clamped_knots(points.size(), degree)
                    : knots == "uniform" ? uniform_knots(points.size(), degree)
                                         : parse_numbers(knots, parse_any_number));
}

Given knots_given() {
    const auto check = [](GivenValue& value) {
        if (value.text.find_first_of("0123456789") == std::string::npos)
            return check_choice(value, "clamped|uniform");
        value.text = join(parse_numbers(value.text, parse_any_number), ",",
                          [](double knot) { return number_text(checked_coordinate(knot)); });
    };
    return with_default(
        {.name = "knots",
         .title = "the knot vector",
         .form = "clamped|uniform|K,K...",
         .kind = Given::Kind::text,
         .check = check,
         .wording = {.values = {{"clamped|open|open uniform|non periodic", "clamped"},
                                {"uniform|periodic|uniform periodic|periodic uniform", "uniform"},
                                {"non uniform", ""}}},
         .choices = {"clamped", "uniform"}},
        "clamped");
}

/// Books give one segment of a uniform spline a parameter of its own, from 0 to 1.
void shift_to_segment(Givens& givens, std::vector<std::string>& notes) {
    const double degree = givens.contains("degree") ? givens["degree"].numbers[0] : 3;
    if (!givens.contains("t") || !givens.contains("knots") || givens["knots"].text != "uniform" ||
        !givens.contains("points") || static_cast<double>(givens["points"].numbers.size()) != 2 * degree + 2)
        return;
    Numbers& all = givens["t"].numbers;
    if (*std::max_element(all.begin(), all.end()) > 1 || *std::min_element(all.begin(), all.end()) >= degree)
        return;
    for (double& t : all)
        t = static_cast<double>(typed_number(t) + typed_number(degree));
    notes.push_back(fmt::format("The segment runs from t = {0} to {1}, so {0} is added to its own parameter.",
                                degree, degree + 1));
}

void interpret_spline(Givens& givens, const Says& says, std::vector<std::string>& notes) {
    interpret_controls(givens, says, notes);
    if (const std::optional<Coord> degree = degree_in_words(givens, says))
        givens["degree"] = {{static_cast<double>(*degree)}};
    if (const std::optional<Numbers> knots = take_numbers(givens, "knot values"))
        givens["knots"].text = join(*knots, ",", number_text);
    else if (givens.contains("knots") ? givens["knots"].text.empty()
                                      : givens.contains("t") && says("knot|knots"))
        fail("the knots are spoken of, and are missing");
    shift_to_segment(givens, notes);
}

Setting set_spline(const std::vector<Point>& points, Coord degree, std::string_view knots) {
    return {
        fmt::format("{} --degree {} --knots {} --samples 4", as_arguments(points), degree, knots),
        fmt::format(
            "Find the {} B-spline of degree {} with the control points {} in 4 equal steps of its parameter",
            knots, degree, as_words(points))};
}

} // namespace

Recipe b_spline_recipe() {
    return curve_recipe<spline_of>(
        {.id = "b-spline",
         .title = "B-spline",
         .summary = "Blends a few control points at a time, by the Cox-de Boor weights",
         .names = "b spline|b splines|basis spline|de boor|cox de boor",
         .words = "blending|polynomial|polynomials|control|basis|weights|parametric|knot|knots|vector",
         .givens = with_sampling(
             {controls_given(limits::spline_points),
              with_default(
                  number_given(
                      "degree", "the degree", {.hints = "degree|p"},
                      [](GivenValue& value) { checked_whole(value.numbers[0], 1, limits::spline_degree); },
                      Knob{1, 6}),
                  "3"),
              knots_given(), spoken_order_given(),
              roundabout(
                  list_given("knot values", "the knot vector", "K,K...", limits::spline_points,
                             {.hints = "knot|knots|knot vector|knot values|knot sequence|knots u|knots "
                                       "t|knot vector u|knot vector t|knot sequence u|knot sequence t"}))}),
         .example = "0,0 4,12 10,14 16,2 22,4 28,16 --samples 6",
         .question = "Draw the quadratic B-spline with control points (0,0), (2,6), (5,7), (8,1) and knots "
                     "0, 0, 0, 1, 2, 2, 2",
         .interpret = interpret_spline,
         .cases = {{"a clamped quadratic",
                    [](Lots& lots) { return set_spline(draw_controls(lots, 4), 2, "clamped"); }},
                   {"a uniform quadratic",
                    [](Lots& lots) { return set_spline(draw_controls(lots, 4), 2, "uniform"); }},
                   {"a uniform cubic",
                    [](Lots& lots) { return set_spline(draw_controls(lots, 5), 3, "uniform"); }}}});
}

} // namespace rasterscope
