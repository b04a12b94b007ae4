#include "catalog/curve_recipe.hpp"
#include "curve/hermite.hpp"

namespace rasterscope {
namespace {

BlendedCurve hermite_of(const Construction& shape) {
    return hermite_curve(points_of(shape.numbers("points")), points_of(shape.numbers("tangents")));
}

Given ends_given() {
    Given ends = exact_points_given(
        "the curve", {2, 2},
        "from|between|end points|endpoints|ends|points|position|positions|leaves|arrives|starts at|ends at");
    ends.wording.parts = {{"start position", 0, 2}, {"end position", 2, 2}};
    return ends;
}

Given tangents_given() {
    return {.name = "tangents",
            .title = "the pair of tangents",
            .form = "\"X,Y X,Y\"",
            .kind = Given::Kind::points,
            .count = {2, 2},
            .first_name = "T0",
            .takes_fractions = true,
            .wording = {.nouns =
                            "tangent|tangents|tangent vector|tangent vectors|derivatives|velocity|velocities",
                        .parts = {{"start tangent", 0, 2}, {"end tangent", 2, 2}}},
            .tails = "points"};
}

Setting set_hermite(Lots& lots) {
    const std::vector<Point> ends{lots.point(0, 3), {lots.between(6, 9), lots.between(0, 6)}};
    const std::vector<Point> tangents{{lots.between(0, 4), lots.between(4, 8)},
                                      {lots.between(2, 8), lots.between(-8, 0)}};
    return {fmt::format("{} --tangents '{}' --samples 4", as_arguments(ends), as_arguments(tangents)),
            fmt::format("Find the Hermite curve with the end points {} and the tangents {} in 4 equal steps "
                        "of its parameter",
                        as_words(ends), as_words(tangents))};
}

} // namespace

Recipe hermite_curve_recipe() {
    return curve_recipe<hermite_of>(
        {.id = "hermite-curve",
         .title = "Hermite curve",
         .summary = "The cubic that has two given ends, and given tangents there",
         .names = "hermite|ferguson",
         .words = "blending|polynomial|polynomials|cubic|spline|basis|parametric|vector|vectors",
         .givens = with_sampling({ends_given(), tangents_given()}),
         .example = "2,2 18,8 --tangents '0,24 20,-12' --samples 5",
         .question = "Find the Hermite curve from (1,1) to (9,4) with tangents (0,12) and (10,-6) at u = "
                     "0.25, 0.5, 0.75",
         .interpret = interpret_sampling,
         .cases = {{"four steps", set_hermite}}});
}

} // namespace rasterscope
