#include "catalog/curve_recipe.hpp"
#include "curve/bezier.hpp"
#include "input/error.hpp"
#include "input/limits.hpp"

namespace rasterscope {
namespace {

BlendedCurve bezier_of(const Construction& shape) {
    return bezier_curve(points_of(shape.numbers("points")));
}

void interpret_bezier(Givens& givens, const Says& says, std::vector<std::string>& notes) {
    interpret_controls(givens, says, notes);
    if (!givens.contains("t") && !givens.contains("samples") && says("middle")) {
        givens["t"] = {{0.5}};
        notes.emplace_back("The middle of the curve is taken to be at t = 1/2.");
    }
    const std::optional<Coord> degree = degree_in_words(givens, says);
    if (const Coord count = givens.contains("points") ? std::ssize(givens["points"].numbers) / 2 : 0;
        degree && count > 0 && count != *degree + 1)
        notes.push_back(
            fmt::format("The words say degree {}, but {} control points make a curve of degree {}.", *degree,
                        count, count - 1));
}

Setting set_bezier(const std::vector<Point>& points, std::string_view flags, std::string_view where) {
    return {fmt::format("{} {}", as_arguments(points), flags),
            fmt::format("Find the Bézier curve with the control points {} {}", as_words(points), where)};
}

} // namespace

Recipe bezier_curve_recipe() {
    return curve_recipe<bezier_of>(
        {.id = "bezier-curve",
         .title = "Bézier curve",
         .summary = "Blends control points by the Bernstein weights, or by de Casteljau's construction",
         .names = "bezier|bézier|béziers|beziers|casteljau|de casteljau|bernstein",
         .words = "blending|polynomial|polynomials|degree|spline|control|basis|weights|parametric",
         .givens = with_sampling({controls_given(limits::bezier_points),
                                  roundabout(number_given("degree", "the degree", {.hints = "degree|n"})),
                                  spoken_order_given()}),
         .example = "1,1 6,18 18,16 24,2 --samples 4",
         .question =
             "Find the point at t = 0.5 on the Bézier curve with control points (1,1), (2,3), (4,3), (6,1)",
         .interpret = interpret_bezier,
         .cases = {{"a cubic",
                    [](Lots& lots) {
                        return set_bezier(draw_controls(lots, 4), "--samples 4",
                                          "in 4 equal steps of its parameter");
                    }},
                   {"a quadratic",
                    [](Lots& lots) {
                        return set_bezier(draw_controls(lots, 3), "--samples 4",
                                          "in 4 equal steps of its parameter");
                    }},
                   {"one point", [](Lots& lots) {
                        return set_bezier(draw_controls(lots, 4), "--t 1/3", "at t = 1/3");
                    }}}});
}

} // namespace rasterscope
