#include "catalog/curve_recipe.hpp"

#include "input/error.hpp"
#include "input/limits.hpp"

namespace rasterscope {

constexpr std::string_view no_tangents = "it asks for a tangent, and only the curve's points are found";

Given controls_given(Coord most) {
    return exact_points_given(
        "the control polygon", {2, most},
        "control point|control points|control polygon|control vertices|vertices|polygon|"
        "points|starts at|ends at|starting at|ending at|start point|end point|endpoint");
}

std::vector<Given> with_sampling(std::vector<Given> givens) {
    Given samples = with_default(
        number_given(
            "samples", "the number of samples",
            {.hints = "samples",
             .units = "samples|segments|steps|intervals|equal steps|equal intervals|line segments"},
            [](GivenValue& value) { checked_whole(value.numbers[0], 1, limits::curve_samples); },
            Knob{1, 64}),
        "10");
    samples.detail = "N equal steps of the parameter give N + 1 points";
    Given parameters =
        list_given("t", "the parameters", "T,T...", limits::curve_samples,
                   {.hints = "t|u|parameter|parameters|parametric value|parametric values|parameter values"});
    parameters.detail = "only the points at these, in place of equal steps";
    parameters.instead_of = "samples";
    parameters.is_plural = true;
    append(
        givens,
        {samples, parameters,
         roundabout(number_given("controls", "the number of control points",
                                 {.units = "control points|control vertices|polygon vertices|vertices"})),
         roundabout(number_given("count", "the number of points",
                                 {.units = "points|curve points|intermediate points"})),
         roundabout(number_given(
             "stride", "the parameter's step",
             {.hints =
                  "step|step size|steps of|increment|increments|interval|intervals of|δu|δt|Δu|Δt|du|dt"}))});
    return givens;
}

void interpret_sampling(Givens& givens, const Says& says, std::vector<std::string>& notes) {
    if (says("find the tangent|compute the tangent|calculate the tangent|determine the tangent"))
        fail("{}", no_tangents);
    const double controls =
        givens.contains("points") ? static_cast<double>(givens["points"].numbers.size()) / 2 : 0;
    if (const std::optional<Numbers> said = take_numbers(givens, "controls");
        said && said->front() != controls)
        fail("it speaks of {} control points, and gives {}", said->front(), controls);
    std::optional<Numbers> count = take_numbers(givens, "count");
    if (count == Numbers{controls} && !says("points on|points along|curve points|intermediate points"))
        count.reset();
    const std::optional<Numbers> stride = take_numbers(givens, "stride");
    if ((count ? 1 : 0) + (stride ? 1 : 0) + givens.count("samples") + (stride ? 0 : givens.count("t")) > 1 &&
        !(count && givens.contains("t") && std::ssize(givens["t"].numbers) == round_half_up(count->front())))
        fail("it says in more than one way where the curve is to be sampled");
    if (count && !givens.contains("t")) {
        givens["samples"] = {{count->front() - 1}};
        notes.push_back(fmt::format("The {} points are taken at equal steps, with both ends among them.",
                                    count->front()));
    }
    if (stride) {
        const Numbers range = take_numbers(givens, "t").value_or(Numbers{0, 1});
        const Rational step = typed_number(stride->front());
        if (range.size() != 2 || step <= 0 || (range[1] - range[0]) / stride->front() > limits::curve_samples)
            fail("the parameter cannot run from {} to {} in steps of {}", range.front(), range.back(),
                 stride->front());
        for (Rational t = typed_number(range[0]); t <= typed_number(range[1]); t = t + step)
            givens["t"].numbers.push_back(static_cast<double>(t));
    }
}

void interpret_controls(Givens& givens, const Says& says, std::vector<std::string>& notes) {
    if (says("tangent|tangents"))
        fail("{}", no_tangents);
    if (says("passes through|passing through|pass through|through the points|interpolates|interpolating"))
        notes.emplace_back("The points are taken as control points. The curve need not pass through them.");
    interpret_sampling(givens, says, notes);
}

Given spoken_order_given() {
    return roundabout(number_given("spoken order", "the order", {.hints = "order|k"}));
}

std::optional<Coord> degree_in_words(Givens& givens, const Says& says) {
    std::vector<double> all;
    if (const std::optional<Numbers> degree = take_numbers(givens, "degree"))
        all.push_back(degree->front());
    if (const std::optional<Numbers> order = take_numbers(givens, "spoken order"))
        all.push_back(order->front() - 1);
    double degree = 0;
    for (const Phrases words :
         {"linear|first degree|second order", "quadratic|second degree|third order",
          "cubic|third degree|fourth order", "quartic|fourth degree|fifth order", "quintic"})
        if (++degree; says(words))
            all.push_back(degree);
    if (all.empty())
        return std::nullopt;
    if (std::count(all.begin(), all.end(), all.front()) != std::ssize(all))
        fail("it gives the curve more than one degree: {}. The order is taken to be the degree plus 1",
             join(all, " and ", number_text));
    return checked_whole_coordinate(all.front());
}

std::vector<Rational> parameters_of(const Construction& shape, const BlendedCurve& curve) {
    std::vector<Rational> parameters =
        shape.has("t") ? std::vector<Rational>() : curve.samples(shape.whole("samples"));
    for (const double t : shape.has("t") ? shape.numbers("t") : Numbers())
        parameters.push_back(typed_number(t));
    curve.check(parameters);
    return parameters;
}

std::vector<Point> draw_controls(Lots& lots, std::size_t count) {
    std::vector<Point> points{lots.point(0, 3)};
    while (points.size() < count)
        points.push_back({points.back().x + lots.between(1, 4), lots.between(0, 9)});
    return points;
}

} // namespace rasterscope
